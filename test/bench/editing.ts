// What an edit costs in an open book, beside certifying the whole book in the same warm process:
//   npm run build && npx tsx test/bench/editing.ts [THEOREMS]
// Each figure is the least processor time of five runs.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { certifyBook } from "../../frontend/books/certify.js";
import { Document } from "../../frontend/interactive/document.js";

const RUNS = 5;
const count = Number(process.argv[2] ?? 200);
const folder = mkdtempSync(join(tmpdir(), "proofp-"));
const [file, cache] = [join(folder, "book.lisp"), join(folder, "cache")];

const pair = (name: string, item: number) => `
(defun ${name} (x) (if (consp x) (cons ${item} (${name} (cdr x))) nil))
(defthm len-of-${name} (equal (len (${name} x)) (len x)))`;
const pairs = Array.from({ length: count - 1 }, (_, index) => pair(`f${index}`, index));
const textWith = (item: number) => `(in-package "ACL2")${pairs.join("")}${pair("final", item)}`;

function check(document: Document, text: string) {
  const found = () => {
    throw new Error("the book fails");
  };
  document.check(text, { running: () => undefined, found });
}

function milliseconds(work: (run: number) => void) {
  const times = Array.from({ length: RUNS }, (_, run) => {
    const start = process.cpuUsage();
    work(run + 1);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

writeFileSync(file, textWith(0));
const document = new Document(file, { cache });
check(document, textWith(0));
const figures = {
  certify: milliseconds(() => {
    if (!certifyBook(file, { cache, out: folder }).ok) throw new Error("the book fails");
  }),
  "first check": milliseconds(() => check(new Document(file, { cache }), textWith(0))),
  "edit a comment": milliseconds((run) => check(document, `; ${run}\n${textWith(0)}`)),
  "edit the last definition": milliseconds((run) => check(document, textWith(run))),
};
rmSync(folder, { recursive: true });
for (const [name, time] of Object.entries(figures)) {
  console.log(
    `${name.padEnd(26)} ${time.toFixed(0).padStart(6)} ms  ${(time / figures.certify).toFixed(3)}`,
  );
}
