// The tactics that users start from, and the proof of a claim by a tactic.

import { assertion, denial, solved } from "./clause.js";
import { leaving } from "./combinators.js";
import type { ProofOptions } from "./hints.js";
import { clauseFromConjunction, inductionsFor } from "./induction/induct.js";
import { disjunctionFromClause } from "./induction/connectives.js";
import { ProofError, assume, cases as split, have, type Proof } from "./proof/proof.js";
import { Budget, Exhausted } from "./rewrite/budget.js";
import { showTerm } from "./show.js";
import type { Term } from "./term.js";
import { generalize as generalizeUnderInduction } from "./waterfall/generalize.js";
import {
  ProofFailure,
  initialGoal,
  type Goal,
  type Outcome,
  type Tactic,
} from "./waterfall/goal.js";
import { asHypothesis } from "./waterfall/literals.js";
import { preprocess as preprocessWithin } from "./waterfall/preprocess.js";
import { proveClause } from "./waterfall/prove.js";
import { simplify as simplifyOnce } from "./waterfall/simplify.js";
import type { World } from "./world.js";

export interface TacticOptions extends ProofOptions {
  /** Translates Lisp text as the book would at this point. */
  readonly translate: (text: string) => Term;
}

/** What the tactics of one proof share. */
interface Run {
  readonly options: TacticOptions;
  readonly budget: Budget;
  /** Why `auto` last gave up: the likeliest reason for the whole proof to fail. */
  failure?: ProofFailure;
}

const runs = new WeakMap<World, Run>();
const runOf = ({ world }: Goal): Run => runs.get(world) as Run;

/** claim ≠ NIL, if the tactic leaves no goal. */
export function proveBy(tactic: Tactic, world: World, claim: Term, options: TacticOptions): Proof {
  const run: Run = { options, budget: new Budget(options.seconds) };
  runs.set(world, run);
  const goal = initialGoal(world, [claim], options.hints);
  const outcome = tactic(goal);
  if (outcome?.clauses.length === 0)
    return disjunctionFromClause([claim], justified(outcome, claim));
  if (outcome === undefined && run.failure !== undefined) throw run.failure;
  const left = (outcome ?? { clauses: [goal.clause] }).clauses;
  throw new ProofFailure(
    outcome === undefined ? "the tactic does not apply" : "the tactic leaves goals unproved",
    left.map((clause, i) => ({ name: `Subgoal ${i + 1}`, clause, underInduction: false })),
  );
}

/** A faulty justification is the user's error here, where elsewhere it would be the prover's. */
function justified(outcome: Outcome, claim: Term): Proof {
  try {
    const proof = outcome.justify([]);
    const stray = proof.assumptions.find((each) => each !== denial(claim));
    if (stray === undefined) return proof;
    throw new ProofError(`it assumes what its goal does not give, ${showTerm(stray)}`);
  } catch (error) {
    if (!(error instanceof ProofError)) throw error;
    throw new ProofFailure(`the tactic's justification is faulty: ${error.message}`);
  }
}

/** The term that Lisp text stands for, with the macros and the package of the goal's book. */
export function parse(goal: Goal, text: string): Term {
  return runOf(goal).options.translate(text);
}

/** The whole prover. It proves the goal or does not apply. */
export const auto: Tactic = (goal) => {
  const run = runOf(goal);
  try {
    const proof = proveClause(goal, run.options);
    return solved(() => proof);
  } catch (error) {
    if (!(error instanceof ProofFailure) || error instanceof Exhausted) throw error;
    run.failure = error;
    return undefined;
  }
};

/** Takes implications and conjunctions apart, and applies the simplest rewrite rules. */
export const preprocess: Tactic = (goal) => preprocessWithin(goal, runOf(goal).budget);

/** One pass of the rewriter, with type reasoning and arithmetic. It forces no hypothesis. */
export const simplify: Tactic = (goal) => {
  const { world, settings } = goal;
  const { budget } = runOf(goal);
  const task = { world, settings, budget, forcing: undefined, ignored: [], isSettling: false };
  return simplifyOnce(goal, task);
};

export const generalize: Tactic = (goal) =>
  generalizeUnderInduction({ ...goal, underInduction: true });

/** Two goals: one that assumes the test, and one that assumes its opposite. */
export function cases(test: string): Tactic {
  return (goal) => {
    const term = parse(goal, test);
    const { literal, denied } = asHypothesis(term, () => assume(assertion(term)));
    return {
      clauses: [
        [literal, ...goal.clause],
        [term, ...goal.clause],
      ],
      justify: ([yes, no]) =>
        split(assertion(term), () => have(denial(literal), denied, yes()), no),
    };
  };
}

/** The induction that the scheme suggests, or without one, that the goal does. */
export function induct(scheme?: string): Tactic {
  return (goal) => {
    const hint = scheme === undefined ? undefined : parse(goal, scheme);
    const [best] = inductionsFor(goal, [goal.clause], hint);
    if (best === undefined) return undefined;
    const { clauses, conclusions, hypotheses } = best;
    const inside = { inductionConclusions: conclusions, inductionHypotheses: hypotheses };
    return leaving(
      {
        clauses,
        justify: (proofs) => clauseFromConjunction(best.justify(proofs), [goal.clause], 0),
      },
      clauses.map((clause) => ({ ...goal, ...inside, clause, underInduction: true })),
    );
  };
}
