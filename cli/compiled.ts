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
