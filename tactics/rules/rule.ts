// The rules that theorems become, class by class.

import type { Lemma } from "../proof/proof.js";
import type { LoopStopper, RuleRecord } from "../records.js";
import type { App, Fn, Term, Var } from "../term.js";
import type { Rune } from "../theory.js";
import type { TypeSet } from "../types/type-set.js";

export interface Hypothesis {
  /** Without FORCE or CASE-SPLIT. */
  readonly term: Term;
  /** `term` without its NOT, and the truth value that it must have. */
  readonly atom: Term;
  readonly truth: boolean;
  readonly variables: readonly Var[];
  readonly forced?: "force" | "case-split";
  /** For `syntaxp` and `bind-free`: a test on the terms matched, which is true in the logic. */
  readonly syntactic?: { readonly test: Term; readonly binds: boolean };
  readonly backchainLimit?: number;
}

export interface Rule {
  readonly rune: Rune;
  readonly hypotheses: readonly Hypothesis[];
  readonly matchFreeOnce?: boolean;
  /** Its premises are `hasTruth(atom, truth)` for each hypothesis that is not syntactic. */
  readonly lemma: () => Lemma;
}

export interface Equivalence {
  readonly fn: Fn;
  /** EQUAL and IFF have none, as the prover knows them. */
  readonly laws?: EquivalenceLaws;
}

/** About `(fn x y)` ≠ NIL. */
export interface EquivalenceLaws {
  readonly boolean: () => Lemma;
  readonly reflexive: () => Lemma;
  readonly symmetric: () => Lemma;
  readonly transitive: () => Lemma;
}

/** Concludes `related(equivalence, left, right)`. */
export interface RewriteRule extends Rule {
  readonly kind: "rewrite";
  readonly equivalence: Equivalence;
  readonly left: App;
  readonly right: Term;
  readonly loopStopper: readonly LoopStopper[];
  /** Simple enough to apply before simplification. */
  readonly isAbbreviation: boolean;
  /** A meta rule only holds a place. This computes the rule for one term of a goal, if any. */
  readonly compute?: (term: App, goal: readonly Term[]) => RewriteRule | undefined;
}

export interface DefinitionRule extends Rule {
  readonly kind: "definition";
  readonly equivalence: Equivalence;
  readonly left: App;
  readonly right: Term;
  /** Empty if the function is not recursive. */
  readonly clique: readonly Fn[];
  readonly isAbbreviation: boolean;
  /** For each function of the clique, the positions of its measured arguments. */
  readonly controllers: ReadonlyMap<Fn, readonly number[]>;
}

/** Concludes `hasType(term, types)`, or with `same`, that or that the term equals one of those. */
export interface TypeRule extends Rule {
  readonly term: App;
  readonly types: TypeSet;
  readonly same: readonly Var[];
}

/** What a true or a false call of a predicate says about the type of its argument. */
export interface Recognizer {
  /** Primitive recognizers have none, and cannot be disabled. */
  readonly rune?: Rune;
  readonly fn: Fn;
  readonly whenTrue: TypeSet;
  readonly whenFalse: TypeSet;
  /** From `hasTruth((fn x), truth)`, concludes `hasType(x, whenTrue or whenFalse)`. */
  readonly lemma?: (truth: boolean) => Lemma;
}

export interface ForwardRule {
  readonly rune: Rune;
  readonly trigger: App;
  readonly hypotheses: readonly Hypothesis[];
  readonly matchFreeOnce?: boolean;
  /** Each lemma concludes `assertion(term)`. */
  readonly conclusions: readonly { readonly term: Term; readonly lemma: () => Lemma }[];
}

/** From `related(inner, from, to)`, concludes `related(outer, left, left[from := to])`. */
export interface Congruence {
  /** Those of the connectives have none. */
  readonly rune?: Rune;
  readonly inner: Equivalence;
  readonly outer: Equivalence;
  readonly left: App;
  readonly from: Var;
  readonly to: Var;
  /** The argument positions that lead to `from`. */
  readonly path: readonly number[];
  readonly lemma: () => Lemma;
}

/** From `related(finer, x, y)`, concludes `related(coarser, x, y)`. */
export interface Refinement {
  readonly finer: Equivalence;
  readonly coarser: Equivalence;
  readonly lemma: () => Lemma;
}

/** A rule whose class is interpreted by the procedure that uses it. */
export interface RawRule {
  readonly rune: Rune;
  readonly record: RuleRecord;
}

/** A theorem cannot be a rule of the class that its book asks for. */
export class RuleError extends Error {}
