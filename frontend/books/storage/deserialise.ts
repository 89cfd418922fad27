// Reads what `serialise` wrote. Reading is on demand, so what nobody looks at costs nothing.

import { Char, Complex, Cons, Ratio, Sym, type Rational } from "../../../kernel/values.js";
import type { Value } from "../../../kernel/values.js";
import type { RuneClass } from "../../../tactics/records.js";
import { app, constant, fn, lambda, variable } from "../../../tactics/term.js";
import type { Operator, Term, Var } from "../../../tactics/term.js";
import { rune, type Rune, Theory } from "../../../tactics/theory.js";
import { FIXED, Tag, TAG_BITS } from "./layout.js";
import { type Column, StoredTable } from "./stored-table.js";

const PAIR_HEADER = (2 << TAG_BITS) | Tag.Pair;

/**
 * Trusts `bytes`, and takes them over. An object's fields among `lazyFields` are read when they are
 * first used.
 */
export function deserialise(bytes: Uint8Array, lazyFields: readonly string[] = []): unknown {
  const { buffer, byteOffset, length } = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  const [count] = new Int32Array(buffer, byteOffset, 1);
  const text = Buffer.from(buffer, byteOffset + 4 * count, length - 4 * count);
  const words = new Int32Array(buffer, byteOffset, count);
  return new Reader(words, text, new Set(lazyFields)).at(count - 1);
}

class Reader {
  /** What has been read. The header of such a node gives way to the complement of its place here. */
  private readonly made: unknown[] = [];

  constructor(
    private readonly words: Int32Array,
    private readonly text: Buffer,
    private readonly lazyFields: ReadonlySet<string>,
  ) {}

  /** What the word at this place refers to. */
  at(place: number): unknown {
    const start = this.words[place];
    if (start < 0) return ~start < FIXED.length ? FIXED[~start] : ~start - FIXED.length;
    const header = this.words[start];
    return header < 0 ? this.made[~header] : this.keep(start, this.node(start + 1));
  }

  private keep<Item>(start: number, item: Item): Item {
    this.words[start] = -this.made.push(item);
    return item;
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
      case Tag.Latin1:
        return this.text.toString("latin1", this.at(at) as number, this.at(at + 1) as number);
      case Tag.Utf16:
        return this.text.toString("utf16le", this.at(at) as number, this.at(at + 1) as number);
      case Tag.Number:
        return Number(this.at(at));
      case Tag.Rune:
        return rune(this.at(at) as RuneClass, this.at(at + 1) as Sym, this.at(at + 2) as number);
      case Tag.Theory:
        return Theory.everything.disable(this.at(at) as Rune[]);
      case Tag.Table:
        return new StoredTable(this.column(at), this.column(at + 1), this.column(at + 2));
    }
  }

  /** An array that only its table refers to, so that its header stays. */
  private column<Item>(place: number): Column<Item> {
    const start = this.words[place];
    return { length: this.words[start] >> TAG_BITS, at: (i) => this.at(start + 1 + i) as Item };
  }

  private gather(at: number, count: number): unknown[] {
    const items = new Array<unknown>(count);
    for (let i = 0; i < count; i++) items[i] = this.at(at + i);
    return items;
  }

  /** Builds the spine from its end, so that a long list needs no stack. */
  private list(first: number): Cons {
    const { words } = this;
    const rest: number[] = [];
    for (
      let next = words[first + 2];
      next > 0 && words[next] === PAIR_HEADER;
      next = words[next + 2]
    )
      rest.push(next);
    const cell = (start: number): Cons =>
      new Cons(this.at(start + 1) as Value, this.at(start + 2) as Value);
    for (const start of rest.reverse()) this.keep(start, cell(start));
    return cell(first);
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
