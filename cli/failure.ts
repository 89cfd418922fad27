// The last word of a command that cannot go on.

import { Declined } from "../kernel/limits.js";
import { Refusal } from "./runner.js";
import { EXIT_USAGE, harmless, printError, UsageError } from "./terminal.js";

/** Gives the exit status. */
export function reportFailure(error: unknown): number {
  const expected = [UsageError, Refusal, Declined].some((kind) => error instanceof kind);
  if (!expected && process.env.PROOFP_DEBUG) throw error;
  const message = expected ? (error as Error).message : `could not go on: ${String(error)}`;
  printError(harmless(`proofp: ${message}`));
  return error instanceof UsageError ? EXIT_USAGE : error instanceof Declined ? 2 : 1;
}
