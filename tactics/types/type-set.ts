// A type set is a union of classes of values, one bit each, numbered as ACL2 numbers them.

import { isInteger, less } from "../../kernel/numbers.js";
import { Char, Complex, Cons, NIL, Ratio, Sym, T, type Value } from "../../kernel/values.js";

export type TypeSet = number;

export const enum Types {
  Empty = 0,
  Zero = 1 << 0,
  One = 1 << 1,
  IntegerAboveOne = 1 << 2,
  PositiveRatio = 1 << 3,
  NegativeInteger = 1 << 4,
  NegativeRatio = 1 << 5,
  Complex = 1 << 6,
  Nil = 1 << 7,
  T = 1 << 8,
  OtherSymbol = 1 << 9,
  ProperCons = 1 << 10,
  ImproperCons = 1 << 11,
  String = 1 << 12,
  Character = 1 << 13,
  /** The universe is open: an object may be of none of the kinds above. */
  Other = 1 << 14,
  All = (1 << 15) - 1,

  Bit = Zero | One,
  PositiveInteger = One | IntegerAboveOne,
  Natural = Zero | PositiveInteger,
  Integer = Natural | NegativeInteger,
  Ratio = PositiveRatio | NegativeRatio,
  Positive = PositiveInteger | PositiveRatio,
  Negative = NegativeInteger | NegativeRatio,
  Rational = Integer | Ratio,
  Number = Rational | Complex,
  NonNumber = All & ~Number,
  Boolean = T | Nil,
  Symbol = Boolean | OtherSymbol,
  Cons = ProperCons | ImproperCons,
  TrueList = Nil | ProperCons,
  NonNil = All & ~Nil,
}

export function complement(types: TypeSet): TypeSet {
  return Types.All & ~types;
}

export function isSubset(types: TypeSet, of: TypeSet): boolean {
  return (types & ~of) === 0;
}

export function isTrueList(value: Value): boolean {
  let rest = value;
  while (rest instanceof Cons) rest = rest.cdr;
  return rest === NIL;
}

export function typeOfValue(value: Value): TypeSet {
  if (isInteger(value)) {
    if (value === 0 || value === 1) return value === 0 ? Types.Zero : Types.One;
    return value < 0 ? Types.NegativeInteger : Types.IntegerAboveOne;
  }
  if (value instanceof Sym)
    return value === NIL ? Types.Nil : value === T ? Types.T : Types.OtherSymbol;
  if (value instanceof Cons) return isTrueList(value) ? Types.ProperCons : Types.ImproperCons;
  if (value instanceof Ratio) return less(value, 0) ? Types.NegativeRatio : Types.PositiveRatio;
  if (value instanceof Complex) return Types.Complex;
  return value instanceof Char ? Types.Character : Types.String;
}

/** The one value of a class that has only one. */
export function soleValue(types: TypeSet): Value | undefined {
  if (types === Types.Nil || types === Types.T) return types === Types.Nil ? NIL : T;
  return types === Types.Zero ? 0 : types === Types.One ? 1 : undefined;
}
