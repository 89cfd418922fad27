// Messages and errors.

import { Char, elements, list, Sym, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { lisp } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { macro, macroTable } from "./table.js";

const DIGITS = Char.all.slice(48, 58);

/** Binds the format variables `#\0`, `#\1`... to the values of the forms `args`. */
function formatAlist(args: Value): Value {
  const forms = elements(args);
  if (forms.length > DIGITS.length) throw new BookError("A message takes at most ten arguments.");
  return lisp`(list ${forms.map((form, index) => lisp`(cons ${DIGITS[index]} ${form})`)})`;
}

const pairedAlist = (args: Value): Value => lisp`(pairlis2 '${list(DIGITS)} (list . ${args}))`;

function er([severity, context, text, args]: Value[]): Value {
  const alist = formatAlist(args);
  switch (severity instanceof Sym ? severity.name : undefined) {
    case "SOFT":
    case "VERY-SOFT":
      return lisp`(error1 ${context} nil ${text} ${alist} state)`;
    case "HARD":
    case "HARD!":
      return lisp`(illegal ${context} ${text} ${alist})`;
    case "HARD?":
    case "HARD?!":
      return lisp`(hard-error ${context} ${text} ${alist})`;
    default:
      throw new BookError(`ER takes SOFT, HARD, HARD? or HARD!, but not ${brief(severity)}.`);
  }
}

export const outputMacros = macroTable({
  msg: macro("text &rest args", ([text, args]) => lisp`(cons ${text} ${formatAlist(args)})`),
  er: macro("severity context text &rest args", er),
  "er-soft": macro("context summary text &rest args", ([context, summary, text, args]) => {
    return lisp`(error1 ${context} ${summary} ${text} ${formatAlist(args)} state)`;
  }),
  "er-cmp": macro("context text &rest args", ([context, text, args]) => {
    return lisp`(mv ${context} (msg ${text} . ${args}))`;
  }),

  "cw cw+": macro("text &rest args", ([text, args]) => {
    return lisp`(fmt-to-comment-window ${text} ${pairedAlist(args)} 0 nil nil)`;
  }),
  "cw! cw!+": macro("text &rest args", ([text, args]) => {
    return lisp`(fmt-to-comment-window! ${text} ${pairedAlist(args)} 0 nil nil)`;
  }),
  "cw-print-base-radix cw-print-base-radix!": macro(
    "base text &rest args",
    ([base, text, args]) => {
      return lisp`(fmt-to-comment-window ${text} ${pairedAlist(args)} 0 nil ${base})`;
    },
  ),
  "fmx-cw": macro("text &rest args", ([text, args]) => {
    return lisp`(fmx-cw-fn ${text} ${pairedAlist(args)})`;
  }),
  "fmx!-cw": macro("text &rest args", ([text, args]) => {
    return lisp`(fmx!-cw-fn ${text} ${pairedAlist(args)})`;
  }),
  "observation-cw warning$-cw": macro(
    "&rest args",
    ([args]) => lisp`(progn$ ${elements(args)} nil)`,
  ),
  "observation warning$": macro("&rest args", ([args]) => lisp`(progn$ ${elements(args)} state)`),
  fmx: macro("text &rest args", ([text, args]) => {
    return lisp`(fmt1 ${text} ${formatAlist(args)} 0 *standard-co* state nil)`;
  }),

  "fmt-to-string fmt!-to-string": macro(
    "text alist &key evisc-tuple fmt-control-alist",
    ([text, alist]) => lisp`(fmt1-to-string (string-append "~%" ${text}) ${alist} 0)`,
  ),
  "fms-to-string fms!-to-string": macro(
    "text alist &key evisc-tuple fmt-control-alist",
    ([text, alist]) => lisp`(mv-nth 1 (fmt-to-string ${text} ${alist}))`,
  ),
  "fmt1-to-string fmt1!-to-string": macro(
    "text alist column &key evisc-tuple fmt-control-alist",
    ([text, alist, column]) => lisp`(fmt1-to-string-fn ${text} ${alist} ${column} nil nil)`,
  ),
});
