// The types of the other primitives, and what a comparison says about its sides.

import { builtin } from "../../builtins.js";
import { use } from "../../proof/lemma.js";
import { COTRANSITIVE, TRUE_LISTP_DEFINITION } from "../shape-lemmas.js";
import { COMPLEXES, PARTS } from "./parts.js";
import { PRODUCTS, RECIPROCALS } from "./products.js";
import { BOOLEAN, type PrimitiveLemma, about } from "./statement.js";
import { NEGATIONS, SUMS } from "./sums.js";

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
