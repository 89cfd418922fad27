// The cost of proving the tower of checkers, and of checking it from the axioms.

import { CHECKER, bytesWithImports, certificateOf, certifying, median } from "./support/measure.js";
import { metered, repeat, succeeded, writeBook } from "./support/measure.js";
import { fixed, printTable, seconds } from "./support/table.js";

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
const BOOK = `(include-book "reflection/checker/processor" :dir :system)
${CITED.map(restate).join("\n")}`;

const certify = succeeded(metered(certifying(writeBook(BOOK))));
const certificate = certificateOf(certify);
const checks = repeat(5, () => succeeded(metered([CHECKER, certificate, "--json"])));
const row = {
  "Primitive steps": fixed(JSON.parse(checks[0].stdout).steps),
  Certificates: `${fixed(bytesWithImports(certificate) / 1000)} kB`,
  Certify: seconds(certify.cpu),
  Check: seconds(median(checks.map(({ cpu }) => cpu))),
};
printTable([row], 0);
