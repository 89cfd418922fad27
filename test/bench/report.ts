// Measures `proofp report` on a book of 2,000 theorems, and its page in a browser.

import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CHROMIUM, launch } from "../cli/report/browser.js";
import { PROOFP, certificateOf, certifying, node } from "./support/measure.js";
import { scratch, succeeded, writeBook } from "./support/measure.js";
import { fixed, milliseconds, printTable } from "./support/table.js";

const FUNCTIONS = 500;
const RUNS = 5;
const PAGE = join(scratch, "report.html");

const BOOK = Array.from({ length: FUNCTIONS }, (_, i) => {
  const [f, g] = [`f${i}`, `f${Math.max(i - 1, 0)}`];
  return `(defun ${f} (x) (if (consp x) (cons (car x) (${f} (cdr x))) nil))
    (defthm len-of-${f} (equal (len (${f} x)) (len x)))
    (defthm car-of-${f} (equal (car (${f} x)) (car x)))
    (defthm true-listp-of-${f} (true-listp (${f} x)) :rule-classes nil)
    (defthm len-of-${f}-twice (equal (len (${f} (${g} x))) (len x)) :rule-classes nil)`;
}).join("\n");

/** The best of several runs. */
async function best(run: () => unknown) {
  const times: number[] = [];
  while (times.length < RUNS) {
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return milliseconds(Math.min(...times) / 1000);
}

async function inBrowser() {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    const painted = () =>
      page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
    let count = 0;
    const search = () => page.fill("#finder > input", ++count % 2 ? "len" : "car").then(painted);
    const select = () => page.evaluate(`location.hash = "e${900 + ++count}"`).then(painted);
    const load = () => page.goto(pathToFileURL(PAGE).href).then(painted);
    return {
      "Load, to the first paint": await best(load),
      "A search": await best(search),
      "Choosing an event": await best(select),
    };
  } finally {
    await browser.close();
  }
}

async function measure() {
  const certificate = certificateOf(succeeded(node(certifying(writeBook(BOOK)))));
  const proofp = (...args: string[]) => best(() => succeeded(node([PROOFP, ...args])));
  const figures = {
    "`proofp check`": await proofp("check", certificate),
    "`proofp report`": await proofp("report", certificate, "--out", PAGE),
    "The page's size": `${fixed(statSync(PAGE).size / 1e6, 1)} MB`,
    ...(CHROMIUM ? await inBrowser() : {}),
  };
  printTable(Object.entries(figures).map(([Measure, Result]) => ({ Measure, Result })));
}

void measure();
