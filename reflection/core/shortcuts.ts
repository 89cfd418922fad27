// When the prover calls a shipped procedure by itself: where its book is included, its rule is
// enabled, and the ordinary proof would cost more than the few thousand steps of a reflection.

import { entry } from "../../kernel/values.js";
import { EQUAL, IFF, IMPLIES, MINUS, NOT, PLUS, TIMES, builtin } from "../../tactics/builtins.js";
import type { Reduction } from "../../tactics/clause.js";
import { App, Const, FALSE, IF, TRUE, isCall, type Fn, type Term } from "../../tactics/term.js";
import { ProofFailure, type Goal } from "../../tactics/waterfall/goal.js";
import { processorOf } from "./processor.js";

const FEWEST_CASES = 500;
const FEWEST_OPERATIONS = 40;
/** The procedures walk terms as trees, and multiply products out. */
const LARGEST_TREE = 100_000;
const MOST_MONOMIALS = 100_000;

/** How many clauses the splitting of a term would give if it is to be true, and if false. */
function casesOf(term: Term, done: Map<Term, [number, number]>): [number, number] {
  if (term instanceof Const) return term === FALSE ? [1, 0] : [0, 1];
  if (!(term instanceof App)) return [1, 1];
  const of = (part: Term): [number, number] => casesOf(part, done);
  const split = (test: Term, ...branches: [number, number][]): [number, number] => {
    const [holds, fails] = of(test);
    const count = (i: number): number =>
      Math.min(FEWEST_CASES, fails * branches[0][i] + holds * branches[1][i]);
    return [count(0), count(1)];
  };
  const [x, y, z] = term.args;
  return entry(done, term, (): [number, number] => {
    if (term.op === IF) return split(x, of(y === x ? TRUE : y), of(z));
    if (term.op === NOT) return split(x, of(FALSE), of(TRUE));
    if (term.op === IMPLIES) return split(x, of(y), of(TRUE));
    return term.op === IFF ? split(x, of(y), split(y, of(FALSE), of(TRUE))) : [1, 1];
  });
}

function splitsWidely({ clause, history }: Goal): boolean {
  // What the prover's own splitting leaves over is no tautology.
  if (history !== undefined && history.process !== "hint") return false;
  const done = new Map<Term, [number, number]>();
  return clause.reduce((count, literal) => count * casesOf(literal, done)[0], 1) >= FEWEST_CASES;
}

/** The operations in a nest of sums and products, and the monomials that it multiplies out to. */
function measureNest(term: Term): { operations: number; monomials: number } {
  if (!isCall(term, PLUS) && !isCall(term, TIMES) && !isCall(term, MINUS)) {
    return { operations: 0, monomials: 1 };
  }
  const [left, right = { operations: 0, monomials: 0 }] = term.args.map(measureNest);
  return {
    operations: 1 + left.operations + right.operations,
    monomials:
      term.op === TIMES ? left.monomials * right.monomials : left.monomials + right.monomials,
  };
}

function isLargeEquation(literal: Term): boolean {
  if (!isCall(literal, EQUAL) || literal.callCount < FEWEST_OPERATIONS) return false;
  const [left, right] = literal.args.map(measureNest);
  return (
    left.operations + right.operations >= FEWEST_OPERATIONS &&
    left.monomials + right.monomials <= MOST_MONOMIALS
  );
}

const SHORTCUTS: readonly { readonly fn: Fn; readonly suits: (goal: Goal) => boolean }[] = [
  { fn: builtin("TAUTOLOGY-CP", 1), suits: splitsWidely },
  { fn: builtin("NORMALIZE-RING-CP", 1), suits: ({ clause }) => clause.some(isLargeEquation) },
];

/** Only a whole proof is taken, so the names of the goals that remain do not change. */
export function shortcut(goal: Goal): Reduction | undefined {
  for (const { fn, suits } of SHORTCUTS) {
    const processor = processorOf(goal.world, fn);
    if (processor === undefined || !goal.settings.theory.has(processor.rune)) continue;
    if (goal.clause.some((each) => each instanceof App && each.callCount > LARGEST_TREE)) continue;
    try {
      const reduction = suits(goal) ? processor.apply(goal.clause) : undefined;
      if (reduction?.clauses.length === 0) return reduction;
    } catch (error) {
      if (!(error instanceof ProofFailure)) throw error;
    }
  }
  return undefined;
}
