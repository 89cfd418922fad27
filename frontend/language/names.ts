// Which symbols may name variables and constants.

import { NIL, Sym, T, type Value } from "../../kernel/values.js";
import { type Var, variable } from "../../tactics/term.js";
import { BookError } from "../syntax/errors.js";
import { properList } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";

export function isConstantName({ home, name }: Sym): boolean {
  return home !== "KEYWORD" && name.startsWith("*") && name.endsWith("*");
}

export function isSelfEvaluating(symbol: Sym): boolean {
  return symbol === T || symbol === NIL || symbol.home === "KEYWORD";
}

export function isVariableName(form: Value): boolean {
  return (
    form instanceof Sym &&
    !isSelfEvaluating(form) &&
    !isConstantName(form) &&
    !form.name.startsWith("&")
  );
}

export function parseVariable(form: Value): Var {
  if (form instanceof Sym && isVariableName(form)) return variable(form);
  throw new BookError(`${brief(form)} is not a legal variable.`, form);
}

/** A list of distinct variables. */
export function parseFormals(form: Value): Var[] {
  return distinct(properList(form, "The formals").map(parseVariable), form);
}

export function distinct(variables: Var[], form: Value): Var[] {
  const seen = new Set<Var>();
  for (const bound of variables) {
    if (seen.has(bound)) {
      throw new BookError(`The variable ${brief(bound.name)} is bound twice.`, form);
    }
    seen.add(bound);
  }
  return variables;
}

/** The first of `prefix`, `prefix0`, `prefix1`... for which `nameOf` gives a symbol not taken. */
export function freshName(
  nameOf: (suffix: string) => Sym,
  isTaken: (name: Sym) => boolean,
  first = -1,
): Sym {
  for (let index = first; ; index++) {
    const name = nameOf(index < 0 ? "" : String(index));
    if (!isTaken(name)) return name;
  }
}
