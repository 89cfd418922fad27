// Macros that speak of guards and of how a form is run. Logically each is just one of its forms.

import { acl2 } from "../../../kernel/packages.js";
import { elements, list, NIL, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { lisp } from "../../syntax/forms.js";
import { typeTest } from "../declarations.js";
import { macro, macroTable, type NativeMacro } from "./table.js";

/** `(name setting form)`, where the setting has no logical effect. */
function wrapper(name: string): NativeMacro {
  return macro("x form", ([x, form]) => lisp`(return-last '${acl2(`${name}-RAW`)} ${x} ${form})`);
}

function theValues(count: Value, type: Value, form: Value, last?: Value): Value {
  const length = typeof count === "number" ? count : elements(count).length;
  const names: Value[] = Array.from({ length }, (_, index) => acl2(`X${index}`));
  if (last !== undefined) names[length - 1] = last;
  return lisp`(mv-let ${list(names)} ${form} (mv (the ${type} ${names[0]}) ${names.slice(1)}))`;
}

export const executionMacros = macroTable({
  mbe: macro("&key (logic 'nil logic-p) (exec 'nil exec-p)", ([logic, hasLogic, exec, hasExec]) => {
    if (hasLogic === NIL || hasExec === NIL) throw new BookError("MBE needs :LOGIC and :EXEC.");
    return lisp`(return-last 'mbe1-raw ${exec} ${logic})`;
  }),
  mbe1: macro("exec logic", ([exec, logic]) => lisp`(mbe :logic ${logic} :exec ${exec})`),
  "must-be-equal": macro("logic exec", ([logic, exec]) => lisp`(mbe1 ${exec} ${logic})`),
  mbt: macro("test", ([test]) => lisp`(mbe1 t ${test})`),
  "mbt*": macro("test", ([test]) => lisp`(mbe1 (mbt ${test}) t)`),
  "let-mbe": macro("bindings &key logic exec (guardp 't)", ([bindings, logic, exec]) => {
    return lisp`(let ${bindings} (mbe1 ${exec} ${logic}))`;
  }),
  "assert*": macro("test form", ([test, form]) => lisp`(and (mbt* ${test}) ${form})`),
  assert$: macro("&whole whole test form", ([whole, test, form]) => {
    return lisp`(prog2$ (or ${test} (er hard 'assert$ "Assertion failed:~%~x0" '${whole})) ${form})`;
  }),

  the: macro("type form", ([type, form]) => {
    return lisp`(let ((var ${form})) (the-check ${typeTest(type, acl2("VAR"))} '${type} var))`;
  }),
  "the-fixnum": macro("form", ([form]) => lisp`(the (signed-byte 30) ${form})`),
  "the-mv": macro("count type form &optional state-position", ([count, type, form]) =>
    theValues(count, type, form),
  ),
  the2s: macro("type form", ([type, form]) => theValues(2, type, form, acl2("STATE"))),

  "ec-call": macro("form", ([form]) => lisp`(return-last 'ec-call1-raw nil ${form})`),
  "non-exec": macro("form", ([form]) => {
    return lisp`(prog2$ (throw-nonexec-error :non-exec '${form}) ${form})`;
  }),
  time$: macro(
    "form &key (mintime '0) (real-mintime 'nil real-p) run-mintime minalloc msg args",
    ([form, mintime, realMintime, hasReal, ...settings]) => {
      const least = hasReal === NIL ? mintime : realMintime;
      return lisp`(return-last 'time$1-raw (list ${least} ${settings}) ${form})`;
    },
  ),
  "with-guard-checking with-guard-checking-error-triple": wrapper("WITH-GUARD-CHECKING1"),
  "with-prover-time-limit": wrapper("WITH-PROVER-TIME-LIMIT1"),
  "with-fast-alist": wrapper("WITH-FAST-ALIST"),
  "with-stolen-alist": wrapper("WITH-STOLEN-ALIST"),
  "fast-alist-free-on-exit": wrapper("FAST-ALIST-FREE-ON-EXIT"),
  "gc$ gc-verbose time-tracker hons-resize memsum": macro("&rest args", () => NIL),
  comment: macro("note form", ([note, form]) => lisp`(prog2$ '${note} ${form})`),
});
