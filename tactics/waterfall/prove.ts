// Proves a claim: first as ACL2 would, and if that fails, in a few other ways.

import { denial } from "../clause.js";
import { watched } from "../clock.js";
import type { ProofOptions } from "../hints.js";
import { asLiteral } from "../proof/connectives.js";
import { isFalse, isTrue } from "../proof/formula.js";
import { assume, have, refute, type Proof } from "../proof/proof.js";
import { Budget, Exhausted } from "../rewrite/budget.js";
import type { Term } from "../term.js";
import type { World } from "../world.js";
import { Attempt, IS_TRACING, type Strategy } from "./attempt.js";
import { ProofFailure, initialGoal, type Goal } from "./goal.js";

/** Each further attempt may take this many steps, and twice as many as the first one did. */
const STEPS_TO_RETRY = 200_000;

function* alternatives(
  goal: Goal,
  first: Strategy,
  { forcing, otherReversion, applied }: Attempt,
): Generator<Strategy> {
  if (goal.hints.some(({ addressed }) => addressed)) yield { ...first, readdresses: true };
  yield { ...first, triesPredicatesEarly: true };
  if (forcing.wasUsed) yield { ...first, forces: false };
  if (otherReversion) yield { ...first, reverts: otherReversion };
  if (applied.has("generalize")) yield { ...first, omitted: ["generalize"] };
  if (applied.has("fertilize")) yield { ...first, omitted: ["generalize", "fertilize"] };
  if (applied.has("induction")) yield { ...first, schemes: 3 };
}

/** A contradiction from the denials of the goal's literals. */
export function proveClause(goal: Goal, options: ProofOptions = {}): Proof {
  const budget = new Budget(options.seconds);
  return watched(
    () => budget.check(),
    () => attemptAll(goal, options, budget),
  );
}

function attemptAll(goal: Goal, options: ProofOptions, budget: Budget): Proof {
  const usual: Strategy = {
    reverts: options.onwardThroughFog ? "never" : "unless just simplified",
    forces: true,
    readdresses: false,
    triesPredicatesEarly: false,
    schemes: 1,
    omitted: [],
  };
  const first = new Attempt(goal, usual, budget);
  try {
    return first.run();
  } catch (failure) {
    if (!(failure instanceof ProofFailure) || failure instanceof Exhausted) throw failure;
    const allowance = STEPS_TO_RETRY + 2 * budget.steps;
    for (const strategy of IS_TRACING ? [] : alternatives(goal, usual, first)) {
      budget.stepLimit = budget.steps + allowance;
      try {
        return new Attempt(goal, strategy, budget).run();
      } catch (other) {
        if (!(other instanceof ProofFailure)) throw other;
      }
    }
    throw failure;
  }
}

/** term ≠ NIL, with no assumptions. */
export function prove(world: World, term: Term, options: ProofOptions = {}): Proof {
  const refutation = proveClause(initialGoal(world, [term], options.hints), options);
  return refute(
    isTrue(term),
    have(denial(term), () => asLiteral(assume(isFalse(term))), refutation),
  );
}
