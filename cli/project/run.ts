// `proofp certify` for many books, for folders, and with `--watch`.

import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { DEFAULT_OUT } from "../../frontend/books/output.js";
import type { CertifyFlags } from "../certify-book.js";
import { print, requireFolder, UsageError } from "../terminal.js";
import { discover, type Project } from "./discover.js";
import { Display } from "./display.js";
import { BookGraph } from "./graph.js";
import { WorkerPool } from "./pool.js";
import type { BookReport, Finished, ProjectReport } from "./protocol.js";
import { Schedule } from "./schedule.js";
import { printSummary, printWarnings } from "./summary.js";
import { Watcher } from "./watch.js";

export type ProjectFlags = CertifyFlags & { jobs?: number; watch?: boolean };

export async function certifyProject(args: readonly string[], flags: ProjectFlags): Promise<void> {
  requireFolder(flags.systemBooks);
  if (flags.watch && flags.json) throw new UsageError("--json cannot go with --watch");
  const build = new Build(args, flags);
  const project = build.discover();
  if (project.targets.length === 0 && !flags.watch) {
    const reasons = project.excluded.map(({ folder, reason }) => ` (${folder}: ${reason})`);
    throw new UsageError(`there is no book in ${args.join(" or ")}${reasons.join("")}`);
  }
  try {
    if (flags.watch) await build.watch();
    else await build.once(project);
  } finally {
    await build.close();
  }
}

class Build {
  private readonly display: Display;
  private readonly pool: WorkerPool;

  constructor(
    private readonly args: readonly string[],
    private readonly flags: ProjectFlags,
  ) {
    this.display = new Display(flags.watch ?? false);
    const size = flags.jobs ?? availableParallelism();
    this.pool = new WorkerPool(size, (progress) => this.display.form(progress));
  }

  discover(): Project {
    return discover(this.args, this.flags.out ?? DEFAULT_OUT);
  }

  async once(project: Project): Promise<void> {
    const report = (await this.run(project, this.schedule(project))) as ProjectReport;
    printWarnings(report);
    if (this.flags.json) print(JSON.stringify(report));
    else printSummary(report);
    const assumes = report.books.some(({ assumed }) => assumed.length > 0);
    process.exitCode = !report.ok ? 1 : assumes ? 3 : 0;
  }

  /** Ends only with the process. */
  async watch(): Promise<never> {
    const watcher = new Watcher(() => this.survey().project.targets.map(({ path }) => path));
    const failures = new Map<string, Finished>();
    for (;;) {
      const since = Date.now();
      const { project, obstacle } = this.survey();
      const schedule = this.schedule(project, failures);
      watcher.add([...schedule.graph.nodes.keys()].flatMap(withPortcullis), since);
      const change = watcher.next();
      void change.then(({ changed }) => schedule.interrupt(changed));
      const report = await this.run(project, schedule);
      for (const [{ path }, result] of schedule.results) {
        watcher.add(result.files, since);
        if (isWorthKeeping(result.report)) failures.set(path, result);
      }
      if (report !== undefined) printWarnings(report);
      if (obstacle !== undefined) this.display.note(`proofp: ${obstacle}`);
      else if (report !== undefined) printSummary(report);
      if (report !== undefined) this.display.note("Watching for changes. Ctrl-C ends it.");

      const { changed, hasNewBooks } = await change;
      this.display.changed([...changed]);
      for (const [path, { files }] of failures) {
        if (hasNewBooks || files.some((file) => changed.has(file))) failures.delete(path);
      }
    }
  }

  close(): Promise<void> {
    this.display.stop();
    return this.pool.close();
  }

  /** A file that is named may be gone for a while, as it is during a checkout. */
  private survey(): { project: Project; obstacle?: string } {
    try {
      return { project: this.discover() };
    } catch (error) {
      return { project: { targets: [], excluded: [] }, obstacle: (error as Error).message };
    }
  }

  private schedule({ targets }: Project, known?: ReadonlyMap<string, Finished>): Schedule {
    const { keepGoing, systemBooks, theoremSeconds, verbose = false } = this.flags;
    const settings = {
      options: { keepGoing, systemBooks, theoremSeconds },
      wantsProgress: verbose,
    };
    const graph = new BookGraph(targets, systemBooks);
    return new Schedule(graph, this.pool, settings, this.display, known);
  }

  /** Undefined if it was interrupted. */
  private async run(project: Project, schedule: Schedule): Promise<ProjectReport | undefined> {
    const start = performance.now();
    const isComplete = await schedule.run();
    this.display.stop();
    if (!isComplete) return undefined;
    const { graph, results } = schedule;
    const reportOf = (path: string): BookReport =>
      (results.get(graph.add(path)) as Finished).report;
    const books = project.targets.map(({ path }) => reportOf(path));
    const others = [...graph.nodes.values()].filter(({ certificate }) => !certificate);
    return {
      ok: books.every(({ ok }) => ok),
      books,
      included: others.map(({ path }) => reportOf(path)),
      excluded: project.excluded,
      seconds: Math.round(performance.now() - start) / 1000,
    };
  }
}

/** The rest of what a book reads is known only once its proof has ended. */
function withPortcullis(path: string): string[] {
  return [path, path.replace(/\.lisp$/, ".acl2"), join(dirname(path), "cert.acl2")];
}

/** A failed event fails again until one of its files changes. A missing file or a full disk may not. */
function isWorthKeeping({ status, certificate, errors }: BookReport): boolean {
  return status === "failed" && !certificate && errors.every(({ event }) => event !== null);
}
