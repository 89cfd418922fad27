// The pot: the inequalities known at one place in a goal. Each is filed under its heaviest atom and
// has been cancelled against the opposite bounds of that atom, so a new one meets few others.

import type { Literal } from "../proof/formula.js";
import type { Term } from "../term.js";
import type { LiteralSet } from "./inequality.js";
import type { Polynomial } from "./polynomial.js";

/** The bounds of one atom, oldest first. */
export interface Column {
  readonly lower: readonly Polynomial[];
  readonly upper: readonly Polynomial[];
  /** How many times in a row a :linear rule led to a heavier atom on the way to this one. */
  readonly growth: number;
}

/** Immutable. */
export interface Pot {
  readonly columns: ReadonlyMap<Term, Column>;
  /** The literals of the goal that each premise came from. */
  readonly sources: ReadonlyMap<Literal, LiteralSet>;
  /** The non-linear inferences already made. */
  readonly inferences: ReadonlySet<string>;
  /** How many searches are waiting for the rewriter that was given this pot. */
  readonly nesting: number;
}

export const EMPTY_POT: Pot = {
  columns: new Map(),
  sources: new Map(),
  inferences: new Set(),
  nesting: 0,
};
