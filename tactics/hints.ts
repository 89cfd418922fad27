// Hints, translated: what a user can tell the prover about a goal.

import type { Value } from "../kernel/values.js";
import type { Fact } from "./records.js";
import type { Substitution } from "./substitution.js";
import type { Fn, Term, Var } from "./term.js";
import type { Rune, Theory } from "./theory.js";
import type { History, Tactic } from "./waterfall/goal.js";

export interface Replacement {
  readonly fn: Fn;
  readonly formals: readonly Var[];
  /** May have free variables besides the formals. */
  readonly body: Term;
}

export type LemmaInstance =
  | { readonly kind: "fact"; readonly fact: Fact }
  /** The defining equation of a function, or the axiom of a chosen one. */
  | { readonly kind: "axiom-of"; readonly fn: Fn }
  | { readonly kind: "rune"; readonly rune: Rune }
  /** Not yet proved: it becomes a subgoal. */
  | { readonly kind: "theorem"; readonly term: Term }
  | { readonly kind: "termination-theorem"; readonly fn: Fn }
  | { readonly kind: "instance"; readonly of: LemmaInstance; readonly bindings: Substitution }
  | {
      readonly kind: "functional-instance";
      readonly of: LemmaInstance;
      readonly replacements: readonly Replacement[];
    };

export interface Expansion {
  readonly pattern: Term;
  /** The variables of `pattern` that match any term (`:free`). */
  readonly free: readonly Var[];
  /** The rule to expand by (`:with`). */
  readonly rune?: Rune;
}

export type Process =
  | "preprocess"
  | "simplify"
  | "eliminate-destructors"
  | "fertilize"
  | "generalize"
  | "eliminate-irrelevance";

export interface Hint {
  readonly inTheory?: Theory;
  readonly use?: readonly LemmaInstance[];
  readonly by?: LemmaInstance;
  readonly cases?: readonly Term[];
  /** The constant T asks for the prover's own choice of induction, at once. */
  readonly induct?: Term;
  readonly expand?: readonly Expansion[];
  readonly expandLambdas?: boolean;
  readonly doNot?: readonly Process[];
  readonly doNotInduct?: boolean;
  readonly handsOff?: readonly Fn[];
  readonly restrict?: ReadonlyMap<Rune, readonly Substitution[]>;
  readonly nonlinear?: boolean;
  readonly backchainLimit?: number | null;
  /** `:or`: the first of these under which the goal is proved. */
  readonly alternatives?: readonly Hint[];
  /** `:clause-processor`. It gives nothing if it leaves the goal as it is. */
  readonly clauseProcessor?: Tactic;
}

/** What a source of hints can see of a goal. */
export interface GoalView {
  /** As ACL2 prints it: `Goal'`, `Subgoal *1/2.1`, `[1]Goal`. */
  readonly name: string;
  /** The same, as ACL2's clause identifier: `((round . pool) cases . primes)`. */
  readonly id: Value;
  readonly clause: readonly Term[];
  readonly stableUnderSimplification: boolean;
  readonly nonlinear: boolean;
  readonly history: History | undefined;
}

/**
 * Sources are asked in order. The first to answer is dropped for the goal's descendants, or gives
 * way to its `replacement`.
 */
export interface HintSource {
  (
    goal: GoalView,
  ): { readonly hint: Hint; readonly replacement?: readonly HintSource[] } | undefined;
  /** The hint, if it is for one named goal. Where the names turn out otherwise, it may fit another. */
  readonly addressed?: Hint;
}

export interface ProofOptions {
  readonly hints?: readonly HintSource[];
  /** `:otf-flg`: go on with the subgoals instead of inducting on the claim as it was given. */
  readonly onwardThroughFog?: boolean;
  /** The time limit. */
  readonly seconds?: number;
}
