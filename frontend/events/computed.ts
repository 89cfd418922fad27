// Events that evaluate a form: to make another event, or to check something.

import { nativeTable } from "../../kernel/primitives.js";
import { Cons, elements, NIL, type Sym, T, type Value } from "../../kernel/values.js";
import { FAILURE, isErrorTriple, success } from "../language/natives/state.js";
import { BookError } from "../syntax/errors.js";
import { keyword, lisp, startsWith } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import { event, eventTable } from "./event.js";
import { describeFailure } from "./messages.js";
import { withPurpose } from "./purpose.js";
import { Promotion, type Session } from "./session.js";

/** Events that the form runs are taken back once it has its value. */
function evaluate(session: Session, form: Value): Value {
  const { language } = session.env;
  const before = session.checkpoint();
  try {
    const value = language.evaluateForm(form);
    return isErrorTriple(value) ? language.state.valueOfTriple(value) : value;
  } finally {
    session.rollback(before);
  }
}

/** Runs an event that may fail without harm, and gives the error if it does. */
function attempt(session: Session, form: Value): { readonly error: unknown } | undefined {
  const before = session.checkpoint();
  try {
    session.run(form);
    const failure = session.failures.at(before.failures);
    if (failure !== undefined) throw failure.error;
    return undefined;
  } catch (error) {
    if (error instanceof Promotion) throw error;
    session.rollback(before);
    return { error };
  }
}

function runExpansion(session: Session, expansion: Value): void {
  if (startsWith(expansion, keyword("DO-PROOFS"))) {
    return runExpansion(session, elements(expansion)[1] ?? NIL);
  }
  if (!startsWith(expansion, keyword("OR"))) return session.run(expansion);
  const choices = elements(expansion.cdr);
  const last = choices.pop() ?? NIL;
  if (choices.every((choice) => attempt(session, choice) !== undefined)) session.run(last);
}

function makeEvent(session: Session, [form, given, purpose]: Value[]): void {
  const run = (): void =>
    runExpansion(session, given instanceof Cons ? given : evaluate(session, form));
  if (typeof purpose === "string") withPurpose(session, purpose, run);
  else run();
}

function check(session: Session, form: Value, message: Value = NIL): void {
  if (evaluate(session, form) !== NIL) return;
  const note = typeof message === "string" ? ` ${message}` : "";
  throw new BookError(`The assertion ${brief(form)} is false.${note}`, form);
}

const sessions = new WeakMap<Environment, Session>();

/** Lets evaluated code call events, which return error triples. They run in `session`. */
export function eventsAsCode(session: Session, names: Iterable<Sym>): void {
  const { env } = session;
  const isReady = sessions.has(env);
  sessions.set(env, session);
  if (isReady) return;
  const runEvent = (form: Value, _state: Value): Value => {
    const current = sessions.get(env) as Session;
    let failure: ReturnType<typeof attempt>;
    current.locally(() => (failure = attempt(current, form)));
    if (failure === undefined) return success(T);
    env.language.state.lastSoftError = describeFailure(env, failure.error, current.event);
    return FAILURE;
  };
  env.language.defineNatives(nativeTable({ "RUN-EVENT-FN": runEvent }));
  for (const name of names) {
    if (env.language.isBuiltInMacro(name)) continue;
    env.defineEvent(name, (form) => lisp`(run-event-fn '${form} state)`);
  }
}

export const computedEvents = eventTable({
  "make-event": event("form &key check-expansion on-behalf-of &allow-other-keys", makeEvent),
  "value-triple": event("form &key check &allow-other-keys", (session, [form, isChecked]) => {
    if (isChecked === NIL) evaluate(session, form);
    else check(session, form, isChecked);
  }),
  "assert-event": event("form &key msg event &allow-other-keys", (session, [form, note, then]) => {
    check(session, form, note);
    if (then !== NIL) session.run(then);
  }),
});
