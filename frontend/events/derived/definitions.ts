// Variants of DEFUN, DEFTHM, DEFMACRO and ENCAPSULATE.

import { acl2 } from "../../../kernel/packages.js";
import { Cons, elements, list, NIL, type Value } from "../../../kernel/values.js";
import { parseBody } from "../../language/declarations.js";
import { macro, macroTable, type NativeMacro } from "../../language/macros/table.js";
import type { Scope } from "../../language/scope.js";
import { lisp, startsWith } from "../../syntax/forms.js";
import { keywordOptions } from "../event.js";
import { isArrow, parseSignature } from "../signatures.js";
import { joinedName } from "./names.js";

type Variant = (name: Value, formals: Value, rest: Value, scope: Scope) => Value;

function variant(expand: Variant): NativeMacro {
  return macro("name formals &rest rest", ([name, formals, rest], scope) =>
    expand(name, formals, rest, scope),
  );
}

const declaring = (definer: string, xargs: () => Value): NativeMacro =>
  variant(
    (name, formals, rest) =>
      lisp`(${acl2(definer)} ${name} ${formals} (declare ${xargs()}) . ${rest})`,
  );

const nonExecutable = (definer: string): NativeMacro =>
  variant((name, formals, rest) => {
    const xargs = lisp`(xargs :non-executable t :mode :logic)`;
    return lisp`(progn (${acl2(definer)} ${name} ${formals} (declare ${xargs}) . ${rest})
                       (in-theory (disable (${name}))))`;
  });

/** The name becomes a macro for a function whose name has the suffix. */
const suffixed = (definer: string, suffix: string): NativeMacro =>
  variant((name, formals, rest, scope) => {
    const target = joinedName(scope, name, name, suffix);
    return lisp`(progn (defmacro ${name} ${formals} (list '${target} . ${formals}))
                       (add-macro-fn ${name} ${target})
                       (${acl2(definer)} ${target} ${formals} . ${rest}))`;
  });

function defabbrev(name: Value, formals: Value, rest: Value): Value {
  const { form, declarations } = parseBody(elements(rest), name);
  const bindings = elements(formals).map((formal) => lisp`(list '${formal} ${formal})`);
  const declare = declarations.length === 0 ? [] : [lisp`'(declare ${declarations})`];
  return lisp`(defmacro ${name} ${formals} (list 'let (list ${bindings}) ${declare} '${form}))`;
}

/** The termination of the :exec branch matters only to raw Lisp, which never runs here. */
function defexec(name: Value, formals: Value, rest: Value): Value {
  const forms = elements(rest).map((form) => {
    if (!startsWith(form, acl2("DECLARE"))) return form;
    return list(elements(form).filter((each) => !startsWith(each, acl2("EXEC-XARGS"))));
  });
  return lisp`(defun ${name} ${formals} ${forms})`;
}

function defstub([name, inputs, rest]: Value[]): Value {
  const isNewStyle = rest instanceof Cons && isArrow(rest.car);
  const signature = list(isNewStyle ? [new Cons(name, inputs)] : [name, inputs], rest);
  const { formals, outputs } = parseSignature(signature);
  const names = formals.map((formal) => formal.name);
  const value = outputs > 1 ? lisp`(mv ${new Array<Value>(outputs).fill(NIL)})` : NIL;
  return lisp`(encapsulate (${signature})
                (logic)
                (local (defun ${name} (${names}) (declare (xargs :verify-guards nil)) ${value})))`;
}

function defthmd([name, term, rest]: Value[]): Value {
  const theorem = lisp`(defthm ${name} ${term} . ${rest})`;
  if (keywordOptions(rest, "The options of a theorem").get("RULE-CLASSES") === NIL) return theorem;
  return lisp`(progn ${theorem} (in-theory (disable ${name})))`;
}

export const definitionMacros = macroTable({
  defund: variant((name, formals, rest) => {
    return lisp`(progn (defun ${name} ${formals} . ${rest}) (in-theory (disable ${name})))`;
  }),
  defn: declaring("DEFUN", () => lisp`(xargs :guard t)`),
  defnd: declaring("DEFUND", () => lisp`(xargs :guard t)`),
  "defun-nx": nonExecutable("DEFUN"),
  "defund-nx": nonExecutable("DEFUND"),
  "defun-inline": suffixed("DEFUN", "$INLINE"),
  "defund-inline": suffixed("DEFUND", "$INLINE"),
  "defun-notinline": suffixed("DEFUN", "$NOTINLINE"),
  "defund-notinline": suffixed("DEFUND", "$NOTINLINE"),
  defexec: variant(defexec),
  defabbrev: variant(defabbrev),
  defstub: macro("name inputs &rest rest", defstub),
  defthmd: macro("name term &rest options", defthmd),
  "deftheory-static": macro("name theory", ([name, theory]) => {
    return lisp`(make-event (let ((world (w state)))
                              (list 'deftheory '${name} (list 'quote ${theory}))))`;
  }),
  "defmacro-untouchable": macro("&rest definition", ([rest]) => lisp`(defmacro . ${rest})`),
});
