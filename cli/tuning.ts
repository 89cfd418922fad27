// V8's settings for a command. They bind the whole process, so a library call must not set them, and
// they are those of Node 20's V8. Changing one voids all saved bytecode, that of Node's own modules
// too, so tuning comes after loading.

import { createRequire } from "node:module";
import { isSavingBytecode } from "./compiled.js";

const FLAGS = {
  /** Most runs end before optimised code, helper threads or fresh memory repay their cost. */
  short: `--interrupt-budget=300000 --max-inlined-bytecode-size-cumulative=150
    --semi-space-growth-factor=1 --no-parallel-scavenge`,
  long: `--interrupt-budget=300000 --max-inlined-bytecode-size-cumulative=920
    --semi-space-growth-factor=16 --no-parallel-scavenge`,
};

/** A run that has lasted this long will likely last much longer. */
export const LONG_RUN_SECONDS = 2;

export function tuneFor(run: keyof typeof FLAGS): void {
  if (isSavingBytecode() || !process.versions.v8.startsWith("11.3.")) return;
  const load = createRequire(__filename);
  (load("node:v8") as typeof import("node:v8")).setFlagsFromString(FLAGS[run]);
}
