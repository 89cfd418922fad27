// The hints that a user would try first on a goal that simplification leaves.

import { EQUAL } from "../builtins.js";
import { atomOf, type Clause } from "../clause.js";
import type { Hint } from "../hints.js";
import { subterms } from "../substitution.js";
import { App, Fn, isCall, type Term } from "../term.js";
import { Types } from "../types/type-set.js";
import type { Goal } from "./goal.js";
import { knowledgeOf } from "./knowledge.js";

const MOST_CALLS = 8;

export function guessHints(goal: Goal): Hint[] {
  const { clause, settings } = goal;
  const calls = recursiveCalls(goal, clause.toReversed()).slice(0, MOST_CALLS);
  // Alone first: an opened call no longer matches the rules about it.
  const openings = [...calls.map((call) => [call]), ...(calls.length > 1 ? [calls] : [])];
  const guesses: Hint[] = [
    ...booleanSides(goal).map((side) => ({ cases: [side] })),
    ...openings.map((patterns) => ({
      expand: [...settings.expand, ...patterns.map((pattern) => ({ pattern, free: [] }))],
    })),
  ];
  const doNot = [...settings.doNot, "generalize", "eliminate-irrelevance"] as const;
  return guesses.map((guess) => ({ ...guess, doNot }));
}

/** Those whose definitions are enabled, in the order of the literals. */
function recursiveCalls({ world, settings }: Goal, literals: Clause): Term[] {
  return [...new Set(literals.flatMap((literal) => [...subterms([literal])]))].filter((term) => {
    const body = term instanceof App && term.op instanceof Fn && world.info(term.op).bodies.at(-1);
    return body && body.clique.length > 0 && settings.theory.has(body.rune);
  });
}

/** One side of each equation between Booleans. Arithmetic, for one, does not look inside those. */
function booleanSides({ world, settings, clause }: Goal): Term[] {
  const equations = clause.map(atomOf).filter((atom) => isCall(atom, EQUAL));
  const known = equations.length > 0 && knowledgeOf(world, settings.theory, []);
  if (!known) return [];
  return equations
    .filter(({ args }) => args.every((side) => known(side).within(Types.Boolean)))
    .map(({ args }) => args[0]);
}
