// Reads Lisp data in package ACL2, for axioms.lisp and for claims. Certificates never pass here.

import { reject } from "./limits.js";
import { complex, ratio } from "./numbers.js";
import type { Packages } from "./packages.js";
import { CHARACTER_NAMES, QUOTE } from "./printer.js";
import { Char, elements, entry, list, NIL, PRIVATE, Sym, type Value } from "./values.js";

const TOKEN =
  /;.*|#\\[^]\w*|#[cC]\(|"(?:[^"\\]|\\[^])*"|(?:\|(?:[^|\\]|\\[^])*\||[^\s()'";|])+|\S/g;
/** An optional package prefix and a name, each either plain or between bars. */
const SYMBOL = /^(?:(#|[^#:|]*|\|(?:[^|\\]|\\[^])*\|)::?)?([^#:|"`,\\]+|\|(?:[^|\\]|\\[^])*\|)$/;
const CODES = [...CHARACTER_NAMES, [0, "Null"] as const];

const unquote = (token: string): string => token.slice(1, -1).replace(/\\([^])/g, "$1");
const nameIn = (token: string): string =>
  token[0] === "|" ? unquote(token) : token.replace(/[a-z]+/g, (run) => run.toUpperCase());

function atom(token: string, packages: Packages): Value | undefined {
  if (/^"[^]/.test(token)) return unquote(token);
  if (/^#\\[^]$/.test(token)) return Char.all[token.charCodeAt(2)];
  if (token.startsWith("#\\"))
    return Char.all[CODES.find(([, name]) => nameIn(name) === nameIn(token.slice(2)))?.[0] ?? -1];
  const number = /^([+-]?\d+)(?:\.|\/(0*[1-9]\d*))?$/.exec(token);
  if (number !== null) return ratio(BigInt(number[1]), BigInt(number[2] ?? 1));
  const [, prefix = "ACL2", name] = SYMBOL.exec(token) ?? [];
  if (name === undefined || token === "." || token === ")") return undefined;
  if (prefix === "#") return Sym.of(PRIVATE, nameIn(name));
  return packages.intern(prefix === "" ? "KEYWORD" : nameIn(prefix), nameIn(name));
}

/** Reads one form at a time, so that a form can declare a package for the next. */
export function* readForms(text: string, packages: Packages): Generator<Value> {
  const tokens = (text.match(TOKEN) ?? []).filter((token) => token[0] !== ";");
  const atoms = new Map<string, Value>();
  let at = 0;
  const skip = (token: string): boolean => tokens[at] === token && ++at > 0;
  const read = (): Value => {
    if (skip("'")) return list([QUOTE, read()]);
    if (skip("#c(") || skip("#C(")) return complex(...(elements(readList()) as [Value, Value]));
    if (skip("(")) return readList();
    const token = tokens[at++] ?? reject("the text ends inside a form");
    return entry(atoms, token, () => atom(token, packages) ?? reject(`cannot read ${token}`));
  };
  const readList = (items: Value[] = []): Value => {
    while (tokens[at] !== ")" && tokens[at] !== ".") items.push(read());
    const value = list(items, items.length > 0 && skip(".") ? read() : NIL);
    return skip(")") ? value : reject("a dot is misplaced");
  };
  while (at < tokens.length) yield read();
}
