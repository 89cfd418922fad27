// Advice on a claim that may well be true, but whose proof is stuck.

import type { Sym } from "../../kernel/values.js";
import { clauseTerm } from "../../tactics/clause.js";
import type { Term } from "../../tactics/term.js";
import type { ProofFailure } from "../../tactics/waterfall/goal.js";
import { attemptBehind } from "../../tactics/waterfall/prove.js";
import { survivesTesting } from "../counterexamples/find.js";
import type { Environment } from "../events/environment.js";
import { isBeyondLinear } from "./arithmetic-library.js";
import { Conjectures } from "./conjectures.js";
import type { Diagnosis, Tip } from "./explanation.js";
import { HintAdvice, type HintSyntax } from "./hint-advice.js";
import { adviceOnLemmas } from "./lemma-advice.js";
import { obstaclesAt, type Replay, replay, type UnmetHypothesis } from "./obstacles.js";
import { Shown } from "./shown.js";
import { Trials } from "./trials.js";

export interface Setting {
  readonly env: Environment;
  readonly failure: ProofFailure;
  readonly hints: HintSyntax;
  readonly event?: Sym;
}

const MOST_TIPS = 3;
const MOST_UNMET = 4;

/** The search ends at the first remedy that is seen to work. */
export function diagnoseStuck({ env, failure, hints, event }: Setting): Diagnosis {
  const attempted = attemptBehind(failure);
  if (attempted === undefined) return {};
  const trials = new Trials(attempted);
  const hinting = new HintAdvice(env, trials, hints);
  const loop = hinting.loop(failure.message);
  if (loop.length > 0) return { advice: loop.map(({ text }) => text) };

  const again = replay(trials);
  const obstacles = obstaclesAt(trials, again);
  const isOwn = ({ rune }: UnmetHypothesis): boolean => !env.isBuiltIn(rune.name);
  // A hypothesis that does hold is more likely the one that was meant to.
  const holds = ({ goal, hypothesis }: UnmetHypothesis): boolean =>
    survivesTesting(env.world, clauseTerm([...goal.clause.slice(0, -1), hypothesis]), 50);
  const [own, builtIn] = [true, false].map((wanted) =>
    obstacles.unmet.filter((each) => isOwn(each) === wanted).slice(0, MOST_UNMET),
  );
  const unmet = [...new Set([...[...own, ...builtIn].filter(holds), ...own])];
  const notes = unmet
    .filter(isOwn)
    .slice(0, 1)
    .map((each) => unmetTip(env, each));
  const tips = hinting.strayHints(again);
  const isInductive = again.stuck.some(({ goal }) => goal.underInduction);
  const searches = [
    () => hinting.disabledRules(obstacles.disabled),
    () => hinting.openedTooSoon(),
    () => hinting.unusedTheorems(again),
    () => (isInductive ? [] : hinting.products(again)),
    () => [
      ...notes,
      ...adviceOnLemmas(env, trials, conjecturesFor(env, trials, again, unmet), event),
    ],
    // Under induction it is slow where it does not help, so it is the last resort.
    () => (tips.length > 0 || !isInductive ? [] : hinting.products(again)),
  ];
  for (const search of searches) if (!tips.some(({ works }) => works)) tips.push(...search());
  const isKept = (tip: Tip): boolean =>
    tip.works || tip.locate !== undefined || notes.includes(tip);
  const isMinor = (tip: Tip): boolean => !tip.works && !notes.includes(tip);
  if (tips.some(({ works }) => works)) tips.sort((a, b) => Number(isMinor(a)) - Number(isMinor(b)));
  const chosen = (tips.some(({ works }) => works) ? tips.filter(isKept) : tips).slice(0, MOST_TIPS);
  const terms = [trials.goal, ...again.stuck.map(({ goal }) => goal)].flatMap(
    ({ clause }) => clause,
  );
  // The prover says this of the last goal, and a reader would take it to be said of the claim.
  const isOfSubgoal = isInductive && failure.message === "no induction is suggested";
  return {
    ...(isOfSubgoal && { reason: "a goal under induction is stuck, and suggests no further one" }),
    isNonlinear: !chosen.some(({ works }) => works) && isBeyondLinear(terms),
    advice: chosen.map(({ text }) => text),
    locate: chosen.at(0)?.locate,
    ...(failure.checkpoints.length === 0 && {
      stuck: again.stuck.map(({ checkpoint }) => checkpoint),
    }),
  };
}

function unmetTip(
  env: Environment,
  { rune, target, hypothesis, hasFreeVariable }: UnmetHypothesis,
): Tip {
  const shown = new Shown(env);
  const [rule, needed] = [shown.form(rune.name), shown.term(hypothesis)];
  const text = hasFreeVariable
    ? `Give ${rule} in a :use hint. It matches ${shown.term(target)}, but its hypothesis ${needed} has a free variable, and nothing in the goal matches it.`
    : `Establish ${needed}. The rule ${rule} matches ${shown.term(target)}, but that hypothesis of it could not be shown.`;
  return { text, works: false };
}

function* conjecturesFor(
  env: Environment,
  trials: Trials,
  { stuck }: Replay,
  unmet: readonly UnmetHypothesis[],
): Generator<Term> {
  const conjectures = new Conjectures(env);
  const goals = stuck.map(({ goal }) => goal).reverse();
  for (const each of unmet.slice(0, 2)) yield* conjectures.forHypothesis(each);
  yield* conjectures.forAccumulator(clauseTerm(trials.goal.clause));
  yield* conjectures.forNestedCalls(goals);
  for (const goal of goals) yield* conjectures.forGoal(goal);
}
