// Linear arithmetic, as the simplifier sees it.

import { EQUAL } from "../builtins.js";
import { hasTruth } from "../proof/formula.js";
import { assume, once, refute, type Why } from "../proof/proof.js";
import type { Term } from "../term.js";
import { refutation } from "./combination.js";
import { Elimination } from "./elimination.js";
import { underConditions } from "./equations.js";
import type { Extension, Host, Premise } from "./host.js";
import { NO_SUPPORT, literalSet } from "./inequality.js";
import type { Polynomial } from "./polynomial.js";
import type { Pot } from "./pot.js";
import { addClaims, isComparison, refuteDisequality, type Claim } from "./search.js";

export { derivedEquations } from "./equations.js";
export { checkLinearRule } from "./rules.js";

/** Give it every literal of the goal, so that it can tell which ones other facts rest on. */
export function addPremises(host: Host, pot: Pot, premises: readonly Premise[]): Extension {
  const sources = new Map(pot.sources);
  const claims: Claim[] = [];
  for (const { atom, truth, why, literals } of premises) {
    const set = literalSet(literals);
    const literal = hasTruth(atom, truth);
    sources.set(literal, (sources.get(literal) ?? 0n) | set);
    const support = { literals: () => set, conditions: [] };
    if (isComparison(atom)) claims.push({ atom, truth, why, support });
  }
  const elimination = new Elimination(host, { ...pot, sources }, true);
  const contradiction = justify(host, addClaims(elimination, claims));
  return contradiction === undefined ? { pot: elimination.pot() } : { contradiction };
}

/** Proves `hasTruth(atom, truth)` by refuting the opposite. */
export function decideByArithmetic(
  host: Host,
  pot: Pot,
  atom: Term,
  truth: boolean,
): Why | undefined {
  if (!isComparison(atom)) return undefined;
  const elimination = new Elimination(host, pot, false);
  const why: Why = () => assume(hasTruth(atom, !truth));
  const contrary = { atom, truth: !truth, why, support: NO_SUPPORT };
  const contradiction = justify(
    host,
    atom.op === EQUAL && truth
      ? refuteDisequality(elimination, contrary)
      : addClaims(elimination, [contrary]),
  );
  return contradiction && once(() => refute(hasTruth(atom, truth), contradiction()));
}

function justify(host: Host, impossible: Polynomial | undefined): Why | undefined {
  if (impossible === undefined) return undefined;
  return underConditions(host, impossible.support.conditions, () => refutation(impossible));
}
