// Putting one term for an equivalent one throughout a clause.

import { HIDE } from "../builtins.js";
import type { Clause } from "../clause.js";
import { haveAll, type Proof } from "../proof/proof.js";
import { allowedFor, type Logic } from "../rewrite/congruence.js";
import { ONLY_TRUTH, allows, type Allowed } from "../rewrite/equivalence.js";
import { replaceInLiteral, type Exchange } from "../rewrite/replace.js";
import type { Equivalence } from "../rules/rule.js";
import { occurs, subterms } from "../substitution.js";
import { App, isCall, type Term } from "../term.js";
import { EQUALITY } from "../world.js";
import type { Goal } from "./goal.js";
import { denialsOf } from "./literals.js";

/** The part of a literal in which to replace. A number is one argument of its atom. */
export type Reach = "all" | "none" | number;

function logicOf({ world, settings }: Goal): Logic {
  return { world, theory: settings.theory };
}

/** Whether each occurrence of the term is outside HIDE, at a place that allows the equivalence. */
export function isExchangeable(
  goal: Goal,
  equivalence: Equivalence,
  term: Term,
  clause: Clause,
): boolean {
  if (
    [...subterms(clause)].some((part) => isCall(part, HIDE) && part !== term && occurs(term, part))
  )
    return false;
  const logic = logicOf(goal);
  const isOpen = (part: Term, allowed: Allowed): boolean => {
    if (part === term) return allows(goal.world, allowed, equivalence);
    if (!(part instanceof App) || !occurs(term, part)) return true;
    return part.args.every((arg, i) => isOpen(arg, allowedFor(logic, part.op, i, allowed)));
  };
  return equivalence === EQUALITY || clause.every((literal) => isOpen(literal, ONLY_TRUTH));
}

/** The new clause, literal for literal, and how its proof gives one of the old. */
export function exchangeInClause(
  goal: Goal,
  exchange: Exchange,
  clause: Clause,
  reachOf: (literal: Term) => Reach = () => "all",
): { clause: Clause; justify: (proof: Proof) => Proof } {
  const results = clause.map((literal) => {
    const reach = reachOf(literal);
    if (reach === "none") return undefined;
    return replaceInLiteral(logicOf(goal), literal, exchange, reach === "all" ? undefined : reach);
  });
  const changed = results.flatMap((each) => (each && !clause.includes(each.literal) ? [each] : []));
  return {
    clause: results.map((each, i) => each?.literal ?? clause[i]),
    justify: (proof) => haveAll(denialsOf(changed), proof),
  };
}
