// Proves a claim: first as ACL2 would, and if that fails, in a few other ways.

import type { Value } from "../../kernel/values.js";
import { denial, type Clause } from "../clause.js";
import { watched } from "../clock.js";
import type { ProofOptions } from "../hints.js";
import { asLiteral } from "../proof/connectives.js";
import { isFalse, isTrue } from "../proof/formula.js";
import { assume, have, refute, type Proof } from "../proof/proof.js";
import { Budget, EFFORT_OF_TICKS, Exhausted } from "../rewrite/budget.js";
import type { Term, Var } from "../term.js";
import type { World } from "../world.js";
import { Attempt, IS_TRACING, type Strategy } from "./attempt.js";
import { ExtensionFailure, ProofFailure, initialGoal, type Goal } from "./goal.js";

/** Each further attempt may take this many steps, and twice as many as the first one did. */
const STEPS_TO_RETRY = 200_000;

/** A proof that takes less effort than this is never tested. Later tests come ever more rarely. */
const EFFORT_BEFORE_TESTING = 50_000;
const EFFORT_PER_TRIAL = 500;
const MOST_TRIALS = 1_000;

/** Makes so many more trials, for values on which a goal is false. */
export type Tester = (trials: number) => ReadonlyMap<Var, Value> | undefined;

export interface SearchOptions extends ProofOptions {
  readonly testerFor?: (clause: Clause) => Tester;
  /** Make only the first attempt, within this. */
  readonly budget?: Budget;
}

export interface Attempted {
  readonly goal: Goal;
  readonly options: SearchOptions;
}

const attempts = new WeakMap<ProofFailure, Attempted>();

/** What the prover was given, for whoever wants to try it again. */
export function attemptBehind(failure: ProofFailure): Attempted | undefined {
  return attempts.get(failure);
}

/** Testing has shown that the goal is false. */
export class Refuted extends Exhausted {
  constructor(
    readonly values: ReadonlyMap<Var, Value>,
    checkpoints?: ProofFailure["checkpoints"],
  ) {
    super("it is false", checkpoints);
  }
}

function* alternatives(
  goal: Goal,
  first: Strategy,
  { forcing, otherReversion, applied }: Attempt,
): Generator<Strategy> {
  if (goal.hints.some(({ addressed }) => addressed))
    yield { ...first, rescues: "by the book's hints" };
  yield { ...first, triesPredicatesEarly: true, rescues: "by guesses" };
  if (forcing.wasUsed) yield { ...first, forces: false };
  if (otherReversion) yield { ...first, reverts: otherReversion };
  if (applied.has("generalize")) yield { ...first, omitted: ["generalize"] };
  if (applied.has("fertilize")) yield { ...first, omitted: ["generalize", "fertilize"] };
  if (applied.has("induction")) yield { ...first, schemes: 3 };
}

/** A contradiction from the denials of the goal's literals. */
export function proveClause(goal: Goal, options: SearchOptions = {}): Proof {
  const budget = options.budget ?? new Budget(options.seconds);
  try {
    return watched(
      () => budget.check(EFFORT_OF_TICKS),
      () => attemptAll(goal, options, budget),
    );
  } catch (failure) {
    if (failure instanceof ProofFailure) attempts.set(failure, { goal, options });
    throw failure;
  }
}

/** Has the goal tested as the effort grows. Gives a test for when an attempt has failed. */
function scheduleTests(
  goal: Goal,
  { testerFor }: SearchOptions,
  budget: Budget,
): (failure: ProofFailure) => void {
  let tester: Tester | undefined;
  const test = (effort: number, failure?: ProofFailure): void => {
    tester ??= testerFor?.(goal.clause);
    const values = tester?.(Math.min(effort / EFFORT_PER_TRIAL, MOST_TRIALS));
    if (values !== undefined) throw new Refuted(values, failure?.checkpoints);
  };
  const testAt = (effort: number): void =>
    budget.setAlarm(effort, () => (test(effort), testAt(4 * effort)));
  if (testerFor !== undefined) testAt(EFFORT_BEFORE_TESTING);
  return (failure) => test(EFFORT_BEFORE_TESTING, failure);
}

function attemptAll(goal: Goal, options: SearchOptions, budget: Budget): Proof {
  const test = scheduleTests(goal, options, budget);
  const usual: Strategy = {
    reverts: options.onwardThroughFog ? "never" : "unless just simplified",
    forces: true,
    rescues: "never",
    triesPredicatesEarly: false,
    schemes: 1,
    omitted: [],
  };
  const first = new Attempt(goal, usual, budget);
  try {
    return first.run();
  } catch (failure) {
    if (!(failure instanceof ProofFailure) || failure instanceof Exhausted) throw failure;
    if (options.budget !== undefined || failure instanceof ExtensionFailure) throw failure;
    test(failure);
    const allowance = STEPS_TO_RETRY + 2 * budget.steps;
    for (const strategy of IS_TRACING ? [] : alternatives(goal, usual, first)) {
      budget.stepLimit = budget.steps + allowance;
      try {
        return new Attempt(goal, strategy, budget).run();
      } catch (other) {
        if (other instanceof Refuted) throw new Refuted(other.values, failure.checkpoints);
        if (!(other instanceof ProofFailure)) throw other;
      }
    }
    throw failure;
  }
}

/** term ≠ NIL, with no assumptions. */
export function prove(world: World, term: Term, options: SearchOptions = {}): Proof {
  const refutation = proveClause(initialGoal(world, [term], options.hints), options);
  return refute(
    isTrue(term),
    have(denial(term), () => asLiteral(assume(isFalse(term))), refutation),
  );
}
