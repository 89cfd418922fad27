// Reasoning with equivalence relations: EQUAL, IFF, and those that books prove.

import { NOT } from "../builtins.js";
import { congruence, refl, symm, trans } from "../proof/equality.js";
import { eq, isTrue, sides, type Literal } from "../proof/formula.js";
import { decide } from "../proof/ground.js";
import { stored } from "../proof/library.js";
import { terms } from "../proof/notation.js";
import { assume, by, type Lemma, type Proof } from "../proof/proof.js";
import type { Equivalence, EquivalenceLaws, Refinement } from "../rules/rule.js";
import { call, type App, type Term } from "../term.js";
import { hasType } from "../types/shape.js";
import { Types } from "../types/type-set.js";
import { EQUALITY, SAME_TRUTH, type World } from "../world.js";

/** The relations that may be used at one place in a term. EQUAL always may. */
export type Allowed = readonly Equivalence[];

export const ONLY_EQUAL: Allowed = [];
export const ONLY_TRUTH: Allowed = [SAME_TRUTH];

/** IFF is stated as an equation, so that it shares the lemmas of equality. */
export function related(equivalence: Equivalence, a: Term, b: Term): Literal {
  if (equivalence === EQUALITY) return eq(a, b);
  if (equivalence === SAME_TRUTH) return eq(call(NOT, a), call(NOT, b));
  return isTrue(call(equivalence.fn, a, b));
}

/** The two terms that a proof of `related` is about. */
export function relatedTerms(equivalence: Equivalence, proof: Proof): readonly Term[] {
  const both = sides(proof.claim);
  if (equivalence === EQUALITY) return both;
  if (equivalence === SAME_TRUTH) return both.map((side) => (side as App).args[0]);
  return (both[0] as App).args;
}

export function reflexive(equivalence: Equivalence, a: Term): Proof {
  const claim = related(equivalence, a, a);
  return equivalence.laws ? by(equivalence.laws.reflexive(), [], claim) : refl(claim.args[0]);
}

export function reverse({ laws }: Equivalence, proof: Proof): Proof {
  return laws ? by(laws.symmetric(), [proof]) : symm(proof);
}

export function compose({ laws }: Equivalence, first: Proof, second: Proof): Proof {
  return laws ? by(laws.transitive(), [first, second]) : trans(first, second);
}

export function booleanValued({ fn, laws }: Equivalence, a: Term, b: Term): Proof {
  return by((laws as EquivalenceLaws).boolean(), [], hasType(call(fn, a, b), Types.Boolean));
}

/** A family of lemmas with one member for each relation. */
export function lemmaForEach(
  label: string,
  state: (relate: (a: Term, b: Term) => Literal) => Literal[],
  facts: (equivalence: Equivalence) => Proof[] = () => [],
): (equivalence: Equivalence) => Lemma {
  const made = new WeakMap<Equivalence, Lemma>();
  return (equivalence) => {
    let lemma = made.get(equivalence);
    if (lemma === undefined) {
      const literals = state((a, b) => related(equivalence, a, b));
      const premises = literals.slice(0, -1);
      const conclusion = literals[premises.length];
      lemma = stored(label, premises, conclusion, () =>
        decide(conclusion, { facts: [...premises.map(assume), ...facts(equivalence)] }),
      );
      made.set(equivalence, lemma);
    }
    return lemma;
  };
}

const equalIsRelated = lemmaForEach(
  "EQUAL-REFINES",
  (relate) => {
    const [x, y] = terms("x y");
    return [eq(x, y), relate(x, y)];
  },
  (equivalence) => [reflexive(equivalence, terms("x")[0])],
);

function refinementPath(
  world: World,
  finer: Equivalence,
  coarser: Equivalence,
  seen: Equivalence[] = [],
): Refinement[] | undefined {
  if (finer === coarser) return [];
  if (seen.includes(finer)) return undefined;
  seen.push(finer);
  for (const step of world.info(finer.fn).refinements) {
    const rest = refinementPath(world, step.coarser, coarser, seen);
    if (rest !== undefined) return [step, ...rest];
  }
  return undefined;
}

export function refines(world: World, finer: Equivalence, coarser: Equivalence): boolean {
  if (finer === coarser || finer === EQUALITY) return true;
  if (world.info(finer.fn).refinements.length === 0) return false;
  return refinementPath(world, finer, coarser) !== undefined;
}

export function allows(world: World, allowed: Allowed, equivalence: Equivalence): boolean {
  if (equivalence === EQUALITY) return true;
  for (const each of allowed) if (refines(world, equivalence, each)) return true;
  return false;
}

/** From `related(finer, a, b)`, `related(coarser, a, b)`. */
export function coarsen(
  world: World,
  proof: Proof,
  finer: Equivalence,
  coarser: Equivalence,
): Proof {
  if (finer === coarser) return proof;
  if (finer !== EQUALITY) {
    const path = refinementPath(world, finer, coarser) as Refinement[];
    return path.reduce((sofar, step) => by(step.lemma(), [sofar]), proof);
  }
  if (coarser === SAME_TRUTH) return congruence(call(NOT, proof.claim.args[0]), [proof]);
  return by(equalIsRelated(coarser), [proof]);
}
