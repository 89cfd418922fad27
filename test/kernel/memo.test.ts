// Memoisation and hash-consing change no value, and let nothing false through.

import fc from "fast-check";
import { expect, test } from "vitest";
import { printValue } from "../../kernel/printer.js";
import type { Value } from "../../kernel/values.js";
import { check } from "./assembler.js";
import { declines, fails, passes } from "./expectations.js";
import { evaluates } from "./phrases.js";

/** Termination is assumed: the measure is 0, and each obligation is given. */
const recursive = (name: string, formals: string, test: string, base: string, step: string) => `
  (define ((${name} (${formals}) (if ${test} ${step} ${base}))) (0)
    (given (pequal* (o-p 0) t))
    (given (por* (pequal* ${test} nil) (pequal* (o< 0 0) t))))`;

const TREE = recursive(
  "tree",
  "n x",
  "(< 0 n)",
  "x",
  `(cons ${"(tree (binary-+ n -1) x) ".repeat(2)})`,
);
const SAME = "(define ((same (x y) (equal (tree 200 x) (tree 200 y)))) ())";

test("a memoised function is run once for each argument, and its results compare at once", () => {
  const limits = { fuel: 1e5 };
  declines(TREE + SAME + evaluates("(same 1 1)", "t"), "fuel", { limits });
  const start = `${TREE} ${SAME} (memoize tree)`;
  passes(start + evaluates("(same 1 1)", "t") + evaluates("(same 1 2)", "nil", "other"), {
    limits,
  });
  fails(start + evaluates("(same 1 2)", "t"), "does not establish", { limits });
});

test("the request reaches code that was compiled before it", () => {
  const early = evaluates("(tree 1 0)", "'(0 . 0)", "early");
  passes(`${TREE} ${SAME} ${early} (memoize tree) ${evaluates("(same 1 1)", "t")}`, {
    limits: { fuel: 1e5 },
  });
});

test("memoised and plain evaluation agree", () => {
  const atom = fc.constantFrom(
    "nil",
    "t",
    "0",
    "-1",
    "1/2",
    "#c(1 2)",
    '"a"',
    "#\\a",
    "a",
    "1" + "0".repeat(20),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      atom,
      fc.tuple(tie("value"), tie("value")).map(([a, d]) => `(${a} . ${d})`),
    ),
  }));
  const body =
    "(cons (equal (mix (car x) y) (mix (cdr x) y)) (mix (cdr x) (cons (car y) (car x))))";
  const mix = recursive("mix", "x y", "(consp x)", "(cons y x)", body);
  fc.assert(
    fc.property(fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 4 }), (pairs) => {
      const steps = pairs.map(([x, y]) => `(base-eval (mix '${x} '${y}))`).join(" ");
      const [plain, memoized] = ["", "(memoize mix)"].map((request) => {
        const seen: string[] = [];
        const onStep = (rule: string, conclusion: Value) =>
          seen.push(rule + printValue(conclusion));
        const proof = `(theorem m (pequal* x x) (axiom (pequal* x x)) ${steps})`;
        expect(check(mix + request + proof, { onStep }).error).toBeUndefined();
        return seen.filter((step) => step.startsWith("base-eval"));
      });
      expect(plain).toHaveLength(pairs.length);
      expect(memoized).toEqual(plain);
    }),
    { seed: 5, numRuns: 100 },
  );
});
