// The workers that prove the books of a project. Each has the large stack that a proof needs.

import { join } from "node:path";
import { Piscina } from "piscina";
import { ROOT } from "../../frontend/books/installation.js";
import type { Progress } from "../../frontend/books/library.js";
import { workerLimits, YOUNG_HEAP_MB } from "../worker-limits.js";
import { bookReport, type Finished, type Task, type Waiting } from "./protocol.js";

export interface Workers {
  readonly size: number;
  /** Fails only if `signal` has stopped it. */
  run(task: Task, signal: AbortSignal): Promise<Finished | Waiting>;
}

export class WorkerPool implements Workers {
  /** A pool of one thread each, so that a single worker can be replaced. */
  private readonly idle: Piscina[] = [];

  constructor(
    readonly size: number,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  async run(task: Task, signal: AbortSignal): Promise<Finished | Waiting> {
    const warm = this.idle.pop();
    try {
      // What earlier books left in a worker's heap must not count against this one.
      if (warm) return await this.runOn(warm, task, signal);
    } catch (error) {
      if (!isOutOfMemory(error)) return abandoned(task, error, signal);
    }
    return this.runOn(this.start(), task, signal).catch((error: unknown) =>
      abandoned(task, error, signal),
    );
  }

  async close(): Promise<void> {
    await Promise.all(this.idle.splice(0).map((worker) => worker.destroy()));
  }

  private async runOn(
    worker: Piscina,
    task: Task,
    signal: AbortSignal,
  ): Promise<Finished | Waiting> {
    try {
      const result = (await worker.run(task, { signal })) as Finished | Waiting;
      this.idle.push(worker);
      return result;
    } catch (error) {
      await worker.destroy();
      throw error;
    }
  }

  private start(): Piscina {
    const worker = new Piscina({
      filename: join(ROOT, "dist", "bin", "project-worker.js"),
      name: "certify",
      minThreads: 1,
      maxThreads: 1,
      resourceLimits: workerLimits(YOUNG_HEAP_MB),
    });
    worker.on("message", ({ progress }: { progress: Progress }) => this.onProgress(progress));
    // An error between tasks shows in the next one.
    worker.on("error", () => undefined);
    return worker;
  }
}

const isOutOfMemory = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";

function abandoned({ book, path }: Task, error: unknown, signal: AbortSignal): Finished {
  if (signal.aborted) throw error;
  const detail = process.env.PROOFP_DEBUG && error instanceof Error ? error.stack : String(error);
  const message = isOutOfMemory(error)
    ? "the limit heapMb was reached"
    : `Proofp could not go on: ${detail}`;
  const errors = [{ file: path, line: 1, column: 1, event: null, message }];
  return { report: bookReport(book, "failed", { errors }), files: [path] };
}
