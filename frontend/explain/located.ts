// Gives an explanation its place in the source, and adds what only the text can tell.

import type { Place, Problem } from "../books/problem.js";
import type { Environment } from "../events/environment.js";
import type { Position } from "../syntax/errors.js";
import { LineCounter, spelledInUtf8 } from "../syntax/source.js";
import type { Arities, Explanation } from "./explanation.js";
import { definitionPattern } from "./missing-book.js";
import { aritiesIn } from "./names.js";
import { type Span, spanOf, tokensFrom } from "./outline.js";
import { type Repair, repairAround, repairUnclosed } from "./parentheses.js";

/** The text has one character for each byte. It is empty where there is none to quote. */
interface Source {
  readonly file: string;
  readonly text: string;
}

const NO_ARITIES: Arities = () => undefined;
const DEEPEST_PATH = 500;

/** The failure of the top-level form at `position`. */
export function problemAt(
  source: Source,
  position: Position,
  event: string | null,
  explanation: Explanation,
): Problem {
  const { text } = source;
  const { path, arities, undefinedName } = explanation;
  const offset = offsetOf(text, position);
  if (offset === undefined) return assembled(source, position, event, explanation);
  const span = withinDepth(() => spanOf(text, offset, path?.slice(0, DEEPEST_PATH) ?? []));
  if (explanation.isBrief) return assembled(source, position, event, explanation, span);
  const elsewhere =
    undefinedName === undefined ? [] : definedElsewhere(text, offset, undefinedName, event);
  const advice = elsewhere.length > 0 ? elsewhere : (explanation.advice ?? []);
  const mayBeMisplaced =
    arities !== undefined && (undefinedName === undefined || advice.length === 0);
  const repair = withinDepth(() =>
    repairAround(text, offset, arities ?? NO_ARITIES, mayBeMisplaced),
  );
  if (repair !== undefined && arities !== undefined) {
    const cause = repair.isMisplaced ? "" : "The parentheses do not balance. ";
    const repaired = {
      message: cause + explanation.message,
      advice: [describeRepair(text, repair)],
    };
    return assembled(source, position, event, repaired, spanOfRepair(repair));
  }
  const more = repair === undefined ? [] : [describeRepair(text, repair)];
  return assembled(source, position, event, { ...explanation, advice: [...more, ...advice] }, span);
}

/** Text that is no form. `message` may end with the exact place, as `formsOf` gives it. */
export function readingProblem(
  source: Source,
  position: Position,
  message: string,
  env?: Environment,
  isBrief = false,
): Problem {
  const { text } = source;
  const [, line, column] = /\(line (\d+), column (\d+)\)$/.exec(message) ?? [];
  const exact = line === undefined ? position : { line: Number(line), column: Number(column) };
  const offset = offsetOf(text, exact) ?? text.length;
  if (isBrief) return assembled(source, position, null, { message }, tokenAt(text, offset));
  const arities = env === undefined ? NO_ARITIES : aritiesIn(env);
  const isUnclosed = message.startsWith("The form that starts here is never closed");
  const runaway = message.includes("string is never closed")
    ? runawayString(text, offset)
    : undefined;
  if (runaway !== undefined) {
    const advice = [
      `Close the string on line ${placeOf(text, runaway.start).line}, which runs on into the next form.`,
    ];
    return assembled(source, position, null, { message, advice }, runaway);
  }
  const repair = isUnclosed
    ? repairUnclosed(text, offset, arities)
    : message.includes("has nothing to close")
      ? repairAround(text, offset, arities, false)
      : undefined;
  if (repair === undefined)
    return assembled(source, position, null, { message }, tokenAt(text, offset));
  const headline = isUnclosed
    ? `The form that starts on line ${exact.line} is never closed.`
    : `A closing parenthesis on line ${exact.line} has nothing to close.`;
  const explanation = { message: headline, advice: [describeRepair(text, repair)] };
  return assembled(source, position, null, explanation, spanOfRepair(repair));
}

export function warningAt(source: Source, position: Position, message: string): Problem {
  const span = tokenAt(source.text, offsetOf(source.text, position) ?? 0);
  return assembled(source, position, null, { message }, span);
}

function assembled(
  { file, text }: Source,
  { line, column }: Position,
  event: string | null,
  { message, counterexample, evidence = [], checkpoints = [], advice = [] }: Explanation,
  span?: Span,
): Problem {
  const tries = advice.map((each) => `\nTry: ${each.replaceAll("\n", "\n       ")}`);
  return {
    ...{ file, line, column, event, message: message + tries.join("") },
    ...(Object.keys(counterexample ?? {}).length > 0 && { counterexample }),
    ...(evidence.length > 0 && { evidence }),
    ...(checkpoints.length > 0 && { checkpoints }),
    ...(advice.length > 0 && { advice }),
    ...(span && {
      range: { start: placeOf(text, span.start), end: placeOf(text, span.end) },
      sourceLine: lineAt(text, span.start).shown,
    }),
  };
}

/** The reader has more stack for each level than the outline has. */
function withinDepth<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

let latest = new LineCounter("");

/** One problem after another asks about the same text. */
function linesOf(text: string): LineCounter {
  return latest.text === text ? latest : (latest = new LineCounter(text));
}

function offsetOf(text: string, { line, column }: Position): number | undefined {
  const start = linesOf(text).startOf(line) ?? Infinity;
  return start + column <= text.length ? start + column - 1 : undefined;
}

/** As an editor shows it: UTF-8 if it can be, and otherwise Latin-1. */
function lineAt(text: string, offset: number): { shown: string; before: string } {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const end = text.indexOf("\n", offset);
  const [bytes, before] = [text.slice(start, end < 0 ? undefined : end), text.slice(start, offset)];
  const shown = spelledInUtf8(bytes);
  if (shown === undefined) return { shown: bytes, before };
  return { shown, before: Buffer.from(before, "latin1").toString("utf8") };
}

function placeOf(text: string, offset: number): Place {
  const { line } = linesOf(text).positionAt(offset);
  return { line, column: lineAt(text, offset).before.length + 1 };
}

/** Of a token that holds other characters than ASCII's, only the first of those. */
function tokenAt(text: string, offset: number): Span | undefined {
  if (offset >= text.length) return undefined;
  const token = tokensFrom(text, offset).next().value;
  if (token?.start !== offset) return { start: offset, end: offset + 1 };
  const odd = token.text.startsWith('"')
    ? null
    : /[\xc2-\xf4][\x80-\xbf]+|[\x80-\xff]/.exec(token.text);
  return odd === null
    ? token
    : { start: offset + odd.index, end: offset + odd.index + odd[0].length };
}

/** A lost quote pairs the one before it with the first of a later form. */
function runawayString(text: string, until: number): Span | undefined {
  const strings = [...tokensFrom(text, 0)].filter(
    (token) => token.text.startsWith('"') && token.start <= until,
  );
  return strings.findLast((token) => /\)\n(?:\s*;.*\n|\s*\n)*\(def/i.test(token.text));
}

function definedElsewhere(
  text: string,
  offset: number,
  name: string,
  event: string | null,
): string[] {
  const match = definitionPattern(name).exec(text);
  if (match === null) return [];
  const start = match.index + match[0].length;
  const { line } = placeOf(text, start);
  const end = withinDepth(() => spanOf(text, offset, []))?.end ?? offset;
  if (start > end && event !== null && calls(text, text.lastIndexOf("(", start - 1), event)) {
    const both = `this definition and that of ${name}, on line ${line}`;
    return [`Put ${both}, in one (mutual-recursion ...), since each calls the other.`];
  }
  if (start > end) return [`Move the definition of ${name}, on line ${line}, to before this form.`];
  if (start > offset) return [];
  return [
    `Look at the definition of ${name} on line ${line}: it failed, or it is local to another form.`,
  ];
}

/** Whether the definition at `offset` has a call of the name. */
function calls(text: string, offset: number, name: string): boolean {
  const form = text.slice(offset, withinDepth(() => spanOf(text, offset, []))?.end ?? offset);
  const tokens = [...tokensFrom(form, 0)].map((token) => token.text.toUpperCase());
  const endOfFormals = tokens[3] === "(" ? tokens.indexOf(")") : 3;
  return tokens.some((token, i) => i > endOfFormals && token === name && tokens[i - 1] === "(");
}

function spanOfRepair({ change, token, count }: Repair): Span {
  if (change === "add )") return { start: token.end, end: token.end };
  return change === "add (" ? token : { start: token.start, end: token.start + count };
}

function describeRepair(text: string, repair: Repair): string {
  const { change, count, isMisplaced, list } = repair;
  const { line, column } = placeOf(text, spanOfRepair(repair).start);
  const place = `at line ${line}, column ${column}`;
  if (change === "add (") return `Add an opening parenthesis ${place}.`;
  const what = count === 1 ? "closing parenthesis" : `${count} closing parentheses`;
  const opening = list.map((token) =>
    token.kind === "atom" ? lineAt(token.text, 0).shown : token.text,
  );
  const closed = opening.length === 0 ? undefined : `${opening.join("")} ...)`;
  if (change === "add )") {
    const later = isMisplaced ? ", and remove one later" : "";
    return `Add ${count === 1 ? "a " : ""}${what} ${place}${closed ? `, to end ${closed}` : ""}${later}.`;
  }
  const later = isMisplaced ? ", and add one later" : "";
  return `Remove the ${what} ${place}${closed ? `, which ends ${closed} too soon` : ""}${later}.`;
}
