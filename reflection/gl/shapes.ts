// The shapes of symbolic inputs, with the indices that order their bits.

import { integer } from "../../kernel/numbers.js";
import { truth } from "../../kernel/primitives.js";
import { Cons, list, NIL, Sym, type Value } from "../../kernel/values.js";
import type { Var } from "../../tactics/term.js";

export type Shape =
  | { readonly kind: "bool"; readonly index: number }
  /** Lowest bit first, and the sign last. */
  | { readonly kind: "int"; readonly indices: readonly number[] }
  | { readonly kind: "cons"; readonly car: Shape; readonly cdr: Shape }
  | { readonly kind: "const"; readonly value: Value };

export type Bindings = ReadonlyMap<Var, Shape>;

const keyword = (name: string): Sym => Sym.of("KEYWORD", name);

export function listShape(shapes: readonly Shape[]): Shape {
  const end: Shape = { kind: "const", value: NIL };
  return shapes.reduceRight<Shape>((cdr, car) => ({ kind: "cons", car, cdr }), end);
}

/** As books/shapes.lisp has it. */
export function shapeValue(shape: Shape): Value {
  const tag = keyword(shape.kind.toUpperCase());
  if (shape.kind === "cons") return list([tag, shapeValue(shape.car)], shapeValue(shape.cdr));
  if (shape.kind === "bool") return list([tag]);
  return new Cons(tag, shape.kind === "int" ? shape.indices.length : shape.value);
}

export interface Bit {
  readonly index: number;
  readonly place: Value;
}

export function bitsOf(shape: Shape, place: Value = NIL): Bit[] {
  if (shape.kind === "const") return [];
  if (shape.kind === "bool") return [{ index: shape.index, place }];
  if (shape.kind === "int") {
    return shape.indices.map((index, position) => ({ index, place: new Cons(position, place) }));
  }
  return [
    ...bitsOf(shape.car, new Cons(keyword("CAR"), place)),
    ...bitsOf(shape.cdr, new Cons(keyword("CDR"), place)),
  ];
}

export function valueOfShape(shape: Shape, isSet: (index: number) => boolean): Value {
  if (shape.kind === "const") return shape.value;
  if (shape.kind === "bool") return truth(isSet(shape.index));
  if (shape.kind === "cons") {
    return new Cons(valueOfShape(shape.car, isSet), valueOfShape(shape.cdr, isSet));
  }
  const bits = shape.indices.reduceRight((high, index) => 2n * high + BigInt(isSet(index)), 0n);
  return integer(BigInt.asIntN(shape.indices.length, bits));
}

/** Each integer gets more bits, which the order puts just after its sign. */
export function widened(shape: Shape, extra: number): Shape {
  if (shape.kind === "cons") {
    return { ...shape, car: widened(shape.car, extra), cdr: widened(shape.cdr, extra) };
  }
  if (shape.kind !== "int") return shape;
  const sign = shape.indices[shape.indices.length - 1];
  const more = Array.from({ length: extra }, (_, i) => sign + (i + 1) / (extra + 1));
  return { ...shape, indices: [...shape.indices, ...more] };
}
