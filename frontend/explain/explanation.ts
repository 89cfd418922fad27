// What is known of a failure before it is given a place in a file.

import { Cons, elements, type Value } from "../../kernel/values.js";
import type { Checkpoint } from "../../tactics/waterfall/goal.js";
import type { Findings } from "../books/problem.js";

/** The way from a form to a part of it: at each list, the index of an element. */
export type Path = readonly number[];

/** The least and the most arguments that a name takes, if it is known. */
export type Arities = (name: string) => readonly [number, number] | undefined;

/** Its message does not hold the advice yet. */
export interface Explanation extends Findings {
  /** The part of the top-level form that is at fault. */
  readonly path?: Path;
  /** Given if the form is ill-formed, so that a misplaced parenthesis may be the cause. */
  readonly arities?: Arities;
  /** A name that is not defined here, though the file may define it elsewhere. */
  readonly undefinedName?: string;
  /** Whether to do without the advice that takes a search of the whole book. */
  readonly isBrief?: boolean;
  /** The proof is stuck on more than linear arithmetic, and no remedy was seen to work. */
  readonly isNonlinear?: boolean;
}

/** A book's later errors are brief, or else their cost would grow with the square of its length. */
export const MOST_RESEARCHED = 100;

/** What testing and further attempts have shown about a failed proof. */
export interface Diagnosis extends Pick<
  Explanation,
  "counterexample" | "evidence" | "advice" | "isNonlinear"
> {
  /** Why there is no proof, if that says more than why the search stopped. */
  readonly reason?: string;
  /** The checkpoints, where the search stopped before it could name any. */
  readonly stuck?: readonly Checkpoint[];
  /** Finds the part at fault in the event's form. */
  readonly locate?: (form: Value) => Path | undefined;
}

/** One piece of advice. */
export interface Tip extends Pick<Diagnosis, "locate"> {
  readonly text: string;
  /** Whether the proof was seen to go through with it. */
  readonly works: boolean;
}

/** The way to the first part of the form that passes the test, outer parts first. */
export function pathTo(
  form: Value,
  test: (part: Value) => boolean,
  seen = new Set<Value>(),
): Path | undefined {
  if (test(form)) return [];
  if (!(form instanceof Cons) || seen.has(form)) return undefined;
  seen.add(form);
  for (const [index, part] of elements(form).entries()) {
    const path = pathTo(part, test, seen);
    if (path !== undefined) return [index, ...path];
  }
  return undefined;
}

export function partAt(form: Value, path: Path): Value {
  return path.reduce((part, index) => elements(part)[index], form);
}
