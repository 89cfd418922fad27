// Operands, and the operations that only compute a value: as instructions or inside constants.

import { type Code, isNumber, ours, symbol } from "./code.js";
import { type Statement, unquote } from "./statement.js";
import { type Layout, parseType, POINTER_WIDTH, startsType, type Type } from "./types.js";

export interface Operand {
  readonly type: Type;
  readonly width: number;
  readonly code: Code;
}

/** An integer within a constant. Its offset and size count bytes. */
export interface Piece {
  readonly offset: number;
  readonly size: number;
  readonly code: Code;
}

export interface Context {
  readonly layout: Layout;
  /** Asks for a global's address, and so for its definition. */
  locate(name: string, at: Statement): void;
}

const words = (text: string): Set<string> => new Set(text.split(" "));
export const DIVISIONS = words("udiv urem sdiv srem");
const ARITHMETIC = words("add sub mul shl lshr ashr udiv urem sdiv srem");
const BITWISE = new Map(Object.entries({ and: "logand", or: "logior", xor: "logxor" }));
const CASTS = words("trunc zext sext ptrtoint inttoptr bitcast");
const OTHERS = words("icmp select getelementptr extractvalue insertvalue freeze");
const ZEROS = words("false null undef poison zeroinitializer");
const PREDICATES = new Map(Object.entries({ lt: "<", le: "<=", gt: ">", ge: ">=" }));

export const isOperation = (word: string): boolean =>
  [ARITHMETIC, BITWISE, CASTS, OTHERS].some((family) => family.has(word));

const startsValue = (word: string): boolean =>
  ZEROS.has(word) || isOperation(word) || /^(true$|c"|blockaddress$)/.test(word);

export const addressOf = (name: string): string => symbol(ours("*"), name, ours("*"));
export const bytesOf = (width: number): number => Math.ceil(width / 8);

export function signed(width: number, code: Code): Code {
  return isNumber(code) ? `${BigInt.asIntN(width, BigInt(code))}` : ["ll-signed", `${width}`, code];
}

/** Reads from one statement. */
export class Values {
  private readonly layout: Layout;

  constructor(
    readonly at: Statement,
    private readonly context: Context,
  ) {
    this.layout = context.layout;
  }

  width(type: Type): number {
    return this.layout.width(type, this.at);
  }

  /** A type, any attributes, and a value. */
  operand(): Operand {
    const type = parseType(this.at);
    this.at.skipUntil(startsValue);
    return { type, width: this.width(type), code: this.value(type) };
  }

  nextOperand(): Operand {
    this.at.expect(",");
    return this.operand();
  }

  value(type: Type): Code {
    const at: Statement = this.at;
    const [token, width] = [at.peek(), this.width(type)];
    if (token.startsWith("%")) return symbol(at.name("%"));
    if (token.startsWith("@")) {
      const name = at.name("@");
      this.context.locate(name, at);
      return addressOf(name);
    }
    if (/^-?\d+$/.test(token)) return `${BigInt.asUintN(width, BigInt(at.next()))}`;
    if (at.accept("true")) return "1";
    if (ZEROS.has(token)) return (at.next(), "0");
    if (isOperation(token)) return this.operation(at.next(), true);
    if (token === "blockaddress") at.outside(token);
    if (this.layout.resolve(type, at).kind === "integer") at.expected("a value");
    return ["+", ...this.pieces(type).map(({ offset, code }) => ["ash", code, `${8 * offset}`])];
  }

  /** A constant of any size. What it leaves out is zero. */
  pieces(type: Type, offset = 0): Piece[] {
    const at: Statement = this.at;
    const { layout } = this;
    if (ZEROS.has(at.peek())) return (at.next(), []);
    const { kind } = layout.resolve(type, at);
    if (kind !== "array" && kind !== "structure") {
      return [{ offset, size: bytesOf(this.width(type)), code: this.value(type) }];
    }
    if (at.peek().startsWith('c"')) {
      return [...unquote(at.next().slice(1))].map((character, index) => ({
        offset: offset + layout.part(type, index, at).offset,
        size: 1,
        code: `${character.charCodeAt(0)}`,
      }));
    }
    const packed = at.accept("<");
    at.expect(kind === "array" ? "[" : "{");
    const parts = at.list(kind === "array" ? "]" : "}", (index) => {
      const part = layout.part(type, index, at);
      parseType(at);
      return this.pieces(part.type, offset + part.offset);
    });
    if (packed) at.expect(">");
    return parts.flat();
  }

  /** What follows the opcode. A constant has parentheses, and a type for each operand. */
  operation(opcode: string, isConstant: boolean): Code {
    const at: Statement = this.at;
    let predicate = "";
    while (/^[a-z]/.test(at.peek()) && !startsType(at.peek())) predicate = at.next();
    if (isConstant) at.expect("(");
    const code =
      opcode === "getelementptr" ? this.address() : this.compute(opcode, predicate, isConstant);
    if (isConstant) at.expect(")");
    return code;
  }

  private compute(opcode: string, predicate: string, isConstant: boolean): Code {
    const at: Statement = this.at;
    const first = this.operand();
    const { width, code: x } = first;
    if (opcode === "freeze") return x;
    if (opcode === "select")
      return ["ll-select", x, this.nextOperand().code, this.nextOperand().code];
    if (opcode === "extractvalue") return ["ll-extract", ...this.field(first.type), x];
    if (opcode === "insertvalue") {
      const part = this.nextOperand().code;
      return ["ll-insert", ...this.field(first.type), part, x];
    }
    if (CASTS.has(opcode)) {
      at.expect("to");
      const to = this.width(parseType(at));
      if (opcode === "sext") return ["ll-sext", `${width}`, `${to}`, x];
      return to < width ? ["ll-wrap", `${to}`, x] : x;
    }
    at.expect(",");
    const y = isConstant ? this.operand().code : this.value(first.type);
    if (opcode === "icmp") return ["ll-bit", this.comparison(predicate, width, x, y)];
    const bitwise = BITWISE.get(opcode);
    return bitwise === undefined ? [`ll-${opcode}`, `${width}`, x, y] : [bitwise, x, y];
  }

  private comparison(predicate: string, width: number, x: Code, y: Code): Code {
    if (predicate === "eq") return ["equal", x, y];
    if (predicate === "ne") return ["not", ["equal", x, y]];
    const relation = /^[us]/.test(predicate) ? PREDICATES.get(predicate.slice(1)) : undefined;
    if (relation === undefined) this.at.fail(`there is no predicate "${predicate}"`);
    return predicate[0] === "u" ? [relation, x, y] : [relation, signed(width, x), signed(width, y)];
  }

  /** The position and width, in bits, of the part of an aggregate that the indices pick. */
  private field(whole: Type): [string, string] {
    let [type, position] = [whole, 0];
    while (this.at.more()) {
      const part = this.layout.part(type, this.at.natural(), this.at);
      [type, position] = [part.type, position + 8 * part.offset];
    }
    return [`${position}`, `${this.width(type)}`];
  }

  private address(): Code {
    const at: Statement = this.at;
    const { layout } = this;
    let type: Type = { kind: "array", count: 0, item: parseType(at) };
    const base = this.nextOperand().code;
    const terms: Code[] = [];
    let constant = 0n;
    while (at.more()) {
      at.accept("inrange");
      const { width, code } = this.operand();
      const whole = layout.resolve(type, at);
      if (whole.kind === "array") {
        type = whole.item;
        const size = BigInt(layout.shape(type, at).size);
        // The sum wraps, so an index as wide as a pointer needs no sign.
        if (isNumber(code)) constant += size * BigInt.asIntN(width, BigInt(code));
        else terms.push(["*", `${size}`, width < POINTER_WIDTH ? signed(width, code) : code]);
      } else {
        if (!isNumber(code)) at.fail("only an array may have an index that varies");
        const part = layout.part(whole, Number(code), at);
        [type, constant] = [part.type, constant + BigInt(part.offset)];
      }
    }
    if (constant !== 0n) terms.push(`${constant}`);
    return terms.length === 0 ? base : ["ll-wrap", `${POINTER_WIDTH}`, ["+", base, ...terms]];
  }
}
