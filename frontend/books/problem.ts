// What went wrong in a book, as plain data.

import { relative, isAbsolute } from "node:path";

/** Both count from 1. The column counts UTF-16 units of the line as an editor shows it. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** `end` is the place just after the last character. */
export interface Range {
  readonly start: Place;
  readonly end: Place;
}

/** A goal at which a proof got stuck, as Lisp text. */
export interface StuckGoal {
  readonly name: string;
  readonly underInduction: boolean;
  readonly goal: string;
}

/** What can be said of a failure, wherever it stands. */
export interface Findings {
  /** Its first line stands alone. Further lines show the checkpoints. */
  readonly message: string;
  /** A value for each variable, as Lisp text. */
  readonly counterexample?: Readonly<Record<string, string>>;
  /** What the parts of the claim evaluate to on the counterexample. */
  readonly evidence?: readonly string[];
  readonly checkpoints?: readonly StuckGoal[];
  /** What to try, best first. Each is a sentence, perhaps with lines of code after it. */
  readonly advice?: readonly string[];
}

export interface Problem extends Findings {
  readonly file: string;
  /** Where the top-level form starts. */
  readonly line: number;
  readonly column: number;
  readonly event: string | null;
  /** The text at fault, as exactly as it is known. */
  readonly range?: Range;
  /** The line on which `range` starts. */
  readonly sourceLine?: string;
  /** For an `include-book` that fails, the failure inside. */
  readonly cause?: Problem;
}

/** Relative to the working directory, if it lies below it. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short.startsWith("..") || isAbsolute(short) || short === "" ? path : short;
}

export function describeProblem({ file, line, column, event, message }: Problem): string {
  return `${shortPath(file)}:${line}:${column}: ${event === null ? "" : `${event}: `}${message}`;
}
