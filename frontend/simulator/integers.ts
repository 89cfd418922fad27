// Arithmetic for operands that generated code does not handle in line. It gives the kernel's
// values, but on large integers it does not stop to count fuel.

import * as numbers from "../../kernel/numbers.js";
import { acl2 } from "../../kernel/packages.js";
import type { Native } from "../../kernel/primitives.js";
import { shortcuts } from "../../kernel/shortcuts.js";
import type { Integer, Value } from "../../kernel/values.js";

const { isInteger } = numbers;
const [MIN_SAFE, MAX_SAFE] = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER].map(BigInt);
const WORD = 2 ** 32;
/** Longer shifts go to the kernel, which limits the size of their results. */
const LONGEST_SHIFT = 1024;
const POWERS = Float64Array.from({ length: 65 }, (_, bits) => Number(1n << BigInt(bits)));

export const shortcut = (name: string): Native => shortcuts.get(acl2(name))?.run as Native;
const generalShift = shortcut("ASH");

const big = (x: Value): bigint => (typeof x === "bigint" ? x : isInteger(x) ? BigInt(x) : 0n);
const integer = (n: bigint): Integer => (MIN_SAFE <= n && n <= MAX_SAFE ? Number(n) : n);
const high = (x: number): number => Math.floor(x / WORD);

/** Bitwise operations on safe integers give -2^53 at worst, which a double holds exactly. */
function joined(upper: number, lower: number): Integer {
  const n = upper * WORD + (lower >>> 0);
  return n < Number.MIN_SAFE_INTEGER ? BigInt(n) : n;
}

export function add(x: Value, y: Value): Value {
  return isInteger(x) && isInteger(y) ? integer(big(x) + big(y)) : numbers.add(x, y);
}

export function multiply(x: Value, y: Value): Value {
  return isInteger(x) && isInteger(y) ? integer(big(x) * big(y)) : numbers.multiply(x, y);
}

export function negate(x: Value): Value {
  return typeof x === "bigint" ? -x : numbers.negate(x);
}

export function low32(x: Value): number {
  return Number(BigInt.asIntN(32, big(x)));
}

export function logand(x: Value, y: Value): Integer {
  if (typeof x === "number" && typeof y === "number") return joined(high(x) & high(y), x & y);
  return integer(big(x) & big(y));
}

export function logior(x: Value, y: Value): Integer {
  if (typeof x === "number" && typeof y === "number") return joined(high(x) | high(y), x | y);
  return integer(big(x) | big(y));
}

export function logxor(x: Value, y: Value): Integer {
  if (typeof x === "number" && typeof y === "number") return joined(high(x) ^ high(y), x ^ y);
  return integer(big(x) ^ big(y));
}

export function ash(x: Value, count: Value): Value {
  if (typeof count !== "number" || count > LONGEST_SHIFT) return generalShift(x, count);
  if (typeof x === "number" && -POWERS.length < count && count < POWERS.length) {
    const n = count < 0 ? Math.floor(x / POWERS[-count]) : x * POWERS[count];
    if (Math.abs(n) <= Number.MAX_SAFE_INTEGER) return n;
  }
  return integer(big(x) << BigInt(count));
}
