// Evaluates what a user types. Stobjs keep their contents from one form to the next, and output
// functions print.

import { acl2 } from "../../kernel/packages.js";
import { nativeTable } from "../../kernel/primitives.js";
import { Char, Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { EVENTS } from "../events/dispatch.js";
import type { Environment } from "../events/environment.js";
import type { Session } from "../events/session.js";
import { format } from "../language/natives/format.js";
import { isErrorTriple, STATE, WORLD } from "../language/natives/state.js";
import { type LiveStobj, type Name, Simulator } from "../simulator/simulator.js";
import type { StobjEntry } from "../stobjs/records.js";
import { BookError } from "../syntax/errors.js";
import { printForm } from "../syntax/printer.js";

const MOST_EXPANSIONS = 1000;
const SHOWN = new Map<Value, Value>([
  [STATE, acl2("<STATE>")],
  [WORLD, acl2("<WORLD>")],
]);

/** Whether the form is an event, or a call of a macro that makes one. */
export function isEvent(env: Environment, form: Value): boolean {
  let current: Value | undefined = form;
  for (let count = 0; current instanceof Cons && count < MOST_EXPANSIONS; count++) {
    const head = current.car as Sym;
    if (head === acl2("TIME$")) current = elements(current)[1];
    else if (env.macroNamed(head) === undefined && EVENTS.has(head)) return true;
    else current = env.language.macroexpand1(current);
  }
  return false;
}

class LastingSimulator extends Simulator {
  constructor(
    private readonly scope: Environment,
    private readonly stobjs: WeakMap<StobjEntry, LiveStobj>,
  ) {
    super(scope);
  }

  override create(name: Name): LiveStobj {
    const entry = this.scope.stobjNamed(name);
    if (entry === undefined) return super.create(name);
    if (!this.stobjs.has(entry)) this.stobjs.set(entry, super.create(name));
    return this.stobjs.get(entry) as LiveStobj;
  }
}

export class Evaluation {
  private readonly stobjs = new WeakMap<StobjEntry, LiveStobj>();
  private current: Simulator | undefined;

  /** `write` takes bytes, which need not end a line. */
  constructor(
    private readonly session: Session,
    write: (text: string) => void,
  ) {
    const comment = (text: Value, alist: Value): Value => (write(format(text, alist)), NIL);
    const fms = (
      text: Value,
      alist: Value,
      _channel: Value,
      state: Value,
      _evisc: Value,
    ): Value => (write(`\n${format(text, alist)}`), state);
    const window = (
      text: Value,
      alist: Value,
      _column: Value,
      _evisc: Value,
      _base: Value,
    ): Value => comment(text, alist);
    const plain = (x: Value): string =>
      typeof x === "string" ? x : x instanceof Char ? String.fromCharCode(x.code) : printForm(x);
    session.env.language.defineNatives(
      nativeTable({
        "FMT-TO-COMMENT-WINDOW": window,
        "FMT-TO-COMMENT-WINDOW!": window,
        "FMX-CW-FN": comment,
        "FMX!-CW-FN": comment,
        FMS: fms,
        "FMS!": fms,
        FMT: (text, alist, channel, state, evisc) =>
          list([0, fms(text, alist, channel, state, evisc)]),
        FMT1: (text, alist, _column, _channel, state, _evisc) => (
          comment(text, alist),
          list([0, state])
        ),
        PRINC$: (object, _channel, state) => (write(plain(object)), state),
        NEWLINE: (_channel, state) => (write("\n"), state),
      }),
    );
  }

  get simulator(): Simulator {
    return (this.current ??= new LastingSimulator(this.session.env, this.stobjs));
  }

  /** The world has changed, or a compilation was cut short, so compiled code must go. */
  invalidate(): void {
    this.current = undefined;
  }

  /** The value to print. Of an error triple it is the middle one. */
  run(evaluate: () => Value): Value {
    const { session } = this;
    const before = session.checkpoint();
    try {
      const value = evaluate();
      const after = session.checkpoint();
      // The kernel has not seen such an event, so its value could pass for a proof.
      if (after.world !== before.world || after.events !== before.events) {
        throw new BookError(
          "An event inside a form that is evaluated is not kept. Submit it by itself, or in a PROGN.",
        );
      }
      if (isErrorTriple(value)) return session.env.language.state.valueOfTriple(value);
      const parts = elements(value);
      const hasToken = parts.some((part) => SHOWN.has(part));
      return (
        SHOWN.get(value) ?? (hasToken ? list(parts.map((part) => SHOWN.get(part) ?? part)) : value)
      );
    } catch (error) {
      this.invalidate();
      throw error;
    } finally {
      session.rollback(before);
    }
  }
}
