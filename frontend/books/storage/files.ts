// Reading and writing whole files, with errors that a user can act on.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { BookError } from "../../syntax/errors.js";
import { decodeSource } from "../../syntax/source.js";

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** The system's reason, such as "no space left on device". */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new BookError(`Cannot read ${path}: ${reasonOf(error)}.`);
  }
}

/** Where lines end in CR alone, the first comment would swallow the rest of the file. */
export function sourceText(bytes: Uint8Array): string {
  const text = decodeSource(bytes);
  return text.includes("\n") ? text : text.replaceAll("\r", "\n");
}

export function readSource(path: string): string {
  return sourceText(readBytes(path));
}

/** A reader sees the old file or the whole new one, even if this process is killed. */
export function writeAtomically(path: string, contents: Uint8Array | string): void {
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${unique}.tmp`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, contents);
    renameSync(temporary, path);
  } catch (error) {
    if (isFile(temporary)) rmSync(temporary);
    throw new BookError(`Cannot write ${path}: ${reasonOf(error)}.`);
  }
}

const TEMPORARY = /^\..*\.(pcert|book|receipt)\.\d+-[a-z\d]+\.tmp$/;
/** Far longer than any write takes. A process id would say nothing of a run on another machine. */
const ABANDONED_AFTER_MS = 10 * 60 * 1000;

/** Removes the temporary files of runs that were killed as they wrote. Nothing ever reads those. */
export function removeLeftovers(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      if (!TEMPORARY.test(name)) continue;
      const path = join(folder, name);
      if (Date.now() - statSync(path).mtimeMs > ABANDONED_AFTER_MS) rmSync(path);
    }
  } catch {
    // The folder is new, or another run is at the same work.
  }
}

/** SHA-256 in hexadecimal. The parts are kept apart by their lengths. */
export function digest(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}
