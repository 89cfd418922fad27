// The thirteen rules of inference. Each takes premises that are already proved and operands that are
// well-formed, and returns its conclusion or rejects. A ∨ B ∨ C is grouped to the right.

import type { Evaluator } from "./evaluator.js";
import { reject } from "./limits.js";
import { describe } from "./printer.js";
import { Replacement } from "./replacement.js";
import { constant, head, left, right, substitute, Tag, valueOf } from "./store.js";
import { anyOf, apply, type Definition, equals, formalsOf, type Formula } from "./terms.js";
import { functionsIn, isBelow, isOrdinal, type Name, not, operands, or } from "./terms.js";
import { spell, symbolOf, type Term, variablesIn, viewer } from "./terms.js";
import type { Theory } from "./theory.js";

/** Distinct variables, and as many terms. */
export type Substitution = { variables: Term[]; terms: Term[] };
export type Scheme = { goal: Formula; measure: Term; cases: Case[] };
export type Case = { test: Formula; substitutions: Substitution[] };

export function missing(what: string, formula: Formula): never {
  return reject(`${what}: ${describe(viewer()(formula))}`);
}

/** An axiom of the kernel, a defining equation, a constraint or a choice axiom. */
export function axiom(theory: Theory, a: Formula): Formula {
  return theory.axioms.has(a) ? a : missing("not an axiom", a);
}

/** An earlier theorem, assumption or termination obligation. */
export function theorem(theory: Theory, a: Formula): Formula {
  return theory.theorems.has(a) ? a : missing("not a theorem", a);
}

//  ------
//  ¬A ∨ A
export function propositionalSchema(a: Formula): Formula {
  return or(not(a), a);
}

//  A ∨ A
//  -----
//    A
export function contraction(premise: Formula): Formula {
  if (head(premise) !== Tag.Or || left(premise) !== right(premise)) missing("not A ∨ A", premise);
  return left(premise);
}

//    A
//  -----
//  B ∨ A
export function expansion(b: Formula, premise: Formula): Formula {
  return or(b, premise);
}

//  A ∨ (B ∨ C)
//  -----------
//  (A ∨ B) ∨ C
export function associativity(premise: Formula): Formula {
  const rest = right(premise);
  if (head(premise) !== Tag.Or || head(rest) !== Tag.Or) missing("not A ∨ (B ∨ C)", premise);
  return or(or(left(premise), left(rest)), right(rest));
}

//  A ∨ B    ¬A ∨ C
//  ---------------
//       B ∨ C
export function cut(first: Formula, second: Formula): Formula {
  if (head(first) !== Tag.Or) missing("not A ∨ B", first);
  if (head(second) !== Tag.Or || head(left(second)) !== Tag.Not) missing("not ¬A ∨ C", second);
  if (left(left(second)) !== left(first))
    missing("the second premise does not negate", left(first));
  return or(right(first), right(second));
}

//   A
//  ---
//  A/σ
export function instantiation(sigma: Substitution, a: Formula): Formula {
  return substitute(a, sigma.variables, sigma.terms);
}

//  ----------------------------------------------------------------
//  ¬(a1 = b1) ∨ ... ∨ ¬(an = bn) ∨ (f a1 ... an) = (f b1 ... bn)
export function functionalEquality(f: Name, equations: Formula[]): Formula {
  const calls = equals(apply(f, equations.map(left)), apply(f, equations.map(right)));
  return anyOf([...equations.map(not), calls]);
}

//  ------------------------------------------------
//  ((lambda (x...) body) a...) = body/[x ← a ...]
export function betaReduction(term: Term): Formula {
  const operator = head(term);
  if (head(operator) !== Tag.Lambda) missing("not a lambda application", term);
  return equals(term, substitute(right(operator), formalsOf(operator), operands(term)));
}

//  ------------------------
//  (f 'c1 ... 'cn) = 'value
export function baseEval(call: Term, evaluate: Evaluator): Formula {
  if (head(head(call)) !== Tag.Name) missing("not a call of a function", call);
  const args = operands(call).map((arg) => valueOf(arg) ?? missing("not a constant", arg));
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
  needed.forEach((a, i) => premises[i] === a || missing(`premise ${i + 1} should be`, a));
  return goal;
}

//  A    X/ρ for each axiom X, of an assumption or an ancestor, that mentions a replaced function
//  ---------------------------------------------------------------------------------------------
//                                             A/ρ
//
// The ancestors are those of A and of every assumption.
export function functionalInstantiation(
  theory: Theory,
  rho: Definition[],
  a: Formula,
  proved: Formula[],
): Formula {
  for (const { name } of rho) {
    if (theory.function(symbolOf(name)) !== name) reject(`${spell(name)} has another arity`);
    if (theory.builtIn.has(symbolOf(name))) reject(`${spell(name)} belongs to the kernel`);
  }
  const replacement = new Replacement(rho);
  const assumptions = [...theory.assumptions.values()];
  const ancestors = theory.ancestors(
    [functionsIn([a]), ...assumptions.map((e) => e.mentions)].flat(),
  );
  for (const x of [...assumptions, ...ancestors].flatMap(({ formulas }) => formulas)) {
    if (!replacement.touches(x)) continue;
    const shared = variablesIn(x).find((v) => replacement.free.includes(v));
    if (shared !== undefined) missing(`the free variable ${spell(shared)} occurs in the axiom`, x);
    const owed = replacement.apply(x);
    if (!proved.includes(owed) && !theory.axioms.has(owed) && !theory.theorems.has(owed))
      missing("an obligation is not proved", owed);
  }
  return replacement.apply(a);
}
