// The one kind of error that a user's text can cause. It is shown as a message, never as a stack.

import type { Value } from "../../kernel/values.js";

/** Lines and columns count from 1. */
export interface Position {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

export class BookError extends Error {
  /** The forms around `form`, innermost first, for when `form` itself has no position. */
  readonly enclosing: Value[] = [];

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

export interface Warning {
  readonly message: string;
  readonly position: Position;
}

/** Runs `work`, and reports running out of stack as the user's error `message`. */
export function withinStack<Result>(message: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const overflowed = error instanceof RangeError && error.message.includes("call stack");
    throw overflowed ? new BookError(message) : error;
  }
}
