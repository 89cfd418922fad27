// What a user's tactic is made of. All of it is public, through `proofp/tactics`.

import { auto, cases, generalize, induct, preprocess, simplify } from "./basic.js";
import { assertion, denial } from "./clause.js";
import { andThen, orElse, repeat, skip } from "./combinators.js";
import { decide } from "./proof/ground.js";
import { assume, refute, type Proof } from "./proof/proof.js";
import type { Term } from "./term.js";
import { eliminateDestructors } from "./waterfall/destructors.js";
import { fertilize } from "./waterfall/fertilize.js";

/** One object, since a module that exported `then` would be taken for a promise. */
export const tactics = {
  then: andThen,
  orElse,
  repeat,
  skip,
  auto,
  preprocess,
  simplify,
  cases,
  induct,
  eliminateDestructors,
  fertilize,
  generalize,
} as const;

/** The rules with which a tactic justifies itself. */
export const proofs = {
  /** That a literal of the goal is false, which a proof of the goal may assume. */
  denied: (literal: Term): Proof => assume(denial(literal)),
  /** That a literal is true, from a proof of a subgoal that has it. */
  established: (literal: Term, subgoal: Proof): Proof => refute(assertion(literal), subgoal),
  /** A contradiction among the facts, by propositional logic and the laws of equality. */
  contradiction: (facts: readonly Proof[]): Proof => decide(undefined, { facts }),
} as const;

export { parse } from "./basic.js";
export { EQUAL, negation } from "./builtins.js";
export { showTerm } from "./show.js";
export { App, Const, Var, call } from "./term.js";
export type { Clause } from "./clause.js";
export type { Proof, Term };
export type { Goal, Outcome, Tactic } from "./waterfall/goal.js";
