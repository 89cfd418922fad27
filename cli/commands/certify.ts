// `proofp certify`

import { isatty } from "node:tty";
import type { Command } from "commander";
import type { CertifyOptions, CertifyReport } from "../../frontend/books/certify.js";
import { describeProblem } from "../../frontend/books/problem.js";
import { Declined } from "../../kernel/limits.js";
import { Refusal, type Runner } from "../runner.js";
import { harmless, logProgress, plural, positiveNumber, print, printError } from "../terminal.js";
import { requireFile, requireFolder, showProgress } from "../terminal.js";

type Flags = CertifyOptions & { json?: boolean; verbose?: boolean };

export function addCertify(program: Command, runner: () => Runner): void {
  program
    .command("certify")
    .description("prove a book, and write a certificate that the kernel has checked")
    .argument("<book>", "the book, BOOK.lisp")
    .option("--out <dir>", "the folder for the certificate and its imports", ".proofp")
    .option("--keep-going", "assume each claim that fails, and go on")
    .option("--system-books <dir>", "the folder of :dir :system (default: ACL2_SYSTEM_BOOKS)")
    .option("--theorem-seconds <n>", "give up a proof after this time", positiveNumber)
    .option("--verbose", "print each form with its time")
    .option("--json", "print the report as JSON")
    .action(async (book: string, { json, verbose, ...options }: Flags) => {
      requireFile(book);
      requireFolder(options.systemBooks);
      const onProgress = verbose ? logProgress : isatty(2) ? showProgress : undefined;
      const report = await runner()
        .run("certify", [book, options], onProgress)
        .catch((error: unknown) => abandoned(book, error));
      if (onProgress === showProgress) showProgress();
      for (const warning of report.warnings) {
        printError(harmless(describeProblem({ ...warning, event: "warning" })));
      }
      print(json ? JSON.stringify(report) : harmless(describe(report)));
      process.exitCode = !report.ok ? 1 : report.assumed.length > 0 ? 3 : 0;
    });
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
  const lines = theorems.map(({ name, status }) => `  ${status.padEnd(7)} ${name}`);
  for (const error of errors) {
    lines.push("", describeProblem(error));
    const values = Object.entries(error.counterexample ?? {}).map((pair) => pair.join(" = "));
    if (values.length > 0) lines.push(`Counterexample: ${values.join(", ")}`);
  }
  const proved = plural(theorems.filter(({ status }) => status === "proved").length, "theorem");
  if (lines.length > 0) lines.push("");
  lines.push(
    ok
      ? `Certified ${book}: ${proved}, checked by the kernel in ${plural(steps, "step")}.`
      : `Not certified: ${book} has ${plural(errors.length, "error")}.`,
  );
  if (assumed.length > 0) lines.push(`The certificate assumes: ${assumed.join(", ")}`);
  if (certificate !== null) lines.push(`Certificate: ${certificate}`);
  return lines.join("\n");
}
