// Checks a file in a worker, which has a large stack and can be stopped for its memory or time.

import { lstatSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import { checkCertificate, type Options } from "./checker.js";
import { DEFAULT_LIMITS, reject } from "./limits.js";
import { failure, type Report } from "./report.js";

export type FileOptions = Pick<Options, "expect" | "limits">;
export type Job = FileOptions & { path: string; bytes: Uint8Array };

/** Imports are plain files in the certificate's folder: no link is followed, no device opened. */
export function checkHere({ path, bytes, ...options }: Job, check = checkCertificate): Report {
  const readImport = (seal: string, file = join(dirname(path), `${seal}.pcert`)): Buffer =>
    lstatSync(file).isFile() ? readFileSync(file) : reject("not a plain file");
  return check(bytes, { ...options, readImport });
}

/** Fails only if `path` cannot be read. */
export async function checkFile(path: string, options: FileOptions = {}): Promise<Report> {
  const { stackMb: stackSizeMb, heapMb, seconds } = { ...DEFAULT_LIMITS, ...options.limits };
  const workerData: Job = { ...options, path, bytes: readFileSync(path) };
  // At the limit Node allows 16 MB more, and aborts if the young objects do not fit in that.
  const room = { stackSizeMb, maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: 12 };
  const worker = new Worker(join(__dirname, "worker.js"), { workerData, resourceLimits: room });
  return new Promise<Report>((resolve) => {
    const fail = (error: unknown): void => resolve(failure(error, { event: null, rule: "limits" }));
    setTimeout(fail, Math.min(1e3 * seconds, 2 ** 31 - 1), "the limit seconds was reached").unref();
    worker.on("message", resolve).on("error", fail).on("exit", fail);
  }).finally(() => void worker.terminate());
}
