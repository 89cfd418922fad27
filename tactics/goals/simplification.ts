// Simplifies the current subterm: lifts its IFs to the top, and rewrites it.

import { HIDE } from "../builtins.js";
import { NO_BINDINGS } from "../match.js";
import { chooseBranch, constantTruth } from "../proof/connectives.js";
import { symm } from "../proof/equality.js";
import { eq, hasTruth } from "../proof/formula.js";
import { assume, by, refute, type Proof } from "../proof/proof.js";
import { SAME_BRANCHES } from "../rewrite/conditional.js";
import { liftBranches, rebuild, type Logic } from "../rewrite/congruence.js";
import { ONLY_EQUAL } from "../rewrite/equivalence.js";
import { after, afterEqual, equalStep, same, stepsOf, type Rewrite } from "../rewrite/trace.js";
import { App, Const, FALSE, IF, TRUE, call, type Term } from "../term.js";
import type { Focus } from "./focus.js";
import { Inapplicable, type Step } from "./sequent.js";
import { Surroundings, type Means } from "./surroundings.js";

export interface Simplification {
  readonly normalizes: boolean;
  readonly rewrites: boolean;
  readonly isLinear: boolean;
  /** At most this many times, while the term still changes. */
  readonly rounds: number;
}

const showsIf = (term: Term): term is App => term instanceof App && term.hasIf && term.op !== HIDE;

/** The leftmost test that has no IF of its own. */
function firstTest(term: Term): Term | undefined {
  if (!showsIf(term)) return undefined;
  if (term.op === IF) return firstTest(term.args[0]) ?? term.args[0];
  for (const arg of term.args) {
    const test = firstTest(arg);
    if (test !== undefined) return test;
  }
  return undefined;
}

/** Takes the branch of each IF whose test is settled. */
function prune(logic: Logic, term: Term, settled: ReadonlyMap<Term, boolean>): Rewrite {
  if (!showsIf(term)) return same(term);
  const args = term.args.map((arg, i) =>
    term.op === IF && i > 0 ? same(arg) : prune(logic, arg, settled),
  );
  const built = rebuild(logic, term.op, () => term, args, ONLY_EQUAL);
  const test = args[0].term;
  const truth = test instanceof Const ? test !== FALSE : settled.get(test);
  if (term.op !== IF || truth === undefined) return built;
  const why = (): Proof =>
    chooseBranch(
      built.term as App,
      test instanceof Const ? constantTruth(test) : assume(hasTruth(test, truth)),
    );
  return after(built.trace, afterEqual(why, prune(logic, term.args[truth ? 1 : 2], settled)));
}

/** No IF is left in a test, or in the argument of another function. */
function normalize(means: Means, given: Term, settled: ReadonlyMap<Term, boolean>): Rewrite {
  means.budget.spend();
  const { world } = means;
  const pruned = prune({ world, theory: means.settings.theory }, given, settled);
  const { term } = pruned;
  const test = firstTest(term);
  if (test === undefined) return pruned;
  const [yes, no] = [true, false].map((truth) =>
    normalize(means, term, new Map(settled).set(test, truth)),
  );
  const split = call(IF, test, yes.term, no.term);
  if (split === term) return pruned;
  return after(pruned.trace, {
    term: split,
    trace: (chain) => {
      const doubled = call(IF, test, term, term);
      chain.addEqual(symm(by(SAME_BRANCHES(), [], eq(doubled, term))));
      liftBranches(chain, doubled, stepsOf(world, yes.trace), stepsOf(world, no.trace));
    },
  });
}

export function simplifySubterm(means: Means, focus: Focus, how: Simplification): Step {
  const { goal, governors, term, allowed } = focus;
  const around = new Surroundings(means, focus.known, goal.conclusion, how.isLinear);
  const { contradiction, rewriter, place } = around;
  if (contradiction !== undefined) {
    const { contradiction: outright } =
      governors.length === 0
        ? around
        : new Surroundings(means, goal.known, goal.conclusion, how.isLinear);
    if (outright !== undefined) return { why: outright };
    // The term stands in a branch that is never taken.
    if (term !== TRUE)
      return focus.replace(equalStep(TRUE, () => refute(eq(term, TRUE), contradiction())));
  }
  const objective = term === goal.conclusion ? true : undefined;
  let result = same(term);
  for (let round = 0; round < how.rounds; round++) {
    if (how.normalizes) result = after(result.trace, normalize(means, result.term, new Map()));
    if (!how.rewrites) break;
    const next = rewriter.rewrite(result.term, NO_BINDINGS, place, objective, allowed);
    if (next.term === result.term) break;
    result = after(result.trace, around.justifiedRewrite(next));
  }
  if (result.term === term) throw new Inapplicable("nothing simplifies");
  return focus.replace(result);
}
