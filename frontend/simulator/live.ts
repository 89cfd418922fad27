// Stobjs as they run: objects with a property for each field, updated in place.

import { isInteger } from "../../kernel/numbers.js";
import { type Sym, type Value } from "../../kernel/values.js";
import type { Field, StobjEntry } from "../stobjs/records.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { between, INT32, type Range, SAFE, signed, UINT32, unsigned, within } from "./ranges.js";
import type { Operand, Unit } from "./unit.js";

type TypedArray =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Int32Array | Uint32Array | Float64Array;
export type Elements = TypedArray | Value[];

interface Packing {
  new (buffer: ArrayBufferLike, offset: number, length: number): TypedArray;
  readonly BYTES_PER_ELEMENT: number;
}

const PACKINGS: readonly [Range, unknown][] = [
  [unsigned(8), Uint8Array],
  [signed(8), Int8Array],
  [unsigned(16), Uint16Array],
  [signed(16), Int16Array],
  [INT32, Int32Array],
  [UINT32, Uint32Array],
  [SAFE, Float64Array],
];
const LONGEST = { packed: 2 ** 32, plain: 2 ** 26 };
const LENGTHS = between(0n, BigInt(LONGEST.packed));

/** Field number 3 is the property `f3`. */
export class LiveStobj {
  [field: `f${number}`]: Value | Elements;
  /** An abstract stobj runs as its foundation, under its own name. */
  name: Sym;

  constructor(readonly layout: StobjEntry) {
    this.name = layout.name;
  }
}

/** Emits a call whose guard holds. An update gives back its stobj. */
export type Access = (unit: Unit, ...args: Operand[]) => Operand;

/** The code for the creator, and for the functions of the fields, of a concrete stobj. */
export function accessesOf(
  stobj: StobjEntry,
  rangeOf: (type: Value) => Range | undefined,
): [Sym, Access][] {
  const ranges = stobj.fields.map(({ type }) => rangeOf(type));
  // A class of its own lets V8 keep the fields inside the object.
  const assignments = stobj.fields.map((_, index) => `this.f${index} = values[${index}];`);
  const source = `return class extends Base {
    constructor(layout, values) { super(layout); ${assignments.join(" ")} } };`;
  const Live = new Function("Base", source)(LiveStobj) as new (...args: unknown[]) => LiveStobj;
  const initial = (field: Field, index: number): Value | Elements =>
    field.array ? resized([], field.array.size, field, ranges[index]) : field.initially;
  const create = (): LiveStobj => new Live(stobj, stobj.fields.map(initial));
  return [
    [stobj.creator, (unit) => ({ ...unit.computed(unit.call(create, [])), isStobj: true })],
    ...stobj.fields.flatMap((field, index) => fieldAccesses(field, index, ranges[index])),
  ];
}

function fieldAccesses(field: Field, index: number, range: Range | undefined): [Sym, Access][] {
  const { accessor, updater, array } = field;
  const slot = (stobj: Operand): string => `${stobj.code}.f${index}`;
  const store = (unit: Unit, stobj: Operand, suffix: string, code: string): Operand => {
    unit.emit(`${slot(stobj)}${suffix} = ${code};`);
    return stobj;
  };
  if (array === undefined) {
    return [
      [accessor, (unit, stobj) => unit.computed(slot(stobj), range)],
      [updater, (unit, value, stobj) => store(unit, stobj, "", value.code)],
    ];
  }
  const resize = (old: Elements, size: Value): Elements => {
    if (!array.resizable) throw new BookError(`The field ${brief(field.name)} is not :RESIZABLE.`);
    return resized(old, isInteger(size) && size > 0 ? Number(size) : 0, field, range);
  };
  return [
    [accessor, (unit, i, stobj) => unit.computed(`${slot(stobj)}[${i.code}]`, range)],
    [updater, (unit, i, value, stobj) => store(unit, stobj, `[${i.code}]`, value.code)],
    [
      array.length,
      (unit, stobj) =>
        array.resizable
          ? unit.computed(`${slot(stobj)}.length`, LENGTHS)
          : unit.literal(array.size),
    ],
    [
      array.resizer,
      (unit, size, stobj) =>
        store(unit, stobj, "", unit.call(resize, [{ code: slot(stobj) }, size])),
    ],
  ];
}

function resized(old: Elements, size: number, field: Field, range: Range | undefined): Elements {
  const Packed = PACKINGS.find(([held]) => within(range, held))?.[1] as Packing | undefined;
  if (size > LONGEST[Packed ? "packed" : "plain"]) {
    throw new BookError(`The field ${brief(field.name)} cannot hold ${size} elements.`);
  }
  if (Packed === undefined) {
    return Array.from({ length: size }, (_, i) => (i < old.length ? old[i] : field.initially));
  }
  // An array that grows gets room to double in, which is untouched and so costs nothing yet.
  const buffer = Array.isArray(old) || size < old.length ? undefined : old.buffer;
  const hasRoom = buffer !== undefined && buffer.byteLength >= size * Packed.BYTES_PER_ELEMENT;
  const capacity = size < old.length ? size : Math.max(size, 2 * old.length);
  const fresh = (): ArrayBuffer => new ArrayBuffer(capacity * Packed.BYTES_PER_ELEMENT);
  const elements = new Packed(hasRoom ? buffer : fresh(), 0, size);
  if (!hasRoom && !Array.isArray(old)) elements.set(old.subarray(0, size));
  return field.initially === 0 ? elements : elements.fill(field.initially as number, old.length);
}
