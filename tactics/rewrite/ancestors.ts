// Keeps backchaining from going round in circles, or on to ever larger hypotheses.

import { EQUAL } from "../builtins.js";
import { callCount, constantSize, varCount, worseThanOrEqual } from "../order.js";
import { App, isCall, type Term } from "../term.js";
import type { Rune } from "../theory.js";
import type { Ancestor } from "./place.js";

function isSmaller(a: Term, b: Term): boolean {
  if (varCount(a) < varCount(b) || callCount(a) < callCount(b)) return true;
  return callCount(a) === callCount(b) && constantSize(a) < constantSize(b);
}

function isCommuted(a: Term, b: Term): boolean {
  return isCall(a, EQUAL) && isCall(b, EQUAL) && a.args[0] === b.args[1] && a.args[1] === b.args[0];
}

function hasBiggerFromSameRule(atom: Term, { rune, outer }: Ancestor): boolean {
  for (let each = outer; each !== undefined; each = each.outer) {
    if (each.atom !== undefined && each.rune === rune && isSmaller(atom, each.atom)) return true;
  }
  return false;
}

/** The ancestor that is the hypothesis or its opposite, or "stop" if it looks hopeless. */
export function checkAncestors(
  atom: Term,
  rune: Rune,
  ancestors: Ancestor | undefined,
): Ancestor | "stop" | undefined {
  for (let each = ancestors; each !== undefined; each = each.outer) {
    const earlier = each.atom;
    if (earlier === undefined) continue;
    if (earlier === atom || isCommuted(earlier, atom)) return each;
    if (isSmaller(atom, earlier)) continue;
    if (each.rune === rune) {
      if (atom instanceof App && earlier instanceof App && atom.op === earlier.op) return "stop";
    } else if (worseThanOrEqual(atom, earlier) && !hasBiggerFromSameRule(atom, each)) return "stop";
  }
  return undefined;
}
