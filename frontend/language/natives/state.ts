// `state` and the world are opaque tokens. What the state holds lives here, outside the values.

import { acl2 } from "../../../kernel/packages.js";
import { type NativeTable, nativeTable, truth } from "../../../kernel/primitives.js";
import { Cons, elements, list, NIL, Sym, T, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { keyword } from "../../syntax/forms.js";

// No book can declare their package, so the kernel refuses a constant that holds one of these.
export const STATE = Sym.of("ACL2_INVISIBLE", "The Live State Itself");
export const WORLD = Sym.of("ACL2_INVISIBLE", "The Current World");
const OUTPUT = Sym.of("ACL2-OUTPUT-CHANNEL", "STANDARD-CHARACTER-OUTPUT-0");

export const BUILT_IN_CONSTANTS: ReadonlyMap<Sym, Value> = new Map([
  [acl2("*STANDARD-CO*"), OUTPUT],
]);

export class LiveState {
  /** Whoever changes the package sets `CURRENT-PACKAGE` here. */
  readonly globals = new Map<Value, Value>([
    [acl2("CURRENT-PACKAGE"), "ACL2"],
    [acl2("CURRENT-ACL2-WORLD"), WORLD],
    [acl2("ACL2-VERSION"), "ACL2 Version 8.5"],
    [acl2("GUARD-CHECKING-ON"), T],
    [acl2("BOOT-STRAP-FLG"), NIL],
    [acl2("PRINT-CASE"), keyword("UPCASE")],
    [acl2("STANDARD-CO"), OUTPUT],
    [acl2("PROOFS-CO"), OUTPUT],
  ]);
  /** The message of the last `(er soft ...)`, whose error triple does not carry it. */
  lastSoftError?: string;

  /** The value of the error triple `(mv erp value state)`. Throws if `erp` is set. */
  valueOfTriple(triple: Value): Value {
    const [erp, value] = elements(triple);
    if (erp === NIL) return value;
    const message = this.lastSoftError ?? "The form signalled an error.";
    this.lastSoftError = undefined;
    throw new BookError(message);
  }
}

export const success = (value: Value): Value => list([NIL, value, STATE]);
export const FAILURE = list([T, NIL, STATE]);

/** Whether `value` has the shape `(mv erp value state)`. */
export function isErrorTriple(value: Value): boolean {
  const parts = elements(value);
  return parts.length === 3 && parts[2] === STATE;
}

export function stateNatives({ globals }: LiveState): NativeTable {
  const global = (name: Value): Value => globals.get(name) ?? NIL;
  return nativeTable({
    W: (_state) => WORLD,
    "STATE-P": (x) => truth(x === STATE),
    "STATE-P1": (x) => truth(x === STATE),
    "GET-GLOBAL": (name, _state) => global(name),
    "BOUNDP-GLOBAL": (name, _state) => truth(globals.has(name)),
    "PUT-GLOBAL": (name, value, state) => (globals.set(name, value), state),
    "MAKUNBOUND-GLOBAL": (name, state) => (globals.delete(name), state),
    "CURRENT-PACKAGE": (_state) => global(acl2("CURRENT-PACKAGE")),
    "LD-SKIP-PROOFSP": (_state) => global(acl2("LD-SKIP-PROOFSP")),
    "STANDARD-CO": (_state) => OUTPUT,
    "PROOFS-CO": (_state) => OUTPUT,
    "SILENT-ERROR": (_state) => FAILURE,

    // The guard holders that the evaluator does not treat itself.
    "THE-CHECK": (_test, _type, value) => value,
    "CHECK-DCL-GUARDIAN": (_test, _form) => T,
    "MV-LIST": (_count, values) => values,
    "CONS-WITH-HINT": (x, y, _hint) => new Cons(x, y),
  });
}
