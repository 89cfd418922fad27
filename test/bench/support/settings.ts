// The command line of `npm run bench`, which each benchmark gets too.

import { parseArgs } from "node:util";

export const USAGE = `Usage: npm run bench -- [NAME...] [options]
  --long         also run the rows that take minutes
  --only REGEXP  run just the rows whose names match, long or not
  --seconds N    stop any one command after this time (600)
PROOFP_BUILD names another build whose commands are to be measured.`;

function parse() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        long: { type: "boolean", default: false },
        only: { type: "string" },
        seconds: { type: "string", default: "600" },
      },
    });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

export function refuse(reason: string): never {
  console.error(`${reason}\n${USAGE}`);
  process.exit(64);
}

const { values, positionals } = parse();
if (!(Number(values.seconds) >= 1)) refuse("--seconds needs a number, at least 1.");

export const settings = { ...values, names: positionals, seconds: Math.round(+values.seconds) };

/** Whether to run a row. */
export function isWanted(name: string, isLong = false): boolean {
  if (settings.only !== undefined) return new RegExp(settings.only).test(name);
  return settings.long || !isLong;
}
