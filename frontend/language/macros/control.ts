// Conditionals, binding and sequencing.

import { acl2 } from "../../../kernel/packages.js";
import { Cons, elements, NIL, T, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { lisp, properList, startsWith } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { declarationsAbout, parseBody } from "../declarations.js";
import { macro, macroTable, nested, renaming, unsupported, variadic } from "./table.js";

const OTHERWISE = acl2("OTHERWISE");

function clauseParts(clause: Value, shortest: number): Value[] {
  const parts = properList(clause, "A clause");
  if (parts.length >= shortest && parts.length <= 2) return parts;
  throw new BookError(`The clause ${brief(clause)} must be a test and one form.`, clause);
}

function cond(clauses: Value[]): Value {
  return clauses.reduceRight<Value>((rest, clause, index) => {
    const [test, form = test] = clauseParts(clause, 1);
    return test === T && index === clauses.length - 1 ? form : lisp`(if ${test} ${form} ${rest})`;
  }, NIL);
}

function caseOn(key: Value, clauses: Value[]): Value {
  if (key instanceof Cons) {
    const name = acl2("CASE-DO-NOT-USE-ELSEWHERE");
    return lisp`(let ((${name} ${key})) ${caseOn(name, clauses)})`;
  }
  return clauses.reduceRight<Value>((rest, clause) => {
    const [keys, form] = clauseParts(clause, 2);
    if (keys === T || keys === OTHERWISE) return form;
    if (keys === NIL) return rest;
    const test =
      keys instanceof Cons ? lisp`(member ${key} '${keys})` : lisp`(eql ${key} '${keys})`;
    return lisp`(if ${test} ${form} ${rest})`;
  }, NIL);
}

function letStar([whole, bindings, forms]: Value[]): Value {
  const { form, declarations } = parseBody(elements(forms), whole);
  return properList(bindings, "The bindings of a LET*").reduceRight((body, binding) => {
    if (declarations.length === 0) return lisp`(let (${binding}) ${body})`;
    const declaration = declarationsAbout(elements(binding).at(0) ?? NIL, declarations);
    return lisp`(let (${binding}) ${declaration} ${body})`;
  }, form);
}

function parallel(op: string, empty: Value): (args: Value[]) => Value {
  return (args) => {
    if (args.length === 0) return empty;
    return args.length === 1 ? lisp`(if ${args[0]} t nil)` : nested(op, args);
  };
}

export const controlMacros = macroTable({
  and: variadic((args) =>
    args.length === 0 ? T : args.reduceRight((rest, arg) => lisp`(if ${arg} ${rest} nil)`),
  ),
  or: variadic((args) =>
    args.length === 0 ? NIL : args.reduceRight((rest, arg) => lisp`(if ${arg} ${arg} ${rest})`),
  ),
  cond: variadic(cond),
  case: macro("key &rest clauses", ([key, clauses]) => caseOn(key, elements(clauses))),
  "let*": macro("&whole whole bindings &rest forms", letStar),

  mv: macro("x y &rest others", ([x, y, others]) => lisp`(list ${x} ${y} . ${others})`),
  "mv?": macro("x &rest others", ([x, others]) =>
    others === NIL ? x : lisp`(mv ${x} . ${others})`,
  ),
  "mv?-let": macro("variables form &rest body", ([variables, form, body]) =>
    variables instanceof Cons && variables.cdr === NIL
      ? lisp`(let ((${variables.car} ${form})) . ${body})`
      : lisp`(mv-let ${variables} ${form} . ${body})`,
  ),
  "swap-stobjs": macro("x y", ([x, y]) => lisp`(mv ${y} ${x})`),

  prog2$: macro("x y", ([x, y]) => lisp`(return-last 'progn ${x} ${y})`),
  progn$: variadic((args) => (args.length === 0 ? NIL : nested("PROG2$", args))),
  "check-vars-not-free": macro("variables form", ([, form]) => form),
  "translate-and-test": macro("test form", ([, form]) => form),

  syntaxp: macro("test", ([test]) => lisp`(synp 'nil '(syntaxp ${test}) '(and ${test} t))`),
  "bind-free": macro("form &optional variables", ([form, variables]) =>
    variables === NIL
      ? lisp`(synp 't '(bind-free ${form}) '${form})`
      : lisp`(synp '${variables} '(bind-free ${form} ${variables}) '${form})`,
  ),

  // Parallel evaluation means the same as the serial kind.
  // A first DECLARE says only when to work in parallel.
  plet: variadic((args) => lisp`(let ${args.slice(startsWith(args[0], acl2("DECLARE")) ? 1 : 0)})`),
  pargs: macro("&rest forms", ([forms]) => elements(forms).at(-1) ?? NIL),
  pand: variadic(parallel("BINARY-PAND", T)),
  por: variadic(parallel("BINARY-POR", NIL)),
  "spec-mv-let": renaming("MV?-LET"),

  lambda$: unsupported("LAMBDA$"),
  loop$: unsupported("LOOP$"),
});
