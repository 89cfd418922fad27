// The thorough search that follows a failed proof.

import type { Value } from "../../kernel/values.js";
import type { Term, Var } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { Claim, type Values } from "./claim.js";
import { Search } from "./search.js";
import { shrink } from "./shrink.js";

export interface Counterexample {
  readonly claim: Claim;
  /** Evaluation has confirmed that the claim is false on these. */
  readonly values: Values;
}

export interface Leads {
  readonly guides?: readonly Term[];
  /** Values that have refuted this claim, or one that holds it. */
  readonly known?: ReadonlyMap<Var, Value>;
  readonly trials?: number;
}

const TRIALS = 1_000;
/** A lemma counts as tested only if this many trials met its hypotheses. */
export const FEWEST_PASSES = 15;

/** Tidy values come first: they show a real mistake, and not only a missing type. */
export function testClaim(
  world: World,
  term: Term,
  leads: Leads = {},
): { found?: Counterexample; passes: number } {
  const { guides, known, trials = TRIALS } = leads;
  const claim = new Claim(world, term);
  const given = known && claim.variables.map((each) => known.get(each) ?? 0);
  const [tidy, any] = [true, false].map((tidy) => new Search(claim, { tidy, guides }));
  const values =
    tidy.counterexample(trials / 8) ??
    (given && claim.verdict(given) === "false" ? given : undefined) ??
    any.counterexample(trials);
  return {
    found: values && { claim, values: shrink(claim, values) },
    passes: tidy.passes + any.passes,
  };
}

export function findCounterexample(
  world: World,
  term: Term,
  leads?: Leads,
): Counterexample | undefined {
  return testClaim(world, term, leads).found;
}

/** Whether a conjecture is true on many values, and false on none. */
export function survivesTesting(world: World, term: Term, trials = 200): boolean {
  const search = new Search(new Claim(world, term));
  return search.counterexample(trials) === undefined && search.passes >= FEWEST_PASSES;
}
