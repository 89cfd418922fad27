// Proves the inferences between shapes, from the few facts that tell the classes apart.

import { acl2 } from "../../kernel/packages.js";
import { builtin } from "../builtins.js";
import { eq } from "../proof/formula.js";
import { decide, type Instance } from "../proof/ground.js";
import { lemma, use } from "../proof/lemma.js";
import { baseDefinition, stored } from "../proof/library.js";
import { assume, type Lemma } from "../proof/proof.js";
import { subterms } from "../substitution.js";
import { App, variable } from "../term.js";
import { TRUE_LISTP, X, type Shape } from "./shape.js";

export const TRUE_LISTP_DEFINITION = baseDefinition(
  "TRUE-LISTP",
  "(= (true-listp x) (if (consp x) (true-listp (cdr x)) (eq x nil)))",
);

const DISJOINT = ["consp", "symbolp", "stringp", "characterp", "acl2-numberp"];

const NUMBER_CASES = [use("acl2-numberp-cases")];

const KINDS = [
  lemma("integer-is-rational", ["(integerp x)"], "(rationalp x)", [
    use("integer-implies-rational"),
  ]),
  lemma("rational-is-number", ["(rationalp x)"], "(acl2-numberp x)", NUMBER_CASES),
  lemma("complex-is-number", ["(complex-rationalp x)"], "(acl2-numberp x)", NUMBER_CASES),
  lemma(
    "rational-or-complex",
    ["(acl2-numberp x)", "(not (rationalp x))"],
    "(complex-rationalp x)",
    NUMBER_CASES,
  ),
  lemma("rational-is-not-complex", ["(rationalp x)"], "(not (complex-rationalp x))", [
    use("rationalp-disjoint"),
  ]),
  ...DISJOINT.flatMap((kind, i) =>
    DISJOINT.slice(i + 1).map((other) =>
      lemma(`${kind}-excludes-${other}`, [`(${kind} x)`], `(not (${other} x))`, [
        use(`${kind}-disjoint`),
      ]),
    ),
  ),
];

const LIST_USES = [use(TRUE_LISTP_DEFINITION), use(builtin("EQ", 2), "y nil")];

const LISTS = [
  lemma("true-list-atom", ["(true-listp x)", "(not (consp x))"], "(= x nil)", LIST_USES),
  lemma("nil-is-true-list", ["(= x nil)"], "(true-listp x)", LIST_USES),
];

export const ASYMMETRIC = lemma("<-asymmetric", ["(< x y)"], "(not (< y x))", [
  use("<-transitive", "z x"),
  use("<-irreflexive"),
]);

export const TRANSITIVE = lemma("<-transitive", ["(< x y)", "(< y z)"], "(< x z)", [
  use("<-transitive"),
]);

/** A non-number compares as 0 does. */
const FIX_LEFT = lemma("<-fixes-left", ["(not (acl2-numberp x))"], "(= (< x y) (< 0 y))", [
  use("<-on-others"),
  use("<-on-others", "x 0"),
  use("completion-of-+", "y (- y)"),
  use("completion-of-+", "x 0 y (- y)"),
  use("unicity-of-0", "x (- y)"),
  use(builtin("FIX", 1), "x (- y)"),
  use("closure", "x y"),
]);

const FIX_RIGHT = lemma("<-fixes-right", ["(not (acl2-numberp y))"], "(= (< x y) (< x 0))", [
  use("<-on-others"),
  use("<-on-others", "y 0"),
  use("completion-of-unary-minus", "x y"),
]);

const totalOn = (x: string, y: string): ReturnType<typeof use> => use("<-total", `x ${x} y ${y}`);

/** x < z leaves no room for a y that is neither above x nor below z. */
export const COTRANSITIVE = lemma("<-cotransitive", ["(< x z)", "(not (< x y))"], "(< y z)", [
  use(FIX_LEFT, "y z"),
  use(FIX_LEFT),
  use(FIX_LEFT, "x y y z"),
  use(FIX_RIGHT),
  use(FIX_RIGHT, "x 0"),
  totalOn("x", "y"),
  totalOn("0", "y"),
  totalOn("x", "0"),
  use(TRANSITIVE, "x y y x"),
  use(TRANSITIVE, "x y y 0"),
  use(TRANSITIVE, "x 0 y x"),
]);

export const POSITIVE_IS_NUMBER = lemma("positive-is-number", ["(< 0 x)"], "(acl2-numberp x)", [
  use(FIX_RIGHT, "x 0 y x"),
]);
export const NEGATIVE_IS_NUMBER = lemma("negative-is-number", ["(< x 0)"], "(acl2-numberp x)", [
  use(FIX_LEFT, "y 0"),
]);

const SIGNS = [
  lemma("positive-is-not-negative", ["(< 0 x)"], "(not (< x 0))", [use(ASYMMETRIC, "x 0 y x")]),
  POSITIVE_IS_NUMBER,
  NEGATIVE_IS_NUMBER,
  lemma("sign-cases", ["(acl2-numberp x)", "(not (< 0 x))", "(not (< x 0))"], "(= x 0)", [
    totalOn("x", "0"),
  ]),
  lemma("above-1-is-positive", ["(< 1 x)"], "(< 0 x)", [use(TRANSITIVE, "x 0 y 1 z x")]),
  lemma("integer-above-1", ["(integerp x)", "(< 0 x)", "(/= x 1)"], "(< 1 x)", [
    use("no-integer-between-0-and-1"),
    totalOn("x", "1"),
    use(POSITIVE_IS_NUMBER),
  ]),
];

const BOUNDS = [
  lemma("below-1", ["(not (< 0 x))"], "(< x 1)", [use(COTRANSITIVE, "x 0 y x z 1")]),
  lemma("integer-not-below-1", ["(integerp x)", "(< 0 x)"], "(not (< x 1))", [
    use("no-integer-between-0-and-1"),
  ]),
  lemma("below-2", ["(not (< 1 x))"], "(< x 2)", [use(COTRANSITIVE, "x 1 y x z 2")]),
  lemma("integer-not-below-2", ["(integerp x)", "(< 1 x)"], "(not (< x 2))", [
    use("integerp-+", "x -1 y x"),
    use("no-integer-between-0-and-1", "x (+ -1 x)"),
    use("<-of-+", "x -1 y 1 z x"),
    use("<-of-+", "x -1 y x z 2"),
  ]),
  lemma("above-minus-1", ["(not (< x 0))"], "(< -1 x)", [use(COTRANSITIVE, "x -1 y x z 0")]),
  lemma("integer-not-above-minus-1", ["(integerp x)", "(< x 0)"], "(not (< -1 x))", [
    use("integerp-+", "x 1 y x"),
    use("no-integer-between-0-and-1", "x (+ 1 x)"),
    use("<-of-+", "x 1 y -1 z x"),
    use("<-of-+", "x 1 y x z 0"),
  ]),
];

const shapeLemmas = new Map<string, Lemma>();

/** The premises imply the conclusion. Their type sets must show that they do. */
export function shapeLemma(premises: readonly Shape[], conclusion: Shape): Lemma {
  const literals = [...premises, conclusion].map((shape) => shape.literal);
  const key = literals.map(({ id }) => id).join();
  let found = shapeLemmas.get(key);
  if (found === undefined) {
    const given = literals.slice(0, -1);
    found = stored("TYPE", given, conclusion.literal, () => {
      // The base library uses types before it has defined TRUE-LISTP.
      const aboutLists = [...subterms(literals)].some(
        (part) => part instanceof App && part.op === TRUE_LISTP,
      );
      const facts = [...KINDS, ...(aboutLists ? LISTS : []), ...SIGNS, ...BOUNDS];
      const instances = facts.map((fact): Instance => [fact()]);
      return decide(conclusion.literal, { facts: given.map(assume), instances });
    });
    shapeLemmas.set(key, found);
  }
  return found;
}

const Y = variable(acl2("Y"));
const carryLemmas = new Map<Shape, Lemma>();

/** From x = y and the shape at y, the shape at x. */
export function carryLemma(shape: Shape): Lemma {
  let found = carryLemmas.get(shape);
  if (found === undefined) {
    const premises = [eq(X, Y), shape.at(Y)];
    found = stored("SAME-TYPE", premises, shape.literal, () =>
      decide(shape.literal, { facts: premises.map(assume) }),
    );
    carryLemmas.set(shape, found);
  }
  return found;
}
