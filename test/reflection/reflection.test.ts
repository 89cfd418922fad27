// Verified procedures, from books to the kernel.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { names, ROOT, sharedWorkspace } from "../cli/workspace.js";
import { include, pigeonhole, processor, reorderedSum, theorem } from "./problems.js";

const space = sharedWorkspace();
let count = 0;

async function certify(text: string, ...flags: string[]) {
  const book = `book-${count++}.lisp`;
  space.write(book, text);
  return (await space.certify(book, ...flags)).json;
}

async function expectAccepted(text: string) {
  const report = await certify(text);
  expect(report.errors).toEqual([]);
  const { verdict, assumed, theorems } = (await space.kernel(report.certificate)).json;
  expect({ verdict, assumed }).toEqual({ verdict: "accepted", assumed: [] });
  const claimed = [...text.matchAll(/^\((?:defthmd?|by-itself) (\S+)/gm)];
  expect(names(theorems)).toEqual(expect.arrayContaining(claimed.map((x) => x[1].toUpperCase())));
  return report;
}

/** Each form must fail, with its message, and no other may. */
async function expectErrors(start: string, failures: [form: string, message: RegExp][]) {
  const { errors } = await certify(
    [start, ...failures.map(([form]) => form)].join("\n"),
    "--keep-going",
  );
  expect(errors.map(({ message }: { message: string }) => message)).toEqual(
    failures.map(([, message]) => expect.stringMatching(message)),
  );
}

const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

describe("a user's procedures", () => {
  test("every form of rule and hint works on functions that the evaluator lacks", async () => {
    await expectAccepted(read("test/reflection/books/features.lisp"));
  });

  test("evaluators are numbered as in ACL2, may be repeated, and may be constrained", async () => {
    await expectAccepted(`
(local (defevaluator e1 e1-list ((cons x y))))
(defevaluator e1 e1-list ((cons x y)))
(defthm numbered
  (and (implies (not (consp xs)) (equal (e1-list xs a) nil))
       (implies (and (consp x) (equal (car x) 'cons))
                (equal (e1 x a) (cons (e1 (cadr x) a) (e1 (caddr x) a)))))
  :rule-classes nil
  :hints (("Goal" :in-theory '(e1-constraint-4 e1-constraint-8))))
(encapsulate (((f *) => *))
  (local (defun f (x) x))
  (defevaluator e2 e2-list ((f x))))
(defthm inside (equal (e2 '(f '1) a) (f 1)))`);
  });

  test("the tutorial's code certifies, and its broken version does not", async () => {
    const blocks = [...read("docs/reflection-tutorial.md").matchAll(/```lisp\n(.*?)```/gs)];
    const text = blocks.map(([, code]) => code).join("\n");
    await expectAccepted(text);
    const broken = text.replace("(equal x (cadr list-term))", "(equal x (caddr list-term))");
    const { errors } = await certify(broken.replace(/^\(assert-event.*$/gm, ""));
    expect(errors[0].message).toMatch(/Could not prove AMONG-ELEMENTS-IS-SOUND/);
  });

  test("what is unverified or misshapen is refused, with the reason", async () => {
    const rule = (claim: string, classes: string) =>
      `(defthm rule-${count++} ${claim} :rule-classes (${classes}))`;
    const meta = "(:meta :trigger-fns (car))";
    const start = `
(defevaluator e el ((if a b c) (car x)))
(defstub f (x a) t)
(defun same (x) x)
(defun peek (x) (if (e x nil) x x))
(defun unproved (clause) (declare (ignore clause)) nil)`;
    await expectErrors(start, [
      [`(thm nil :hints (${processor("unproved")}))`, /not a verified.*\(UNPROVED CL\)/s],
      [`(thm t :hints (${processor("(unproved 'x)")}))`, /first argument is CLAUSE/],
      [rule("(equal (f x a) (f (same x) a))", meta), /not a call of an evaluator/],
      [rule("(equal (e (same x) a) (e x a))", meta), /must conclude/],
      [rule("(equal (e x a) (e (same x) a))", ":meta"), /needs :TRIGGER-FNS/],
      [rule("(equal (e x a) (e (peek x) a))", meta), /cannot depend on the evaluator E/],
      [rule("(equal (e x a) (e x a))", ":clause-processor"), /must have the form/],
      ["(defevaluator e2 el2 ((car x y)))", /must have 1 arguments/],
      ["(defevaluator e2 el2 ((missing x)))", /MISSING is not a defined function/],
      ["(defevaluator e el2 ())", /E is already in use/],
    ]);
  });

  test("a result that is no term, or an error, fails the proof", async () => {
    const start = `
(defevaluator e el ((if a b c) (car x)))
(defun also (clause hint) (mv (equal hint :error) (cons clause hint)))
(defthm also-is-sound
  (implies (e (conjoin-clauses (clauses-result (also clause hint))) a) (e (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :in-theory (disable disjoin))))
(defun pad (x) (if (and (consp x) (equal (car x) 'car)) (list 'car (cadr x) 'extra) x))
(defthm pad-is-sound (equal (e x a) (e (pad x) a)) :rule-classes ((:meta :trigger-fns (car))))`;
    const using = (hint: string) =>
      `(thm (equal x x) :hints (${processor(`(also clause ${hint})`)}))`;
    await expectErrors(start, [
      ["(thm (equal (car x) y))", /metafunction PAD returned something that is not a term/],
      [using(":error"), /ALSO reported an error/],
      [using("3"), /not a list of clauses/],
      [using("'(((missing x)))"), /not a term.*MISSING/s],
      [using("'(((consp x)))"), /Could not prove/],
    ]);
  });

  test("an evaluator that an assumption rests on is not extended", async () => {
    const start = `
(defevaluator e el ((if a b c)))
(defstub f (x) t)
(defun nothing (clause) (declare (ignore clause)) nil)
(skip-proofs (defthm nothing-is-sound
  (implies (e (conjoin-clauses (nothing clause)) a) (e (disjoin clause) a))
  :rule-classes :clause-processor))`;
    await expectErrors(start, [
      [`(thm (f x) :hints (${processor("nothing")}))`, /cannot be extended/],
    ]);
  });
});

describe("the shipped procedures", () => {
  beforeAll(async () => {
    await certify(
      ["tautology", "polynomial", "equality", "ring", "rewriter"].map(include).join(""),
    );
  }, 100_000);

  test("each proves what it is for", async () => {
    await expectAccepted(read("test/reflection/books/extensions.lisp"));
  });

  test("none proves what is false", async () => {
    const start = `${["tautology", "polynomial", "ring", "rewriter"].map(include).join("")}
(defthm if-a-number (implies (acl2-numberp x) (equal (+ 0 x) x)))`;
    const claims = [
      ["(implies (implies p q) (implies q p))", processor("tautology-cp")],
      ["(implies (implies p q) (implies q p))", processor("polynomial-tautology-cp")],
      ["(equal (+ x (- y y)) x)", processor("normalize-ring-cp")],
      ["(equal (+ 0 x) x)", "(rewrite-with (if-a-number))"],
      ["(equal (len '(1 2)) 3)", "(evaluate-ground)"],
    ];
    await expectErrors(start, [
      ...claims.map(([claim, hint]): [string, RegExp] => [
        `(thm ${claim} :hints (${hint}))`,
        /Could not prove/,
      ]),
      ["(thm t :hints ((rewrite-with (missing))))", /MISSING names no theorem/],
    ]);
  });

  test("both tautology checkers agree with truth tables", async () => {
    type Formula = string | [string, ...Formula[]];
    const { formula } = fc.letrec<{ formula: Formula }>((tie) => ({
      formula: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("p", "q", "r", "'t", "'nil"),
        fc.tuple(fc.constantFrom("implies", "iff"), tie("formula"), tie("formula")),
        fc.tuple(fc.constant("if"), tie("formula"), tie("formula"), tie("formula")),
      ),
    }));
    const show = (x: Formula): string => (typeof x === "string" ? x : `(${x.map(show).join(" ")})`);
    const value = (x: Formula, row: number): boolean => {
      if (typeof x === "string")
        return x === "'t" || Boolean((row << 1) & (1 << ("pqr".indexOf(x) + 1)));
      const [a, b, c] = x.slice(1).map((part) => value(part, row));
      return x[0] === "if" ? (a ? b : c) : x[0] === "iff" ? a === b : !a || b;
    };
    const samples = fc.sample(formula, { seed: 1, numRuns: 200 });
    const answers = samples.map((x) => [0, 1, 2, 3, 4, 5, 6, 7].every((row) => value(x, row)));
    expect(new Set(answers).size).toBe(2);
    const checks = samples.map(
      (x, i) => `(assert-event (let ((x (connectives-to-ifs '${show(x)})))
        (equal (list (if-tautologyp x) (polynomial-tautologyp x)) '(${answers[i] ? "t t" : "nil nil"}))))`,
    );
    const { errors } = await certify(
      include("tautology") + include("polynomial") + checks.join("\n"),
    );
    expect(errors).toEqual([]);
  });

  test("the steps of reordering a sum grow with its length, and the prover finds the normaliser", async () => {
    const steps = async (length: number) =>
      (await expectAccepted(include("ring") + theorem(reorderedSum(length)))).steps;
    const [small, middle, large] = [await steps(100), await steps(200), await steps(400)];
    expect((large - middle) / (middle - small)).toBeCloseTo(2, 1);
  });

  test("the prover takes the tautology checker where it saves space, unless it is disabled", async () => {
    const size = async (hints: string) => {
      const report = await expectAccepted(include("tautology") + theorem(pigeonhole(4), hints));
      return space.read(report.certificate).length;
    };
    const [chosen, asked] = [await size(""), await size(processor("tautology-cp"))];
    expect(chosen).toBe(asked);
    expect(await size('("Goal" :in-theory (disable tautology-cp-is-sound))')).toBeGreaterThan(
      chosen,
    );
  });
});
