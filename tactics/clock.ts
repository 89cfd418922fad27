// Lets every loop that can run long notice the time limit, or a user's request to stop, without
// each having to be handed them.

const TICKS_BETWEEN_CHECKS = 4096;

/** The user asked to stop. It says nothing about the work in hand, so no search may go on past it. */
export class Interrupted extends Error {
  constructor() {
    super("interrupted");
  }
}

let ticks = 0;
let check: (() => void) | undefined;
let mustStop: (() => boolean) | undefined;

export function tick(): void {
  if (++ticks >= TICKS_BETWEEN_CHECKS) checkNow();
}

/** For after something that took long and did not tick. */
export function checkNow(): void {
  ticks = 0;
  heedInterruption();
  check?.();
}

export function heedInterruption(): void {
  if (mustStop?.()) throw new Interrupted();
}

/** Calls `watcher`, which may throw, every so often while `work` runs. */
export function watched<Result>(watcher: () => void, work: () => Result): Result {
  const outer = check;
  check = watcher;
  try {
    return work();
  } finally {
    check = outer;
  }
}

/** `isRequested` must stay true once it is, as some catcher may swallow the first `Interrupted`. */
export function interruptible<Result>(
  isRequested: (() => boolean) | undefined,
  work: () => Result,
): Result {
  const outer = mustStop;
  mustStop = isRequested;
  try {
    return work();
  } finally {
    mustStop = outer;
  }
}

/** Code that is generated for speed ticks only if someone can ask it to stop. */
export const isInterruptible = (): boolean => mustStop !== undefined;

let ranOutOfRoom = false;

/** Whether the stack or an array was too small. Whoever goes on past such an error asks here. */
export function isOutOfRoom(error: unknown): error is RangeError {
  ranOutOfRoom ||= error instanceof RangeError;
  return error instanceof RangeError;
}

/** If so, a thread with a larger stack may find another result. */
export const hasRunOutOfRoom = (): boolean => ranOutOfRoom;
