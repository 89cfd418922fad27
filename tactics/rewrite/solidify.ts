// Replaces a term by what the assumptions say it is.

import { LESS } from "../builtins.js";
import { constantTruth } from "../proof/connectives.js";
import { lemma } from "../proof/lemma.js";
import { by, type Why } from "../proof/proof.js";
import { App, Const, FALSE, IF, TRUE, constant, isCall, type Term } from "../term.js";
import { note } from "../types/reads.js";
import { typedByTruth } from "../types/type-of.js";
import { soleValue } from "../types/type-set.js";
import type { Typed } from "../types/typed.js";
import { SAME_TRUTH } from "../world.js";
import { allows, type Allowed } from "./equivalence.js";
import type { Objective, Place } from "./place.js";
import type { Rewriter } from "./rewriter.js";
import { after, equalStep, same, step, type Rewrite } from "./trace.js";

export const TRUE_IFF_T = lemma("true-iff-t", ["x"], "(= (not x) (not t))");

/** Under IFF, a true term to T. */
export function toTrue(why: Why): Rewrite {
  return step(TRUE, SAME_TRUTH, () => by(TRUE_IFF_T(), [why()]));
}

/** The constant that a type pins the term to. With `truthOnly`, any true term is T. */
export function byType(typed: Typed, truthOnly: boolean | undefined): Rewrite | undefined {
  const value = soleValue(typed.types);
  if (value !== undefined) return equalStep(constant(value), () => typed.prove(typed.types));
  return truthOnly && typed.isTrue ? toTrue(() => typed.proveTruth(true)) : undefined;
}

/** A Boolean term to T or NIL. `why` proves `hasTruth(term, truth)`. */
export function byTruth(
  rewriter: Rewriter,
  term: Term,
  truth: boolean,
  why: Why,
  place: Place,
): Rewrite {
  const typed = typedByTruth(term, truth, why).meet(rewriter.types.typeOf(term, place.alist));
  return byType(typed, false) ?? same(term);
}

export function solidify(
  rewriter: Rewriter,
  term: Term,
  place: Place,
  objective: Objective,
  allowed: Allowed,
): Rewrite {
  const { world } = rewriter;
  const truthOnly = allowed.length > 0 && allows(world, allowed, SAME_TRUTH);
  if (term instanceof Const) {
    return truthOnly && term !== FALSE && term !== TRUE
      ? toTrue(() => constantTruth(term))
      : same(term);
  }
  if (term instanceof App && term.op === IF) return same(term);
  note(term);
  for (let each = place.alist.equations; each !== undefined; each = each.rest) {
    if (each.from !== term || !allows(world, allowed, each.equivalence)) continue;
    const { trace } = step(each.to, each.equivalence, each.why);
    return after(trace, solidify(rewriter, each.to, place, objective, allowed));
  }
  const typed =
    objective === undefined && (!truthOnly || isCall(term, LESS))
      ? place.alist.lookUp(term)
      : rewriter.types.typeOf(term, place.alist);
  return (typed && byType(typed, truthOnly)) ?? same(term);
}
