// The kernel's speed, each figure from a fresh process of the built checker.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { assemble, counted, encode, framed } from "../kernel/assembler.js";
import { CHECKER, metered, scratch, succeeded } from "./support/measure.js";
import { fixed, printTable, seconds } from "./support/table.js";

const STEPS = 50e6;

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
  for (let steps = 0, n = 0; steps < STEPS;) {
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

function measure(work: string, certificate: Buffer, count?: number) {
  const path = join(scratch, "work.pcert");
  writeFileSync(path, certificate);
  const { wall, cpu, megabytes, stdout } = succeeded(metered([CHECKER, path, "--json"]), 3);
  const millions = (count ?? JSON.parse(stdout).steps) / 1e6;
  return {
    Work: work,
    Millions: fixed(millions),
    "Wall time": seconds(wall),
    "Processor time": seconds(cpu),
    "Millions a processor second": fixed(millions / cpu, 1),
    Memory: `${fixed(megabytes)} MB`,
  };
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

printTable([
  measure("Varied primitive steps", manySteps()),
  measure("Calls in one evaluation", evaluation, 2 ** 27),
]);
