// The one kind of error that a user's text can cause. It is shown as a message, never as a stack.

import type { Sym, Value } from "../../kernel/values.js";
import { isOutOfRoom } from "../../tactics/clock.js";

/** Lines and columns count from 1. */
export interface Position {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

export class BookError extends Error {
  /** The forms around `form`, innermost first, for when `form` itself has no position. */
  readonly enclosing: Value[] = [];
  /** What to try, where the thrower knows. */
  readonly advice: string[] = [];

  constructor(
    message: string,
    /** The innermost form at fault. Whoever catches the error may fill it in. */
    public form?: Value,
    public position?: Position,
  ) {
    super(message);
    this.name = "BookError";
  }
}

/** What a name could have meant: any name of some sort, or one of a few, without their packages. */
export type Choices = "function" | "event" | "constant" | "rule" | readonly string[];

/** A name means nothing where it stands, so it may be misspelt. */
export class UnknownName extends BookError {
  constructor(
    message: string,
    readonly unknown: Sym,
    readonly choices: Choices,
    /** The form that holds the name. */
    form?: Value,
  ) {
    super(message, form);
  }
}

export interface Warning {
  readonly message: string;
  readonly position: Position;
}

/** Runs `work`, and reports running out of stack as the user's error `message`. */
export function withinStack<Result>(message: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const overflowed = isOutOfRoom(error) && error.message.includes("call stack");
    throw overflowed ? new BookError(message) : error;
  }
}
