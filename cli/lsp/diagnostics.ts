// A problem as an editor shows it.

import { pathToFileURL } from "node:url";
import {
  type Diagnostic,
  DiagnosticSeverity,
  type Position,
  Range,
} from "vscode-languageserver/node";
import { type Place, type Problem, shortPath } from "../../frontend/books/problem.js";
import type { Finding } from "../../frontend/interactive/document.js";

const positionOf = ({ line, column }: Place): Position => ({
  line: line - 1,
  character: column - 1,
});

export const wholeLine = (line: number): Range => Range.create(line - 1, 0, line, 0);

function rangeOf({ range, line }: Problem): Range {
  if (range === undefined) return wholeLine(line);
  const [start, end] = [positionOf(range.start), positionOf(range.end)];
  // The place of something missing has no width, so the character before it is marked.
  const isEmpty = start.line === end.line && start.character === end.character;
  return {
    start: isEmpty ? { ...start, character: Math.max(start.character - 1, 0) } : start,
    end,
  };
}

/** The counterexample joins the first line, which is all that some editors show at once. */
function textOf({ message, counterexample = {}, evidence = [] }: Problem): string {
  const [headline, ...rest] = message.split("\n");
  const values = Object.entries(counterexample).map((pair) => pair.join(" = "));
  const first = values.length > 0 ? `${headline} Counterexample: ${values.join(", ")}` : headline;
  return [first, ...evidence.map((line) => `  ${line}`), ...rest].join("\n");
}

/** A problem in another file, such as the portcullis, stands on the first line of `file`. */
export function diagnosticOf({ problem, severity, blockedBy }: Finding, file: string): Diagnostic {
  const isHere = problem.file === file;
  const own = { source: "proofp", range: isHere ? rangeOf(problem) : wholeLine(1) };
  if (blockedBy !== undefined) {
    const message = `Skipped: it mentions ${blockedBy}, whose definition above failed.`;
    return { ...own, severity: DiagnosticSeverity.Information, message };
  }
  const level = severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
  const elsewhere = problem.cause ?? (isHere ? undefined : problem);
  if (elsewhere === undefined) return { ...own, severity: level, message: textOf(problem) };
  const range = rangeOf(elsewhere);
  const location = { uri: pathToFileURL(elsewhere.file).href, range };
  return {
    ...own,
    severity: level,
    message: `In ${shortPath(elsewhere.file)}:${range.start.line + 1}: ${textOf(elsewhere)}`,
    relatedInformation: [{ location, message: elsewhere.message.split("\n")[0] }],
  };
}
