// Copies an event of the binary format, giving new names to its functions and theorems. A symbol
// that serves as a variable or a value stays as it is. The bytes are our own, so they are trusted.

import { EVENTS, NodeKind, Op, Spelling } from "../../../kernel/format.js";
import { Sym } from "../../../kernel/values.js";
import { EventEncoder, type EventKind } from "../../../tactics/certificate/encoder.js";
import { ByteReader } from "./bytes.js";

export interface Names {
  /** For a function that the event does not introduce. */
  arity(name: Sym): number;
  renamed(name: Sym): Sym;
  /** Numbers a node by its parts: numbers of nodes, words, and the symbols that name functions. */
  identify(parts: readonly (number | string | Sym)[]): number;
}

export interface Statement {
  readonly arities: ReadonlyMap<Sym, number>;
  /** Equal for events that add the same formulas. Measures and witnesses do not count. */
  readonly identity: number;
  /** The functions that those formulas call. */
  readonly mentions: ReadonlySet<Sym>;
}

export class Transcriber {
  private readonly input: ByteReader;
  private readonly kind: EventKind;
  private readonly out: EventEncoder;
  private readonly symbols: Sym[] = [];
  private readonly written = new Map<Sym, number>();
  private readonly nodes: number[] = [];
  private readonly arities = new Map<Sym, number>();
  private readonly mentions = new Set<Sym>();

  constructor(
    bytes: Uint8Array,
    private readonly names: Names,
  ) {
    this.input = new ByteReader(bytes);
    this.kind = EVENTS[this.input.number()];
    this.out = new EventEncoder(this.kind);
  }

  /** Reads up to the proof. */
  statement(): Statement {
    const { kind, arities, mentions } = this;
    let parts: number[];
    if (kind === "define") {
      const formals = this.many(() => this.signature(true));
      parts = [...formals.flat(), ...formals.map(this.node)];
      this.many(this.node);
    } else if (kind === "constrain") {
      this.many(() => [this.signature(true), this.node()]);
      parts = this.many(this.node);
    } else if (kind === "choose") parts = [...this.signature(true), this.node(), this.node()];
    else if (kind === "memoize") parts = [this.names.identify([this.name()])];
    else {
      arities.set(this.name(), 0);
      parts = [this.node()];
    }
    const heading = [kind === "assume" ? "theorem" : kind, ...[...arities].flat()];
    return { arities, mentions, identity: this.names.identify([...heading, ...parts]) };
  }

  whole(): Uint8Array {
    this.statement();
    while (!this.input.done) this.operands(this.number());
    return this.out.bytes();
  }

  private operands(op: Op): void {
    if (op === Op.Load || op === Op.Roll) this.number();
    else if (op === Op.Instantiation) this.substitution();
    else if (op === Op.FunctionalEquality) this.repeat(2 * this.arity(this.name()));
    else if (op === Op.Induction) {
      this.repeat(2);
      this.many(() => [this.node(), this.many(() => this.substitution())]);
    } else if (op === Op.FunctionalInstantiation) {
      this.many(() => [this.signature(false), this.node()]);
      this.number();
    } else if (![Op.Contraction, Op.Associativity, Op.Cut, Op.Save].includes(op)) this.node();
  }

  private substitution(): void {
    this.repeat(this.many(this.node).length);
  }

  /** Gives the formals. */
  private signature(isNew: boolean): number[] {
    const [name, formals] = [this.name(), this.many(this.node)];
    if (isNew) this.arities.set(name, formals.length);
    return formals;
  }

  private readonly node = (): number => {
    const code = this.input.number();
    const [kind, n]: [NodeKind, number] = [code & 3, code >> 2];
    let parts: (number | string | Sym)[];
    if (kind === NodeKind.Call) {
      const name = this.readSymbol(n);
      this.writeSymbol(this.names.renamed(name), (index) => 4 * index + kind);
      this.mentions.add(name);
      parts = [name, ...this.repeat(this.arity(name))];
    } else {
      this.out.number(code);
      if (kind !== NodeKind.Spelled) return kind === NodeKind.Earlier ? this.nodes[n] : -1;
      parts = [n, ...this.spelled(n)];
    }
    return this.nodes[this.nodes.push(this.names.identify(parts)) - 1];
  };

  private spelled(spelling: Spelling): (number | string | Sym)[] {
    switch (spelling) {
      case Spelling.Not:
        return this.repeat(1);
      case Spelling.Fact:
        return [this.name(), this.number()];
      case Spelling.Variable:
      case Spelling.Symbol: {
        const symbol = this.readSymbol(this.input.number());
        this.writeSymbol(symbol, (index) => index);
        return [symbol.home, symbol.name];
      }
      case Spelling.Lambda: {
        const formals = this.many(this.node);
        return [...formals, ...this.repeat(1 + formals.length)];
      }
      case Spelling.Integer:
      case Spelling.String: {
        const text = this.input.string();
        this.out.string(text);
        return [text];
      }
      case Spelling.Character:
        return [this.number()];
      default:
        return this.repeat(2);
    }
  }

  private arity(name: Sym): number {
    return this.arities.get(name) ?? this.names.arity(name);
  }

  private name(): Sym {
    const name = this.readSymbol(this.input.number());
    this.writeSymbol(this.names.renamed(name), (index) => index);
    return name;
  }

  private readSymbol(index: number): Sym {
    const { input, symbols } = this;
    return symbols[(index || symbols.push(Sym.of(input.string(), input.string()))) - 1];
  }

  private writeSymbol(symbol: Sym, code: (index: number) => number): void {
    this.out.number(code(this.written.get(symbol) ?? 0));
    if (this.written.has(symbol)) return;
    this.written.set(symbol, this.written.size + 1);
    this.out.string(symbol.home);
    this.out.string(symbol.name);
  }

  private number(): number {
    const number = this.input.number();
    this.out.number(number);
    return number;
  }

  private repeat(count: number): number[] {
    return Array.from({ length: count }, this.node);
  }

  private many<Item>(item: () => Item): Item[] {
    return Array.from({ length: this.number() }, item);
  }
}
