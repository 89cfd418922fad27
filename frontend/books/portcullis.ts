// The commands that come before a book: those of BOOK.acl2, or else of the folder's cert.acl2.

import { basename, dirname, join } from "node:path";
import { Cons, elements, NIL, Sym, type Value } from "../../kernel/values.js";
import { BookError, type Position } from "../syntax/errors.js";

import { recordedPortcullis } from "./acl2-certificate.js";
import type { Session } from "./session.js";
import { sourceText } from "./storage/files.js";

/** Commands that steer an ACL2 session and leave nothing in a certificate. */
const SESSION_COMMANDS = new Set(
  `CERTIFY-BOOK CERTIFY-BOOK! VALUE LP U UBT UBT! UBU UBU! ASSIGN F-PUT-GLOBAL GOOD-BYE EXIT QUIT
   SET-GUARD-CHECKING SET-INHIBIT-OUTPUT-LST SET-INHIBITED-SUMMARY-TYPES SET-GAG-MODE
   SET-DEBUGGER-ENABLE SET-LD-REDEFINITION-ACTION SET-WATERFALL-PARALLELISM SET-COMPILER-ENABLED
   SET-WRITE-ACL2X SET-DEFERRED-TTAG-NOTES SET-SERIALIZE-CHARACTER-SYSTEM`.split(/\s+/),
);

class MissingFile extends BookError {}

/**
 * False if a command failed. An included book that has no such file takes what ACL2 recorded when
 * it certified the book, as ACL2 does.
 */
export function runPortcullis(session: Session, isIncluded: boolean): boolean {
  const stem = session.file.replace(/\.lisp$/, "");
  try {
    for (const file of [`${stem}.acl2`, join(dirname(stem), "cert.acl2")]) {
      const bytes = session.readInput(file);
      if (bytes !== undefined) return load(session, file, bytes, [file]);
    }
    return !isIncluded || (runRecorded(session, `${stem}.cert`) ?? true);
  } catch (error) {
    if (!(error instanceof MissingFile)) throw error;
    const outcome = runRecorded(session, `${stem}.cert`);
    if (outcome === undefined) session.warn(error.message, error.position as Position);
    return outcome ?? true;
  }
}

function load(session: Session, file: string, bytes: Buffer, loading: readonly string[]): boolean {
  return session.run({ file, text: sourceText(bytes) }, (form, position) => {
    if (headOf(form) !== "LD") return command(session, form, position);
    const [, name, ...options] = elements(form);
    if (typeof name !== "string") throw new BookError("LD needs a file's name, as a string.");
    const dir = options.findIndex((option) => option instanceof Sym && option.name === "DIR");
    for (const path of session.candidates(name, dir < 0 ? NIL : options[dir + 1], dirname(file))) {
      if (loading.includes(path)) throw new BookError(`${basename(path)} loads itself.`);
      const found = session.readInput(path);
      if (found !== undefined) return load(session, path, found, [...loading, path]);
    }
    throw new MissingFile(`There is no file ${name} to load.`, form, position);
  });
}

/** Undefined if there is no such record. */
function runRecorded(session: Session, file: string): boolean | undefined {
  const bytes = session.readInput(file);
  const position = { file, line: 1, column: 1 };
  if (bytes === undefined) return undefined;
  try {
    for (const form of recordedPortcullis(bytes, session.packages)) {
      if (!command(session, form, position)) return false;
    }
    return true;
  } catch (error) {
    if (error instanceof BookError) return undefined;
    throw error;
  }
}

function command(session: Session, form: Value, position: Position): boolean {
  const head = headOf(form);
  if (head === undefined || SESSION_COMMANDS.has(head)) return true;
  if (head === "INCLUDE-BOOK") {
    // A folder's portcullis serves all its books, and most of them need little of it.
    const reason = session.obstacleTo(form, position);
    if (reason !== undefined) session.warn(`Going on without this book. ${reason}`, position);
    if (reason !== undefined) return true;
  }
  return session.process(form, position);
}

function headOf(form: Value): string | undefined {
  return form instanceof Cons && form.car instanceof Sym ? form.car.name : undefined;
}

export const isMissingFile = (error: unknown): boolean => error instanceof MissingFile;
