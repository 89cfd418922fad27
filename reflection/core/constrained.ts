// A new evaluator for given functions: what DEFEVALUATOR introduces, and what takes the place of
// such an evaluator on a goal with other functions.

import { acl2 } from "../../kernel/packages.js";
import { axiomLemma } from "../../tactics/admit/axioms.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { isTrue } from "../../tactics/proof/formula.js";
import { once, type Lemma } from "../../tactics/proof/proof.js";
import type { ConstraintRecord } from "../../tactics/records.js";
import { variable, type Fn } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { CORE, renaming, statement } from "./evaluator.js";
import type { Constraint, Evaluating, Evaluator } from "./evaluator.js";
import { privateFn } from "./private.js";
import { Witness } from "./witness.js";

const FORMALS = ["X1", "X2"].map((name) => variable(acl2(name)));

export class NewEvaluator implements Evaluator {
  readonly ev: Fn;
  readonly evList: Fn;
  /** In the order of their numbers. */
  readonly constraints: readonly Constraint[];
  private readonly witness: Witness;

  /** Without names, it gets private ones that follow from its functions. */
  constructor(
    private readonly world: World,
    readonly functions: ReadonlySet<Fn>,
    names?: Evaluating,
  ) {
    this.witness = new Witness(world, [...functions]);
    this.ev = names?.ev ?? privateFn("EVALUATE", 2, this.witness.tag);
    this.evList = names?.evList ?? privateFn("EVALUATE-LIST", 2, this.witness.tag);
    this.constraints = [...CORE, ...functions];
  }

  /** Like that of an encapsulate, it lists the latest constraint first. */
  readonly record = once((): ConstraintRecord => ({
    kind: "constraint",
    origin: "constrain",
    fns: [this.ev, this.evList].map((fn) => ({ fn, formals: FORMALS })),
    axioms: this.constraints.map((each) => statement(this.world, this, each)).reverse(),
  }));

  lemma(constraint: Constraint): Lemma {
    const { constraints } = this;
    return axiomLemma(this.record(), constraints.length - 1 - constraints.indexOf(constraint));
  }

  readonly define = (certificate: CertificateBuilder): void => {
    if (certificate.has(this.ev.kernelName)) return;
    const { witness } = this;
    witness.define(certificate);
    certificate.constrain(
      renaming(this, witness),
      this.record().axioms.map(isTrue),
      witness.lemmas(),
    );
  };
}
