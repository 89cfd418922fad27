// Intervals of integers. They tell which values fit JavaScript's own numbers and operators.

export interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

/** A bound of this size stands for no bound at all. */
const FAR = 1n << 256n;

export const INTEGERS: Range = { low: -FAR, high: FAR };
export const NATURALS: Range = { low: 0n, high: FAR };

export const signed = (bits: number): Range => between(-power(bits - 1), power(bits - 1) - 1n);
export const unsigned = (bits: number): Range => between(0n, power(bits) - 1n);
export const power = (bits: number | bigint): bigint => 1n << BigInt(bits);

const min = (...items: bigint[]): bigint => items.reduce((a, b) => (a < b ? a : b));
const max = (...items: bigint[]): bigint => items.reduce((a, b) => (a > b ? a : b));

/** A bound that is too large to keep is weakened. */
export function between(low: bigint, high: bigint): Range {
  return { low: max(-FAR, min(low, FAR - 1n)), high: min(FAR, max(high, 1n - FAR)) };
}

export const INT32 = signed(32);
export const UINT32 = unsigned(32);
/** Exactly the integers that are held as a `number`. */
export const SAFE = between(1n - power(53), power(53) - 1n);

export function within(range: Range | undefined, outer: Range): boolean {
  return range !== undefined && outer.low <= range.low && range.high <= outer.high;
}

const isBounded = ({ low, high }: Range): boolean => -FAR < low && high < FAR;

export function union(a: Range | undefined, b: Range | undefined): Range | undefined {
  return a && b && { low: min(a.low, b.low), high: max(a.high, b.high) };
}

export function intersection(a: Range, b: Range): Range | undefined {
  const [low, high] = [max(a.low, b.low), min(a.high, b.high)];
  return low <= high ? { low, high } : undefined;
}

export function sum(a: Range, b: Range): Range {
  const low = a.low === -FAR || b.low === -FAR ? -FAR : a.low + b.low;
  return between(low, a.high === FAR || b.high === FAR ? FAR : a.high + b.high);
}

export const negation = ({ low, high }: Range): Range => ({ low: -high, high: -low });

/** The integers at least `gap` below some member, and those at least `gap` above one. */
export const below = (range: Range, gap: bigint): Range => sum(range, between(-FAR, -gap));
export const above = (range: Range, gap: bigint): Range => sum(range, between(gap, FAR));

export function product(a: Range, b: Range): Range {
  if (!isBounded(a) || !isBounded(b)) return a.low >= 0n && b.low >= 0n ? NATURALS : INTEGERS;
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
  return between(min(...corners), max(...corners));
}

/** Of `(ash a count)`. */
export function shifted(a: Range, count: Range): Range {
  if (!isBounded(a) || count.high > 256n) return a.low >= 0n ? NATURALS : INTEGERS;
  const counts = [max(count.low, -256n), max(count.high, -256n)];
  const corners = counts.flatMap((each) => [a.low << each, a.high << each]);
  return between(min(...corners), max(...corners));
}

/** Holds every bitwise combination of a member of `a` and one of `b`. */
export function bitwise(a: Range, b: Range): Range {
  const { low, high } = union(a, b) as Range;
  if (!isBounded({ low, high })) return low >= 0n ? NATURALS : INTEGERS;
  const bits = max(high, ~low, 0n).toString(2).length;
  return low >= 0n ? unsigned(bits) : signed(bits + 1);
}

export function conjunction(a: Range, b: Range): Range {
  const masks = [a, b].filter(({ low }) => low >= 0n).map(({ high }) => high);
  return masks.length === 0 ? bitwise(a, b) : between(0n, min(...masks));
}
