// Mutates the kernel, and requires a reason in equivalent.txt for each mutant that no test kills.
//   npm install && npm test [-- --force | --no-run]

import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Stryker } from "@stryker-mutator/core";
import { PREVIOUS, ROOT } from "./runner.mjs";

const here = (name) => join(ROOT, "test/mutation", name);
const RESULTS = here("node_modules/.cache/results.json");
const isDead = ({ status }) => status === "Killed" || status === "Timeout";

/** main.ts, worker.ts and `checkFile` act only in another process or thread, beyond these tests. */
function mutable() {
  const lines = readFileSync(join(ROOT, "kernel/file.ts"), "utf8").split("\n");
  const end = lines.findIndex((line) => line.includes("function checkFile"));
  return ["kernel/*.ts", "!kernel/{main,worker,file}.ts", `kernel/file.ts:1-${end}`];
}

/** Stryker would not try new tests on every survivor, so it is told only of the dead. */
function reviveSurvivors() {
  if (process.argv.includes("--force")) rmSync(RESULTS, { force: true });
  if (!existsSync(RESULTS)) return rmSync(PREVIOUS, { force: true });
  const results = JSON.parse(readFileSync(RESULTS, "utf8"));
  writeFileSync(PREVIOUS, JSON.stringify(results));
  for (const file of Object.values(results.files)) file.mutants = file.mutants.filter(isDead);
  writeFileSync(RESULTS, JSON.stringify(results));
}

async function mutate() {
  reviveSurvivors();
  process.chdir(ROOT);
  await new Stryker({
    mutate: mutable(),
    ignorePatterns: ["/*", "!/kernel"],
    tempDirName: join(tmpdir(), "proofp-mutation"),
    symlinkNodeModules: false,
    tsconfigFile: "none",
    disableTypeChecks: false,
    plugins: [here("runner.mjs")],
    testRunner: "kernel",
    testRunnerNodeArgs: ["--max-old-space-size=2000", "--max-semi-space-size=64"],
    coverageAnalysis: "perTest",
    concurrency: 1,
    // The runner has its own, shorter timeouts.
    timeoutMS: 300_000,
    dryRunTimeoutMinutes: 15,
    incremental: true,
    incrementalFile: RESULTS,
    reporters: ["progress-append-only"],
  }).runMutationTest();
}

/** Names a mutant by its text and what precedes it, so that the name survives other edits. */
function nameOf(file, source, { location: { start, end }, replacement }) {
  const lines = source.split("\n").slice(start.line - 1, end.line);
  lines.push(lines.pop().slice(0, end.column - 1));
  const text = lines.join(" ");
  const [before, old] = [text.slice(0, start.column - 1), text.slice(start.column - 1)];
  const [from, to] = [old, replacement].map((code) => code.replace(/\s+/g, " "));
  let same = 0;
  while (from.length > 50 && same < from.length && from[same] === to[same]) same++;
  const brief = (code) => (same > 20 ? `…${code.slice(same - 10)}` : code).slice(0, 50);
  return `${basename(file)}: ${before.trimStart().slice(-16)}«${brief(from)} → ${brief(to)}»`;
}

function judge() {
  const { files } = JSON.parse(readFileSync(RESULTS, "utf8"));
  const mutants = Object.entries(files).flatMap(([file, { source, mutants }]) =>
    mutants.map((mutant) => ({ ...mutant, name: nameOf(file, source, mutant) })),
  );
  const counts = {};
  for (const { status } of mutants) counts[status] = (counts[status] ?? 0) + 1;
  console.log(`${mutants.length} mutants:`, counts);
  const alive = mutants.filter((mutant) => !isDead(mutant));
  const names = new Set(alive.map(({ name }) => name));
  const listed = readFileSync(here("equivalent.txt"), "utf8").match(/(?<=^ {2})\S.*/gm) ?? [];
  const faults = [
    ...[...names].filter((name) => !listed.includes(name)).map((name) => `no reason: ${name}`),
    ...listed.filter((name) => !names.has(name)).map((name) => `no survivor: ${name}`),
  ];
  console.log(faults.join("\n") || "Every survivor has a reason.");
  process.exitCode = faults.length > 0 ? 1 : 0;
}

if (!process.argv.includes("--no-run")) await mutate();
judge();
