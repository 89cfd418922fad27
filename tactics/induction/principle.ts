// The kernel's induction rule, with its premises put in terms of tests and natural deduction.

import { ORDINALP, ORDINAL_LESS, conjoin } from "../builtins.js";
import { assertion } from "../clause.js";
import { asLiteral, constantTruth } from "../proof/connectives.js";
import {
  disjunction,
  eq,
  hasTruth,
  isTrue,
  negate,
  pnot,
  sides,
  type Literal,
} from "../proof/formula.js";
import {
  Lemma,
  ProofError,
  absurd,
  asRefutation,
  assume,
  cases,
  haveAll,
  theorem,
  type Proof,
  type Why,
} from "../proof/proof.js";
import { substitute, type Substitution } from "../substitution.js";
import { Const, FALSE, TRUE, call, type Term } from "../term.js";
import { conjunct, conjunction, restate, withoutNots } from "./connectives.js";

export interface InductionHypothesis {
  readonly substitution: Substitution;
  /** `(o< measure/substitution measure)` = T. It may assume the assertions of its case's tests. */
  readonly decreases: Why;
}

export interface Case {
  readonly tests: readonly Term[];
  /** None for a base case. */
  readonly hypotheses: readonly InductionHypothesis[];
  /**
   * conjecture ≠ NIL, or a contradiction. It may assume conjecture = NIL, the assertion of each
   * test, and conjecture/substitution ≠ NIL for each hypothesis.
   */
  readonly prove: Why;
}

export interface Induction {
  readonly conjecture: Term;
  readonly measure: Term;
  /** `(o-p measure)` = T, with no assumptions. */
  readonly isOrdinal: Why;
  readonly cases: readonly Case[];
  /** Like a base case's `prove`, where some test of every case fails. `known` says how. */
  readonly otherwise?: (known: readonly Literal[]) => Proof;
}

/** The theorem conjecture ≠ NIL. */
export function byInduction(induction: Induction): Lemma {
  const { conjecture, measure } = induction;
  const formula = isTrue(conjecture);
  const steps = induction.cases.filter(({ hypotheses }) => hypotheses.length > 0);
  const base = theorem(
    disjunction([formula, ...steps.map(guardOf)]),
    cover(induction, pending(induction), []),
  );
  const stepPremises = steps.map((step) => {
    const instances = step.hypotheses.map(({ substitution }) =>
      pnot(isTrue(substitute(conjecture, substitution))),
    );
    const premise = disjunction([formula, pnot(guardOf(step)), ...instances]);
    return theorem(premise, underGuard(step, step.prove()));
  });
  const ordinal = theorem(eq(call(ORDINALP, measure), TRUE), induction.isOrdinal());
  const descents = steps.flatMap((step) =>
    step.hypotheses.map(({ substitution, decreases }) => {
      const smaller = eq(call(ORDINAL_LESS, substitute(measure, substitution), measure), TRUE);
      return theorem(disjunction([pnot(guardOf(step)), smaller]), underGuard(step, decreases()));
    }),
  );
  return new Lemma(formula, {
    rule: "induction",
    measure,
    cases: steps.map((step) => ({
      test: guardOf(step),
      substitutions: step.hypotheses.map(({ substitution }) => substitution),
    })),
    premises: [base, ...stepPremises, ordinal, ...descents],
  });
}

function guardOf({ tests }: Case): Literal {
  return isTrue(conjoin(tests));
}

/** Trades the assumptions about a case's tests for their conjunction. */
function underGuard(step: Case, proof: Proof): Proof {
  const guard = assume(guardOf(step));
  const facts = step.tests.map((test, i): [Literal, Why] => [
    assertion(test),
    () => asLiteral(conjunct(guard, step.tests.length, i)),
  ]);
  return haveAll(new Map(facts), proof);
}

/** A case that may yet apply, with what its tests must come to. */
interface Pending {
  readonly open: Case;
  readonly outcomes: ReadonlySet<Literal>;
}

function pending(induction: Induction): Pending[] {
  return induction.cases.map((open) => ({ open, outcomes: new Set(open.tests.map(outcomeOf)) }));
}

/** Splits on tests until a base case applies, or a step does and so contradicts its false guard. */
function cover(induction: Induction, left: readonly Pending[], known: readonly Literal[]): Proof {
  if (left.length === 0) {
    if (induction.otherwise === undefined) throw new ProofError("an induction misses a case");
    return asRefutation(induction.otherwise(known));
  }
  const [{ open, outcomes }] = left;
  const undecided = [...outcomes].find((outcome) => !known.includes(outcome));
  if (undecided !== undefined) {
    const given =
      (outcome: Literal): Why =>
      () => {
        const opposite = negate(outcome);
        const [subject] = sides(outcome);
        if (subject instanceof Const && hasTruth(subject, subject !== FALSE) === opposite) {
          return absurd(constantTruth(subject), assume(outcome));
        }
        const possible = left.filter((each) => !each.outcomes.has(opposite));
        return cover(induction, possible, [...known, outcome]);
      };
    return cases(undecided, given(undecided), given(negate(undecided)));
  }
  const holds = (test: Term, wanted: Literal): Proof => restate(assume(outcomeOf(test)), wanted);
  if (open.hypotheses.length > 0) {
    const guard = conjunction(open.tests.map((test) => holds(test, isTrue(test))));
    return absurd(guard, assume(negate(guardOf(open))));
  }
  const facts = open.tests.map((test): [Literal, Why] => [
    assertion(test),
    () => holds(test, assertion(test)),
  ]);
  return haveAll(new Map(facts), asRefutation(open.prove()));
}

/** What a test says, in a form that is the same however many NOTs it was written with. */
export function outcomeOf(test: Term): Literal {
  return withoutNots(isTrue(test));
}
