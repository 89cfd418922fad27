// A candidate's scheme is sound because its function terminates: each substitution lowers an
// instance of that function's measure, by an instance of the theorem proved at its admission.

import { decreaseLemma, ordinalLemma } from "../admit/termination-facts.js";
import { assertion } from "../clause.js";
import type { Literal } from "../proof/formula.js";
import { assume, by, type Why } from "../proof/proof.js";
import { bind, substitute } from "../substitution.js";
import type { Term } from "../term.js";
import type { Candidate } from "./candidates.js";
import { isSubset } from "./combine.js";
import { restate, withoutNots } from "./connectives.js";
import { outcomeOf, type Case, type InductionHypothesis } from "./principle.js";

export interface Justification {
  readonly measure: Term;
  readonly isOrdinal: Why;
  /** One for each case of the candidate. */
  readonly cases: readonly Omit<Case, "prove">[];
}

/** Nothing if the recorded theorems do not cover every hypothesis. */
export function justify({ call, definition, cases }: Candidate): Justification | undefined {
  const { formals, recursion } = definition;
  if (recursion?.justification === undefined) return undefined;
  const { ordinal, isOrdinal, calls } = recursion.justification;
  const actuals = bind(formals, call.args);
  const measure = substitute(ordinal, actuals);
  const justified: Omit<Case, "prove">[] = [];
  for (const { branch, substitutions } of cases) {
    const outcomes = branch.tests.map(outcomeOf);
    const tests = branch.tests.map((test) => substitute(test, actuals));
    const hypotheses: InductionHypothesis[] = [];
    for (const [i, inner] of branch.calls.entries()) {
      const substitution = substitutions[i];
      const recorded = calls.find(
        (each) => each.call === inner && isSubset(each.tests.map(outcomeOf), outcomes),
      );
      const lowered = substitute(substitute(ordinal, bind(formals, inner.args)), actuals);
      if (recorded === undefined || lowered !== substitute(measure, substitution)) return undefined;
      const decreases: Why = () => {
        const lemma = decreaseLemma(recorded);
        const premises = lemma.premises.map((premise) => {
          const test = tests[outcomes.indexOf(withoutNots(premise))];
          return restate(assume(assertion(test)), substitute(premise, actuals) as Literal);
        });
        return by(lemma, premises, actuals);
      };
      hypotheses.push({ substitution, decreases });
    }
    justified.push({ tests, hypotheses });
  }
  return { measure, isOrdinal: () => by(ordinalLemma(isOrdinal), [], actuals), cases: justified };
}
