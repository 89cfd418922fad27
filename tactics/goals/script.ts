// The two ends of a proof by commands: its first state, and what a later state has shown.

import { denial, type Clause, type Reduction } from "../clause.js";
import { asLiteral } from "../proof/connectives.js";
import { isFalse, isTrue } from "../proof/formula.js";
import { have, refute, type Proof, type Why } from "../proof/proof.js";
import type { Term } from "../term.js";
import type { Theory } from "../theory.js";
import { Sequent, failedImplication, fromClause } from "./sequent.js";
import { ProofState } from "./state.js";

export class Script {
  readonly start: ProofState;

  private constructor(
    main: Sequent,
    theory: Theory,
    /** From the proof of `main`, that of what it stands for. */
    private readonly why: Why,
  ) {
    this.start = ProofState.start(main, theory);
  }

  /** Its proof is that claim ≠ NIL. */
  static forClaim(claim: Term, theory: Theory): Script {
    const main = new Sequent([], claim);
    return new Script(main, theory, () => refute(isTrue(claim), main.prove()));
  }

  /** As in ACL2, the first goal has no hypotheses, and the clause as an implication. */
  static forClause(clause: Clause, theory: Theory): Script {
    const { next, why } = fromClause(clause);
    const { term, denied } = failedImplication(next.known, next);
    const main = new Sequent([], term);
    next.why = (): Proof => have(isFalse(term), denied, main.prove());
    return new Script(main, theory, why);
  }

  /** For a state with no open goal. */
  proof(state: ProofState): Proof {
    state.commit();
    return this.why();
  }

  /** Each open goal becomes a clause of one literal. */
  reduction(state: ProofState): Reduction {
    const open = state.goals.map(({ sequent }) => sequent);
    return {
      clauses: open.map(({ term }) => [term]),
      justify: (proofs) => {
        open.forEach((sequent, i) => (sequent.why = fromImplication(sequent, proofs[i])));
        return this.proof(state);
      },
    };
  }
}

/** The proof of a goal, from that of the clause whose one literal is its term. */
export function fromImplication(sequent: Sequent, why: Why): Why {
  const { term, denied } = failedImplication(sequent.known, sequent);
  return () => have(denial(term), () => asLiteral(denied()), why());
}
