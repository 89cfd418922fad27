// `proofp report`, once its arguments are read.

import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { decodeClaims } from "../../frontend/syntax/source.js";
import { ROOT } from "../../frontend/books/installation.js";
import { writeAtomically } from "../../frontend/books/storage/files.js";
import { BookError } from "../../frontend/syntax/errors.js";
import type { Limits } from "../../kernel/limits.js";
import { EXIT_CODES, failure, formatReport } from "../../kernel/report.js";
import { limitedRunner } from "../check.js";
import { Refusal } from "../runner.js";
import { harmless, print, requireFile, UsageError } from "../terminal.js";
import type { Findings } from "./model.js";
import { page } from "./page.js";

/** Put in by the bundler. */
declare const VERSION: string;

export interface ReportFlags {
  readonly out?: string;
  readonly expect?: string;
  readonly limit?: Partial<Limits>;
  readonly json?: boolean;
}

export async function writeReport(path: string, flags: ReportFlags): Promise<void> {
  const { out = `${parse(path).name}.html`, expect: claims, limit: limits } = flags;
  for (const input of claims === undefined ? [path] : [path, claims]) {
    if (isSameFile(requireFile(input), out))
      throw new UsageError(`the page would replace ${input}`);
  }
  const expect = claims === undefined ? undefined : decodeClaims(readFileSync(claims));
  // The digest is of the very bytes that are checked.
  const bytes = readFileSync(path);
  const findings = await limitedRunner(limits)
    .run("report", [path, { bytes, expect, limits }])
    .catch((error: unknown): Findings => {
      if (error instanceof Refusal) throw error;
      const declined = failure(error, { event: null, rule: "limits" });
      return { ...declined, items: [], imports: [], packages: [] };
    });
  const subject = {
    name: basename(path),
    sha256: createHash("sha256").update(bytes).digest("hex"),
    claims: claims && basename(claims),
    version: VERSION,
  };
  const asset = (name: string): string => readFileSync(join(ROOT, "dist", "bin", name), "utf8");
  const assets = { script: asset("report-page.js"), style: asset("report-page.css") };
  try {
    writeAtomically(out, page(subject, findings, assets));
  } catch (error) {
    throw error instanceof BookError ? new Refusal(error.message) : error;
  }
  const { verdict, steps, error } = findings;
  const outcome = formatReport({ verdict, steps, error, theorems: [], assumed: [] });
  if (flags.json) print(JSON.stringify({ verdict, steps, error, page: out }));
  else print(`${outcome}\n${harmless(`Report: ${out}`)}`);
  process.exitCode = EXIT_CODES[verdict];
}

function isSameFile(path: string, other: string): boolean {
  try {
    const [a, b] = [statSync(path), statSync(other)];
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
