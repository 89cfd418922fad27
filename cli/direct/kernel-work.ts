// What the kernel's thread does with each request.

import { parentPort, type MessagePort } from "node:worker_threads";
import { checkCertificate, Checker, type File } from "../../kernel/checker.js";
import type { Batch } from "../../frontend/books/relay.js";
import type { KernelRequest } from "./kernel-thread.js";

class BatchChecker extends Checker {
  private isImported = false;

  take({ bytes, ends, isImported }: Batch): void {
    ends.forEach((end, i) => {
      this.isImported = isImported[i];
      this.check([bytes.subarray(ends[i - 1] ?? 0, end)]);
    });
  }

  /** An imported event is no part of the top file, so its name may recur and it is not listed. */
  protected override checkFile(events: Iterable<Uint8Array>, top: File): void {
    super.checkFile(events, this.isImported ? { names: new Set() } : top);
  }
}

const port = parentPort as MessagePort;
const checker = new BatchChecker();

port.on("message", (request: KernelRequest) => {
  if ("batch" in request) return checker.take(request.batch);
  if ("end" in request) return port.close();
  if (request.report === "so far") return port.postMessage(checker.report());
  const { certificate, imports } = request.report;
  const readImport = (seal: string): Uint8Array => imports.get(seal) as Uint8Array;
  port.postMessage(checkCertificate(certificate, { readImport }));
});
