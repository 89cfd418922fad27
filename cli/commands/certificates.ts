// `proofp check`, `proofp audit`, `proofp report` and `proofp export`

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { decodeClaims } from "../../frontend/syntax/source.js";
import type { Audit, Claim } from "../../frontend/books/formats/audit.js";
import type { ReadReport } from "../../frontend/books/formats/check.js";
import type { Format } from "../../frontend/books/formats/export.js";
import { EXIT_CODES, formatReport } from "../../kernel/report.js";
import { DEFAULT_LIMITS, type Limits } from "../../kernel/limits.js";
import { check, limitedRunner } from "../check.js";
import { harmless, print, printBytes, printError, requireFile, UsageError } from "../terminal.js";
import { examples } from "./options.js";

interface Flags {
  readonly limit?: Partial<Limits>;
  readonly json?: boolean;
  readonly expect?: string;
  readonly claims?: string;
  readonly out?: string;
  readonly format?: Format;
}

const FORMATS = new Map<string, Format>([
  [".proof", "text"],
  [".json", "json"],
  [".pcert", "binary"],
]);

function command(program: Command, name: string, description: string): Command {
  const addLimit = (text: string, limits?: Partial<Limits>): Partial<Limits> => {
    const [, limit, value] = /^(\w+)=([1-9]\d*(?:e\d+)?)$/.exec(text) ?? [];
    if (Object.hasOwn(DEFAULT_LIMITS, limit)) return { ...limits, [limit]: Number(value) };
    throw new InvalidArgumentError(`The limits are ${Object.keys(DEFAULT_LIMITS).join(", ")}.`);
  };
  return program
    .command(name)
    .description(description)
    .argument("<certificate>", "a binary (.pcert), text (.proof) or JSON (.json) certificate")
    .option("--limit <name=number>", "change a resource limit", addLimit)
    .hook("postAction", ({ args: [path] }) => {
      if (process.exitCode !== EXIT_CODES.rejected || extname(path) !== ".lisp") return;
      printError(harmless(`If ${path} is a book, proofp certify ${path} makes its certificate.`));
    });
}

export function addCheck(program: Command): void {
  command(program, "check", "have the kernel check a certificate")
    .option("--expect <claims>", "reject it unless it proves what this file claims")
    .option("--json", "print the verdict as JSON")
    .addHelpText(
      ...examples(
        "proofp check .proofp/sort.pcert",
        "proofp check theirs.pcert --expect sort.claims",
      ),
    )
    .action(async (path: string, { expect: claims, limit: limits, json }: Flags) => {
      const expect =
        claims === undefined ? claims : decodeClaims(readFileSync(requireFile(claims)));
      const report: ReadReport = await check(requireFile(path), { expect, limits });
      for (const text of report.warnings ?? []) printError(harmless(`${path}: warning: ${text}`));
      print(json ? JSON.stringify(report) : formatReport(report));
      process.exitCode = EXIT_CODES[report.verdict];
    });
}

export function addAudit(program: Command): void {
  command(program, "audit", "check a certificate, and show what its theorems mean")
    .argument("[theorem]", "one theorem (default: all)")
    .option("--claims <file>", "also write the claims file for --expect")
    .option("--json", "print the audit as JSON")
    .addHelpText(
      ...examples(
        "proofp audit .proofp/sort.pcert insertion-sort-sorts",
        "proofp audit .proofp/sort.pcert --claims sort.claims",
      ),
    )
    .action(async (path: string, theorem: string | undefined, flags: Flags) => {
      const { claims, limit: limits } = flags;
      requireFile(path);
      const audit = await limitedRunner(limits).run("audit", [path, { theorem, claims, limits }]);
      print(flags.json ? JSON.stringify(audit) : describe(audit));
      process.exitCode = EXIT_CODES[audit.verdict];
    });
}

export function addReport(program: Command): void {
  command(program, "report", "check a certificate, and write one HTML page for a reviewer")
    .option("--out <file>", "the page to write (default: the certificate's name with .html)")
    .option("--expect <claims>", "reject it unless it proves what this file claims")
    .option("--json", "print the verdict and the page's path as JSON")
    .addHelpText(...examples("proofp report .proofp/sort.pcert --out sort.html"))
    .action(async (path: string, flags: Flags) => {
      await (await import("../report/write.js")).writeReport(path, flags);
    });
}

export function addExport(program: Command): void {
  const format = new Option("--format <format>", "(default: by the name of --out, or else text)");
  command(program, "export", "check a certificate, and write it in another format")
    .addOption(format.choices([...FORMATS.values()]))
    .option("--out <file>", "the file to write (default: standard output)")
    .addHelpText(...examples("proofp export .proofp/sort.pcert --out sort.proof"))
    .action(async (path: string, { out, limit: limits, ...flags }: Flags) => {
      const format = flags.format ?? FORMATS.get(extname(out ?? "").toLowerCase()) ?? "text";
      if (format === "binary" && out === undefined) throw new UsageError("binary needs --out");
      requireFile(path);
      const options = { format, out, limits };
      const { report, output } = await limitedRunner(limits).run("export", [path, options]);
      if (output !== undefined) printBytes(output);
      if (report.error === undefined) return;
      printError(formatReport(report));
      process.exitCode = EXIT_CODES[report.verdict];
    });
}

function describe({ verdict, error, theorems, assumed, definitions, builtIn }: Audit): string {
  if (error) return formatReport({ verdict, error, steps: 0, theorems: [], assumed: [] });
  const section = (title: string, claims: readonly Claim[]): string[] =>
    claims.length === 0 ? [] : [`;; ${title}`, ...claims.map(({ text }) => text)];
  const paragraphs = [
    ...section("Proved:", theorems),
    ...section("ASSUMED, and not proved:", assumed),
    ...section("Their meaning rests on:", definitions),
    `;; From the kernel's axioms: ${builtIn.join(" ") || "no function"}\n;; Verdict: ${verdict}`,
  ];
  return harmless(paragraphs.join("\n\n"));
}
