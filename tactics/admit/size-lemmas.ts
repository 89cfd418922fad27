// How ACL2-COUNT and NFIX go down, from the kernel's axioms alone.

import { ACL2_COUNT, CAR, CDR, ORDINALP, ORDINAL_LESS, builtin } from "../builtins.js";
import { integerIsAtom } from "../induction/ordinals.js";
import { evaluation } from "../proof/equality.js";
import { lemma, use, type Use } from "../proof/lemma.js";
import { term } from "../proof/notation.js";
import { close, type Lemma } from "../proof/proof.js";
import type { App, Fn, Operator } from "../term.js";

export const NFIX = builtin("NFIX", 1);
export const ATOM = builtin("ATOM", 1);
export const O_FINP = builtin("O-FINP", 1);

const integerIsNumber = lemma("integer-is-number", ["(integerp x)"], "(acl2-numberp x)", [
  use("integer-implies-rational"),
  use("acl2-numberp-cases"),
]);
const integerIsFinite = lemma("integer-is-finite", ["(integerp x)"], "(o-finp x)", [
  use(integerIsAtom),
  use(O_FINP),
  use(ATOM),
]);
const naturalIsOrdinal = lemma("natural-is-ordinal", ["(integerp x)", "(<= 0 x)"], "(o-p x)", [
  use(integerIsFinite),
  use(ORDINALP),
  use(builtin("NATP", 1)),
]);
const integerBelow = lemma("integer-below", ["(integerp x)", "(< x y)"], "(o< x y)", [
  use(integerIsFinite),
  use(ORDINAL_LESS),
]);
export const countIsOrdinal = lemma("count-is-ordinal", [], "(o-p (acl2-count x))", [
  use("acl2-count-type"),
  use(naturalIsOrdinal, "x (acl2-count x)"),
]);
export const nfixIsOrdinal = lemma("nfix-is-ordinal", [], "(o-p (nfix x))", [
  use(NFIX),
  use(naturalIsOrdinal, "x (nfix x)"),
]);
export const countBelow = lemma("count-below", ["(< (acl2-count x) y)"], "(o< (acl2-count x) y)", [
  use("acl2-count-type"),
  use(integerBelow, "x (acl2-count x)"),
]);
const nilBelow = lemma("nil-below", ["(< (acl2-count x) y)"], "(< (acl2-count nil) y)", [
  use(() => close(evaluation(term("(acl2-count nil)") as App, 0))),
  use("acl2-count-type"),
  use(integerIsNumber, "x (acl2-count x)"),
  use("<-total", "x 0 y (acl2-count x)"),
  use("<-transitive", "x 0 y (acl2-count x) z y"),
]);

interface Destructor {
  /** From `(consp x)`, that the part is smaller. */
  readonly smaller: () => Lemma;
  readonly staysBelow?: () => Lemma;
  /** From the part ≠ NIL, `(consp x)`. */
  readonly ofCons?: () => Lemma;
}

function consPart(name: string): Required<Destructor> {
  const size = `(acl2-count (${name} x))`;
  return {
    smaller: lemma(`${name}-smaller`, ["(consp x)"], `(< ${size} (acl2-count x))`, [
      use(`acl2-count-${name}`),
    ]),
    staysBelow: lemma(`${name}-stays-below`, ["(< (acl2-count x) y)"], `(< ${size} y)`, [
      use(`acl2-count-${name}`),
      use(`completion-of-${name}`),
      use(nilBelow),
      use("<-transitive", `x ${size} y (acl2-count x) z y`),
    ]),
    ofCons: lemma(`${name}-of-cons-only`, [`(${name} x)`], "(consp x)", [
      use(`completion-of-${name}`),
    ]),
  };
}

const [car, cdr] = ["car", "cdr"].map(consPart);

function ordinalPart(name: string, ...using: Use[]): [Fn, Destructor] {
  const fn = builtin(name.toUpperCase(), 1);
  const claim = `(< (acl2-count (${name} x)) (acl2-count x))`;
  const opened = [fn, O_FINP, ATOM].map((each) => use(each));
  return [fn, { smaller: lemma(`${name}-smaller`, ["(consp x)"], claim, [...opened, ...using]) }];
}

export const DESTRUCTORS = new Map<Operator, Destructor>([
  [CAR, car],
  [CDR, cdr],
  ordinalPart("o-rst", use(cdr.smaller)),
  ordinalPart("o-first-expt", use(car.smaller), use(car.staysBelow, "x (car x) y (acl2-count x)")),
]);

const belowSuccessor = lemma("below-successor", ["(integerp x)", "(< 0 y)"], "(< x (+ x y))", [
  use("<-of-+", "y 0 z y"),
  use("commutativity-of-+", "y 0"),
  use("unicity-of-0"),
  use(builtin("FIX", 1)),
  use(integerIsNumber),
]);
const summandBelow = lemma(
  "summand-below",
  ["(integerp x)", "(integerp y)", "(<= 0 y)"],
  "(< x (+ 1 (+ x y)))",
  [
    use(belowSuccessor, "x y y 1"),
    use(integerIsNumber, "x y"),
    use("<-total", "x 0"),
    use("<-transitive", "x 0 z (+ y 1)"),
    use(belowSuccessor, "y (+ y 1)"),
    use("associativity-of-+", "z 1"),
    use("commutativity-of-+", "x 1 y (+ x y)"),
  ],
);

function complexPart(name: string, other: string): [Fn, () => Lemma] {
  const sizes = `x (acl2-count (${name} x)) y (acl2-count (${other} x))`;
  const claim = `(< (acl2-count (${name} x)) (acl2-count x))`;
  const rule = lemma(`${name}-smaller`, ["(complex-rationalp x)"], claim, [
    ...["rationalp-disjoint", "acl2-numberp-cases", "consp-disjoint"].map((each) => use(each)),
    ...[name, other].map((part) => use("acl2-count-type", `x (${part} x)`)),
    use(summandBelow, sizes),
    use("commutativity-of-+", sizes),
    use(ACL2_COUNT),
  ]);
  return [builtin(name.toUpperCase(), 1), rule];
}

export const COMPLEX_PARTS = new Map<Operator, () => Lemma>([
  complexPart("realpart", "imagpart"),
  complexPart("imagpart", "realpart"),
]);

const POSITIVE = ["(integerp x)", "(< 0 x)"];
const predecessor = lemma(
  "predecessor",
  POSITIVE,
  "(and (<= 0 x) (integerp (+ -1 x)) (<= 0 (+ -1 x)) (o< (+ -1 x) x))",
  [
    use("<-transitive", "x 0 y x z 0"),
    use("integerp-+", "x -1 y x"),
    use("no-integer-between-0-and-1"),
    use("<-of-+", "x -1 y x z 1"),
    use("<-of-+", "y -1 z 0"),
    use("commutativity-of-+", "y -1"),
    use("commutativity-of-+", "y 0"),
    use("unicity-of-0"),
    use(builtin("FIX", 1)),
    use(integerIsNumber),
    use(integerBelow, "x (+ -1 x) y x"),
  ],
);
const countOfNatural = lemma(
  "count-of-natural",
  ["(integerp x)", "(<= 0 x)"],
  "(= (acl2-count x) x)",
  [
    use(integerIsAtom),
    use("integer-implies-rational"),
    use(builtin("INTEGER-ABS", 1)),
    use(ACL2_COUNT),
  ],
);
export const COUNTDOWNS = new Map<Operator, () => Lemma>([
  [
    ACL2_COUNT,
    lemma("count-down", POSITIVE, "(o< (acl2-count (+ -1 x)) (acl2-count x))", [
      use(predecessor),
      use(countOfNatural),
      use(countOfNatural, "x (+ -1 x)"),
    ]),
  ],
  [
    NFIX,
    lemma("nfix-down", POSITIVE, "(o< (nfix (+ -1 x)) (nfix x))", [
      use(predecessor),
      use(NFIX),
      use(NFIX, "x (+ -1 x)"),
    ]),
  ],
]);
