// Errors and output. A hard error stops the evaluation; printing has no effect.

import { type NativeTable, nativeTable } from "../../../kernel/primitives.js";
import { Char, Cons, list, NIL, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { brief } from "../../syntax/printer.js";
import { format } from "./format.js";
import { FAILURE, type LiveState } from "./state.js";

function errorMessage(context: Value, text: Value, alist: Value): string {
  const where = typeof context === "string" ? context : brief(context);
  return `Error${context === NIL ? "" : ` in ${where}`}: ${format(text, alist).trim()}`;
}

function hardError(context: Value, text: Value, alist: Value): never {
  throw new BookError(errorMessage(context, text, alist));
}

export function outputNatives(live: LiveState): NativeTable {
  return nativeTable({
    ILLEGAL: hardError,
    "HARD-ERROR": hardError,
    ERROR1: (context, _summary, text, alist, _state) => {
      live.lastSoftError = errorMessage(context, text, alist);
      return FAILURE;
    },
    "THROW-NONEXEC-ERROR": (name, what) => {
      throw new BookError(`${brief(list([name, what]))} is not executable.`);
    },

    "FMT-TO-COMMENT-WINDOW": (_text, _alist, _column, _evisc, _base) => NIL,
    "FMT-TO-COMMENT-WINDOW!": (_text, _alist, _column, _evisc, _base) => NIL,
    "FMX-CW-FN": (_text, _alist) => NIL,
    "FMX!-CW-FN": (_text, _alist) => NIL,
    FMS: (_text, _alist, _channel, state, _evisc) => state,
    "FMS!": (_text, _alist, _channel, state, _evisc) => state,
    FMT: (_text, _alist, _channel, state, _evisc) => list([0, state]),
    "FMT!": (_text, _alist, _channel, state, _evisc) => list([0, state]),
    FMT1: (_text, _alist, _column, _channel, state, _evisc) => list([0, state]),
    "FMT1!": (_text, _alist, _column, _channel, state, _evisc) => list([0, state]),
    PRINC$: (_object, _channel, state) => state,
    NEWLINE: (_channel, state) => state,

    "TILDE-@-ABBREVIATE-OBJECT-PHRASE": (object) =>
      list(["~s0", new Cons(Char.all[48], brief(object, 40))]),
    "FMT1-TO-STRING-FN": (text, alist, _column, _evisc, _controls) => {
      const output = format(text, alist);
      return list([output.length - output.lastIndexOf("\n") - 1, output]);
    },
  });
}
