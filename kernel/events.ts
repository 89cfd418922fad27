// The principles that extend a theory. Each checks its side conditions, and says what the event adds
// and what its proof owes first.

import { reject } from "./limits.js";
import { Replacement } from "./replacement.js";
import { head, make, type Node, NONE, right, substitute, Tag } from "./store.js";
import { anyOf, apply, type Definition, equals, formalsOf, type Formula } from "./terms.js";
import { functionsIn, holds, IF, IMPLIES, isApplication, isBelow, isNil } from "./terms.js";
import { isOrdinal, itemsOf, type Name, operands, requireClosed, spell } from "./terms.js";
import { requireDistinct, type Term, tuple } from "./terms.js";
import { Introduction } from "./theory.js";

function requireOlder(terms: Term[], names: Name[]): void {
  const used = new Set(functionsIn(terms));
  for (const name of names) if (used.has(name)) reject(`${spell(name)} is used too early`);
}

export const equation = ({ name, formals, body }: Definition): Formula =>
  equals(apply(name, formals), body);

/** Adds each function's equation. Owes that the measures are ordinals that go down at each call. */
export function define(clique: Definition[], measures: Term[]): Introduction {
  const names = clique.map(({ name }) => name);
  for (const { formals, body } of clique) requireClosed(body, formals);
  if (measures.length === 0)
    requireOlder(
      clique.map(({ body }) => body),
      names,
    );
  else if (measures.length !== clique.length) reject("each function needs one measure");
  requireOlder(measures, names);
  measures.forEach((measure, i) => requireClosed(measure, clique[i].formals));
  const owed = measures.length === 0 ? [] : termination(clique, measures);
  return new Introduction("define", names, clique.map(equation), [clique, measures], owed);
}

function termination(clique: Definition[], measures: Term[]): Formula[] {
  const owed = measures.map(isOrdinal);
  const position = new Map(clique.map(({ name }, i) => [name, i]));
  const calls = new Replacement(clique.map((f) => ({ ...f, body: apply(f.name, f.formals) })));
  const seen = new Set<Node>();

  // `escapes` is a tuple, innermost first, of formulas one of which holds unless `term` is reached.
  // `actuals` gives the formals of the enclosing lambda in terms of those of the function.
  const visit = (m: Term, term: Term, escapes: Node, formals: Term[], actuals: Term[]): void => {
    if (!isApplication(term) || !calls.touches(term)) return;
    const key = tuple([m, term, escapes, tuple(formals), tuple(actuals)]);
    if (seen.size === seen.add(key).size) return;
    const [operator, args] = [head(term), operands(term)];
    const meaning = (arg: Term): Term => substitute(arg, formals, actuals);
    args.forEach((arg, i) => {
      if (operator !== IF || i === 0) return visit(m, arg, escapes, formals, actuals);
      const escape = (i === 1 ? isNil : holds)(meaning(args[0]));
      visit(m, arg, make(Tag.Tuple, escape, escapes), formals, actuals);
    });
    if (head(operator) === Tag.Lambda)
      visit(m, right(operator), escapes, formalsOf(operator), args.map(meaning));
    const callee = position.get(operator);
    if (callee === undefined) return;
    const smaller = substitute(measures[callee], clique[callee].formals, args.map(meaning));
    owed.push(anyOf([...itemsOf(escapes).reverse(), isBelow(smaller, m)]));
  };
  clique.forEach(({ body }, i) => visit(measures[i], body, NONE, [], []));
  return owed;
}

/** Adds the constraints, and nothing about the witnesses. Owes that the witnesses satisfy them. */
export function constrain(witnesses: Definition[], constraints: Formula[]): Introduction {
  const names = witnesses.map(({ name }) => name);
  for (const { formals, body } of witnesses) requireClosed(body, formals);
  requireOlder(
    witnesses.map(({ body }) => body),
    names,
  );
  const replacement = new Replacement(witnesses);
  const owed = constraints.map((constraint) => replacement.apply(constraint));
  return new Introduction("constrain", names, constraints, [witnesses, constraints], owed);
}

/** Adds (implies body body/[bound ← (name formals)]). */
export function choose({ name, formals, body }: Definition, bound: Term): Introduction {
  requireDistinct([...formals, bound]);
  requireClosed(body, [...formals, bound]);
  requireOlder([body], [name]);
  const axiom = holds(apply(IMPLIES, [body, substitute(body, [bound], [apply(name, formals)])]));
  return new Introduction("choose", [name], [axiom], [name, formals, bound, body]);
}

/** Adds a formula. Only a theorem owes it. */
export function state(kind: "axiom" | "theorem" | "assume", name: Name, a: Formula): Introduction {
  return new Introduction(kind, [name], [a], [name, a], kind === "theorem" ? [a] : []);
}
