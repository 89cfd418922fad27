// Watches the prover go over a failed proof again, to see what stood in its way.

import { executableRune } from "../../tactics/evaluate.js";
import { match } from "../../tactics/match.js";
import type { Obstacle, ObservedRule } from "../../tactics/observer.js";
import { Exhausted } from "../../tactics/rewrite/budget.js";
import { substitute, subterms } from "../../tactics/substitution.js";
import { App, Const, Fn, type Term } from "../../tactics/term.js";
import type { Rune } from "../../tactics/theory.js";
import type { Checkpoint, Goal } from "../../tactics/waterfall/goal.js";
import type { Change, Trials } from "./trials.js";

export interface Replay {
  /** The key checkpoints, with the settings that held there. */
  readonly stuck: readonly { readonly checkpoint: Checkpoint; readonly goal: Goal }[];
  /** The name of every goal, or undefined if the attempt was cut short. */
  readonly names: readonly string[] | undefined;
}

export interface DisabledRule {
  readonly rune: Rune;
  readonly target: Term;
}

export interface UnmetHypothesis extends DisabledRule {
  readonly goal: Goal;
  readonly hypothesis: Term;
  readonly hasFreeVariable: boolean;
}

export interface Obstacles {
  readonly disabled: DisabledRule[];
  readonly unmet: UnmetHypothesis[];
}

export function replay(trials: Trials, change: Change = {}): Replay {
  const names: string[] = [];
  const settled: Replay["stuck"][number][] = [];
  const failure = trials.failure({
    ...change,
    observer: {
      reached: ({ id }) => names.push(id.name),
      settled: ({ id, goal, checkpoint }) => {
        const { clause, underInduction } = goal;
        if (checkpoint === undefined || checkpoint.clause === clause) {
          settled.push({ checkpoint: { name: id.name, clause, underInduction }, goal });
        }
      },
    },
  });
  const isCut = failure instanceof Exhausted || failure?.checkpoints.length === 0;
  const stuck = isCut
    ? [false, true].map((under) => settled.find(({ goal }) => goal.underInduction === under))
    : (failure?.checkpoints ?? []).map((checkpoint) => {
        const found = settled.find(({ goal }) => goal.clause === checkpoint.clause);
        return { checkpoint, goal: found?.goal ?? { ...trials.goal, clause: checkpoint.clause } };
      });
  return { stuck: stuck.filter((each) => each !== undefined), names: isCut ? undefined : names };
}

export function obstaclesAt(trials: Trials, { stuck }: Replay): Obstacles {
  const found: Obstacles = { disabled: [], unmet: [] };
  for (const { goal } of stuck) watch(trials, goal, found);
  return found;
}

function watch(trials: Trials, goal: Goal, { disabled, unmet }: Obstacles): void {
  const own = subterms(goal.clause);
  const tries: { rule: ObservedRule; target: App; obstacle?: Obstacle }[] = [];
  const addDisabled = (rune: Rune, target: Term): void => {
    if (!disabled.some((each) => each.rune === rune)) disabled.push({ rune, target });
  };
  for (const term of own) {
    if (!(term instanceof App && term.op instanceof Fn)) continue;
    const rune = executableRune(term.op);
    const isGround = term.args.every((arg) => arg instanceof Const);
    if (isGround && !goal.settings.theory.has(rune)) addDisabled(rune, term);
  }
  trials.simplify(goal, {
    dismissed: (rule, target, why) => {
      const isOpening = tries.some(({ rule }) => "kind" in rule && rule.kind === "definition");
      if (why !== "disabled" || isOpening) return;
      if (!("left" in rule) || match(rule.left, target)) addDisabled(rule.rune, target);
    },
    trying: (rule, target) => tries.push({ rule, target }),
    obstructed: (obstacle) => Object.assign(tries.at(-1) ?? {}, { obstacle }),
    tried: (result) => {
      const { rule, target, obstacle } = tries.pop() ?? {};
      if (result !== undefined || obstacle?.kind !== "hypothesis" || !rule || !target) return;
      const { index, bindings, failure } = obstacle;
      if (!own.has(target) || failure.kind === "syntaxp" || failure.kind === "false") return;
      if (
        tries.length > 0 ||
        unmet.some((each) => each.rune === rule.rune && each.target === target)
      )
        return;
      const hypothesis = substitute(rule.hypotheses[index].term, bindings);
      const hasFreeVariable = failure.kind === "free";
      unmet.push({ rune: rule.rune, target, goal, hypothesis, hasFreeVariable });
    },
  });
}
