// The model's speed on `fib`, beside the native run.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readElf } from "../../machines/x86/elf.js";
import { Machine } from "../../machines/x86/machine.js";
import { runProcess } from "../../machines/x86/process.js";
import { ROOT, cpuSeconds, repeat, spawn } from "./support/measure.js";
import { fixed, milliseconds, printTable, seconds } from "./support/table.js";

const PROGRAM = join(ROOT, "test/machines/x86/programs/fib-gcc-O2.elf");
const NATIVE_RUNS = 10;

function measure() {
  const natives = repeat(NATIVE_RUNS, () => spawn([PROGRAM]));
  const native = Math.min(...natives.map(({ wall }) => wall));

  const machine = new Machine();
  const output: Uint8Array[] = [];
  let run!: ReturnType<typeof runProcess>;
  const model = cpuSeconds(() => {
    run = runProcess(machine, readElf(readFileSync(PROGRAM), PROGRAM), {
      read: () => new Uint8Array(),
      write: (descriptor, bytes) => void (descriptor === 1 && output.push(bytes)),
    });
  });
  if (run.status !== natives[0].status || natives[0].stdout !== Buffer.concat(output).toString()) {
    throw new Error("The model and the native run differ.");
  }
  return {
    Instructions: fixed(run.instructions),
    Model: seconds(model),
    "Millions a second": fixed(run.instructions / model / 1e6, 1),
    Native: milliseconds(native),
    Ratio: fixed(model / native),
  };
}

if (process.platform === "linux" && process.arch === "x64") printTable([measure()], 0);
else console.error("Skipped: the native run needs x86-64 Linux.");
