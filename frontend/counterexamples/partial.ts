// Values of which only a part has been chosen.

import { isInteger, less } from "../../kernel/numbers.js";
import { equal } from "../../kernel/primitives.js";
import { Char, Complex, Cons, NIL, Ratio, type Rational, type Value } from "../../kernel/values.js";

/** Bits of a set of kinds. */
export const Kind = {
  Integer: 1,
  Ratio: 2,
  Complex: 4,
  Nil: 8,
  OtherSymbol: 16,
  String: 32,
  Character: 64,
  Cons: 128,
  Rational: 3,
  Number: 7,
  Symbol: 24,
  List: 136,
  Any: 255,
} as const;

export function kindOf(value: Value | Pair): number {
  if (value instanceof Pair || value instanceof Cons) return Kind.Cons;
  if (isInteger(value)) return Kind.Integer;
  if (value instanceof Ratio) return Kind.Ratio;
  if (value instanceof Complex) return Kind.Complex;
  if (value instanceof Char) return Kind.Character;
  if (typeof value === "string") return Kind.String;
  return value === NIL ? Kind.Nil : Kind.OtherSymbol;
}

export interface Bound {
  readonly value: Rational;
  readonly isStrict: boolean;
}

/** What has been decided about a value that is yet to be chosen. */
export interface Limits {
  readonly kinds: number;
  readonly excluded: readonly Value[];
  readonly low?: Bound;
  readonly high?: Bound;
  /** The kind that a tidy caller would give, judging by what has been asked about it. */
  readonly natural?: number;
}

export class Hole {
  limits: Limits;
  filling: Partial | undefined = undefined;

  /** @param depth how many conses lie above it */
  constructor(
    readonly depth: number,
    natural?: number,
  ) {
    this.limits = { kinds: Kind.Any, excluded: [], natural };
  }
}

export class Pair {
  constructor(
    readonly car: Partial,
    readonly cdr: Partial,
  ) {}
}

export type Partial = Value | Hole | Pair;

export function resolved(part: Partial): Partial {
  while (part instanceof Hole && part.filling !== undefined) part = part.filling;
  return part;
}

export function isWhole(part: Partial): part is Value {
  return !(part instanceof Hole || part instanceof Pair);
}

export function admits({ kinds, excluded, low, high }: Limits, value: Value): boolean {
  const precedes = (a: Value, b: Value, isStrict: boolean): boolean =>
    isStrict ? less(a, b) : !less(b, a);
  return (
    (kinds & kindOf(value)) !== 0 &&
    !excluded.some((other) => equal(other, value)) &&
    (low === undefined || precedes(low.value, value, low.isStrict)) &&
    (high === undefined || precedes(value, high.value, high.isStrict))
  );
}
