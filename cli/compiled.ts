// Loads a bundle with the bytecode that the build saved, which V8 takes only if it fits.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

/** The build sets this for a run whose bytecode is to be saved. */
export const isSavingBytecode = (): boolean => process.env.PROOFP_BUILDING === "bytecode";

/** The bundle is one expression: a function of what Node gives a module. */
export function loadCompiled<Exports>(name: string): Exports {
  const [filename, bytecode] = [join(__dirname, `${name}.js`), join(__dirname, `${name}.bytecode`)];
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  if (isSavingBytecode())
    process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
  const module = { exports: {} };
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run(createRequire(filename), module, __dirname, filename);
  return module.exports as Exports;
}

/**
 * Most runs end before optimised code or helper threads repay their cost. The flags bind the whole
 * process, so a library call must not set them, and they are those of Node 20's V8. Changing a flag
 * voids all saved bytecode, that of Node's own modules too, so this comes after loading.
 */
export function tuneForShortRuns(): void {
  if (isSavingBytecode() || !process.versions.v8.startsWith("11.3.")) return;
  const load = createRequire(__filename);
  for (const name of ["node:crypto", "node:os", "node:zlib"]) load(name);
  (load("node:v8") as typeof import("node:v8")).setFlagsFromString(
    process.env.FL ??
      "--interrupt-budget=600000 --semi-space-growth-factor=16 --no-parallel-scavenge",
  );
}
