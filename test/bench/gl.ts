// GL's books in processor seconds, from fresh processes, beside ACL2 if it is installed.

import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { loadInAcl2 } from "./support/acl2.js";
import { CHECKER, ROOT, certificateOf, certifying, metered } from "./support/measure.js";
import { succeeded, writeBook } from "./support/measure.js";
import { isWanted, settings } from "./support/settings.js";
import { fixed, noted, printTable, seconds } from "./support/table.js";

const CASES = join(ROOT, "test/cases/gl");

function measure(label: string, book: string) {
  const certify = succeeded(metered(certifying(book)));
  const check = succeeded(metered([CHECKER, certificateOf(certify)]));
  // ACL2 takes many seconds to load its own GL, for each book.
  const acl2 = settings.long ? loadInAcl2(book) : undefined;
  return noted({
    Book: label,
    Certify: seconds(certify.cpu),
    Memory: `${fixed(certify.megabytes)} MB`,
    "`proofp-check`": seconds(check.cpu),
    ...(acl2 && { ACL2: seconds(acl2.cpu) }),
  });
}

const empty = writeBook('(include-book "centaur/gl/gl" :dir :system)');
const library = succeeded(metered(certifying(empty)));
printTable([
  { Book: "The library, not yet cached", Certify: seconds(library.cpu) },
  measure("Only including it", empty),
  ...readdirSync(CASES)
    .filter((name) => name.endsWith(".lisp") && isWanted(name, name === "isqrt-32.lisp"))
    .map((name) => measure(`\`${basename(name, ".lisp")}\``, join(CASES, name))),
]);
