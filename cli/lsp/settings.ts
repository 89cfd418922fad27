// The server's settings: its flags, overridden by the client's `initializationOptions`.

import { resolve } from "node:path";
import { isLeft } from "fp-ts/lib/Either.js";
import * as t from "io-ts";

export interface Settings {
  readonly systemBooks?: string;
  readonly theoremSeconds?: number;
  /** The pause in typing after which a check starts. */
  readonly delayMs?: number;
}

const Given = t.exact(
  t.partial({ systemBooks: t.string, theoremSeconds: t.number, delayMs: t.number }),
);

/** Options that are not understood are all left out, with a complaint. */
export function settingsFrom(
  flags: Settings,
  options: unknown,
  complain: (message: string) => void,
): Settings {
  // Some clients cannot tell an empty table from an empty list.
  const isEmpty = Array.isArray(options) && options.length === 0;
  const decoded = Given.decode(isEmpty ? {} : (options ?? {}));
  const given = isLeft(decoded) ? undefined : decoded.right;
  if (given === undefined || (given.theoremSeconds ?? 1) <= 0 || (given.delayMs ?? 0) < 0) {
    complain(
      "Proofp ignores its options: theoremSeconds and delayMs must be positive numbers, and systemBooks a string.",
    );
    return flags;
  }
  return {
    ...flags,
    ...given,
    systemBooks: given.systemBooks ? resolve(given.systemBooks) : flags.systemBooks,
  };
}
