// Well-founded relations: each comes with a function that maps its domain into the ordinals.

import { IMPLIES, ORDINALP, ORDINAL_LESS, conjuncts } from "../builtins.js";
import { isTrue } from "../proof/formula.js";
import { decide } from "../proof/ground.js";
import { factLemma } from "../proof/library.js";
import { by, type Proof } from "../proof/proof.js";
import type { Fact } from "../records.js";
import { bind, substitute } from "../substitution.js";
import { App, Var, call, isCall, type Fn, type Term } from "../term.js";
import type { World } from "../world.js";
import { AdmitError } from "./context.js";

export interface WellFoundedRelation {
  readonly fn: Fn;
  /** That a measure is in the relation's domain. Undefined if everything is. */
  inDomain(measure: Term): Term | undefined;
  ordinal(measure: Term): Term;
  /** That the measure's ordinal is one, from a proof of `inDomain` if there is one. */
  proveOrdinal(measure: Term, given: readonly Proof[]): Proof;
  /** That the ordinal goes down, from proofs of the relation and then of each `inDomain`. */
  proveDescent(smaller: Term, larger: Term, given: readonly Proof[]): Proof;
}

const ORDINALS: WellFoundedRelation = {
  fn: ORDINAL_LESS,
  inDomain: (measure) => call(ORDINALP, measure),
  ordinal: (measure) => measure,
  proveOrdinal: (_measure, [isOrdinal]) => isOrdinal,
  proveDescent: (_smaller, _larger, [descent]) => descent,
};

export function wellFoundedRelation(world: World, fn: Fn = ORDINAL_LESS): WellFoundedRelation {
  if (fn === ORDINAL_LESS) return ORDINALS;
  for (const { record } of [...world.rulesOfClass("WELL-FOUNDED-RELATION")].reverse()) {
    const relation = parseRelation(record.fact);
    if (relation?.fn === fn) return relation;
  }
  throw new AdmitError(`${fn.name.name} is not known to be a well-founded relation`);
}

/**
 * Reads `(and (implies (mp x) (o-p (f x))) (implies (and (mp x) (mp y) (rel x y)) (o< (f x) (f y))))`,
 * or the same without `mp`.
 */
export function parseRelation(fact: Fact): WellFoundedRelation | undefined {
  const descent = conjuncts(fact.term).at(-1);
  if (descent === undefined || !isCall(descent, IMPLIES)) return undefined;
  const [hypothesis, below] = descent.args;
  const hypotheses = conjuncts(hypothesis);
  const related = hypotheses.at(-1);
  if (!(related instanceof App) || !isCall(below, ORDINAL_LESS)) return undefined;
  const [x, y] = related.args;
  if (!(x instanceof Var && y instanceof Var)) return undefined;
  const ordinal = (measure: Term): Term => substitute(below.args[0], bind([x], [measure]));
  const follows = (goal: Term, actuals: Term[], given: readonly Proof[]): Proof => {
    const instance = by(factLemma(fact), [], bind([x, y], actuals));
    return decide(isTrue(goal), { facts: [instance, ...given], opaque: true });
  };
  return {
    fn: related.op as Fn,
    inDomain: (measure) =>
      hypotheses.length > 1 ? substitute(hypotheses[0], bind([x], [measure])) : undefined,
    ordinal,
    proveOrdinal: (measure, given) =>
      follows(call(ORDINALP, ordinal(measure)), [measure, measure], given),
    proveDescent: (smaller, larger, given) =>
      follows(call(ORDINAL_LESS, ordinal(smaller), ordinal(larger)), [smaller, larger], given),
  };
}
