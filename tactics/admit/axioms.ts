// Cites the axioms that events add.

import { toEqual } from "../proof/connectives.js";
import { isTrue } from "../proof/formula.js";
import { definitionLemma, factLemma } from "../proof/library.js";
import { Lemma, by, type Proof } from "../proof/proof.js";
import type { ConstraintRecord, Definition } from "../records.js";

export function axiomLemma({ fns, axioms }: ConstraintRecord, index: number): Lemma {
  return new Lemma(isTrue(axioms[index]), { rule: "axiom", name: fns[0].fn.kernelName, index });
}

/** (equal (fn . formals) body) ≠ NIL */
export function equationAsTheorem(definition: Definition): Proof {
  const { constraint } = definition;
  return constraint ? by(factLemma(constraint)) : toEqual(by(definitionLemma(definition)));
}
