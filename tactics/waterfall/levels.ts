// How deep a function's definition is in recursions: a rough measure of its complexity.

import type { Definition } from "../records.js";
import { functionsOf } from "../substitution.js";
import { Lambda, type Operator, type Term } from "../term.js";
import type { World } from "../world.js";

const levels = new WeakMap<Definition, number>();

/** 0 for a function that rests on no recursion; a recursive one is 1 above those that it calls. */
export function levelOf(world: World, op: Operator): number {
  if (op instanceof Lambda) return highestLevel(world, op.body, []);
  const { definition } = world.info(op);
  if (definition === undefined) return 0;
  let level = levels.get(definition);
  if (level === undefined) {
    const clique = definition.recursion?.clique;
    level =
      highestLevel(world, (definition.normalized ?? definition).body, clique ?? [op]) +
      (clique === undefined ? 0 : 1);
    levels.set(definition, level);
  }
  return level;
}

function highestLevel(world: World, term: Term, except: readonly Operator[]): number {
  const called = [...functionsOf(term)].filter((fn) => !except.includes(fn));
  return Math.max(0, ...called.map((fn) => levelOf(world, fn)));
}
