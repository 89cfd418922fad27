// The types of sums and negations.

import { type Use, lemma, use } from "../../proof/lemma.js";
import {
  COTRANSITIVE,
  NEGATIVE_IS_NUMBER,
  POSITIVE_IS_NUMBER,
  TRANSITIVE,
} from "../shape-lemmas.js";
import {
  CLOSURE,
  FIX,
  type Statement,
  about,
  commuting,
  integerLike,
  kinds,
  real,
  zeroLike,
} from "./statement.js";

export const PLUS_ZERO = lemma("plus-0", ["(acl2-numberp x)"], "(= (+ x 0) x)", [
  use("commutativity-of-+", "y 0"),
  use("unicity-of-0"),
  use(FIX),
]);

/** Adding 0 changes no comparison, even that of a non-number. */
const shiftedBy = (bound: string): Use[] => [
  use(PLUS_ZERO),
  use("completion-of-+", "y 0"),
  use(POSITIVE_IS_NUMBER),
  use(NEGATIVE_IS_NUMBER),
  use("<-of-+", "y 0 z y"),
  use("<-of-+", "z 0"),
  use(TRANSITIVE, `x ${bound} y (+ x 0) z (+ x y)`),
  use(TRANSITIVE, `x (+ x y) y (+ x 0) z ${bound}`),
  use(COTRANSITIVE, `x ${bound} y (+ x y) z (+ x 0)`),
  use(COTRANSITIVE, `x (+ x 0) y ${bound} z (+ x y)`),
  use(COTRANSITIVE, `x (+ x y) y (+ x 0) z ${bound}`),
  use(COTRANSITIVE, `x ${bound} y (+ x 0) z (+ x y)`),
  use(COTRANSITIVE, `x (+ x y) y ${bound} z (+ x 0)`),
  use(COTRANSITIVE, `x (+ x 0) y (+ x y) z ${bound}`),
];

export const UNDO_PLUS = lemma("undo-plus", ["(acl2-numberp x)"], "(= (+ (+ x y) (- y)) x)", [
  use("associativity-of-+", "z (- y)"),
  use("inverse-of-+", "x y"),
  use(PLUS_ZERO),
]);

/** A class that is closed under + and - is left by adding to a member something outside it. */
const leaves = (kind: string): Use[] => [
  use(UNDO_PLUS),
  use(`${kind}-+`, "x (+ x y) y (- y)"),
  use(`${kind}-unary-minus`, "x y"),
  use("completion-of-+"),
  use("closure"),
  ...kinds("x", "y", "(+ x y)"),
];

export const SUMS = [
  ...about(
    "(+ x y)",
    [[], "(acl2-numberp @)", CLOSURE],
    [["(integerp x)", "(integerp y)"], "(integerp @)", [use("integerp-+")]],
    [["(rationalp x)", "(rationalp y)"], "(rationalp @)", [use("rationalp-+")]],
    [
      [integerLike("x"), integerLike("y")],
      "(integerp @)",
      [use("integerp-+"), use("completion-of-+")],
    ],
    [
      [real("x"), real("y")],
      "(rationalp @)",
      [use("rationalp-+"), use("completion-of-+"), ...kinds("x", "y")],
    ],
    [["(<= 0 x)", "(<= 0 y)"], "(<= 0 @)", shiftedBy("0")],
    [["(<= x 0)", "(<= y 0)"], "(<= @ 0)", shiftedBy("0")],
  ),
  ...commuting(
    "(+ x y)",
    "commutativity-of-+",
    [["(< 0 x)", "(<= 0 y)"], "(< 0 @)", shiftedBy("0")],
    [["(< x 0)", "(<= y 0)"], "(< @ 0)", shiftedBy("0")],
    [
      ["(and (integerp x) (< 0 x))", "(< 0 y)"],
      "(< 1 @)",
      [...shiftedBy("1"), use("no-integer-between-0-and-1")],
    ],
    [["(< 1 x)", "(<= 0 y)"], "(< 1 @)", [...shiftedBy("1"), use(TRANSITIVE, "x 0 y 1 z x")]],
    [["(= x 1)", zeroLike("y")], "(= @ 1)", [use("completion-of-+")]],
    [
      ["(and (acl2-numberp x) (not (integerp x)))", integerLike("y")],
      "(not (integerp @))",
      leaves("integerp"),
    ],
    [["(complex-rationalp x)", real("y")], "(complex-rationalp @)", leaves("rationalp")],
  ),
  ...about(
    "(+ -1 y)",
    [["(< 1 y)"], "(< 0 @)", [use("<-of-+", "x -1 y 1 z y")]],
    [
      ["(and (integerp y) (< 0 y))"],
      "(<= 0 @)",
      [use("<-of-+", "x -1 z 1"), use("no-integer-between-0-and-1", "x y")],
    ],
    [["(= y 1)"], "(= @ 0)", []],
  ),
  ...about("(+ 1 y)", [["(< y 0)"], "(< @ 1)", [use("<-of-+", "x 1 z 0")]]),
];

const negated = (x: string): Use[] => [
  use("inverse-of-+", `x ${x}`),
  use("commutativity-of-+", `x ${x} y (- ${x})`),
  use(PLUS_ZERO, `x (- ${x})`),
  use("closure", `x ${x}`),
  use("<-of-+", `x (- ${x}) y 0 z ${x}`),
  use("<-of-+", `x (- ${x}) y ${x} z 0`),
];

const MINUS_FLIPS_POSITIVE = lemma(
  "minus-of-positive",
  [],
  "(= (< (- x) 0) (< 0 x))",
  negated("x"),
);
const MINUS_FLIPS_NEGATIVE = lemma(
  "minus-of-negative",
  [],
  "(= (< 0 (- x)) (< x 0))",
  negated("x"),
);
export const flips = (x: string): Use[] => [
  use(MINUS_FLIPS_POSITIVE, `x ${x}`),
  use(MINUS_FLIPS_NEGATIVE, `x ${x}`),
];

export const MINUS_IS_UNIQUE = lemma(
  "minus-is-unique",
  ["(= (+ x y) 0)", "(acl2-numberp x)"],
  "(= x (- y))",
  [use(UNDO_PLUS), use("unicity-of-0", "x (- y)"), use(FIX, "x (- y)"), use("closure", "x y")],
);
const MINUS_TWICE = lemma("minus-twice", ["(acl2-numberp x)"], "(= (- (- x)) x)", [
  use(MINUS_IS_UNIQUE, "y (- x)"),
  use("inverse-of-+"),
]);

export const NEGATIONS = about(
  "(- x)",
  [[], "(acl2-numberp @)", CLOSURE],
  [
    [integerLike("x")],
    "(integerp @)",
    [use("integerp-unary-minus"), use("completion-of-unary-minus")],
  ],
  [
    [real("x")],
    "(rationalp @)",
    [use("rationalp-unary-minus"), use("completion-of-unary-minus"), ...kinds("x")],
  ],
  [["(< 0 x)"], "(< @ 0)", flips("x")],
  [["(< x 0)"], "(< 0 @)", flips("x")],
  [["(<= 0 x)"], "(<= @ 0)", flips("x")],
  [["(<= x 0)"], "(<= 0 @)", flips("x")],
  ...[
    ["(<= x 0)", "(<= 0 @)"],
    ["(<= 0 x)", "(<= @ 0)"],
  ].map(([given, sign]): Statement => [
    [`(if (rationalp x) ${given} t)`],
    `(if (rationalp @) ${sign} t)`,
    [
      ...flips("x"),
      use(MINUS_TWICE),
      use("rationalp-unary-minus", "x (- x)"),
      use("completion-of-unary-minus"),
    ],
  ]),
  [
    ["(and (acl2-numberp x) (not (integerp x)))"],
    "(not (integerp @))",
    [use(MINUS_TWICE), use("integerp-unary-minus", "x (- x)")],
  ],
  [
    ["(complex-rationalp x)"],
    "(not (rationalp @))",
    [use(MINUS_TWICE), use("rationalp-unary-minus", "x (- x)"), ...kinds("x")],
  ],
);
