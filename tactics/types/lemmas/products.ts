// The types of products and reciprocals.

import { reciprocalOfLarge } from "../../arithmetic/lemmas.js";
import { type Use, lemma, use } from "../../proof/lemma.js";
import type { Lemma } from "../../proof/proof.js";
import { ASYMMETRIC, COTRANSITIVE } from "../shape-lemmas.js";
import { CLOSURE, FIX, about, commuting, integerLike, kinds, real, zeroLike } from "./statement.js";
import { MINUS_IS_UNIQUE, PLUS_ZERO, UNDO_PLUS, flips } from "./sums.js";

export const TIMES_ZERO = lemma("times-0", [], "(= (* x 0) 0)", [
  use("distributivity", "y 0 z 0"),
  use(UNDO_PLUS, "x (* x 0) y (* x 0)"),
  use("inverse-of-+", "x (* x 0)"),
  use("closure", "y 0"),
]);
const TIMES_MINUS = lemma("times-minus", [], "(= (* x (- y)) (- (* x y)))", [
  use("distributivity", "y (- y) z y"),
  use("commutativity-of-+", "x y y (- y)"),
  use("inverse-of-+", "x y"),
  use(TIMES_ZERO),
  use(MINUS_IS_UNIQUE, "x (* x (- y)) y (* x y)"),
  use("closure", "y (- y)"),
]);
const ZERO_PRODUCT = lemma("zero-product", [zeroLike("y")], "(= (* x y) 0)", [
  use(TIMES_ZERO),
  use("completion-of-*"),
]);

const positive = (v: string): string => `(and (rationalp ${v}) (< 0 ${v}))`;
const negative = (v: string): string => `(and (rationalp ${v}) (< ${v} 0))`;
export const nonNegative = (v: string): string => `(and ${real(v)} (<= 0 ${v}))`;
export const nonPositive = (v: string): string => `(and ${real(v)} (<= ${v} 0))`;
const nonZero = (v: string): string => `(and (acl2-numberp ${v}) (not (equal ${v} 0)))`;

export const PLUS_TIMES_PLUS = lemma(
  "plus-times-plus",
  [positive("x"), positive("y")],
  "(< 0 (* x y))",
  [use("positive")],
);
const minusOf = (x: string, y: string): Use[] => [
  use(TIMES_MINUS, `x ${x} y ${y}`),
  use("rationalp-unary-minus", `x ${y}`),
  ...flips(y),
  ...flips(`(* ${x} ${y})`),
];
export const PLUS_TIMES_MINUS = lemma(
  "plus-times-minus",
  [positive("x"), negative("y")],
  "(< (* x y) 0)",
  [use(PLUS_TIMES_PLUS, "y (- y)"), ...minusOf("x", "y")],
);
const MINUS_TIMES_MINUS = lemma(
  "minus-times-minus",
  [negative("x"), negative("y")],
  "(< 0 (* x y))",
  [
    use(PLUS_TIMES_MINUS, "x (- y) y x"),
    use("commutativity-of-*", "y (- y)"),
    ...minusOf("x", "y"),
  ],
);

/** A weak sign rule follows from the strict one, since a zero factor gives zero. */
const orZero = (strict: () => Lemma): Use[] => [
  use(strict),
  use(ZERO_PRODUCT),
  use(ZERO_PRODUCT, "x y y x"),
  use("commutativity-of-*"),
  use(ASYMMETRIC, "x 0 y (* x y)"),
  ...["x", "y"].flatMap((v) => [use("<-total", `x ${v} y 0`), use("acl2-numberp-cases", `x ${v}`)]),
];

const UNDO_TIMES = lemma(
  "undo-times",
  ["(acl2-numberp x)", nonZero("y")],
  "(= (* (* x y) (/ y)) x)",
  [
    use("associativity-of-*", "z (/ y)"),
    use("inverse-of-*", "x y"),
    use("commutativity-of-*", "y 1"),
    use("unicity-of-1"),
    use(FIX),
  ],
);

export const PRODUCTS = [
  ...about(
    "(* x y)",
    [[], "(acl2-numberp @)", CLOSURE],
    [["(integerp x)", "(integerp y)"], "(integerp @)", [use("integerp-*")]],
    [["(rationalp x)", "(rationalp y)"], "(rationalp @)", [use("rationalp-*")]],
    [
      [integerLike("x"), integerLike("y")],
      "(integerp @)",
      [use("integerp-*"), use("completion-of-*")],
    ],
    [
      [real("x"), real("y")],
      "(rationalp @)",
      [use("rationalp-*"), use("completion-of-*"), ...kinds("x", "y")],
    ],
    [[positive("x"), positive("y")], "(< 0 @)", [use(PLUS_TIMES_PLUS)]],
    [[negative("x"), negative("y")], "(< 0 @)", [use(MINUS_TIMES_MINUS)]],
    [[nonNegative("x"), nonNegative("y")], "(<= 0 @)", orZero(PLUS_TIMES_PLUS)],
    [[nonPositive("x"), nonPositive("y")], "(<= 0 @)", orZero(MINUS_TIMES_MINUS)],
    [
      [nonZero("x"), nonZero("y")],
      "(/= @ 0)",
      [use(UNDO_TIMES), use(TIMES_ZERO, "x (/ y)"), use("commutativity-of-*", "x 0 y (/ y)")],
    ],
    [["(= x 1)", "(= y 1)"], "(= @ 1)", []],
    [
      ["(if (equal x 0) t (equal x 1))", "(if (equal y 0) t (equal y 1))"],
      "(if (equal @ 0) t (equal @ 1))",
      [],
    ],
  ),
  ...commuting(
    "(* x y)",
    "commutativity-of-*",
    [[zeroLike("y")], "(= @ 0)", [use(ZERO_PRODUCT)]],
    [[positive("x"), negative("y")], "(< @ 0)", [use(PLUS_TIMES_MINUS)]],
    [[nonNegative("x"), nonPositive("y")], "(<= @ 0)", orZero(PLUS_TIMES_MINUS)],
    [
      ["(complex-rationalp x)", "(and (rationalp y) (not (equal y 0)))"],
      "(not (rationalp @))",
      [
        use(UNDO_TIMES),
        use("rationalp-*", "x (* x y) y (/ y)"),
        use("rationalp-unary-/", "x y"),
        ...kinds("x", "y"),
      ],
    ],
    [
      ["(and (integerp x) (< 0 x))", "(and (rationalp y) (< 1 y))"],
      "(< 1 @)",
      [
        use(PLUS_TIMES_PLUS, "y (+ -1 y)"),
        use("rationalp-+", "x -1"),
        use("<-of-+", "x -1 y 1 z y"),
        use("<-of-+", "y 0 z (* x (+ -1 y))"),
        use("distributivity", "y 1 z (+ -1 y)"),
        use("associativity-of-+", "x 1 y -1 z y"),
        use("unicity-of-0", "x y"),
        use(FIX, "x y"),
        use("commutativity-of-*", "y 1"),
        use("unicity-of-1"),
        use(FIX),
        use(PLUS_ZERO),
        use("no-integer-between-0-and-1"),
        use(COTRANSITIVE, "y 1 z (* x y)"),
        ...kinds("x", "y"),
      ],
    ],
  ),
];

const INVERSE = [
  use("inverse-of-*"),
  use(TIMES_ZERO),
  use("closure"),
  use("rationalp-unary-/"),
  ...kinds("x"),
];

export const RECIPROCALS = about(
  "(/ x)",
  [[], "(acl2-numberp @)", CLOSURE],
  [
    [real("x")],
    "(rationalp @)",
    [use("rationalp-unary-/"), use("completion-of-unary-/"), ...kinds("x")],
  ],
  [[zeroLike("x")], "(= @ 0)", [use("completion-of-unary-/")]],
  [["(= x 1)"], "(= @ 1)", []],
  [[nonZero("x")], "(/= @ 0)", INVERSE],
  [["(and (rationalp x) (< 1 x))"], "(not (integerp @))", [use(reciprocalOfLarge)]],
  [
    [nonNegative("x")],
    "(<= 0 @)",
    [
      use("positive-unary-/"),
      use("completion-of-unary-/"),
      use("<-total", "y 0"),
      use(ASYMMETRIC, "x 0 y (/ x)"),
      ...kinds("x"),
    ],
  ],
  [
    [nonPositive("x")],
    "(<= @ 0)",
    [
      use(PLUS_TIMES_MINUS, "x (/ x) y x"),
      use("commutativity-of-*", "y (/ x)"),
      use("completion-of-unary-/"),
      use("<-total", "y 0"),
      ...INVERSE,
    ],
  ],
  [
    ["(complex-rationalp x)"],
    "(not (rationalp @))",
    [
      use(UNDO_TIMES, "y (/ x)"),
      use("rationalp-*", "x 1 y (/ (/ x))"),
      use("rationalp-unary-/", "x (/ x)"),
      ...INVERSE,
    ],
  ],
);
