// Holds the decision procedure to the kernel: whatever it claims is compiled and checked.

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../kernel/index.js";
import { PRIVATE, Sym } from "../../kernel/values.js";
import {
  addPremises,
  decideByArithmetic,
  derivedEquations,
} from "../../tactics/arithmetic/linear.js";
import { compareByPot } from "../../tactics/arithmetic/glance.js";
import { EMPTY_POT } from "../../tactics/arithmetic/pot.js";
import { negation } from "../../tactics/builtins.js";
import { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { sealCertificate } from "../../tactics/certificate/file.js";
import { assertion } from "../../tactics/clause.js";
import { eq } from "../../tactics/proof/formula.js";
import { term, terms } from "../../tactics/proof/notation.js";
import { assume, close } from "../../tactics/proof/proof.js";
import { showTerm } from "../../tactics/show.js";
import { TypeReasoner, denying } from "../../tactics/types/reasoner.js";
import { World } from "../../tactics/world.js";

const world = new World();

/** A goal's hypotheses, with a host that has type reasoning and no rules. */
function setting(text, options = {}) {
  const hypotheses = terms(text);
  const reasoner = new TypeReasoner(world, world.theory);
  const splits = [];
  const hostFor = (currentLiteral?) => {
    const others = hypotheses.filter((_, i) => i !== currentLiteral);
    const alist = reasoner.denyClause(others.filter(isTypeFact).map(negation));
    return {
      world,
      theory: world.theory,
      nonlinear: false,
      currentLiteral,
      typeOf: (each) => reasoner.typeOf(each, alist),
      relieve: () => undefined,
      rewrite: (each) => ({ term: each, why: undefined }),
      split: (each) => (splits.push(each), () => assume(assertion(each))),
      ...options,
    };
  };
  const premises = hypotheses.map((each, i) => ({ ...denying(negation(each)), literals: [i] }));
  const extension = addPremises(hostFor(), EMPTY_POT, premises);
  const check = (proof) => {
    const allowed = [...hypotheses, ...splits].map(assertion);
    expect(proof.assumptions.filter((each) => !allowed.includes(each))).toEqual([]);
    expectAccepted(proof);
  };
  return { ...extension, hostFor, splits, check };
}

/** Comparisons of a variable with 0 aside, order is left to the procedure under test. */
function isTypeFact(hypothesis) {
  return /^\((INTEGERP|RATIONALP|ACL2-NUMBERP) |^\(< '0 P\)$/.test(showTerm(hypothesis));
}

function expectAccepted(proof) {
  const builder = new CertificateBuilder();
  builder.theorem(Sym.of(PRIVATE, "CLAIM"), close(proof));
  const report = checkCertificate(sealCertificate(builder.events.map(({ bytes }) => bytes)));
  expect(report.error).toBeUndefined();
  expect(report.verdict).toBe("accepted");
}

function proves(hypotheses, conclusion, options = {}) {
  const { pot, hostFor, check } = setting(hypotheses, options);
  const { atom, truth } = denying(negation(term(conclusion)));
  const why = decideByArithmetic(hostFor(), pot, atom, truth);
  if (why === undefined) return false;
  expect(why().conclusion).toBe(assertion(term(conclusion)));
  check(why());
  return true;
}

const INTEGERS = "(integerp i) (integerp j) (integerp k)";
const RATIONALS = "(rationalp x) (rationalp y) (rationalp z)";

describe("linear arithmetic", () => {
  it.each([
    ["(< a b) (<= b c) (< c d)", "(< a d)"],
    ["(<= (+ (* 3 a) (* b 2)) 12) (<= 3 (- a b)) (<= 0 b)", "(<= (* 5 b) 3)"],
    ["", "(< (- (+ a nil) (* 0 b)) (+ 1 a))"],
    ["(equal (+ a b) 10) (equal (- a b) 4)", "(equal a 7)"],
    [`${INTEGERS} (< i j) (< j k)`, "(<= (+ i 2) k)"],
    [`${INTEGERS} (< j i) (< i (+ j 2))`, "(equal i (+ j 1))"],
    [`${INTEGERS} (<= i j) (not (equal i j))`, "(<= (+ 1 i) j)"],
    [`${INTEGERS} (<= 0 i) (not (equal i 2)) (not (equal i 1)) (not (equal i 0))`, "(< 2 i)"],
    [`${INTEGERS} (<= (+ 1 (* 2 i)) (* 2 j))`, "(<= (+ 2 (* 2 i)) (* 2 j))"],
    [INTEGERS, "(not (equal (* 2 i) (+ 1 (* 4 j))))"],
    ["(< (* 9007199254740993 a) 1) (< 1 (* 9007199254740991 b))", "(< a b)"],
  ])("from %s proves %s", (hypotheses, conclusion) => {
    expect(proves(hypotheses, conclusion)).toBe(true);
  });

  it.each([
    [`${RATIONALS} (< x y) (< y z)`, "(<= (+ x 2) z)"],
    ["(<= a b) (<= b a)", "(equal a b)"],
    ["(<= a b) (not (equal a b))", "(< a b)"],
    [`${RATIONALS} (< 0 x) (< y z)`, "(< (* x y) (* x z))"],
  ])("from %s does not prove %s", (hypotheses, conclusion) => {
    expect(proves(hypotheses, conclusion)).toBe(false);
  });

  it("splits on whether a term is a number only when that completes a proof", () => {
    const { pot, hostFor, splits, check } = setting("(rationalp x) (<= x a) (not (equal x a))");
    expect(decideByArithmetic(hostFor(), pot, term("(< x b)"), true)).toBeUndefined();
    expect(splits).toEqual([]);
    check(decideByArithmetic(hostFor(), pot, term("(< x a)"), true)());
    expect(splits).toEqual([term("(acl2-numberp a)")]);
  });

  it("does not use a literal against itself, even by way of a type", () => {
    const { pot, hostFor } = setting("(rationalp p) (< 0 p) (< p a)");
    expect(decideByArithmetic(hostFor(1), pot, term("(< 0 p)"), true)).toBeUndefined();
    expect(decideByArithmetic(hostFor(2), pot, term("(< 0 p)"), true)).toBeDefined();
  });

  it("derives equations from opposite bounds, but not those that it was given", () => {
    const { pot, hostFor, check } = setting(`${INTEGERS} (< i j) (< j (+ i 2)) (equal k 3)`);
    const equations = derivedEquations(hostFor(), pot);
    expect(equations.map(({ left, right }) => [left, right])).toEqual([terms("j (+ 1 i)")]);
    expect(equations[0].why().conclusion).toBe(eq(term("j"), term("(+ 1 i)")));
    check(equations[0].why());
  });
});

describe("arithmetic in type reasoning", () => {
  /** The truth value that types give the term, with its proof checked. */
  function truthOf(hypotheses, text, usesPot = false) {
    const { pot, check } = setting(hypotheses);
    const reasoner = new TypeReasoner(world, world.theory);
    const alist = reasoner.denyClause(terms(hypotheses).map(negation));
    if (usesPot) reasoner.compare = (atom, typeOf) => compareByPot(atom, pot, 0n, typeOf);
    const typed = reasoner.typeOf(term(text), alist);
    if (!typed.isTrue && !typed.isFalse) return undefined;
    check(typed.proveTruth(typed.isTrue));
    return typed.isTrue;
  }

  it.each([
    ["(< 5 a)", "(< 3 a)", true],
    ["(<= a 5)", "(< 5 a)", false],
    ["(<= a 5)", "(< 7 a)", false],
    ["(<= a 5)", "(< a 5)", undefined],
    ["(rationalp x) (integerp (* 2 x))", "(integerp (+ -1 (* 4 x)))", true],
    ["(rationalp x) (integerp (+ 1 x))", "(integerp x)", true],
    ["(not (integerp (+ 2 x))) (rationalp x)", "(integerp (- 1 x))", false],
    ["(rationalp x) (integerp (* 2 x))", "(integerp x)", undefined],
    ["(integerp i) (< 1 i)", "(integerp (/ i))", false],
  ])("from %s finds that %s is %s", (hypotheses, text, truth) => {
    expect(truthOf(hypotheses, text)).toBe(truth);
  });

  it("settles a comparison either way by the pot", () => {
    expect(truthOf("(< a b) (< b c)", "(< a c)", true)).toBe(true);
    expect(truthOf("(< a b) (< b c)", "(< c a)", true)).toBe(false);
    expect(truthOf("(< a b) (< a c)", "(< b c)", true)).toBeUndefined();
  });
});

describe("non-linear arithmetic", () => {
  it.each([
    ["(< 0 x) (< y z)", "(< (* x y) (* z x))"],
    ["(<= 2 x) (<= 3 y)", "(<= 6 (* x y))"],
    ["(<= 0 x) (< x y)", "(< (* x x) (* y y))"],
    ["(< 1 x) (< 1 y) (< 1 z)", "(< x (* z y x))"],
    ["", "(<= 0 (* x y x y))"],
    ["(< 0 x) (< x y)", "(< (/ y) (/ x))"],
    ["(< 0 y) (< x y)", "(< (* x (/ y)) 1)"],
    ["(< y 0) (< (* x (/ y)) z)", "(< (* y z) x)"],
    ["(< 0 x)", "(< (* x (/ (+ x 1))) 1)"],
    ["(< 0 x) (< (* x y) (* x z))", "(< y z)"],
  ])("from %s proves %s", (hypotheses, conclusion) => {
    expect(proves(`${RATIONALS} ${hypotheses}`, conclusion, { nonlinear: true })).toBe(true);
  });
});

describe("random problems", () => {
  const NAMES = ["i", "j", "x", "a"];
  const small = fc.integer({ min: -4, max: 4 });
  const point = fc.tuple(small, small, small, small).map(([i, j, x, a]) => [i, j, x / 2, a / 4]);
  const expression = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.nat(3).map((i) => ({ text: NAMES[i], at: (values) => values[i] })),
      small.map((n) => ({ text: `${n}`, at: () => n })),
      fc.tuple(tie("any"), tie("any")).map(([p, q]) => ({
        text: `(+ ${p.text} ${q.text})`,
        at: (values) => p.at(values) + q.at(values),
      })),
      fc.tuple(small, tie("any"), fc.boolean()).map(([n, p, first]) => ({
        text: first ? `(* ${n} ${p.text})` : `(* ${p.text} ${n})`,
        at: (values) => n * p.at(values),
      })),
      tie("any").map((p) => ({ text: `(- ${p.text})`, at: (values) => -p.at(values) })),
    ),
  })).any;
  const atoms = fc.array(fc.tuple(fc.constantFrom("<", "<", "equal"), expression, expression), {
    minLength: 2,
    maxLength: 7,
    size: "max",
  });
  const TYPES = "(integerp i) (integerp j) (rationalp x)";
  const stated = ([relation, p, q], truth) =>
    truth ? `(${relation} ${p.text} ${q.text})` : `(not (${relation} ${p.text} ${q.text}))`;

  it("has the kernel accept every contradiction and equation that it finds", () => {
    let refuted = 0;
    const truths = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
    const property = fc.property(atoms, truths, (chosen, truth) => {
      const text = chosen.map((atom, i) => stated(atom, truth[i])).join(" ");
      const { contradiction, pot, hostFor, check } = setting(`${TYPES} ${text}`);
      if (contradiction !== undefined) refuted++;
      const whys = pot ? derivedEquations(hostFor(), pot).map(({ why }) => why) : [contradiction];
      for (const why of whys) check(why());
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
    expect(refuted).toBeGreaterThan(40);
  }, 60_000);

  it("never refutes what holds at a point", () => {
    const property = fc.property(atoms, point, (chosen, values) => {
      const holds = ([relation, p, q]) =>
        relation === "<" ? p.at(values) < q.at(values) : p.at(values) === q.at(values);
      const text = chosen.map((atom) => stated(atom, holds(atom))).join(" ");
      expect(setting(`${TYPES} ${text}`).contradiction).toBeUndefined();
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});
