// Ways to make tactics out of tactics. None of them can make a false proof: each only arranges the
// justifications of its parts, and the kernel checks the result.

import { pipe } from "fp-ts/function";
import * as Option from "fp-ts/Option";
import { refine, unchanged, type Clause } from "./clause.js";
import { sameTerms } from "./term.js";
import { ProofFailure, type Goal, type Outcome, type Tactic } from "./waterfall/goal.js";

/** How many times `repeat` goes on along one branch before it calls that a loop. */
const MAX_REPETITIONS = 100;

const apply = (tactic: Tactic, goal: Goal): Option.Option<Outcome> =>
  Option.fromNullable(tactic(goal));

/** Leaves the goal as it is. */
export const skip: Tactic = ({ clause }) => unchanged(clause);

/** One of the goals that an outcome leaves. The cases of an induction know of that induction. */
export function subgoal(goal: Goal, outcome: Outcome, clause: Clause): Goal {
  const context = contexts.get(outcome)?.get(clause);
  return context ?? { ...goal, clause };
}

const contexts = new WeakMap<Outcome, ReadonlyMap<Clause, Goal>>();

/** Records the goal that each clause of an outcome stands for, where more than the clause changes. */
export function leaving(outcome: Outcome, goals: readonly Goal[]): Outcome {
  contexts.set(outcome, new Map(goals.map((goal) => [goal.clause, goal])));
  return outcome;
}

function followedBy(goal: Goal, outcome: Outcome, next: Tactic): Option.Option<Outcome> {
  const goals = outcome.clauses.map((clause) => subgoal(goal, outcome, clause));
  return pipe(
    goals,
    Option.traverseArray((each) => apply(next, each)),
    Option.map((parts) =>
      leaving(
        refine(outcome, (_, i) => parts[i]),
        parts.flatMap((part, i) => part.clauses.map((clause) => subgoal(goals[i], part, clause))),
      ),
    ),
  );
}

/** The first tactic, and each later one on every goal that is left. All of them must apply. */
export function andThen(...tactics: Tactic[]): Tactic {
  return tactics.reduce(
    (first, next) => (goal) =>
      pipe(
        apply(first, goal),
        Option.flatMap((outcome) => followedBy(goal, outcome, next)),
        Option.toUndefined,
      ),
    skip,
  );
}

/** The first of the tactics that applies. */
export function orElse(...tactics: Tactic[]): Tactic {
  return (goal) =>
    Option.toUndefined(
      tactics.reduce<Option.Option<Outcome>>(
        (found, tactic) => Option.orElse(found, () => apply(tactic, goal)),
        Option.none,
      ),
    );
}

/** The tactic, again and again on every goal that it leaves, until it changes none of them. */
export function repeat(tactic: Tactic): Tactic {
  const from =
    (count: number): Tactic =>
    (goal) => {
      if (count === MAX_REPETITIONS) {
        throw new ProofFailure(`a tactic still applies after ${count} repetitions`);
      }
      return pipe(
        apply(tactic, goal),
        Option.filter(({ clauses }) => clauses.length !== 1 || !sameTerms(clauses[0], goal.clause)),
        Option.flatMap((outcome) => followedBy(goal, outcome, from(count + 1))),
        Option.getOrElse((): Outcome => unchanged(goal.clause)),
      );
    };
  return from(0);
}
