// Stores plain data (terms, functions, values, arrays, object literals, maps and sets), with its
// sharing. Reading is on demand, so a field that nobody looks at costs nothing.

import { Char, Complex, Cons, Ratio, Sym, type Rational } from "../../../kernel/values.js";
import type { Value } from "../../../kernel/values.js";
import { App, Const, Fn, Lambda, Var } from "../../../tactics/term.js";
import { app, constant, fn, lambda, variable } from "../../../tactics/term.js";
import type { Operator, Term } from "../../../tactics/term.js";

const enum Tag {
  Call,
  Pair,
  Symbol,
  Array,
  Object,
  Constant,
  Variable,
  Function,
  Lambda,
  Character,
  Big,
  Ratio,
  Complex,
  Map,
  Set,
}

const TAG_BITS = 4;
const PAIR_HEADER = (2 << TAG_BITS) | Tag.Pair;
/** The first atoms. Those that JSON holds follow them. */
const FIXED = [undefined, null, false, true, Infinity, -Infinity];

type Atom = string | number;

class Writer {
  readonly atoms: Atom[] = [];
  readonly words: number[] = [];
  /** A node is known by where its words start. Atoms count down from -1. */
  private readonly numbers = new Map<unknown, number>();
  private readonly shapes = new Map<string, string[]>();

  constructor() {
    FIXED.forEach((item, index) => this.numbers.set(item, -1 - index));
  }

  reference(item: unknown): number {
    const known = this.numbers.get(item);
    if (known !== undefined) return known;
    if (item instanceof Cons) return this.list(item);
    if (typeof item !== "string" && typeof item !== "number") {
      return this.node(item, ...this.parts(item));
    }
    const number = -FIXED.length - this.atoms.push(item);
    this.numbers.set(item, number);
    return number;
  }

  private node(item: unknown, tag: Tag, parts: readonly unknown[]): number {
    const references = parts.map((part) => this.reference(part));
    const start = this.words.push((references.length << TAG_BITS) | tag) - 1;
    for (const reference of references) this.words.push(reference);
    if (references.length === 0) this.words.push(0);
    this.numbers.set(item, start);
    return start;
  }

  private list(first: Cons): number {
    const spine: Cons[] = [];
    let rest: Value = first;
    for (; rest instanceof Cons && !this.numbers.has(rest); rest = rest.cdr) spine.push(rest);
    for (const cell of spine.reverse()) this.node(cell, Tag.Pair, [cell.car, cell.cdr]);
    return this.numbers.get(first) as number;
  }

  private parts(item: unknown): [Tag, readonly unknown[]] {
    if (item instanceof App) return [Tag.Call, [item.op, ...item.args]];
    if (item instanceof Sym) return [Tag.Symbol, [item.home, item.name]];
    if (Array.isArray(item)) return [Tag.Array, item];
    if (item instanceof Const) return [Tag.Constant, [item.value]];
    if (item instanceof Var) return [Tag.Variable, [item.name]];
    if (item instanceof Fn) return [Tag.Function, [item.name, item.arity, item.kernelName]];
    if (item instanceof Lambda) return [Tag.Lambda, [item.formals, item.body]];
    if (item instanceof Char) return [Tag.Character, [item.code]];
    if (typeof item === "bigint") return [Tag.Big, [item.toString()]];
    if (item instanceof Ratio) return [Tag.Ratio, [item.numerator, item.denominator]];
    if (item instanceof Complex) return [Tag.Complex, [item.real, item.imaginary]];
    if (item instanceof Map) return [Tag.Map, [[...item]]];
    if (item instanceof Set) return [Tag.Set, [[...item]]];
    if (typeof item !== "object" || Object.getPrototypeOf(item) !== Object.prototype) {
      throw new TypeError(`a ${(item as object).constructor.name} is not plain data`);
    }
    const keys = Object.keys(item as object);
    const shape = JSON.stringify(keys);
    if (!this.shapes.has(shape)) this.shapes.set(shape, keys);
    return [Tag.Object, [this.shapes.get(shape), ...Object.values(item as object)]];
  }
}

/** The layout: the number of words; the words, whose last is the root; the atoms as JSON. */
export function serialise(data: unknown): Uint8Array {
  const writer = new Writer();
  const root = writer.reference(data);
  const table = Int32Array.from([writer.words.length + 1].concat(writer.words, root));
  return Buffer.concat([new Uint8Array(table.buffer), Buffer.from(JSON.stringify(writer.atoms))]);
}

/** Trusts its input. An object's fields among `lazyFields` are read when they are first used. */
export function deserialise(bytes: Uint8Array, lazyFields: readonly string[] = []): unknown {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wordsEnd = 4 + 4 * buffer.readInt32LE(0);
  const words = new Int32Array(new Uint8Array(buffer.subarray(4, wordsEnd)).buffer);
  const atoms = (FIXED as unknown[]).concat(JSON.parse(buffer.toString("utf8", wordsEnd)));
  return new Reader(words, atoms, new Set(lazyFields)).at(words.length - 1);
}

class Reader {
  private readonly nodes: unknown[];

  constructor(
    private readonly words: Int32Array,
    private readonly atoms: readonly unknown[],
    private readonly lazyFields: ReadonlySet<string>,
  ) {
    // A node takes two words or more.
    this.nodes = new Array(words.length >> 1);
  }

  /** What the word at this place refers to. */
  at(place: number): unknown {
    const start = this.words[place];
    if (start < 0) return this.atoms[-1 - start];
    return (this.nodes[start >> 1] ??= this.node(start + 1));
  }

  private node(at: number): unknown {
    const count = this.words[at - 1] >> TAG_BITS;
    switch ((this.words[at - 1] & ((1 << TAG_BITS) - 1)) as Tag) {
      case Tag.Call:
        return app(this.at(at) as Operator, this.gather(at + 1, count - 1) as Term[]);
      case Tag.Pair:
        return this.list(at - 1);
      case Tag.Symbol:
        return Sym.of(this.at(at) as string, this.at(at + 1) as string);
      case Tag.Array:
        return this.gather(at, count);
      case Tag.Object:
        return this.object(this.at(at) as string[], at + 1);
      case Tag.Constant:
        return constant(this.at(at) as Value);
      case Tag.Variable:
        return variable(this.at(at) as Sym);
      case Tag.Function:
        return fn(this.at(at) as Sym, this.at(at + 1) as number, this.at(at + 2) as Sym);
      case Tag.Lambda:
        return lambda(this.at(at) as Var[], this.at(at + 1) as Term);
      case Tag.Character:
        return Char.all[this.at(at) as number];
      case Tag.Big:
        return BigInt(this.at(at) as string);
      case Tag.Ratio:
        return new Ratio(this.at(at) as bigint, this.at(at + 1) as bigint);
      case Tag.Complex:
        return new Complex(this.at(at) as Rational, this.at(at + 1) as Rational);
      case Tag.Map:
        return new Map(this.at(at) as [unknown, unknown][]);
      case Tag.Set:
        return new Set(this.at(at) as unknown[]);
    }
  }

  private gather(at: number, count: number): unknown[] {
    const items = new Array<unknown>(count);
    for (let i = 0; i < count; i++) items[i] = this.at(at + i);
    return items;
  }

  /** Builds the spine from its end, so that a long list needs no stack. */
  private list(first: number): Cons {
    const { words, nodes } = this;
    const isUnread = (start: number): boolean =>
      start >= 0 && words[start] === PAIR_HEADER && nodes[start >> 1] === undefined;
    const spine: number[] = [];
    for (let start = first; isUnread(start); start = words[start + 2]) spine.push(start);
    for (const start of spine.reverse()) {
      nodes[start >> 1] = new Cons(this.at(start + 1) as Value, this.at(start + 2) as Value);
    }
    return nodes[first >> 1] as Cons;
  }

  private object(keys: readonly string[], at: number): object {
    const made: Record<string, unknown> = {};
    for (let i = 0; i < keys.length; i++) {
      if (!this.lazyFields.has(keys[i]) || this.words[at + i] < 0) made[keys[i]] = this.at(at + i);
      else Object.defineProperty(made, keys[i], { enumerable: true, get: () => this.at(at + i) });
    }
    return made;
  }
}
