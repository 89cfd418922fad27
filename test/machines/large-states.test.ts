import { join } from "node:path";
import { expect, test } from "vitest";
import { names, ROOT, sharedWorkspace } from "../cli/workspace.js";

const space = sharedWorkspace();
const BOOKS = join(ROOT, "machines/large-states");
const PROCESSOR = `:hints (("Goal" :clause-processor resolve-state-cp))`;

function certify(name: string, events: string[], ...flags: string[]) {
  const include = `(include-book ${JSON.stringify(join(BOOKS, "top"))})`;
  space.write(name, [include, ...events].join("\n"));
  return space.certify(name, ...flags);
}

test("the examples certify", async () => {
  const { json } = await space.certify(join(BOOKS, "examples.lisp"));
  expect(json.errors).toEqual([]);
  expect(names(json.theorems)).toEqual(
    expect.arrayContaining(["READS-OF-A-COPIED-WORD", "SWAP-HALVES-IS-CORRECT"]),
  );
});

test("a value whose tree has 2^200 leaves is bounded", async () => {
  const program = `'(${"(add 1 1 1) ".repeat(200)} (const 2 255) (and 1 1 2) (store 2 1 0 1))`;
  const claim = `(equal (read-bytes 256 4 (run-block ${program} st)) (read-bytes 256 4 st))`;
  const { json } = await certify("shared.lisp", [
    `(defthm by-metafunction ${claim} :rule-classes nil)`,
    `(defthm by-processor ${claim} :rule-classes nil ${PROCESSOR})`,
  ]);
  expect(json.errors).toEqual([]);
});

// Each claim holds for the first number and is false for the second, one step further.
const EDGES: [string, number, number, (n: number) => string][] = [
  [
    "offset",
    4,
    3,
    (n) => `(equal (read-bytes (+ ${n} p) 2 (write-bytes p 4 v st)) (read-bytes (+ ${n} p) 2 st))`,
  ],
  [
    "index",
    16,
    17,
    (n) => `(implies (and (unsigned-byte-p 8 i) (< i ${n}))
              (equal (read-bytes (* 8 i) 8 (write-bytes 128 1 v st)) (read-bytes (* 8 i) 8 st)))`,
  ],
  [
    "cover",
    4,
    5,
    (n) => `(equal (write-bytes p 4 v (write-bytes q 1 w (write-bytes p ${n} u st)))
                   (write-bytes p 4 v (write-bytes q 1 w st)))`,
  ],
];

test.each(EDGES)("the edge is exact: %s", async (name, good, bad, claim) => {
  const { json } = await certify(`${name}.lisp`, [
    `(defthm holds ${claim(good)} :rule-classes nil ${PROCESSOR})`,
    `(defthm fails ${claim(bad)} :rule-classes nil ${PROCESSOR})`,
  ]);
  expect(json.errors).toMatchObject([{ message: expect.stringContaining("prove FAILS") }]);
});
