// ACL2's universe. Every value has exactly one representation, so atoms of the kinds `number`,
// `bigint`, `string`, `Char` and `Sym` are equal exactly when they are `===`.

/** A `number` if it is a safe integer (never -0), and a `bigint` otherwise. */
export type Integer = number | bigint;
export type Rational = Integer | Ratio;
export type Numeric = Rational | Complex;
/** A string holds character codes from 0 to 255. */
export type Value = Numeric | Char | string | Sym | Cons;

/** In lowest terms, with a denominator above 1. */
export class Ratio {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}
}

/** The imaginary part is not zero. */
export class Complex {
  constructor(
    readonly real: Rational,
    readonly imaginary: Rational,
  ) {}
}

export class Char {
  /** The 256 characters, by code. */
  static readonly all: readonly Char[] = Array.from({ length: 256 }, (_, code) => new Char(code));
  private constructor(readonly code: number) {}
}

export class Sym {
  private static readonly byHome = new Map<string, Map<string, Sym>>();
  private constructor(
    readonly home: string,
    readonly name: string,
  ) {}

  /** The symbol whose home package is `home`. `Packages.intern` follows imports first. */
  static of(home: string, name: string): Sym {
    const symbols = entry(Sym.byHome, home, () => new Map<string, Sym>());
    return entry(symbols, name, () => new Sym(home, name));
  }
}

export class Cons {
  /** Belongs to memo.ts, and is no part of the value. */
  id = 0;
  constructor(
    readonly car: Value,
    readonly cdr: Value,
  ) {}
}

/** The home of private names. No package has this name, so no book and no value can hold one. */
export const PRIVATE = "";
export const NIL = Sym.of("COMMON-LISP", "NIL");
export const T = Sym.of("COMMON-LISP", "T");

export const list = (items: readonly Value[], tail: Value = NIL): Value =>
  items.reduceRight<Value>((rest, item) => new Cons(item, rest), tail);

/** The elements of a list, whatever ends it. */
export function elements(value: Value): Value[] {
  const items: Value[] = [];
  for (let rest = value; rest instanceof Cons; rest = rest.cdr) items.push(rest.car);
  return items;
}

/** What `table` holds for `key`, which is made on first use. */
export function entry<Key, Item>(table: Map<Key, Item>, key: Key, make: () => Item): Item {
  return (table.has(key) ? table : table.set(key, make())).get(key) as Item;
}

/** Adds `item`, and tells whether it was absent. */
export const isNew = <Item>(seen: Set<Item>, item: Item): boolean =>
  seen.size < seen.add(item).size;
