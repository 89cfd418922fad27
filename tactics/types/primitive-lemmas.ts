// What the types of its arguments say about a call of a primitive, and the reverse. Each premise and
// each conclusion is a shape, so the type sets that a lemma deals in are read off its statement.

import { reciprocalOfLarge } from "../arithmetic/lemmas.js";
import { builtin } from "../builtins.js";
import { lemma, use, type Use } from "../proof/lemma.js";
import type { Lemma } from "../proof/proof.js";
import { ASYMMETRIC, COTRANSITIVE, NEGATIVE_IS_NUMBER } from "./shape-lemmas.js";
import { POSITIVE_IS_NUMBER, TRANSITIVE, TRUE_LISTP_DEFINITION } from "./shape-lemmas.js";

export interface PrimitiveLemma {
  /** The term whose type the conclusion is about. */
  readonly subject: string;
  readonly lemma: () => Lemma;
}

type Statement = readonly [premises: readonly string[], conclusion: string, using: readonly Use[]];

let count = 0;

/** In the statements, `@` stands for the subject. */
function about(subject: string, ...statements: Statement[]): PrimitiveLemma[] {
  return statements.map(([premises, conclusion, using]) => ({
    subject,
    lemma: lemma(`type-${count++}`, premises, conclusion.replaceAll("@", subject), using),
  }));
}

/** The statements, and each again with X and Y exchanged. */
function commuting(
  subject: string,
  commutativity: string,
  ...statements: Statement[]
): PrimitiveLemma[] {
  const exchange = (text: string): string =>
    text.replace(/\b[xy]\b/g, (v) => (v === "x" ? "y" : "x"));
  return statements.flatMap((statement) => {
    const [direct] = about(subject, statement);
    const using = [use(direct.lemma, "x y y x"), use(commutativity)];
    return [direct, ...about(subject, [statement[0].map(exchange), statement[1], using])];
  });
}

const BOOLEAN = "(if (equal @ t) t (equal @ nil))";
const integerLike = (v: string): string => `(if (acl2-numberp ${v}) (integerp ${v}) t)`;
const zeroLike = (v: string): string => `(if (acl2-numberp ${v}) (equal ${v} 0) t)`;
const real = (v: string): string => `(not (complex-rationalp ${v}))`;
const kinds = (...subjects: string[]): Use[] =>
  subjects.flatMap((x) =>
    ["acl2-numberp-cases", "rationalp-disjoint", "integer-implies-rational"].map((name) =>
      use(name, `x ${x}`),
    ),
  );
const FIX = builtin("FIX", 1);
const CLOSURE = [use("closure")];

const PLUS_ZERO = lemma("plus-0", ["(acl2-numberp x)"], "(= (+ x 0) x)", [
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

const UNDO_PLUS = lemma("undo-plus", ["(acl2-numberp x)"], "(= (+ (+ x y) (- y)) x)", [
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

const SUMS = [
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
const flips = (x: string): Use[] => [
  use(MINUS_FLIPS_POSITIVE, `x ${x}`),
  use(MINUS_FLIPS_NEGATIVE, `x ${x}`),
];

const MINUS_IS_UNIQUE = lemma(
  "minus-is-unique",
  ["(= (+ x y) 0)", "(acl2-numberp x)"],
  "(= x (- y))",
  [use(UNDO_PLUS), use("unicity-of-0", "x (- y)"), use(FIX, "x (- y)"), use("closure", "x y")],
);
const MINUS_TWICE = lemma("minus-twice", ["(acl2-numberp x)"], "(= (- (- x)) x)", [
  use(MINUS_IS_UNIQUE, "y (- x)"),
  use("inverse-of-+"),
]);

const NEGATIONS = about(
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

const TIMES_ZERO = lemma("times-0", [], "(= (* x 0) 0)", [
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
const nonNegative = (v: string): string => `(and ${real(v)} (<= 0 ${v}))`;
const nonPositive = (v: string): string => `(and ${real(v)} (<= ${v} 0))`;
const nonZero = (v: string): string => `(and (acl2-numberp ${v}) (not (equal ${v} 0)))`;

const PLUS_TIMES_PLUS = lemma("plus-times-plus", [positive("x"), positive("y")], "(< 0 (* x y))", [
  use("positive"),
]);
const minusOf = (x: string, y: string): Use[] => [
  use(TIMES_MINUS, `x ${x} y ${y}`),
  use("rationalp-unary-minus", `x ${y}`),
  ...flips(y),
  ...flips(`(* ${x} ${y})`),
];
const PLUS_TIMES_MINUS = lemma(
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

const PRODUCTS = [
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

const RECIPROCALS = about(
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

const PARTS = [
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

const COMPLEXES = about(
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

const LIST_STEP = [use(TRUE_LISTP_DEFINITION), use(builtin("EQ", 2), "y nil")];
const CONS_STEP = [use(TRUE_LISTP_DEFINITION, "x (cons x y)"), use("consp-cons"), use("cdr-cons")];

const OTHERS = [
  ...about(
    "(cons x y)",
    [[], "(consp @)", [use("consp-cons")]],
    [["(true-listp y)"], "(true-listp @)", CONS_STEP],
    [["(not (true-listp y))"], "(not (true-listp @))", CONS_STEP],
  ),
  ...about("(car x)", [["(not (consp x))"], "(= @ nil)", [use("completion-of-car")]]),
  ...about(
    "(cdr x)",
    [["(not (consp x))"], "(= @ nil)", [use("completion-of-cdr")]],
    [
      ["(if (consp x) (true-listp x) t)"],
      "(true-listp @)",
      [
        ...LIST_STEP,
        use("completion-of-cdr"),
        use(TRUE_LISTP_DEFINITION, "x nil"),
        use(builtin("EQ", 2), "x nil y nil"),
      ],
    ],
    [["(and (consp x) (not (true-listp x)))"], "(not (true-listp @))", LIST_STEP],
  ),
  ...[
    "consp",
    "symbolp",
    "stringp",
    "characterp",
    "acl2-numberp",
    "complex-rationalp",
    "rationalp",
    "integerp",
  ].flatMap((kind) => about(`(${kind} x)`, [[], BOOLEAN, [use(`booleanp-${kind}`)]])),
  ...about("(equal x y)", [[], BOOLEAN, []]),
  ...about("(not x)", [[], BOOLEAN, []], [["(= x nil)"], "(= @ t)", []], [["x"], "(= @ nil)", []]),
  ...about("(bad-atom<= x y)", [[], BOOLEAN, [use("booleanp-bad-atom<=")]]),
  ...about(
    "(< x y)",
    [[], BOOLEAN, [use("booleanp-<")]],
    [["(< x 0)", "(<= 0 y)"], "@", [use(COTRANSITIVE, "z 0")]],
    [["(<= x 0)", "(< 0 y)"], "@", [use(COTRANSITIVE, "x 0 y x z y")]],
    [["(<= 0 x)", "(<= y 0)"], "(not @)", [use(COTRANSITIVE, "y 0 z y")]],
    [["(<= x 1)", "(< 1 y)"], "@", [use(COTRANSITIVE, "x 1 y x z y")]],
    [["(<= 1 x)", "(<= y 1)"], "(not @)", [use(COTRANSITIVE, "y 1 z y")]],
  ),
  ...about("(< x 2)", [["(< x 2)"], "@", []], [["(<= 2 x)"], "(not @)", []]),
  ...about("(< -1 y)", [["(<= y -1)"], "(not @)", []]),
  ...about("(char-code x)", [[], "(and (integerp @) (<= 0 @))", [use("char-code-type")]]),
  ...about("(code-char x)", [[], "(characterp @)", [use("code-char-type", "n x")]]),
  ...about("(symbol-name x)", [[], "(stringp @)", [use("stringp-symbol-name")]]),
  ...about("(symbol-package-name x)", [[], "(stringp @)", [use("stringp-symbol-package-name")]]),
  ...about("(pkg-witness x)", [[], "(symbolp @)", [use("symbolp-pkg-witness")]]),
  ...about(
    "(intern-in-package-of-symbol x y)",
    [[], "(symbolp @)", [use("symbolp-intern-in-package-of-symbol")]],
    [["(not (stringp x))"], "(= @ nil)", [use("completion-of-intern-in-package-of-symbol")]],
    [["(not (symbolp y))"], "(= @ nil)", [use("completion-of-intern-in-package-of-symbol")]],
  ),
  ...about("(coerce x 'string)", [[], "(stringp @)", [use("stringp-coerce")]]),
  ...about("(coerce x 'list)", [
    ["(not (stringp x))"],
    "(= @ nil)",
    [use("completion-of-coerce", "y 'list")],
  ]),
  ...about("(acl2-count x)", [[], "(and (integerp @) (<= 0 @))", [use("acl2-count-type")]]),
];

export const RESULT_LEMMAS: readonly PrimitiveLemma[] = [
  ...SUMS,
  ...NEGATIONS,
  ...PRODUCTS,
  ...RECIPROCALS,
  ...PARTS,
  ...COMPLEXES,
  ...OTHERS,
];

/** The first premise is the comparison, and the subject is one of its sides. */
export const COMPARISON_LEMMAS: readonly PrimitiveLemma[] = [
  ...about(
    "y",
    [["(< x y)", "(<= 0 x)"], "(< 0 y)", [use(COTRANSITIVE, "y 0 z y")]],
    [["(< x y)", "(<= 1 x)"], "(< 1 y)", [use(COTRANSITIVE, "y 1 z y")]],
    [["(< -1 y)"], "(< -1 y)", []],
    [["(not (< x y))", "(<= x 0)"], "(<= y 0)", [use(COTRANSITIVE, "x 0 y x z y")]],
    [["(not (< x y))", "(< x 0)"], "(< y 0)", [use(COTRANSITIVE, "z 0")]],
    [["(not (< x y))", "(<= x 1)"], "(<= y 1)", [use(COTRANSITIVE, "x 1 y x z y")]],
  ),
  ...about(
    "x",
    [["(< x y)", "(<= y 0)"], "(< x 0)", [use(COTRANSITIVE, "y 0 z y")]],
    [["(< x y)", "(<= y 1)"], "(< x 1)", [use(COTRANSITIVE, "y 1 z y")]],
    [["(< x 2)"], "(< x 2)", []],
    [["(not (< x y))", "(<= 0 y)"], "(<= 0 x)", [use(COTRANSITIVE, "z 0")]],
    [["(not (< x y))", "(< 0 y)"], "(< 0 x)", [use(COTRANSITIVE, "x 0 y x z y")]],
    [["(not (< x y))", "(< 1 y)"], "(< 1 x)", [use(COTRANSITIVE, "x 1 y x z y")]],
  ),
];
