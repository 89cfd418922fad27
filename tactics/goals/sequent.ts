// The goal manager's goals: hypotheses and a conclusion. To prove one is to derive a contradiction
// that assumes only that each hypothesis is true and that the conclusion is false.

import { IMPLIES, conjoin, implication, negation } from "../builtins.js";
import { denial, type Clause } from "../clause.js";
import { conjunction, restate } from "../induction/connectives.js";
import { constantTruth, forcedBranch, fromLiteral } from "../proof/connectives.js";
import { hasTruth, isFalse, isTrue, type Literal } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { ProofError, absurd, assume, by, haveAll, once, refute } from "../proof/proof.js";
import type { Proof, Why } from "../proof/proof.js";
import { Const, FALSE, IF, TRUE, call, isCall, type Term } from "../term.js";

/** A command does not apply. The message says why, as a sentence without its full stop. */
export class Inapplicable extends Error {}

export class Sequent {
  /** Set once every goal is closed. Until then, steps only hold on to the sequent. */
  why: Why | undefined = undefined;

  constructor(
    readonly hypotheses: readonly Term[],
    readonly conclusion: Term,
  ) {}

  get term(): Term {
    return implication(this.hypotheses, this.conclusion);
  }

  /** Its hypotheses, as the steps that reduce it may use them. */
  get known(): Known[] {
    return this.hypotheses.map(assumed);
  }

  prove(): Proof {
    if (this.why === undefined) throw new ProofError("a goal was left open");
    return this.why();
  }
}

/** `why` proves term ≠ NIL. */
export interface Known {
  readonly term: Term;
  readonly why: Why;
}

/** What a command makes of a goal. `why` may call on the proofs of `next` and `added`. */
export interface Step {
  /** The goal as it goes on under its own name. Absent if it is closed, or gives way to others. */
  readonly next?: Sequent;
  readonly added?: readonly Sequent[];
  readonly why: Why;
}

export function assumed(term: Term): Known {
  return { term, why: () => assume(isTrue(term)) };
}

export function deniedConclusion({ conclusion }: Sequent): Why {
  return () => assume(isFalse(conclusion));
}

/** From `hasTruth(term, truth)`, the opposite for `negation(term)`. */
export function opposite(term: Term, truth: boolean, why: Why): Why {
  const negated = negation(term);
  const wanted = hasTruth(negated, !truth);
  if (!(term instanceof Const)) return () => restate(why(), wanted);
  if ((term !== FALSE) === truth) return () => constantTruth(negated as Const);
  return () => refute(wanted, absurd(why(), constantTruth(term)));
}

/** `why` proves `hasTruth(term, truth)`. */
export function knownAs(term: Term, truth: boolean, why: Why): Known {
  return truth ? { term, why } : { term: negation(term), why: opposite(term, false, why) };
}

export function flatten({ term, why }: Known): Known[] {
  if (term === TRUE) return [];
  const parts = isCall(term, IF) && term.args.includes(FALSE, 1) && forcedBranch(term, true);
  if (!parts) return [{ term, why }];
  const whole = once(why);
  return parts.flatMap(({ atom, truth, from }) =>
    flatten(knownAs(atom, truth, () => from(whole()))),
  );
}

function factsOf(known: readonly Known[]): Map<Literal, Why> {
  return new Map(known.map(({ term, why }) => [isTrue(term), why]));
}

/** A new goal, and the contradiction that its proof yields where all that it assumes is given. */
export function becoming(
  known: readonly Known[],
  conclusion: Term,
  denied: Why,
): { readonly next: Sequent; readonly why: Why } {
  const next = new Sequent(
    known.map(({ term }) => term),
    conclusion,
  );
  const why = (): Proof => haveAll(factsOf(known).set(isFalse(conclusion), denied), next.prove());
  return { next, why };
}

/** A term to be taken as true, and the goal that owes its proof. */
export function owed(known: readonly Known[], term: Term): Known & { readonly goal: Sequent } {
  const { next, why } = becoming(known, term, () => assume(isFalse(term)));
  return { goal: next, term, why: once(() => refute(isTrue(term), why())) };
}

const IMPLICATION_FAILS = lemma("implication-fails", ["x", "(= y nil)"], "(= (implies x y) nil)");

/** That the hypotheses imply the goal's conclusion, with the proof that this is false. */
export function failedImplication(
  known: readonly Known[],
  goal: Sequent,
): { readonly term: Term; readonly denied: Why } {
  if (known.length === 0) return { term: goal.conclusion, denied: deniedConclusion(goal) };
  return {
    term: call(IMPLIES, conjoin(known.map(({ term }) => term)), goal.conclusion),
    denied: () =>
      by(IMPLICATION_FAILS(), [
        conjunction(known.map(({ why }) => why())),
        deniedConclusion(goal)(),
      ]),
  };
}

/** The goal for a clause. `why` proves the clause. */
export function fromClause(clause: Clause): { readonly next: Sequent; readonly why: Why } {
  const denied = (literal: Term): Why => {
    return () => fromLiteral(literal, assume(denial(literal)));
  };
  const known = clause.slice(0, -1).map((literal) => knownAs(literal, false, denied(literal)));
  const last = clause.at(-1);
  return becoming(known, last ?? FALSE, last ? denied(last) : () => constantTruth(FALSE));
}
