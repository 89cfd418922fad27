// Reads a function's instructions into blocks. A call ends a block, and another starts after it.

import { type Code, isNumber, quote, symbol } from "./code.js";
import { intrinsic, isRemark, MEMORY, withMemory } from "./intrinsics.js";
import type { Signature } from "./module.js";
import { type Statement, unquote } from "./statement.js";
import { parseType, POINTER, startsType, type Type } from "./types.js";
import { bytesOf, type Context, DIVISIONS, isOperation, Values } from "./values.js";

export interface FunctionContext extends Context {
  /** Asks for the definition of a function that is called by name. */
  signatureOf(name: string, at: Statement): Signature;
  /** The function from an address to a label. */
  readonly calleeAt: string;
  /** Runs `work`, and notes its complaint instead of stopping. */
  attempt(work: () => void): void;
}

/** Binds a register or the state `s`, or stops the program if a test holds. */
export type Action = { bind: string; code: Code } | { test: Code; fault: Code };

export interface Block {
  /** The block in the file that this is, or is a later part of. */
  readonly source: string;
  /** How many calls in that block come before this one. */
  readonly part: number;
  readonly at: Statement;
  /** Parameters, phi nodes or a call's result: what the block is given besides live registers. */
  readonly given: string[];
  /** For each phi node, its value by the block that comes before. */
  readonly phis: Map<string, Code>[];
  readonly actions: Action[];
  /** `enter` gives the label and the values with which to go to a block. */
  end?: (enter: (target: string | Block) => [Code, Code]) => Code;
}

export const entryLabel = (name: string): string => quote([symbol(name), ":entry"]);

/** Stands for the result of a call that has none. */
const NOTHING = "%-";
const OWN_INSTRUCTIONS = /^(phi|alloca|load|store|call|br|switch|ret|unreachable)$/;

export class FunctionReader {
  readonly blocks: Block[] = [];
  /** In the order of their definitions. */
  readonly registers = new Set<string>();
  private block!: Block;

  constructor(private readonly context: FunctionContext) {}

  read(signature: Signature, body: readonly Statement[], header: Statement): void {
    const { attempt, layout } = this.context;
    const labelOf = (at?: Statement): string | undefined =>
      at?.peek(1) === ":" ? `%${unquote(at.peek())}` : undefined;
    this.open(labelOf(body[0]) ?? signature.entry, 0, header);
    attempt(() => {
      if (signature.variadic) header.outside("a function with variable arguments");
      if (signature.result.kind !== "void") layout.width(signature.result, header);
      for (const { name, type, copied } of signature.parameters) {
        layout.width(type, header);
        this.block.given.push(this.declare(name, header));
        if (copied !== undefined) this.copyToStack(symbol(name), copied, header);
      }
    });
    body.forEach((at, index) => {
      const label = labelOf(at);
      if (label === undefined) attempt(() => this.instruction(at));
      else if (index > 0) this.open(label, 0, at);
    });
  }

  private open(source: string, part: number, at: Statement): Block {
    this.block = { source, part, at, given: [], phis: [], actions: [] };
    this.blocks.push(this.block);
    return this.block;
  }

  private declare(name: string, at: Statement): string {
    if (this.registers.has(symbol(name))) at.fail(`${name} is defined twice`);
    this.registers.add(symbol(name));
    return symbol(name);
  }

  private bind(bind: string, code: Code): void {
    this.block.actions.push({ bind, code });
  }

  private instruction(at: Statement): void {
    if (at.peek().startsWith("#dbg")) return;
    if (this.block.end !== undefined) at.fail("expected a label after the end of a block");
    const target = at.peek(1) === "=" ? this.declare(at.name("%"), at) : NOTHING;
    at.accept("=");
    if (/^(must|no)?tail$/.test(at.peek())) at.next();
    const opcode = at.next();
    if (!isOperation(opcode) && !OWN_INSTRUCTIONS.test(opcode)) {
      at.outside(`the instruction ${opcode}`);
    }
    at.subject = opcode;
    const values = new Values(at, this.context);
    if (isOperation(opcode)) {
      const code = values.operation(opcode, false);
      if (DIVISIONS.has(opcode)) this.checkDivision(opcode, code as Code[], at);
      this.bind(target, code);
    } else if (opcode === "phi") this.phi(target, values);
    else if (opcode === "call") return this.call(target, values);
    else if (opcode === "alloca") this.alloca(target, values);
    else if (opcode === "load" || opcode === "store") this.access(opcode, target, values);
    else this.block.end = ending(opcode, values);
    if (at.peek() !== "" && at.peek() !== ",") at.expected("the end of the instruction");
  }

  private checkDivision(opcode: string, [, width, x, y]: Code[], at: Statement): void {
    const { actions } = this.block;
    actions.push({ test: ["equal", y, "0"], fault: fault("division by zero", at) });
    if (opcode.startsWith("u")) return;
    const test = ["ll-quotient-overflows", width, x, y];
    actions.push({ test, fault: fault("signed division overflows", at) });
  }

  private phi(target: string, values: Values): void {
    const { at } = values;
    const { actions, given, phis } = this.block;
    if (actions.length > 0 || this.block.part > 0 || this.block === this.blocks[0]) {
      at.fail("phi must stand at the start of a block other than the first");
    }
    at.skipUntil(startsType);
    const type = parseType(at);
    const incoming = new Map<string, Code>();
    do {
      at.expect("[");
      const code = values.value(type);
      at.expect(",");
      incoming.set(at.name("%"), code);
      at.expect("]");
    } while (at.more());
    given.push(target);
    phis.push(incoming);
  }

  private alloca(target: string, values: Values): void {
    const { at } = values;
    const { size, alignment } = this.context.layout.shape(parseType(at), at);
    const bytes = at.more() ? ["*", `${size}`, values.operand().code] : `${size}`;
    this.reserve(target, bytes, at.alignment() ?? alignment);
  }

  private reserve(target: string, bytes: Code, alignment: number): void {
    this.bind(target, ["ll-aligned-top", `${alignment}`, "s"]);
    this.bind("s", ["ll-set-top", ["+", target, bytes], "s"]);
  }

  private copyToStack(pointer: string, type: Type, at: Statement): void {
    const { size, alignment } = this.context.layout.shape(type, at);
    this.reserve(NOTHING, `${size}`, alignment);
    this.bind("s", withMemory(["ll-memmove", NOTHING, pointer, `${size}`]));
    this.bind(pointer, NOTHING);
  }

  private access(opcode: string, target: string, values: Values): void {
    const { at } = values;
    if (at.skipUntil(startsType).includes("atomic")) at.outside(`an atomic ${opcode}`);
    if (opcode === "store") {
      const { width, code } = values.operand();
      const address = values.nextOperand().code;
      return this.bind("s", withMemory(["ll-store", `${bytesOf(width)}`, address, code]));
    }
    const width = values.width(parseType(at));
    const code = ["ll-load", `${bytesOf(width)}`, values.nextOperand().code, MEMORY];
    this.bind(target, width % 8 === 0 ? code : ["ll-wrap", `${width}`, code]);
  }

  private call(target: string, values: Values): void {
    const { at } = values;
    const { context, block } = this;
    at.skipUntil(startsType);
    const type = parseType(at);
    if (at.peek() === "asm") at.outside("assembly code");
    const name = at.peek().startsWith("@") ? at.name("@") : undefined;
    if (name !== undefined && isRemark(name)) return;
    if (name !== undefined && /^@llvm\.(ubsan|debug)?trap$/.test(name)) {
      return void block.actions.push({ test: "t", fault: fault("trap", at) });
    }
    const isIntrinsic = name?.startsWith("@llvm.");
    const signature = name === undefined || isIntrinsic ? undefined : context.signatureOf(name, at);
    const callee =
      name === undefined ? [context.calleeAt, values.value(POINTER)] : entryLabel(name);
    at.expect("(");
    const operands = at.list(")", () => values.operand());
    if (name !== undefined && isIntrinsic) {
      const flagAt = (): number => 8 * context.layout.part(type, 1, at).offset;
      const effect = intrinsic(name, operands, flagAt) ?? at.outside(`the intrinsic ${name}`);
      return "value" in effect ? this.bind(target, effect.value) : this.bind("s", effect.state);
    }
    if (signature?.variadic === false && signature.parameters.length !== operands.length) {
      at.fail(`the arguments do not match the parameters of ${name}`);
    }
    const after = this.open(block.source, block.part + 1, at);
    after.given.push(target);
    const args = ["list", ...operands.map(({ code }) => code)];
    block.end = (enter): Code => ["ll-call", callee, args, ...enter(after), "s"];
  }
}

const fault = (message: string, at: Statement): Code => [
  "ll-fault",
  `"line ${at.line}: ${message}"`,
  "s",
];

function ending(opcode: string, values: Values): Block["end"] {
  const { at } = values;
  const label = (): string => (at.accept(","), at.expect("label"), at.name("%"));
  if (opcode === "unreachable") return () => fault("unreachable code is reached", at);
  if (opcode === "ret") {
    const isVoid = at.peek() === "void" && at.peek(1) !== "(" && at.accept("void");
    const result = isVoid ? "0" : values.operand().code;
    return () => ["ll-return", result, "s"];
  }
  const test = at.peek() === "label" ? undefined : values.operand().code;
  const first = label();
  const second = opcode === "br" && test !== undefined ? label() : undefined;
  const cases: [Code, string][] = [];
  if (opcode === "switch") {
    at.expect("[");
    while (!at.accept("]")) {
      const { code } = values.operand();
      cases.push([isNumber(code) ? code : at.fail("a case must be a number"), label()]);
    }
  }
  return (enter) => {
    const goto = (target: string): Code => ["ll-goto", ...enter(target), "s"];
    if (test === undefined) return goto(first);
    if (second !== undefined) return ["if", ["ll-true", test], goto(first), goto(second)];
    const clauses = cases.map(([key, target]) => [key, goto(target)]);
    return ["case", test, ...clauses, ["otherwise", goto(first)]];
  };
}
