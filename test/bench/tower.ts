// The cost of proving the tower of checkers, and of checking it from the axioms:
//   npx tsx test/bench/tower.ts [BUILD-FOLDER]

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

// A certificate holds only what its theorems need, so this book cites every main result.
const CITED = [
  "proofp-is-faithful",
  "provablep-is-faithful",
  "proof2p-is-sound",
  "proof3p-is-sound",
  "tautologyp-is-complete",
  "by-proofp-is-correct",
  "by-proof3p-is-correct",
];
const restate = (name: string) => `(make-event
  (list 'defthm '${name} (getpropc 'checker::${name} 'theorem nil (w state))
        :rule-classes nil :hints '(("Goal" :by checker::${name}))))`;
const BOOK = `(in-package "ACL2")
(include-book "reflection/checker/processor" :dir :system)
${CITED.map(restate).join("\n")}`;

const [build = "."] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "proofp-bench-"));
const [book, out, timer] = ["tower.lisp", "out", "timer.cjs"].map((name) => join(folder, name));
const TIMER = `if (require("node:worker_threads").isMainThread)
  process.on("exit", () => console.error(JSON.stringify(process.cpuUsage())));`;

function run(script: string, ...args: string[]) {
  const command = ["--require", timer, resolve(build, "dist", script), ...args, "--json"];
  const env = { ...process.env, PROOFP_CACHE: join(folder, "cache") };
  const start = performance.now();
  const done = spawnSync(process.execPath, command, { env, encoding: "utf8" });
  if (done.status !== 0) throw new Error(`${script} failed: ${done.stdout}${done.stderr}`);
  const wall = Math.round(performance.now() - start) / 1000;
  const { user, system } = JSON.parse(done.stderr.trim().split("\n").at(-1));
  return { wall, cpu: Math.round((user + system) / 1000) / 1000, report: JSON.parse(done.stdout) };
}

try {
  writeFileSync(book, BOOK);
  writeFileSync(timer, TIMER);
  const certify = run("bin/proofp.js", "certify", book, "--out", out);
  const checks = [1, 2, 3, 4, 5].map(() => run("kernel/main.js", certify.report.certificate));
  const check = checks.sort((a, b) => a.cpu - b.cpu)[2];
  const bytes = readdirSync(out).reduce((sum, name) => sum + statSync(join(out, name)).size, 0);
  console.table({ "certify, empty cache": certify, "check, median of 5": check }, ["cpu", "wall"]);
  console.log(
    `${check.report.theorems.length} theorems, ${check.report.steps} steps, ${bytes} bytes`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
