// Induction on a set of clauses: the goals of each case, and the proof that they suffice.

import { assertion, type Clause } from "../clause.js";
import { isTrue } from "../proof/formula.js";
import { ProofError, assume, by, haveAll, once, type Proof, type Why } from "../proof/proof.js";
import { substitute, type Substitution } from "../substitution.js";
import { TRUE, sameTerms, type Term } from "../term.js";
import { Theory } from "../theory.js";
import type { Goal, InductionOutcome } from "../waterfall/goal.js";
import type { World } from "../world.js";
import { candidatesOf, type Candidate, type SchemeCase } from "./candidates.js";
import { rank } from "./choice.js";
import { combineAll, isSubset } from "./combine.js";
import {
  conjectureOf,
  conjunct,
  conjunction,
  disjunctionCases,
  disjunctionFromClause,
} from "./connectives.js";
import { justify, type Justification } from "./justification.js";
import { asHypothesis, denialsOf, joinLiterals, type Addition } from "../waterfall/literals.js";
import { byInduction } from "./principle.js";
import { complementary, tautology } from "./tautology.js";

export { clauseFromConjunction } from "./connectives.js";

/** If taking the clauses apart would give more goals than this, they are kept as one term. */
const MAX_GOALS = 100;

/**
 * The inductions for the conjunction of `clauses`, best first. Each justifies
 * `conjoin(clauses.map(disjoin))` ≠ NIL, with no assumptions.
 *
 * @param hint the term to take the schemes from, in place of the clauses
 */
export function* inductionsFor(
  goal: Goal,
  clauses: readonly Clause[],
  hint: Term | undefined,
): Iterable<InductionOutcome> {
  const { world, settings } = goal;
  const isHinted = hint !== undefined && hint !== TRUE;
  let suggested = candidatesOf(world, isHinted ? [[hint]] : clauses, settings.theory);
  if (isHinted && suggested.length === 0)
    suggested = candidatesOf(world, [[hint]], Theory.everything);
  const offered: (readonly Clause[])[] = [];
  for (const candidate of rank(world, suggested)) {
    const justification = justify(candidate);
    if (justification === undefined) continue;
    const outcome = induct(world, clauses, candidate, justification);
    if (offered.some((earlier) => sameClauses(earlier, outcome.clauses))) continue;
    offered.push(outcome.clauses);
    yield outcome;
  }
}

function sameClauses(some: readonly Clause[], others: readonly Clause[]): boolean {
  return some.length === others.length && some.every((each, i) => sameTerms(each, others[i]));
}

function induct(
  world: World,
  given: readonly Clause[],
  { cases, sources }: Candidate,
  justification: Justification,
): InductionOutcome {
  const conjecture = conjectureOf(given);
  const choices = given.reduce((product, clause) => product * clause.length, 1);
  const size = cases.reduce((sum, each) => sum + choices ** each.substitutions.length, 0);
  const isLarge = size * given.length > MAX_GOALS;
  const clauses = isLarge ? [[conjecture]] : given;

  const all = clauses.flatMap((clause) => cases.flatMap((each) => goalsOf(clause, clauses, each)));
  const needed = combineAll(all, (one, other) =>
    isSubset(one, other) ? one : isSubset(other, one) ? other : undefined,
  );
  const tautologies = needed.map((clause) => (isLarge ? undefined : tautology(world, clause)));
  const goals = needed.filter((_, i) => tautologies[i] === undefined);
  const instances = cases.flatMap(({ substitutions }) =>
    substitutions.flatMap((each) => sources.map((source) => substitute(source, each))),
  );

  const justifyAll = (proofs: readonly Why[]): Proof => {
    const whys = needed.map((clause, i) => once(tautologies[i] ?? proofs[goals.indexOf(clause)]));
    const proveGoal = (clause: Clause): Proof => {
      const why: Why | undefined =
        complementary(clause) ?? whys[needed.findIndex((each) => isSubset(each, clause))];
      if (why === undefined) throw new ProofError("an induction lost one of its goals");
      return why();
    };
    return by(
      byInduction({
        ...justification,
        conjecture,
        cases: justification.cases.map((each, i) => ({
          ...each,
          prove: once(() => proveCase(clauses, cases[i], proveGoal)),
        })),
      }),
    );
  };
  return {
    clauses: goals,
    conclusions: sources,
    hypotheses: [...new Set(instances)],
    justify: justifyAll,
  };
}

/** One clause of one induction hypothesis. A goal assumes one literal of each such clause. */
interface Assumed {
  readonly literals: Clause;
  /** Their disjunction ≠ NIL. */
  readonly why: Why;
}

function assumedClauses(
  clauses: readonly Clause[],
  substitutions: readonly Substitution[],
): Assumed[] {
  const conjecture = conjectureOf(clauses);
  return clauses.flatMap((clause, i) =>
    substitutions.map((each) => ({
      literals: clause.map((literal) => substitute(literal, each)),
      why: () => conjunct(assume(isTrue(substitute(conjecture, each))), clauses.length, i),
    })),
  );
}

function hypothesis(term: Term): Addition {
  return asHypothesis(term, () => assume(assertion(term)));
}

function goalsOf(clause: Clause, clauses: readonly Clause[], scheme: SchemeCase): Clause[] {
  const pockets = assumedClauses(clauses, scheme.substitutions).map(({ literals }) => literals);
  const tests = scheme.tests.map(hypothesis);
  return picks(pockets, false).flatMap((pick) => {
    const rest = joinLiterals(pick.map(hypothesis), clause);
    // Tests that only contradict one another still make a goal, as they do in ACL2.
    const parts = [rest, ...tests.map(({ literal }) => [literal, ...rest])];
    return parts.some(complementary) ? [] : [joinLiterals(tests, rest)];
  });
}

/** Every way to pick one term from each pocket, in the order that gives goals ACL2's numbers. */
function picks(pockets: readonly Clause[], isBackwards: boolean): Term[][] {
  if (pockets.length === 0) return [[]];
  const [first, ...others] = pockets;
  const pocket = isBackwards ? first.toReversed() : first;
  return picks(others, !isBackwards)
    .reverse()
    .flatMap((rest) => pocket.map((term) => [term, ...rest]));
}

/** The conjecture ≠ NIL, from the case's tests and hypotheses. */
function proveCase(
  clauses: readonly Clause[],
  scheme: SchemeCase,
  proveGoal: (clause: Clause) => Proof,
): Proof {
  const assumed = assumedClauses(clauses, scheme.substitutions);
  const split = (clause: Clause, depth: number, additions: readonly Addition[]): Proof => {
    if (depth === assumed.length) {
      return haveAll(denialsOf(additions), proveGoal(joinLiterals(additions, clause)));
    }
    const { literals, why } = assumed[depth];
    return disjunctionCases(why, literals, (literal) =>
      split(clause, depth + 1, [...additions, hypothesis(literal)]),
    );
  };
  const tests = scheme.tests.map(hypothesis);
  return conjunction(
    clauses.map((clause) => disjunctionFromClause(clause, split(clause, 0, tests))),
  );
}
