// The thirteen rules of inference. Each takes premises that are already proved and operands that are
// well-formed, and returns its conclusion or rejects. A ∨ B ∨ C is grouped to the right.

import type { Evaluator } from "./evaluator.js";
import { reject } from "./limits.js";
import { describe } from "./printer.js";
import { replacement } from "./replacement.js";
import { constant, head, left, right, substitute, Tag, valueOf } from "./store.js";
import type { Definition, Formula, Name, Term } from "./terms.js";
import { anyOf, apply, equals, formalsOf, isBelow, isOrdinal, not, operands, or } from "./terms.js";
import { spell, symbolOf, variablesIn, viewer } from "./terms.js";
import type { Theory } from "./theory.js";

/** Distinct variables, and as many terms. */
export type Substitution = { variables: Term[]; terms: Term[] };
type Rho = Definition[];
export type Scheme = { goal: Formula; measure: Term; cases: Case[] };
export type Case = { test: Formula; substitutions: Substitution[] };

export const fail = (why: string, a: Formula): never => reject(`${why}: ${describe(viewer()(a))}`);

/** An axiom of the kernel, a defining equation, a constraint or a choice axiom. */
export const axiom = (theory: Theory, a: Formula): Formula =>
  theory.axioms.has(a) ? a : fail("not an axiom", a);

/** An earlier theorem, assumption or termination obligation. */
export const theorem = (theory: Theory, a: Formula): Formula =>
  theory.theorems.has(a) ? a : fail("not a theorem", a);

//  ------
//  ¬A ∨ A
export const propositionalSchema = (a: Formula): Formula => or(not(a), a);

//  A ∨ A
//  -----
//    A
export function contraction(premise: Formula): Formula {
  if (head(premise) !== Tag.Or || left(premise) !== right(premise)) fail("not A ∨ A", premise);
  return left(premise);
}

//    A
//  -----
//  B ∨ A
export const expansion = (b: Formula, premise: Formula): Formula => or(b, premise);

//  A ∨ (B ∨ C)
//  -----------
//  (A ∨ B) ∨ C
export function associativity(premise: Formula): Formula {
  const rest = right(premise);
  if (head(premise) !== Tag.Or || head(rest) !== Tag.Or) fail("not A ∨ (B ∨ C)", premise);
  return or(or(left(premise), left(rest)), right(rest));
}

//  A ∨ B    ¬A ∨ C
//  ---------------
//       B ∨ C
export function cut(second: Formula, first: Formula): Formula {
  if (head(first) !== Tag.Or) fail("not A ∨ B", first);
  if (head(second) !== Tag.Or || head(left(second)) !== Tag.Not) fail("not ¬A ∨ C", second);
  if (left(left(second)) !== left(first)) fail("the premises do not resolve on", left(first));
  return or(right(first), right(second));
}

//   A
//  ---
//  A/σ
export const instantiation = (sigma: Substitution, premise: Formula): Formula =>
  substitute(premise, sigma.variables, sigma.terms);

//  ----------------------------------------------------------------
//  ¬(a1 = b1) ∨ ... ∨ ¬(an = bn) ∨ (f a1 ... an) = (f b1 ... bn)
export function functionalEquality(f: Name, pairs: Term[]): Formula {
  const [a, b] = [pairs.filter((_, i) => i % 2 === 0), pairs.filter((_, i) => i % 2 === 1)];
  return anyOf([...a.map((ai, i) => not(equals(ai, b[i]))), equals(apply(f, a), apply(f, b))]);
}

//  ------------------------------------------------
//  ((lambda (x...) body) a...) = body/[x ← a ...]
export function betaReduction(term: Term): Formula {
  const operator = head(term);
  if (head(operator) !== Tag.Lambda) fail("not a lambda application", term);
  return equals(term, substitute(right(operator), formalsOf(operator), operands(term)));
}

//  ------------------------
//  (f 'c1 ... 'cn) = 'value
export function baseEval(call: Term, evaluate: Evaluator): Formula {
  if (head(head(call)) !== Tag.Name) fail("not a call of a function", call);
  const args = operands(call).map((arg) => valueOf(arg) ?? fail("not a constant", arg));
  return equals(call, constant(evaluate(head(call), args)));
}

//  F ∨ q1 ∨ ... ∨ qk
//  F ∨ ¬qi ∨ ¬F/σi1 ∨ ... ∨ ¬F/σih      for each i
//  (o-p m) = 't
//  ¬qi ∨ (o< m/σij m) = 't              for each i and j
//  -------------------------------
//                F
export function induction(scheme: Scheme, take: (count: number) => Formula[]): Formula {
  const { goal, measure, cases } = scheme;
  const base = anyOf([goal, ...cases.map(({ test }) => test)]);
  const steps = cases.map(({ test, substitutions }) =>
    anyOf([goal, not(test), ...substitutions.map((sigma) => not(instantiation(sigma, goal)))]),
  );
  const decreases = cases.flatMap(({ test, substitutions }) =>
    substitutions.map((sigma) => or(not(test), isBelow(instantiation(sigma, measure), measure))),
  );
  const needed = [base, ...steps, isOrdinal(measure), ...decreases];
  const premises = take(needed.length);
  needed.forEach((a, i) => premises[i] === a || fail(`premise ${i + 1} should be`, a));
  return goal;
}

//  A    X/ρ for each axiom X, of an assumption or an ancestor, that mentions a replaced function
//  ---------------------------------------------------------------------------------------------
//                                             A/ρ
//
// The ancestors are those of A and of every assumption.
export function functionalInstantiation(theory: Theory, rho: Rho, given: Formula[]): Formula {
  const [a, ...proved] = given;
  for (const { name } of rho) {
    if (theory.function(symbolOf(name)) !== name) reject(`${spell(name)} has another arity`);
    if (theory.builtIn.has(symbolOf(name))) reject(`${spell(name)} belongs to the kernel`);
  }
  const { free, touches, replace } = replacement(rho);
  const assumed = [...theory.assumptions.values()].map(({ formulas }) => formulas[0]);
  const inherited = [...theory.ancestors([a, ...assumed])].flatMap(({ formulas }) => formulas);
  for (const x of [...assumed, ...inherited].filter(touches)) {
    if (variablesIn(x).some((v) => free.includes(v)))
      fail("a free variable would be captured in", x);
    const owed = replace(x);
    if (!proved.includes(owed) && !theory.axioms.has(owed) && !theory.theorems.has(owed))
      fail("an obligation is not proved", owed);
  }
  return replace(a);
}
