// The long run: npx tsx test/fuzz/run.ts [--seed N] [--first INDEX] [--count N] [TARGET...]

import { parseArgs } from "node:util";
import { decoder } from "./decoder.js";
import * as readers from "./readers.js";
import { fuzz } from "./target.js";

const TARGETS = { ...readers, decoder };
const COUNTS = { lisp: 1e5, text: 1e4, json: 5000, elf: 1e5, llvm: 2500, decoder: 1_012_000 };

async function main() {
  Error.stackTraceLimit = 2; // Most of a rejection's cost is its stack trace.
  const number = { type: "string" } as const;
  const options = { seed: number, first: number, count: number };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const names = positionals.length > 0 ? positionals : Object.keys(COUNTS);
  for (const name of names as (keyof typeof COUNTS)[]) {
    if (!Object.hasOwn(COUNTS, name)) throw new Error(`The targets are ${Object.keys(COUNTS)}.`);
    const { seed = 1, first = 0, count = COUNTS[name] } = values;
    const start = process.cpuUsage();
    const { outcomes, faults, slowestMs } = await fuzz(TARGETS[name](), +seed, +count, +first);
    const { user, system } = process.cpuUsage(start);
    const time = `${Math.round((user + system) / 1e6)} s of CPU, at most ${Math.ceil(slowestMs)} ms each`;
    console.log(`${name}: ${faults.length} faults, ${time}`, outcomes);
    for (const fault of faults) console.log(fault);
    if (faults.length > 0) process.exitCode = 1;
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
