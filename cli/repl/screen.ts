// The REPL's output. On a terminal, work that takes a while shows on the last line.

import type { Progress } from "../../frontend/books/library.js";
import type { Problem } from "../../frontend/books/problem.js";
import { renderProblem, wantsColour } from "../problems.js";
import { harmless } from "../terminal.js";

const STATUS_MS = 500;

export class Screen {
  private isMidLine = false;
  private hasStatus = false;
  private isStopping = false;
  private progress: Progress | undefined;

  constructor(private readonly isLive: boolean) {}

  get width(): number {
    return (process.stdout.isTTY && process.stdout.columns) || 80;
  }

  write(text: string): void {
    this.clearStatus();
    process.stdout.write(harmless(text));
    this.isMidLine = !text.endsWith("\n");
  }

  say(line: string): void {
    this.endLine();
    this.write(`${line}\n`);
  }

  problem(problem: Problem, severity: "error" | "warning"): void {
    this.endLine();
    process.stdout.write(`${renderProblem(problem, { severity, colour: wantsColour(1) })}\n`);
  }

  note(progress: Progress): void {
    this.progress = progress;
  }

  noteInterruption(): void {
    this.isStopping = true;
  }

  async during<Result>(work: Promise<Result>): Promise<Result> {
    const start = performance.now();
    const timer = setInterval(() => this.showStatus((performance.now() - start) / 1000), STATUS_MS);
    try {
      return await work;
    } finally {
      clearInterval(timer);
      [this.progress, this.isStopping] = [undefined, false];
      this.endLine();
    }
  }

  private endLine(): void {
    this.clearStatus();
    if (this.isMidLine) this.write("\n");
  }

  private showStatus(seconds: number): void {
    if (!this.isLive || this.isMidLine || seconds < 1) return;
    const text = `${Math.floor(seconds)} s  ${this.progress?.form ?? "working"}  (${this.isStopping ? "stopping" : "Ctrl-C stops"})`;
    process.stdout.write(
      `\r\x1b[K${harmless(text)
        .split("\n")[0]
        .slice(0, this.width - 1)}`,
    );
    this.hasStatus = true;
  }

  private clearStatus(): void {
    if (this.hasStatus) process.stdout.write("\r\x1b[K");
    this.hasStatus = false;
  }
}
