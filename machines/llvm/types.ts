// LLVM's types, and how they lie in memory.

import type { Statement } from "./statement.js";

/** A pointer is an integer. An `other` type has no values here, but may take room in a structure. */
export type Type =
  | { readonly kind: "integer"; readonly width: number; readonly isPointer?: true }
  | { readonly kind: "array"; readonly count: number; readonly item: Type }
  | { readonly kind: "structure"; readonly fields: readonly Type[]; readonly packed: boolean }
  | { readonly kind: "function"; readonly result: Type }
  | { readonly kind: "named" | "other"; readonly name: string }
  | { readonly kind: "void" };

export const POINTER_WIDTH = 64;
export const POINTER: Type = { kind: "integer", width: POINTER_WIDTH, isPointer: true };
/** Of an integer, or of an aggregate in a register. */
const WIDEST = 1 << 16;
const FLOAT_SIZES = new Map(
  Object.entries({ half: 2, bfloat: 2, float: 4, double: 8, x86_fp80: 16, fp128: 16 }),
);
const OTHERS = new Set([...FLOAT_SIZES.keys(), "ppc_fp128", "metadata", "token", "opaque"]);

export const startsType = (token: string): boolean =>
  /^(i\d+|ptr|void)$/.test(token) || OTHERS.has(token);

export function parseType(text: Statement): Type {
  for (let type = parseSimpleType(text); ;) {
    if (text.peek() === "addrspace") text.outside("an address space");
    if (text.accept("*")) type = POINTER;
    else if (text.peek() !== "(") return type;
    else {
      text.skipGroup();
      type = { kind: "function", result: type };
    }
  }
}

function parseSimpleType(text: Statement): Type {
  const token = text.peek();
  if (token.startsWith("%")) return { kind: "named", name: text.name("%") };
  if (OTHERS.has(token)) return { kind: "other", name: text.next() };
  if (text.accept("ptr")) return POINTER;
  if (text.accept("void")) return { kind: "void" };
  if (/^i[1-9]\d*$/.test(token)) return { kind: "integer", width: Number(text.next().slice(1)) };
  if (text.accept("[")) {
    const count = text.natural();
    text.expect("x");
    const item = parseType(text);
    text.expect("]");
    return { kind: "array", count, item };
  }
  if (token === "<" && text.peek(1) !== "{") {
    text.skipGroup();
    return { kind: "other", name: "vector" };
  }
  const packed = text.accept("<");
  if (!text.accept("{")) text.expected("a type");
  const fields = text.list("}", () => parseType(text));
  if (packed) text.expect(">");
  return { kind: "structure", fields, packed };
}

export interface Shape {
  /** In bytes, with the padding that an array's items have between them. */
  readonly size: number;
  readonly alignment: number;
  /** Of a structure's fields. */
  readonly offsets?: readonly number[];
}

export const roundUp = (size: number, unit: number): number => Math.ceil(size / unit) * unit;

/** Each question names the statement to blame if the type has no answer. */
export class Layout {
  private readonly named = new Map<string, Type>();
  private readonly shapes = new Map<Type, Shape | "open">();
  /** By width. An integer takes that of the next wider entry, or else of the widest. */
  private readonly alignments = new Map([8, 16, 32, 64].map((width) => [width, width / 8]));

  name(name: string, type: Type, at: Statement): void {
    if (type.kind === "named") at.fail(`the type ${name} must be more than another's name`);
    this.named.set(name, type);
  }

  /** Takes the text of `target datalayout`. */
  target(description: string, at: Statement): void {
    for (const part of description.split("-")) {
      const [head, first] = part.split(":");
      if (head === "E") at.outside("a big-endian target");
      if (/^p0?$/.test(head) && Number(first) !== POINTER_WIDTH) {
        at.outside(`a target with ${first}-bit pointers`);
      }
      if (/^i\d+$/.test(head) && Number(first) >= 8) {
        this.alignments.set(Number(head.slice(1)), Number(first) / 8);
      }
    }
  }

  resolve(type: Type, at: Statement): Type {
    if (type.kind !== "named") return type;
    return this.named.get(type.name) ?? at.fail(`the type ${type.name} is not defined`);
  }

  /** The bits of a value in a register. */
  width(given: Type, at: Statement): number {
    const type = this.resolve(given, at);
    if (type.kind === "other") at.outside(`the type ${type.name}`);
    const width = type.kind === "integer" ? type.width : 8 * this.shape(type, at).size;
    return width <= WIDEST ? width : at.outside(`a value of more than ${WIDEST} bits`);
  }

  shape(given: Type, at: Statement): Shape {
    const type = this.resolve(given, at);
    let shape = this.shapes.get(type);
    if (shape === "open") at.fail("a type contains itself");
    if (shape !== undefined) return shape;
    this.shapes.set(type, "open");
    try {
      shape = this.measure(type, at);
    } finally {
      this.shapes.delete(type);
    }
    if (!Number.isSafeInteger(shape.size)) at.fail("a type is too large");
    this.shapes.set(type, shape);
    return shape;
  }

  /** The type and the offset of an aggregate's part. */
  part(given: Type, index: number, at: Statement): { type: Type; offset: number } {
    const type = this.resolve(given, at);
    if (type.kind === "array" && index < type.count) {
      return { type: type.item, offset: index * this.shape(type.item, at).size };
    }
    const offset = this.shape(type, at).offsets?.[index];
    if (type.kind !== "structure" || offset === undefined) at.fail(`there is no part ${index}`);
    return { type: type.fields[index], offset };
  }

  private measure(type: Type, at: Statement): Shape {
    switch (type.kind) {
      case "integer": {
        const widths = [...this.alignments.keys()].sort((a, b) => a - b);
        const fit = widths.find((width) => width >= type.width) ?? widths[widths.length - 1];
        const alignment = this.alignments.get(fit) as number;
        return { size: roundUp(type.width / 8, alignment), alignment };
      }
      case "array": {
        const { size, alignment } = this.shape(type.item, at);
        return { size: size * type.count, alignment };
      }
      case "structure": {
        let [end, alignment] = [0, 1];
        const offsets = type.fields.map((field) => {
          const shape = this.shape(field, at);
          const offset = type.packed ? end : roundUp(end, shape.alignment);
          if (!type.packed) alignment = Math.max(alignment, shape.alignment);
          end = offset + shape.size;
          return offset;
        });
        return { size: roundUp(end, alignment), alignment, offsets };
      }
      case "other": {
        const size = FLOAT_SIZES.get(type.name) ?? at.outside(`the type ${type.name}`);
        return { size, alignment: size };
      }
      default:
        return at.fail(`a ${type.kind} type has no size`);
    }
  }
}
