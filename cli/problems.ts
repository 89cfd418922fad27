// Lays out a problem for a person to read.

import { type Problem, shortPath } from "../frontend/books/problem.js";
import { harmless, isTerminal } from "./terminal.js";

export interface ProblemStyle {
  /** By default, none. */
  readonly colour?: boolean;
  readonly severity?: "error" | "warning";
}

const CODES = { error: "1;31", warning: "1;33", heading: "1", margin: "2", advice: "1;36" };
type Paint = (role: keyof typeof CODES, text: string) => string;

const TAB_STOP = 8;
const WIDEST_EXCERPT = 100;
const WIDEST_SENTENCE = 80;

export function wantsColour(descriptor: number): boolean {
  return isTerminal(descriptor) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** Several lines, with no newline at the end. Nothing in them can move the cursor. */
export function renderProblem(problem: Problem, style: ProblemStyle = {}): string {
  const { colour = false, severity = "error" } = style;
  const paint: Paint = (role, text) => (colour ? `\x1b[${CODES[role]}m${text}\x1b[0m` : text);
  const { file, event, cause } = problem;
  const { line, column } = problem.range?.start ?? problem;
  const [headline, ...rest] = printable(problem.message).split("\n");
  const label = severity === "warning" ? "warning" : event;
  const heading = [
    paint("heading", `${printable(shortPath(file))}:${line}:${column}:`),
    ...(label === null ? [] : [paint(severity, `${printable(label)}:`)]),
    cause === undefined ? headline : "An included book fails.",
  ];
  const top = [heading.join(" "), ...excerpt(problem, (text) => paint(severity, text), paint)];
  if (cause !== undefined) return [...top, renderProblem(cause, style)].join("\n");
  const details = rest.map((text) => {
    if (text.startsWith("Try: ")) return paint("advice", "Try:") + wrapped(text).slice(4);
    return /^Stuck .*:$/.test(text) ? paint("heading", text) : text;
  });
  return [...top, ...counterexample(problem, paint), ...details].join("\n");
}

/** Breaks a sentence between words, but not inside a Lisp form. */
function wrapped(sentence: string): string {
  const lines = [""];
  let [word, depth] = ["", 0];
  for (const character of `${sentence} `) {
    depth = Math.max(0, depth + (character === "(" ? 1 : character === ")" ? -1 : 0));
    word += character;
    if (character !== " " || depth > 0) continue;
    if (lines[lines.length - 1].length + word.length > WIDEST_SENTENCE && lines[0] !== "Try: ")
      lines.push("     ");
    lines[lines.length - 1] += word;
    word = "";
  }
  lines[lines.length - 1] += word;
  return lines.map((line) => line.trimEnd()).join("\n");
}

/** Marks that reorder a line could make it show what it does not say. */
function printable(text: string): string {
  const escape = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16)}`;
  return harmless(text).replace(/[\u2028-\u202e\u2066-\u2069]/g, escape);
}

function counterexample({ counterexample, evidence = [] }: Problem, paint: Paint): string[] {
  const values = Object.entries(counterexample ?? {}).map((pair) => printable(pair.join(" = ")));
  const reasons = evidence.map((text) => `  ${printable(text)}`);
  if (values.length === 0) return reasons;
  const [title, line] = [paint("heading", "Counterexample:"), values.join(", ")];
  const bindings =
    line.length < 80 ? [`${title} ${line}`] : [title, ...values.map((v) => `  ${v}`)];
  return [...bindings, ...reasons];
}

/** The source line, and under it a caret for each column that the range takes on the screen. */
function excerpt(problem: Problem, mark: (text: string) => string, paint: Paint): string[] {
  const { range, sourceLine } = problem;
  if (range === undefined || sourceLine === undefined) return [];
  const { start, end } = range;
  const from = start.column - 1;
  const to = end.line === start.line ? end.column - 1 : sourceLine.trimEnd().length;
  const first = from > WIDEST_EXCERPT * 0.8 ? from - WIDEST_EXCERPT / 2 : 0;
  const last = first + WIDEST_EXCERPT;
  const upTo = (index: number): string =>
    (first > 0 ? "..." : "") + onScreen(sourceLine.slice(first, Math.min(index, last)));
  const text = upTo(last) + (sourceLine.length > last ? "..." : "");
  const indent = widthOf(upTo(from));
  const carets = "^".repeat(Math.max(1, widthOf(upTo(to)) - indent));
  const number = String(start.line).padStart(4);
  return [
    `${paint("margin", `${number} |`)} ${text}`.trimEnd(),
    `${paint("margin", `${" ".repeat(number.length)} |`)} ${" ".repeat(indent)}${mark(carets)}`,
  ];
}

function onScreen(text: string): string {
  return printable(text.replace(/[\f\r]/g, " "))
    .split("\t")
    .reduce(
      (before, after) => before + " ".repeat(TAB_STOP - (widthOf(before) % TAB_STOP)) + after,
    );
}

/** Combining marks take no column of a terminal, and East Asian characters and emoji take two. */
function widthOf(text: string): number {
  const wide =
    /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
  return text
    .replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "")
    .replace(wide, "..")
    .replace(/[^]/gu, ".").length;
}
