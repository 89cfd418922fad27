// Has the kernel check a book that the prover has finished.

import { checkCertificate } from "../../kernel/checker.js";
import type { Report } from "../../kernel/report.js";
import type { CertifiedBook } from "./certified-book.js";
import { link, type Linked } from "./link.js";
import type { Session } from "./session.js";

export interface Verified {
  readonly book: CertifiedBook;
  /** Absent unless the kernel accepted it. */
  readonly accepted?: Linked & { readonly report: Report };
}

/** Each costs another check from the start. */
const MOST_REPAIRS = 100;

/** A refusal becomes a problem of the session. With `keepGoing`, a refused theorem is assumed. */
export function verify(
  session: Session,
  id: string,
  base: CertifiedBook | undefined,
  keepGoing: boolean,
): Verified {
  for (let repairs = 0; ; repairs++) {
    const book = session.result(id);
    const { report, ...linked } = checked(link(book, base));
    if (report.error === undefined) return { book, accepted: { ...linked, report } };

    const { event, rule, step, file, message } = report.error;
    const number = file === undefined ? session.log.numberOf(event) : -1;
    const where = `${file ? "an imported" : "this"} event (${rule}${step ? `, step ${step}` : ""})`;
    const position = session.log.positionOf(number) ?? { line: 1, column: 1 };
    session.fail(position, event, `The kernel ${report.verdict} ${where}: ${message}`);
    const theorem = session.theorems.findIndex(({ name }) => name === event);
    if (theorem >= 0)
      session.theorems[theorem] = { ...session.theorems[theorem], status: "failed" };
    const canRepair = keepGoing && number >= 0 && repairs < MOST_REPAIRS;
    if (!canRepair || !session.log.assumeInstead(number)) return { book };
  }
}

function checked(linked: Linked): Linked & { report: Report } {
  const readImport = (seal: string): Uint8Array => linked.imports.get(seal) as Uint8Array;
  return { ...linked, report: checkCertificate(linked.certificate, { readImport }) };
}
