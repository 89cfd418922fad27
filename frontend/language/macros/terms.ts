// Macros for taking quoted terms apart and building them.

import { Cons } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { lisp } from "../../syntax/forms.js";
import { accessor } from "./sequences.js";
import { macro, macroTable, type NativeMacro, renaming } from "./table.js";

/** A query of the prover's context, which takes `formals` and then `mfc` and `state`. */
function contextQuery(name: string, formals: string): NativeMacro {
  return macro(
    `${formals} mfc st &key (forcep ':same) ttreep`,
    (args, scope) => lisp`(${scope.packages.intern("ACL2", `${name}-FN`)} ${args.slice(0, -1)})`,
  );
}

export const termMacros = macroTable({
  variablep: renaming("ATOM"),
  "nvariablep flambdap": renaming("CONSP"),
  fquotep: macro("x", ([x]) => lisp`(eq 'quote (car ${x}))`),
  "ffn-symb": accessor("A"),
  fargs: accessor("D"),
  "unquote lambda-formals": accessor("AD"),
  "lambda-body": accessor("ADD"),
  fargn: macro("x n", ([x, n], scope) => {
    if (typeof n === "number" && n > 0) return accessor(`A${"D".repeat(n)}`).expand([x], scope);
    throw new BookError("The second argument of FARGN must be a positive integer.");
  }),
  "flambda-applicationp": macro("x", ([x]) => lisp`(consp (car ${x}))`),
  "lambda-applicationp": macro("x", ([x]) => {
    return lisp`(let ((term ${x})) (and (consp term) (consp (car term))))`;
  }),
  "ffn-symb-p": macro("x name", ([x, name]) =>
    x instanceof Cons
      ? lisp`(let ((term ${x})) (ffn-symb-p term ${name}))`
      : lisp`(and (consp ${x}) (eq (car ${x}) ${name}))`,
  ),

  "fcons-term": renaming("CONS"),
  "fcons-term*": renaming("LIST"),
  "mcons-term": renaming("CONS-TERM"),
  "cons-term* mcons-term*": macro("name &rest args", ([name, args]) => {
    return lisp`(cons-term ${name} (list . ${args}))`;
  }),
  "make-lambda": macro("formals body", (args) => lisp`(list 'lambda ${args})`),

  "all-fnnames": macro("x", ([x]) => lisp`(all-fnnames1 nil ${x} nil)`),
  "all-fnnames-lst": macro("x", ([x]) => lisp`(all-fnnames1 t ${x} nil)`),
  "all-ffn-symbs": macro("x found", (args) => lisp`(all-fnnames1 nil ${args})`),
  "all-ffn-symbs-lst": macro("x found", (args) => lisp`(all-fnnames1 t ${args})`),

  "mfc-ts": contextQuery("MFC-TS", "term"),
  "mfc-ap": contextQuery("MFC-AP", "term"),
  "mfc-rw": contextQuery("MFC-RW", "term objective equivalence"),
  "mfc-rw+": contextQuery("MFC-RW+", "term alist objective equivalence"),
  "mfc-relieve-hyp": contextQuery("MFC-RELIEVE-HYP", "hypothesis alist rune target backchain"),
  "meta-extract-global-fact": macro("object st", ([object, st]) => {
    return lisp`(meta-extract-global-fact+ ${object} ${st} ${st})`;
  }),
});
