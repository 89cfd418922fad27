// `proofp certify` for one book, once its arguments are read. It does not load commander.

import type { CertifyOptions, CertifyReport } from "../frontend/books/certify.js";
import { certificatePath, withdraw } from "../frontend/books/output.js";
import { Declined } from "../kernel/limits.js";
import { renderProblem, wantsColour } from "./problems.js";
import { Refusal } from "./runner.js";
import { harmless, isTerminal, logProgress, plural, print, printError } from "./terminal.js";
import { requireFile, requireFolder, showProgress } from "./terminal.js";

type OnProgress = CertifyOptions["onProgress"];

export type CertifyFlags = CertifyOptions & { json?: boolean; verbose?: boolean };

/** Prints the outcome and sets the exit status. Throws only a `UsageError`. */
export async function certifyOne(
  book: string,
  { json, verbose, ...options }: CertifyFlags,
  certify: (options: CertifyOptions, onProgress?: OnProgress) => Promise<CertifyReport>,
): Promise<void> {
  requireFile(book);
  requireFolder(options.systemBooks);
  const onProgress = verbose ? logProgress : isTerminal(2) ? showProgress : undefined;
  const report = await certify(options, onProgress).catch((error: unknown) => {
    withdraw(certificatePath(book, options.out));
    return abandoned(book, error);
  });
  if (onProgress === showProgress) showProgress();
  for (const warning of report.warnings) {
    printError(renderProblem(warning, { colour: wantsColour(2), severity: "warning" }));
  }
  print(json ? JSON.stringify(report) : describe(report));
  process.exitCode = !report.ok ? 1 : report.assumed.length > 0 ? 3 : 0;
}

function abandoned(book: string, error: unknown): CertifyReport {
  const expected = error instanceof Refusal || error instanceof Declined;
  if (!expected && process.env.PROOFP_DEBUG) throw error;
  const message = expected ? error.message : `Proofp could not go on: ${String(error)}`;
  const errors = [{ file: book, line: 1, column: 1, event: null, message }];
  const nothing = { certificate: null, theorems: [], warnings: [], assumed: [], steps: 0 };
  return { book, ok: false, ...nothing, errors };
}

function describe(report: CertifyReport): string {
  const { book, ok, certificate, theorems, errors, assumed, steps } = report;
  const lines = theorems.map(({ name, status }) => harmless(`  ${status.padEnd(7)} ${name}`));
  for (const error of errors) lines.push("", renderProblem(error, { colour: wantsColour(1) }));
  const proved = plural(theorems.filter(({ status }) => status === "proved").length, "theorem");
  if (lines.length > 0) lines.push("");
  const ending = [
    ok
      ? `Certified ${book}: ${proved}, checked by the kernel in ${plural(steps, "step")}.`
      : `Not certified: ${book} has ${plural(errors.length, "error")}.`,
  ];
  if (assumed.length > 0) ending.push(`The certificate assumes: ${assumed.join(", ")}`);
  if (certificate !== null) ending.push(`Certificate: ${certificate}`);
  return [...lines, ...ending.map(harmless)].join("\n");
}
