// Progress on standard error: a line for each book, and on a terminal a bar below them.

import { isatty } from "node:tty";
import { MultiBar, type SingleBar } from "cli-progress";
import type { Progress } from "../../frontend/books/library.js";
import { shortPath } from "../../frontend/books/problem.js";
import { wantsColour } from "../problems.js";
import { harmless, logProgress, plural, printError, write } from "../terminal.js";
import type { BookReport } from "./protocol.js";
import type { Observer } from "./schedule.js";

const STDERR = 2;
const BAR_WIDTH = 20;
const REMINDER_MS = 30_000;
const COLOURS = { certified: 32, unchanged: 2, failed: 31, blocked: 33 };

export function paint(status: BookReport["status"], text: string, descriptor: number): string {
  return wantsColour(descriptor) ? `\x1b[${COLOURS[status]}m${text}\x1b[0m` : text;
}

export class Display implements Observer {
  private readonly isTerminal = isatty(STDERR) && process.env.TERM !== "dumb";
  private shown: { frame: MultiBar; bar: SingleBar } | undefined;
  private reminder: NodeJS.Timeout | undefined;

  constructor(private readonly isWatching: boolean) {}

  update(done: number, total: number, running: readonly string[]): void {
    const payload = { running: oneLine(running.join(", ")) };
    if (!this.isTerminal) {
      // The log of a run that never ends must say which book is to blame.
      clearInterval(this.reminder);
      const line = `${"proving".padEnd(9)} ${payload.running} (${done} of ${total} done)`;
      this.reminder = setInterval(printError, REMINDER_MS, line);
      return;
    }
    if (this.shown === undefined) {
      const frame = newFrame();
      this.shown = { frame, bar: frame.create(total, done, payload) };
    }
    this.shown.bar.setTotal(total);
    this.shown.bar.update(done, payload);
    this.shown.frame.update();
  }

  finished({ book, status, seconds, blockedBy, assumed, errors }: BookReport): void {
    if (status === "unchanged" && (this.isTerminal || this.isWatching)) return;
    const [first] = errors;
    const detail = {
      certified: `${seconds.toFixed(1)} s`,
      unchanged: "",
      failed: first && `${shortPath(first.file)}:${first.line} ${first.event ?? ""}`.trim(),
      blocked: `needs ${blockedBy}`,
    }[status];
    const notes = [detail, assumed.length > 0 && plural(assumed.length, "assumption")];
    const text = notes.filter(Boolean).join(", ");
    const label = paint(status, status.padEnd(9), STDERR);
    this.aboveBar(() => printError(`${label} ${oneLine(text ? `${book} (${text})` : book)}`));
  }

  form(progress: Progress): void {
    this.aboveBar(() => logProgress(progress));
  }

  changed(paths: readonly string[]): void {
    const others = paths.length > 1 ? ` and ${plural(paths.length - 1, "other file")}` : "";
    printError("");
    this.note(`Changed: ${shortPath(paths[0])}${others}`);
  }

  note(line: string): void {
    this.aboveBar(() => printError(oneLine(line)));
  }

  stop(): void {
    clearInterval(this.reminder);
    this.shown?.frame.stop();
    this.shown = undefined;
  }

  private aboveBar(print: () => void): void {
    if (this.shown) write(STDERR, "\r\x1b[K");
    print();
    this.shown?.frame.update();
  }
}

const oneLine = (text: string): string => harmless(text).replace(/[\t\n]/g, " ");

/**
 * Only a `MultiBar` lets lines be printed above it. It changes no mode of the terminal, so Ctrl-C
 * leaves nothing to restore.
 */
function newFrame(): MultiBar {
  return new MultiBar({
    stream: process.stderr,
    fps: 4,
    linewrap: true,
    forceRedraw: true,
    clearOnComplete: true,
    format: (_, { value, total, startTime }, { running }: { running: string }) => {
      const filled = Math.floor((BAR_WIDTH * value) / Math.max(total, 1));
      const bar = "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled);
      const seconds = Math.floor((Date.now() - startTime) / 1000);
      const line = `${bar} ${value}/${total}  ${seconds} s  ${running}`;
      return line.slice(0, (process.stderr.columns || 80) - 1);
    },
  });
}
