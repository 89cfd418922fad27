// From the text of a JSON file to its value, with the line and the cause of any fault.

import { isUtf8 } from "node:buffer";
import { reject } from "../../../kernel/limits.js";
import { pastedLookalike } from "../../syntax/source.js";

/** Blanks and punctuation, a string, a number or a word of JSON. */
const TOKEN = /[\t\n\r {}[\]:,]+|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?\d[\d.eE+-]*|true|false|null/y;

/** `text` has one character for each byte of UTF-8. */
export function parseJson(text: string): unknown {
  const bytes = Buffer.from(text, "latin1");
  if (!isUtf8(bytes)) {
    const line = text.split("\n").findIndex((each) => !isUtf8(Buffer.from(each, "latin1"))) + 1;
    reject(`line ${line}: this is not UTF-8, as JSON must be; save the file in UTF-8`);
  }
  const decoded = bytes.toString("utf8");
  try {
    return JSON.parse(decoded);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return reject(describeFault(decoded, error.message));
  }
}

function describeFault(text: string, message: string): string {
  // V8 gives a position for some faults, and for the others quotes the text around them.
  const position = /at position (\d+)/.exec(message)?.[1];
  const offset = position === undefined ? endOfTokens(text) : Number(position);
  const lookalike = pastedLookalike(text.charAt(offset));
  const cause = lookalike
    ? `it holds ${lookalike}`
    : message.replace(/ in JSON at position[^]*|, (\.\.\.)?"[^]*/, "");
  const at = offset < text.length ? offset : text.search(/,\s*\]/);
  const line = at < 0 ? "" : `line ${text.slice(0, at).split("\n").length}: `;
  return `${line}this is not JSON: ${cause}`;
}

function endOfTokens(text: string): number {
  let end = (TOKEN.lastIndex = 0);
  while (TOKEN.test(text)) end = TOKEN.lastIndex;
  return end;
}
