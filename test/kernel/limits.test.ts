import { expect, test } from "vitest";
import { checkCertificate } from "../../kernel/checker.js";
import { assemble, counted, encode, framed, imported, sealOf } from "./assembler.js";
import { declines, fails, passes } from "./expectations.js";
import { evaluates, mentioning, reflexive } from "./phrases.js";
import { SAMPLE } from "./sample.js";

const LOOP = `(define ((spin (x) (spin x))) (0) (base-eval (o-p 0)) (given (pequal* (o< 0 0) t)))`;
const DOUBLE = "(define ((twice (x) (cons x x))) ())";
const doubled = `${"(twice ".repeat(80)} 0 ${")".repeat(80)}`;

test("fuel bounds each evaluation", () => {
  const limits = { fuel: 1000 };
  declines(LOOP + evaluates("(spin 1)", "1"), "limit fuel", { limits });
  declines(
    `${DOUBLE} (define ((f () (equal ${doubled} ${doubled}))) ()) ${evaluates("(f)", "t")}`,
    "limit fuel",
    { limits },
  );
  declines(evaluates("(expt 3 100000)", "1"), "limit fuel", { limits });
  const step = `(base-eval (len '(${"0 ".repeat(600)})))`;
  passes(`(define ((f () 1)) () ${step} ${step})`, { limits });
});

test("integers are bounded", () => {
  for (const call of ["(expt 2 (expt 10 30))", "(ash 1 (expt 10 30))"])
    declines(`(define ((f () ${call})) ()) ${evaluates("(f)", "1")}`, "limit integerBits", {
      limits: { integerBits: 2 ** 16 },
    });
  passes(
    evaluates(`(expt -1 ${10n ** 30n})`, "1") + evaluates(`(ash -5 -${10n ** 30n})`, "-1", "b"),
  );
});

test("nodes, tables and frames are bounded", () => {
  const limits = { nodes: 2500 };
  passes(mentioning("(tower 100 cons x)"), { limits });
  declines(mentioning("(tower 1500 cons x)"), "limit nodes", { limits });
  declines(`(define ((f () 1)) () (axiom (pequal* x x)) ${"save ".repeat(2501)})`, "limit nodes", {
    limits,
  });
  const bomb = checkCertificate(framed(Buffer.alloc(1e6)), { limits: { frameBytes: 1e5 } });
  expect(bomb).toMatchObject({
    verdict: "declined",
    error: { message: "the limit frameBytes was reached" },
  });
});

test("the stack's end declines, and leaves later checks unharmed", () => {
  declines(mentioning("(tower 100000 cons x)"), "the limit stackMb was reached");
  passes(SAMPLE);
});

test("a shared term costs its nodes, not its leaves", () => {
  const tower = (base: string) => `(tower 200 cons ${base})`;
  passes(`(constrain ((c (x) x)) ())
    (theorem #:big (pequal* ${tower("1")} ${tower("1")}) ${reflexive(tower("(c y)"))}
      (instantiation (y 1)) (functional-instantiation ((c (x) x)) 0))
    (define ((f (x) (if x 0 ${tower("x")}))) ()) ${evaluates("(f 1)", "0")}
    (define ((g (x) ${tower("(g x)")})) (x) (given (pequal* (o-p x) t)) (given (pequal* (o< x x) t)))
    ${DOUBLE} (define ((h () ${doubled})) () ) (define ((#:k () 1)) () (base-eval (h)))`);
  const limits = { printedCharacters: 1e4 };
  declines(`(assume h (pequal* x ${tower("x")}))`, "limit printedCharacters", { limits });
  fails(`(theorem h (pequal* x ${tower("x")}))`, "too large to print");
});

test("the store grows in the middle of a substitution", () => {
  const steps = Array.from({ length: 120 }, (_, i) => `(load 0) (instantiation (y ${i}))`).join(
    " ",
  );
  const tower = (base: string) => `(tower 1000 cons ${base})`;
  passes(
    `(theorem #:big (pequal* ${tower("7")} ${tower("7")}) ${reflexive(tower("y"))} save ${steps})`,
  );
});

test("the frames of all files count together", () => {
  const frame = counted(encode(`(package "${"P".repeat(994)}" ())`)[0]);
  expect(frame).toHaveLength(1000);
  const verdict = (totalBytes: number) =>
    checkCertificate(framed(frame, frame, frame), { limits: { totalBytes } });
  expect(verdict(3000).verdict).toBe("accepted");
  expect(verdict(2999).error?.message).toBe("the limit totalBytes was reached");
  const chain = [1, 2, 3].reduce(
    (inner) => imported(`${inner} (package "${"P".repeat(994)}" ())`),
    "",
  );
  declines(chain, "limit totalBytes", { limits: { totalBytes: 3000 } });
});

test("frameBytes may be raised past what Node allows", () => {
  passes(SAMPLE, { limits: { frameBytes: 1e12 } });
});

test("an import chain that outgrows the stack is declined, never rejected", () => {
  const files = new Map<string, Buffer>();
  let top = assemble("");
  for (let i = 0; i < 5; i++) {
    files.set(sealOf(top), top);
    top = assemble(`(import "${sealOf(top)}")`);
  }
  const endless = (): Buffer => Buffer.from(endless());
  const readImport = (seal: string) =>
    seal === sealOf(assemble("")) ? endless() : files.get(seal);
  expect(checkCertificate(top, { readImport } as never)).toMatchObject({
    verdict: "declined",
    error: { rule: "import", message: "the limit stackMb was reached" },
  });
});

test("assumptions and theorems share the room for printing", () => {
  const source = "(assume h (pequal* x x)) (theorem e (pequal* x x) (axiom (pequal* x x)))";
  const both = 2 * "(PEQUAL* X X)".length;
  passes(source, { limits: { printedCharacters: both } });
  declines(source, "limit printedCharacters", { limits: { printedCharacters: both - 1 } });
});
