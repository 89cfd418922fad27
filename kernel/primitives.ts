// ACL2's 32 primitive functions. Each is total, and returns the value that axioms.lisp gives it.

import { spend } from "./limits.js";
import { hasId } from "./memo.js";
import * as numbers from "./numbers.js";
import { acl2, type Packages, WITNESS_NAME } from "./packages.js";
import { Char, Complex, Cons, elements, list, NIL, Ratio, Sym, T, type Value } from "./values.js";

export type Native = (...args: Value[]) => Value;
export type NativeTable = ReadonlyMap<Sym, { readonly arity: number; readonly run: Native }>;

/** A table keyed by symbols of package ACL2. A function's arity is its number of parameters. */
export const nativeTable = (natives: Record<string, Native>): NativeTable =>
  new Map(Object.entries(natives).map(([f, run]) => [acl2(f), { arity: run.length, run }]));

export const truth = (test: boolean): Sym => (test ? T : NIL);

export function equal(x: Value, y: Value): boolean {
  for (; x !== y && x instanceof Cons && y instanceof Cons; x = x.cdr, y = y.cdr) {
    if (hasId(x) && hasId(y)) return x.id === y.id;
    spend(1);
    if (!equal(x.car, y.car)) return false;
  }
  if (x === y || !(x instanceof Ratio || x instanceof Complex)) return x === y;
  return !numbers.less(x, y) && !numbers.less(y, x);
}

/** Pays for making or reading a sequence. */
function paid<Items extends { length: number }>(items: Items): Items {
  spend(items.length);
  return items;
}

const LIST = acl2("LIST");
const charCode = (x: Value): number => (x instanceof Char ? x.code : 0);

function coerce(x: Value, type: Value): Value {
  if (type !== LIST) return Buffer.from(paid(elements(x)).map(charCode)).toString("latin1");
  return typeof x === "string" ? list(Array.from(paid(x), (c) => Char.all[c.charCodeAt(0)])) : NIL;
}

/** `pkg-imports` and `pkg-witness` throw `Rejected` on a package that is not declared. */
export const primitives = (packages: Packages): NativeTable =>
  nativeTable({
    IF: (x, y, z) => (x !== NIL ? y : z),
    EQUAL: (x, y) => truth(equal(x, y)),

    CONSP: (x) => truth(x instanceof Cons),
    CONS: (x, y) => new Cons(x, y),
    CAR: (x) => (x instanceof Cons ? x.car : NIL),
    CDR: (x) => (x instanceof Cons ? x.cdr : NIL),

    "ACL2-NUMBERP": (x) => truth(numbers.isNumber(x)),
    "COMPLEX-RATIONALP": (x) => truth(x instanceof Complex),
    RATIONALP: (x) => truth(numbers.isRational(x)),
    INTEGERP: (x) => truth(numbers.isInteger(x)),
    "BINARY-+": numbers.add,
    "BINARY-*": numbers.multiply,
    "UNARY--": numbers.negate,
    "UNARY-/": numbers.reciprocal,
    "<": (x, y) => truth(numbers.less(x, y)),
    NUMERATOR: numbers.numerator,
    DENOMINATOR: numbers.denominator,
    COMPLEX: numbers.complex,
    REALPART: numbers.realPart,
    IMAGPART: numbers.imagPart,

    CHARACTERP: (x) => truth(x instanceof Char),
    "CHAR-CODE": charCode,
    "CODE-CHAR": (x) => Char.all[typeof x === "number" && 0 <= x && x < 256 ? x : 0],
    STRINGP: (x) => truth(typeof x === "string"),
    COERCE: coerce,

    SYMBOLP: (x) => truth(x instanceof Sym),
    "SYMBOL-NAME": (x) => (x instanceof Sym ? x.name : ""),
    "SYMBOL-PACKAGE-NAME": (x) => (x instanceof Sym ? x.home : ""),
    "INTERN-IN-PACKAGE-OF-SYMBOL": (name, x) =>
      typeof name === "string" && x instanceof Sym ? packages.intern(x.home, name) : NIL,
    "PKG-IMPORTS": (x) => (typeof x === "string" ? list(paid(packages.imports(x))) : NIL),
    "PKG-WITNESS": (x) =>
      packages.intern(typeof x === "string" && x !== "" ? x : "ACL2", WITNESS_NAME),

    // No constant is a bad atom.
    "BAD-ATOM<=": (_x, _y) => NIL,
  });
