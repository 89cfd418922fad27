// Derived rules for IF, NOT and EQUAL.

import { NOT } from "../builtins.js";
import { Const, FALSE, IF, TRUE, isCall, type App, type Term } from "../term.js";
import { UNEQUAL, distinct, refl } from "./equality.js";
import { eq, isPositive, sides } from "./formula.js";
import { lemma } from "./lemma.js";
import { axiom } from "./library.js";
import { by, type Proof } from "./proof.js";

/**
 *       a ≠ NIL            a = NIL
 *   --------------     --------------   5 steps
 *   (if a b c) = b     (if a b c) = c
 */
export function chooseBranch(conditional: App, test: Proof): Proof {
  const isElse = isPositive(test.claim);
  const branch = conditional.args[isElse ? 2 : 1];
  return by(axiom(isElse ? "if-when-nil" : "if-when-not-nil"), [test], eq(conditional, branch));
}

/** 'c ≠ NIL, or NIL = NIL */
export function constantTruth(value: Const): Proof {
  return value === FALSE ? refl(FALSE) : distinct(value, FALSE);
}

const NOT_TRUE = lemma("not-true", ["(= x nil)"], "(/= (not x) nil)");
const NOT_FALSE = lemma("not-false", ["x"], "(= (not x) nil)");
const FROM_NOT_TRUE = lemma("from-not-true", ["(/= (not x) nil)"], "(= x nil)");
const FROM_NOT_FALSE = lemma("from-not-false", ["(= (not x) nil)"], "x");

/** From the truth or falsity of p, the opposite for (not p). */
export function addNot(proof: Proof): Proof {
  return by(isPositive(proof.claim) ? NOT_TRUE() : NOT_FALSE(), [proof]);
}

/** From the truth or falsity of (not p), the opposite for p. */
export function removeNot(proof: Proof): Proof {
  return by(isPositive(proof.claim) ? FROM_NOT_FALSE() : FROM_NOT_TRUE(), [proof]);
}

/** From `hasTruth(term, truth)`, the assertion or the denial of the term. */
export function asLiteral(proof: Proof): Proof {
  return isCall(sides(proof.claim)[0], NOT) ? removeNot(proof) : proof;
}

/** From the assertion or the denial of the term, `hasTruth(term, truth)`. */
export function fromLiteral(term: Term, proof: Proof): Proof {
  return isCall(term, NOT) ? addNot(proof) : proof;
}

const EQUAL_TRUE = lemma("equal-true", ["(= x y)"], "(equal x y)");
const FROM_EQUAL_TRUE = lemma("from-equal-true", ["(equal x y)"], "(= x y)");

/** From a = b or a ≠ b, the truth or falsity of (equal a b). */
export function toEqual(proof: Proof): Proof {
  return by(isPositive(proof.claim) ? EQUAL_TRUE() : axiom("equal-when-different"), [proof]);
}

/** From the truth or falsity of (equal a b), a = b or a ≠ b. */
export function fromEqual(proof: Proof): Proof {
  return by(isPositive(proof.claim) ? UNEQUAL() : FROM_EQUAL_TRUE(), [proof]);
}

/** By the branch taken (then, else), and by the truth of the IF (false, true). */
const INTO_BRANCH = [
  [
    lemma("then-false", ["(= (if x y z) nil)", "x"], "(= y nil)"),
    lemma("then-true", ["(if x y z)", "x"], "y"),
  ],
  [
    lemma("else-false", ["(= (if x y z) nil)", "(= x nil)"], "(= z nil)"),
    lemma("else-true", ["(if x y z)", "(= x nil)"], "z"),
  ],
];

/** From the truth or falsity of an IF and of its test, the same for the branch taken. */
export function intoBranch(conditional: Proof, test: Proof): Proof {
  const rule = INTO_BRANCH[Number(isPositive(test.claim))][Number(!isPositive(conditional.claim))];
  return by(rule(), [conditional, test]);
}

/** Each pair gives the test and the branch that must have been taken. */
const FORCED_BRANCH = {
  and: [lemma("and-left", ["(if x y nil)"], "x"), lemma("and-right", ["(if x y nil)"], "y")],
  nand: [
    lemma("nand-left", ["(if x nil y)"], "(= x nil)"),
    lemma("nand-right", ["(if x nil y)"], "y"),
  ],
  or: [
    lemma("or-left", ["(= (if x x y) nil)"], "(= x nil)"),
    lemma("or-right", ["(= (if x x y) nil)"], "(= y nil)"),
  ],
  orT: [
    lemma("or-t-left", ["(= (if x t y) nil)"], "(= x nil)"),
    lemma("or-t-right", ["(= (if x t y) nil)"], "(= y nil)"),
  ],
  implies: [
    lemma("implies-left", ["(= (if x y t) nil)"], "x"),
    lemma("implies-right", ["(= (if x y t) nil)"], "(= y nil)"),
  ],
};

export interface Consequence {
  readonly atom: Term;
  readonly truth: boolean;
  readonly from: (conditional: Proof) => Proof;
}

/** What follows from an IF that can have this truth value through only one of its branches. */
export function forcedBranch(conditional: Term, truth: boolean): Consequence[] | undefined {
  if (!isCall(conditional, IF)) return undefined;
  const [test, yes, no] = conditional.args;
  let kind: keyof typeof FORCED_BRANCH | undefined;
  if (truth) kind = no === FALSE ? "and" : yes === FALSE ? "nand" : undefined;
  else kind = yes === TRUE ? "orT" : yes === test ? "or" : no === TRUE ? "implies" : undefined;
  if (kind === undefined) return undefined;
  const [left, right] = FORCED_BRANCH[kind];
  const isThen = kind === "and" || kind === "implies";
  return [
    { atom: test, truth: isThen, from: (proof) => by(left(), [proof]) },
    { atom: isThen ? yes : no, truth, from: (proof) => by(right(), [proof]) },
  ];
}
