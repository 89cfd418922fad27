// The theory that every certificate starts from: the primitives and axioms.lisp.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { equation, state } from "./events.js";
import { Packages } from "./packages.js";
import { primitives } from "./primitives.js";
import { QUOTE } from "./printer.js";
import { readForms } from "./reader.js";
import { constant, make, type Node, NONE, substitute, Tag } from "./store.js";
import { apply, CONNECTIVES, type Definition, holds, isFormula, lambda } from "./terms.js";
import { arity, nameOf, symbolOf, variable, viewer } from "./terms.js";
import { Introduction } from "./theory.js";
import { Cons, elements, NIL, Sym, T, type Value } from "./values.js";

const abbreviations = new Map<Value, Definition>();

function abbreviated(short: Definition, args: Node[]): Node {
  const fitting =
    args.length > short.formals.length ? [args[0], abbreviated(short, args.slice(1))] : args;
  return substitute(short.body, short.formals, fitting);
}

/** The file is trusted, so this checks little. A test checks that each formula is well-formed. */
function translate(form: Value): Node {
  if (form instanceof Sym && form !== T && form !== NIL) return variable(form);
  if (!(form instanceof Cons)) return constant(form);
  if (form.car === QUOTE) return constant(elements(form)[1]);
  const [operator, args] = [form.car, elements(form.cdr).map(translate)];
  if (!(operator instanceof Sym)) {
    const [, formals, body] = elements(operator);
    return apply(lambda(elements(formals).map(translate), translate(body)), args);
  }
  const [short, connective] = [abbreviations.get(operator), CONNECTIVES.indexOf(operator)];
  if (connective >= 0) return make(Tag.Equal + connective, args[0], args[1] ?? NONE);
  return short ? abbreviated(short, args) : apply(nameOf(operator, args.length), args);
}

function introduce(form: Value): Introduction[] {
  const [kind, symbol, ...rest] = elements(form) as Sym[];
  const body = translate(rest[rest.length - 1]);
  if (kind.name === "AXIOM")
    return [state("axiom", nameOf(symbol, 0), isFormula(body) ? body : holds(body))];
  const formals = elements(rest[0]).map(translate);
  const f = { name: nameOf(symbol, formals.length), formals, body };
  if (kind.name === "DEFINE")
    return [new Introduction("define", [f.name], [equation(f)], [[f], []])];
  abbreviations.set(symbol, f);
  return [];
}

const packages = new Packages();
const text = readFileSync(join(__dirname, "axioms.lisp"), "latin1");

export const BUILT_IN: readonly Introduction[] = [
  ...Array.from(primitives(packages), ([symbol, { arity }]) => nameOf(symbol, arity)).map(
    (name) => new Introduction("primitive", [name], [], [name]),
  ),
  ...[...readForms(text, packages)].flatMap(introduce),
];

/** For untrusted tools: the same theory as Lisp values, in the order of the file. */
export function builtinTheory(): typeof listing {
  for (const { kind, names, formulas, fields } of listing.axioms.size > 0 ? [] : BUILT_IN) {
    const [symbol, f] = [symbolOf(names[0]), (fields[0] as Definition[])[0]];
    if (kind === "primitive") listing.primitives.set(symbol, arity(names[0]));
    else if (kind === "axiom") listing.axioms.set(symbol, viewer()(formulas[0]));
    else
      listing.definitions.set(symbol, { formals: f.formals.map(symbolOf), body: viewer()(f.body) });
  }
  return listing;
}

const listing = {
  primitives: new Map<Sym, number>(),
  definitions: new Map<Sym, { formals: Sym[]; body: Value }>(),
  axioms: new Map<Sym, Value>(),
};
