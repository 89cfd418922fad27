// The model's speed on `fib`, beside the native run.

import { join } from "node:path";
import { PROOFP, ROOT, metered, repeat, spawn } from "./support/measure.js";
import { fixed, milliseconds, printTable, seconds } from "./support/table.js";

const PROGRAM = join(ROOT, "test/machines/x86/programs/fib-gcc-O2.elf");
const NATIVE_RUNS = 10;

function measure() {
  const natives = repeat(NATIVE_RUNS, () => spawn([PROGRAM]));
  const native = Math.min(...natives.map(({ wall }) => wall));
  // The first run certifies the model.
  const [, run] = repeat(2, () => metered([PROOFP, "x86", "run", PROGRAM, "--stats"]));
  if (run.status !== natives[0].status || run.stdout !== natives[0].stdout) {
    throw new Error(`The model and the native run differ. ${run.stderr}`);
  }
  const instructions = Number(/instructions: (\d+)/.exec(run.stderr)?.[1]);
  return {
    Instructions: fixed(instructions),
    Model: seconds(run.cpu),
    "Millions a second": fixed(instructions / run.cpu / 1e6, 1),
    Native: milliseconds(native),
    Ratio: fixed(run.cpu / native),
  };
}

if (process.platform === "linux" && process.arch === "x64") printTable([measure()], 0);
else console.error("Skipped: the native run needs x86-64 Linux.");
