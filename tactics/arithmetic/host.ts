// What linear arithmetic needs from the rewriter, and what it offers in return.

import type { Proof, Why } from "../proof/proof.js";
import type { Hypothesis } from "../rules/rule.js";
import type { Substitution } from "../substitution.js";
import type { Term } from "../term.js";
import type { Rune, Theory } from "../theory.js";
import type { Typed } from "../types/typed.js";
import type { World } from "../world.js";
import type { Pot } from "./pot.js";

/** The rewriter at one place in a goal, with what is assumed there. */
export interface Host {
  readonly world: World;
  readonly theory: Theory;
  readonly nonlinear: boolean;
  /** The literal being rewritten, by position: what came from it must not be used against it. */
  readonly currentLiteral: number | undefined;
  /** Literals that were rewritten away, perhaps because of this one. They are ignored too. */
  readonly droppedLiterals?: readonly number[];
  typeOf(term: Term): Typed;
  /** Extends the bindings so that the hypotheses hold. `premises` suit the rule's lemma. */
  relieve(
    rule: { rune: Rune; hypotheses: readonly Hypothesis[]; matchFreeOnce?: boolean },
    bindings: Substitution,
    pot: Pot,
  ): { readonly bindings: Substitution; readonly premises: () => Proof[] } | undefined;
  /** Rewrites term/bindings. `why`, absent if nothing changed, proves `eq(term/bindings, result)`. */
  rewrite(term: Term, bindings: Substitution, pot: Pot): { term: Term; why: Why | undefined };
  /**
   * Assumes a term that is not known, by splitting the goal on it later. The thunk proves
   * `assertion(term)`. Undefined where no split is possible.
   */
  split(term: Term): Why | undefined;
}

/** A term with a known truth value. Those that are not about numbers are ignored. */
export interface Premise {
  readonly atom: Term;
  readonly truth: boolean;
  /** Proves `hasTruth(atom, truth)`. */
  readonly why: Why;
  /** The positions of the goal's literals that it came from. */
  readonly literals: readonly number[];
}

export type Extension = { readonly pot: Pot } | { readonly contradiction: Why };

/** An equation that opposite bounds gave. `why` proves `eq(left, right)`. */
export interface DerivedEquation {
  readonly left: Term;
  readonly right: Term;
  readonly why: Why;
}
