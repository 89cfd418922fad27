// :built-in-clause rules: a goal that one of them subsumes is proved at once.

import { negation } from "../builtins.js";
import { denial, solved, type Reduction } from "../clause.js";
import { negate } from "../proof/formula.js";
import { asRefutation } from "../proof/proof.js";
import { follow, ruleParts } from "../rules/conjuncts.js";
import type { Goal } from "./goal.js";
import { bySubsumption, subsumes } from "./subsumption.js";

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
