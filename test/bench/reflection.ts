// Reflected proofs beside the prover's primitive ones, each from fresh processes of a build:
//   npx tsx test/bench/reflection.ts [PATTERN-OF-ROWS] [BUILD-FOLDER]

import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { REVERSAL_HINT, REVERSAL_RULES, doubleReversal, include } from "../reflection/problems.js";
import { pigeonhole, processor, reorderedSum } from "../reflection/problems.js";
import { theorem, writtenReversal } from "../reflection/problems.js";

const [pattern = "", build = "."] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "proofp-bench-"));
const env = { ...process.env, PROOFP_CACHE: join(folder, "cache") };

function run(script: string, ...args: string[]) {
  const start = performance.now();
  const command = [resolve(build, "dist", script), ...args, "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, report: JSON.parse(stdout) };
}

function certify(text: string) {
  const out = mkdtempSync(join(folder, "out-"));
  const book = `${out}.lisp`;
  writeFileSync(book, `(in-package "ACL2")\n${text}`);
  return { out, ...run("bin/proofp.js", "certify", book, "--out", out) };
}

function measure(text: string) {
  const { out, seconds, report } = certify(text);
  const checks = [1, 2, 3].map(() => run("kernel/main.js", report.certificate).seconds);
  const sizes = readdirSync(out).map((name) => statSync(join(out, name)).size);
  return {
    bytes: statSync(report.certificate).size,
    "with imports": sizes.reduce((sum, size) => sum + size),
    steps: report.steps,
    "certify s": Number(seconds.toFixed(2)),
    "check s": Number(Math.min(...checks).toFixed(2)),
  };
}

const rows: Record<string, object> = {};
const isWanted = (name: string) => new RegExp(pattern).test(name);

function compare(name: string, book: string, rules: string, claim: string, hint: string) {
  if (!isWanted(name)) return;
  certify(include(book));
  const primitive = measure(rules + theorem(claim));
  const reflected = measure(include(book) + rules + theorem(claim, hint));
  rows[`${name}, primitive`] = primitive;
  const smaller = Number((primitive.bytes / reflected.bytes).toFixed(1));
  rows[`${name}, reflected`] = { ...reflected, smaller };
}

try {
  compare("pigeonhole 6", "tautology", "", pigeonhole(6), processor("tautology-cp"));
  compare("rewrites, short goal", "rewriter", REVERSAL_RULES, doubleReversal(315), REVERSAL_HINT);
  compare("rewrites, long goal", "rewriter", REVERSAL_RULES, writtenReversal(446), REVERSAL_HINT);
  if (isWanted("sum")) certify(include("ring"));
  for (const length of isWanted("sum") ? [500, 1000, 2000] : []) {
    const claim = theorem(reorderedSum(length), processor("normalize-ring-cp"));
    rows[`sum of ${length}`] = measure(include("ring") + claim);
  }
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
