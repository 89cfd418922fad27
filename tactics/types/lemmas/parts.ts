// The types of the parts of a number, and of a complex number made from parts.

import { lemma, use } from "../../proof/lemma.js";
import {
  PLUS_TIMES_MINUS,
  PLUS_TIMES_PLUS,
  TIMES_ZERO,
  nonNegative,
  nonPositive,
} from "./products.js";
import { type Statement, about, kinds, real } from "./statement.js";

const FRACTION = [
  use("rational-implies1"),
  use("rational-implies2"),
  use("completion-of-numerator"),
  use("completion-of-denominator"),
  use("integer-as-fraction"),
];
const NUMERATOR_SIGN = [
  ...FRACTION,
  use("positive-unary-/", "x (denominator x)"),
  use("rationalp-unary-/", "x (denominator x)"),
  ...[PLUS_TIMES_PLUS, PLUS_TIMES_MINUS].map((sign) =>
    use(sign, "x (/ (denominator x)) y (numerator x)"),
  ),
  use(TIMES_ZERO, "x (/ (denominator x))"),
  ...kinds("(numerator x)", "(denominator x)"),
];

export const PARTS = [
  ...about(
    "(numerator x)",
    [[], "(integerp @)", FRACTION],
    [["(<= 0 x)"], "(<= 0 @)", NUMERATOR_SIGN],
    [["(<= x 0)"], "(<= @ 0)", NUMERATOR_SIGN],
    [["(and (rationalp x) (not (equal x 0)))"], "(/= @ 0)", NUMERATOR_SIGN],
    [["(not (rationalp x))"], "(= @ 0)", FRACTION],
  ),
  ...about(
    "(denominator x)",
    [[], "(and (integerp @) (< 0 @))", FRACTION],
    [["(if (rationalp x) (integerp x) t)"], "(= @ 1)", FRACTION],
  ),
  ...about(
    "(realpart x)",
    [[], "(rationalp @)", [use("complex-implies1")]],
    [["(not (acl2-numberp x))"], "(= @ 0)", [use("completion-of-realpart")]],
    ...[
      "(integerp $)",
      nonNegative("$"),
      nonPositive("$"),
      "(and (rationalp $) (not (equal $ 0)))",
    ].map((shape): Statement => [
      [shape.replaceAll("$", "x")],
      shape.replaceAll("$", "@"),
      [use("rational-as-complex"), use("completion-of-realpart"), ...kinds("x")],
    ]),
  ),
  ...about(
    "(imagpart x)",
    [[], "(rationalp @)", [use("complex-implies1")]],
    [["(complex-rationalp x)"], "(/= @ 0)", [use("nonzero-imagpart")]],
    [
      [real("x")],
      "(= @ 0)",
      [use("rational-as-complex"), use("completion-of-imagpart"), ...kinds("x")],
    ],
  ),
];

const COMPLEX_VALUE = lemma(
  "complex-value",
  [],
  "(= (complex x y) (+ (if (rationalp x) x 0) (* (complex 0 1) (if (rationalp y) y 0))))",
  [
    use("completion-of-complex"),
    use("complex-definition", "x (if (rationalp x) x 0) y (if (rationalp y) y 0)"),
  ],
);
const REAL_X = "(if (rationalp x) x 0)";

export const COMPLEXES = about(
  "(complex x y)",
  [
    [],
    "(acl2-numberp @)",
    [use(COMPLEX_VALUE), use("closure", `x ${REAL_X} y (* (complex 0 1) (if (rationalp y) y 0))`)],
  ],
  [
    ["(and (rationalp y) (not (equal y 0)))"],
    "(not (rationalp @))",
    [
      use("completion-of-complex"),
      use("imagpart-complex", `x ${REAL_X}`),
      use("rational-as-complex", "x (complex x y)"),
    ],
  ],
  [
    ["(if (rationalp y) (equal y 0) t)"],
    "(rationalp @)",
    [use(COMPLEX_VALUE), use("rationalp-+", `x ${REAL_X} y 0`)],
  ],
);
