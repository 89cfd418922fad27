// Loads the bundle of work.ts with the bytecode that the build saved, which V8 takes only if it fits.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { workerData } from "node:worker_threads";
import type { Purpose } from "./runner.js";

const purpose = workerData as Purpose;
const filename = join(__dirname, "work.js");
const bytecode = join(__dirname, "work.bytecode");

if (process.env.PROOFP_DEBUG) {
  // Source maps apply only to what Node's own loader loads.
  process.setSourceMapsEnabled(true);
  Error.stackTraceLimit = 40;
  createRequire(filename)(filename);
} else {
  const source = `(function (require, __dirname) {${readFileSync(filename, "latin1")}\n})`;
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(source, { filename, cachedData });
  const run = script.runInThisContext() as (load: NodeJS.Require, folder: string) => void;
  const load = createRequire(filename);
  if (purpose === "command") tuneForShortRuns(load);
  run(load, __dirname);
  if (purpose === "save bytecode") {
    process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
  }
}

/**
 * Most runs end before optimised code or helper threads repay their cost. The flags bind the whole
 * process, so a library call must not set them, and they are those of Node 20's V8.
 */
function tuneForShortRuns(load: NodeJS.Require): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  // Changing a flag voids the bytecode of Node's own modules too, so they are loaded first.
  for (const name of ["node:crypto", "node:os", "node:zlib"]) load(name);
  (load("node:v8") as typeof import("node:v8")).setFlagsFromString(
    "--interrupt-budget=600000 --semi-space-growth-factor=16 --no-parallel-scavenge",
  );
}
