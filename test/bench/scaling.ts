// What a book or a certificate ten times the size costs, as a ratio. Nothing is subtracted.

import { statSync } from "node:fs";
import { join } from "node:path";
import { loadInAcl2 } from "./support/acl2.js";
import { FAMILIES, type Family } from "./support/families.js";
import { CHECKER, PROOFP, certificateOf, certifying, metered } from "./support/measure.js";
import { newFolder, succeeded, writeBook, type Usage } from "./support/measure.js";
import { isWanted } from "./support/settings.js";
import { fixed, noted, printTable, seconds, type Row } from "./support/table.js";

const FACTORS = [1, 10];
/** The families of a short run. */
const USUAL = ["theorems", "rules in the world", "a constant list", "a deep term"];
/** The families whose certificates the other commands are given. */
const CERTIFICATES = ["inductions", "a constant list", "a deep term"];

const ratio = ([small, large]: number[]) => fixed(large / small, 1);
const timeRatio = (runs: { cpu: number }[]) => ratio(runs.map(({ cpu }) => cpu));
const memoryRatio = (runs: Usage[]) => ratio(runs.map(({ megabytes }) => megabytes));
const capitalised = (name: string) => name[0].toUpperCase() + name.slice(1);

function write(family: Family, factor: number): string {
  const folder = newFolder();
  const text = family.book(factor * family.size, (name, text) => writeBook(text, name, folder));
  return writeBook(text, "book", folder);
}

function certify(book: string, { fails }: Family) {
  const flags = fails ? ["--keep-going"] : [];
  const run = metered(certifying(book, ...flags), { env: { PROOFP_CACHE: newFolder() } });
  return succeeded(run, fails ? 1 : 0);
}

function growth(name: string, family: Family): Row {
  const books = FACTORS.map((factor) => write(family, factor));
  const runs = books.map((book) => certify(book, family));
  const certificates = runs.map(certificateOf);
  const checks = certificates.map((each) => succeeded(metered([CHECKER, each]), 3));
  const peer = family.withAcl2 ? books.flatMap((book) => loadInAcl2(book) ?? []) : [];
  return noted({
    Family: capitalised(name),
    n: fixed(family.size),
    "Certify n": seconds(runs[0].cpu),
    Time: timeRatio(runs),
    Memory: memoryRatio(runs),
    Bytes: ratio(certificates.map((each) => statSync(each).size)),
    "Check time": timeRatio(checks),
    "Check memory": memoryRatio(checks),
    ...(peer.length === books.length && { "ACL2's time": timeRatio(peer) }),
  });
}

function commands(name: string): Row[] {
  const family = FAMILIES[name];
  const [small, large] = FACTORS.map((factor) => {
    const certificate = certificateOf(certify(write(family, factor), family));
    const [text, json] = ["book.proof", "book.json"].map((file) => join(newFolder(), file));
    const run = (...args: string[]) => succeeded(metered([PROOFP, ...args]));
    return {
      "`audit`": run("audit", certificate),
      "`export` as text": run("export", certificate, "--format", "text", "--out", text),
      "`check` of text": run("check", text),
      "`export` as JSON": run("export", certificate, "--format", "json", "--out", json),
      "`check` of JSON": run("check", json),
    };
  });
  return Object.entries(small).map(([Command, run]) => {
    const runs = [run, large[Command as keyof typeof large]];
    const figures = { "At n": seconds(run.cpu), Time: timeRatio(runs), Memory: memoryRatio(runs) };
    return noted({ Family: capitalised(name), Command, ...figures });
  });
}

printTable(
  Object.entries(FAMILIES)
    .filter(([name]) => isWanted(name, !USUAL.includes(name)))
    .map(([name, family]) => growth(name, family)),
);
printTable(CERTIFICATES.filter((name) => isWanted(`commands: ${name}`, true)).flatMap(commands), 2);
