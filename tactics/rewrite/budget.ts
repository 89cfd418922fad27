// Bounds the work of a proof attempt.

import { ProofFailure } from "../waterfall/goal.js";

/** The attempt ran out of time or steps. Trying something else would not help. */
export class Exhausted extends ProofFailure {}

const STEPS_BETWEEN_CLOCKS = 1024;
/** What a check stands for, in steps. Checks come with each goal, and as new terms are made. */
const EFFORT_OF_CHECK = 100;

export class Budget {
  /** Calls rewritten so far. It measures effort in the same way on every machine. */
  steps = 0;
  stepLimit = Infinity;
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

  spend(): void {
    if (++this.steps % STEPS_BETWEEN_CLOCKS === 0) this.check();
  }

  check(): void {
    this.otherEffort += EFFORT_OF_CHECK;
    if (this.steps > this.stepLimit) throw new Exhausted("the attempt took too many steps");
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
