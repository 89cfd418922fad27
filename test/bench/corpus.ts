// ACL2's community books of corpus.txt: each certified, checked, and loaded by ACL2, by wall time.

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { hasAcl2, loadInAcl2, systemBooks } from "./support/acl2.js";
import { CHECKER, certificateOf, certifying, node, succeeded, sum } from "./support/measure.js";
import { isWanted } from "./support/settings.js";
import { fixed, noted, printTable, seconds } from "./support/table.js";

/** A short run takes one book in so many. */
const STRIDE = 8;
const NAMES = readFileSync(join(__dirname, "corpus.txt"), "utf8").trim().split("\n");

/** Nothing for a book that either prover fails, since the totals must be over the same books. */
function measure(folder: string, Book: string) {
  const leaveOut = (reason: string) => (console.error(`  ${Book} is left out: ${reason}.`), []);
  const book = join(folder, Book);
  if (!existsSync(book)) return leaveOut("it is not installed");
  const certify = node(certifying(book), { env: { ACL2_SYSTEM_BOOKS: folder } });
  if (certify.status !== 0) return leaveOut("it does not certify");
  const certificate = certificateOf(certify);
  const check = succeeded(node([CHECKER, certificate, "--json"]));
  const acl2 = loadInAcl2(book);
  if (hasAcl2 && acl2 === undefined) return leaveOut("ACL2 does not admit it");
  const times = { certify: certify.wall, check: check.wall, acl2: acl2?.wall ?? 0 };
  noted({ Book, times: Object.values(times).map(seconds).join("  ") });
  const theorems: number = JSON.parse(check.stdout).theorems.length;
  return [{ ...times, theorems, bytes: statSync(certificate).size }];
}

function compare(folder: string): void {
  const names = NAMES.filter((name, index) => isWanted(name, index % STRIDE !== 0));
  const books = names.flatMap((name) => measure(folder, name));
  const total = (key: keyof (typeof books)[number]) => sum(books.map((book) => book[key]));
  const ratio = (key: "certify" | "check") => fixed(total(key) / total("acl2"), 2);
  const row = {
    Books: `${books.length} of ${names.length}`,
    Theorems: fixed(total("theorems")),
    Certify: seconds(total("certify")),
    Check: seconds(total("check")),
    ...(hasAcl2 && {
      ACL2: seconds(total("acl2")),
      "Certify / ACL2": ratio("certify"),
      "Check / ACL2": ratio("check"),
    }),
    "Bytes a theorem": fixed(total("bytes") / total("theorems")),
  };
  if (books.length === 0) throw new Error("No book was measured.");
  printTable([row], 0);
}

const folder = systemBooks();
if (folder !== undefined) compare(folder);
else console.error("Skipped: install ACL2's community books, or set ACL2_SYSTEM_BOOKS.");
