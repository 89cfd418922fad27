// The names of goals, such as "[1]Subgoal *1.2/3.1''".

import { Cons, list, NIL, type Value } from "../../kernel/values.js";

/** Ignores case, and writes primes as a count. */
export function canonicalGoalName(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/^\[0\]/, "")
    .replace(/(?<!'\d+)'+$/, (primes) => `'${primes.length}'`);
}

const GOAL_NAME = /^(?:\[(\d+)\])?(?:goal|subgoal (?:\*([\d.]+)\/)?([\d.]*))(?:'(\d+)')?$/;

/** ACL2's clause identifier, `((round . pool) cases . primes)`, or NIL if this is no name. */
export function clauseId(name: string): Value {
  const match = GOAL_NAME.exec(canonicalGoalName(name));
  if (match === null) return NIL;
  const [, round = "0", pool = "", cases = "", primes = "0"] = match;
  const numbers = (text: string): Value => list(text.split(".").filter(Boolean).map(Number));
  return list([new Cons(Number(round), numbers(pool)), numbers(cases)], Number(primes));
}
