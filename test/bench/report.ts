// Measures `proofp report` on a book of 2,000 theorems: npx tsx test/bench/report.ts

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "../cli/report/browser.js";

const FUNCTIONS = 500;
const RUNS = 5;
const PROOFP = resolve(process.env.PROOFP_BUILD ?? join(__dirname, "../.."), "dist/bin/proofp.js");

const BOOK = Array.from({ length: FUNCTIONS }, (_, i) => {
  const [f, g] = [`f${i}`, `f${Math.max(i - 1, 0)}`];
  return `(defun ${f} (x) (if (consp x) (cons (car x) (${f} (cdr x))) nil))
    (defthm len-of-${f} (equal (len (${f} x)) (len x)))
    (defthm car-of-${f} (equal (car (${f} x)) (car x)))
    (defthm true-listp-of-${f} (true-listp (${f} x)) :rule-classes nil)
    (defthm len-of-${f}-twice (equal (len (${f} (${g} x))) (len x)) :rule-classes nil)`;
}).join("\n");

/** The best of several runs, in milliseconds. */
async function best(run: () => unknown) {
  const times: number[] = [];
  while (times.length < RUNS) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return Math.round(Math.min(...times));
}

async function measure(folder: string) {
  const options = { cwd: folder, env: { ...process.env, PROOFP_CACHE: folder } };
  const proofp = (...args: string[]) => execFileSync(process.execPath, [PROOFP, ...args], options);
  writeFileSync(join(folder, "big.lisp"), `(in-package "ACL2")\n${BOOK}`);
  proofp("certify", "big.lisp", "--out", ".");
  const check = await best(() => proofp("check", "big.pcert"));
  const report = await best(() => proofp("report", "big.pcert"));
  console.log(`proofp report: ${report} ms, ${(report / check).toFixed(1)} times proofp check`);
  console.log(`page: ${(statSync(join(folder, "big.html")).size / 1e6).toFixed(1)} MB`);

  const browser = await launch();
  const page = await browser.newPage();
  const painted = () =>
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
  const url = pathToFileURL(join(folder, "big.html")).href;
  console.log(`load: ${await best(() => page.goto(url).then(painted))} ms`);
  let count = 0;
  const search = () => page.fill("#finder > input", ++count % 2 ? "len" : "car").then(painted);
  console.log(`search: ${await best(search)} ms`);
  const select = () => page.evaluate(`location.hash = "e${900 + ++count}"`).then(painted);
  console.log(`select: ${await best(select)} ms`);
  await browser.close();
}

const folder = mkdtempSync(join(tmpdir(), "proofp-"));
void measure(folder).finally(() => rmSync(folder, { recursive: true }));
