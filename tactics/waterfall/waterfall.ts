// The waterfall. The first process that applies to a goal replaces it by subgoals, each of which
// starts again at the top. A goal to which none applies goes into the pool, to await induction.

import { negation } from "../builtins.js";
import { assertion, denial, refine, unchanged, type Clause, type Reduction } from "../clause.js";
import type { Expansion, Hint, Process } from "../hints.js";
import { restate } from "../induction/connectives.js";
import { observer } from "../observer.js";
import { constantTruth } from "../proof/connectives.js";
import { assume, cases, have, once, type Proof, type Why } from "../proof/proof.js";
import type { Budget } from "../rewrite/budget.js";
import type { Forcing } from "../rewrite/forcing.js";
import { functionsOf, occurs } from "../substitution.js";
import { App, Const, Fn, sameTerms, type Term } from "../term.js";
import { byBuiltInClause, byTautology } from "./built-in-clauses.js";
import { eliminateDestructors } from "./destructors.js";
import { fertilize, unhide } from "./fertilize.js";
import { generalize } from "./generalize.js";
import type { GoalId } from "./goal-id.js";
import {
  withHint,
  type Checkpoint,
  type Goal,
  type History,
  type Outcome,
  type Tactic,
} from "./goal.js";
import { eliminateIrrelevance } from "./irrelevance.js";
import { byPredicates } from "./predicates.js";
import { preprocess } from "./preprocess.js";
import { simplify } from "./simplify.js";
import { applyBy, applyUse } from "./use.js";

/** A goal on its way down. */
export interface Falling {
  readonly goal: Goal;
  readonly id: GoalId;
  /** The first goal on this branch that simplification left alone. */
  readonly checkpoint: Checkpoint | undefined;
  /** How far the special treatment of an induction's own terms has got. */
  readonly phase: "fresh" | "rewritten" | "ordinary";
}

/** What lies around the waterfall. */
export interface Basin {
  readonly budget: Budget;
  readonly forcing: Forcing;
  mayForce(goal: Goal): boolean;
  readonly triesPredicatesEarly: boolean;
  /** Processes to leave out, whatever the hints say. */
  readonly omitted: readonly Process[];
  readonly pushCount: number;
  /** Takes a goal for induction. The thunk works once the pool has been emptied. */
  push(falling: Falling, induct: Term | undefined): Why;
  /** Proves the goal to the end under the first hint that lets it. */
  firstOf(falling: Falling, hints: readonly Hint[]): Why;
  /** Proves the goal without induction by a hint that it was not given, if any will do. */
  readdress(falling: Falling): Why | undefined;
  /** Whether preprocessing gave back the theorem as it was stated, which earns no new name. */
  isRestatement(clause: Clause): boolean;
  fail(falling: Falling, reason: string): never;
  observe(falling: Falling, process: string, outcome: Reduction): void;
}

const LATER_PROCESSES: readonly (readonly [Process, Tactic])[] = [
  ["eliminate-destructors", eliminateDestructors],
  ["fertilize", fertilize],
  ["generalize", generalize],
  ["eliminate-irrelevance", eliminateIrrelevance],
];

const SIMPLIFYING: readonly History["process"][] = ["preprocess", "simplify", "settle"];
const LONGEST_BRANCH = 400;

function stepsOf(history: History | undefined): History[] {
  const steps: History[] = [];
  for (let step = history; step !== undefined; step = step.earlier) steps.push(step);
  return steps;
}

export function fall(basin: Basin, falling: Falling): Why {
  basin.budget.check();
  observer?.reached?.(falling);
  const { pushCount } = basin;
  const found = findHint(falling, false);
  const why = found ? followHint(basin, found.falling, found.hint) : process(basin, falling);
  // A finished goal's proof is far smaller than the search that its thunks hold on to.
  return basin.pushCount === pushCount && !basin.forcing.wasUsed ? always(why()) : why;
}

function always(proof: Proof): Why {
  return () => proof;
}

function findHint(
  falling: Falling,
  isStable: boolean,
): { falling: Falling; hint: Hint } | undefined {
  const { goal, id } = falling;
  if (goal.hints.length === 0) return undefined;
  const view = {
    name: id.name,
    id: id.value,
    clause: goal.clause,
    stableUnderSimplification: isStable,
    nonlinear: goal.settings.nonlinear,
    history: goal.history,
  };
  for (const [i, source] of goal.hints.entries()) {
    const answer = source(view);
    if (answer === undefined) continue;
    const hints = goal.hints.toSpliced(i, 1, ...(answer.replacement ?? []));
    return { falling: { ...falling, goal: { ...goal, hints } }, hint: answer.hint };
  }
  return undefined;
}

export function followHint(basin: Basin, given: Falling, hint: Hint): Why {
  const goal = { ...given.goal, settings: withHint(given.goal.settings, hint) };
  const falling = { ...given, goal };
  if (hint.alternatives !== undefined) return basin.firstOf(falling, hint.alternatives);
  let outcome: Reduction | undefined;
  if (hint.clauseProcessor !== undefined) outcome = hint.clauseProcessor(goal);
  else if (hint.by !== undefined) outcome = applyBy(goal, hint.by);
  else if (hint.use !== undefined && hint.use.length > 0) outcome = applyUse(goal, hint.use);
  if (hint.cases !== undefined) {
    const terms = hint.cases;
    outcome = refine(outcome ?? unchanged(goal.clause), (clause, i) =>
      i === 0 ? byCases(clause, terms) : unchanged(clause),
    );
  }
  if (outcome !== undefined) return descend(basin, falling, "hint", outcome);
  return hint.induct === undefined ? process(basin, falling) : basin.push(falling, hint.induct);
}

function byCases(clause: Clause, terms: readonly Term[]): Reduction {
  return {
    clauses: [[...terms, ...clause], ...terms.map((term) => [negation(term), ...clause])],
    justify: ([neither, ...proofs]) =>
      terms.reduceRight<Why>((rest, term, i) => {
        const denied = denial(negation(term));
        const given: Why = () =>
          term instanceof Const
            ? constantTruth(negation(term) as Const)
            : restate(assume(assertion(term)), denied);
        return () => cases(assertion(term), () => have(denied, given, proofs[i]()), rest);
      }, neither)(),
  };
}

function descend(
  basin: Basin,
  parent: Falling,
  step: History["process"],
  outcome: Outcome,
  keepsName = false,
): Why {
  const { goal, id } = parent;
  const { clauses, newVariables } = outcome;
  basin.observe(parent, step, outcome);
  const history = { process: step, clause: goal.clause, newVariables, earlier: goal.history };
  const proofs = clauses.map((clause, i) => {
    const child = { ...parent, goal: { ...goal, clause, history } };
    return once(
      keepsName
        ? process(basin, child)
        : fall(basin, { ...child, id: id.child(i, clauses.length) }),
    );
  });
  return () => outcome.justify(proofs);
}

function process(basin: Basin, falling: Falling): Why {
  const { goal } = falling;
  const steps = stepsOf(goal.history);
  const may = (name: Process): boolean =>
    !goal.settings.doNot.includes(name) && !basin.omitted.includes(name);
  const run = steps.findIndex((step) => !SIMPLIFYING.includes(step.process));
  const recent = [goal, ...(run < 0 ? steps : steps.slice(0, run))];
  const isNew = ({ clauses }: Reduction): boolean =>
    !clauses.some((clause) => recent.some((earlier) => sameTerms(earlier.clause, clause)));
  const last = goal.history?.process;

  const shortcut = may("simplify") && goal.world.extensions?.shortcut(goal);
  if (shortcut) return descend(basin, falling, "simplify", shortcut);

  const builtIn = may("preprocess") && last !== "simplify" && byBuiltInClause(goal);
  if (builtIn) return descend(basin, falling, "preprocess", builtIn);

  const trivial = may("preprocess") && last === "hint" && byTautology(goal);
  if (trivial) return descend(basin, falling, "preprocess", trivial);

  const prepared =
    may("preprocess") &&
    last !== "preprocess" &&
    last !== "settle" &&
    preprocess(goal, basin.budget);
  if (prepared && isNew(prepared)) {
    const { clauses } = prepared;
    const isHidden = last === undefined && clauses.length === 1 && basin.isRestatement(clauses[0]);
    return descend(basin, falling, "preprocess", prepared, isHidden);
  }

  const evident = basin.triesPredicatesEarly && steps.length < 3 && byPredicates(goal);
  if (evident) return descend(basin, falling, "preprocess", evident);

  const isSettled = steps.some((step) => step.process === "settle");
  const isSpent =
    falling.phase === "rewritten" &&
    !goal.inductionConclusions.some((term) => goal.clause.some((literal) => occurs(term, literal)));
  const phase = isSettled || isSpent ? "ordinary" : falling.phase;
  const simplified =
    may("simplify") && simplify(goal, taskFor(basin, goal, phase, last === "settle"));
  if (steps.length > LONGEST_BRANCH) {
    const rules = [...(simplified ? simplified.runes : [])].map(({ name }) => name.name).join(", ");
    basin.fail(
      falling,
      `a goal has changed ${LONGEST_BRANCH} times${rules && `, lately by ${rules}`}`,
    );
  }
  if (simplified && isNew(simplified)) {
    const next = phase === "fresh" && simplified.wasRewritten ? "rewritten" : phase;
    return descend(basin, { ...falling, phase: next }, "simplify", simplified);
  }
  const revealed = may("simplify") && unhide(goal);
  if (revealed) return descend(basin, falling, "hint", revealed);
  if (!isSettled) {
    const history = { process: "settle" as const, clause: goal.clause, earlier: goal.history };
    const settled = { ...falling, goal: { ...goal, history } };
    // With no induction terms to release, the same pass would find the same nothing.
    if (phase !== "ordinary" || hasMutualRecursion(goal)) return process(basin, settled);
    return afterSimplification(basin, settled);
  }
  return afterSimplification(basin, falling);
}

/** Whether a hint that fits what came of the step could still speak of the terms of the claim. */
function keepsTerms({ process }: History): boolean {
  return process !== "fertilize" && process !== "generalize";
}

function afterSimplification(basin: Basin, stable: Falling): Why {
  const evident = byPredicates(stable.goal);
  if (evident !== undefined) return descend(basin, stable, "preprocess", evident);
  const found = findHint(stable, true);
  const { goal, id } = stable;
  if (found !== undefined) {
    const history = { process: "simplify" as const, clause: [], earlier: goal.history };
    return followHint(
      basin,
      { ...found.falling, goal: { ...found.falling.goal, history } },
      found.hint,
    );
  }
  const rescued = stepsOf(goal.history).every(keepsTerms) && basin.readdress(stable);
  if (rescued) return rescued;
  const checkpoint = stable.checkpoint ?? {
    name: id.name,
    clause: goal.clause,
    underInduction: goal.underInduction,
  };
  const falling = { ...stable, checkpoint };
  observer?.settled?.(falling);
  for (const [name, tactic] of LATER_PROCESSES) {
    const outcome =
      !goal.settings.doNot.includes(name) && !basin.omitted.includes(name) && tactic(goal);
    if (outcome) return descend(basin, falling, name, outcome);
  }
  return basin.push(falling, undefined);
}

function hasMutualRecursion({ world, clause }: Goal): boolean {
  return [...functionsOf(...clause)].some(
    (fn) => (world.info(fn).definition?.recursion?.clique.length ?? 0) > 1,
  );
}

function taskFor(
  basin: Basin,
  goal: Goal,
  phase: Falling["phase"],
  isSettling: boolean,
): Parameters<typeof simplify>[1] {
  const { world, settings } = goal;
  const forcing = basin.mayForce(goal) ? basin.forcing : undefined;
  const task = { world, settings, budget: basin.budget, forcing, ignored: [], isSettling };
  if (phase === "ordinary") return task;
  const opened = goal.inductionConclusions.flatMap((pattern): Expansion[] => {
    const body =
      pattern instanceof App && pattern.op instanceof Fn
        ? world.info(pattern.op).bodies.at(-1)
        : undefined;
    return body && settings.theory.has(body.rune) ? [{ pattern, free: [] }] : [];
  });
  return {
    ...task,
    settings: { ...settings, expand: [...settings.expand, ...opened] },
    ignored: goal.inductionHypotheses,
  };
}
