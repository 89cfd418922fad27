// What an edit costs in an open book, beside certifying the whole book in the same warm process.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { certifyBook } from "../../frontend/books/certify.js";
import { Document } from "../../frontend/interactive/document.js";
import { cpuSeconds, repeat, scratch } from "./support/measure.js";
import { fixed, milliseconds, printTable } from "./support/table.js";

const RUNS = 5;
const THEOREMS = 200;
const [file, cache] = [join(scratch, "book.lisp"), join(scratch, "cache")];

const pair = (name: string, item: number) => `
(defun ${name} (x) (if (consp x) (cons ${item} (${name} (cdr x))) nil))
(defthm len-of-${name} (equal (len (${name} x)) (len x)))`;
const pairs = Array.from({ length: THEOREMS - 1 }, (_, index) => pair(`f${index}`, index));
const textWith = (item: number) => `(in-package "ACL2")${pairs.join("")}${pair("final", item)}`;

function check(document: Document, text: string) {
  const found = () => {
    throw new Error("the book fails");
  };
  document.check(text, { running: () => undefined, found });
}

const least = (work: (run: number) => void) =>
  Math.min(...repeat(RUNS, (run) => cpuSeconds(() => work(run + 1))));

writeFileSync(file, textWith(0));
const document = new Document(file, { cache });
check(document, textWith(0));
const certify = least(() => {
  if (!certifyBook(file, { cache, out: scratch }).ok) throw new Error("the book fails");
});
const figures = {
  "`certify`": certify,
  "The first check": least(() => check(new Document(file, { cache }), textWith(0))),
  "After an edit of a comment": least((run) => check(document, `; ${run}\n${textWith(0)}`)),
  "After an edit of the last definition": least((run) => check(document, textWith(run))),
};
printTable(
  Object.entries(figures).map(([Work, time]) => ({
    Work,
    Time: milliseconds(time),
    "Ratio to `certify`": fixed(time / certify, 3),
  })),
);
