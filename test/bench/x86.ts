// The model's speed on `fib`, beside the native run. Needs x86-64 Linux and a build:
//   npx tsx test/bench/x86.ts [PROGRAM]

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readElf } from "../../machines/x86/elf.js";
import { Machine } from "../../machines/x86/machine.js";
import { runProcess } from "../../machines/x86/process.js";

const [path = join(__dirname, "../machines/x86/programs/fib-gcc-O2.elf")] = process.argv.slice(2);
const NATIVE_RUNS = 10;

function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1000];
}

const runs = Array.from({ length: NATIVE_RUNS }, () => timed(() => spawnSync(resolve(path))));
const [[native]] = runs;
const nativeSeconds = Math.min(...runs.map(([, seconds]) => seconds));

const machine = new Machine();
const output: Uint8Array[] = [];
const before = process.cpuUsage();
const { status, instructions } = runProcess(machine, readElf(readFileSync(path), path), {
  read: () => new Uint8Array(),
  write: (descriptor, bytes) => void (descriptor === 1 && output.push(bytes)),
});
const { user, system } = process.cpuUsage(before);
const seconds = (user + system) / 1e6;
if (status !== native.status || !native.stdout.equals(Buffer.concat(output))) {
  throw new Error("The model and the native run differ.");
}
console.log(`${instructions} instructions in ${seconds.toFixed(2)} s of processor time`);
console.log(`${(instructions / seconds / 1e6).toFixed(1)} million a second`);
console.log(`${Math.round(seconds / nativeSeconds)} times native (${nativeSeconds.toFixed(4)} s)`);
