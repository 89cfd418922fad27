// The theory that every certificate starts from: the primitives and axioms.lisp.

import { readFileSync } from "node:fs";
import { equation, state } from "./events.js";
import { Packages } from "./packages.js";
import { primitives } from "./primitives.js";
import { QUOTE } from "./printer.js";
import { readForms } from "./reader.js";
import { constant, make, type Node, NONE, substitute, Tag } from "./store.js";
import { apply, CONNECTIVES, type Definition, holds, isFormula, lambda } from "./terms.js";
import { nameOf, variable } from "./terms.js";
import type { Introduction } from "./theory.js";
import { Cons, elements, NIL, Sym, T, type Value } from "./values.js";

const abbreviations = new Map<Value, Definition>();

function expand(f: Definition, args: Node[]): Node {
  if (args.length > f.formals.length) args = [args[0], expand(f, args.slice(1))];
  return substitute(f.body, f.formals, args);
}

/** The file is trusted, so this checks little. A test checks that each formula is well-formed. */
function translate(form: Value): Node {
  if (form instanceof Sym && form !== T && form !== NIL) return variable(form);
  if (!(form instanceof Cons)) return constant(form);
  if (form.car === QUOTE) return constant(elements(form)[1]);
  const [operator, args] = [form.car, nodes(form.cdr)];
  const [, formals, body] = elements(operator);
  if (!(operator instanceof Sym)) return apply(lambda(nodes(formals), translate(body)), args);
  const [short, connective] = [abbreviations.get(operator), CONNECTIVES.indexOf(operator)];
  if (connective >= 0) return make(Tag.Equal + connective, args[0], args[1] ?? NONE);
  return short ? expand(short, args) : apply(nameOf(operator, args.length), args);
}

const nodes = (forms: Value): Node[] => elements(forms).map(translate);
const asserted = (node: Node): Node => (isFormula(node) ? node : holds(node));

export const BUILT_IN: Introduction[] = [];

for (const [symbol, { arity }] of primitives(new Packages()))
  BUILT_IN.push({ kind: "primitive", names: [nameOf(symbol, arity)], formulas: [], fields: [] });

for (const form of readForms(readFileSync(`${__dirname}/axioms.lisp`, "latin1"), new Packages())) {
  const [kind, symbol, ...rest] = elements(form) as Sym[];
  const [body, formals] = [translate(rest.pop() as Value), rest.flatMap(nodes)];
  const f = { name: nameOf(symbol, formals.length), formals, body };
  if (kind.name === "ABBREVIATE") abbreviations.set(symbol, f);
  else if (kind.name === "AXIOM") BUILT_IN.push(state("axiom", f.name, asserted(body)));
  else BUILT_IN.push({ ...state("define", f.name, equation(f)), fields: [[f], []] });
}
