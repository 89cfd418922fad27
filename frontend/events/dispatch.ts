// Which form is which event.

import { acl2 } from "../../kernel/packages.js";
import { Cons, Sym, type Value } from "../../kernel/values.js";
import { abstractStobjEvents } from "../stobjs/defabsstobj.js";
import { stobjEvents } from "../stobjs/defstobj.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { keyword } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { choiceEvents } from "./choice.js";
import { computedEvents } from "./computed.js";
import { definitionEvents } from "./definitions.js";
import { encapsulateEvents } from "./encapsulate.js";
import { evaluatorEvents } from "./evaluator.js";
import type { EventHandler } from "./event.js";
import { glEvents } from "./gl.js";
import { guardEvents } from "./guards.js";
import { inertEvents } from "./inert.js";
import { memoizeEvents } from "./memoize.js";
import { nameEvents } from "./names.js";
import type { Session } from "./session.js";
import { structureEvents } from "./structure.js";
import { theoremEvents } from "./theorems.js";

export const EVENTS: ReadonlyMap<Sym, EventHandler> = new Map([
  ...definitionEvents,
  ...guardEvents,
  ...theoremEvents,
  ...choiceEvents,
  ...encapsulateEvents,
  ...evaluatorEvents,
  ...stobjEvents,
  ...abstractStobjEvents,
  ...glEvents,
  ...memoizeEvents,
  ...nameEvents,
  ...structureEvents,
  ...computedEvents,
  ...inertEvents,
]);

const MAX_EXPANSIONS = 10_000;

const [PROGRAM, DEFTHM] = [keyword("PROGRAM"), acl2("DEFTHM")];
/** After `(program)` these are skipped, so that a macro's events can serve in both modes. */
const ONLY_IN_LOGIC = new Set(
  ["DEFTHM", "VERIFY-GUARDS", "DEFTHEORY", "IN-THEORY", "DEFCHOOSE"].map(acl2),
);

export function runEvent(session: Session, form: Value): void {
  const { env } = session;
  let current: Value | undefined = form;
  for (let count = 0; current instanceof Cons; count++) {
    if (count > MAX_EXPANSIONS)
      throw new BookError(`The expansion of ${brief(form)} does not end.`);
    const head = current.car as Sym;
    const handler = env.macroNamed(head) === undefined ? EVENTS.get(head) : undefined;
    if (handler !== undefined) {
      if (!ONLY_IN_LOGIC.has(head) || env.tables.setting("DEFUN-MODE") !== PROGRAM)
        return handler(session, current);
      if (head === DEFTHM) session.options.warn?.("A DEFTHM is skipped in :PROGRAM mode.");
      return;
    }
    const next: Value | undefined = env.language.macroexpand1(current);
    if (next === undefined) {
      const message = `${brief(head)} is not an event, nor a macro that makes one.`;
      const isUnknown = head instanceof Sym && !env.names.has(head);
      throw isUnknown
        ? new UnknownName(message, head, "event", current)
        : new BookError(message, current);
    }
    current = next;
  }
  throw new BookError(`${brief(current)} is not an event.`, form);
}
