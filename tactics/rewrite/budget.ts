// Bounds the work of a proof attempt.

import { ProofFailure } from "../waterfall/goal.js";

/** The attempt ran out of time or steps. Trying something else would not help. */
export class Exhausted extends ProofFailure {}

const STEPS_BETWEEN_CLOCKS = 1024;

export class Budget {
  /** Calls rewritten so far. It measures effort in the same way on every machine. */
  steps = 0;
  stepLimit = Infinity;
  private readonly deadline: number;

  constructor(private readonly seconds = Infinity) {
    this.deadline = Date.now() + 1000 * seconds;
  }

  spend(): void {
    if (++this.steps % STEPS_BETWEEN_CLOCKS === 0) this.check();
  }

  check(): void {
    if (this.steps > this.stepLimit) throw new Exhausted("the attempt took too many steps");
    this.checkClock();
  }

  checkClock(): void {
    if (this.deadline < Infinity && Date.now() > this.deadline) {
      throw new Exhausted(`the time limit of ${this.seconds} seconds was reached`);
    }
  }
}
