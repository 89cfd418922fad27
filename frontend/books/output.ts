// Where certificates lie in the folder of `--out`.

import { unlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export const DEFAULT_OUT = ".proofp";

export function certificatePath(book: string, folder = DEFAULT_OUT): string {
  return join(folder, `${basename(book, ".lisp")}.pcert`);
}

/** The kernel seeks a certificate's imports beside it. */
export function importPath(certificate: string, seal: string): string {
  return join(dirname(certificate), `${seal}.pcert`);
}

/**
 * Removes the certificate of a book that now fails, which would still pass a check and so vouch for
 * a text that is gone. False if it stays.
 */
export function withdraw(certificate: string): boolean {
  try {
    unlinkSync(certificate);
    return true;
  } catch (error) {
    return ["ENOENT", "ENOTDIR", "EISDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
  }
}
