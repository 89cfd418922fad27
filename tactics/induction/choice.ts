// Which of the suggested inductions to try first.

import { less } from "../../kernel/numbers.js";
import { PLUS } from "../builtins.js";
import type { Definition } from "../records.js";
import { App, Const, type Fn, type Term, type Var } from "../term.js";
import type { World } from "../world.js";
import { measuredArguments, type Candidate } from "./candidates.js";
import { combineAll, combineSubsets, intersects } from "./combine.js";
import { levelOf } from "../waterfall/levels.js";
import { branchesOf } from "./machine.js";
import { absorb, merge } from "./merge.js";

/** With this many candidates, trying every subset of them costs too much. */
const MANY = 10;
/** Scores are sums of small fractions, so closer ones than this are equal. */
const ROUNDING = 1e-9;

/** Best first: merged before unmerged, then the least flawed, most complex and highest scoring. */
export function rank(world: World, suggested: readonly Candidate[]): Candidate[] {
  const distinct = combineAll(suggested, absorb);
  const merged = (distinct.length < MANY ? combineSubsets : combineAll)(distinct, merge);
  const sorted = (candidates: readonly Candidate[]): Candidate[] =>
    candidates
      .map((candidate) => ({
        candidate,
        flaw: flawOf(world, candidate, candidates),
        complexity: complexityOf(world, candidate),
      }))
      .sort((a, b) => {
        const lead = b.candidate.score - a.candidate.score;
        return (
          a.flaw - b.flaw || b.complexity - a.complexity || (Math.abs(lead) > ROUNDING ? lead : 0)
        );
      })
      .map(({ candidate }) => candidate);
  return [...new Set([...sorted(merged), ...sorted(distinct)])];
}

function definitionOf(world: World, call: App): Definition {
  return world.info(call.op as Fn).definition as Definition;
}

/**
 * 0 if no rival has a use for the measured variables that the candidate changes; otherwise 1 if it
 * changes nothing that a rival needs fixed; otherwise 2.
 */
function flawOf(world: World, candidate: Candidate, all: readonly Candidate[]): number {
  const rivals = all.filter((other) => other !== candidate);
  const measured = [candidate.call, ...candidate.absorbed].flatMap((call) =>
    measuredArguments(definitionOf(world, call), call),
  );
  const driving = candidate.changed.filter((variable) => measured.includes(variable));
  if (!rivals.some(({ changed, fixed }) => intersects(driving, [...changed, ...fixed]))) return 0;
  return rivals.some(({ fixed }) => intersects(candidate.changed, fixed)) ? 2 : 1;
}

/** How many of its calls are of functions that are not primitive recursive. */
function complexityOf(world: World, { call, absorbed }: Candidate): number {
  return [call, ...absorbed].filter((each) => {
    const definition = definitionOf(world, each);
    const calls = branchesOf(definition).flatMap((branch) => branch.calls);
    return !calls.every(({ args }) =>
      definition.formals.every((formal, i) => isPartOf(world, formal, args[i])),
    );
  }).length;
}

/** Whether the term only takes the formal apart, or counts it down. */
function isPartOf(world: World, formal: Var, term: Term): boolean {
  if (!(term instanceof App)) return term === formal;
  const { op, args } = term;
  if (op === PLUS) {
    const step = args.findIndex((arg) => arg instanceof Const && less(arg.value, 0));
    return step >= 0 && isPartOf(world, formal, args[1 - step]);
  }
  return args.length === 1 && levelOf(world, op) === 0 && isPartOf(world, formal, args[0]);
}
