// What admitted events add to a world. Records are plain data (terms, functions, values, numbers,
// strings, arrays and object literals), so that they can be stored and added again without proofs.

import type { Sym } from "../kernel/values.js";
import type { Fn, Term, Var } from "./term.js";

/** A theorem `term ≠ NIL` that the kernel knows by name. */
export interface Fact {
  readonly kernelName: Sym;
  readonly term: Term;
}

export type RuneClass =
  | "REWRITE"
  | "DEFINITION"
  | "EXECUTABLE-COUNTERPART"
  | "TYPE-PRESCRIPTION"
  | "INDUCTION"
  | "LINEAR"
  | "FORWARD-CHAINING"
  | "COMPOUND-RECOGNIZER"
  | "ELIM"
  | "GENERALIZE"
  | "EQUIVALENCE"
  | "CONGRUENCE"
  | "REFINEMENT"
  | "WELL-FOUNDED-RELATION"
  | "BUILT-IN-CLAUSE"
  | "TYPE-SET-INVERTER"
  | "TAU-SYSTEM"
  | "META"
  | "CLAUSE-PROCESSOR";

/** `(:CLASS name)`, or `(:CLASS name . index)` where a theorem has several rules of one class. */
export interface RuneName {
  readonly class: RuneClass;
  readonly name: Sym;
  readonly index?: number;
}

/** One entry of `:rule-classes`, translated. */
export interface RuleRecord {
  readonly kind: "rule";
  readonly rune: RuneName;
  /** The theorem, or the entry's `:corollary` proved as a theorem of its own. */
  readonly fact: Fact;
  readonly triggerTerms?: readonly Term[];
  readonly triggerFns?: readonly Fn[];
  readonly typedTerm?: Term;
  readonly loopStopper?: readonly LoopStopper[];
  /** One limit for all hypotheses, or one each. Null is no limit. */
  readonly backchainLimit?: number | readonly (number | null)[];
  readonly matchFreeOnce?: boolean;
  readonly clique?: readonly Fn[];
  readonly controllers?: readonly { readonly fn: Fn; readonly flags: readonly boolean[] }[];
  readonly installBody?: boolean;
  readonly pattern?: Term;
  readonly condition?: Term;
  readonly scheme?: Term;
}

export interface LoopStopper {
  readonly earlier: Var;
  readonly later: Var;
  /** The functions whose invisible functions the comparison looks through. */
  readonly fns: readonly Fn[];
}

/** A call of a function of the clique, with the IF tests that rule it, outermost first. */
export interface RecursiveCall {
  readonly tests: readonly Term[];
  readonly call: Term;
  /** `implication(tests, (o< callee's-ordinal/actuals ordinal))` */
  readonly decreases: Fact;
}

/** `:ruler-extenders`: the calls inside whose arguments the tests of IFs go on ruling. */
export type Rulers = "all" | { readonly fns: readonly Fn[]; readonly lambdas: boolean };

export interface Recursion {
  readonly clique: readonly Fn[];
  readonly rulers: Rulers;
  /** The measure as the user gave it or the prover guessed it. */
  readonly measure: Term;
  /** Absent where the recursion justifies no induction. */
  readonly justification?: {
    /** The measure, mapped into the ordinals if its relation is not `o<`. */
    readonly ordinal: Term;
    readonly isOrdinal: Fact;
    readonly calls: readonly RecursiveCall[];
  };
}

/** The value is in one of `types`, a type set, or is one of the arguments `formals`. */
export interface InferredType {
  readonly types: number;
  readonly formals: readonly Var[];
  /** The same, as a theorem about `(fn . formals)`. */
  readonly fact: Fact;
}

export interface Definition {
  readonly fn: Fn;
  readonly formals: readonly Var[];
  /** The body as the kernel has it. */
  readonly body: Term;
  /**
   * Where the equation is a constraint and no kernel definition, the theorem
   * `(equal (fn . formals) body)`. Such a function cannot be evaluated.
   */
  readonly constraint?: Fact;
  /** Where the body to open is another, that body and the theorem `(fn . formals)` = it. */
  readonly normalized?: { readonly body: Term; readonly kernelName: Sym };
  /** Set by `:normalize nil`. */
  readonly keepsBody?: boolean;
  readonly recursion?: Recursion;
  readonly type?: InferredType;
}

export interface DefinitionRecord {
  readonly kind: "definition";
  readonly clique: readonly Definition[];
}

/** Functions that have axioms and no definition: constrained, chosen or primitive. */
export interface ConstraintRecord {
  readonly kind: "constraint";
  readonly origin: "constrain" | "choose" | "primitive";
  readonly fns: readonly { readonly fn: Fn; readonly formals: readonly Var[] }[];
  /** The event's axioms in the kernel's order, each as the `term` of `term ≠ NIL`. */
  readonly axioms: readonly Term[];
  /** What a chosen function chooses. */
  readonly choice?: { readonly bound: Var; readonly body: Term };
}

/** Functional instantiation owes every assumption, so the world must know them all. */
export interface AssumptionRecord {
  readonly kind: "assumption";
  readonly fact: Fact;
}

export type LogicRecord = RuleRecord | DefinitionRecord | ConstraintRecord | AssumptionRecord;
