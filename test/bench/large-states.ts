// Symbolic runs of straight-line code, by verified procedures and by plain rewriting.

import { statSync } from "node:fs";
import { join } from "node:path";
import {
  ROOT,
  certificateOf,
  certifying,
  metered,
  succeeded,
  writeBook,
} from "./support/measure.js";
import { isWanted } from "./support/settings.js";
import { fixed, noted, printTable, seconds } from "./support/table.js";

/** Each is 4 instructions and whole rounds of 12. */
const LENGTHS = [100, 196, 400, 1000];
const PATIENCE_SECONDS = 30;

const BOOKS = join(ROOT, "machines/large-states");
const include = (book: string) => `(include-book ${JSON.stringify(join(BOOKS, book))})\n`;

const METHODS = {
  Metafunction: { preamble: include("top"), hints: "" },
  "Clause processor": { preamble: include("top"), hints: ":clause-processor resolve-state-cp" },
  "Plain rewriting": {
    preamble: include("machine") + include("arithmetic"),
    hints: ":in-theory (enable run-block-opener)",
  },
};

// Registers 0 to 2 hold 0, 1 and 255; 3 counts the rounds; 4 is scratch; 8 to 15 are data.
const PROLOGUE = ["const 0 0", "const 1 1", "const 2 255", "and 3 3 2"];

/** A cipher's round: table look-ups, mixing, a store at an unknown index, and a spilled counter. */
function round(i: number): string[] {
  const [a, b, c] = [i, 3 * i + 1, 5 * i + 2].map((r) => 8 + (r % 8));
  const slot = 16 * (i % 32);
  return [
    `add 3 3 1`,
    `store 3 0 ${slot} 4`,
    `and 4 ${a} 2`,
    `shift 4 4 3`,
    `load 3 4 8192 8`,
    `xor ${b} ${b} 3`,
    `store ${b} 4 16384 8`,
    `store ${b} 0 ${slot + 8} 8`,
    `load 4 0 ${slot + 10} 4`,
    `add ${c} ${c} 4`,
    `mul ${a} ${a} ${c}`,
    `load 3 0 ${slot} 4`,
  ];
}

/** The counter has counted the rounds, and the word at 4096 is as it was. */
function mixingTheorem(length: number, hints: string): string {
  const rounds = Math.ceil((length - PROLOGUE.length) / round(0).length);
  const program = [...PROLOGUE, ...Array.from({ length: rounds }, (_, i) => round(i)).flat()];
  return `(defconst *program* '(${program.map((instruction) => `(${instruction})`).join("\n")}))
    (defthm mixing
      (let ((final (run-block *program* st)))
        (and (equal (read-bytes -32 8 final) (+ ${rounds} (logand (read-bytes -32 8 st) 255)))
             (equal (read-bytes 4096 8 final) (read-bytes 4096 8 st))))
      :rule-classes nil ${hints && `:hints (("Goal" ${hints}))`})`;
}

function measure(text: string, mayNotEnd: boolean) {
  const run = metered(certifying(writeBook(text)), mayNotEnd ? { seconds: PATIENCE_SECONDS } : {});
  if (run.status === null) return { Certify: `stopped at ${fixed(run.wall)} s` };
  if (run.status !== 0) return { Certify: "fails" };
  return { Certify: seconds(run.cpu), Bytes: fixed(statSync(certificateOf(run)).size) };
}

const books = succeeded(metered(certifying(writeBook(include("top")))));
const rows = Object.entries(METHODS).flatMap(([Method, { preamble, hints }]) =>
  LENGTHS.flatMap((n) => {
    const isLong = Method === "Plain rewriting" && n > 100;
    if (!isWanted(`${Method} ${n}`, isLong)) return [];
    return noted({
      Method,
      Instructions: fixed(n),
      ...measure(preamble + mixingTheorem(n, hints), isLong),
    });
  }),
);
printTable([
  { Method: "The books themselves", Instructions: "", Certify: seconds(books.cpu) },
  ...rows,
]);
