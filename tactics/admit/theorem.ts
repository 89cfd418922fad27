// Theorems, their corollaries, and assumptions.

import type { Sym } from "../../kernel/values.js";
import type { ProofOptions } from "../hints.js";
import { isTrue } from "../proof/formula.js";
import { tryDecide } from "../proof/ground.js";
import { factLemma } from "../proof/library.js";
import { by, theorem } from "../proof/proof.js";
import { IMPLIES } from "../builtins.js";
import { detach } from "../induction/connectives.js";
import type { AssumptionRecord, Fact } from "../records.js";
import { call, type Term } from "../term.js";
import { prove } from "../waterfall/prove.js";
import { rememberAssumption } from "./ancestry.js";
import { storeFact, type Context } from "./context.js";

export function admitTheorem(
  { world, certificate }: Context,
  kernelName: Sym,
  term: Term,
  options: ProofOptions = {},
): Fact {
  certificate.theorem(kernelName, theorem(isTrue(term), prove(world, term, options)));
  return { kernelName, term };
}

export function restateTheorem({ certificate }: Context, kernelName: Sym, fact: Fact): Fact {
  certificate.theorem(kernelName, factLemma(fact));
  return { kernelName, term: fact.term };
}

export function assumeTheorem(context: Context, kernelName: Sym, term: Term): AssumptionRecord {
  const fact = { kernelName, term };
  context.certificate.assume(kernelName, isTrue(term));
  rememberAssumption(context, fact);
  return { kind: "assumption", fact };
}

/** As in ACL2, the goal that the hints speak of is that the theorem implies its corollary. */
export function proveCorollary(
  context: Context,
  source: Fact,
  term: Term,
  options: ProofOptions = {},
): Fact {
  if (term === source.term) return source;
  const known = by(factLemma(source));
  const proof =
    tryDecide(isTrue(term), { facts: [known], opaque: true }) ??
    detach(prove(context.world, call(IMPLIES, source.term, term), options), known);
  return storeFact(context, "COROLLARY", term, () => proof);
}
