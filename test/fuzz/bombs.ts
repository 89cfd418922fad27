// Small certificates that ask for endless work, and how soon the built checker declines each:
//   npx tsx test/fuzz/bombs.ts [--defaults] [--only PATTERN] [PATH/TO/main.js]
// Without --defaults, each runs with the one limit that stops it set low. Linux only.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { assemble, brotli, counted, encode, framed, packed, sealOf } from "../kernel/assembler.js";
import { evaluates, mentioning } from "../kernel/phrases.js";

/** The cap on the process's data, in kB, and on its processor time, in seconds. */
const CAPS = "ulimit -d 8000000; ulimit -t 600";

const folder = mkdtempSync(join(tmpdir(), "proofp-bombs-"));

/** Runs a function that calls itself for ever. Its termination is assumed. */
const endless = (body: string, start = "1") =>
  assemble(`(define ((f (x) ${body})) (0) (base-eval (o-p 0)) (given (pequal* (o< 0 0) t)))
    ${evaluates(`(f ${start})`, "0")}`);

/** Each step doubles the number of distinct nodes. */
const doubling = `(define ((f () 0)) () (axiom (pequal* x x))
  ${"(instantiation (x (cons x (part 0 2))))".repeat(40)})`;

/** A valid event of 64 MB. */
const filler = () =>
  counted(Buffer.concat([encode("(raw 1 67108864)")[0], Buffer.alloc(2 ** 26, 80), Buffer.of(0)]));

/** Each file imports the next, and the rest of its frame stays in memory meanwhile. */
function chain(length: number, rest = Buffer.alloc(0)): Buffer {
  let top = assemble("");
  for (let i = 0; i < length; i++) {
    writeFileSync(join(folder, `${sealOf(top)}.pcert`), top);
    top = framed(Buffer.concat([counted(encode(`(import "${sealOf(top)}")`)[0]), rest]));
  }
  return top;
}

const BOMBS: [name: string, limit: string, low: number, make: () => Buffer][] = [
  ["an endless loop", "fuel", 1e7, () => endless("(f x)")],
  ["an endless recursion", "stackMb", 16, () => endless("(car (f x))")],
  ["an endless list", "heapMb", 64, () => endless("(f (cons x x))")],
  [
    "an integer squared at each step",
    "integerBits",
    2 ** 16,
    () => endless("(f (binary-* x x))", "3"),
  ],
  ["a term that doubles at each step", "nodes", 1e5, () => assemble(doubling)],
  [
    "a statement of 2^100 leaves",
    "printedCharacters",
    1e5,
    () => assemble("(assume h (pequal* x (tower 100 cons x)))"),
  ],
  [
    "a term nested a million deep",
    "stackMb",
    16,
    () => assemble(mentioning("(tower 1000000 cons x)")),
  ],
  ["a frame of 512 MB", "frameBytes", 1e6, () => packed([brotli(Buffer.alloc(2 ** 29))])],
  ["1,000 frames of 64 MB", "totalBytes", 1e8, () => packed(Array(1000).fill(brotli(filler())))],
  ["70 imports, each with 64 MB", "totalBytes", 1e8, () => chain(70, filler())],
  ["a chain of 20,000 imports", "stackMb", 1, () => chain(20_000)],
];

const options = { defaults: { type: "boolean" }, only: { type: "string", default: "" } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [checker = "dist/kernel/main.js"] = positionals;
const [path, usage] = ["bomb.pcert", "usage.js"].map((name) => join(folder, name));

try {
  writeFileSync(
    usage,
    `if (require("node:worker_threads").isMainThread)
      process.on("exit", () => console.error(JSON.stringify({ ...process.cpuUsage(),
        kB: /VmHWM:\\s*(\\d+)/.exec(require("node:fs").readFileSync("/proc/self/status"))[1] })));`,
  );
  for (const [name, limit, low, make] of BOMBS.filter(([name]) => name.match(values.only))) {
    writeFileSync(path, make());
    const flags = values.defaults ? [] : ["--limit", `${limit}=${low}`];
    const command = [process.execPath, "-r", usage, checker, path, "--json", ...flags];
    const run = spawnSync("sh", ["-c", `${CAPS}; exec "$@"`, "sh", ...command], {
      encoding: "utf8",
    });
    if (run.stdout === "") {
      console.log(`${name}: no verdict (${run.signal ?? run.status}) ${run.stderr.slice(0, 300)}`);
      process.exitCode = 1;
      continue;
    }
    const { verdict, error } = JSON.parse(run.stdout);
    const { user, system, kB } = JSON.parse(run.stderr);
    const cost = `${((user + system) / 1e6).toFixed(1)} s, ${kB >> 10} MB`;
    console.log(`${name}: ${verdict}${error ? `, ${error.message}` : ""}; ${cost}`);
    // The deep term and the long chain are valid, and within the defaults.
    const isRight = error ? error.message === `the limit ${limit} was reached` : values.defaults;
    if (!isRight) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
