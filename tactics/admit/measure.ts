// Guesses the measure of a recursive function.

import { ACL2_COUNT, LESS, MINUS, ONE, PLUS, ZERO, builtin } from "../builtins.js";
import { occurs, subterms } from "../substitution.js";
import { call, isCall, type Term, type Var } from "../term.js";
import type { CallSite } from "./calls.js";

const NFIX = builtin("NFIX", 1);

/** ACL2's guess: the size of the first formal that is tested before, and changed in, each call. */
export function guessMeasure(
  formals: readonly Var[],
  sites: readonly CallSite[],
): Term | undefined {
  if (sites.length === 0) return call(ACL2_COUNT, ZERO);
  const measured = formals.find((formal, i) =>
    sites.every(({ call: { args }, rulers }) => {
      const isChanged = i < args.length && isBuiltFrom(args[i], formal);
      return isChanged && rulers.some(({ test }) => occurs(formal, test));
    }),
  );
  return measured && call(ACL2_COUNT, measured);
}

/** What else might go down: a formal's size, the distance to a bound, or the sizes together. */
export function otherMeasures(formals: readonly Var[], sites: readonly CallSite[]): Term[] {
  const tests = sites.flatMap(({ governors }) => governors.map(({ test }) => test));
  const changing = formals.filter((formal, i) =>
    sites.some((site) => site.call.args[i] !== formal),
  );
  const tested = changing.filter((formal) => tests.some((test) => occurs(formal, test)));
  const size = (formal: Var): Term => call(ACL2_COUNT, formal);
  const sizes = tested
    .filter((formal) =>
      sites.every((site) => site.call.args.some((arg) => isBuiltFrom(arg, formal))),
    )
    .map(size);
  const distances = [...subterms(tests)].flatMap((test) => {
    if (!isCall(test, LESS)) return [];
    return [test.args, [...test.args].reverse()]
      .filter(([counter]) => changing.some((formal) => formal === counter))
      .map(([low, high]) => call(NFIX, call(PLUS, ONE, call(PLUS, high, call(MINUS, low)))));
  });
  const total = tested.length > 1 ? [tested.map(size).reduceRight((a, b) => call(PLUS, b, a))] : [];
  return [...new Set([...sizes, ...distances, ...total])];
}

function isBuiltFrom(actual: Term, formal: Var): boolean {
  return actual !== formal && occurs(formal, actual);
}
