// Compares the model with this machine's processor. Needs x86-64 Linux, cc and a build:
//   npx tsx test/machines/x86/cosimulation/run.ts [SEEDS] [SAMPLE-FILE]
// The sample holds the processor's results on the first trials of each operation.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Machine } from "../../../../machines/x86/machine.js";
import { agrees, generate, predict, type Prediction, summary, TRIAL_SIZE } from "./trials.js";

const [seeds = "100000", sampleFile] = process.argv.slice(2);
const [BATCH, SAMPLED, SHOWN] = [2000, 40, 20];

function show(seed: number, before: Buffer, model: Prediction, real: Buffer) {
  console.log(`seed ${seed}: ${model.operation} ${model.bytes}`);
  console.log(`  model ${summary(model.after)}; processor ${summary(real)}`);
  for (let at = 0; at < TRIAL_SIZE; at += 8) {
    const words = [before, model.after, real].map((t) => t.readBigUInt64LE(at).toString(16));
    if (words[1] !== words[2]) console.log(`  word ${at / 8}: ${words.join(" | ")}`);
  }
}

const folder = mkdtempSync(join(tmpdir(), "proofp-x86-"));
const native = join(folder, "native");
execFileSync("cc", ["-O1", "-fPIE", "-pie", join(__dirname, "native.c"), "-o", native]);
const machine = new Machine();
const counts = new Map<string, number>();
const sample: string[] = [];
let [compared, faults, differences] = [0, 0, 0];

for (let first = 0; first < Number(seeds); first += BATCH) {
  const batch = Array.from({ length: BATCH }, (_, index) => first + index).flatMap((seed) => {
    const trial = generate(seed);
    const model = predict(machine, trial);
    return model ? [{ seed, trial, model }] : [];
  });
  const input = Buffer.concat(batch.map(({ trial }) => trial));
  const output = execFileSync(native, { input, maxBuffer: Infinity });
  batch.forEach(({ seed, trial, model }, index) => {
    const real = output.subarray(index * TRIAL_SIZE, (index + 1) * TRIAL_SIZE);
    const observed = summary(real);
    const count = counts.get(model.operation) ?? 0;
    counts.set(model.operation, count + 1);
    if (count < SAMPLED) sample.push(`${seed} ${observed}\n`);
    compared++;
    if (!observed.includes(" ")) faults++;
    if (!agrees(model, observed) && differences++ < SHOWN) show(seed, trial, model, real);
  });
}
rmSync(folder, { recursive: true });
if (sampleFile) writeFileSync(sampleFile, sample.join(""));
console.log(`${compared} trials of ${counts.size} operations, ${faults} of them faults`);
console.log(`${differences} differ`);
process.exitCode = differences === 0 ? 0 : 1;
