// Terms as data, the way macros, `syntaxp` tests and metafunctions see them.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { variablesOf } from "../../tactics/substitution.js";
import { app, Const, constant, Fn, lambda, type Operator } from "../../tactics/term.js";
import { type Term, Var } from "../../tactics/term.js";
import { BookError } from "../syntax/errors.js";
import { isProperList, quote, startsWith, unquote } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { parseFormals, parseVariable } from "./names.js";

export const LAMBDA = acl2("LAMBDA");

const quotations = new Map<Term, Value>();

export function termToValue(term: Term): Value {
  if (term instanceof Var) return term.name;
  let value = quotations.get(term);
  if (value === undefined) {
    value =
      term instanceof Const
        ? quote(term.value)
        : new Cons(operatorToValue(term.op), list(term.args.map(termToValue)));
    quotations.set(term, value);
  }
  return value;
}

function operatorToValue(op: Operator): Value {
  if (op instanceof Fn) return op.name;
  return list([LAMBDA, list(op.formals.map(termToValue)), termToValue(op.body)]);
}

/** The inverse of `termToValue`. Throws a `BookError` unless `value` is a term, macros expanded. */
export function valueToTerm(value: Value, functionNamed: (name: Sym) => Fn | undefined): Term {
  const done = new Map<Value, Term>();
  const refuse = (part: Value, why: string): never => {
    throw new BookError(`${brief(part)} is not a translated term: ${why}.`, part);
  };
  const operator = (part: Value): Operator => {
    if (part instanceof Sym) return functionNamed(part) ?? refuse(part, "it is no function");
    const [, formals = NIL, body = NIL, ...more] = elements(part);
    if (!startsWith(part, LAMBDA) || more.length > 0) refuse(part, "it is no lambda expression");
    const made = lambda(parseFormals(formals), convert(body));
    const closed = variablesOf(made.body).every((free) => made.formals.includes(free));
    return closed ? made : refuse(part, "its body has a free variable");
  };
  const convert = (part: Value): Term => {
    if (part instanceof Sym) return parseVariable(part);
    const quoted = unquote(part);
    if (quoted !== undefined) return constant(quoted);
    if (!(part instanceof Cons)) return refuse(part, "a constant must be quoted");
    let term = done.get(part);
    if (term !== undefined) return term;
    const op = operator(part.car);
    const args = elements(part.cdr);
    if (!isProperList(part) || args.length !== (op instanceof Fn ? op.arity : op.formals.length)) {
      refuse(part, "it has the wrong number of arguments");
    }
    done.set(part, (term = app(op, args.map(convert))));
    return term;
  };
  return convert(value);
}
