// From the bytes of a file, as people save it, to the text that the reader sees.

import { isUtf8 } from "node:buffer";
import type { Position } from "./errors.js";

/**
 * One character for each byte, which is how ACL2 reads. A byte-order mark is dropped, UTF-16 reads
 * as the same file saved in UTF-8, and CRLF as LF.
 */
export function decodeSource(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return withoutUtf16(buffer)
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "")
    .replaceAll("\r\n", "\n");
}

/**
 * For a claims file. Its strings are written out as they are, so a CRLF is an editor's line end
 * only where every line has one.
 */
export function decodeClaims(bytes: Uint8Array): string {
  const text = withoutUtf16(Buffer.from(bytes))
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "");
  if (!text.includes("\n")) return text.replaceAll("\r", "\n");
  return /(?<!\r)\n/.test(text) ? text : text.replaceAll("\r\n", "\n");
}

function withoutUtf16(bytes: Buffer): Buffer {
  if (bytes.length < 2) return bytes;
  // Without a mark, the zero half of the first character gives UTF-16 away.
  const little = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const big = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  if (!little && !big) return bytes;
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  return Buffer.from((big ? units.swap16() : units).toString("utf16le"), "utf8");
}

/** The characters that `text` spells, if its bytes are UTF-8 and not all ASCII. */
export function spelledInUtf8(text: string): string | undefined {
  if (!/[\x80-\xff]/.test(text)) return undefined;
  const bytes = Buffer.from(text, "latin1");
  return isUtf8(bytes) ? bytes.toString("utf8") : undefined;
}

/** The codes below A0 are those of Windows-1252. */
const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u201c-\u201f\x93\x94]/, 'a typographic double quote; write " instead'],
  [/[\u2018-\u201b\x91\x92]/, "a typographic single quote; write ' instead"],
  [/[\xa0\u2007\u202f]/, "a no-break space; write an ordinary space instead"],
  [/[\u2000-\u200d\u2060\u3000\ufeff]/, "an invisible Unicode space; delete it"],
  [/[\u2010-\u2015\u2212\x96\x97]/, "a typographic dash; write - instead"],
];

/** Describes a character of `text` that a word processor has put in place of Lisp's own. */
export function pastedLookalike(text: string): string | undefined {
  const characters = spelledInUtf8(text) ?? text;
  return LOOKALIKES.find(([pattern]) => pattern.test(characters))?.[1];
}

/** Finds lines and columns. Lines count from 1. */
export class LineCounter {
  private readonly starts = [0];

  constructor(
    readonly text: string,
    private readonly file?: string,
  ) {
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
      this.starts.push(end + 1);
    }
  }

  startOf(line: number): number | undefined {
    return this.starts[line - 1];
  }

  positionAt(offset: number): Position {
    const { starts } = this;
    let line = 1;
    for (let last = starts.length; line < last;) {
      const middle = (line + last) >> 1;
      if (starts[middle] <= offset) line = middle + 1;
      else last = middle;
    }
    const position = { line, column: offset - starts[line - 1] + 1 };
    return this.file === undefined ? position : { file: this.file, ...position };
  }
}
