// Hash-consing and memoisation, which change no value. Within one evaluation, a value's id is its
// node in the store plus `base`, so two values have one id exactly when they are equal.

/* eslint-disable no-var -- V8 checks every read of a module's `let`. */

import type { Native } from "./primitives.js";
import { constant, hash, make, Tag } from "./store.js";
import { Cons, list, NIL, T, type Value } from "./values.js";

/** The highest id of a cons before this evaluation, and the highest so far; the labels made. */
var [base, last, labels] = [0, 0, 0];
const [NIL_NODE, T_NODE] = [constant(NIL), constant(T)];

/**
 * Starts an evaluation. The store may have dropped nodes, so no earlier id counts any longer. The
 * caller must stop if the result nears 2^53, where ids are rounded and two values could share one.
 */
export const forgetIds = (): number => (base = last);
export const hasId = (x: Cons): boolean => x.id > base;

function idOf(x: Value): number {
  if (!(x instanceof Cons)) return base + (x === NIL ? NIL_NODE : x === T ? T_NODE : constant(x));
  if (!hasId(x)) x.id = base + make(Tag.Pair, idOf(x.car) - base, idOf(x.cdr) - base);
  if (x.id > last) last = x.id;
  return x.id;
}

/** One table of fixed size serves all functions. A slot has four ids as its key, and a result. */
const SLOTS = 2 ** 18;
const [keys, results] = [new Float64Array(4 * SLOTS), new Array<Value>()];

/** A key starts with the id of the label, a cons, so no other function or evaluation matches it. */
export function memoized(run: Native, label = list([labels++])): Native {
  results.length = SLOTS; // Only now, as most checks memoise nothing.
  return (x = NIL, y = NIL, z = NIL, ...more) => {
    const [f, a, b, c] = [idOf(more.length ? list(more, label) : label), idOf(x), idOf(y), idOf(z)];
    // The part in use grows with the evaluation, so a small one stays in the processor's cache.
    const at = 4 * hash(1021 * f + a, b, c, Math.min(SLOTS, ((last - base) >> 4) | 4096));
    if (keys[at] === f && keys[at + 1] === a && keys[at + 2] === b && keys[at + 3] === c)
      return results[at / 4];
    const result = (results[at / 4] = run(x, y, z, ...more));
    [keys[at], keys[at + 1], keys[at + 2], keys[at + 3]] = [f, a, b, c];
    idOf(result);
    return result;
  };
}
