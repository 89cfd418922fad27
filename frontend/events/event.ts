// How an event is defined: a lambda list, and what to do with the arguments.

import { acl2 } from "../../kernel/packages.js";
import { type Cons, Sym, type Value } from "../../kernel/values.js";
import { matchArguments, parseLambdaList } from "../language/lambda-list.js";
import { isSelfEvaluating } from "../language/names.js";
import type { LambdaList } from "../language/scope.js";
import { SPECIAL_FORMS } from "../language/translate.js";
import { BookError } from "../syntax/errors.js";
import { isKeyword, properList } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { readOne } from "../syntax/reader.js";
import type { Session } from "./session.js";

export type EventHandler = (session: Session, form: Cons) => void;

/** `run` gets the values of the lambda list's variables, in the order written. */
export function event(
  lambdaList: string,
  run: (session: Session, args: Value[], form: Cons) => void,
): EventHandler {
  let parameters: LambdaList | undefined;
  return (session, form) => {
    parameters ??= parseLambdaList(readOne(`(${lambdaList})`));
    run(session, matchArguments(parameters, form), form);
  };
}

/** Each key is one or more names of package ACL2, separated by white space. */
export function eventTable(events: Record<string, EventHandler>): [Sym, EventHandler][] {
  return Object.entries(events).flatMap(([names, handler]) =>
    names.split(/\s+/).map((name): [Sym, EventHandler] => [acl2(name.toUpperCase()), handler]),
  );
}

export function parseName(form: Value): Sym {
  if (form instanceof Sym && !isSelfEvaluating(form) && !SPECIAL_FORMS.has(form)) return form;
  throw new BookError(`${brief(form)} cannot be the name of an event.`, form);
}

/** The values of `(:key value ...)` by the names of the keys. The first of a key counts. */
export function keywordOptions(form: Value, what: string): Map<string, Value> {
  const items = properList(form, what);
  const options = new Map<string, Value>();
  for (let index = 0; index < items.length; index += 2) {
    const key = items[index];
    if (!isKeyword(key) || index + 1 === items.length) {
      throw new BookError(`${what} must alternate keywords and values: ${brief(form)}.`, form);
    }
    if (!options.has(key.name)) options.set(key.name, items[index + 1]);
  }
  return options;
}
