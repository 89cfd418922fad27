// Advice on what is right in another language, or in a book of ACL2's, and wrong here.

import { Cons, elements, NIL, Sym, type Value } from "../../kernel/values.js";
import type { Environment } from "../events/environment.js";
import type { BookError, UnknownName } from "../syntax/errors.js";
import { isKeyword } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { pathTo } from "./explanation.js";

const notBuiltIn = (instead: string): string =>
  `Write ${instead}, or include the community book that defines this macro, with --system-books.`;

const byName = (table: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(
    Object.entries(table).flatMap(([names, text]) => names.split(" ").map((name) => [name, text])),
  );

const OF_VARIABLES = byName({
  "ELSE OTHERWISE": "Write T as the test of a COND's last clause.",
  "TRUE FALSE": "Write T for true, and NIL for false.",
});

const OF_OPERATORS = byName({
  "== === EQUAL? EQ?": "Write (EQUAL X Y).",
  "!= <>": "Write (NOT (EQUAL X Y)).",
  "% MODULO": "Write (MOD X Y).",
  "** ^ POW": "Write (EXPT X Y).",
  "FUNCALL APPLY MAPCAR MAP REDUCE FILTER":
    "Define a recursive function for this use. The logic cannot take a function as an argument.",
  "SETQ SETF SET! INCF": "Bind the new value with LET. The logic has no assignment.",
  "LOOP DOLIST DOTIMES WHILE": "Define a recursive function. The logic has no loops.",
  "GOAL SUBGOAL": `Put the goal's name in a string, as in ("Goal" :in-theory ...).`,
  "B*": notBuiltIn("LET* or MV-LET"),
  DEFINE: notBuiltIn("DEFUN"),
  DEFRULE: notBuiltIn("DEFTHM"),
});

export function habitOfName({ unknown, choices }: UnknownName): string[] {
  if (isKeyword(unknown) || choices === "rule" || choices === "constant") return [];
  const text = (typeof choices === "string" ? OF_OPERATORS : OF_VARIABLES).get(unknown.name);
  return text === undefined ? [] : [text];
}

/** `form` is the top-level form that failed. */
export function habitOfForm(env: Environment, error: BookError, form: Value): string[] {
  const [head] = elements(form);
  if (error.form === form && head instanceof Sym && env.functionNamed(head) !== undefined) {
    return [
      `Write (assert-event ${brief(form)}) to test it. To see a value, use proofp eval or proofp repl.`,
    ];
  }
  const fault = error.form ?? NIL;
  const isBinding = (part: Value): boolean => {
    const [operator, bindings = NIL] = elements(part);
    const isLet = operator instanceof Sym && /^LET\*?$/.test(operator.name);
    return isLet && elements(bindings).includes(fault);
  };
  if (pathTo(form, isBinding) === undefined) return [];
  if (fault instanceof Sym) {
    return [`Give each binding its own parentheses: (LET ((${brief(fault)} VALUE)) BODY).`];
  }
  const names = elements(fault).slice(0, -1);
  const isMultiple = names.length > 1 && !names.some((name) => name instanceof Cons);
  const variables = names.map((name) => brief(name)).join(" ");
  return isMultiple ? [`To bind several values, write (MV-LET (${variables}) FORM BODY).`] : [];
}
