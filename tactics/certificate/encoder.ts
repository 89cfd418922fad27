// Writes one event in the binary format: numbers, strings, symbols and nodes.

import { EVENTS, NodeKind, Spelling } from "../../kernel/format.js";
import { Char, Complex, Cons, Ratio, Sym, type Value } from "../../kernel/values.js";
import { PEQUAL, PNOT, POR, type Formula } from "../proof/formula.js";
import { App, Const, Fn, Var, constant, type Term } from "../term.js";

export type EventKind = (typeof EVENTS)[number];

/** The formulas near the top of the proof stack, top first, as far as the caller knows them. */
export type StackView = readonly (Formula | undefined)[];

const NOTHING_IN_VIEW: StackView = [];
/** How far into a formula a term is sought, when it has a number and when it has none. */
const SHALLOW = 2;
const DEEP = 5;

export class ByteWriter {
  private buffer = new Uint8Array(256);
  private length = 0;

  number(value: number): void {
    this.reserve(5);
    let rest = value;
    for (; rest >= 0x80; rest >>>= 7) this.buffer[this.length++] = (rest & 0x7f) | 0x80;
    this.buffer[this.length++] = rest;
  }

  raw(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  string(text: string): void {
    this.number(text.length);
    this.reserve(text.length);
    for (let i = 0; i < text.length; i++) this.buffer[this.length++] = text.charCodeAt(i);
  }

  get size(): number {
    return this.length;
  }

  bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const grown = new Uint8Array(2 * (this.length + count));
    grown.set(this.buffer);
    this.buffer = grown;
  }
}

export class EventEncoder extends ByteWriter {
  /** The functions and facts that the event mentions, by their names in the kernel. */
  readonly uses = new Set<Sym>();
  private readonly symbols = new Map<Sym, number>();
  private readonly nodes = new Map<Term, number>();
  private nodeCount = 0;

  constructor(kind: EventKind) {
    super();
    this.number(EVENTS.indexOf(kind));
  }

  /** The home packages of the symbols written. */
  packages(): Set<string> {
    return new Set([...this.symbols.keys()].map((symbol) => symbol.home));
  }

  symbol(symbol: Sym): void {
    this.number(this.symbols.get(symbol) ?? 0);
    this.spellIfNew(symbol);
  }

  function(fn: Fn): void {
    this.uses.add(fn.kernelName);
    this.symbol(fn.kernelName);
  }

  nodeList(terms: readonly Term[]): void {
    this.number(terms.length);
    for (const term of terms) this.node(term);
  }

  /** The formula that the kernel holds under this name. */
  fact(name: Sym, index: number): void {
    this.uses.add(name);
    this.spelled(Spelling.Fact);
    this.symbol(name);
    this.number(index);
    this.nodeCount++;
  }

  /** `path` has a leading 1 bit, then 0 for each first operand and 1 for each second. */
  part(depth: number, path: number): void {
    this.number((path * 4 + depth) * 4 + NodeKind.Part);
  }

  /**
   * Each formula in `view` is the first disjunct of one on the stack. Naming a term as a part of
   * one makes every use of a derived rule the same bytes, which compress to almost nothing.
   */
  node(term: Term, view: StackView = NOTHING_IN_VIEW): void {
    const index = this.nodes.get(term);
    const reach = index === undefined ? DEEP : SHALLOW;
    for (let depth = 0; depth < view.length && depth < 4; depth++) {
      const formula = view[depth];
      const path = formula === undefined ? 0 : pathTo(term, formula, 0b10, reach);
      if (path !== 0) return this.part(depth, path);
    }
    if (index !== undefined) return this.number(index * 4 + NodeKind.Earlier);
    if (term instanceof Var) {
      this.spelled(Spelling.Variable);
      this.symbol(term.name);
    } else if (term instanceof Const) this.value(term.value);
    else this.application(term, view);
    this.nodes.set(term, this.nodeCount++);
  }

  private application({ op, args }: App, view: StackView): void {
    if (op === PEQUAL) this.spelled(Spelling.Equal);
    else if (op === PNOT) this.spelled(Spelling.Not);
    else if (op === POR) this.spelled(Spelling.Or);
    else if (op instanceof Fn) {
      this.uses.add(op.kernelName);
      this.number((this.symbols.get(op.kernelName) ?? 0) * 4 + NodeKind.Call);
      this.spellIfNew(op.kernelName);
    } else {
      this.spelled(Spelling.Lambda);
      this.nodeList(op.formals);
      this.node(op.body);
    }
    for (const arg of args) this.node(arg, view);
  }

  private value(value: Value): void {
    if (typeof value === "string") {
      this.spelled(Spelling.String);
      this.string(value);
    } else if (value instanceof Sym) {
      this.spelled(Spelling.Symbol);
      this.symbol(value);
    } else if (value instanceof Char) {
      this.spelled(Spelling.Character);
      this.number(value.code);
    } else if (value instanceof Cons) this.compound(Spelling.Pair, value.car, value.cdr);
    else if (value instanceof Complex) this.compound(Spelling.Complex, value.real, value.imaginary);
    else if (value instanceof Ratio) {
      this.compound(Spelling.Ratio, narrow(value.numerator), narrow(value.denominator));
    } else {
      this.spelled(Spelling.Integer);
      this.string(value.toString(16));
    }
  }

  private compound(spelling: Spelling, first: Value, second: Value): void {
    this.spelled(spelling);
    this.node(constant(first));
    this.node(constant(second));
  }

  private spelled(spelling: Spelling): void {
    this.number(spelling * 4 + NodeKind.Spelled);
  }

  private spellIfNew(symbol: Sym): void {
    if (this.symbols.has(symbol)) return;
    this.symbols.set(symbol, this.symbols.size + 1);
    this.string(symbol.home);
    this.string(symbol.name);
  }
}

function narrow(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

/** Extends `path` to where `target` lies in `within`, or gives 0. */
function pathTo(target: Term, within: Term, path: number, reach: number): number {
  if (within === target) return path;
  if (reach === 0 || !(within instanceof App) || within.id < target.id) return 0;
  if (!(within.op instanceof Fn)) return 0;
  for (let i = 0; i < 2 && i < within.args.length; i++) {
    const found = pathTo(target, within.args[i], path * 2 + i, reach - 1);
    if (found !== 0) return found;
  }
  return 0;
}
