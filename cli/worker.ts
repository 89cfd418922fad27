// The thread that a `Runner` starts.

import { createRequire } from "node:module";
import { workerData } from "node:worker_threads";
import { loadCompiled } from "./compiled.js";
import type { Purpose } from "./runner.js";
import { tuneFor } from "./tuning.js";

if (process.env.PROOFP_DEBUG) {
  // Source maps apply only to what Node's own loader loads.
  process.setSourceMapsEnabled(true);
  Error.stackTraceLimit = 40;
  createRequire(__filename)("./work-debug.js");
} else {
  loadCompiled("work");
  if ((workerData as Purpose) === "command") {
    // A job would load these after the change.
    for (const name of ["node:crypto", "node:os", "node:zlib"]) createRequire(__filename)(name);
    tuneFor("long");
  }
}
