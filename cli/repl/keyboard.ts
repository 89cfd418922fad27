// Input from a terminal, with editing, history and completion. Keys that come while the prover is
// busy wait their turn, so that pasted forms and their answers stand in order.

import { type CompleterResult, createInterface, type Interface } from "node:readline";
import { PassThrough } from "node:stream";
import { isComplete } from "../../frontend/interactive/sketch.js";
import { toBytes } from "../../frontend/interactive/text.js";
import { History, HISTORY_SIZE } from "./history.js";
import type { Entry, Input } from "./input.js";

const [CTRL_C, CTRL_Z] = ["\x03", "\x1a"];
const CANCELLED = Symbol("cancelled");

export class Keyboard implements Input {
  private readonly history = new History();
  private keys = new PassThrough();
  private waiting = "";
  /** Present while a line is being typed. */
  private editor: Interface | undefined;
  private isCompleting = false;
  private hasEnded = false;

  /** `complete` is given the input up to the cursor. */
  constructor(
    private readonly complete: (text: string) => Promise<CompleterResult>,
    private readonly interrupt: () => void,
  ) {
    process.stdin.setRawMode(true).setEncoding("utf8");
    process.stdin.on("data", (keys: string) => this.receive(keys));
    const end = (): void => {
      this.hasEnded = true;
      this.editor?.close();
    };
    process.stdin.on("end", end).on("error", end);
    process.on("SIGCONT", () => {
      process.stdin.setRawMode(false).setRawMode(true);
      this.editor?.prompt(true);
    });
  }

  async read(prompt: string): Promise<Entry | undefined> {
    let text = "";
    while (text === "" || !isComplete(text)) {
      const line = await this.readLine(text === "" ? prompt : "... ".padStart(prompt.length), text);
      if (line === undefined && text === "") return undefined;
      if (typeof line === "string") text += `${line}\n`;
      else {
        this.history.add(text);
        // An end of input inside a form shows what is still open.
        if (line === undefined) return { text: toBytes(text), line: 1 };
        text = "";
      }
    }
    this.history.add(text);
    return { text: toBytes(text), line: 1 };
  }

  close(): void {
    if (!this.hasEnded) process.stdin.setRawMode(false);
    process.stdin.destroy();
  }

  private readLine(prompt: string, before: string): Promise<string | typeof CANCELLED | undefined> {
    if (this.hasEnded) return Promise.resolve(undefined);
    // Node tells pasted tabs from typed ones only for the first editor of a stream.
    this.keys = new PassThrough();
    const editor = createInterface({
      input: this.keys,
      output: process.stdout,
      terminal: true,
      prompt,
      history: [...this.history.entries],
      historySize: HISTORY_SIZE,
      completer: (line: string, give: (error: null, result: CompleterResult) => void) =>
        void this.offer(before + line, (result) => give(null, result)),
    });
    this.editor = editor;
    return new Promise((resolve) => {
      const finish = (result: string | typeof CANCELLED | undefined, echo: string): void => {
        if (this.editor !== editor) return;
        this.editor = undefined;
        editor.close();
        process.stdout.write(echo);
        resolve(result);
      };
      editor.on("line", (line) => finish(line, ""));
      editor.on("close", () => finish(undefined, "\n"));
      editor.on("SIGINT", () => {
        editor.write(null, { ctrl: true, name: "e" });
        const isIdle = before + editor.line === "";
        finish(CANCELLED, isIdle ? "^C  (Ctrl-D leaves.)\n" : "^C\n");
      });
      editor.prompt();
      this.feed();
    });
  }

  private async offer(text: string, give: (result: CompleterResult) => void): Promise<void> {
    this.isCompleting = true;
    give(await this.complete(text));
    this.isCompleting = false;
    this.feed();
  }

  private receive(keys: string): void {
    if (keys.includes(CTRL_Z)) {
      process.stdin.setRawMode(false);
      process.kill(process.pid, "SIGTSTP");
    } else if (this.editor === undefined && keys.includes(CTRL_C)) {
      this.waiting = keys.slice(keys.lastIndexOf(CTRL_C) + 1);
      this.interrupt();
    } else {
      this.waiting += keys.replaceAll("\r\n", "\r");
      this.feed();
    }
  }

  /** Gives the editor no more than may end its line. */
  private feed(): void {
    if (this.editor === undefined || this.isCompleting || this.waiting === "") return;
    // eslint-disable-next-line no-control-regex -- Ctrl-C and Ctrl-D end a line too.
    const length = this.waiting.search(/[\r\n\x03\x04]/) + 1 || this.waiting.length;
    const keys = this.waiting.slice(0, length);
    this.waiting = this.waiting.slice(length);
    this.keys.write(keys);
    setImmediate(() => this.feed());
  }
}
