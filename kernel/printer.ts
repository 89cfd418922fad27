// Values as ACL2 prints them from package ACL2.

import { attempt, decline } from "./limits.js";
import { acl2 } from "./packages.js";
import { Char, Complex, Cons, NIL, PRIVATE, Ratio, Sym, type Value } from "./values.js";

const NAMED = { Tab: 9, Newline: 10, Page: 12, Return: 13, Space: 32, Rubout: 127 };
export const CHARACTER_NAMES = new Map(Object.entries(NAMED).map(([name, code]) => [code, name]));

export const QUOTE = acl2("QUOTE");
const SPECIAL = /^\.*$|[^!-~]|[a-z"#'(),:;\\`|]/;
/** What Common Lisp calls a potential number. */
const NUMBER_LIKE = /^(?=.*\d)(?!.*[A-Z]{2})(?!.*[+-]$)[\d+\-.^_][\dA-Z+\-.^_/]*$/;

const printName = (name: string): string =>
  SPECIAL.test(name) || NUMBER_LIKE.test(name) ? `|${name.replace(/[|\\]/g, "\\$&")}|` : name;

export function printSymbol(symbol: Sym): string {
  const { home, name } = symbol;
  if (home === PRIVATE) return `#:${printName(name)}`;
  if (home === "KEYWORD") return `:${printName(name)}`;
  return acl2(name) === symbol ? printName(name) : `${printName(home)}::${printName(name)}`;
}

function printAtom(x: Exclude<Value, Cons>): string {
  if (x instanceof Sym) return printSymbol(x);
  if (x instanceof Char) return `#\\${CHARACTER_NAMES.get(x.code) ?? String.fromCharCode(x.code)}`;
  if (x instanceof Ratio) return `${x.numerator}/${x.denominator}`;
  if (x instanceof Complex) return `#C(${printAtom(x.real)} ${printAtom(x.imaginary)})`;
  return typeof x === "string" ? `"${x.replace(/["\\]/g, "\\$&")}"` : String(x);
}

/** One line. Throws `Declined` past `limit` characters, as shared conses can print endlessly. */
export function printValue(value: Value, limit = Infinity): string {
  let text = "";
  const emit = (piece: string): void => {
    if ((text += piece).length > limit) decline("printedCharacters");
  };
  const print = (x: Value): void => {
    if (!(x instanceof Cons)) return emit(printAtom(x));
    if (x.car === QUOTE && x.cdr instanceof Cons && x.cdr.cdr === NIL) {
      emit("'");
      return print(x.cdr.car);
    }
    for (let before = "("; x instanceof Cons; x = x.cdr, before = " ") {
      emit(before);
      print(x.car);
    }
    emit(x === NIL ? ")" : ` . ${printAtom(x)})`);
  };
  print(value);
  return text;
}

/** For an error message, which a large value must not turn into another error. */
export const describe = (value: Value): string =>
  attempt(printValue.bind(null, value, 4000), () => "(too large to print)");
