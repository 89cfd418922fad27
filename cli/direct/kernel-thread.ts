// The kernel on a core of its own, so that it checks one event while the prover finds the next.

import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Batch, DistantKernel } from "../../frontend/books/relay.js";
import type { Linked } from "../../frontend/books/link.js";
import type { Report } from "../../kernel/report.js";
import { SAFE_YOUNG_HEAP_MB, workerLimits } from "../worker-limits.js";

export type KernelRequest =
  | { batch: Batch }
  | { end: true }
  | { report: "so far" }
  | { report: Pick<Linked, "certificate" | "imports"> };

export class KernelThread implements DistantKernel {
  private readonly worker = new Worker(join(__dirname, "kernel-worker.js"), {
    stdout: true,
    stderr: true,
    resourceLimits: workerLimits(SAFE_YOUNG_HEAP_MB),
  });
  private readonly ended = new Promise<undefined>((resolve) => {
    this.worker.on("error", () => resolve(undefined)).on("exit", () => resolve(undefined));
  });

  send(batch: Batch): void {
    this.worker.postMessage({ batch } satisfies KernelRequest);
  }

  report(whole?: Linked): Promise<Report | undefined> {
    const report = whole ? { certificate: whole.certificate, imports: whole.imports } : "so far";
    this.worker.postMessage({ report } satisfies KernelRequest);
    const answer = new Promise<Report>((resolve) => this.worker.once("message", resolve));
    return Promise.race([answer, this.ended]);
  }

  /** Lets the thread end by itself. */
  finish(): void {
    this.worker.postMessage({ end: true } satisfies KernelRequest);
  }

  stop(): void {
    void this.worker.terminate();
  }
}
