// DEFUN-SK: a quantified definition, through a function that chooses a witness.

import { acl2 } from "../../../kernel/packages.js";
import { Cons, elements, list, NIL, Sym, T, type Value } from "../../../kernel/values.js";
import { parseBody } from "../../language/declarations.js";
import { macro, macroTable } from "../../language/macros/table.js";
import type { Scope } from "../../language/scope.js";
import { BookError } from "../../syntax/errors.js";
import { isKeyword, keyword, lisp, startsWith } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { keywordOptions } from "../event.js";
import { joinedName } from "./names.js";

interface Quantification {
  readonly isUniversal: boolean;
  readonly bound: readonly Value[];
  readonly body: Value;
}

function parseQuantification(form: Value): Quantification {
  const [quantifier, bound, body, ...more] = elements(form);
  const kind = quantifier instanceof Sym ? quantifier.name : "";
  if ((kind !== "FORALL" && kind !== "EXISTS") || body === undefined || more.length > 0) {
    const shape = "(FORALL variables term) or (EXISTS variables term)";
    throw new BookError(`The body of a DEFUN-SK must be ${shape}, but is ${brief(form)}.`, form);
  }
  const variables = bound instanceof Cons ? elements(bound) : [bound];
  return { isUniversal: kind === "FORALL", bound: variables, body };
}

/** The rule that introduces or eliminates the quantifier. */
function ruleFor({ isUniversal, body }: Quantification, call: Value, style: Value): Value {
  if (!isUniversal) return lisp`(implies ${body} ${call})`;
  if (style === keyword("DIRECT")) return lisp`(implies ${call} ${body})`;
  if (style !== NIL && style !== keyword("DEFAULT")) return style;
  return lisp`(implies (not ${body}) (not ${call}))`;
}

/** The guards can be verified only once the witness function is constrained. */
function guardEvents(name: Value, declarations: readonly Value[], wish?: Value): Value[] {
  const { xargs, typeTests } = parseBody([...declarations, NIL], name);
  const option = (key: string): Value | undefined => xargs.find(([k]) => k.name === key)?.[1];
  const hasGuard = option("GUARD") !== undefined || typeTests.length > 0;
  if ((wish ?? option("VERIFY-GUARDS") ?? (hasGuard ? T : NIL)) === NIL) return [];
  return [lisp`(verify-guards ${name} :hints ${option("GUARD-HINTS") ?? NIL})`];
}

function defunSk([name, formals, rest]: Value[], scope: Scope): Value {
  const forms = elements(rest);
  const split = forms.some(isKeyword) ? forms.findIndex(isKeyword) : forms.length;
  const options = keywordOptions(list(forms.slice(split)), "The options of a DEFUN-SK");
  const given = (key: string): Value | undefined =>
    options.get(key) === NIL ? undefined : options.get(key);
  const derived = (suffix: string): Sym => joinedName(scope, name, name, suffix);

  const quantification = parseQuantification(forms[split - 1] ?? NIL);
  const { isUniversal, bound, body } = quantification;
  const declarations = [
    ...forms.slice(0, split - 1),
    ...elements(given("WITNESS-DCLS") ?? NIL),
  ].filter((each) => startsWith(each, acl2("DECLARE")));
  const witness = given("SKOLEM-NAME") ?? derived("-WITNESS");
  const theorem = given("THM-NAME") ?? derived(isUniversal ? "-NECC" : "-SUFF");
  const [call, choice] = [new Cons(name, formals), new Cons(witness, formals)];
  const definition =
    bound.length === 1
      ? lisp`(let ((${bound[0]} ${choice})) ${body})`
      : lisp`(mv-let (${bound}) ${choice} ${body})`;
  // With nothing declared, the function is never run, so it need not obey the rules for stobjs.
  const logical = declarations.length === 0 ? [lisp`(declare (xargs :non-executable t))`] : [];
  const defun = lisp`(defun ${name} ${formals} (declare (xargs :verify-guards nil))
                       ${logical} ${declarations} ${definition})`;

  const constrain = given("CONSTRAIN");
  const equation = constrain === T ? derived("-DEFINITION") : constrain;
  const signatures = [lisp`(${witness} ${formals} ${bound.length > 1 ? lisp`(mv ${bound})` : T})`];
  if (equation !== undefined) signatures.push(lisp`(${name} ${formals} t)`);
  const using = (names: Value[]): Value =>
    lisp`(("Goal" :use (${names}) :in-theory (theory 'minimal-theory)))`;
  const introduction =
    equation === undefined
      ? lisp`(progn ${defun} (in-theory (disable (${name}))))`
      : lisp`(progn (local ${defun})
                    (defthm ${equation} (equal ${call} ${definition})
                      :rule-classes :definition :hints ${using([name])}))`;
  const guards = equation ? [] : guardEvents(name, declarations, options.get("VERIFY-GUARDS"));
  return lisp`
    (progn
      (encapsulate (${signatures})
        (logic)
        (set-match-free-default :all)
        (local (in-theory '(implies)))
        (local (defchoose ${witness} (${bound}) ${formals} ${isUniversal ? lisp`(not ${body})` : body}
                 :strengthen ${given("STRENGTHEN") ?? NIL}))
        ${introduction}
        (defthm ${theorem} ${ruleFor(quantification, call, given("REWRITE") ?? NIL)}
          :hints ${using([witness, name])}))
      ${guards})`;
}

export const quantifierMacros = macroTable({
  "defun-sk": macro("name formals &rest rest", defunSk),
});
