import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkCertificate } from "../../kernel/checker.js";
import { assemble, check, counted, encode, framed, imported, sealed, sealOf } from "./assembler.js";
import { declines, evaluates, fails, mentioning, passes, reflexive, SIZE } from "./expectations.js";
import { SAMPLE, SAMPLE_CLAIMS } from "./sample.js";

const ONE = "(define ((c () 1)) ())";

describe("imports", () => {
  test("are checked once, counted in the steps, and not listed", () => {
    const base = imported(ONE + evaluates("(c)", "1", "one"));
    const report = passes(
      `${imported(base)} ${base} (theorem again (fact one) (theorem (fact one)))`,
    );
    expect(report).toMatchObject({ verdict: "accepted", steps: 2, theorems: [{ name: "AGAIN" }] });
  });

  test("bring their assumptions", () => {
    const report = check(imported(imported("(assume #:h (pequal* 1 2))")));
    expect(report).toMatchObject({ verdict: "conditional", assumed: [{ name: "#:H" }] });
  });

  test("a right seal does not excuse a bad proof", () => {
    const bad = imported(evaluates("(car 1)", "2"));
    const { error } = fails(imported(bad), "does not establish");
    expect(error).toMatchObject({ event: "EV", file: bad.slice(9, -2) });
  });

  test("must exist, and be the file that was named", () => {
    const event = imported(ONE);
    fails(event, "import: cannot read", { readImport: undefined });
    fails(event, "import: cannot read", { readImport: (seal) => readFileSync(`/no/such/${seal}`) });
    fails(event, "another seal", { readImport: () => assemble("(define ((c () 2)) ())") });
    fails(event, "another seal", { readImport: () => assemble(event) });
    const forged = Buffer.concat([assemble(event).subarray(0, -32), assemble(ONE).subarray(-32)]);
    expect(sealOf(forged)).toBe(sealOf(assemble(ONE)));
    fails(event, "its seal is wrong", { readImport: () => forged });
  });

  const CONSTRAIN = (witness: string) =>
    `(constrain ((k (x) ${witness})) ((pequal* (k x) (k x))) ${reflexive(witness)})`;

  test.each([
    [ONE, "(define ((c () 1)) (0) (base-eval (o-p 0)))", "(define ((c () 2)) ())"],
    [SIZE, SIZE, SIZE.replace("1 (size", "2 (size")],
    [ONE, ONE, "(define ((c () 1) (d () 1)) ())"],
    [ONE, ONE, `(constrain ((c () 1)) ((pequal* (c) 1)) ${reflexive("1")})`],
    [ONE, ONE, "(assume c (pequal* (c) 1))"],
    [CONSTRAIN("1"), CONSTRAIN("2"), "(constrain ((k (x) 1)) ())"],
    ["(choose w () v v)", "(choose w () v v)", "(choose w () v (not v))"],
    [evaluates("(fix 1)", "1"), "(assume ev (pequal* (fix 1) 1))", evaluates("(fix 2)", "2")],
    ["(define ((#:p () 1)) ())", "(define ((#:p () 1)) ())", "(define ((#:p () 2)) ())"],
  ])("%s merges only with the same meaning", (first, same, different) => {
    passes(imported(first) + same);
    passes(same + imported(first));
    fails(imported(first) + different, "differs in another file");
    fails(imported(first) + imported(different), "differs in another file");
    fails(imported(first) + same + same, "is introduced twice");
  });

  test("packages merge as sets", () => {
    passes(`${imported('(package "P" (car cdr))')} (package "P" (cdr car))`);
    fails(`${imported('(package "P" (car cdr))')} (package "P" (car))`, "other imports");
  });

  test("a repeat is proved afresh", () => {
    fails(`${imported(ONE)} (define ((c () 1)) (-1))`, "does not establish");
    fails(`${imported(evaluates("(fix 1)", "1"))} (theorem ev (fact ev))`, "does not establish");
  });

  test("a merged theorem is listed, and a merged assumption stays listed", () => {
    const report = passes(
      `${imported("(assume h (pequal* 1 2))")} (theorem h (fact h) (theorem (fact h)))`,
    );
    expect(report).toMatchObject({ assumed: [{ name: "H" }], theorems: [{ name: "H" }] });
  });
});

describe("the file", () => {
  const certificate = assemble(SAMPLE);
  const body = certificate.subarray(0, -32);
  const verdict = (bytes: Buffer) => checkCertificate(bytes).verdict;

  test("a certificate of format version 1 still checks", () => {
    const bytes = readFileSync(join(__dirname, "fixtures/version-1.pcert"));
    const report = checkCertificate(bytes, { expect: SAMPLE_CLAIMS });
    expect(report).toMatchObject({ verdict: "accepted", assumed: [] });
    expect(report.theorems.map(({ name }) => name)).toEqual([
      "SWAPPED",
      "P::PAIR",
      "CHOSEN",
      "INDUCED",
    ]);
  });

  test("cut at any byte, it is rejected, whether sealed again or not", () => {
    expect(verdict(certificate)).toBe("accepted");
    for (let n = 0; n < certificate.length; n++)
      expect(verdict(certificate.subarray(0, n))).toBe("rejected");
    for (let n = 0; n < body.length; n++)
      expect(verdict(sealed(body.subarray(0, n)))).toBe("rejected");
  });

  test("a changed byte breaks the seal", () => {
    for (let i = 0; i < certificate.length; i++)
      expect(verdict(Buffer.from(certificate.with(i, certificate[i] ^ 1)))).toBe("rejected");
  });

  test.each([
    ["unknown format version", sealed(Buffer.from(body.with(6, 2)))],
    ["bytes follow the end mark", sealed(Buffer.concat([body, Buffer.of(0)]))],
    ["a frame is damaged", sealed(Buffer.from("PCERT\n\x01\x02\xff\xff\x00", "latin1"))],
    ["unknown event", assemble("(raw 8)")],
    ["the data ends too early", framed(counted(encode(ONE)[0]).subarray(0, -1))],
    ["not a binary certificate", Buffer.from("(proofp-certificate 1)")],
  ])("%s", (message, bytes) => {
    expect(checkCertificate(bytes)).toMatchObject({ verdict: "rejected", error: { message } });
  });
});

describe("limits", () => {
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
    declines(
      `(define ((f () 1)) () (axiom (pequal* x x)) ${"save ".repeat(2501)})`,
      "limit nodes",
      { limits },
    );
    const bomb = checkCertificate(framed(Buffer.alloc(1e6)), { limits: { frameBytes: 1e5 } });
    expect(bomb).toMatchObject({
      verdict: "declined",
      error: { message: "the limit frameBytes was reached" },
    });
  });

  test("the stack's end declines, and leaves later checks unharmed", () => {
    declines(mentioning("(tower 100000 cons x)"), "call stack");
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
});

describe("claims", () => {
  const source = `(package "P" (car)) (constrain ((k (x) x)) ((pequal* (k x) (k x))) (axiom (pequal* x x)))
    (choose w () v (k v)) (define ((p::f (x) (cons x (w))) (g () 1)) ()) (define ((unused () 1)) ())
    (assume h (pequal* 1 1)) (theorem e (pequal* (p::f x) (p::f x)) ${reflexive("(p::f x)")})`;
  const claims = [
    '(package "P" (car))',
    "(constrain (k) ((pequal* (k x) (k x))))",
    "(choose w () v (k v))",
    "(define p::f (x) (cons x (w)))",
    "(define g () '1)",
    "(theorem e (pequal* (p::f x) (p::f x)))",
  ];
  const text = claims.join("\n");

  test("match, with or without a header", () => {
    passes(source, { expect: text });
    passes(source, {
      expect: `; a comment\r\n(PROOFP-CLAIMS 1) ${text} (assume h (pequal* '1 '1))`,
    });
  });

  test.each([0, 1, 2, 3, 4])("must pin down what a statement rests on (%i)", (i) => {
    fails(source, /expect: .*(omit it|not declared)/, { expect: claims.toSpliced(i, 1).join(" ") });
  });

  test.each([
    ["(theorem e (pequal* (p::f x)", "(theorem e (pequal* (p::f y)", "has instead"],
    ["(theorem e", "(theorem other", "lacks"],
    ["(theorem e", "(theorem h (pequal* '1 '1)) (theorem e", "has instead (ASSUME H"],
    ["(cons x (w))", "(cons (w) x)", "has instead"],
    ["((pequal* (k x) (k x)))", "()", "has instead"],
    ["v (k v)", "v v", "has instead"],
    ["(define g () '1)", "(constrain (g) ())", "has instead"],
    ["(car)", "(cdr)", "other imports"],
    ['"P"', '"Q"', "lacks"],
    ["(theorem e", "(proofp-claims 2) (theorem e", "lacks"],
    ["(theorem e", "((theorem e", "ends inside a form"],
  ])(
    "%s is not %s",
    (from, to, why) => void fails(source, why, { expect: text.replace(from, to) }),
  );

  test("a theorem that another file assumes is only assumed", () => {
    const laundered = `${imported("(assume h (pequal* 1 2))")} (theorem h (fact h) (theorem (fact h)))`;
    fails(laundered, "has instead (ASSUME H", { expect: "(theorem h (pequal* '1 '2))" });
  });
});
