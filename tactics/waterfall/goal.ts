// Goals, and the tactics that reduce them.

import type { Clause, Reduction } from "../clause.js";
import type { Expansion, Hint, HintSource, Process } from "../hints.js";
import type { Substitution } from "../substitution.js";
import type { Fn, Term, Var } from "../term.js";
import type { Rune, Theory } from "../theory.js";
import type { World } from "../world.js";

/** What hints have set. A goal's descendants inherit it. */
export interface Settings {
  readonly theory: Theory;
  readonly expand: readonly Expansion[];
  readonly expandLambdas: boolean;
  readonly handsOff: readonly Fn[];
  readonly restrict: ReadonlyMap<Rune, readonly Substitution[]>;
  readonly doNot: readonly Process[];
  readonly doNotInduct: boolean;
  readonly nonlinear: boolean;
  readonly backchainLimit: number | null;
}

/** How a goal came about, latest step first, back to the theorem or to the last induction. */
export interface History {
  readonly process: Process | "hint" | "settle";
  /** The clause that the step reduced. */
  readonly clause: Clause;
  /** The variables that destructor elimination or generalization introduced. */
  readonly newVariables?: readonly Var[];
  readonly earlier: History | undefined;
}

export interface Goal {
  readonly world: World;
  readonly clause: Clause;
  readonly settings: Settings;
  readonly history: History | undefined;
  /** Whether the goal is a case of an induction, or descends from one. */
  readonly underInduction: boolean;
  /** The calls that suggested that induction, and their instances in its hypotheses. */
  readonly inductionConclusions: readonly Term[];
  readonly inductionHypotheses: readonly Term[];
  readonly hints: readonly HintSource[];
}

export interface Outcome extends Reduction {
  readonly newVariables?: readonly Var[];
}

/** Gives nothing where it does not apply. */
export type Tactic = (goal: Goal) => Outcome | undefined;

/** The cases of an induction, in ACL2's order: the first is tried first and numbered highest. */
export interface InductionOutcome extends Reduction {
  readonly conclusions: readonly Term[];
  readonly hypotheses: readonly Term[];
}

export function initialSettings(world: World): Settings {
  return {
    theory: world.theory,
    expand: [],
    expandLambdas: false,
    handsOff: [],
    restrict: new Map(),
    doNot: [],
    doNotInduct: false,
    nonlinear: world.switches.nonlinear,
    backchainLimit: world.switches.backchainLimits[1],
  };
}

export function withHint(settings: Settings, hint: Hint): Settings {
  return {
    theory: hint.inTheory ?? settings.theory,
    expand: hint.expand ?? settings.expand,
    expandLambdas: hint.expandLambdas ?? settings.expandLambdas,
    handsOff: hint.handsOff ?? settings.handsOff,
    restrict: hint.restrict ?? settings.restrict,
    doNot: hint.doNot ?? settings.doNot,
    doNotInduct: hint.doNotInduct ?? settings.doNotInduct,
    nonlinear: hint.nonlinear ?? settings.nonlinear,
    backchainLimit:
      hint.backchainLimit === undefined ? settings.backchainLimit : hint.backchainLimit,
  };
}

export function initialGoal(world: World, clause: Clause, hints: readonly HintSource[] = []): Goal {
  return {
    world,
    clause,
    settings: initialSettings(world),
    history: undefined,
    underInduction: false,
    inductionConclusions: [],
    inductionHypotheses: [],
    hints,
  };
}

/** A goal at which a proof got stuck. */
export interface Checkpoint {
  readonly name: string;
  readonly clause: Clause;
  readonly underInduction: boolean;
}

/** The prover found no proof. The message says why it stopped. */
export class ProofFailure extends Error {
  /** A value for each variable, as Lisp text, on which the claim has evaluated to NIL. */
  counterexample?: Readonly<Record<string, string>>;

  constructor(
    message: string,
    readonly checkpoints: readonly Checkpoint[] = [],
  ) {
    super(message);
  }
}

/** A metafunction or clause processor misbehaved, which needs mending whether the claim holds or not. */
export class ExtensionFailure extends ProofFailure {}
