// The kernel's speed, each figure from a fresh process of the built checker:
//   npx tsx test/bench/kernel.ts [MILLIONS-OF-STEPS] [PATH/TO/main.js]

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { assemble, counted, encode, framed } from "../kernel/assembler.js";

const [millions = "50", checker = "dist/kernel/main.js"] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "proofp-bench-"));

let seed = 1;
const random = (n: number) => (seed = (seed * 48271) % 2147483647) % n;
const pick = <Item>(items: Item[]) => items[random(items.length)];
const term = (depth = 2): string =>
  depth === 0 || random(4) === 0
    ? pick(["a", "b", "c", "d", "nil", String(random(100))])
    : pick([
        () => `(car ${term(depth - 1)})`,
        () => `(cons ${term(depth - 1)} ${term(depth - 1)})`,
        () => `(binary-+ ${term(depth - 1)} ${term(depth - 1)})`,
      ])();

// Each block turns the disjunction on top of the stack into another.
const COMMUTE = "(propositional-schema (part 0 2)) cut";
const join2 = (proof: string) =>
  `${proof} (expansion (pnot* (part 0 1))) (roll 1) (expansion (part 1 4)) (roll 1) cut`;
const propositional = [
  () => COMMUTE,
  () => `(expansion (part 0 3)) associativity ${COMMUTE}`,
  () => `(expansion (part 0 2)) ${COMMUTE} (expansion (part 0 3)) associativity`,
  () => "(expansion (part 0 1)) contraction",
];
const lemma = (name: string, variables: string[]) => () =>
  `(axiom (fact ${name})) (instantiation ${variables.map((x) => `(${x} ${term(1)})`).join(" ")})`;
const others = [
  lemma(":equality", ["x1", "y1", "x2", "y2"]),
  lemma(":if-when-nil", ["x", "y", "z"]),
  lemma(":equal-when-same", ["x", "y"]),
  lemma(":car-cdr-elim", ["x"]),
  lemma(":commutativity-of-+", ["x", "y"]),
  () => `(functional-equality cons ${term()} ${term()} ${term(1)} ${term(1)})`,
  () =>
    pick([
      `(beta-reduction ((lambda (x) (cons x x)) ${term()}))`,
      `(base-eval (nfix ${random(99)}))`,
    ]),
];

/** A theorem of about 5,000 steps, four in five of them propositional. */
function theorem(): { bytes: Buffer; steps: number } {
  const block = () => (random(4) > 0 ? pick(propositional)() : join2(pick(others)()));
  const proof = Array.from({ length: 1500 }, block).join(" ");
  const [bytes] = encode(`(theorem #:n00000000 (pequal* x x) (axiom (pequal* x x))
    (propositional-schema (pequal* a b)) ${proof})`);
  const rule =
    /schema|cut|expansion|associativity|contraction|axiom|instantiation|-equality|beta|eval/g;
  return { bytes, steps: 2 + (proof.match(rule)?.length ?? 0) };
}

function manySteps(): Buffer {
  const theorems = Array.from({ length: 100 }, theorem);
  const frames: Buffer[] = [];
  for (let steps = 0, n = 0; steps < 1e6 * Number(millions);) {
    const events = theorems.map((template) => {
      const bytes = Buffer.from(template.bytes);
      bytes.write(String(n++).padStart(8, "0"), bytes.indexOf("00000000"));
      steps += template.steps;
      return counted(bytes);
    });
    frames.push(Buffer.concat(events));
  }
  return framed(...frames);
}

function seconds(args: string[]): { wall: number; stdout: string; stderr: string } {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  return { wall: (performance.now() - start) / 1000, stdout, stderr };
}

const usage = join(folder, "usage.js");
writeFileSync(
  usage,
  `if (require("node:worker_threads").isMainThread)
    process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())));`,
);

function measure(label: string, certificate: Buffer, work?: number): void {
  const path = join(folder, `${label}.pcert`);
  writeFileSync(path, certificate);
  const { wall, stdout, stderr } = seconds(["-r", usage, checker, path, "--json"]);
  const { verdict, steps } = JSON.parse(stdout) as { verdict: string; steps: number };
  if (verdict !== "accepted" && verdict !== "conditional") throw new Error(stdout);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr) as NodeJS.ResourceUsage;
  const [cpu, m] = [(userCPUTime + systemCPUTime) / 1e6, (work ?? steps) / 1e6];
  console.log(
    `${m.toFixed(1)} M ${label}: ${wall.toFixed(2)} s (${(m / wall).toFixed(1)} M/s), ` +
      `CPU ${cpu.toFixed(2)} s (${(m / cpu).toFixed(1)} M/s), ${Math.round(maxRSS / 1024)} MB`,
  );
}

function startUp(): void {
  const path = join(folder, "tiny.pcert");
  writeFileSync(path, assemble("(theorem tiny (pequal* x x) (axiom (pequal* x x)))"));
  const runs = Array.from({ length: 21 }, () =>
    [
      ["-e", "0"],
      [checker, path],
    ].map(seconds),
  );
  const [node, check] = [0, 1].map((i) => Math.min(...runs.map((run) => 1000 * run[i].wall)));
  const ratio = (check / node).toFixed(2);
  console.log(`start-up: ${check.toFixed(0)} ms, ${ratio} times node -e 0 (best of 21 each)`);
}

/** Walks a tree of 2^26 leaves, shared in 26 conses. */
const evaluation = assemble(`
  (define ((leaves (x) (if (consp x) (binary-+ (leaves (car x)) (leaves (cdr x))) 1)))
    ((acl2-count x))
    (given (pequal* (o-p (acl2-count x)) t))
    (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (car x)) (acl2-count x)) t)))
    (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t))))
  (define ((twice (x) (cons x x))) ())
  (define ((run () (leaves ${"(twice ".repeat(26)} 0 ${")".repeat(26)}))) ())
  (theorem walked (pequal* (run) ${2 ** 26}) (base-eval (run)))`);

try {
  startUp();
  measure("steps", manySteps());
  measure("calls", evaluation, 2 ** 27);
} finally {
  rmSync(folder, { recursive: true });
}
