// Events that need no proof: macros, constants, labels, theories and tables.

import { acl2 } from "../../kernel/packages.js";
import { type Cons, NIL, type Sym, type Value } from "../../kernel/values.js";
import { variablesOf } from "../../tactics/substitution.js";
import { constant, type Term, variable } from "../../tactics/term.js";
import { isConstantName } from "../language/names.js";
import { WORLD } from "../language/natives/state.js";
import { BookError } from "../syntax/errors.js";
import { keyword } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { event, eventTable, parseName } from "./event.js";
import type { Session } from "./session.js";
import { pairsOf, WORLD_VARIABLE } from "./tables.js";
import { translateInWorld, translateTheory } from "./theories.js";

function named(session: Session, form: Value): Sym {
  const name = parseName(form);
  session.begin(name);
  return name;
}

function defineConstant(session: Session, [nameForm, form]: Value[]): void {
  const { language } = session.env;
  const name = named(session, nameForm);
  if (!isConstantName(name)) {
    throw new BookError(`The name of a constant starts and ends with *, unlike ${brief(name)}.`);
  }
  const value = language.evaluate(language.translate(form, { mode: "program", variables: [] }));
  session.add({ kind: "constant", name, value });
}

function defineMacro(session: Session, [nameForm]: Value[], form: Cons): void {
  const name = named(session, nameForm);
  session.add({ kind: "macro", name, macro: session.env.language.makeMacro(form) });
}

const [KEY, VAL] = ["KEY", "VAL"].map((name) => variable(acl2(name)));

/** Evaluated now, unless the value may differ in the world of an including book. */
function tableTerm({ env }: Session, form: Value): Term {
  const term = translateInWorld(env, form);
  return variablesOf(term).length > 0 ? term : constant(env.valueInWorld(term));
}

function checkTableGuard({ env }: Session, table: Sym, key: Value, value: Value): void {
  const guard = env.tables.guards.get(table);
  const bindings = new Map([
    [KEY, key],
    [VAL, value],
    [WORLD_VARIABLE, WORLD],
  ]);
  if (guard === undefined || env.language.evaluate(guard, bindings) !== NIL) return;
  const pair = `the key ${brief(key)} with the value ${brief(value)}`;
  throw new BookError(`The guard of the table ${brief(table)} does not allow ${pair}.`);
}

function changeTable(session: Session, args: Value[]): void {
  const { env } = session;
  const [name, keyForm, valueForm, hasValue, given, guardForm] = args;
  const table = parseName(name);
  const operation = given === NIL && hasValue !== NIL ? keyword("PUT") : given;
  if (operation === keyword("PUT")) {
    const [key, value] = [tableTerm(session, keyForm), tableTerm(session, valueForm)];
    checkTableGuard(session, table, env.valueInWorld(key), env.valueInWorld(value));
    session.add({ kind: "table", table, key, value });
  } else if (operation === keyword("CLEAR")) {
    const value = tableTerm(session, valueForm);
    for (const { car, cdr } of pairsOf(env.valueInWorld(value))) {
      checkTableGuard(session, table, car, cdr);
    }
    session.add({ kind: "table", table, value });
  } else if (operation === keyword("GUARD") && guardForm !== NIL) {
    const guard = env.language.translate(guardForm, { mode: "program" });
    session.add({ kind: "table-guard", table, guard });
  } else if (![NIL, ...["GET", "ALIST", "GUARD"].map(keyword)].includes(operation as Sym)) {
    throw new BookError(`${brief(operation)} is not an operation on tables.`);
  }
}

export const nameEvents = eventTable({
  defconst: event("name form &optional doc", defineConstant),
  defmacro: event("name &rest definition", defineMacro),
  deflabel: event("name &key doc", (session, [name]) => {
    session.add({ kind: "label", name: named(session, name) });
  }),
  deftheory: event("name form &key doc redundant-okp ctx", (session, [nameForm, form]) => {
    const name = named(session, nameForm);
    session.add({ kind: "theory", name, term: translateInWorld(session.env, form) });
  }),
  "in-theory": event("form &key doc", (session, [form]) => {
    session.add({ kind: "in-theory", theory: translateTheory(session.env, form) });
  }),
  table: event("name &optional key (value 'nil has-value) operation guard", changeTable),
});
