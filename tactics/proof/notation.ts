// A small Lisp notation in which the prover states its own lemmas.

import { acl2 } from "../../kernel/packages.js";
import { Cons, NIL, Sym, T, elements, list, type Value } from "../../kernel/values.js";
import { assertion } from "../clause.js";
import { FALSE, IF, app, call, constant, fn, lambda, variable, type Term } from "../term.js";
import { eq, pnot, type Literal } from "./formula.js";

const QUOTE = acl2("QUOTE");

/** Reads lists, integers, symbols of package ACL2, and quotes. */
function read(text: string): Value[] {
  const tokens = (text.toUpperCase().match(/[()']|[^\s()']+/g) ?? []).reverse();
  const items = (): Value[] => {
    const found: Value[] = [];
    while (tokens.length > 0 && tokens.at(-1) !== ")") found.push(item());
    tokens.pop();
    return found;
  };
  const item = (): Value => {
    const token = tokens.pop() as string;
    if (token === "(") return list(items());
    if (token === "'") return list([QUOTE, item()]);
    return /^-?\d+$/.test(token) ? Number(token) : acl2(token);
  };
  return items();
}

const named = (name: string, ...args: Term[]): Term => app(fn(acl2(name), args.length), args);

const ABBREVIATIONS = new Map<string, (args: Term[]) => Term>([
  ["AND", (args) => args.reduceRight((rest, arg) => call(IF, arg, rest, FALSE))],
  ["OR", (args) => args.reduceRight((rest, arg) => call(IF, arg, arg, rest))],
  ["+", (args) => args.reduceRight((rest, arg) => named("BINARY-+", arg, rest))],
  ["*", (args) => args.reduceRight((rest, arg) => named("BINARY-*", arg, rest))],
  ["-", ([x, y]) => (y ? named("BINARY-+", x, named("UNARY--", y)) : named("UNARY--", x))],
  ["/", ([x]) => named("UNARY-/", x)],
  ["<=", ([x, y]) => named("NOT", named("<", y, x))],
]);

/** The term that a form stands for. Every function in it is public. */
export function termOfForm(form: Value): Term {
  if (form instanceof Sym && form !== T && form !== NIL) return variable(form);
  if (!(form instanceof Cons)) return constant(form);
  const operands = elements(form.cdr);
  if (form.car === QUOTE) return constant(operands[0]);
  const args = operands.map(termOfForm);
  if (form.car instanceof Sym) {
    return ABBREVIATIONS.get(form.car.name)?.(args) ?? app(fn(form.car, args.length), args);
  }
  const [, formals, body] = elements(form.car);
  const variables = elements(formals).map((formal) => variable(formal as Sym));
  return app(lambda(variables, termOfForm(body)), args);
}

export function terms(text: string): Term[] {
  return read(text).map(termOfForm);
}

export function term(text: string): Term {
  return terms(text)[0];
}

/** `(= a b)` and `(/= a b)` are the kernel's equality. Any other term is asserted. */
export function literal(text: string): Literal {
  const [form] = read(text);
  const [head, ...operands] = elements(form);
  if (head !== acl2("=") && head !== acl2("/=")) return assertion(termOfForm(form));
  const equation = eq(termOfForm(operands[0]), termOfForm(operands[1]));
  return head === acl2("=") ? equation : pnot(equation);
}
