// Where the REPL's text comes from, and the plain case: a pipe, a file or a dumb terminal.

import { createInterface } from "node:readline";
import { isComplete } from "../../frontend/interactive/sketch.js";

/** Lines that leave no form open, with one character for each byte. */
export interface Entry {
  readonly text: string;
  /** The number that problems give its first line. */
  readonly line: number;
}

export interface Input {
  /** Undefined at the end of the input. */
  read(prompt: string): Promise<Entry | undefined>;
  close(): void;
}

export class PlainInput implements Input {
  private readonly reader = createInterface({
    input: process.stdin.setEncoding("latin1"),
    crlfDelay: Infinity,
  });
  private readonly lines = this.reader[Symbol.asyncIterator]();
  private count = 0;

  constructor(private readonly prompts: boolean) {}

  async read(prompt: string): Promise<Entry | undefined> {
    if (this.prompts) process.stdout.write(prompt);
    const line = this.count + 1;
    let text = "";
    do {
      const next = await this.lines.next();
      if (next.done) return text === "" ? undefined : { text, line };
      text += `${this.count++ === 0 ? next.value.replace(/^\xef\xbb\xbf/, "") : next.value}\n`;
    } while (!isComplete(text));
    return { text, line };
  }

  close(): void {
    this.reader.close();
    process.stdin.destroy();
  }
}
