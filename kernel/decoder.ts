// Reads the bytes of an event. Every term and formula that it returns is well-formed in the theory.

import { NodeKind, Spelling } from "./format.js";
import { decline, meter, reject } from "./limits.js";
import { complex, integer, isInteger, isRational, ratio } from "./numbers.js";
import { printSymbol } from "./printer.js";
import { constant, head, left, make, type Node, NONE, right, Tag, valueOf } from "./store.js";
import type { Formula, Term } from "./terms.js";
import { apply, arity, equals, isFormula, lambda, not, or, variable } from "./terms.js";
import type { Theory } from "./theory.js";
import { Char, Cons, PRIVATE, Ratio, Sym, type Value } from "./values.js";

/** Pushes, unless the table has reached the limit. */
export const append = (table: Node[], node: Node): Node =>
  table.push(node) > meter.nodes ? decline("nodes") : node;

const notPrivate = (x: Sym): Sym => (x.home === PRIVATE ? reject("a private name is no value") : x);

function parseNumeral(text: string): Value {
  if (!/^(?:0|-?[1-9a-f][0-9a-f]*)$/.test(text)) reject("bad numeral");
  if (text.length < 13) return parseInt(text, 16);
  return integer(text[0] === "-" ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`));
}

export class Bytes {
  private at = 0;
  constructor(private readonly bytes: Buffer) {}

  atEnd(): boolean {
    return this.at === this.bytes.length;
  }

  number(): number {
    for (let n = 0, shift = 0; ; shift += 7) {
      if (this.atEnd()) reject("the data ends too early");
      const byte = this.bytes[this.at++];
      if (shift === 28 && byte > 7) reject("a number is too large");
      n |= (byte & 127) << shift;
      if (byte < 128) return n;
    }
  }

  take(length = this.number()): Buffer {
    if (length > this.bytes.length - this.at) reject("the data ends too early");
    return this.bytes.subarray(this.at, (this.at += length));
  }

  string(): string {
    return this.take().toString("latin1");
  }

  list<Item>(read: () => Item, count = this.number(), items: Item[] = []): Item[] {
    while (items.length < count) if (items.push(read()) > meter.nodes) decline("nodes");
    return items;
  }
}

export class Decoder extends Bytes {
  /** The formulas that the event's proof has proved and not yet used. */
  protected readonly stack: Formula[] = [];
  readonly symbols: Sym[] = [];
  private readonly nodes: Node[] = [];
  protected readonly theory: Theory;

  constructor(bytes: Buffer, theory: Theory) {
    super(bytes);
    this.theory = theory;
  }

  symbol(index = this.number()): Sym {
    if (index > 0) return this.symbols[index - 1] ?? reject("there is no such symbol");
    const [home, name] = [this.string(), this.string()];
    const symbol = home === PRIVATE ? Sym.of(home, name) : this.theory.packages.intern(home, name);
    if (symbol.home !== home) reject(`package ${home} is not the home of ${printSymbol(symbol)}`);
    return this.symbols.push(symbol) > meter.nodes ? decline("nodes") : symbol;
  }

  formula(): Formula {
    const node = this.node();
    return isFormula(node) ? node : reject("a term stands for a formula");
  }

  term(): Term {
    const node = this.node();
    return isFormula(node) ? reject("a formula stands for a term") : node;
  }

  /** As `list`, without the closure that would slow every instantiation. */
  terms(count = this.number(), terms: Term[] = []): Term[] {
    while (terms.length < count) append(terms, this.term());
    return terms;
  }

  /** `substitute` and `requireClosed` see to it that they are distinct. */
  variables(count?: number): Term[] {
    const terms = this.terms(count);
    return terms.every((x) => head(x) === Tag.Variable) ? terms : reject("a variable is expected");
  }

  private node(): Node {
    const code = this.number();
    const [kind, n]: [NodeKind, number] = [code & 3, code >> 2];
    if (kind === NodeKind.Earlier) return this.nodes[n] ?? reject("there is no such node");
    if (kind === NodeKind.Part) return this.part(n & 3, n >> 2);
    if (kind === NodeKind.Spelled) return append(this.nodes, this.spelled(n));
    return append(this.nodes, this.application(this.theory.function(this.symbol(n))));
  }

  private application(operator: Node): Term {
    const count = arity(operator);
    // `apply` would do for all, but the commonest calls are faster without its arrays.
    if (count === 0 || count > 2) return apply(operator, this.terms(count));
    return make(operator, this.term(), count === 2 ? this.term() : NONE);
  }

  protected peek(depth: number): Formula {
    return this.stack[this.stack.length - 1 - depth] ?? reject("the stack is too short");
  }

  private part(depth: number, path: number): Node {
    let node = path > 0 ? this.peek(depth) : NONE;
    for (let bit = 30 - Math.clz32(path); bit >= 0; bit--) {
      if (head(node) < Tag.Equal) reject("there is no such part");
      node = (path >> bit) & 1 ? right(node) : left(node);
      if (head(node) === Tag.Tuple) node = left(node);
    }
    return node === NONE ? reject("there is no such part") : node;
  }

  private spelled(spelling: Spelling): Node {
    if (spelling === Spelling.Equal) return equals(this.term(), this.term());
    if (spelling === Spelling.Not) return not(this.formula());
    if (spelling === Spelling.Or) return or(this.formula(), this.formula());
    if (spelling === Spelling.Fact) return this.theory.fact(this.symbol(), this.number());
    if (spelling === Spelling.Variable) return variable(this.symbol());
    if (spelling !== Spelling.Lambda) return constant(this.value(spelling));
    return this.application(lambda(this.variables(), this.term()));
  }

  private value(spelling: Spelling): Value {
    if (spelling === Spelling.String) return this.string();
    if (spelling === Spelling.Character) return Char.all[this.number()] ?? reject("bad character");
    if (spelling === Spelling.Symbol) return notPrivate(this.symbol());
    if (spelling === Spelling.Integer) return parseNumeral(this.string());
    if (spelling > Spelling.Pair) reject("unknown kind of node");
    const [x, y] = this.terms(2).map((term) => valueOf(term) ?? reject("a constant is expected"));
    if (spelling === Spelling.Pair) return new Cons(x, y);
    if (spelling === Spelling.Complex)
      return isRational(x) && isRational(y) && y !== 0 ? complex(x, y) : reject("bad complex");
    const r = isInteger(x) && isInteger(y) && y > 1 ? ratio(BigInt(x), BigInt(y)) : 0;
    return r instanceof Ratio && integer(r.numerator) === x ? r : reject("bad ratio");
  }
}
