// Runs a job in a worker, which has a large stack and can be stopped for its memory or time.

import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { ROOT } from "../frontend/books/installation.js";
import type { Progress } from "../frontend/books/library.js";
import { Declined, type Limits } from "../kernel/limits.js";
import type { Jobs } from "./jobs.js";
import { SAFE_YOUNG_HEAP_MB, workerLimits, YOUNG_HEAP_MB } from "./worker-limits.js";

export interface Request {
  readonly job: keyof Jobs;
  readonly args: unknown[];
  /** If so, the last argument holds options, and gains `onProgress`. */
  readonly wantsProgress: boolean;
}

export type Reply = { progress: unknown } | { result: unknown } | { refusal: string };

/** The job's input was at fault. The message is for the user. */
export class Refusal extends Error {}

export type Purpose = "command" | "library";

type WorkerLimits = Partial<Pick<Limits, "stackMb" | "heapMb" | "seconds">>;

const LONGEST_TIMER = 2 ** 31 - 1;

/** The worker starts at once, so that it loads while the caller prepares its one job. */
export class Runner {
  private readonly worker: Worker;

  constructor(
    private readonly limits: WorkerLimits = {},
    purpose: Purpose = "library",
  ) {
    this.worker = new Worker(join(ROOT, "dist", "bin", "worker.js"), {
      workerData: purpose,
      stdout: true,
      stderr: true,
      resourceLimits: workerLimits(limits.heapMb ? SAFE_YOUNG_HEAP_MB : YOUNG_HEAP_MB, limits),
    });
    this.worker.unref();
  }

  /** Fails with a `Refusal`, with `Declined` at a limit, or with an error of Proofp's own. */
  run<Job extends keyof Jobs>(
    job: Job,
    args: Parameters<Jobs[Job]>,
    onProgress?: (progress: Progress) => void,
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    const { worker } = this;
    const { seconds } = this.limits;
    return new Promise((resolve, reject) => {
      const decline = (limit: keyof Limits): void => {
        reject(new Declined(`the limit ${limit} was reached`));
        void worker.terminate();
      };
      if (seconds) setTimeout(decline, Math.min(1000 * seconds, LONGEST_TIMER), "seconds").unref();
      worker.on("message", (reply: Reply) => {
        if ("progress" in reply) onProgress?.(reply.progress as Progress);
        else if ("refusal" in reply) reject(new Refusal(reply.refusal));
        else resolve(reply.result as Awaited<ReturnType<Jobs[Job]>>);
      });
      worker.on("error", (error: NodeJS.ErrnoException) =>
        error.code === "ERR_WORKER_OUT_OF_MEMORY" ? decline("heapMb") : reject(error),
      );
      worker.on("exit", () => reject(new Error("the worker ended without a result")));
      worker.ref();
      worker.postMessage({ job, args, wantsProgress: onProgress !== undefined } satisfies Request);
    });
  }
}
