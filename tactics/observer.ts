// Lets tools watch the search. An observer can change nothing in it, and while there is none each
// of these events costs one comparison.

import type { LinearRule } from "./arithmetic/rules.js";
import type { Reduction } from "./clause.js";
import type { LoopStopper } from "./records.js";
import type { DefinitionRule, RewriteRule } from "./rules/rule.js";
import type { Substitution } from "./substitution.js";
import type { App, Term } from "./term.js";
import type { Rune } from "./theory.js";
import type { TypeAlist } from "./types/alist.js";
import type { Goal } from "./waterfall/goal.js";
import type { Falling } from "./waterfall/waterfall.js";

export type ObservedRule = RewriteRule | DefinitionRule | LinearRule;

/** Why a rule was not even tried on a call of its function. */
export type Dismissal = "disabled" | "equivalence" | "no match" | "restricted" | "hands off";

export type HypothesisFailure =
  /** `term` is what its atom became. */
  | { readonly kind: "rewrote"; readonly term: Term }
  | { readonly kind: "false" | "circular" | "backchain limit" | "syntaxp" | "free" };

/** Why a rule that matched was not applied. */
export type Obstacle =
  | {
      readonly kind: "hypothesis";
      readonly index: number;
      readonly bindings: Substitution;
      readonly failure: HypothesisFailure;
    }
  | { readonly kind: "loop stopper"; readonly stoppers: readonly LoopStopper[] }
  /** The opened body has this recursive call, which looks no simpler. */
  | { readonly kind: "recursive call"; readonly call: Term }
  | { readonly kind: "being opened" | "multiplies ifs" | "equivalence" };

export interface Observer {
  /** An attempt at a proof begins. Further attempts at the same claim have the same `root`. */
  attempting?(root: Goal): void;
  /** It ends. If not by success, rules may have been left in the middle of being tried. */
  attempted?(isProved: boolean): void;
  /** The waterfall takes up a goal. */
  reached?(falling: Falling): void;
  reduced?(
    falling: Falling,
    process: string,
    outcome: Reduction & { readonly runes?: ReadonlySet<Rune> },
  ): void;
  /** Simplification can do no more for the goal. */
  settled?(falling: Falling): void;
  /** The goal is put aside for induction. */
  pooled?(falling: Falling): void;
  /** The goals so far are abandoned, for an induction on the claim as it was given. */
  reverted?(): void;
  stuck?(falling: Falling, reason: string): void;
  /** The rewriter takes up a literal of the goal, or with none, the goal as a whole. */
  rewriting?(literal: Term | undefined): void;

  dismissed?(rule: ObservedRule, target: App, why: Dismissal): void;
  /** A rule has matched. Tries nest: each ends with `tried`. */
  trying?(rule: ObservedRule, target: App, bindings: Substitution, assumed?: TypeAlist): void;
  /** The innermost try goes on to a hypothesis, or past the last to the rule's result. */
  relieving?(index: number): void;
  /** With free variables, a try may meet several obstacles, and still succeed. */
  obstructed?(obstacle: Obstacle): void;
  /** `result` is what the target became or, for a linear rule, the inequality that was added. */
  tried?(result: Term | undefined): void;
}

export let observer: Observer | undefined = undefined;

/** Reports an obstacle, and gives what a rule gives when it does not apply. */
export function refuse(obstacle: Obstacle): undefined {
  observer?.obstructed?.(obstacle);
  return undefined;
}

type Listener = (...args: unknown[]) => void;

const EVENTS = `attempting attempted reached reduced settled pooled reverted stuck rewriting
  dismissed trying relieving obstructed tried`;

function both(first: Observer, second: Observer): Observer {
  const joint: Record<string, Listener> = {};
  for (const event of EVENTS.split(/\s+/) as (keyof Observer)[]) {
    const listeners = [first, second].flatMap(
      (each) => (each[event] as Listener | undefined)?.bind(each) ?? [],
    );
    if (listeners.length > 0) joint[event] = (...args) => listeners.forEach((l) => l(...args));
  }
  return joint;
}

function replacing<Result>(next: Observer | undefined, work: () => Result): Result {
  const outer = observer;
  observer = next;
  try {
    return work();
  } finally {
    observer = outer;
  }
}

/** Tells `added` of the search that `work` does, besides whoever is watching already. */
export function observing<Result>(added: Observer, work: () => Result): Result {
  return replacing(observer === undefined ? added : both(observer, added), work);
}

/** For search that is no part of the user's proof. */
export function unobserved<Result>(work: () => Result): Result {
  return replacing(undefined, work);
}
