// Symbolic runs of straight-line code, by verified procedures and by plain rewriting:
//   npx tsx test/bench/large-states.ts [LENGTHS, as 100,400,1000] [BUILD-FOLDER] [SECONDS]
// A length is rounded up to whole rounds: 4 + 12n instructions.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const [lengths = "100,400,1000", build = ".", limit = "30"] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "proofp-bench-"));
const env = { ...process.env, PROOFP_CACHE: join(folder, "cache") };

const BOOKS = resolve(__dirname, "../../machines/large-states");
const include = (book: string) => `(include-book ${JSON.stringify(join(BOOKS, book))})\n`;

const METHODS = {
  metafunctions: { preamble: include("top"), hints: "" },
  "clause processor": { preamble: include("top"), hints: ":clause-processor resolve-state-cp" },
  "plain rewriting": {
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

function certify(text: string, seconds: number) {
  const book = join(mkdtempSync(join(folder, "run-")), "book.lisp");
  writeFileSync(book, `(in-package "ACL2")\n${text}`);
  const command = [resolve(build, "dist/bin/proofp.js"), "certify", book, "--out", `${book}.out`];
  const start = performance.now();
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...command, "--json"], {
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
    timeout: 1000 * seconds,
  });
  const elapsed = Number(((performance.now() - start) / 1000).toFixed(1));
  if (status !== 0) {
    console.error((stdout + stderr).slice(0, 600));
    return { result: signal ? `stopped by ${signal}` : "failed", seconds: elapsed };
  }
  const { steps, certificate } = JSON.parse(stdout);
  return { result: "certified", seconds: elapsed, steps, bytes: statSync(certificate).size };
}

try {
  const rows: Record<string, object> = { "the books, uncached": certify(include("top"), 600) };
  rows["the books, cached"] = certify(include("top"), 600);
  for (const [name, method] of Object.entries(METHODS)) {
    for (const length of lengths.split(",").map(Number)) {
      const text = method.preamble + mixingTheorem(length, method.hints);
      rows[`${name}, ${length}`] = certify(text, Number(limit));
    }
  }
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
