// Programming with `state`: globals, error triples and the world's properties.

import { acl2 } from "../../../kernel/packages.js";
import { elements, NIL, type Value } from "../../../kernel/values.js";
import { lisp, properList } from "../../syntax/forms.js";
import { macro, macroTable, type NativeMacro, renaming, unsupported, variadic } from "./table.js";

/** Runs `form`, and then `rest` with `name` bound to its value, unless it signalled an error. */
type Chain = (flag: Value, name: Value, form: Value, rest: Value) => Value;

const triple: Chain = (flag, name, form, rest) =>
  lisp`(mv-let (${flag} ${name} state) ${form} (if ${flag} (mv ${flag} ${name} state) ${rest}))`;

const pair: Chain = (flag, name, form, rest) =>
  lisp`(mv-let (${flag} ${name}) ${form} (if ${flag} (mv ${flag} ${name}) ${rest}))`;

function erProgn(chain: Chain, flagSuffix: string, valueSuffix: string): NativeMacro {
  const hidden = (suffix: string): Value => acl2(`ER-PROGN-NOT-TO-BE-USED-ELSEWHERE-${suffix}`);
  return macro("form &rest forms", ([first, others]) =>
    [first, ...elements(others)].reduceRight((rest, form) =>
      chain(hidden(flagSuffix), hidden(valueSuffix), form, rest),
    ),
  );
}

function erLetStar(chain: Chain): NativeMacro {
  return macro("bindings body", ([bindings, body]) =>
    properList(bindings, "The bindings").reduceRight((rest, binding) => {
      const [name = NIL, form = NIL] = properList(binding, "A binding");
      return chain(acl2("ER-LET-STAR-USE-NOWHERE-ELSE"), name, form, rest);
    }, body),
  );
}

function stateGlobalLetStar([bindings, body]: Value[]): Value {
  return properList(bindings, "The bindings").reduceRight((rest, binding) => {
    const [name = NIL, form = NIL] = properList(binding, "A binding");
    const saved = acl2("STATE-GLOBAL-LET*-CLEANUP-LST");
    return lisp`(let* ((${saved} (f-get-global '${name} state))
                       (state (f-put-global '${name} ${form} state)))
                  (mv-let (erp val state) ${rest}
                    (pprogn (f-put-global '${name} ${saved} state) (mv erp val state))))`;
  }, body);
}

export const stateMacros = macroTable({
  "f-get-global": renaming("GET-GLOBAL"),
  "f-put-global": renaming("PUT-GLOBAL"),
  "f-boundp-global": renaming("BOUNDP-GLOBAL"),
  "@": macro("name", ([name]) => lisp`(get-global '${name} state)`),
  assign: macro("name form", ([name, form]) => {
    return lisp`(pprogn (put-global '${name} ${form} state) (value (get-global '${name} state)))`;
  }),
  "state-global-let*": macro("bindings body", stateGlobalLetStar),
  pprogn: macro("form &rest forms", ([first, others]) =>
    [first, ...elements(others)].reduceRight((rest, form) => lisp`(let ((state ${form})) ${rest})`),
  ),

  value: macro("form", ([form]) => lisp`(mv nil ${form} state)`),
  "er-progn": erProgn(triple, "ERP", "VAL"),
  "er-let*": erLetStar(triple),
  "value-cmp": macro("form", ([form]) => lisp`(mv nil ${form})`),
  "er-progn-cmp": erProgn(pair, "CTX", "MSG"),
  "er-let*-cmp": erLetStar(pair),
  "cmp-to-error-triple": macro("form", ([form]) => {
    return lisp`(mv-let (ctx msg-or-val) ${form}
                  (if ctx (er soft ctx "~@0" msg-or-val) (value msg-or-val)))`;
  }),
  "acl2-unwind-protect": macro("note body on-error on-success", ([, body, onError, onSuccess]) => {
    const results = lisp`(acl2-unwind-protect-erp acl2-unwind-protect-val state)`;
    return lisp`(mv-let ${results} ${body}
                  (pprogn (if acl2-unwind-protect-erp ${onError} ${onSuccess}) (mv . ${results})))`;
  }),
  "with-live-state": macro("form", ([form]) => form),
  "default-state-vars": variadic(() => NIL),

  getprop: macro("name key default world-name world", ([name, key, fallback, , world]) => {
    return lisp`(fgetprop ${name} ${key} ${fallback} ${world})`;
  }),
  getpropc: macro("name key &optional default (world '(w state))", (args) => {
    return lisp`(fgetprop ${args})`;
  }),

  "read-file-into-string": unsupported("READ-FILE-INTO-STRING, which reads a file,"),
  "serialize-read": unsupported("SERIALIZE-READ, which reads a file,"),
  "serialize-write": unsupported("SERIALIZE-WRITE, which writes a file,"),
  "with-local-state": unsupported("WITH-LOCAL-STATE"),
});
