// The thread that a `Runner` starts.

import { createRequire } from "node:module";
import { workerData } from "node:worker_threads";
import { loadCompiled, tuneForShortRuns } from "./compiled.js";
import type { Purpose } from "./runner.js";

if (process.env.PROOFP_DEBUG) {
  // Source maps apply only to what Node's own loader loads.
  process.setSourceMapsEnabled(true);
  Error.stackTraceLimit = 40;
  createRequire(__filename)("./work-debug.js");
} else {
  loadCompiled("work");
  if ((workerData as Purpose) === "command") tuneForShortRuns();
}
