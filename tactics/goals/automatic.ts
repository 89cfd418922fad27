// The commands that call on the prover. As in ACL2, it gets the goal as one implication, and what
// it leaves comes back as goals, in the order in which it met them.

import { clauseTerm, type Clause, type Reduction } from "../clause.js";
import type { Hint, HintSource, LemmaInstance, Process, ProofOptions } from "../hints.js";
import { clauseFromConjunction, inductionsFor } from "../induction/induct.js";
import { observer } from "../observer.js";
import { once, type Why } from "../proof/proof.js";
import type { Budget } from "../rewrite/budget.js";
import { Forcing } from "../rewrite/forcing.js";
import { TRUE, sameTerms, type Term } from "../term.js";
import { GoalId } from "../waterfall/goal-id.js";
import { ProofFailure, initialGoal, type Goal, type InductionOutcome } from "../waterfall/goal.js";
import { proveClause } from "../waterfall/prove.js";
import { applyUse } from "../waterfall/use.js";
import { fall, followHint, type Basin, type Falling } from "../waterfall/waterfall.js";
import { fromImplication } from "./script.js";
import { Inapplicable, fromClause, type Sequent, type Step } from "./sequent.js";
import type { Means } from "./surroundings.js";

export const BEYOND_SIMPLIFICATION: readonly Process[] = [
  "eliminate-destructors",
  "fertilize",
  "generalize",
  "eliminate-irrelevance",
];

function goalFor(
  { world, settings }: Means,
  sequent: Sequent,
  hints?: readonly HintSource[],
): Goal {
  return { ...initialGoal(world, [sequent.term], hints), settings };
}

/** `why` proves the clause of `goalFor`. */
function stepBy(sequent: Sequent, why: Why, added: readonly Sequent[] = []): Step {
  return { added, why: fromImplication(sequent, why) };
}

function stepFrom(sequent: Sequent, { clauses, justify }: Reduction): Step {
  const parts = clauses.map(fromClause);
  const added = parts.map(({ next }) => next);
  return stepBy(sequent, () => justify(parts.map(({ why }) => once(why))), added);
}

export function proveOutright(means: Means, sequent: Sequent, options: ProofOptions): Step {
  const proof = proveClause(goalFor(means, sequent, options.hints), options);
  return stepBy(sequent, () => proof);
}

export function useLemmas(means: Means, sequent: Sequent, lemmas: readonly LemmaInstance[]): Step {
  return stepFrom(sequent, applyUse(goalFor(means, sequent), lemmas));
}

/** The constant T as the scheme leaves the choice to the prover. */
function inductionOn(goal: Goal, scheme: Term): InductionOutcome {
  const [best] = inductionsFor(goal, [goal.clause], scheme === TRUE ? undefined : scheme);
  if (best === undefined) throw new Inapplicable("no induction is suggested");
  return {
    ...best,
    justify: (proofs) => clauseFromConjunction(best.justify(proofs), [goal.clause], 0),
  };
}

export function induct(means: Means, sequent: Sequent, scheme: Term): Step {
  return stepFrom(sequent, inductionOn(goalFor(means, sequent), scheme));
}

/** Catches what falls out of the waterfall. It inducts only where a hint says so, and never forces. */
class Catchment implements Basin {
  readonly caught: Sequent[] = [];
  readonly forcing = new Forcing(() => false);
  readonly triesPredicatesEarly = false;

  constructor(
    private readonly root: Goal,
    readonly budget: Budget,
    readonly omitted: readonly Process[],
  ) {}

  get pushCount(): number {
    return this.caught.length;
  }

  mayForce(): boolean {
    return false;
  }

  push(falling: Falling, scheme: Term | undefined): Why {
    if (scheme !== undefined) return this.induct(falling, scheme);
    const { next, why } = fromClause(falling.goal.clause);
    this.caught.push(next);
    return why;
  }

  private induct(falling: Falling, scheme: Term): Why {
    const outcome = inductionOn(falling.goal, scheme);
    this.observe(falling, "induction", outcome);
    const first = new GoalId(0, [...falling.id.pool, 1]);
    const proofs = outcome.clauses.map((clause, i) => {
      const goal = {
        ...falling.goal,
        clause,
        history: undefined,
        underInduction: true,
        inductionConclusions: outcome.conclusions,
        inductionHypotheses: outcome.hypotheses,
      };
      const id = first.child(i, outcome.clauses.length);
      return once(fall(this, { goal, id, checkpoint: undefined, phase: "fresh" }));
    });
    return () => outcome.justify(proofs);
  }

  /** The first hint that leaves nothing, or else the first of all. */
  firstOf(falling: Falling, hints: readonly Hint[]): Why {
    const { pushCount } = this;
    for (const hint of hints) {
      const why = followHint(this, falling, hint);
      if (this.caught.splice(pushCount).length === 0) return why;
    }
    return followHint(this, falling, hints.at(0) ?? {});
  }

  readdress(): undefined {
    return undefined;
  }

  isRestatement(clause: Clause): boolean {
    return clauseTerm(clause) === clauseTerm(this.root.clause);
  }

  fail(_: Falling, reason: string): never {
    throw new ProofFailure(reason);
  }

  observe(falling: Falling, process: string, outcome: Reduction): void {
    observer?.reduced?.(falling, process, outcome);
  }
}

/** Runs the waterfall without some of its processes. */
export function pour(
  means: Means,
  sequent: Sequent,
  hints: readonly HintSource[] | undefined,
  omitted: readonly Process[],
): Step {
  const goal = goalFor(means, sequent, hints);
  const basin = new Catchment(goal, means.budget, omitted);
  const why = fall(basin, { goal, id: new GoalId(), checkpoint: undefined, phase: "ordinary" });
  const [first, ...others] = basin.caught;
  const isSame =
    first?.conclusion === sequent.conclusion && sameTerms(first.hypotheses, sequent.hypotheses);
  if (isSame && others.length === 0) throw new Inapplicable("the goal does not change");
  return stepBy(sequent, why, basin.caught);
}
