import { describe, expect, test } from "vitest";
import { evaluates, fails, mentioning, passes, reflexive, SIZE } from "./expectations.js";

const [A, B, C] = ["a", "b", "c"].map((x) => `(pequal* ${x} 0)`);
const proves = (goal: string, steps: string) => `(theorem goal ${goal} ${steps})`;

describe("each rule", () => {
  test("axiom cites an axiom exactly, and no theorem", () => {
    const report = passes(proves("(pequal* x x)", "(axiom (pequal* x x))"));
    const theorems = [{ name: "GOAL", statement: "(PEQUAL* X X)" }];
    expect(report).toEqual({ verdict: "accepted", steps: 1, assumed: [], theorems });
    fails(proves("(pequal* y y)", "(axiom (pequal* y y))"), "axiom: not an axiom");
    fails(`(assume h ${A}) ${proves(A, "(axiom (fact h))")}`, "axiom: not an axiom");
  });

  test.each([
    "(pequal* x x)",
    `(por* (pnot* (pequal* x1 y1)) (pnot* (pequal* x2 y2)) (pnot* (pequal* x1 x2)) (pequal* y1 y2))`,
    "(pnot* (pequal* t nil))",
    "(pequal* (car (cons x y)) x)",
    "(pequal* (cdr (cons x y)) y)",
    "(por* (pnot* (pequal* x nil)) (pequal* (if x y z) z))",
    "(por* (pequal* x nil) (pequal* (if x y z) y))",
    "(por* (pnot* (pequal* x y)) (pequal* (equal x y) t))",
    "(por* (pequal* x y) (pequal* (equal x y) nil))",
  ])("%s is an axiom", (a) => void passes(proves(a, `(axiom ${a})`)));

  test("theorem cites an earlier theorem, and never the one being proved", () => {
    passes(`(theorem one (pequal* 1 1) ${reflexive("1")})
      ${proves("(pequal* 1 1)", "(theorem (fact one))")}`);
    fails(proves(A, `(theorem ${A})`), "theorem: not a theorem");
    fails(proves(A, "(theorem (fact goal))"), "GOAL has no fact 0");
    fails(proves("(pequal* x x)", "(theorem (pequal* x x))"), "theorem: not a theorem");
  });

  test("propositional-schema", () => {
    passes(proves(`(por* (pnot* ${A}) ${A})`, `(propositional-schema ${A})`));
    fails(proves(`(por* ${A} (pnot* ${A}))`, `(propositional-schema ${A})`), "does not establish");
  });

  test("contraction", () => {
    passes(proves(A, `(given (por* ${A} ${A})) contraction`));
    fails(proves(A, `(given (por* ${A} ${B})) contraction`), "contraction: not A ∨ A");
    fails(proves(A, "(axiom (pequal* x x)) contraction"), "contraction: not A ∨ A");
  });

  test("expansion", () => {
    passes(proves(`(por* ${B} ${A})`, `(given ${A}) (expansion ${B})`));
    fails(proves(`(por* ${A} ${B})`, `(given ${A}) (expansion ${B})`), "does not establish");
  });

  test("associativity", () => {
    const goal = `(por* (por* ${A} ${B}) ${C})`;
    passes(proves(goal, `(given (por* ${A} ${B} ${C})) associativity`));
    fails(proves(goal, `(given (por* ${A} ${B})) associativity`), "associativity: not");
    fails(proves(goal, `(given (pnot* (por* ${A} ${B}))) associativity`), "associativity: not");
  });

  test("cut", () => {
    const cut = (first: string, second: string) =>
      proves(`(por* ${B} ${C})`, `(given ${first}) (given ${second}) cut`);
    passes(cut(`(por* ${A} ${B})`, `(por* (pnot* ${A}) ${C})`));
    fails(cut(`(por* ${A} ${B})`, `(por* (pnot* ${B}) ${C})`), "cut: the premises do not resolve");
    fails(cut(`(por* ${A} ${B})`, `(por* (por* ${A} ${A}) ${C})`), "cut: not ¬A ∨ C");
    fails(cut(`(por* ${A} ${B})`, `(pnot* (pnot* ${A}))`), "cut: not ¬A ∨ C");
    fails(cut(`(pnot* ${A})`, `(por* (pnot* ${A}) ${C})`), "cut: not A ∨ B");
  });

  test("instantiation is simultaneous, and enters neither constants nor lambda bodies", () => {
    const premise = "(given (pequal* (cons x y) ((lambda (x) x) (if x 'x y))))";
    const goal = "(pequal* (cons y x) ((lambda (x) x) (if y 'x x)))";
    passes(proves(goal, `${premise} (instantiation (x y) (y x))`));
    fails(
      proves(goal, `${premise} (instantiation (x y) (x x))`),
      "instantiation: a variable is repeated",
    );
    fails(proves(goal, `${premise} (instantiation (nil t))`), "a variable is expected");
    fails(proves(goal, `${premise} (instantiation ((cons x y) t))`), "a variable is expected");
    fails(proves(goal, `${premise} (instantiation (x ${A}))`), "a formula stands for a term");
  });

  test("functional-equality", () => {
    const goal =
      "(por* (pnot* (pequal* a b)) (pnot* (pequal* c d)) (pequal* (cons a c) (cons b d)))";
    passes(proves(goal, "(functional-equality cons a b c d)"));
    passes(`(define ((k () 1)) ()) ${proves("(pequal* (k) (k))", "(functional-equality k)")}`);
    fails(proves(goal, "(functional-equality cons a b)"), "functional-equality: the data ends");
    fails(proves(goal, "(functional-equality snoc a b c d)"), "SNOC is not a function");
  });

  test("beta-reduction", () => {
    const call = "((lambda (x y) (cons x y)) y x)";
    passes(proves(`(pequal* ${call} (cons y x))`, `(beta-reduction ${call})`));
    fails(proves(`(pequal* ${call} (cons x x))`, `(beta-reduction ${call})`), "does not establish");
    for (const term of ["(car x)", "x", "'(1)"])
      fails(proves(A, `(beta-reduction ${term})`), "beta-reduction: not a lambda application");
  });

  test("base-eval", () => {
    passes(evaluates("(binary-+ 1 2)", "3"));
    passes(SIZE + evaluates("(size '(a b c))", "3"));
    fails(evaluates("(binary-+ 1 2)", "4"), "does not establish");
    fails(evaluates("(car x)", "nil"), "base-eval: not a constant");
    fails(evaluates("(car (cons 1 2))", "1"), "base-eval: not a constant");
    for (const term of ["((lambda (x) x) 1)", "1", "x"])
      fails(evaluates(term, "1"), "base-eval: not a call");
  });

  test.each(["contraction", "associativity", "cut", `(expansion ${A})`, "(instantiation)"])(
    "%s needs its premises",
    (step) => void fails(proves(A, step), "a premise is missing"),
  );
});

describe("induction", () => {
  const F = (x: string) => `(pequal* (len ${x}) y)`;
  const [q1, q2] = ["(holds (consp x))", "(holds (stringp x))"];
  const below = (q: string, x: string) => `(por* (pnot* ${q}) (pequal* (o< (len ${x}) (len x)) t))`;
  const premises = [
    `(por* ${F("x")} ${q1} ${q2})`,
    `(por* ${F("x")} (pnot* ${q1}) (pnot* ${F("(car x)")}) (pnot* ${F("(cdr x)")}))`,
    `(por* ${F("x")} (pnot* ${q2}))`,
    "(pequal* (o-p (len x)) t)",
    below(q1, "(car x)"),
    below(q1, "(cdr x)"),
  ];
  const induct = (given: string[], cases = `(${q1} ((x (car x))) ((x (cdr x)))) (${q2})`) =>
    proves(
      F("x"),
      `${given.map((a) => `(given ${a})`).join(" ")} (induction ${F("x")} (len x) ${cases})`,
    );

  test("accepts the premises that it builds", () => void passes(induct(premises)));

  test.each([...premises.keys()])("needs premise %i", (i) => {
    fails(induct(premises.toSpliced(i, 1)), "induction: a premise is missing");
    fails(induct(premises.with(i, "(pequal* x x)")), `induction: premise ${i + 1} should be`);
  });

  test("applies one substitution to the goal and the measure, under the same test", () => {
    fails(induct(premises.with(4, below(q1, "(cdr x)"))), "premise 5 should be");
    fails(induct(premises.with(5, below(q2, "(cdr x)"))), "premise 6 should be");
    fails(induct(premises, `(${q1} ((x x) (x (cdr x))))`), "is repeated");
  });

  test("with no case, needs the goal itself", () => {
    passes(induct([F("x"), premises[3]], ""));
    fails(induct([premises[3], premises[3]], ""), "premise 1 should be");
  });
});

describe("terms", () => {
  test.each([
    ["(later x)", "LATER is not a function"],
    ["((lambda (x) y) 0)", "Y is not bound"],
    ["((lambda (x) ((lambda (y) x) 1)) 0)", "X is not bound"],
    ["((lambda (x x) x) 0 1)", "X is repeated"],
    ["((lambda (t) t) 0)", "a variable is expected"],
    [":key", ":KEY is not a variable"],
    ["#:hidden", "#:HIDDEN is not a variable"],
    ['(raw 19 0 "COMMON-LISP" "T")', "T is not a variable"],
    ['(raw 19 0 "COMMON-LISP" "NIL")', "NIL is not a variable"],
    ["'(#:hidden)", "a private name is no value"],
    [A, "a formula stands for a term"],
    ["(spelled 12 x 1)", "a constant is expected"],
    ["(spelled 13)", "unknown kind of node"],
    ["(raw 4000)", "there is no such node"],
    ["(raw 4002)", "there is no such symbol"],
    ["(raw 4294967297)", "a number is too large"],
    ["(raw 39 256)", "bad character"],
    ["(|constructor| x)", "is not a function"],
    ["(|__proto__| x)", "is not a function"],
  ])(
    "%s is refused",
    (term, why) => void fails(`${mentioning(term)} (define ((later (x) x)) ())`, why),
  );

  test("well-formed ones pass", () => {
    for (const term of ["((lambda (x y) y) 0 z)", "|toString|", "':key", "#\\a", "#c(1/2 -3)"])
      passes(mentioning(term));
  });

  test("a call cannot have an argument too many", () => {
    fails("(assume h (pequal* x (car x y)))", "assume: a proof follows");
    fails("(assume h (pequal* x (cons x)))", "assume: the data ends too early");
  });

  test("a term is not a formula, and true is not T", () => {
    fails("(assume h 7)", "a term stands for a formula");
    fails(proves("(pequal* 7 t)", "(given (holds 7))"), "does not establish");
  });

  test.each(
    [
      ["7 2 4", "7 1 0", "7 3 1", "7 1 -2", "7 0 2", "7 1/2 3", "7 1 'a"],
      ["8 1 0", "8 #c(0 1) 1", "8 1 'a"],
    ].flat(),
  )(
    "(spelled %s) is no number",
    (parts) => void fails(mentioning(`(spelled ${parts})`), /bad (ratio|complex)/),
  );

  test.each(["", "-", "-0", "01", "0x10", "A", "1 ", "1\n"])("%j is no numeral", (numeral) => {
    fails(mentioning(`(raw 27 "${numeral}")`), "bad numeral");
  });

  test("constants that print alike stay apart", () => {
    const packages = '(package "A" ()) (package "A:" ())';
    for (const [a, b] of [
      ["1", '"1"'],
      ["#\\a", '"a"'],
      ["'|A|::|:B|", "'|A:|::b"],
    ])
      fails(packages + proves(`(pequal* ${a} ${b})`, reflexive(a)), "does not establish");
  });
});

describe("the stack", () => {
  const three = `(given ${A}) (given ${B}) (given ${C})`;

  test("claim compares, and roll moves", () => {
    passes(proves(A, `${three} (roll 2) (claim ${A}) (roll 1) (claim ${C}) (roll 2) (claim ${B})`));
    fails(proves(A, `${three} (claim ${A})`), "claim: the conclusion is instead: (PEQUAL* C '0)");
    fails(proves(A, `${three} (roll 3)`), "roll: the stack is too short");
    fails(proves(A, `(given ${A}) save ${"(load 0)".repeat(300)} (roll 256)`), "over 255");
  });

  test("load reaches only what this proof saved", () => {
    expect(passes(proves(A, `(given ${A}) save (expansion ${B}) (load 0)`)).steps).toBe(2);
    fails(proves(A, "(load 0)"), "load: no such formula");
    fails(proves(A, "save"), "save: the stack is too short");
    fails(`(theorem a ${A} (given ${A}) save) ${proves(A, "(load 0)")}`, "load: no such formula");
  });

  test("a used premise is gone", () => {
    fails(proves(A, `(given ${A}) (expansion ${B})`), "does not establish");
  });

  test("a part is an operand of a connective or a call", () => {
    const part = (depth: number, path: string, node: string) =>
      proves(
        A,
        `(given ${A}) (given (pnot* (pequal* (if p q r) '(1 . 2))))
        (axiom (pequal* x x)) (instantiation (x (part ${depth} ${parseInt(path, 2)})))
        (claim (pequal* ${node} ${node}))`,
      );
    passes(part(2, "10", "a"));
    passes(part(1, "1000", "p"));
    passes(part(1, "1001", "q"));
    for (const path of ["0", "11", "1010", "10000"]) fails(part(1, path, "p"), "no such part");
    fails(part(3, "10", "a"), "the stack is too short");
  });

  test("an unknown instruction is refused, and errors name their place", () => {
    fails(proves(A, "(raw 17)"), "unknown instruction");
    const { error } = fails(proves(A, `(given ${A}) contraction`), "contraction");
    expect(error).toMatchObject({ event: "GOAL", rule: "contraction", step: 2 });
  });
});
