// The worker's side of `Runner`: runs one job, and posts its progress and its result.

import { writeSync } from "node:fs";
import { format } from "node:util";
import { parentPort, type MessagePort } from "node:worker_threads";
import { Declined } from "../kernel/limits.js";
import { BookError } from "../frontend/syntax/errors.js";
import { JOBS } from "./jobs.js";
import type { Reply, Request } from "./runner.js";

const port = parentPort as MessagePort;
const reply = (message: Reply): void => port.postMessage(message);

// A busy worker's own console prints nothing until it is idle, and standard output is for results.
console.log = console.error = (...items): void => void writeSync(2, `${format(...items)}\n`);

async function serve({ job, args, wantsProgress }: Request): Promise<void> {
  const onProgress = (progress: unknown): void => reply({ progress });
  if (wantsProgress) args.push({ ...(args.pop() as object), onProgress });
  try {
    const work = (await JOBS[job]()) as (...args: unknown[]) => unknown;
    reply({ result: await work(...args) });
  } catch (error) {
    if (!(error instanceof BookError || error instanceof Declined)) throw error;
    reply({ refusal: error.message });
  }
}

port.once("message", (request: Request) => void serve(request));
