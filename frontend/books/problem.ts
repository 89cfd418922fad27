// What went wrong in a book, as plain data.

import { relative, isAbsolute } from "node:path";

export interface Problem {
  readonly file: string;
  /** Where the top-level form starts. */
  readonly line: number;
  readonly column: number;
  readonly event: string | null;
  readonly message: string;
  /** A value for each variable, as Lisp text. */
  readonly counterexample?: Readonly<Record<string, string>>;
}

/** Relative to the working directory, if it lies below it. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short.startsWith("..") || isAbsolute(short) || short === "" ? path : short;
}

export function describeProblem({ file, line, column, event, message }: Problem): string {
  return `${shortPath(file)}:${line}:${column}: ${event === null ? "" : `${event}: `}${message}`;
}
