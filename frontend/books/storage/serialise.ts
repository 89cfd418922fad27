// Stores plain data (terms, functions, values, arrays, object literals, maps and sets), with its
// sharing. Nodes come after their parts, so reading is one loop with no recursion.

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
/** The first nodes. The atoms that JSON holds follow them. */
const FIXED = [undefined, null, false, true, Infinity, -Infinity];

type Atom = string | number;

class Writer {
  readonly atoms: Atom[] = [];
  readonly words: number[] = [];
  /** Atoms count down from -1 until it is known how many there are. */
  private readonly numbers = new Map<unknown, number>();
  private readonly shapes = new Map<string, string[]>();
  private count = 0;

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
    this.words.push((references.length << TAG_BITS) | tag);
    for (const reference of references) this.words.push(reference);
    this.numbers.set(item, this.count);
    return this.count++;
  }

  private list(first: Cons): number {
    const spine: Cons[] = [];
    let rest: Value = first;
    for (; rest instanceof Cons && !this.numbers.has(rest); rest = rest.cdr) spine.push(rest);
    for (const cell of spine.reverse()) this.node(cell, Tag.Pair, [cell.car, cell.cdr]);
    return this.count - 1;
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

/** The layout: the number of words, the words, and the atoms as JSON. */
export function serialise(data: unknown): Uint8Array {
  const writer = new Writer();
  writer.reference([data]);
  const { atoms, words } = writer;
  const firstNode = FIXED.length + atoms.length;
  for (let at = 0; at < words.length;) {
    const end = at + 1 + (words[at] >> TAG_BITS);
    for (at++; at < end; at++) words[at] = words[at] < 0 ? -1 - words[at] : words[at] + firstNode;
  }
  const table = new Int32Array(words.length + 1);
  table[0] = words.length;
  table.set(words, 1);
  return Buffer.concat([new Uint8Array(table.buffer), Buffer.from(JSON.stringify(atoms))]);
}

/** Trusts its input, which a checksum guards. */
export function deserialise(bytes: Uint8Array): unknown {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wordsEnd = 4 + 4 * buffer.readInt32LE(0);
  const words = new Int32Array(new Uint8Array(buffer.subarray(4, wordsEnd)).buffer);
  const nodes = (FIXED as unknown[]).concat(JSON.parse(buffer.toString("utf8", wordsEnd)));
  for (let at = 0; at < words.length;) {
    const header = words[at++];
    const count = header >> TAG_BITS;
    nodes.push(readNode(header & ((1 << TAG_BITS) - 1), nodes, words, at, count));
    at += count;
  }
  return (nodes.pop() as unknown[])[0];
}

function readNode(tag: Tag, nodes: unknown[], words: Int32Array, at: number, n: number): unknown {
  const first = n > 0 ? nodes[words[at]] : undefined;
  switch (tag) {
    case Tag.Call:
      return app(first as Operator, gather(nodes, words, at + 1, n - 1) as Term[]);
    case Tag.Pair:
      return new Cons(first as Value, nodes[words[at + 1]] as Value);
    case Tag.Symbol:
      return Sym.of(first as string, nodes[words[at + 1]] as string);
    case Tag.Array:
      return gather(nodes, words, at, n);
    case Tag.Object: {
      const keys = first as string[];
      const made: Record<string, unknown> = {};
      for (let i = 1; i < n; i++) made[keys[i - 1]] = nodes[words[at + i]];
      return made;
    }
    case Tag.Constant:
      return constant(first as Value);
    case Tag.Variable:
      return variable(first as Sym);
    case Tag.Function:
      return fn(first as Sym, nodes[words[at + 1]] as number, nodes[words[at + 2]] as Sym);
    case Tag.Lambda:
      return lambda(first as Var[], nodes[words[at + 1]] as Term);
    case Tag.Character:
      return Char.all[first as number];
    case Tag.Big:
      return BigInt(first as string);
    case Tag.Ratio:
      return new Ratio(first as bigint, nodes[words[at + 1]] as bigint);
    case Tag.Complex:
      return new Complex(first as Rational, nodes[words[at + 1]] as Rational);
    case Tag.Map:
      return new Map(first as [unknown, unknown][]);
    case Tag.Set:
      return new Set(first as unknown[]);
  }
}

function gather(nodes: unknown[], words: Int32Array, at: number, count: number): unknown[] {
  const items = new Array<unknown>(count);
  for (let i = 0; i < count; i++) items[i] = nodes[words[at + i]];
  return items;
}
