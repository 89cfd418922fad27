// Has the kernel check a book that the prover has finished.

import { checkCertificate } from "../../kernel/checker.js";
import { printSymbol } from "../../kernel/printer.js";
import type { Report } from "../../kernel/report.js";
import { elements, type Sym } from "../../kernel/values.js";
import type { Untried } from "../../tactics/certificate/builder.js";
import type { CertifiedBook } from "./certified-book.js";
import { watchCertificate, type WatchOptions } from "./formats/watch.js";
import type { LibraryOptions, Progress } from "./library.js";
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
  {
    keepGoing,
    onProgress,
    cramped,
  }: Pick<LibraryOptions, "keepGoing" | "onProgress" | "cramped"> = {},
): Verified {
  for (let repairs = 0; ; repairs++) {
    const book = session.result(id);
    const linked = link(book, base);
    const report = check(linked, {
      onEvent: watcher(session, onProgress),
      limits: cramped?.limits,
    });
    if (report.verdict === "declined") cramped?.leave();
    if (report.error === undefined) return { book, accepted: { ...linked, report } };

    recordRefusal(session, report);
    const number = numberAtFault(session, report);
    const canRepair = keepGoing && !isBeyondRepair(session, report) && repairs < MOST_REPAIRS;
    if (!canRepair || number < 0 || !session.log.assumeInstead(number)) return { book };
  }
}

/** The book's own event that the kernel refused, or -1. */
const numberAtFault = ({ log }: Session, { error }: Report): number =>
  error === undefined || error.file !== undefined ? -1 : log.numberOf(error.event);

const untriedAtFault = (session: Session, report: Report): Untried | undefined =>
  session.log.untried.get(session.log.events[numberAtFault(session, report)]?.introduces[0]);

/** Whether the kernel refused an evaluation that the prover had left to it, which no repair mends. */
export const isBeyondRepair = (session: Session, report: Report): boolean =>
  untriedAtFault(session, report) !== undefined;

export function recordRefusal(session: Session, report: Report): void {
  const { event, rule, step, file, message } = report.error as NonNullable<Report["error"]>;
  const where = `${file ? "an imported" : "this"} event (${rule}${step ? `, step ${step}` : ""})`;
  const position = session.log.positionOf(numberAtFault(session, report)) ?? { line: 1, column: 1 };
  const untried = untriedAtFault(session, report);
  const culprit = untried ? printSymbol(untried.name) : event;
  const why = untried?.explain();
  const text = why
    ? `Could not prove ${culprit}: ${why.message}.`
    : `The kernel ${report.verdict} ${where}: ${message}`;
  session.fail(position, culprit, text, why?.counterexample);
  const theorem = session.theorems.findIndex(({ name }) => name === culprit);
  if (theorem >= 0) session.theorems[theorem] = { ...session.theorems[theorem], status: "failed" };
}

/** Reports each long evaluation as the kernel finishes it. */
function watcher(
  { log, file }: Session,
  onProgress?: (progress: Progress) => void,
): WatchOptions["onEvent"] {
  if (log.untried.size === 0 || onProgress === undefined) return undefined;
  let last = performance.now();
  return (_kind, fields) => {
    const [name] = elements(fields) as Sym[];
    const [untried, before] = [log.untried.get(name), last];
    last = performance.now();
    if (untried === undefined) return;
    const line =
      log.positionOf(log.events.findIndex(({ introduces }) => introduces[0] === name))?.line ?? 1;
    const progress = { file, line, form: `${printSymbol(untried.name)}, ${untried.part}` };
    onProgress(progress);
    onProgress({ ...progress, done: { failed: false, seconds: (last - before) / 1000 } });
  };
}

function check({ certificate, imports }: Linked, options: WatchOptions): Report {
  const readImport = (seal: string): Uint8Array => imports.get(seal) as Uint8Array;
  const run = options.onEvent ? watchCertificate : checkCertificate;
  return run(certificate, { ...options, readImport });
}
