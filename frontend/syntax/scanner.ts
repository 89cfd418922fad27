// Splits text into blanks, comments, strings and tokens.

import { BookError, type Position } from "./errors.js";
import { LineCounter, pastedLookalike } from "./source.js";
import { upcase } from "./tokens.js";

export interface Token {
  /** Upper case outside escapes. */
  readonly name: string;
  /** What stood before the package marker: empty for a keyword. */
  readonly prefix?: string;
  readonly escaped: boolean;
}

/** No part of a token: blanks, and the characters that end one. */
const PLAIN_RUN = /[^\t\n\f\r "'(),;`|\\:]*/y;
const WORD = /[^\t\n\f\r "'(),;`]*/y;
const COMMENT_MARK = /#\||\|#/g;

export class Scanner {
  offset = 0;
  private counted: LineCounter | undefined;

  constructor(
    readonly text: string,
    private readonly file?: string,
  ) {}

  get lines(): LineCounter {
    return (this.counted ??= new LineCounter(this.text, this.file));
  }

  positionAt(offset: number): Position {
    return this.lines.positionAt(offset);
  }

  fail(message: string, offset: number): never {
    throw new BookError(message, undefined, this.positionAt(offset));
  }

  /** Passes blanks and comments, and gives the next character: empty at the end of the text. */
  peek(): string {
    const { text } = this;
    for (;;) {
      const code = text.charCodeAt(this.offset);
      if (code === 32 || code === 10 || code === 9 || code === 12 || code === 13) this.offset++;
      else if (code === 59) this.offset = text.indexOf("\n", this.offset) + 1 || text.length;
      else if (code === 35 && text[this.offset + 1] === "|") this.skipBlockComment();
      else return text.charAt(this.offset);
    }
  }

  private skipBlockComment(): void {
    COMMENT_MARK.lastIndex = this.offset;
    let depth = 0;
    do {
      const mark = COMMENT_MARK.exec(this.text);
      if (mark === null) this.fail("This #| comment is never closed.", this.offset);
      depth += mark[0] === "#|" ? 1 : -1;
    } while (depth > 0);
    this.offset = COMMENT_MARK.lastIndex;
  }

  /** Takes what `pattern`, a sticky expression that may match nothing, matches here. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    pattern.test(this.text);
    return this.text.slice(this.offset, (this.offset = pattern.lastIndex));
  }

  /** Everything up to the next delimiter, as written. */
  word(): string {
    return this.take(WORD);
  }

  /** The text between the mark that stands here and the next of its kind, without backslashes. */
  delimited(): string {
    const { text, offset: start } = this;
    const mark = text[start];
    let end = start + 1;
    for (; text[end] !== mark; end += text[end] === "\\" ? 2 : 1) {
      if (end < text.length) continue;
      const lookalike = pastedLookalike(text.slice(start).split("\n", 1)[0]);
      const hint = lookalike === undefined ? "" : ` Its line holds ${lookalike}.`;
      this.fail(`This ${mark === '"' ? "string" : "|"} is never closed.${hint}`, start);
    }
    this.offset = end + 1;
    return text.slice(start + 1, end).replace(/\\([^])/g, "$1");
  }

  /** With `strict`, refuses misplaced colons and characters that a word processor put in. */
  token(strict: boolean): Token {
    const start = this.offset;
    let name = "";
    let prefix: string | undefined;
    let escaped = false;
    for (;;) {
      const run = this.take(PLAIN_RUN);
      const lookalike = strict && /[^ -~]/.test(run) ? pastedLookalike(run) : undefined;
      if (lookalike !== undefined) this.fail(`The code here holds ${lookalike}.`, start);
      name += upcase(run);
      const next = this.text[this.offset];
      if (next === ":") {
        if (strict && prefix !== undefined) this.fail("This symbol has too many colons.", start);
        [prefix, name, escaped] = [name, "", false];
        this.offset += this.text[this.offset + 1] === ":" ? 2 : 1;
      } else if (next === "|") {
        name += this.delimited();
        escaped = true;
      } else if (next === "\\") {
        if (this.offset + 1 === this.text.length) this.fail("The text ends in a backslash.", start);
        name += this.text[this.offset + 1];
        this.offset += 2;
        escaped = true;
      } else return { name, prefix, escaped };
    }
  }
}
