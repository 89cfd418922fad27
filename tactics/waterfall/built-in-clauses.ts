// Goals that are proved at once: tautologies, and those that a :built-in-clause rule subsumes.

import { negation } from "../builtins.js";
import { denial, solved, type Reduction } from "../clause.js";
import { tautology } from "../induction/tautology.js";
import { negate } from "../proof/formula.js";
import { ProofError, asRefutation } from "../proof/proof.js";
import { follow, ruleParts } from "../rules/conjuncts.js";
import type { Goal } from "./goal.js";
import { bySubsumption, subsumes } from "./subsumption.js";

/** A hint may use a lemma that the rewriter would erase, by that very lemma, before it is of use. */
export function byTautology({ world, clause }: Goal): Reduction | undefined {
  try {
    const proof = tautology(world, clause)?.();
    return proof && solved(() => proof);
  } catch (error) {
    if (error instanceof ProofError) return undefined;
    throw error;
  }
}

export function byBuiltInClause({ world, settings, clause }: Goal): Reduction | undefined {
  for (const { rune, record } of world.rulesOfClass("BUILT-IN-CLAUSE")) {
    if (!settings.theory.has(rune)) continue;
    for (const { hypotheses, conclusion } of ruleParts(record.fact.term)) {
      const premises = hypotheses.map(negation);
      const general = [...premises, conclusion];
      const bindings = subsumes(general, clause);
      if (bindings === undefined) continue;
      return solved(() => {
        const proof = follow(record.fact, premises.map(denial), negate(denial(conclusion)));
        return bySubsumption(general, clause, bindings, asRefutation(proof));
      });
    }
  }
  return undefined;
}
