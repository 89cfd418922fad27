// Certifies a book, and writes its certificate with those that it imports.

import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { BookError } from "../syntax/errors.js";
import { Library, type LibraryOptions } from "./library.js";
import type { Linked } from "./link.js";
import type { Problem } from "./problem.js";
import type { TheoremStatus } from "./session.js";
import { isFile, writeAtomically } from "./storage/files.js";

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
  const { session, accepted } = library.certify(isFile(book) ? realpathSync(book) : book);
  let certificate: string | null = null;
  try {
    if (accepted) certificate = write(accepted, options.out ?? ".proofp", book);
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
    session.fail({ line: 1, column: 1 }, null, error.message);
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
function write({ certificate, imports }: Linked, folder: string, book: string): string {
  for (const [seal, bytes] of imports) writeAtomically(join(folder, `${seal}.pcert`), bytes);
  const path = join(folder, `${basename(book, ".lisp")}.pcert`);
  writeAtomically(path, certificate);
  return path;
}
