// Linear arithmetic, as the simplifier sees it.

import type { Why } from "../proof/proof.js";
import type { RuleRecord } from "../records.js";
import type { Term } from "../term.js";
import type { DerivedEquation, Extension, Host, Premise } from "./host.js";
import type { Pot } from "./pot.js";

export function addPremises(_host: Host, pot: Pot, _premises: readonly Premise[]): Extension {
  return { pot };
}

export function decideByArithmetic(
  _host: Host,
  _pot: Pot,
  _atom: Term,
  _truth: boolean,
): Why | undefined {
  return undefined;
}

export function derivedEquations(_host: Host, _pot: Pot): DerivedEquation[] {
  return [];
}

export function checkLinearRule(_record: RuleRecord): void {}
