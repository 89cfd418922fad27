// A kernel event as a person would write it.
//
// The prover's own untranslation will not do for a stranger's certificate: it takes names such as
// SYNP and BINARY-APPEND to mean what they mean in the base. Here only the kernel's own functions
// are abbreviated, and nothing is if the certificate could give an abbreviation another meaning.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, Sym, T, type Value } from "../../kernel/values.js";
import { EQUAL, NOT } from "../../frontend/books/formats/terms.js";
import { QUOTE, startsWith } from "../../frontend/syntax/forms.js";

const form = (head: string, ...parts: readonly Value[]): Value => list([acl2(head), ...parts]);
const OPERATORS = new Map(
  Object.entries({ "BINARY-+": "+", "BINARY-*": "*", "UNARY--": "-", "UNARY-/": "/" }).map(
    ([name, short]) => [acl2(name), short],
  ),
);
const [IF, CONS, NEGATION, LESS] = ["IF", "CONS", "NOT", "<"].map(acl2);

/** A function of one of these names would look like an abbreviation. */
export const ABBREVIATIONS: ReadonlySet<Sym> = new Set(
  "AND OR COND LIST LET + * - / <= PEQUAL* PNOT* POR*".split(" ").map(acl2),
);

/** `fields` has the shape that `onEvent` gives. */
export function readableForms(kind: string, fields: Value): Value[] {
  const [first, second, third, fourth] = elements(fields);
  if (kind === "choose") return [form("DEFCHOOSE", first, list([third]), second, term(fourth))];
  if (kind === "define") {
    return elements(first)
      .map((each) => elements(each))
      .map(([name, formals, body]) => form("DEFUN", name, formals, term(body)));
  }
  if (kind === "constrain") {
    const calls = elements(first).map((each) => new Cons(elements(each)[0], elements(each)[1]));
    return [form("CONSTRAIN", list(calls), ...elements(second).map(formula))];
  }
  return [form(kind === "assume" ? "DEFAXIOM" : "DEFTHM", first, formula(second))];
}

/** That a term holds is written as the term. */
function formula(given: Value): Value {
  const [head, operand] = elements(given);
  const [inner, left, right] = elements(operand);
  return head === NOT && inner === EQUAL && isQuoted(right, NIL) ? term(left) : connective(given);
}

function connective(given: Value): Value {
  const [head, ...operands] = elements(given);
  return list([head, ...operands.map(head === EQUAL ? term : connective)]);
}

function isQuoted(given: Value, value: Value): boolean {
  return startsWith(given, QUOTE) && elements(given)[1] === value;
}

function term(given: Value): Value {
  if (!(given instanceof Cons)) return given;
  const [head, ...operands] = elements(given);
  if (head === QUOTE) return needsQuote(operands[0]) ? given : operands[0];
  const args = operands.map(term);
  if (!(head instanceof Sym)) return binding(head, args);
  const [a, b, c] = args;
  const operator = OPERATORS.get(head);
  if (operator !== undefined) return b === undefined ? form(operator, a) : joined(operator, a, b);
  if (head === IF) return operands[0] === operands[1] ? joined("OR", a, c) : conditional(a, b, c);
  if (head === CONS && b === NIL) return form("LIST", a);
  if (head === CONS && startsWith(b, acl2("LIST"))) return joined("LIST", a, b);
  if (head === NEGATION && startsWith(a, LESS)) return form("<=", ...elements(a.cdr).reverse());
  return list([head, ...args]);
}

function needsQuote(value: Value): boolean {
  if (value instanceof Sym) return value !== T && value !== NIL && value.home !== "KEYWORD";
  return value instanceof Cons;
}

function joined(head: string, first: Value, rest: Value): Value {
  return form(head, first, ...(startsWith(rest, acl2(head)) ? elements(rest.cdr) : [rest]));
}

function conditional(test: Value, then: Value, otherwise: Value): Value {
  if (otherwise === NIL) return joined("AND", test, then);
  const clause = list([test, then]);
  if (startsWith(otherwise, acl2("COND"))) return joined("COND", clause, otherwise);
  if (!startsWith(otherwise, IF)) return form("IF", test, then, otherwise);
  const [next, nextThen, last] = elements(otherwise.cdr);
  return form("COND", clause, list([next, nextThen]), list([T, last]));
}

function binding(lambda: Value, args: readonly Value[]): Value {
  const [, formals, body] = elements(lambda);
  const pairs = elements(formals).flatMap((x, i) => (x === args[i] ? [] : [list([x, args[i]])]));
  return pairs.length === 0 ? term(body) : form("LET", list(pairs), term(body));
}
