// What is known of a failure before it is given a place in a file.

import type { Findings } from "../books/problem.js";

/** The way from a form to a part of it: at each list, the index of an element. */
export type Path = readonly number[];

export interface Explanation extends Findings {
  /** The part of the top-level form that is at fault. */
  readonly path?: Path;
  /** Whether the form is ill-formed, so that a misplaced parenthesis may be the cause. */
  readonly isMalformed?: boolean;
}
