// Goals are named as ACL2 names them, since hints address them by name.

import { Cons, list, type Value } from "../../kernel/values.js";

export class GoalId {
  constructor(
    /** The forcing round. */
    readonly round = 0,
    /** The induction that the goal is under: [1, 2] for *1.2. */
    readonly pool: readonly number[] = [],
    readonly cases: readonly number[] = [],
    readonly primes = 0,
  ) {}

  /** Several children are numbered downwards. An only child gets a prime. */
  child(index: number, count: number): GoalId {
    const { round, pool, cases, primes } = this;
    const isOnly = count === 1 && !(pool.length > 0 && cases.length === 0);
    if (isOnly) return new GoalId(round, pool, cases, primes + 1);
    return new GoalId(round, pool, [...cases, count - index]);
  }

  get name(): string {
    const { round, pool, cases, primes } = this;
    const prefix = round > 0 ? `[${round}]` : "";
    const induction = pool.length > 0 ? `*${pool.join(".")}/` : "";
    const stem =
      induction === "" && cases.length === 0 ? "Goal" : `Subgoal ${induction}${cases.join(".")}`;
    return prefix + stem + (primes < 4 ? "'".repeat(primes) : `'${primes}'`);
  }

  get value(): Value {
    return new Cons(new Cons(this.round, list(this.pool)), new Cons(list(this.cases), this.primes));
  }
}
