#!/usr/bin/env node
// `proofp-check`.

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { setFlagsFromString as setFlags } from "node:v8";
import { runInNewContext } from "node:vm";
import { checkFile, checkHere } from "./file.js";
import { attempt, DEFAULT_LIMITS } from "./limits.js";
import { EXIT_CODES, formatReport, type Report } from "./report.js";

const USAGE = `Usage: proofp-check FILE.pcert [--expect CLAIMS] [--json] [--limit NAME=NUMBER]...
Default limits: ${JSON.stringify(DEFAULT_LIMITS)}`;

function parseLimit(text: string): [string, number] {
  const [, name, value] = /^(\w+)=([1-9]\d*(?:e\d+)?)$/.exec(text) ?? [];
  if (!Object.hasOwn(DEFAULT_LIMITS, name)) throw new Error(`${text} is not a limit`);
  return [name, Number(value)];
}

/** Only for speed: a short check ends before V8's usual settings repay their cost. */
const tune = (flags: string): unknown => process.version.startsWith("v20.") && setFlags(flags);

/** A worker takes longer to start than most checks take, so try first without, in tight limits. */
function checkQuickly(path: string, expect?: string): Report | undefined {
  const [bytes, limits] = [readFileSync(path), { frameBytes: 2 ** 24, nodes: 2 ** 21, fuel: 1e6 }];
  const check = (): Report => checkHere({ path, bytes, expect, limits });
  const timed = (): Report => runInNewContext("check()", { check }, { timeout: 2000 }) as Report;
  // The last flag is for the worker: each collection reads its whole stack, so they must be few.
  tune("--always-sparkplug --no-parallel-scavenge --min-semi-space-size=16");
  tune("--max-inlined-bytecode-size-cumulative=150 --semi-space-growth-factor=1");
  const report = bytes.length > 2 ** 20 ? undefined : attempt(timed, () => undefined);
  tune("--max-inlined-bytecode-size-cumulative=920 --semi-space-growth-factor=2");
  return report?.verdict === "declined" ? undefined : report;
}

async function main(): Promise<void> {
  const [flag, limit] = [{ type: "boolean" }, { type: "string", multiple: true }] as const;
  const options = { expect: { type: "string" }, json: flag, help: flag, limit } as const;
  const { values, positionals: paths } = parseArgs({ options, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  if (paths.length !== 1) throw new Error("name one certificate");
  const expect = values.expect === undefined ? undefined : readFileSync(values.expect, "latin1");
  const limits = values.limit && Object.fromEntries(values.limit.map(parseLimit));
  process.exitCode = EXIT_CODES.declined; // Until there is a verdict.
  const quick = limits ? undefined : checkQuickly(paths[0], expect);
  const report = quick ?? (await checkFile(paths[0], { expect, limits }));
  console.log(values.json ? JSON.stringify(report) : formatReport(report));
  process.exitCode = EXIT_CODES[report.verdict];
}

main().catch((error: Error) => {
  console.error(`proofp-check: ${error.message}\n${USAGE}`);
  process.exitCode = 64;
});
