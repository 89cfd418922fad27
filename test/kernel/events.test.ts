import { describe, expect, test } from "vitest";
import { Checker } from "../../kernel/checker.js";
import { printValue } from "../../kernel/printer.js";
import type { Value } from "../../kernel/values.js";
import { check, encode, read } from "./assembler.js";
import { evaluates, fails, passes, reflexive, SIZE } from "./expectations.js";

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
  test("adds its equation as an axiom, and its obligations as theorems", () => {
    passes(`(define ((f (x y) (cons y x))) ())
      (theorem e (pequal* (f x y) (cons y x)) (axiom (fact f)))`);
    const ordinal0 = "(pequal* (o-p 0) t)";
    const cite = `(theorem e ${ordinal0} (theorem ${ordinal0}))`;
    expect(passes(`(define ((f () 1)) (0) (base-eval (o-p 0))) ${cite}`).verdict).toBe("accepted");
    fails(`(define ((f () 1)) () (base-eval (o-p 0))) ${cite}`, "not a theorem");
    fails("(define ((f () 1)) ()) (assume h (fact f 1))", "F has no fact 1");
    fails("(assume h (fact car))", "CAR has no fact 0");
  });

  test.each([
    ["((car (x) x)) ()", "CAR belongs to the kernel"],
    ["((car (x y) x)) ()", "CAR changes arity"],
    ["((o< (x y) t)) ()", "O< belongs to the kernel"],
    ["((floor (i j) 0)) ()", "FLOOR belongs to the kernel"],
    ["((quote (x) x)) ()", "QUOTE belongs to the kernel"],
    ["((lambda (x) x)) ()", "LAMBDA belongs to the kernel"],
    ["((:equality () 1)) ()", ":EQUALITY belongs to the kernel"],
    ["((old () 1)) ()", "OLD is introduced twice"],
    ["((fact () 1)) ()", "FACT is introduced twice"],
    ["((f () 1) (f () 2)) ()", "F is introduced twice"],
    ["() ()", "introduces no name"],
    ["((f (x) y)) ()", "Y is not bound"],
    ["((f (x x) x)) ()", "X is repeated"],
    ["((f (x) x)) (y)", "Y is not bound"],
    ["((f (x) (not (f x)))) ()", "F is not older"],
    ["((f (x) ((lambda (y) (g y)) x)) (g (x) x)) ()", "G is not older"],
    ["((f (x) x)) ((f x))", "F is not older"],
    ["((f (x) x) (g (x) x)) (0)", "each function needs one measure"],
    ["((f (x) x)) (-1) (base-eval (o-p -1))", "does not establish"],
  ])("%s is refused", (fields, why) => {
    fails(`(define ((old () 1)) ()) (assume fact (pequal* 1 1)) (define ${fields})`, why);
  });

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

  test("a definition cannot help to prove its own termination", () => {
    const loop = (step: string) => `(define ((f (x) (not (f x)))) (0) ${step})`;
    fails(loop("(axiom (pequal* (f x) (not (f x))))"), "not an axiom");
    fails(loop("(axiom (fact f))"), "F has no fact");
    fails(loop("(base-eval (f 1))"), "F has no definition");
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

describe("constrain", () => {
  const C = `(constrain ((c (x) (cons x x))) ((holds (consp (c x))))
    (axiom (fact :consp-cons)) (instantiation (y x)))`;

  test("adds the constraints, and owes them of the witnesses", () => {
    passes(`${C} (theorem e (holds (consp (c x))) (axiom (fact c 0)))`);
    fails(`${C} (assume h (fact c 1))`, "C has no fact 1");
    const event =
      "(constrain ((p (x) (car x)) (q () 1)) ((pequal* (p (q)) ((lambda (y) (p y)) z))))";
    expect(owed(event)).toEqual(printed("(pequal* (car '1) ((lambda (y) (car y)) z))"));
  });

  test("the witness does not leak", () => {
    fails(
      `${C} (theorem e (pequal* (c x) (cons x x)) (axiom (pequal* (c x) (cons x x))))`,
      "not an axiom",
    );
    fails(C + evaluates("(c 1)", "'(1 . 1)"), "base-eval: C has no definition");
    const caller = "(define ((f (x) (if x (c x) 0))) ())";
    passes(C + caller + evaluates("(f nil)", "0"));
    fails(C + caller + evaluates("(f 1)", "nil"), "base-eval: C has no definition");
  });

  test.each([
    ["((c () x)) ((pequal* (c) x)) (axiom (pequal* x x))", "X is not bound"],
    ["((c (x x) x)) ()", "X is repeated"],
    ["((c () 1) (c () 2)) ()", "C is repeated"],
    ["((c () 1) (d () (c))) ()", "C is not a function"],
    ["((car (x) x)) ()", "CAR belongs to the kernel"],
    ["() ()", "introduces no name"],
    ["((c () 1)) ((pequal* (c) 2)) (axiom (pequal* (c) 2))", "not an axiom"],
    [`((c () 1)) ((pequal* (c) 1) (pequal* (c) 2)) ${reflexive("1")}`, "does not establish"],
  ])("%s is refused", (fields, why) => void fails(`(constrain ${fields})`, why));
});

describe("choose", () => {
  const CHOICE = "(choose f (x) v (< x v))";

  test("adds the choice axiom, and nothing else", () => {
    passes(`${CHOICE} (theorem e (holds (implies (< x v) (< x (f x)))) (axiom (fact f)))`);
    fails(`${CHOICE} (theorem e (holds (< x (f x))) (axiom (fact f)))`, "does not establish");
    fails(CHOICE + evaluates("(f 1)", "2"), "F has no definition");
  });

  test.each([
    ["f (x) v (not (equal v (f x)))", "F is not a function"],
    ["f (x) v (< y v)", "Y is not bound"],
    ["f (v) v v", "V is repeated"],
    ["f (x) 1 x", "a variable is expected"],
    ["len (x) v (len v)", "LEN is not older"],
    ["f (x) v v contraction", "a proof follows"],
  ])("%s is refused", (fields, why) => void fails(`(choose ${fields})`, why));
});

describe("assumptions and private names", () => {
  test("an assumption shows, even a private one that nothing uses", () => {
    const assumed = [{ name: "#:H", statement: "(PEQUAL* '1 '2)" }];
    expect(check("(assume #:h (pequal* 1 2))")).toMatchObject({ verdict: "conditional", assumed });
  });

  test("a private theorem is not listed, and may mention a private function", () => {
    const report = passes(`(define ((#:f () 'f)) ()) ${evaluates("(#:f)", "'f", "#:e")}`);
    expect(report).toMatchObject({ verdict: "accepted", theorems: [] });
  });

  test.each([
    evaluates("(#:f)", "0"),
    "(assume h (pequal* ((lambda () (#:f))) 0))",
    "(define ((g () (#:f))) ())",
    "(define ((g () 1) (#:h () 1)) ())",
    `(constrain ((c () 0)) ((pequal* (#:f) (#:f))) ${reflexive("(#:f)")})`,
    "(choose g () v (#:f))",
  ])("%s rests on a private function", (event) => {
    fails(`(define ((#:f () 0)) ()) ${event}`, "a public name rests on the private function");
  });

  test("a measure or a witness may be private", () => {
    passes(`(define ((#:f () 0)) ()) (constrain ((c () (#:f))) ())
      (define ((g () 1)) ((#:f)) (given ${ordinal("(#:f)")}))`);
  });
});

describe("packages", () => {
  const P = '(package "P" (cons car car :key))';

  test("imports decide a symbol's home, and are listed in order of name", () => {
    passes(`${P} ${evaluates('(pkg-imports "P")', "'(car cons :key)", "a")}
      ${evaluates('(intern-in-package-of-symbol "CAR" \'p::x)', "'car", "b")}
      ${evaluates('(intern-in-package-of-symbol "CDR" \'p::x)', "'p::cdr", "c")}`);
    fails(`${P} (assume h (pequal* x (home "P" "CAR")))`, "package P is not the home of CAR");
    fails('(assume h (pequal* nil (home "ACL2" "NIL")))', "package ACL2 is not the home of NIL");
  });

  test("an unknown package has no symbol and no default", () => {
    fails("(assume h (pequal* x 'p::x))", 'package "P" is not declared');
    fails(evaluates('(pkg-imports "P")', "nil"), 'base-eval: package "P" is not declared');
    fails(evaluates('(pkg-witness "P")', "nil"), 'base-eval: package "P" is not declared');
  });

  test.each([
    ['(package "Q" (car :car))', "two symbols of one name"],
    ['(package "Q" (q::x))', "not declared"],
    ['(package "Q" (#:x))', "a private name"],
    ['(package "Q" (acl2-pkg-witness))', "ACL2-PKG-WITNESS"],
    ['(package "" ())', "needs a name"],
    ['(package "KEYWORD" (car))', "already has other imports"],
    ['(package "P" (cons car))', "already has other imports"],
    ['(package "P" (cons car key))', "already has other imports"],
    ['(package "Q" () contraction)', "bytes follow the event"],
  ])("%s is refused", (event, why) => void fails(P + event, why));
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
