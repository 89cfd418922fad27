// Reflected proofs beside the prover's primitive ones, each from fresh processes.

import { statSync } from "node:fs";
import { REVERSAL_HINT, REVERSAL_RULES, doubleReversal, include } from "../reflection/problems.js";
import { pigeonhole, processor, reorderedSum } from "../reflection/problems.js";
import { theorem, writtenReversal } from "../reflection/problems.js";
import { CHECKER, bytesWithImports, certificateOf, certifying } from "./support/measure.js";
import { metered, repeat, succeeded, writeBook } from "./support/measure.js";
import { isWanted } from "./support/settings.js";
import { fixed, noted, printTable, seconds, type Row } from "./support/table.js";

const certify = (text: string) => succeeded(metered(certifying(writeBook(text))));
const cached = new Set<string>();
const rows: Row[] = [];

function measure(Theorem: string, Proof: string, text: string) {
  const run = certify(text);
  const certificate = certificateOf(run);
  const checks = repeat(3, () => succeeded(metered([CHECKER, certificate])).cpu);
  const row = {
    Theorem,
    Proof,
    Bytes: fixed(statSync(certificate).size),
    "With imports": fixed(bytesWithImports(certificate)),
    Steps: fixed(JSON.parse(run.stdout).steps),
    Certify: seconds(run.cpu),
    Check: seconds(Math.min(...checks)),
  };
  rows.push(noted(row));
}

function reflected(name: string, book: string, text: string) {
  if (!isWanted(`${name}, reflected`)) return;
  if (!cached.has(book)) certify(include(book));
  cached.add(book);
  measure(name, "reflected", include(book) + text);
}

function compare(name: string, book: string, rules: string, claim: string, hint: string) {
  if (isWanted(`${name}, primitive`, true)) measure(name, "primitive", rules + theorem(claim));
  reflected(name, book, rules + theorem(claim, hint));
}

compare("Pigeonhole, 6 holes", "tautology", "", pigeonhole(6), processor("tautology-cp"));
const REVERSALS = { "short goal": doubleReversal(315), "446 variables": writtenReversal(446) };
for (const [name, claim] of Object.entries(REVERSALS)) {
  compare(`100,000 rewrites, ${name}`, "rewriter", REVERSAL_RULES, claim, REVERSAL_HINT);
}
for (const length of [500, 1000, 2000]) {
  const text = theorem(reorderedSum(length), processor("normalize-ring-cp"));
  reflected(`Reordering a sum of ${fixed(length)}`, "ring", text);
}
printTable(rows, 2);
