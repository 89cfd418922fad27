// Recognises `proofp certify BOOK` with its commonest flags, without loading commander.

import { statSync } from "node:fs";
import { parseArgs } from "node:util";
import type { CertifyFlags } from "../certify-book.js";

const OPTIONS = {
  out: { type: "string" },
  "keep-going": { type: "boolean" },
  "system-books": { type: "string" },
  "theorem-seconds": { type: "string" },
  json: { type: "boolean" },
} as const;

/** A longer book gains little here, and loses more if it has to start again in a worker. */
const LONGEST_BOOK = 256 << 10;

/** Undefined for anything else, wrong usage included: the general command line deals with that. */
export function readPlainCertify([command, ...args]: string[]):
  { book: string; flags: CertifyFlags } | undefined {
  if (command !== "certify") return undefined;
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const { out, json, "keep-going": keepGoing, "system-books": systemBooks } = values;
    const seconds = values["theorem-seconds"];
    const theoremSeconds = seconds === undefined ? undefined : Number(seconds);
    const [book] = positionals;
    const file = statSync(book);
    if (positionals.length > 1 || !file.isFile() || file.size > LONGEST_BOOK) return undefined;
    if (theoremSeconds !== undefined && !(theoremSeconds > 0)) return undefined;
    return { book, flags: { out, json, keepGoing, systemBooks, theoremSeconds } };
  } catch {
    return undefined;
  }
}
