// Lists, strings and symbols.

import { acl2 } from "../../../kernel/packages.js";
import { elements, NIL, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { lisp, unquote } from "../../syntax/forms.js";
import { macro, macroTable, type NativeMacro, nested, renaming, variadic } from "./table.js";

/** `letters` are those of a name like CADDR. */
export function accessor(letters: string): NativeMacro {
  return macro("x", ([x]) =>
    [...letters].reduceRight((inner, letter) => lisp`(${acl2(`C${letter}R`)} ${inner})`, x),
  );
}

function accessors(): Record<string, NativeMacro> {
  const table: Record<string, NativeMacro> = {};
  // Each number from 4 to 31 spells two to four letters in the bits after its first.
  for (let bits = 4; bits < 32; bits++) {
    const letters = bits.toString(2).slice(1).replaceAll("0", "A").replaceAll("1", "D");
    table[`C${letters}R`] = accessor(letters);
  }
  "first second third fourth fifth sixth seventh eighth ninth tenth"
    .split(" ")
    .forEach((name, index) => (table[name] = accessor(`A${"D".repeat(index)}`)));
  return table;
}

function concatenate([type, rest]: Value[]): Value {
  const parts = elements(rest);
  if (unquote(type) === acl2("LIST")) return lisp`(append ${parts} nil)`;
  if (unquote(type) !== acl2("STRING")) {
    throw new BookError("The first argument of CONCATENATE must be 'STRING or 'LIST.");
  }
  return parts.length === 2
    ? lisp`(string-append ${parts})`
    : lisp`(string-append-lst (list ${parts}))`;
}

function intern([name, home]: Value[]): Value {
  if (home === "ACL2") return lisp`(intern-in-package-of-symbol ${name} 'rewrite)`;
  if (home === "COMMON-LISP") return lisp`(intern-in-package-of-symbol ${name} 'car)`;
  if (home !== "KEYWORD") return lisp`(intern$ ${name} ${home})`;
  return lisp`(intern-in-package-of-symbol ${name} :a-random-symbol-for-intern)`;
}

export const sequenceMacros = macroTable({
  ...accessors(),
  rest: accessor("D"),
  list: variadic((items) => nested("CONS", [...items, NIL])),
  "list*": macro("x &rest others", ([x, others]) => nested("CONS", [x, ...elements(others)])),
  append: variadic((lists) => (lists.length === 0 ? NIL : nested("BINARY-APPEND", lists))),
  "append?": macro("x y", ([x, y]) => lisp`(let ((x ${x}) (y ${y})) (if (null y) x (append x y)))`),
  "make-list": macro("size &key initial-element", ([size, element]) => {
    return lisp`(make-list-ac ${size} ${element} nil)`;
  }),
  "fix-true-list": renaming("TRUE-LIST-FIX"),
  "hons-shrink-alist": renaming("FAST-ALIST-FORK"),
  "hons-shrink-alist!": renaming("FAST-ALIST-FORK!"),

  concatenate: macro("type &rest sequences", concatenate),
  count: macro("item sequence &key (start '0) end", (args) => lisp`(count-fn ${args})`),
  search: macro(
    "x y &key from-end (test ''equal) (start1 '0) (start2 '0) (end1 'nil p1) (end2 'nil p2)",
    (args) => {
      const [end1, hasEnd1, end2, hasEnd2] = args.slice(6);
      return lisp`(search-fn ${args.slice(0, 6)} ${end1} ${end2} ${hasEnd1} ${hasEnd2})`;
    },
  ),
  "digit-char-p": macro("x &optional (radix '10)", (args) => lisp`(our-digit-char-p ${args})`),

  intern: macro("name home", intern),
  intern$: macro("name home", ([name, home]) => {
    return lisp`(intern-in-package-of-symbol ${name} (pkg-witness ${home}))`;
  }),
  "fix-intern$": macro("name home", ([name, home]) => lisp`(intern$ ${name} (fix-pkg ${home}))`),
  "fix-intern-in-pkg-of-sym": macro("name symbol", ([name, symbol]) => {
    return lisp`(intern-in-package-of-symbol ${name}
                  (let ((sym ${symbol}))
                    (if (equal (symbol-package-name sym) "COMMON-LISP") (pkg-witness "ACL2") sym)))`;
  }),
});
