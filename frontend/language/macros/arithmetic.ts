// Arithmetic, comparisons and bits.

import { isNumber, negate } from "../../../kernel/numbers.js";
import { NIL, type Value } from "../../../kernel/values.js";
import { lisp, unquote } from "../../syntax/forms.js";
import { macro, macroTable, type NativeMacro, nested, renaming, variadic } from "./table.js";

function associative(op: string, unit: number): NativeMacro {
  return variadic((args) => {
    return args.length === 0 ? unit : nested(op, args.length === 1 ? [unit, ...args] : args);
  });
}

function bitwise(op: string, unit: number): NativeMacro {
  return variadic((args) => {
    if (args.length === 0) return unit;
    return args.length === 1 ? lisp`(the integer ${args[0]})` : nested(op, args);
  });
}

/** The negation of a literal number, which `-` computes as it expands. */
function negated(form: Value): Value | undefined {
  const value = unquote(form) ?? form;
  return isNumber(value) ? negate(value) : undefined;
}

function minus([x, y, binary]: Value[]): Value {
  if (binary === NIL) return negated(x) ?? lisp`(unary-- ${x})`;
  const literal = negated(y);
  if (literal !== undefined) return lisp`(binary-+ ${literal} ${x})`;
  return lisp`(binary-+ ${x} (unary-- ${y}))`;
}

export const arithmeticMacros = macroTable({
  "+": associative("BINARY-+", 0),
  "*": associative("BINARY-*", 1),
  "-": macro("x &optional (y 'nil binary)", minus),
  "/": macro("x &optional (y 'nil binary)", ([x, y, binary]) =>
    binary === NIL ? lisp`(unary-/ ${x})` : lisp`(binary-* ${x} (unary-/ ${y}))`,
  ),
  "1+": macro("x", ([x]) => lisp`(binary-+ 1 ${x})`),
  "1-": macro("x", ([x]) => lisp`(binary-+ -1 ${x})`),

  ">": macro("x y", ([x, y]) => lisp`(< ${y} ${x})`),
  "<=": macro("x y", ([x, y]) => lisp`(not (< ${y} ${x}))`),
  ">=": macro("x y", ([x, y]) => lisp`(not (< ${x} ${y}))`),
  "int=": macro("x y", ([x, y]) => lisp`(eql (the integer ${x}) (the integer ${y}))`),
  "real/rationalp": renaming("RATIONALP"),
  "complex/complex-rationalp": renaming("COMPLEX-RATIONALP"),

  "o>": macro("x y", ([x, y]) => lisp`(o< ${y} ${x})`),
  "o<=": macro("x y", ([x, y]) => lisp`(not (o< ${y} ${x}))`),
  "o>=": macro("x y", ([x, y]) => lisp`(not (o< ${x} ${y}))`),
  "o-infp": macro("x", ([x]) => lisp`(not (o-finp ${x}))`),

  logand: bitwise("BINARY-LOGAND", -1),
  logior: bitwise("BINARY-LOGIOR", 0),
  logxor: bitwise("BINARY-LOGXOR", 0),
  logeqv: bitwise("BINARY-LOGEQV", -1),

  "fixnum-bound": macro("", () => 2 ** 29 - 1),
  "maximum-positive-32-bit-integer": macro("", () => 2 ** 31 - 1),
  "minimum-negative-32-bit-integer": macro("", () => -(2 ** 31)),
});
