// Proves one book in the main thread, which needs no time to start. Its stack is small and it cannot
// survive a full heap, so a book that comes near either starts again in a worker.

import { getHeapStatistics } from "node:v8";
import { certifyAlongside } from "../../frontend/books/alongside.js";
import type { CertifyOptions, CertifyReport } from "../../frontend/books/certify.js";
import { hasRunOutOfRoom, Interrupted, interruptible } from "../../tactics/clock.js";
import { once } from "../../tactics/proof/proof.js";
import { certifyOne, type CertifyFlags } from "../certify-book.js";
import { isSavingBytecode } from "../compiled.js";
import { reportFailure } from "../failure.js";
import { Runner } from "../runner.js";
import { LONG_RUN_SECONDS, tuneFor } from "../tuning.js";
import type { KernelThread } from "./kernel-thread.js";

const POLLS_BETWEEN_LOOKS = 16;
/** An included book is checked in this thread, as soon as it is proved. */
const CRAMPED = { nodes: 2 ** 22, fuel: 1e7 };

const tuneForLongRun = once(() => (tuneFor("long"), true));

export async function certifyDirectly(
  book: string,
  flags: CertifyFlags,
  kernel: KernelThread,
): Promise<void> {
  try {
    await certifyOne(book, flags, async (options, onProgress) => {
      const report = await attempt(book, { ...options, onProgress }, kernel);
      if (report !== undefined) return report;
      kernel.stop();
      return new Runner({}, "command").run("certify", [book, options], onProgress);
    });
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
  if (isSavingBytecode()) return kernel.finish();
  // All output is written, and taking the threads and the heap down in order would only take time.
  process.exit();
}

/** Undefined if the book needs a worker. */
async function attempt(
  book: string,
  options: CertifyOptions,
  kernel: KernelThread,
): Promise<CertifyReport | undefined> {
  let [polls, mustLeave] = [0, false];
  const isTooMuch = (): boolean => {
    const isTime = ++polls % POLLS_BETWEEN_LOOKS === 0;
    if (isTime && process.uptime() > LONG_RUN_SECONDS) tuneForLongRun();
    return (mustLeave ||= hasRunOutOfRoom() || (isTime && isHeapLarge()));
  };
  setTimeout(tuneForLongRun, 1000 * LONG_RUN_SECONDS);
  const leave = (): never => {
    mustLeave = true;
    throw new Interrupted();
  };
  try {
    return await interruptible(isTooMuch, () =>
      certifyAlongside(book, { ...options, cramped: { limits: CRAMPED, leave } }, kernel),
    );
  } catch (error) {
    if (mustLeave || error instanceof RangeError) return undefined;
    throw error;
  }
}

function isHeapLarge(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > limit / 3;
}
