// Certifies a book, and writes its certificate with those that it imports.

import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { BookError } from "../syntax/errors.js";
import { Library, type LibraryOptions } from "./library.js";
import type { Linked } from "./link.js";
import { certificatePath, importPath, withdraw } from "./output.js";
import type { Problem } from "./problem.js";
import type { TheoremStatus } from "./session.js";
import { isFile, removeLeftovers, writeAtomically } from "./storage/files.js";

export interface CertifyOptions extends LibraryOptions {
  /** The folder for the certificates. By default, `.proofp`. */
  readonly out?: string;
}

export interface CertifyReport {
  readonly book: string;
  /** Nothing failed, and the kernel accepted the certificate. It may still rest on assumptions. */
  readonly ok: boolean;
  readonly certificate: string | null;
  readonly theorems: readonly TheoremStatus[];
  readonly errors: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** The names of the certificate's assumptions, those of its imports included. */
  readonly assumed: readonly string[];
  /** The primitive steps that the kernel checked. */
  readonly steps: number;
}

export function certifyBook(book: string, options: CertifyOptions = {}): CertifyReport {
  const library = new Library(options);
  const proved = library.certify(isFile(book) ? realpathSync(book) : book);
  return publish(book, proved, library, certificatePath(book, options.out));
}

/** Writes the certificate if the kernel accepted one. If not, none is left at `path`. */
export function publish(
  book: string,
  { session, accepted }: ReturnType<Library["certify"]>,
  library: Library,
  path: string,
): CertifyReport {
  let certificate: string | null = null;
  try {
    if (accepted) certificate = writeCertificate(accepted, path);
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
    session.fail({ line: 1, column: 1 }, null, error.message);
  }
  if (certificate === null && !withdraw(path)) {
    session.warn(`${path} is out of date, and cannot be removed.`, { line: 1, column: 1 });
  }
  return {
    book,
    ok: certificate !== null && session.problems.length === 0,
    certificate,
    theorems: session.theorems,
    errors: session.problems,
    warnings: library.warnings,
    assumed: accepted?.report.assumed.map(({ name }) => name) ?? [],
    steps: accepted?.report.steps ?? 0,
  };
}

/** The imports go first, so that a certificate on disk is never without them. */
export function writeCertificate({ certificate, imports }: Linked, path: string): string {
  removeLeftovers(dirname(path));
  for (const [seal, bytes] of imports) writeAtomically(importPath(path, seal), bytes);
  writeAtomically(path, certificate);
  return path;
}
