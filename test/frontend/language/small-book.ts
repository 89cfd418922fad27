// A scope of definitions without proofs, so that the language is tested apart from the prover.

import { parseBody } from "../../../frontend/language/declarations.js";
import { Language } from "../../../frontend/language/language.js";
import { parseFormals } from "../../../frontend/language/names.js";
import { printForm } from "../../../frontend/syntax/printer.js";
import { readAll, readOne } from "../../../frontend/syntax/reader.js";
import { Packages } from "../../../kernel/packages.js";
import { primitives } from "../../../kernel/primitives.js";
import { elements } from "../../../kernel/values.js";
import { fn } from "../../../tactics/term.js";

const PRELUDE = `
  (defun not (x) (if x nil t))
  (defun hide (x) x)
  (defun eq (x y) (equal x y))
  (defun eql (x y) (equal x y))
  (defun null (x) (equal x nil))
  (defun synp (vars form term) t)
  (defun mv-nth (n l) (if (equal n 0) (car l) (mv-nth (- n 1) (cdr l))))
  (defun binary-append (x y) (if (consp x) (cons (car x) (append (cdr x) y)) y))
  (defun pairlis2 (x y) (and (consp y) (cons (cons (car x) (car y)) (pairlis2 (cdr x) (cdr y)))))
  (defun string-append (x y) (coerce (append (coerce x 'list) (coerce y 'list)) 'string))
  (defun symbol-listp (x) (if (consp x) (and (symbolp (car x)) (symbol-listp (cdr x))) (null x)))
  (defun member-equal (x l) (and (consp l) (if (equal x (car l)) l (member-equal x (cdr l)))))
  (defstub union-equal (x y))
  (defstub assoc-equal (x y))
  (defstub f (x))`;

export function smallBook(text = "") {
  const packages = new Packages();
  const [functions, macros, constants] = [new Map(), new Map(), new Map()];
  for (const [name, { arity }] of primitives(packages)) {
    functions.set(name, { fn: fn(name, arity), formals: [], mode: "logic" });
  }
  const language = new Language({
    packages,
    functionNamed: (name) => functions.get(name),
    macroNamed: (name) => macros.get(name),
    constantNamed: (name) => constants.get(name),
  });
  const admit = (form) => {
    const [head, name, ...rest] = elements(form) as [{ name: string }, never, ...never[]];
    if (head.name === "PROGN") [name, ...rest].forEach(admit);
    else if (head.name === "DEFMACRO") macros.set(name, language.makeMacro(form));
    else if (head.name === "DEFCONST") constants.set(name, language.evaluateForm(rest[0]));
    else if (head.name === "DEFUN" || head.name === "DEFSTUB") {
      const formals = parseFormals(rest[0]);
      const info = { fn: fn(name, formals.length), formals, mode: "logic" as const };
      functions.set(name, info);
      if (head.name === "DEFSTUB") return;
      const { form: body, xargs } = parseBody(rest.slice(1), form);
      const mode = xargs.some(([, value]) => printForm(value) === ":PROGRAM") ? "program" : "logic";
      functions.set(name, { ...info, mode, body: language.translate(body, { mode }) });
    } else admit(language.macroexpand1(form));
  };
  const load = (source) => readAll(source).forEach(admit);
  load(PRELUDE + text);
  return {
    language,
    load,
    translate: (source, options?) => language.translate(readOne(source), options),
    run: (source) => printForm(language.evaluateForm(readOne(source))),
  };
}
