// The command line of `proofp-check`.

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { checkFile } from "./file.js";
import { DEFAULT_LIMITS, type Limits } from "./limits.js";
import type { Report } from "./report.js";

export const EXIT_CODES = { accepted: 0, rejected: 1, declined: 2, conditional: 3 } as const;

const USAGE = `Usage: proofp-check FILE.pcert [--expect CLAIMS] [--json] [--limit NAME=NUMBER]...
Exit status: 0 accepted, 1 rejected, 2 declined, 3 conditional, 64 wrong usage
Limits: ${Object.entries(DEFAULT_LIMITS)
  .map((limit) => limit.join("="))
  .join(" ")}`;

/** Reads `NAME=NUMBER`, or throws. */
export function parseLimit(text: string): Partial<Limits> {
  const [name, value] = text.split("=");
  if (Object.hasOwn(DEFAULT_LIMITS, name) && Number(value) >= 1)
    return { [name]: Math.floor(+value) };
  throw new Error(`${text} is not a limit`);
}

/** For a terminal. A certificate's text cannot start a line or move the cursor. */
export function formatReport({ verdict, steps, assumed, theorems, error }: Report): string {
  const place = [error?.file, error?.event, error?.rule, error?.step && `step ${error.step}`];
  const outcome = error
    ? `${place.filter(Boolean).join(", ")}: ${error.message}`
    : `${steps} steps`;
  const escape = (control: string): string => `\\x${control.charCodeAt(0).toString(16)}`;
  const lines = [
    ...theorems.map(({ name, statement }) => `theorem ${name} ${statement}`),
    ...assumed.map(({ name, statement }) => `ASSUMED ${name} ${statement}`),
    `${verdict}: ${outcome}`,
  ];
  return lines.map((line) => line.replace(/[^ -~\xa0-\uffff]/g, escape)).join("\n");
}

/** Returns the exit status. */
export async function run(args: string[]): Promise<number> {
  try {
    const [flag, text] = [{ type: "boolean" }, { type: "string" }] as const;
    const limit = { ...text, multiple: true } as const;
    const options = { expect: text, json: flag, help: { ...flag, short: "h" }, limit };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (values.help) console.log(USAGE);
    if (values.help) return 0;
    if (positionals.length !== 1) throw new Error("name one certificate");
    const limits = Object.assign({}, ...(values.limit ?? []).map(parseLimit)) as Partial<Limits>;
    const expect = values.expect === undefined ? undefined : readFileSync(values.expect, "latin1");
    const report = await checkFile(positionals[0], { expect, limits });
    console.log(values.json ? JSON.stringify(report) : formatReport(report));
    return EXIT_CODES[report.verdict];
  } catch (error) {
    console.error(`proofp-check: ${(error as Error).message}\n${USAGE}`);
    return 64;
  }
}
