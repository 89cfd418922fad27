// The principles that extend a theory. Each checks its side conditions, and says what the event adds
// and what its proof owes first.

import { reject } from "./limits.js";
import { replacement } from "./replacement.js";
import { head, make, type Node, NONE, right, substitute, Tag } from "./store.js";
import { type Definition, type Formula, isNil, type Name, type Term } from "./terms.js";
import { anyOf, apply, equals, formalsOf, functionsIn, holds, IF, IMPLIES } from "./terms.js";
import { isBelow, isOrdinal, itemsOf, operands, requireClosed, spell, tuple } from "./terms.js";
import type { Introduction, Kind } from "./theory.js";
import { isNew } from "./values.js";

export type Proposal = Introduction & { owed: Formula[] };

function requireOlder(terms: Term[], names: Name[]): void {
  for (const f of functionsIn(terms)) if (names.includes(f)) reject(`${spell(f)} is not older`);
}

/** Adds each function's equation. Owes that the measures are ordinals that go down at each call. */
export function define(clique: Definition[], measures: Term[]): Proposal {
  const [names, bodies] = [clique.map((f) => f.name), clique.map((f) => f.body)];
  if (![0, clique.length].includes(measures.length)) reject("each function needs one measure");
  for (const { formals, body } of clique) requireClosed(body, formals);
  measures.forEach((measure, i) => requireClosed(measure, clique[i].formals));
  requireOlder(measures.length > 0 ? measures : bodies, names);
  const owed = measures.length > 0 ? termination(clique, measures) : [];
  const formulas = clique.map(equation);
  return { kind: "define", names, formulas, fields: [clique, measures], owed };
}

export const equation = (f: Definition): Formula => equals(apply(f.name, f.formals), f.body);

function termination(clique: Definition[], measures: Term[]): Formula[] {
  const owed = measures.map(isOrdinal);
  const recurs = replacement(clique.map((f) => ({ ...f, body: apply(f.name, f.formals) }))).touches;
  const seen = new Set<Node>();

  // `escapes` is a tuple, innermost first, of formulas one of which holds unless `term` is reached.
  // `actuals` gives the formals of the enclosing lambda in terms of those of the function.
  const visit = (m: Term, term: Term, escapes: Node, formals: Term[], actuals: Term[]): void => {
    if (!recurs(term) || !isNew(seen, tuple([escapes, ...formals, ...actuals, term, m]))) return;
    const [operator, args] = [head(term), operands(term)];
    const meaning = (arg: Term): Term => substitute(arg, formals, actuals);
    args.forEach((arg, i) => {
      if (operator !== IF || i === 0) return visit(m, arg, escapes, formals, actuals);
      const escape = (i === 1 ? isNil : holds)(meaning(args[0]));
      visit(m, arg, make(Tag.Tuple, escape, escapes), formals, actuals);
    });
    if (head(operator) === Tag.Lambda)
      visit(m, right(operator), escapes, formalsOf(operator), args.map(meaning));
    const callee = clique.findIndex(({ name }) => name === operator);
    if (callee < 0) return;
    const smaller = substitute(measures[callee], clique[callee].formals, args.map(meaning));
    owed.push(anyOf([...itemsOf(escapes).reverse(), isBelow(smaller, m)]));
  };
  clique.forEach(({ body }, i) => visit(measures[i], body, NONE, [], []));
  return owed;
}

/** Adds the constraints, and nothing about the witnesses. Owes that the witnesses satisfy them. */
export function constrain(witnesses: Definition[], formulas: Formula[]): Proposal {
  const [names, bodies] = [witnesses.map((f) => f.name), witnesses.map((f) => f.body)];
  for (const { formals, body } of witnesses) requireClosed(body, formals);
  requireOlder(bodies, names);
  const owed = formulas.map(replacement(witnesses).replace);
  return { kind: "constrain", names, formulas, fields: [witnesses, formulas], owed };
}

/** Adds (implies body body/[bound ← (name formals)]). */
export function choose({ name, formals, body }: Definition, bound: Term): Proposal {
  requireClosed(body, [...formals, bound]);
  requireOlder([body], [name]);
  const axiom = holds(apply(IMPLIES, [body, substitute(body, [bound], [apply(name, formals)])]));
  return { ...state("choose", name, axiom), fields: [name, formals, bound, body] };
}

/** Adds a formula. Only a theorem owes it. */
export function state(kind: Kind, name: Name, a: Formula): Proposal {
  const owed = kind === "theorem" ? [a] : [];
  return { kind, names: [name], formulas: [a], fields: [name, a], owed };
}
