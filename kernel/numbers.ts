// Exact arithmetic. As in ACL2, every operation is total and takes a non-number for 0.

import { decline, meter, spend } from "./limits.js";
import { Complex, type Integer, type Numeric, Ratio, type Rational, type Value } from "./values.js";

export const isInteger = (x: Value): x is Integer => typeof x === "number" || typeof x === "bigint";
export const isRational = (x: Value): x is Rational => isInteger(x) || x instanceof Ratio;
export const isNumber = (x: Value): x is Numeric => isRational(x) || x instanceof Complex;

const [MIN_SAFE, MAX_SAFE] = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER].map(BigInt);

/** Pays for work on `n`, which grows a little faster than its length. */
function charged(n: bigint): bigint {
  let bits = 256;
  while (BigInt.asIntN(bits, n) !== n) bits *= 2;
  if (bits > meter.integerBits) decline("integerBits");
  spend(bits === 256 ? 4 : (bits / 64) ** 1.25);
  return n;
}

/** From and to the one representation of an integer. */
export const big = (n: Integer): bigint => (typeof n === "number" ? BigInt(n) : charged(n));
export const integer = (n: bigint): Integer =>
  MIN_SAFE <= n && n <= MAX_SAFE ? Number(n) : charged(n);

/** n/d in lowest terms, for d other than 0. */
export function ratio(n: bigint, d: bigint): Rational {
  let [gcd, rest] = [n, d];
  while (rest !== 0n) [gcd, rest] = [rest, charged(gcd) % rest];
  if (gcd < 0n !== d < 0n) gcd = -gcd;
  return gcd === d ? integer(n / d) : new Ratio(n / gcd, d / gcd);
}

export function complex(real: Value, imaginary: Value): Numeric {
  const x = isRational(real) ? real : 0;
  return isRational(imaginary) && imaginary !== 0 ? new Complex(x, imaginary) : x;
}

const top = (x: Value): bigint => big(x instanceof Ratio ? x.numerator : isInteger(x) ? x : 0);
const bottom = (x: Value): bigint => (x instanceof Ratio ? big(x.denominator) : 1n);

export const numerator = (x: Value): Integer => integer(top(x));
export const denominator = (x: Value): Integer => integer(bottom(x));
export const realPart = (x: Value): Rational =>
  x instanceof Complex ? x.real : isRational(x) ? x : 0;
export const imagPart = (x: Value): Rational => (x instanceof Complex ? x.imaginary : 0);

// Doubles add and multiply safe integers exactly whenever the result is safe.

export function add(x: Value, y: Value): Numeric {
  if (typeof x === "number" && typeof y === "number" && Number.isSafeInteger(x + y)) return x + y;
  if (isInteger(x) && isInteger(y)) return integer(big(x) + big(y));
  if (x instanceof Complex || y instanceof Complex)
    return complex(add(realPart(x), realPart(y)), add(imagPart(x), imagPart(y)));
  return ratio(top(x) * bottom(y) + top(y) * bottom(x), bottom(x) * bottom(y));
}

export function multiply(x: Value, y: Value): Numeric {
  if (typeof x === "number" && typeof y === "number" && Number.isSafeInteger(x * y))
    return x * y + 0; // Adding 0 turns -0 into 0.
  if (isInteger(x) && isInteger(y)) return integer(big(x) * big(y));
  if (!(x instanceof Complex || y instanceof Complex))
    return ratio(top(x) * top(y), bottom(x) * bottom(y));
  const [a, b, c, d] = [realPart(x), imagPart(x), realPart(y), imagPart(y)];
  return complex(subtract(multiply(a, c), multiply(b, d)), add(multiply(a, d), multiply(b, c)));
}

export const negate = (x: Value): Numeric => (typeof x === "number" ? 0 - x : multiply(-1, x));
export const subtract = (x: Value, y: Value): Numeric => add(x, negate(y));

/** 1/x, and 0 for 0. */
export function reciprocal(x: Value): Numeric {
  if (!(x instanceof Complex)) return top(x) === 0n ? 0 : ratio(bottom(x), top(x));
  const conjugate = complex(x.real, negate(x.imaginary));
  return multiply(conjugate, reciprocal(multiply(x, conjugate)));
}

/** Complex numbers are ordered by real part, then by imaginary part. */
export function less(x: Value, y: Value): boolean {
  if (typeof x === "number" && typeof y === "number") return x < y;
  if (isInteger(x) && isInteger(y)) return big(x) < big(y);
  if (!(x instanceof Complex || y instanceof Complex))
    return top(x) * bottom(y) < top(y) * bottom(x);
  const [a, c] = [realPart(x), realPart(y)];
  return less(a, c) || (!less(c, a) && less(imagPart(x), imagPart(y)));
}
