// Lets every loop that can run long notice the time limit, without each having to be handed it.

const TICKS_BETWEEN_CHECKS = 4096;

let ticks = 0;
let check: (() => void) | undefined;

export function tick(): void {
  if (++ticks < TICKS_BETWEEN_CHECKS) return;
  ticks = 0;
  check?.();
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
