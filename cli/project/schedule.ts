// Hands each book to a worker once all that it includes is proved, the most urgent first.

import { withdraw } from "../../frontend/books/output.js";
import { describeProblem } from "../../frontend/books/problem.js";
import type { Position } from "../../frontend/syntax/errors.js";
import { needsOf, type BookGraph, type BookNode } from "./graph.js";
import type { Workers } from "./pool.js";
import { bookReport, type BookReport, type Finished, type Task } from "./protocol.js";

export interface Observer {
  /** `running` names the books in hand. */
  update(done: number, total: number, running: readonly string[]): void;
  finished(report: BookReport): void;
}

type Settings = Pick<Task, "options" | "wantsProgress">;

const INCLUDE_FAILS = "An included book fails at ";

export class Schedule {
  readonly results = new Map<BookNode, Finished>();
  private readonly running = new Map<BookNode, { stop: AbortController; ended: Promise<void> }>();
  private readonly selfSufficient = new Set<BookNode>();
  private readonly urgency: ReadonlyMap<BookNode, number>;
  private interrupted = false;

  /** `known` has, by path, the failures that need no new attempt. */
  constructor(
    readonly graph: BookGraph,
    private readonly workers: Workers,
    private readonly settings: Settings,
    private readonly observer: Observer,
    private readonly known: ReadonlyMap<string, Finished> = new Map(),
  ) {
    this.urgency = graph.urgencies();
  }

  /** False if it was interrupted. */
  async run(): Promise<boolean> {
    for (;;) {
      if (!this.interrupted) this.startReady();
      const names = [...this.running.keys()].map(({ book }) => book);
      this.observer.update(this.results.size, this.graph.nodes.size, names);
      if (this.running.size === 0) return !this.interrupted;
      await Promise.race([...this.running.values()].map(({ ended }) => ended));
    }
  }

  /** Starts no more books, and stops those in hand that rest on one of these files. */
  interrupt(changed: ReadonlySet<string>): void {
    this.interrupted = true;
    const onlyBooks = [...changed].every((path) => path.endsWith(".lisp"));
    for (const [node, { stop }] of this.running) {
      const below = [...this.graph.below(node)];
      if (!onlyBooks || below.some(({ path }) => changed.has(path))) stop.abort();
    }
  }

  private startReady(): void {
    const ready: BookNode[] = [];
    for (const node of this.graph.nodes.values()) {
      if (this.results.has(node) || this.running.has(node)) continue;
      if (!node.cycle && !needsOf(node).every((need) => this.results.has(need))) continue;
      const result = this.withoutAttempt(node);
      if (result === undefined) ready.push(node);
      else {
        this.finish(node, result);
        // A book that came earlier may have asked for this one.
        if (this.isRequested(node)) return this.startReady();
      }
    }
    // A book that came to light late has another waiting for it.
    const urgency = (node: BookNode): number => this.urgency.get(node) ?? Number.MAX_SAFE_INTEGER;
    ready.sort((a, b) => urgency(b) - urgency(a));
    for (const node of ready.slice(0, this.workers.size - this.running.size)) {
      const stop = new AbortController();
      const ended = this.attempt(node, stop.signal).finally(() => this.running.delete(node));
      this.running.set(node, { stop, ended });
    }
  }

  private isRequested(node: BookNode): boolean {
    return [...this.graph.nodes.values()].some(({ requests }) => requests.has(node));
  }

  private withoutAttempt(node: BookNode): Finished | undefined {
    const refused = (report: BookReport): Finished => ({ report, files: [node.path] });
    const errorAt = (included: BookNode, message: string): Pick<BookReport, "errors"> => {
      const position = node.includes.get(included) as Position;
      return { errors: [{ ...position, file: node.path, event: null, message }] };
    };
    if (node.cycle) {
      const ring = node.cycle.map(({ book }) => book).join(" -> ");
      const message = `These books include each other in a cycle: ${ring}.`;
      return refused(bookReport(node.book, "failed", errorAt(node.cycle[1], message)));
    }
    const failed = [...node.includes.keys()].find((need) => !this.reportOf(need).ok);
    if (failed === undefined) return this.known.get(node.path);
    const fields = { ...errorAt(failed, this.failureOf(failed)), blockedBy: this.culprit(failed) };
    return refused(bookReport(node.book, "blocked", fields));
  }

  private async attempt(node: BookNode, signal: AbortSignal): Promise<void> {
    const { book, path, certificate } = node;
    const failed = [...node.requests].filter((need) => !this.reportOf(need).ok);
    const task: Task = {
      ...this.settings,
      book,
      path,
      certificate,
      failures: new Map(failed.map((need) => [need.path, this.failureOf(need)])),
      selfSufficient: this.selfSufficient.has(node),
    };
    const result = await this.workers.run(task, signal).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
    if (result === undefined) return;
    if ("waitsFor" in result) return this.postpone(node, this.graph.add(result.waitsFor));
    const { report } = result;
    const cause = failed.find((need) => report.errors[0]?.message.includes(this.failureOf(need)));
    if (cause === undefined || report.certificate !== null) return this.finish(node, result);
    const blocked = { ...report, status: "blocked" as const, blockedBy: this.culprit(cause) };
    this.finish(node, { ...result, report: blocked });
  }

  /**
   * To wait is useless for a book that was waited for and still is not in the cache, or that itself
   * waits for this one. The book then goes its own way, as it would if it were certified alone.
   */
  private postpone(node: BookNode, need: BookNode): void {
    const isCircular = !this.results.has(need) && this.graph.below(need).has(node);
    if (isCircular || node.requests.has(need)) this.selfSufficient.add(node);
    else node.requests.add(need);
  }

  private finish(node: BookNode, result: Finished): void {
    if (node.certificate && result.report.certificate === null) withdraw(node.certificate);
    this.results.set(node, result);
    this.observer.finished(result.report);
  }

  private reportOf(node: BookNode): BookReport {
    return (this.results.get(node) as Finished).report;
  }

  private culprit(failed: BookNode): string {
    return this.reportOf(failed).blockedBy ?? failed.book;
  }

  private failureOf(failed: BookNode): string {
    const { status, errors } = this.reportOf(failed);
    return status === "blocked" ? errors[0].message : INCLUDE_FAILS + describeProblem(errors[0]);
  }
}
