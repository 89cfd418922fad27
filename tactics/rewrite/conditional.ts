// Rewrites an IF: the test, and then each branch assuming that it is taken.

import { IMPLIES } from "../builtins.js";
import { chooseBranch, constantTruth } from "../proof/connectives.js";
import { eq, hasTruth } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { kernelDefinition } from "../proof/library.js";
import { assume, by, type Lemma, type Why } from "../proof/proof.js";
import { instanceOf, type Substitution } from "../substitution.js";
import { Const, FALSE, IF, TRUE, call, isCall, type App, type Term } from "../term.js";
import { Types } from "../types/type-set.js";
import { SAME_TRUTH } from "../world.js";
import { liftBranches, rebuild } from "./congruence.js";
import { ONLY_TRUTH, allows, related, type Allowed } from "./equivalence.js";
import type { Objective, Place } from "./place.js";
import type { Rewriter } from "./rewriter.js";
import { byType, toTrue } from "./solidify.js";
import { after, afterEqual, equalStep, same, step, stepsOf, truthBefore } from "./trace.js";
import type { Rewrite, Trace } from "./trace.js";

export const SAME_BRANCHES = lemma("same-branches", [], "(= (if x y y) y)");
const SWAP = lemma("swap-branches", [], "(= (if (if x nil t) y z) (if x z y))");
const AND_ITSELF = lemma("and-itself", [], "(= (if x x nil) x)");
const BOOLEAN_TEST = lemma(
  "boolean-test",
  ["(if (equal x t) t (equal x nil))"],
  "(= (if x t nil) x)",
);

function objectiveForTest(objective: Objective, yes: Term, no: Term): Objective {
  if (objective === undefined) return undefined;
  const unwanted = objective ? FALSE : TRUE;
  return yes === unwanted ? false : no === unwanted ? true : undefined;
}

export function rewriteConditional(
  rewriter: Rewriter,
  term: App,
  bindings: Substitution,
  place: Place,
  objective: Objective,
  allowed: Allowed,
): Rewrite {
  const { world } = rewriter;
  const [givenTest, givenYes, givenNo] = term.args;
  const original = (): App => instanceOf(term, bindings);
  if (givenYes === givenNo) {
    const only = rewriter.rewrite(givenYes, bindings, place, objective, allowed);
    return afterEqual(() => by(SAME_BRANCHES(), [], eq(original(), original().args[1])), only);
  }
  const wanted = objectiveForTest(objective, givenYes, givenNo);
  const rewritten = rewriter.rewrite(givenTest, bindings, place, wanted, ONLY_TRUTH);
  const isSwapped = isNegation(rewritten.term);
  const test = isSwapped ? (rewritten.term as App).args[0] : rewritten.term;

  /** `why` proves `hasTruth(test, truth)`, and `given` the same of the test as it was written. */
  const given = (truth: boolean, why: Why): Why => {
    const lift: Why = isSwapped ? () => by(NEGATED[Number(truth)](), [why()]) : why;
    return () => truthBefore(world, rewritten.trace, lift);
  };
  const branch = (truth: boolean, why: Why, where: Place): Rewrite => {
    const isThen = truth !== isSwapped;
    if (isThen && givenTest === givenYes && allows(world, allowed, SAME_TRUTH))
      return toTrue(given(truth, why));
    return rewriter.rewrite(isThen ? givenYes : givenNo, bindings, where, objective, allowed);
  };

  const split =
    test instanceof Const
      ? { truth: test !== FALSE, why: () => constantTruth(test) }
      : rewriter.types.split(test, place.alist);
  if (split.truth !== undefined) {
    const taken = branch(split.truth, split.why, place);
    return afterEqual(() => chooseBranch(original(), given(split.truth, split.why)()), taken);
  }
  const yes = branch(true, () => assume(hasTruth(test, true)), place.assuming(split.yes));
  const no = branch(false, () => assume(hasTruth(test, false)), place.assuming(split.no));
  const trace: Trace = (chain) => {
    const [, left, right] = original().args;
    rebuild(rewriter, IF, original, [rewritten, same(left), same(right)], allowed).trace?.(chain);
    const start = isSwapped ? call(IF, test, right, left) : call(IF, test, left, right);
    if (isSwapped) chain.addEqual(by(SWAP(), [], eq(call(IF, rewritten.term, left, right), start)));
    liftBranches(chain, start, stepsOf(world, yes.trace), stepsOf(world, no.trace));
  };
  const isChanged = isSwapped || (rewritten.trace ?? yes.trace ?? no.trace) !== undefined;
  const tidied = tidy(rewriter, call(IF, test, yes.term, no.term), place, allowed);
  const result = after(tidied.trace, rewriter.withRules(tidied.term, place, objective, allowed));
  return after(isChanged ? trace : undefined, result);
}

const NEGATED = [
  lemma("negated-false", ["(= x nil)"], "(if x nil t)"),
  lemma("negated-true", ["x"], "(= (if x nil t) nil)"),
];

function isNegation(term: Term): boolean {
  return isCall(term, IF) && term.args[1] === FALSE && term.args[2] === TRUE;
}

function tidy(rewriter: Rewriter, term: App, place: Place, allowed: Allowed): Rewrite {
  const [test, yes, no] = term.args;
  const byLemma = (result: Term, rule: () => Lemma): Rewrite =>
    equalStep(result, () => by(rule(), [], eq(term, result)));
  if (yes === no) return byLemma(yes, SAME_BRANCHES);
  if (no === FALSE && yes === test) return byLemma(test, AND_ITSELF);
  if (no === FALSE && yes === TRUE) {
    const typed = rewriter.types.typeOf(test, place.alist);
    if (typed.within(Types.Boolean)) {
      return equalStep(test, () => by(BOOLEAN_TEST(), [typed.prove(Types.Boolean)]));
    }
  }
  const assumed = place.alist.lookUp(term);
  return (assumed && byType(assumed, allowed === ONLY_TRUTH)) ?? same(term);
}

const IMPLICATIONS = {
  fromFalse: lemma("implies-from-false", [], "(= (implies nil y) t)"),
  toTrue: lemma("implies-to-true", [], "(= (implies x t) t)"),
  itself: lemma("implies-itself", [], "(= (implies x x) t)"),
  absurd: lemma("implies-absurd", [], "(= (implies t nil) nil)"),
  toFalse: lemma("implies-to-false", [], "(= (implies x nil) (if x nil t))"),
  fromTrue: lemma("implies-from-true", [], "(= (not (implies t y)) (not y))"),
};

/** For an IMPLIES whose parts have been rewritten, neither assuming the other. */
export function openImplication(term: App, allowed: Allowed): Rewrite {
  const [hypothesis, conclusion] = term.args;
  const to = (result: Term, rule: () => Lemma): Rewrite =>
    equalStep(result, () => by(rule(), [], eq(term, result)));
  if (hypothesis === FALSE) return to(TRUE, IMPLICATIONS.fromFalse);
  if (conclusion === TRUE) return to(TRUE, IMPLICATIONS.toTrue);
  if (hypothesis === conclusion) return to(TRUE, IMPLICATIONS.itself);
  if (conclusion === FALSE) {
    if (hypothesis === TRUE) return to(FALSE, IMPLICATIONS.absurd);
    return to(call(IF, hypothesis, FALSE, TRUE), IMPLICATIONS.toFalse);
  }
  if (hypothesis === TRUE && allowed === ONLY_TRUTH) {
    return step(conclusion, SAME_TRUTH, () =>
      by(IMPLICATIONS.fromTrue(), [], related(SAME_TRUTH, term, conclusion)),
    );
  }
  return to(call(IF, hypothesis, call(IF, conclusion, TRUE, FALSE), TRUE), () =>
    kernelDefinition(IMPLIES),
  );
}
