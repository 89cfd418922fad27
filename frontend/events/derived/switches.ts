// The `set-...` switches and other events that only change a table or a rune.

import { acl2 } from "../../../kernel/packages.js";
import { elements, NIL, T, type Value } from "../../../kernel/values.js";
import { macro, macroTable, type NativeMacro } from "../../language/macros/table.js";
import { keyword, lisp, quote, unquote } from "../../syntax/forms.js";

const setDefault = (key: string, form: Value): Value =>
  lisp`(table acl2-defaults-table ${keyword(key)} ${form})`;
const evaluated = (key: string): NativeMacro => macro("form", ([form]) => setDefault(key, form));
const literal = (key: string): NativeMacro =>
  macro("value", ([value]) => setDefault(key, quote(unquote(value) ?? value)));

const hintsNow = (): Value => lisp`(default-hints world)`;

/** Only the variant whose name ends in ! outlasts the book. */
function hintSwitch(
  name: string,
  lambdaList: string,
  hints: (args: Value[]) => Value,
): Record<string, NativeMacro> {
  const change = (args: Value[]): Value => lisp`(table default-hints-table t ${hints(args)})`;
  return {
    [name]: macro(lambdaList, (args) => lisp`(local ${change(args)})`),
    [`${name}!`]: macro(lambdaList, change),
  };
}

const invisible = (combine: string): NativeMacro =>
  macro("function &rest unary", ([name, unary]) => {
    const key = lisp`(deref-macro-name '${name} (macro-aliases world))`;
    const old = lisp`(cdr (assoc-equal ${key} (invisible-fns-table world)))`;
    return lisp`(table invisible-fns-table ${key} (${acl2(combine)} ${old} '${unary}))`;
  });

const toggle = (verb: string, name: string): NativeMacro =>
  macro("", () => lisp`(in-theory (${acl2(verb)} (${acl2(name)})))`);

/** It only steers output or resources, around the event or code that is its last argument. */
const wrapper = macro("first &rest more", ([first, more]) => elements(more).at(-1) ?? first);

export const switchMacros = macroTable({
  "with-output with-output! with-guard-checking-event": wrapper,
  "with-prover-time-limit with-prover-step-limit with-prover-step-limit!": wrapper,

  logic: macro("", () => setDefault("DEFUN-MODE", keyword("LOGIC"))),
  program: macro("", () => setDefault("DEFUN-MODE", keyword("PROGRAM"))),
  "set-verify-guards-eagerness": evaluated("VERIFY-GUARDS-EAGERNESS"),
  "set-non-linearp set-non-linear": evaluated("NON-LINEARP"),
  "set-backchain-limit": evaluated("BACKCHAIN-LIMIT"),
  "set-default-backchain-limit": evaluated("DEFAULT-BACKCHAIN-LIMIT"),
  "set-rewrite-stack-limit": evaluated("REWRITE-STACK-LIMIT"),
  "set-ruler-extenders": literal("RULER-EXTENDERS"),
  "set-match-free-default": literal("MATCH-FREE-DEFAULT"),
  "set-measure-function": literal("MEASURE-FUNCTION"),
  "set-well-founded-relation": literal("WELL-FOUNDED-RELATION"),

  ...hintSwitch("set-default-hints", "hints", ([hints]) => hints),
  ...hintSwitch(
    "add-default-hints",
    "hints &key at-end",
    ([hints, atEnd]) => lisp`(append ${atEnd === NIL ? [hints, hintsNow()] : [hintsNow(), hints]})`,
  ),
  ...hintSwitch("remove-default-hints", "hints", ([hints]) => {
    return lisp`(set-difference-equal ${hintsNow()} ${hints})`;
  }),

  "add-macro-alias add-macro-fn add-binop": macro("name function &optional right", ([name, fn]) => {
    return lisp`(table macro-aliases-table '${name} '${fn})`;
  }),
  "remove-macro-alias remove-macro-fn remove-binop": macro("name", ([name]) => {
    const others = lisp`(remove1-assoc-equal '${name} (macro-aliases world))`;
    return lisp`(table macro-aliases-table nil ${others} :clear)`;
  }),
  "add-invisible-fns": invisible("UNION-EQUAL"),
  "remove-invisible-fns": invisible("SET-DIFFERENCE-EQUAL"),
  "set-invisible-fns-table": macro("alist", ([alist]) => {
    const standard = lisp`((binary-+ unary--) (binary-* unary-/) (unary-- unary--) (unary-/ unary-/))`;
    return lisp`(table invisible-fns-table nil '${alist === T ? standard : alist} :clear)`;
  }),

  "enable-forcing": toggle("ENABLE", "FORCE"),
  "disable-forcing": toggle("DISABLE", "FORCE"),
  "enable-immediate-force-modep": toggle("ENABLE", "IMMEDIATE-FORCE-MODEP"),
  "disable-immediate-force-modep": toggle("DISABLE", "IMMEDIATE-FORCE-MODEP"),
});
