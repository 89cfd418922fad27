// Finds what a proof repeats, so that it is compiled once.

import type { Formula, Literal } from "../proof/formula.js";
import type { Lemma, Proof } from "../proof/proof.js";

export class Sharing {
  private readonly canonicalProofs = new Map<Proof, Proof>();
  private readonly proofsByClaim = new Map<Literal, Proof[]>();
  private readonly repeatedProofs = new Set<Proof>();
  private readonly lemmaUses = new Map<Formula, number>();

  constructor(roots: readonly Lemma[]) {
    for (const lemma of roots) this.visitLemma(lemma);
  }

  /** The proof to compile for this one: an earlier proof of its claim that assumes no more. */
  canonical(proof: Proof): Proof {
    return this.canonicalProofs.get(proof) ?? proof;
  }

  isRepeated(proof: Proof): boolean {
    return this.repeatedProofs.has(proof);
  }

  isLemmaRepeated(lemma: Lemma): boolean {
    return this.lemmaUses.get(lemma.formula) !== 1;
  }

  private visitLemma({ formula, derivation }: Lemma): void {
    const uses = this.lemmaUses.get(formula) ?? 0;
    this.lemmaUses.set(formula, uses + 1);
    if (uses > 0) return;
    if (derivation.rule === "inline") this.visit(derivation.refutation);
    else if (derivation.rule === "induction") {
      for (const premise of derivation.premises) this.visitLemma(premise);
    } else if (derivation.rule === "functional-instantiation") {
      for (const lemma of [derivation.theorem, ...derivation.obligations]) this.visitLemma(lemma);
    }
  }

  private visit(proof: Proof): void {
    const { inference, conclusion } = proof;
    if (inference.rule === "assume") return;
    if (inference.rule === "by" && inference.premises.length === 0) {
      // Cheaper to state again than to carry from one case into another.
      return this.visitLemma(inference.lemma);
    }
    const earlier = this.canonicalProofs.get(proof) ?? this.findEarlier(proof);
    if (earlier !== undefined) {
      this.canonicalProofs.set(proof, earlier);
      this.repeatedProofs.add(earlier);
      return;
    }
    switch (inference.rule) {
      case "refute":
        this.visit(inference.body);
        break;
      case "absurd":
        this.visit(inference.one);
        this.visit(inference.other);
        break;
      case "have":
        this.visit(inference.fact);
        this.visit(inference.body);
        break;
      case "cases":
        this.visit(inference.yes);
        this.visit(inference.no);
        break;
      case "by":
        this.visitLemma(inference.lemma);
        for (const premise of inference.premises) this.visit(premise);
    }
    this.canonicalProofs.set(proof, proof);
    if (conclusion === undefined) return;
    const others = this.proofsByClaim.get(conclusion);
    if (others === undefined) this.proofsByClaim.set(conclusion, [proof]);
    else if (others.length < MOST_PROOFS_OF_A_CLAIM) others.push(proof);
  }

  private findEarlier(proof: Proof): Proof | undefined {
    if (proof.conclusion === undefined) return undefined;
    return this.proofsByClaim
      .get(proof.conclusion)
      ?.find((other) => other.assumptions.every((literal) => proof.assumes(literal)));
  }
}

/** Bounds the search for an earlier proof. */
const MOST_PROOFS_OF_A_CLAIM = 8;
