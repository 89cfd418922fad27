// The end of a run over many books, for a person to read.

import { renderProblem, wantsColour } from "../problems.js";
import { harmless, plural, print, printError } from "../terminal.js";
import { paint } from "./display.js";
import type { BookReport, ProjectReport } from "./protocol.js";

const [STDOUT, STDERR] = [1, 2];

/** Each once, though a folder's portcullis gives the same one to all its books. */
export function printWarnings({ books, included }: ProjectReport): void {
  const style = { colour: wantsColour(STDERR), severity: "warning" } as const;
  const warnings = [...included, ...books].flatMap(({ warnings }) => warnings);
  for (const text of new Set(warnings.map((each) => renderProblem(each, style)))) printError(text);
}

export function printSummary({ ok, books, included, excluded, seconds }: ProjectReport): void {
  const having = (status: BookReport["status"]): BookReport[] =>
    books.filter((book) => book.status === status);
  const culprits = new Set(books.map(({ blockedBy }) => blockedBy));
  const failed = [...included.filter(({ book }) => culprits.has(book)), ...having("failed")];
  const errors = failed.flatMap(({ errors }) => errors);
  const colour = wantsColour(STDOUT);
  for (const error of errors) print(`\n${renderProblem(error, { colour })}`);
  if (errors.length > 0) print("");

  for (const { folder, reason } of excluded) {
    print(harmless(`Left out ${folder}${reason ? `: ${reason}` : "."}`));
  }
  for (const { book, assumed } of books) {
    if (assumed.length > 0) print(harmless(`${book} assumes: ${assumed.join(", ")}`));
  }
  const counts = (["failed", "blocked", "certified", "unchanged"] as const).flatMap((status) =>
    having(status).length > 0 ? [`${having(status).length} ${status}`] : [],
  );
  const theorems = books.flatMap(({ theorems }) => theorems);
  const proved = theorems.filter(({ status }) => status === "proved").length;
  const [total, time] = [plural(books.length, "book"), `${seconds.toFixed(1)} s`];
  const unchanged = having("unchanged").length;
  const parts = [
    plural(proved, "theorem"),
    ...(unchanged ? [`${plural(unchanged, "book")} unchanged`] : []),
  ];
  print(
    ok
      ? `${paint("certified", "Certified", STDOUT)} ${total} in ${time}: ${parts.join(", ")}.`
      : `${paint("failed", "Not certified", STDOUT)}: of ${total}, ${counts.join(", ")}.`,
  );
}
