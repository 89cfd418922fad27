// Finds the books that a text is sure to include, without its packages or macros. Any other include
// comes to light when the book is proved.

import type { BookRequest } from "../../frontend/books/search.js";
import { BookError, type Position } from "../../frontend/syntax/errors.js";
import { Scanner } from "../../frontend/syntax/scanner.js";

export interface Include {
  readonly request: BookRequest;
  /** Of the top-level form. */
  readonly position: Position;
}

/** Each of these runs every event in it. */
const WRAPPERS = new Set(["local", "progn", "encapsulate"]);
const DEEPEST_WRAPPER = 20;
const PREFIX = /(?:['`]|,@?|#[.']|#!\S+)?/y;
const ATOM = /(?:[^\t\n\f\r "'(),;`|\\]|\\[^]|\|(?:[^|\\]|\\[^])*\|)+|[^]/y;

export function sureIncludes(text: string): Include[] {
  const scanner = new Scanner(text);
  const found: Include[] = [];
  try {
    while (scanner.peek() !== "") {
      const position = scanner.positionAt(scanner.offset);
      for (const request of requestsOfEvent(scanner, 0)) found.push({ request, position });
    }
  } catch (error) {
    // The prover reports a text that cannot be read.
    if (!(error instanceof BookError)) throw error;
  }
  return found;
}

function requestsOfEvent(scanner: Scanner, depth: number): BookRequest[] {
  if (scanner.peek() !== "(" || depth > DEEPEST_WRAPPER) return (skipForm(scanner), []);
  scanner.offset++;
  const isOpen = (): boolean => !["", ")"].includes(scanner.peek());
  const head = isOpen() ? skipForm(scanner).replace(/^acl2::/, "") : "";
  const name = head === "include-book" && scanner.peek() === '"' ? scanner.delimited() : undefined;
  const [requests, options]: [BookRequest[], string[]] = [[], []];
  while (isOpen()) {
    if (WRAPPERS.has(head)) requests.push(...requestsOfEvent(scanner, depth + 1));
    else options.push(skipForm(scanner));
  }
  if (scanner.peek() === "") return [];
  scanner.offset++;
  if (name === undefined || options.some((option) => option.startsWith("#"))) return requests;
  const dir = options.includes(":dir") ? options[options.indexOf(":dir") + 1] : "nil";
  return dir === "nil" || dir === ":system" ? [{ name, system: dir === ":system" }] : [];
}

/** Gives the form's text, in lower case. `#+` and `#-` take the next two forms with them. */
function skipForm(scanner: Scanner): string {
  scanner.peek();
  const start = scanner.offset;
  for (let forms = 1, depth = 0; forms > 0 && scanner.peek() !== "";) {
    const next = scanner.peek();
    if (scanner.take(PREFIX) !== "") continue;
    if (scanner.take(/(?:#[+-])?/y) !== "") {
      if (depth === 0) forms++;
      continue;
    }
    if (next === '"') scanner.delimited();
    else scanner.take(ATOM);
    depth += next === "(" ? 1 : next === ")" ? -1 : 0;
    if (depth <= 0) forms--;
  }
  return scanner.text.slice(start, scanner.offset).toLowerCase();
}
