// What is recorded of single-threaded objects, and of the functions that take them.

import type { Sym, Value } from "../../kernel/values.js";

/** For each argument or result, the name of the stobj that stands there, or NIL. */
export type Shape = readonly Sym[];

export interface StobjSignature {
  readonly inputs: Shape;
  readonly outputs: Shape;
  /** As by DEFUN-NX: its body is not held to single-threadedness, so it never runs on a stobj. */
  readonly isLogical?: true;
}

export interface Field {
  readonly name: Sym;
  /** Of the field, or of each element of an array. */
  readonly type: Value;
  readonly initially: Value;
  readonly recognizer: Sym;
  readonly accessor: Sym;
  readonly updater: Sym;
  readonly array?: {
    readonly size: number;
    readonly resizable: boolean;
    readonly length: Sym;
    readonly resizer: Sym;
  };
}

/** A function of an abstract stobj, which means `logic` and runs as `exec`. */
export interface Export {
  readonly name: Sym;
  readonly logic: Sym;
  readonly exec: Sym;
}

export interface StobjEntry {
  readonly kind: "stobj";
  readonly name: Sym;
  /** The event, so that a repetition is recognised. */
  readonly source: Value;
  readonly recognizer: Sym;
  readonly creator: Sym;
  /** None if it is abstract. */
  readonly fields: readonly Field[];
  /** None if it is concrete. The creator is among them. */
  readonly exports: readonly Export[];
}
