// Output, and the checks of arguments that every command shares.

import { accessSync, constants, existsSync, fstatSync, statSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import type { Progress } from "../frontend/books/library.js";
import { shortPath } from "../frontend/books/problem.js";

export const EXIT_USAGE = 64;
const [STDOUT, STDERR] = [1, 2];

/** The command line is wrong. */
export class UsageError extends Error {}

/** Without Node's streams, which are slow to load. A reader that has left is no error. */
export function write(descriptor: number, text: string | Uint8Array): void {
  for (let rest = typeof text === "string" ? Buffer.from(text) : text; rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** `node:tty` is slow to load, so it is asked only about a device. */
export function isTerminal(descriptor: number): boolean {
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  return (createRequire(__filename)("node:tty") as typeof import("node:tty")).isatty(descriptor);
}

export const print = (line: string): void => write(STDOUT, `${line}\n`);
export const printError = (line: string): void => write(STDERR, `${line}\n`);
export const printBytes = (bytes: Uint8Array): void => write(STDOUT, bytes);

/** A book's text cannot move the cursor. */
export function harmless(text: string): string {
  const escape = (control: string): string => `\\x${control.charCodeAt(0).toString(16)}`;
  return text.replace(/[^\t\n -~\xa0-\uffff]/g, escape);
}

export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

export function requireFile(path: string): string {
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code !== "EACCES";
    const guess = existsSync(`${path}.lisp`) ? `. Did you mean ${path}.lisp?` : "";
    throw new UsageError(missing ? `there is no file ${path}${guess}` : `${path} is not readable`);
  }
  if (!statSync(path).isFile()) throw new UsageError(`${path} is not a file`);
  return path;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function requireFolder(path: string | undefined): void {
  if (path === undefined || isFolder(path)) return;
  throw new UsageError(`there is no folder ${path}`);
}

/** One line for each form that is done. */
export function logProgress({ file, line, form, done }: Progress): void {
  if (done === undefined) return;
  const outcome = `${done.failed ? "FAIL" : "ok  "} ${done.seconds.toFixed(2).padStart(6)} s`;
  printError(harmless(`${outcome}  ${shortPath(file)}:${line} ${form}`));
}

/** Keeps the form in hand on the terminal's last line. Without an argument, clears that line. */
export function showProgress(progress?: Progress): void {
  if (progress?.done !== undefined) return;
  const text = progress ? `${shortPath(progress.file)}:${progress.line} ${progress.form}` : "";
  write(STDERR, `\r\x1b[K${harmless(text).slice(1 - (process.stderr.columns || 80))}`);
}
