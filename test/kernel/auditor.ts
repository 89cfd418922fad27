// Judges what the kernel concludes by the reference semantics.

import fc from "fast-check";
import { builtinTheory } from "./listing.js";
import { Rejected } from "../../kernel/limits.js";
import { acl2 } from "../../kernel/packages.js";
import { printValue } from "../../kernel/printer.js";
import { Cons, elements, list, Sym, type Value } from "../../kernel/values.js";
import { isTrue, PRIMITIVES, values, variablesOf } from "./semantics.js";

const { definitions } = builtinTheory();
export const pool = fc.sample(values, { seed: 20, numRuns: 2000 });

/** Fails unless the formula is true, or asks about a package that is not declared. */
export function holdsOn(
  formula: Value,
  variables: Sym[],
  tuple: Value[],
  known = definitions,
): void {
  try {
    if (isTrue(formula, (x) => tuple[variables.indexOf(x)], known)) return;
  } catch (error) {
    if (error instanceof Rejected && error.message.includes("is not declared")) return;
    throw error;
  }
  throw new Error(`${printValue(formula)} is false on ${printValue(list(tuple))}`);
}

/** Checks that each conclusion is true, where its functions are all defined. Counts them by rule. */
export function auditor() {
  const known = new Map(definitions);
  const counts = new Map<string, number>();
  const conclusions: Value[] = [];
  const isDefined = (form: Value): boolean => {
    if (!(form instanceof Cons) || form.car === acl2("QUOTE")) return true;
    const f = form.car;
    const callable =
      f instanceof Sym
        ? known.has(f) || PRIMITIVES.has(f) || /^P.*\*$/.test(f.name)
        : isDefined(elements(f)[2]);
    return callable && elements(form.cdr).every(isDefined);
  };
  const onStep = (rule: string, conclusion: Value) => {
    counts.set(rule, (counts.get(rule) ?? 0) + 1);
    conclusions.push(conclusion);
  };
  const onEvent = (kind: string, fields: Value) => {
    for (const definition of kind === "define" ? elements(elements(fields)[0]) : []) {
      const [name, formals, body] = elements(definition);
      if (isDefined(body)) known.set(name as Sym, { formals: elements(formals) as Sym[], body });
    }
  };
  const verify = (tries: number) => {
    for (const a of conclusions.splice(0).filter(isDefined))
      for (let i = 0; i < tries; i++)
        holdsOn(a, variablesOf(a), pool.slice(8 * i, 8 * i + 8), known);
  };
  return { counts, onStep, onEvent, verify };
}
