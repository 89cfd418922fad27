// Runs a proof for an event, so that a false claim is caught early and a failure can be explained.

import { Cons, type Value } from "../../kernel/values.js";
import { type Clause, clauseTerm } from "../../tactics/clause.js";
import { Interrupted } from "../../tactics/clock.js";
import { unobserved } from "../../tactics/observer.js";
import type { Var } from "../../tactics/term.js";
import { IS_TRACING } from "../../tactics/waterfall/attempt.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import type { SearchOptions, Tester } from "../../tactics/waterfall/prove.js";
import { Claim } from "../counterexamples/claim.js";
import { Search } from "../counterexamples/search.js";
import { proofOptions } from "../events/hints.js";
import { Unproved } from "../events/messages.js";
import type { Session } from "../events/session.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import type { Diagnosis } from "./explanation.js";
import type { HintSyntax } from "./hint-advice.js";
import type { Setting } from "./stuck.js";

/** The options of a proof that is tested on the way. */
export function testedOptions(session: Session, hints: Value, otf: Value): SearchOptions {
  if (hints instanceof Cons && typeof hints.car === "string") {
    const error = new BookError(
      `The hints must be a list of hints, but ${brief(hints)} is one hint.`,
      hints,
    );
    error.advice.push("Put another pair of parentheses around it.");
    throw error;
  }
  const { world, failures } = session;
  const options = proofOptions(session, hints, otf);
  // From what a book assumes on purpose, even a false claim may follow.
  if (world.assumptions.length > failures.length) return options;
  const testerFor = (clause: Clause): Tester => {
    const search = new Search(new Claim(world, clauseTerm(clause)));
    return (trials): Map<Var, Value> | undefined => {
      const values = search.counterexample(trials);
      return values && new Map(search.claim.variables.map((each, i) => [each, values[i]]));
    };
  };
  return { ...options, testerFor };
}

/** `subject` is what the proof is to show, as in "the guards of F". */
export function explaining<Result>(
  session: Session,
  subject: string,
  hints: HintSyntax,
  diagnose: (setting: Setting) => Diagnosis,
  work: () => Result,
): Result {
  try {
    return work();
  } catch (failure) {
    if (!(failure instanceof ProofFailure)) throw failure;
    const setting = { env: session.env, failure, hints, event: session.event };
    const error = new Unproved(subject, failure, () =>
      IS_TRACING ? {} : safely(() => diagnose(setting)),
    );
    // The world moves on before the failure is reported.
    if (session.options.keepGoing) error.diagnose();
    throw error;
  }
}

/** A failure is reported even if its diagnosis fails. */
export function safely(diagnose: () => Diagnosis): Diagnosis {
  try {
    return unobserved(diagnose);
  } catch (error) {
    if (error instanceof Interrupted || process.env.PROOFP_DEBUG) throw error;
    return {};
  }
}
