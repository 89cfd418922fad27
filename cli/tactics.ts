// The library entry `proofp/tactics`. What it exports stays in every later release.

import { certifyBook, type CertifyReport } from "../frontend/books/certify.js";
import type { Tactic } from "../tactics/index.js";
import type { CertifyOptions } from "./index.js";

/**
 * As `certify`, with the named theorems of the book proved by the given tactics. It runs on the
 * caller's thread, where the tactics are.
 *
 * @param tactics by theorem, named as in the report
 */
export function certifyWith(
  book: string,
  tactics: Readonly<Record<string, Tactic>>,
  options: CertifyOptions = {},
): CertifyReport {
  return certifyBook(book, { ...options, tactics: new Map(Object.entries(tactics)) });
}

export * from "../tactics/index.js";
