// Bounds the work of a proof attempt.

import { ProofFailure } from "../waterfall/goal.js";

/** The attempt ran out of time or steps. Trying something else would not help. */
export class Exhausted extends ProofFailure {}

const STEPS_BETWEEN_CLOCKS = 1024;
/** In steps: what a goal costs outside the rewriter, and the work between two calls of the clock. */
const EFFORT_OF_GOAL = 100;
export const EFFORT_OF_TICKS = 1000;

export class Budget {
  /** Calls rewritten so far. It measures effort in the same way on every machine. */
  steps = 0;
  stepLimit = Infinity;
  private trialLimit = Infinity;
  private otherEffort = 0;
  private alarm: { readonly effort: number; readonly ring: () => void } | undefined = undefined;
  private readonly deadline: number;

  constructor(
    private readonly seconds = Infinity,
    private readonly effortLimit = Infinity,
  ) {
    this.deadline = Date.now() + 1000 * seconds;
  }

  /** The steps, and an estimate of the work outside the rewriter. */
  get effort(): number {
    return this.steps + this.otherEffort;
  }

  get isLate(): boolean {
    return this.deadline < Infinity && Date.now() > this.deadline;
  }

  /** Calls `ring`, which may throw, once the effort has been made. */
  setAlarm(effort: number, ring: () => void): void {
    this.alarm = { effort, ring };
  }

  /** Runs something that may as well fail, and has it fail once it has taken so many steps. */
  trial<Result>(steps: number, work: () => Result): Result {
    const outer = this.trialLimit;
    this.trialLimit = Math.min(outer, this.steps + steps);
    try {
      return work();
    } finally {
      this.trialLimit = outer;
    }
  }

  spend(): void {
    if (++this.steps % STEPS_BETWEEN_CLOCKS === 0) this.check(0);
  }

  check(effort = EFFORT_OF_GOAL): void {
    this.otherEffort += effort;
    if (this.steps > this.stepLimit) throw new Exhausted("the attempt took too many steps");
    if (this.steps > this.trialLimit) throw new ProofFailure("a trial took too many steps");
    this.checkClock();
  }

  checkClock(): void {
    this.otherEffort++;
    if (this.effort > this.effortLimit) throw new Exhausted("the attempt took too many steps");
    if (this.isLate) {
      throw new Exhausted(`the time limit of ${this.seconds} seconds was reached`);
    }
    const { alarm } = this;
    if (alarm === undefined || this.effort < alarm.effort) return;
    this.alarm = undefined;
    alarm.ring();
  }
}
