// Builds certificates from Lisp-like text. It checks nothing, so it can write bad ones.
//
//   event = (import "SEAL") | (package "NAME" (SYMBOL...)) | (assume NAME FORMULA)
//         | (define ((NAME (VAR...) TERM)...) (MEASURE...) step...) | (theorem NAME FORMULA step...)
//         | (constrain ((NAME (VAR...) TERM)...) (FORMULA...) step...) | (choose NAME (VAR...) VAR TERM)
//   step  = INSTRUCTION | (INSTRUCTION OPERAND...) | (given FORMULA), which assumes it beforehand
//   node  = a term or formula | (holds TERM) | (fact NAME [INDEX]) | (part DEPTH PATH)
//         | (tower N OPERATOR NODE), which is N levels of (OPERATOR x x), shared
//         | (spelled CODE NODE...) | (home "PACKAGE" "NAME"), a symbol constant
//
// (raw NUMBER-OR-STRING...) writes anything anywhere. A substitution is ((VAR TERM)...).

import { createHash } from "node:crypto";
import { brotliCompressSync, constants } from "node:zlib";
import { checkCertificate } from "../../kernel/checker.js";
import { watchCertificate, type WatchOptions } from "../../frontend/books/formats/watch.js";
import { EVENTS, MAGIC, NodeKind, Op, OP_NAMES, Spelling } from "../../kernel/format.js";
import { integer } from "../../kernel/numbers.js";
import { acl2, Packages } from "../../kernel/packages.js";
import { describe, printValue } from "../../kernel/printer.js";
import { readForms } from "../../kernel/reader.js";
import { Char, Complex, Cons, elements, isNew, list, NIL, PRIVATE } from "../../kernel/values.js";
import { Ratio, Sym, T, type Value } from "../../kernel/values.js";

class AnyPackage extends Packages {
  override intern(home: string, name: string) {
    return this.has(home) ? super.intern(home, name) : Sym.of(home, name);
  }
}

export const readAll = (text: string) => [...readForms(text, new AnyPackage())];
export const read = (text: string) => readAll(text)[0];
const word = (form: Value) => (form instanceof Sym ? form.name.toLowerCase() : "");

export function leb128(n: number): number[] {
  return n < 128 ? [n] : [(n % 128) + 128, ...leb128(Math.floor(n / 128))];
}

class Writer {
  readonly bytes: number[] = [];
  readonly given: Value[] = [];
  private readonly symbols: Sym[] = [];
  private nodes = 0;
  private readonly written = new Map<string, number>();

  raw(...items: Value[]) {
    for (const item of items) {
      this.bytes.push(...leb128(typeof item === "string" ? item.length : Number(item)));
      if (typeof item === "string") for (const c of item) this.bytes.push(c.charCodeAt(0));
    }
  }

  each(forms: Value, write: (...parts: Value[]) => void, whole = false) {
    this.raw(elements(forms).length);
    for (const form of elements(forms)) write(...(whole ? [form] : elements(form)));
  }

  symbol(form: Value, code = (index: number) => index) {
    const symbol = form as Sym;
    this.raw(code(this.symbols.indexOf(symbol) + 1));
    if (this.symbols.includes(symbol)) return;
    this.symbols.push(symbol);
    this.raw(symbol.home, symbol.name);
  }

  nodeList(forms: Value) {
    this.each(forms, (form) => this.node(form), true);
  }

  spelled(spelling: number, write: () => void) {
    this.raw(4 * spelling + NodeKind.Spelled);
    write();
    this.nodes++;
  }

  value(x: Value) {
    const pair = (spelling: number, ...parts: Value[]) =>
      this.spelled(spelling, () => parts.forEach((part) => this.value(part)));
    if (x instanceof Cons) pair(Spelling.Pair, x.car, x.cdr);
    else if (x instanceof Ratio) pair(Spelling.Ratio, integer(x.numerator), integer(x.denominator));
    else if (x instanceof Complex) pair(Spelling.Complex, x.real, x.imaginary);
    else if (x instanceof Char) this.spelled(Spelling.Character, () => this.raw(x.code));
    else if (x instanceof Sym) this.spelled(Spelling.Symbol, () => this.symbol(x));
    else if (typeof x === "string") this.spelled(Spelling.String, () => this.raw(x));
    else this.spelled(Spelling.Integer, () => this.raw(x.toString(16)));
  }

  operator(operator: Value) {
    const connective = ["pequal*", "pnot*", "por*"].indexOf(word(operator));
    if (connective >= 0) return this.raw(4 * connective + NodeKind.Spelled);
    if (operator instanceof Sym) return this.symbol(operator, (n) => 4 * n + NodeKind.Call);
    this.raw(4 * Spelling.Lambda + NodeKind.Spelled);
    this.nodeList(elements(operator)[1]);
    this.node(elements(operator)[2]);
  }

  /** Refers to a node that has been written, as a prover would. */
  node(form: Value): void {
    const text = describe(form);
    const earlier = this.written.get(text);
    if (earlier !== undefined) return this.raw(4 * earlier + NodeKind.Earlier);
    this.spell(form);
    if (!/\((RAW|PART|too large)/.test(text)) this.written.set(text, this.nodes - 1);
  }

  spell(form: Value): void {
    if (form instanceof Sym && form !== T && form !== NIL)
      return this.spelled(Spelling.Variable, () => this.symbol(form));
    if (!(form instanceof Cons)) return this.value(form);
    const [operator, ...args] = elements(form);
    const [a, b, c] = args;
    switch (word(operator)) {
      case "quote":
        return this.value(a);
      case "raw":
        return this.raw(...args);
      case "holds":
        return this.node(list([acl2("PNOT*"), list([acl2("PEQUAL*"), a, NIL])]));
      case "part":
        return this.raw(4 * (4 * Number(b) + Number(a)) + NodeKind.Part);
      case "fact":
        return this.spelled(Spelling.Fact, () => (this.symbol(a), this.raw(b ?? 0)));
      case "home":
        return this.value(Sym.of(a as string, b as string));
      case "spelled":
        return this.spelled(Number(a), () => args.slice(1).forEach((arg) => this.node(arg)));
      case "tower":
        for (let i = 0; i < Number(a); i++) this.operator(b);
        this.node(c);
        this.node(c);
        for (let i = 1; i < Number(a); i++) this.raw(4 * this.nodes++ + NodeKind.Earlier);
        this.nodes++;
        return;
    }
    if (word(operator) === "por*" && args.length > 2)
      return this.node(list([operator, a, list([operator, ...args.slice(1)])]));
    this.operator(operator);
    for (const arg of args) this.node(arg);
    this.nodes++;
  }

  definitions(forms: Value) {
    this.each(forms, (name, formals, body) => {
      this.symbol(name);
      this.nodeList(formals);
      this.node(body);
    });
  }

  substitution(...pairs: Value[]) {
    this.nodeList(list(pairs.map((pair) => elements(pair)[0])));
    for (const pair of pairs) this.node(elements(pair)[1]);
  }

  step(form: Value): void {
    const [name, ...args] = form instanceof Cons ? elements(form) : [form];
    if (word(name) === "raw") return this.raw(...args);
    if (word(name) === "given") this.given.push(args[0]);
    const op: Op = word(name) === "given" ? Op.Theorem : OP_NAMES.indexOf(word(name));
    if (op < 0) throw new Error(`no instruction is called ${word(name)}`);
    this.raw(op);
    if (op === Op.Load || op === Op.Roll) this.raw(...args);
    else if (op === Op.Instantiation) this.substitution(...args);
    else if (op === Op.FunctionalInstantiation) {
      this.definitions(args[0]);
      this.raw(args[1] ?? 0);
    } else if (op === Op.Induction) {
      this.node(args[0]);
      this.node(args[1]);
      this.each(list(args.slice(2)), (test, ...substitutions) => {
        this.node(test);
        this.each(list(substitutions), (...pairs) => this.substitution(...pairs));
      });
    } else {
      if (op === Op.FunctionalEquality) this.symbol(args.shift() as Sym);
      for (const arg of args) this.node(arg);
    }
  }

  event(form: Value) {
    const [name, ...fields] = elements(form);
    const kind = word(name);
    if (kind === "raw") return this.raw(...fields);
    const [a, b] = fields.splice(0, 2);
    this.raw((EVENTS as readonly string[]).indexOf(kind));
    if (kind === "import") this.bytes.push(...Buffer.from(a as string, "hex"));
    else if (kind === "package") {
      this.raw(a);
      this.each(b, (symbol) => this.symbol(symbol), true);
    } else if (kind === "define") {
      this.each(a, (f, formals) => (this.symbol(f), this.nodeList(formals)));
      for (const definition of elements(a)) this.node(elements(definition)[2]);
    } else if (kind === "constrain") this.definitions(a);
    else this.symbol(a);
    if (kind === "theorem" || kind === "assume") this.node(b);
    if (kind === "define" || kind === "constrain" || kind === "choose") this.nodeList(b);
    if (kind === "choose") for (const node of fields.splice(0, 2)) this.node(node);
    for (const step of fields) this.step(step);
  }
}

/** The bytes of each event. A given formula is named after its text, so that files agree on it. */
export function encode(source: string | Value[]): Buffer[] {
  const assumed = new Set<string>();
  const assume = (a: Value) => {
    const name = `G${createHash("sha256").update(printValue(a)).digest().readUInt32LE()}`;
    return isNew(assumed, name) ? [list([acl2("ASSUME"), Sym.of(PRIVATE, name), a])] : [];
  };
  return (typeof source === "string" ? readAll(source) : source).flatMap((form) => {
    const writer = new Writer();
    writer.event(form);
    return [...encode(writer.given.flatMap(assume)), Buffer.from(writer.bytes)];
  });
}

export const counted = (bytes: Buffer) => Buffer.concat([Buffer.from(leb128(bytes.length)), bytes]);
export const sealed = (bytes: Buffer) =>
  Buffer.concat([bytes, createHash("sha256").update(bytes).digest()]);
export const sealOf = (certificate: Buffer) => certificate.subarray(-32).toString("hex");

/** A small frame is stored as it is, which is quick and gives the same bytes with every Node. */
export function brotli(frame: Buffer): Buffer {
  if (frame.length === 0 || frame.length > 2 ** 16)
    return brotliCompressSync(frame, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
  const [header, emptyLastBlock] = [Buffer.alloc(3), Buffer.of(3)];
  header.writeUIntLE(2 ** 20 + 16 * (frame.length - 1), 0, 3);
  return Buffer.concat([header, frame, emptyLastBlock]);
}

/** A certificate with these Brotli streams. */
export const packed = (streams: Buffer[]) =>
  sealed(Buffer.concat([Buffer.from(`${MAGIC}\x01`), ...streams.map(counted), Buffer.of(0)]));

/** A certificate whose frames hold these bytes. */
export const framed = (...frames: Buffer[]) => packed(frames.map(brotli));

export const assemble = (source: string | Value[]) =>
  framed(Buffer.concat(encode(source).map(counted)));

const library = new Map<string, Buffer>();

/** The event that imports a certificate of these events, which `check` will find. */
export function imported(source: string): string {
  const certificate = assemble(source);
  library.set(sealOf(certificate), certificate);
  return `(import "${sealOf(certificate)}")`;
}

export function check(source: string | Value[], options: WatchOptions = {}) {
  const readImport = (seal: string) => library.get(seal) as Buffer;
  const run = options.onStep || options.onEvent ? watchCertificate : checkCertificate;
  return run(assemble(source), { readImport, ...options });
}
