// What events owe. Their side conditions are in conformance/sources.

import { describe, expect, test } from "vitest";
import { Checker } from "../../kernel/checker.js";
import { printValue } from "../../kernel/printer.js";
import type { Value } from "../../kernel/values.js";
import { check, encode, read } from "./assembler.js";
import { fails, passes } from "./expectations.js";
import { evaluates, reflexive, SIZE } from "./phrases.js";

/** What the last event owes, found by assuming whatever the kernel misses. */
function owed(event: string, before = ""): string[] {
  const found: string[] = [];
  for (;;) {
    const steps = found.map((a) => `(given ${a})`).join(" ");
    const { error } = check(`${before} ${event.slice(0, -1)} ${steps})`);
    if (error === undefined) return found;
    expect(error.message).toMatch(/^the proof does not establish: /);
    found.push(error.message.replace(/^.*?: /, ""));
  }
}
const printed = (...forms: string[]) => forms.map((form) => printValue(read(form)));
const ordinal = (m: string) => `(pequal* (o-p ${m}) 't)`;
const below = (a: string, b: string) => `(pequal* (o< ${a} ${b}) 't)`;
const unless = (test: string, a: string) => `(por* (pequal* ${test} 'nil) ${a})`;
const when = (test: string, a: string) => `(por* (pnot* (pequal* ${test} 'nil)) ${a})`;

describe("define", () => {
  test("owes a decrease under all enclosing tests, outermost first, each with its sign", () => {
    const event =
      "(define ((f (x) (if (consp x) (if (car x) 0 (f (cdr x))) (f (fix x))))) ((len x)))";
    expect(owed(event)).toEqual(
      printed(
        ordinal("(len x)"),
        unless("(consp x)", when("(car x)", below("(len (cdr x))", "(len x)"))),
        when("(consp x)", below("(len (fix x))", "(len x)")),
      ),
    );
  });

  test("finds calls in tests, arguments, lambda actuals and lambda bodies", () => {
    const bodies = ["(if (f (car x)) 1 2)", "(cons 1 (f (car x)))", "((lambda (y) 0) (f (car x)))"];
    for (const body of [...bodies, "((lambda (y) (f y)) (car x))"])
      expect(owed(`(define ((f (x) ${body})) (x))`)).toEqual(
        printed(ordinal("x"), below("(car x)", "x")),
      );
    const nested = `(define ((f (x) (f (f (car x))))) (x) (given ${ordinal("x")}) (given ${below("(car x)", "x")}))`;
    fails(nested, "does not establish: (PEQUAL* (O< (F (CAR X)) X) 'T)");
  });

  test("a test does not govern a variable that was rebound", () => {
    const inner = "((lambda (x) ((lambda (x) (if x (f x) 0)) (cdr x))) (cons x x))";
    const x = "(cdr (cons x x))";
    expect(owed(`(define ((f (x) (if x ${inner} 0))) (x))`)).toEqual(
      printed(ordinal("x"), unless("x", unless(x, below(x, "x")))),
    );
  });

  test("a shared call is owed under each of its contexts", () => {
    expect(owed("(define ((f (x) (if x (f 1) (f 1)))) (x))")).toEqual(
      printed(ordinal("x"), unless("x", below("'1", "x")), when("x", below("'1", "x"))),
    );
  });

  test("measures a mutual call with the callee's measure", () => {
    expect(owed("(define ((f (x) (g 1 x)) (g (x y) (f x))) ((len x) (nfix y)))")).toEqual(
      printed(
        ordinal("(len x)"),
        ordinal("(nfix y)"),
        below("(nfix x)", "(len x)"),
        below("(len x)", "(nfix y)"),
      ),
    );
  });

  test("a checker that has refused an event accepts nothing more", () => {
    const checker = new Checker();
    expect(checker.check(encode("(define ((g () 1)) ())"))).toBe(true);
    expect(checker.check(encode(evaluates("(g)", "1")))).toBe(true);
    expect(checker.report().theorems).toHaveLength(1);
    expect(checker.check(encode("(define ((f (x) (not (f x)))) (0))"))).toBe(false);
    expect(checker.check(encode("(define ((h () 1)) ())"))).toBe(false);
    expect(checker.report()).toMatchObject({ verdict: "rejected", error: { event: "F" } });
  });
});

test("a constraint is owed of the witnesses", () => {
  const event = "(constrain ((p (x) (car x)) (q () 1)) ((pequal* (p (q)) ((lambda (y) (p y)) z))))";
  expect(owed(event)).toEqual(printed("(pequal* (car '1) ((lambda (y) (car y)) z))"));
});

test("listeners learn each step and event as Lisp values", () => {
  const log: string[] = [];
  const record = (name: string, ...parts: (Value | Value[])[]) =>
    log.push([name, ...parts.flat().map((part) => printValue(part))].join(" "));
  passes(`(package "P" (car)) (theorem e (pequal* 1 1) ${reflexive("1")})`, {
    onStep: record,
    onEvent: (kind, fields, goals) => record(kind, fields, goals),
  });
  expect(log).toEqual([
    'package ("P" (CAR))',
    "axiom (PEQUAL* X X) NIL",
    "instantiation (PEQUAL* '1 '1) (PEQUAL* X X) ((X) ('1))",
    "theorem (E (PEQUAL* '1 '1)) (PEQUAL* '1 '1)",
  ]);
  passes(SIZE, { onEvent: (kind, fields) => record(kind, fields) });
  expect(log.at(-1)).toMatch(/^define \(\(\(SIZE \(X\) \(IF .*\)\) \(\(ACL2-COUNT X\)\)\)$/);
});
