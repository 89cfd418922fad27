// Decides into how many cases to split a problem. A split makes more nodes in all but fewer at once,
// so it is only as fine as memory needs. Only samples are run: the kernel does the one full run.

import { Cons, NIL, T, type Value } from "../../kernel/values.js";
import { FALSE } from "../../tactics/term.js";
import { type Prefix, Problem } from "./problem.js";

/** All in nodes. A problem this small is simply run, so that a false claim fails at once. */
const SMALL = 2 ** 18;
/** Samples grow until they are this large. */
const SAMPLE = 2 ** 15;
export const LARGEST = 2 ** 23;
const MOST_IN_ALL = 2 ** 30;

const MOST_SPLITS = 14;

/**
 * The size of a case, given the factor by which fixing a variable shrinks one. Near 2 a split costs
 * nothing and keeps a case in the processor's cache. Near 1 the cases only repeat each other.
 */
function roomFor(growth: number): number {
  return growth > 1.55 ? 2 ** 16 : growth > 1.3 ? 2 ** 19 : LARGEST / 2;
}

export interface Plan {
  /** How many variables each case fixes. */
  readonly splits: number;
  /** Whether a trial has run every case. */
  readonly tried: boolean;
}

/** A case that meets the hypothesis, with alternating bits where it leaves a choice. */
function samplePrefix(allowed: Value, length: number): Prefix {
  const prefix: boolean[] = [];
  for (let x = allowed; prefix.length < length;) {
    const [high, low] = x instanceof Cons ? [x.car, x.cdr] : [x, x];
    prefix.push(low === NIL || (high !== NIL && prefix.length % 2 === 0));
    x = prefix.at(-1) ? high : low;
  }
  return prefix;
}

/** Throws a ProofFailure if a trial finds the claim false or too hard. */
export function planCases(problem: Problem): Plan {
  const whole = problem.run([], SMALL);
  if (whole.result === NIL) return { splits: 0, tried: true };
  if (whole.result !== undefined) throw problem.failureOf(whole, []);

  const { library, claim, bindings, variables, order } = problem;
  const everything = new Problem(library, { ...claim, concl: FALSE }, bindings, variables);
  const allowed = everything.run([], SMALL).result ?? T;
  const sizeAt = (splits: number): number => {
    const prefix = samplePrefix(allowed, splits);
    const run = problem.run(prefix, Math.min(LARGEST, MOST_IN_ALL / 2 ** (splits / 2 + 1)));
    if (run.result !== NIL) throw problem.failureOf(run, prefix);
    return run.nodes;
  };

  let splits = Math.min(MOST_SPLITS, order.length);
  let [size, growth] = [sizeAt(splits), 0];
  while (splits >= 2 && (growth === 0 || size < SAMPLE)) {
    const larger = sizeAt((splits -= 2));
    [size, growth] = [larger, Math.max(1, Math.sqrt(larger / size))];
  }
  const room = roomFor(growth);
  for (; splits > 0 && size * growth <= room; splits--) size *= growth;
  if (size * 2 ** splits > MOST_IN_ALL) throw problem.failureOf(whole, []);
  return { splits, tried: false };
}
