// Checks a file in a worker, which has a large stack and can be stopped for its memory or time.

import { lstatSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Options } from "./checker.js";
import { Declined, DEFAULT_LIMITS, reject } from "./limits.js";
import { failure, type Report } from "./report.js";

export type FileOptions = Pick<Options, "expect" | "limits">;
export type Job = FileOptions & { bytes: Uint8Array; folder: string };

/** Reads imports from plain files in one folder. It follows no link and opens no device. */
export function importsIn(folder: string): (seal: string) => Uint8Array {
  return (seal) => {
    const path = join(folder, `${seal}.pcert`);
    return lstatSync(path).isFile() ? readFileSync(path) : reject("not a plain file");
  };
}

/** Fails only if `path` cannot be read. */
export function checkFile(path: string, { expect, limits }: FileOptions = {}): Promise<Report> {
  const { stackMb, heapMb, seconds } = { ...DEFAULT_LIMITS, ...limits };
  return new Promise((resolve) => {
    const workerData: Job = { bytes: readFileSync(path), folder: dirname(path), expect, limits };
    const resourceLimits = { stackSizeMb: stackMb, maxOldGenerationSizeMb: heapMb };
    const worker = new Worker(join(__dirname, "worker.js"), { workerData, resourceLimits });
    const finish = (report: Report): void => {
      clearTimeout(timer);
      void worker.terminate();
      resolve(report);
    };
    const fail = (error: unknown): void => finish(failure(error, { event: null, rule: "limits" }));
    const late = new Declined("the limit seconds was reached");
    const timer = setTimeout(fail, Math.min(1000 * seconds, 2 ** 31 - 1), late);
    worker.on("message", finish).on("error", fail).on("exit", fail);
  });
}
