// The kernel's reader, printer and report, case by case.

import { expect, test } from "vitest";
import { Declined, Rejected } from "../../kernel/limits.js";
import { Packages } from "../../kernel/packages.js";
import { describe, printValue } from "../../kernel/printer.js";
import { readForms } from "../../kernel/reader.js";
import { EXIT_CODES, failure, formatReport } from "../../kernel/report.js";
import { Char, list, Sym } from "../../kernel/values.js";

const readAll = (text: string) => [...readForms(text, new Packages())];

test.each([
  ["", ""],
  ["a ; b\nc;d", "A C"],
  ['a\'b a"b" a(b)', 'A \'B A "b" A (B)'],
  ["+5 -0 10. 007 4/06 -12/10 1/100", "5 0 10 7 2/3 -6/5 1/100"],
  ["1/0 1.5 1/2x x1 1..", "|1/0| |1.5| |1/2X| X1 |1..|"],
  ["#c(1 0) #C(0 2/4) |#c|(1)", "1 #C(0 1/2) |#c| (1)"],
  ["#\\a #\\( #\\; #\\  #\\space #\\NEWLINE", "#\\a #\\( #\\; #\\Space #\\Space #\\Newline"],
  ["#\\Tab #\\Page #\\Rubout #\\null", "#\\Tab #\\Page #\\Rubout #\\\0"],
  ['"" "a\\\nb\\q" "a;b" "\\"\\\\"', '"" "a\nbq" "a;b" "\\"\\\\"'],
  ["|a b;'()| |\\\\| |a\\\nb| ||", "|a b;'()| |\\\\| |a\nb| ||"],
  ["acl2::car acl2:x keyword::k :k ::k |ACL2|::|y|", "CAR X :K :K :K |y|"],
  ["|AC\\L2|::x |KEYWORD|:|a:b| #:p #:|p|", "X :|a:b| #:P #:|p|"],
  ["() (a . b) (a . (b)) (a b . c)", "NIL (A . B) (A B) (A B . C)"],
  ["(quote) (quote a b) (quote . a) (a quote b)", "(QUOTE) (QUOTE A B) (QUOTE . A) (A QUOTE B)"],
])("%j reads as %j", (text, printed) => {
  expect(
    readAll(text)
      .map((x) => printValue(x))
      .join(" "),
  ).toBe(printed);
});

test.each([
  ["(a", "the text ends inside a form"],
  ["'", "the text ends inside a form"],
  [")", "cannot read )"],
  [".", "cannot read ."],
  ["(. a)", "a dot is misplaced"],
  ["(a . b c)", "a dot is misplaced"],
  ['"a', 'cannot read "'],
  ["|a", "cannot read |"],
  ["#\\Bell", "cannot read #\\Bell"],
  ["#\\", "cannot read #\\"],
  ["a#\\b", "cannot read a#\\b"],
  ["#c 1", "cannot read #c"],
  ["#x10", "cannot read #x10"],
  ["#|a|#", "cannot read #|a|#"],
  ["`a", "cannot read `a"],
  ["a|b|", "cannot read a|b|"],
  ["|a|b", "cannot read |a|b"],
  ["acl2:::a", "cannot read acl2:::a"],
  ["acl2::", "cannot read acl2::"],
  ["p::a", 'package "P" is not declared'],
])("%j is refused", (text, message) => {
  expect(() => readAll(text)).toThrow(new Rejected(message));
});

test("a name has bars exactly if Lisp would not read it back without", () => {
  const print = (name: string) => printValue(Sym.of("ACL2", name));
  const plain = "A. .A A1 2+ 2- +A ^ _ +. 1AB 1A2BC 12+ 1* *1 1A* A-1 +-A1+ ! ~".split(" ");
  const barred = ". ... 1 +1 1A 1A2B 1+2 1+A2 .5 _1 ^A.1 +.A/1 \x7f".split(" ");
  expect(plain.map(print)).toEqual(plain);
  expect(barred.map(print)).toEqual(barred.map((name) => `|${name}|`));
});

test("printing stops at its limit", () => {
  expect(printValue(list([1, Char.all[97]]), 7)).toBe("(1 #\\a)");
  expect(() => printValue(list([1, Char.all[97]]), 6)).toThrow(Declined);
  expect(describe("x".repeat(3998))).toHaveLength(4000);
  expect(describe("x".repeat(3999))).toBe("(too large to print)");
});

test("a report lists theorems, then assumptions, then the verdict", () => {
  const [theorems, assumed] = [[{ name: "A", statement: "P" }], [{ name: "B", statement: "\n" }]];
  expect(formatReport({ verdict: "conditional", steps: 7, theorems, assumed })).toBe(
    "theorem A P\nASSUMED B %0A\nconditional: 7 steps",
  );
  const place = { file: "f0", event: "E", rule: "cut", step: 2 };
  expect(formatReport(failure(new Rejected("no"), place))).toBe("rejected: f0, E, cut, step 2: no");
  expect(formatReport(failure("late", { event: null, rule: "r" }))).toBe("declined: r: late");
  expect(EXIT_CODES).toEqual({ accepted: 0, rejected: 1, declined: 2, conditional: 3 });
});

test.each([
  [new RangeError("Maximum call stack size exceeded"), "the limit stackMb was reached"],
  [new Error("reaching memory limit: JS heap out of memory"), "the limit heapMb was reached"],
  [new RangeError("Invalid string length"), "Invalid string length"],
  [new Rejected("|call stack| is not bound"), "|call stack| is not bound"],
])("%s is reported as %j", (error, message) => {
  expect(failure(error, { event: null, rule: "limits" }).error?.message).toBe(message);
});
