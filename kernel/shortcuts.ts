// Native code for functions that axioms.lisp defines. Each is tested against its definition.

import { decline, meter } from "./limits.js";
import { add, big, denominator, integer, isInteger, multiply, numerator } from "./numbers.js";
import { reciprocal, subtract } from "./numbers.js";
import { nativeTable, truth } from "./primitives.js";
import type { Integer, Value } from "./values.js";

const ifix = (x: Value): Integer => (isInteger(x) ? x : 0);

/** x/y, rounded down or else toward zero. */
function quotient(x: Value, y: Value, down: boolean): Integer {
  if (y === 0) return 0;
  if (typeof x === "number" && typeof y === "number") {
    const remainder = x % y; // Exact, and so is the division that follows.
    return (x - remainder) / y + (down && remainder * y < 0 ? -1 : 0);
  }
  if (!isInteger(x) || !isInteger(y)) {
    const exact = multiply(x, reciprocal(y));
    return quotient(numerator(exact), denominator(exact), down);
  }
  const [n, d] = [big(x), big(y)];
  return integer(n / d - (down && n < 0n !== d < 0n && n % d !== 0n ? 1n : 0n));
}

function expt(base: Value, exponent: Value): Value {
  const n = big(ifix(exponent));
  const factor = n < 0n ? reciprocal(base) : base;
  let power: Value = 1;
  for (const bit of (n < 0n ? -n : n).toString(2))
    power = multiply(multiply(power, power), bit === "1" ? factor : 1);
  return power;
}

const POWERS_OF_2 = Array.from({ length: 53 }, (_, n) => Number(1n << BigInt(n)));

function ash(x: Value, count: Value): Value {
  const [n, c] = [ifix(x), ifix(count)];
  if (typeof n === "number" && typeof c === "number" && Math.abs(c) < POWERS_OF_2.length)
    return c < 0 ? Math.floor(n / POWERS_OF_2[-c]) : multiply(n, POWERS_OF_2[c]);
  if (n !== 0 && c > meter.integerBits) decline("integerBits");
  return integer(big(n) << big(c));
}

function logand(x: Value, y: Value): Value {
  if (typeof x !== "number" || typeof y !== "number") return integer(big(ifix(x)) & big(ifix(y)));
  // JavaScript's operators cut a `number` to 32 bits, so a safe integer goes in two halves.
  const high = Math.floor(x / 2 ** 32) & Math.floor(y / 2 ** 32);
  return add((x & y) >>> 0, multiply(high, 2 ** 32));
}

const logior = (x: Value, y: Value): Value => add(subtract(ifix(x), logand(x, y)), ifix(y));

const bitLength = (n: bigint): number => (n < 0n ? bitLength(~n) : n ? n.toString(2).length : 0);

export const shortcuts = nativeTable({
  "NONNEGATIVE-INTEGER-QUOTIENT": (x, y) => (ifix(x) > 0 && ifix(y) > 0 ? quotient(x, y, true) : 0),
  FLOOR: (x, y) => quotient(x, y, true),
  TRUNCATE: (x, y) => quotient(x, y, false),
  MOD: (x, y) => subtract(x, multiply(quotient(x, y, true), y)),
  REM: (x, y) => subtract(x, multiply(quotient(x, y, false), y)),
  EXPT: expt,
  ASH: ash,
  LOGNOT: (x) => subtract(-1, ifix(x)),
  "BINARY-LOGAND": logand,
  "BINARY-LOGIOR": logior,
  "BINARY-LOGXOR": (x, y) => subtract(logior(x, y), logand(x, y)),
  LOGBITP: (i, x) => truth(logand(ash(x, ifix(i) > 0 ? subtract(0, i) : 0), 1) === 1),
  "INTEGER-LENGTH": (x) => bitLength(big(ifix(x))),
});
