// What the REPL lends a command, and what a command must give it.

import type { Value } from "../../kernel/values.js";
import type { Environment } from "../events/environment.js";
import type { Session } from "../events/session.js";
import type { Simulator } from "../simulator/simulator.js";

export interface ToolHost {
  readonly env: Environment;
  readonly session: Session;
  /** It holds the stobjs as evaluations have left them. Ask anew after each event. */
  readonly simulator: Simulator;
  /** Columns of the terminal. */
  readonly width: number;
  /** The last event that was tried, and the last that failed. */
  readonly lastEvent: Value | undefined;
  readonly lastFailure: Value | undefined;
  /** Shows a line or more at once, even in the middle of a proof. */
  print(text: string): void;
  /** Runs an event as if it were typed, and prints its outcome. False if it failed. */
  submit(form: Value): boolean;
  /** As `submit`, and then takes the event back. */
  attempt(form: Value): boolean;
  /** Hands all input to the mode until it ends. */
  enter(mode: Mode): void;
}

/** `:name a b` and `(name a b)` both run it, on unevaluated forms. It may throw a `BookError`. */
export interface Tool {
  /** In lower case, without the colon. */
  readonly name: string;
  readonly usage: string;
  readonly summary: string;
  readonly help?: string;
  run(args: Value[]): void;
}

export interface Tools {
  readonly commands: readonly Tool[];
  /** Wraps each event that the user submits. */
  aroundEvent?(run: () => void): void;
  /** Takes over an evaluation, by giving its value. */
  evaluate?(form: Value): Value | undefined;
}

/** A loop inside the REPL, with a prompt and commands of its own. */
export interface Mode {
  /** For completion. */
  readonly words: readonly string[];
  prompt(): string;
  /** Takes the forms of one input. False ends the mode. */
  handle(forms: Value[]): boolean;
}
