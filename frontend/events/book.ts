// Runs the top-level forms of one book.

import { acl2 } from "../../kernel/packages.js";
import { Cons, Sym, type Value } from "../../kernel/values.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { heedInterruption, Interrupted, interruptible } from "../../tactics/clock.js";
import { type Explanation, MOST_RESEARCHED } from "../explain/explanation.js";
import { explainFailure } from "../explain/failure.js";
import { type Position, withinStack } from "../syntax/errors.js";
import { eventsAsCode } from "./computed.js";
import { EVENTS, runEvent } from "./dispatch.js";
import type { Environment } from "./environment.js";
import { type Entry, flatten } from "./records.js";
import { type BookOptions, type Checkpoint, Promotion, Session } from "./session.js";
import type { TheoremStatus } from "./session.js";

export type { BookOptions, IncludeRequest, TheoremStatus } from "./session.js";

export interface EventError extends Explanation {
  /** Of the top-level form. */
  readonly position: Position;
  readonly event?: Sym;
}

interface Step {
  readonly form: Value;
  readonly position: Position;
  readonly before: Checkpoint;
  readonly errorCount: number;
}

export class Book {
  readonly errors: EventError[] = [];
  readonly session: Session;
  private readonly steps: Step[] = [];

  constructor(
    private readonly env: Environment,
    certificate: CertificateBuilder,
    options: BookOptions,
  ) {
    this.session = new Session(env, certificate, options, (form) => runEvent(this.session, form));
  }

  /** The theorems that are not local, in order. */
  get theorems(): readonly TheoremStatus[] {
    return this.session.theorems;
  }

  /** Whether this book has an `assume` event of its own. */
  get assumes(): boolean {
    return flatten(this.finish()).some(({ kind }) => kind === "assumption");
  }

  /** How many forms it has been given. */
  get length(): number {
    return this.steps.length;
  }

  /** Throws only `Interrupted`, after which the form must be undone. False means that the form failed and the book must stop. */
  process(form: Value, position: Position): boolean {
    // The next form is last.
    let pending = [{ form, position }];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const step = { ...next, before: this.session.checkpoint(), errorCount: this.errors.length };
      this.steps.push(step);
      try {
        // To stop while earlier forms run again would lose them.
        if (pending.length > 0) interruptible(undefined, () => this.run(step));
        else this.run(step);
      } catch (error) {
        if (error instanceof Interrupted) throw error;
        if (error instanceof Promotion) pending = pending.concat(this.rewind(error).reverse());
        else if (!this.fail(step, error)) return (heedInterruption(), false);
      }
    }
    // An event that expects a failure may have taken an interruption for one.
    heedInterruption();
    return true;
  }

  /** Takes back every form after the first `count`. */
  undo(count: number): void {
    if (count >= this.steps.length) return;
    this.cut(count);
    this.session.forgetPromotions();
  }

  /** What the book exports. */
  finish(): Entry[] {
    return [...this.session.frame.exported];
  }

  private run({ form, position, before }: Step): void {
    const { session } = this;
    session.event = undefined;
    eventsAsCode(session, EVENTS.keys());
    withinStack("This form is nested too deeply, or its events expand without end.", () =>
      session.run(form),
    );
    for (const { error, event } of session.failures.slice(before.failures)) {
      this.record(form, position, error, event);
    }
  }

  private record(form: Value, position: Position, error: unknown, event: Sym | undefined): void {
    const isBrief = this.errors.length >= MOST_RESEARCHED;
    this.errors.push({ position, event, ...explainFailure(this.env, error, event, form, isBrief) });
  }

  private fail({ form, position, before }: Step, error: unknown): boolean {
    const { session } = this;
    const event = session.event ?? nameIn(form);
    const failures = [...session.failures.slice(before.failures), { error, event }];
    for (const failure of failures) this.record(form, position, failure.error, failure.event);
    const failed = session.theorems
      .slice(before.theorems)
      .filter((each) => each.status === "failed");
    session.rollback(before);
    for (const theorem of failed) session.list(theorem);
    return session.options.keepGoing === true;
  }

  /** Goes back to before the form that introduced the function, and gives the forms since. */
  private rewind({ functionNumber }: Promotion): Step[] {
    return this.cut(
      this.steps.findLastIndex(({ before }) => before.functionCount <= functionNumber),
    );
  }

  private cut(count: number): Step[] {
    const steps = this.steps.splice(count);
    this.session.rollback(steps[0].before);
    this.errors.length = steps[0].errorCount;
    return steps;
  }
}

function nameIn(form: Value): Sym | undefined {
  if (!(form instanceof Cons && form.cdr instanceof Cons && form.car instanceof Sym))
    return undefined;
  const second = form.cdr.car;
  if (form.car === acl2("LOCAL")) return nameIn(second);
  return form.car.name.startsWith("DEF") && second instanceof Sym ? second : undefined;
}
