// Derived rules of equality.

import { acl2 } from "../../kernel/packages.js";
import type { Value } from "../../kernel/values.js";
import { EQUAL } from "../builtins.js";
import { betaReduce, bind } from "../substitution.js";
import { App, FALSE, Fn, TRUE, app, call, constant, variable } from "../term.js";
import type { Const, Lambda, Term, Var } from "../term.js";
import { eq, isPositive, negate, sides } from "./formula.js";
import { axiom, builtinLemma, stored } from "./library.js";
import { literal, term } from "./notation.js";
import { Lemma, absurd, assume, by, clauseOf, theorem, type Proof, type Why } from "./proof.js";

function byHand(
  label: string,
  premises: readonly string[],
  conclusion: string,
  prove: (premises: Proof[], opposite: Proof) => Proof,
): () => Lemma {
  return builtinLemma(() => {
    const given = premises.map(literal);
    const goal = literal(conclusion);
    return stored(label, given, goal, () => prove(given.map(assume), assume(negate(goal))));
  });
}

const SYMMETRY = byHand("SYMMETRY", ["(= x y)"], "(= y x)", ([xy]) =>
  by(axiom("equality"), [xy, refl(term("x")), refl(term("x"))]),
);
const TRANSITIVITY = byHand("TRANSITIVITY", ["(= x y)", "(= y z)"], "(= x z)", ([xy, yz]) =>
  by(axiom("equality"), [refl(term("x")), yz, xy]),
);
const CARRY_EQUAL = byHand("CARRY-EQUAL", ["(= x y)", "(= x z)"], "(= y z)", ([xy, xz]) =>
  by(axiom("equality"), [xy, xz, refl(term("x"))]),
);
const CARRY_UNEQUAL = byHand("CARRY-UNEQUAL", ["(= x y)", "(/= x z)"], "(/= y z)", ([xy, xz], yz) =>
  absurd(trans(xy, yz), xz),
);
const CARRY_BACK = byHand("CARRY-BACK", ["(= x y)", "(/= y z)"], "(/= x z)", ([xy, yz]) =>
  transport(yz, symm(xy)),
);
const ASYMMETRY = byHand("ASYMMETRY", ["(/= x y)"], "(/= y x)", ([xy], yx) => absurd(symm(yx), xy));
export const UNEQUAL = byHand("UNEQUAL", ["(not (equal x y))"], "(/= x y)", ([differ], xy) =>
  absurd(transport(differ, by(axiom("equal-when-same"), [xy])), by(axiom("t-not-nil"))),
);

/** a = a */
export function refl(a: Term): Proof {
  return by(axiom("reflexivity"), [], eq(a, a));
}

/**
 *   a = b    a ≠ b
 *   -----    -----   5 steps
 *   b = a    b ≠ a
 */
export function symm(proof: Proof): Proof {
  const { inference, claim } = proof;
  const lemma = isPositive(claim) ? SYMMETRY() : ASYMMETRY();
  if (inference.rule === "by" && inference.lemma === lemma) return inference.premises[0];
  return claim.args[0] === claim.args[1] ? proof : by(lemma, [proof]);
}

/**
 *   a = b   b = c
 *   -------------   13 steps. Either premise may be absent, where it would say nothing.
 *       a = c
 */
export function trans(first: Proof, second: Proof | undefined): Proof;
export function trans(first: Proof | undefined, second: Proof): Proof;
export function trans(first: Proof | undefined, second: Proof | undefined): Proof | undefined;
export function trans(first: Proof | undefined, second: Proof | undefined): Proof | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  const [a, b] = first.claim.args;
  const [middle, c] = second.claim.args;
  if (a === b && b === middle) return second;
  if (b === middle && middle === c) return first;
  return by(TRANSITIVITY(), [first, second]);
}

/**
 *   a = c   a = b     a ≠ c   a = b
 *   -------------     -------------   13 to 15 steps
 *       b = c             b ≠ c
 */
export function transport(proof: Proof, equation: Proof | undefined): Proof {
  if (equation === undefined || equation.claim.args[0] === equation.claim.args[1]) return proof;
  return by(isPositive(proof.claim) ? CARRY_EQUAL() : CARRY_UNEQUAL(), [equation, proof]);
}

/** `transport` in the other direction: from b to a. */
export function transportBack(proof: Proof, equation: Proof | undefined): Proof {
  if (equation === undefined || equation.claim.args[0] === equation.claim.args[1]) return proof;
  return isPositive(proof.claim) ? trans(equation, proof) : by(CARRY_BACK(), [equation, proof]);
}

/** The right side of the equation proved. */
export function rightOf(proof: Proof): Term {
  return sides(proof.claim)[1];
}

/** ((lambda (x...) body) a...) = body/[x ← a ...] */
export function beta(application: App): Proof {
  const reduced = betaReduce(application.op as Lambda, application.args);
  return by(new Lemma(eq(application, reduced), { rule: "beta-reduction" }));
}

/** (f 'c...) = 'value */
export function evaluation(ground: App, value: Value): Proof {
  return by(new Lemma(eq(ground, constant(value)), { rule: "base-eval" }));
}

/** 'a ≠ 'b */
export function distinct(a: Const, b: Const): Proof {
  if (a === TRUE && b === FALSE) return by(axiom("t-not-nil"));
  return by(UNEQUAL(), [evaluation(call(EQUAL, a, b), FALSE.value)]);
}

const placeholders = new Map<string, Var[]>();

/** The variables A1 ... An, for the prefix "A". */
function numbered(prefix: string, count: number): Var[] {
  const made = placeholders.get(prefix) ?? [];
  placeholders.set(prefix, made);
  while (made.length < count) made.push(variable(acl2(`${prefix}${made.length + 1}`)));
  return made.slice(0, count);
}

const congruenceLemmas = new Map<string, Lemma>();

/** Functional equality, with premises for the changed arguments only. */
function congruenceLemma(fn: Fn, changed: readonly boolean[]): Lemma {
  const key = `${fn.id}:${changed.map(Number).join("")}`;
  let lemma = congruenceLemmas.get(key);
  if (lemma === undefined) {
    const from = numbered("A", fn.arity);
    const to = numbered("B", fn.arity).map((b, i) => (changed[i] ? b : from[i]));
    const equations = from.map((a, i) => eq(a, to[i]));
    const conclusion = eq(app(fn, from), app(fn, to));
    lemma = new Lemma(clauseOf(equations, conclusion), { rule: "functional-equality" });
    if (changed.includes(false)) {
      const premises = equations.map((each, i) => (changed[i] ? assume(each) : refl(from[i])));
      const needed = equations.filter((_, i) => changed[i]);
      lemma = theorem(clauseOf(needed, conclusion), by(lemma, premises));
    }
    congruenceLemmas.set(key, lemma);
  }
  return lemma;
}

/**
 *     ... a = b ...
 *   -----------------   5 steps, and 11 for each further argument that changes
 *   (f a..) = (f b..)
 */
export function congruence(left: App, equations: readonly (Proof | undefined)[]): Proof {
  const changed = left.args.map((arg, i) => {
    const equation = equations[i];
    return equation !== undefined && rightOf(equation) !== arg;
  });
  if (!changed.includes(true)) return refl(left);
  const args = left.args.map((arg, i) => (changed[i] ? rightOf(equations[i] as Proof) : arg));
  const right = app(left.op, args);
  if (left.op instanceof Fn) {
    const premises = equations.filter((_, i) => changed[i]) as Proof[];
    return by(congruenceLemma(left.op, changed), premises, eq(left, right));
  }
  const inside = instancesEqual(left.op.body, left.op.formals, left.args, equations);
  return trans(trans(beta(left), inside), symm(beta(right)));
}

/** body/[x ← a] = body/[x ← b], from each a = b. Undefined if the two are the same term. */
export function instancesEqual(
  body: Term,
  formals: readonly Var[],
  args: readonly Term[],
  equations: readonly (Proof | undefined)[],
): Proof | undefined {
  const actuals = bind(formals, args);
  const done = new Map<Term, [Term, Proof | undefined]>(
    formals.map((formal, i) => [formal, [actuals.get(formal) as Term, equations[i]]]),
  );
  const walk = (part: Term): [Term, Proof | undefined] => {
    let result = done.get(part);
    if (result !== undefined || !(part instanceof App)) return result ?? [part, undefined];
    const parts = part.args.map(walk);
    const instance = app(
      part.op,
      parts.map(([arg]) => arg),
    );
    const proofs = parts.map(([, proof]) => proof);
    result = [instance, proofs.some(Boolean) ? congruence(instance, proofs) : undefined];
    done.set(part, result);
    return result;
  };
  return walk(body)[1];
}

/**
 * term = term', where each outermost occurrence of a key is replaced by the right side of its
 * equation. Undefined if there is none.
 */
export function replaceEquals(whole: Term, equations: ReadonlyMap<Term, Why>): Proof | undefined {
  const done = new Map<Term, Proof | undefined>();
  const walk = (part: Term): Proof | undefined => {
    if (done.has(part)) return done.get(part);
    let proof = equations.get(part)?.();
    if (proof === undefined && part instanceof App) {
      const proofs = part.args.map(walk);
      if (proofs.some(Boolean)) proof = congruence(part, proofs);
    }
    done.set(part, proof);
    return proof;
  };
  return walk(whole);
}
