// Stores plain data (terms, functions, values, runes, theories, arrays, object literals, maps and
// sets), with its sharing.

import { Char, Complex, Cons, Ratio, Sym, type Value } from "../../../kernel/values.js";
import { App, Const, Fn, Lambda, Var } from "../../../tactics/term.js";
import { Rune, Theory } from "../../../tactics/theory.js";
import { FIXED, SMALL, Tag, TAG_BITS } from "./layout.js";
import { ToStore } from "./stored-table.js";

class Writer {
  /** The first is to hold their number. */
  readonly words: number[] = [0];
  readonly texts: Buffer[] = [];
  private textLength = 0;
  private readonly numbers = new Map<unknown, number>(FIXED.map((item, i) => [item, -1 - i]));
  private readonly shapes = new Map<string, string[]>();

  reference(item: unknown): number {
    const isSmall = typeof item === "number" && Number.isInteger(item) && 0 <= item && item < SMALL;
    if (isSmall) return -1 - FIXED.length - item;
    const known = this.numbers.get(item);
    if (known !== undefined) return known;
    return item instanceof Cons ? this.list(item) : this.node(item, ...this.parts(item));
  }

  private node(item: unknown, tag: Tag, parts: readonly unknown[]): number {
    const references = parts.map((part) => this.reference(part));
    const start = this.words.push((references.length << TAG_BITS) | tag) - 1;
    for (const reference of references) this.words.push(reference);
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

  private text(item: string): [Tag, readonly unknown[]] {
    const isWide = /[^\0-\xff]/.test(item);
    const [start, bytes] = [this.textLength, Buffer.from(item, isWide ? "utf16le" : "latin1")];
    this.texts.push(bytes);
    return [isWide ? Tag.Utf16 : Tag.Latin1, [start, (this.textLength += bytes.length)]];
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
    if (typeof item === "string") return this.text(item);
    if (typeof item === "number") return [Tag.Number, [String(item)]];
    if (item instanceof Rune) return [Tag.Rune, [item.class, item.name, item.index]];
    if (item instanceof Theory) return [Tag.Theory, [item.disabledRunes()]];
    if (item instanceof ToStore) {
      return [Tag.Table, [item.buckets(), [...item.keys()], [...item.values()]]];
    }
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

export function serialise(data: unknown): Uint8Array {
  const writer = new Writer();
  writer.words[0] = writer.words.push(writer.reference(data));
  return Buffer.concat([new Uint8Array(Int32Array.from(writer.words).buffer), ...writer.texts]);
}
