// `npm run bench`: runs each benchmark in a process of its own. They print the tables of
// docs/performance.md, under its headings.

import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { refuse, settings } from "./support/settings.js";

const HEADINGS = new Map([
  ["corpus", "Community books"],
  ["start-up", "Start-up"],
  ["kernel", "The kernel"],
  ["scaling", "Scaling"],
  ["reflection", "Reflection"],
  ["tower", "The tower of checkers"],
  ["gl", "GL"],
  ["large-states", "Large states"],
  ["sieve", "The simulator"],
  ["x86", "The x86 model"],
  ["unification", "Unification"],
  ["editing", "Editing"],
  ["report", "The report"],
]);

const all = [...HEADINGS.keys()];
const unknown = settings.names.find((name) => !HEADINGS.has(name));
if (unknown !== undefined)
  refuse(`There is no benchmark ${unknown}. There are: ${all.join(", ")}.`);

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}.\n`);
for (const name of settings.names.length > 0 ? settings.names : all) {
  console.log(`## ${HEADINGS.get(name)}\n`);
  const args = [...process.execArgv, join(__dirname, `${name}.ts`), ...process.argv.slice(2)];
  if (spawnSync(process.execPath, args, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
