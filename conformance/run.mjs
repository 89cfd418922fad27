// Runs a checker on the suite, and lists the cases on which its verdict is wrong.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const USAGE = `Usage: node conformance/run.mjs [--no-claims] [--only PATTERN] -- COMMAND [ARGUMENT...]
COMMAND gets FILE.pcert [--expect CLAIMS], and exits with 0 (accepted), 1 (rejected) or 3 (conditional).`;
const VERDICTS = ["accepted", "rejected", "declined", "conditional"];
const SECONDS = 60;

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

function readArguments() {
  try {
    const options = { "no-claims": { type: "boolean" }, only: { type: "string", default: "" } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length === 0) throw new Error("Name the checker's command.");
    return { only: new RegExp(values.only), noClaims: values["no-claims"], command: positionals };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(64);
  }
}

function verdictOf([program, ...args], { file, claims }) {
  args.push(pathOf(`certificates/${file}`));
  if (claims !== undefined) args.push("--expect", pathOf(`certificates/${claims}`));
  const run = spawnSync(program, args, { stdio: "ignore", timeout: 1000 * SECONDS });
  return VERDICTS[run.status] ?? run.error?.message ?? `ended with ${run.signal ?? run.status}`;
}

const { only, noClaims, command } = readArguments();
const cases = readFileSync(pathOf("manifest.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ file, claims }) => only.test(file) && !(noClaims && claims));

let right = 0;
for (const entry of cases) {
  const { file, verdict, why, report } = entry;
  const found = verdictOf(command, entry);
  const detail = report.error ? ` Here: ${report.error.message}` : "";
  if (found === verdict) right++;
  else console.log(`${file}: ${found}, but should be ${verdict}. ${why}${detail}`);
}
console.log(`${right} of ${cases.length} verdicts are right.`);
process.exitCode = right === cases.length && right > 0 ? 0 : 1;
