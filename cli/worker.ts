// Loads the bundle of work.ts with the bytecode that the build saved, which V8 takes only if it fits.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { workerData } from "node:worker_threads";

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
  run(createRequire(filename), __dirname);
  if (workerData === "save bytecode") {
    process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
  }
}
