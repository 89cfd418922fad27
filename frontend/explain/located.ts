// Gives an explanation its place in the source.

import type { Problem } from "../books/problem.js";
import type { Position } from "../syntax/errors.js";
import type { Explanation } from "./explanation.js";

interface Source {
  readonly file: string;
  readonly text: string;
}

export function problemAt(
  source: Source,
  { line, column }: Position,
  event: string | null,
  explanation: Explanation,
): Problem {
  const { message, counterexample, evidence, checkpoints, advice } = explanation;
  return {
    file: source.file,
    line,
    column,
    event,
    message,
    counterexample,
    evidence,
    checkpoints,
    advice,
  };
}

export function readingProblem(source: Source, position: Position, message: string): Problem {
  return problemAt(source, position, null, { message });
}

export function warningAt(source: Source, position: Position, message: string): Problem {
  return problemAt(source, position, null, { message });
}
