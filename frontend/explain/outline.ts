// The tokens of a text with their places. Unlike the reader, it takes text that is not balanced.

import { BookError } from "../syntax/errors.js";
import { readAll } from "../syntax/reader.js";
import { Scanner } from "../syntax/scanner.js";
import type { Path } from "./explanation.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  /** A prefix belongs to what follows it, as a quote does. */
  readonly kind: "(" | ")" | "prefix" | "atom";
  readonly text: string;
  /** On the screen, from 0. */
  readonly column: number;
  readonly startsLine: boolean;
}

const PREFIX = /(?:['`]|,@?|#['+.-]|#\d+=|#c(?=\()|#![^\s()]*)?/iy;
const TAB_STOP = 8;

/** Ends early at a string or a comment that is never closed. */
export function* tokensFrom(text: string, offset: number): Generator<Token, void> {
  const scanner = new Scanner(text);
  scanner.offset = offset;
  let [counted, column] = [offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1, 0];
  try {
    for (let end = -1; scanner.peek() !== "";) {
      const start = scanner.offset;
      for (; counted < start; counted++) {
        const step = text[counted] === "\t" ? TAB_STOP - (column % TAB_STOP) : 1;
        if (text[counted] !== "\f") column = text[counted] === "\n" ? 0 : column + step;
      }
      const startsLine = end < 0 || text.slice(end, start).includes("\n");
      const kind = takeToken(scanner);
      end = scanner.offset;
      yield { kind, start, end, text: text.slice(start, end), column, startsLine };
    }
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
  }
}

function takeToken(scanner: Scanner): Token["kind"] {
  const first = scanner.text[scanner.offset];
  if (first === "(" || first === ")") return (scanner.offset++, first);
  if (scanner.take(PREFIX) !== "") return "prefix";
  if (first === '"') scanner.delimited();
  else scanner.token(false);
  return "atom";
}

interface Outline extends Span {
  readonly parts: readonly Outline[];
}

/** The place of a part of the form that starts at `offset`, or of the nearest form around it. */
export function spanOf(text: string, offset: number, path: Path): Span | undefined {
  const tokens = tokensFrom(text, offset);
  const next = (): Token | undefined => tokens.next().value ?? undefined;
  /** Undefined for a form that a feature test drops. */
  const outline = (token: Token | undefined): Outline | undefined => {
    if (token === undefined) return undefined;
    const { kind, start, end } = token;
    if (kind === "(") {
      const parts: Outline[] = [];
      let inner = next();
      for (; inner !== undefined && inner.kind !== ")"; inner = next()) {
        const part = outline(inner);
        if (part !== undefined) parts.push(part);
      }
      return { start, end: inner?.end ?? end, parts };
    }
    const own = { start, end, parts: [] };
    if (kind !== "prefix") return own;
    const inner = outline(next()) ?? own;
    if (/^#[+-]/.test(token.text)) {
      const form = outline(next());
      return readAll(`${text.slice(start, inner.end)} t`).length > 0 ? form : undefined;
    }
    if (/^#[!\d]/.test(token.text)) return inner;
    return { start, end: inner.end, parts: token.text === "'" ? [own, inner] : [] };
  };
  let found = outline(next());
  for (const index of path) {
    if (found?.parts[index] === undefined) break;
    found = found.parts[index];
  }
  return found;
}
