// What the decision procedure needs to know about numbers, proved from the kernel's axioms.
// Non-numbers act as 0 and < is a total order on all numbers, so few lemmas ask for a type.

import { builtin } from "../builtins.js";
import { lemma, use, type Use } from "../proof/lemma.js";
import type { Lemma } from "../proof/proof.js";

const closure = (bindings = ""): Use => use("closure", bindings);
const commute = (bindings = ""): Use => use("commutativity-of-+", bindings);
const associate = (bindings = ""): Use => use("associativity-of-+", bindings);
const commuteProduct = (bindings = ""): Use => use("commutativity-of-*", bindings);
const associateProduct = (bindings = ""): Use => use("associativity-of-*", bindings);
const shift = (bindings = ""): Use => use("<-of-+", bindings);

// Sums and products

export const sumIsNumber = lemma("sum-is-number", [], "(acl2-numberp (+ x y))", [closure()]);

const rationalIsNumber = lemma("rational-is-number", ["(rationalp x)"], "(acl2-numberp x)", [
  use("acl2-numberp-cases"),
]);

const zeroPlus = lemma("zero-plus", ["(acl2-numberp x)"], "(= (+ 0 x) x)", [
  use("unicity-of-0"),
  use(builtin("FIX", 1)),
]);

const oneTimes = lemma("one-times", [], "(= (* 1 x) (+ 0 x))", [
  use("unicity-of-0"),
  use("unicity-of-1"),
]);

const zeroPlusSum = lemma("zero-plus-sum", [], "(= (+ 0 (+ x y)) (+ x y))", [
  closure(),
  use(zeroPlus, "x (+ x y)"),
]);

const zeroPlusProduct = lemma("zero-plus-product", [], "(= (+ 0 (* x y)) (* x y))", [
  closure(),
  use(zeroPlus, "x (* x y)"),
]);

const swapSummands = lemma("swap-summands", [], "(= (+ x (+ y z)) (+ y (+ x z)))", [
  associate(),
  associate("x y y x"),
  commute(),
]);

const addOpposite = lemma("add-opposite", [], "(= (+ x (+ (- x) y)) (+ 0 y))", [
  associate("y (- x) z y"),
  use("inverse-of-+"),
]);

const zeroTimes = lemma("zero-times", [], "(= (* 0 x) 0)", [
  commuteProduct("y 0"),
  use("distributivity", "y 0 z 0"),
  use("inverse-of-+", "x (* x 0)"),
  associate("x (* x 0) y (* x 0) z (- (* x 0))"),
  commute("x (* x 0) y 0"),
  use(zeroPlusProduct, "y 0"),
]);

const timesZero = lemma("times-zero", [], "(= (* x 0) 0)", [use(zeroTimes), commuteProduct("y 0")]);

export const distributeLeft = lemma("distribute", [], "(= (* x (+ y z)) (+ (* x y) (* x z)))", [
  use("distributivity"),
]);

export const distributeRight = lemma("distribute", [], "(= (* (+ y z) x) (+ (* y x) (* z x)))", [
  use("distributivity"),
  commuteProduct("y (+ y z)"),
  commuteProduct(),
  commuteProduct("y z"),
]);

export const regroupFactors = lemma("regroup-factors", [], "(= (* (* x y) z) (* x (* y z)))", [
  associateProduct(),
]);

export const commuteFactors = lemma("commute-factors", [], "(= (* x y) (* y x))", [
  commuteProduct(),
]);

export const swapFactors = lemma("swap-factors", [], "(= (* x (* y z)) (* y (* x z)))", [
  associateProduct(),
  associateProduct("x y y x"),
  commuteProduct(),
]);

const addNegativeMultiple = lemma("add-negative-multiple", [], "(= (+ x (* -1 x)) 0)", [
  use(distributeRight, "y 1 z -1"),
  use(zeroTimes),
  use(oneTimes),
  associate("x 0 y x z (* -1 x)"),
  use(zeroPlusSum, "y (* -1 x)"),
]);

export const minusAsProduct = lemma("minus-as-product", [], "(= (- x) (* -1 x))", [
  use(addNegativeMultiple),
  use(addOpposite, "y (* -1 x)"),
  use(swapSummands, "y (- x) z (* -1 x)"),
  commute("x (- x) y 0"),
  closure(),
  use(zeroPlus, "x (- x)"),
  use(zeroPlusProduct, "x -1 y x"),
]);

// Adding k times a term to a sum s of multiples, by the form of the term and of the sum

export const addSum = lemma(
  "add-sum",
  ["(= (+ (* k y) s) u)", "(= (+ (* k x) u) w)"],
  "(= (+ (* k (+ x y)) s) w)",
  [use(distributeLeft, "x k y x z y"), associate("x (* k x) y (* k y) z s")],
);

export const addLeftMultiple = lemma(
  "add-multiple",
  ["(= (* k c) d)", "(= (+ (* d x) s) w)"],
  "(= (+ (* k (* c x)) s) w)",
  [associateProduct("x k y c z x")],
);

export const addRightMultiple = lemma(
  "add-multiple",
  ["(= (* k c) d)", "(= (+ (* d x) s) w)"],
  "(= (+ (* k (* x c)) s) w)",
  [associateProduct("x k y c z x"), commuteProduct("y c")],
);

export const addNegation = lemma(
  "add-negation",
  ["(= (* k -1) d)", "(= (+ (* d x) s) w)"],
  "(= (+ (* k (- x)) s) w)",
  [associateProduct("x k y -1 z x"), use(minusAsProduct)],
);

export const addConstant = lemma(
  "add-constant",
  ["(= (* k x) d)", "(= (+ d s) w)"],
  "(= (+ (* k x) s) w)",
);

export const addFurtherIn = lemma(
  "add-further-in",
  ["(= (+ x s) w)"],
  "(= (+ x (+ y s)) (+ y w))",
  [use(swapSummands, "z s")],
);

export const addLikeTerm = lemma(
  "add-like-term",
  ["(= (+ k c) d)"],
  "(= (+ (* k x) (+ (* c x) s)) (+ (* d x) s))",
  [use(distributeRight, "y k z c"), associate("x (* k x) y (* c x) z s")],
);

export const addCancellingTerm = lemma(
  "add-cancelling-term",
  ["(= (+ k c) 0)", "(acl2-numberp s)"],
  "(= (+ (* k x) (+ (* c x) s)) s)",
  [use(addLikeTerm, "d 0"), use(zeroTimes), use(zeroPlus, "x s")],
);

export const addNothing = lemma("add-nothing", ["(acl2-numberp s)"], "(= (+ (* 0 x) s) s)", [
  use(zeroTimes),
  use(zeroPlus, "x s"),
]);

// Order

/** `lesser < greater`, or `lesser <= greater`, in the notation of lemmas. */
function ordered(lesser: string, greater: string, strict: boolean): string {
  return strict ? `(< ${lesser} ${greater})` : `(not (< ${greater} ${lesser}))`;
}

/** One lemma for each strictness of two premises. */
function byStrictness(
  state: (first: boolean, second: boolean) => () => Lemma,
): (first: boolean, second: boolean) => Lemma {
  const table = [false, true].map((first) => [false, true].map((second) => state(first, second)));
  return (first, second) => table[Number(first)][Number(second)]();
}

const chain = byStrictness((first, second) =>
  lemma(
    "chain",
    [ordered("x", "y", first), ordered("y", "z", second)],
    ordered("x", "z", first || second),
    [
      ...["x 0 y x", "x 0", "x 0 y z"].map((sum) => use(sumIsNumber, sum)),
      ...["x y", "y x", "y z", "z y", "x z", "z x"].map((pair) => {
        const [left, right] = pair.split(" ");
        return shift(`x 0 y ${left} z ${right}`);
      }),
      use("<-total", "x (+ 0 x) y (+ 0 y)"),
      use("<-total", "x (+ 0 y) y (+ 0 z)"),
      use("<-transitive"),
      use("<-transitive", "x z y x z y"),
    ],
  ),
);

/** Adds the slack of an inequality to a sum that is already known not to be negative. */
export const addSlack = byStrictness((sum, inequality) =>
  lemma(
    "add-slack",
    [
      ordered("0", "s", sum),
      ordered("(* k x)", "(* k y)", inequality),
      "(= (+ (* k y) s) u)",
      "(= (+ (* k (- x)) u) w)",
    ],
    ordered("0", "w", sum || inequality),
    [
      use(() => chain(inequality, sum), "x (+ (* k x) 0) y (+ (* k y) 0) z u"),
      ...[shift("x (* k y) y 0 z s"), shift("x (* k y) y s z 0")],
      ...[shift("x (* k x) y 0 z w"), shift("x (* k x) y w z 0")],
      ...[commute("x (* k x) y 0"), use(zeroPlusProduct, "x k y x")],
      ...[commute("x (* k y) y 0"), use(zeroPlusProduct, "x k")],
      ...[use(distributeLeft, "x k y x z (- x)"), use("inverse-of-+"), use(timesZero, "x k")],
      associate("x (* k x) y (* k (- x)) z u"),
      use(zeroPlusSum, "x (* k y) y s"),
    ],
  ),
);

const positiveByParts = lemma(
  "positive-by-parts",
  [],
  "(iff (< 0 x) (or (< 0 (realpart x)) (and (equal 0 (realpart x)) (< 0 (imagpart x)))))",
  [use("completion-of-<", "x 0 y x"), use("rational-as-complex")],
);

const partsOfMultiple = lemma(
  "parts-of-multiple",
  ["(rationalp k)", "(rationalp a)", "(rationalp b)"],
  "(= (* k (complex a b)) (complex (* k a) (* k b)))",
  [
    use("complex-definition", "x a y b"),
    use("complex-definition", "x (* k a) y (* k b)"),
    use("rationalp-*", "x k y a"),
    use("rationalp-*", "x k y b"),
    use(distributeLeft, "x k y a z (* (complex 0 1) b)"),
    use(swapFactors, "x k y (complex 0 1) z b"),
  ],
);

const positiveParts = lemma(
  "positive-parts",
  ["(rationalp k)", "(< 0 k)", "(rationalp a)", "(rationalp b)", "(< 0 (complex a b))"],
  "(< 0 (* k (complex a b)))",
  [
    use(partsOfMultiple),
    use(timesZero, "x k"),
    ...["a", "b"].flatMap((y) => [use("rationalp-*", `x k y ${y}`), use("positive", `x k y ${y}`)]),
    ...[
      ["a", "b"],
      ["(* k a)", "(* k b)"],
    ].flatMap(([x, y]) => [
      use(positiveByParts, `x (complex ${x} ${y})`),
      use("realpart-complex", `x ${x} y ${y}`),
      use("imagpart-complex", `x ${x} y ${y}`),
    ]),
  ],
);

const positiveIsNumber = lemma("positive-is-number", ["(< 0 x)"], "(acl2-numberp x)", [
  shift("x 0 y 0 z x"),
  use("completion-of-+", "x 0 y x"),
]);

export const positiveProduct = lemma(
  "positive-product",
  ["(rationalp k)", "(< 0 k)", "(< 0 x)"],
  "(< 0 (* k x))",
  [
    use(positiveIsNumber),
    use("realpart-imagpart-elim"),
    use("complex-implies1"),
    use(positiveParts, "a (realpart x) b (imagpart x)"),
  ],
);

const positiveDifference = lemma("positive-difference", [], "(= (< 0 (+ (- x) y)) (< x y))", [
  shift("y 0 z (+ (- x) y)"),
  use(addOpposite),
  commute("y 0"),
  shift("x 0 y x z y"),
]);

export const scaleStrict = lemma(
  "scale",
  ["(rationalp k)", "(< 0 k)", "(< x y)"],
  "(< (* k x) (* k y))",
  [
    use(positiveDifference),
    use(positiveProduct, "x (+ (- x) y)"),
    shift("x (* k x) y 0 z (* k (+ (- x) y))"),
    use(distributeLeft, "x k y x z (+ (- x) y)"),
    use(addOpposite),
    use(distributeLeft, "x k y 0 z y"),
    use(timesZero, "x k"),
    commute("x (* k x) y 0"),
    shift("x 0 y (* k x) z (* k y)"),
  ],
);

const scaleByOne = lemma("scale-by-one", [], "(= (< (* 1 x) (* 1 y)) (< x y))", [
  use(oneTimes),
  use(oneTimes, "x y"),
  shift("x 0 y x z y"),
]);

export const keepStrict = lemma("scale-by-one", ["(< x y)"], "(< (* 1 x) (* 1 y))", [
  use(scaleByOne),
]);

export const keepWeak = lemma("scale-by-one", ["(not (< x y))"], "(not (< (* 1 x) (* 1 y)))", [
  use(scaleByOne),
]);

export const cancelPositive = lemma("cancel-positive", ["(< 0 x)"], "(= (* x (/ x)) 1)", [
  use(positiveIsNumber),
  use("inverse-of-*"),
]);

export const positiveReciprocal = lemma(
  "positive-reciprocal",
  ["(rationalp x)", "(< 0 x)"],
  "(< 0 (/ x))",
  [use("positive-unary-/")],
);

export const scaleWeak = lemma(
  "scale",
  ["(rationalp k)", "(< 0 k)", "(not (< x y))"],
  "(not (< (* k x) (* k y)))",
  [
    use(scaleStrict, "k (/ k) x (* k x) y (* k y)"),
    ...[use(positiveReciprocal, "x k"), use("rationalp-unary-/", "x k")],
    ...[use(cancelPositive, "x k"), commuteProduct("x k y (/ k)")],
    ...[associateProduct("x (/ k) y k z x"), associateProduct("x (/ k) y k z y")],
    use(scaleByOne),
  ],
);

export const nonnegativeProduct = lemma(
  "nonnegative-product",
  ["(rationalp k)", "(not (< k 0))", "(not (< x 0))"],
  "(not (< (* k x) 0))",
  [
    use(rationalIsNumber, "x k"),
    use("<-total", "x 0 y k"),
    use(scaleWeak, "y 0"),
    use(timesZero, "x k"),
    use(zeroTimes),
  ],
);

export const nonnegativeSquare = lemma(
  "nonnegative-square",
  ["(rationalp x)"],
  "(not (< (* x x) 0))",
  [use("nonnegative-product")],
);

export const cancelNegative = lemma(
  "cancel-negative",
  ["(rationalp x)", "(< x 0)"],
  "(= (* x (/ x)) 1)",
  [use(rationalIsNumber), use("inverse-of-*")],
);

export const negativeReciprocal = lemma(
  "negative-reciprocal",
  ["(rationalp x)", "(< x 0)"],
  "(< (/ x) 0)",
  [
    ...[use(cancelNegative), commuteProduct("y (/ x)")],
    ...[closure(), use("<-total", "x 0 y (/ x)"), use("rationalp-unary-/")],
    use(scaleStrict, "k (/ x) y 0"),
    ...[use(timesZero), use(timesZero, "x (/ x)")],
  ],
);

export const reciprocalOfLarge = lemma(
  "reciprocal-of-large",
  ["(rationalp x)", "(< 1 x)"],
  "(not (integerp (/ x)))",
  [
    ...[use("<-transitive", "x 0 y 1 z x"), use(positiveReciprocal), use("rationalp-unary-/")],
    ...[use(scaleStrict, "k (/ x) x 1 y x"), use(cancelPositive), commuteProduct("y (/ x)")],
    ...[
      commuteProduct("x 1 y (/ x)"),
      use(oneTimes, "x (/ x)"),
      closure(),
      use(zeroPlus, "x (/ x)"),
    ],
    use("no-integer-between-0-and-1", "x (/ x)"),
  ],
);

export const integerGap = lemma(
  "integer-gap",
  ["(integerp x)", "(integerp y)", "(< x y)"],
  "(not (< y (+ 1 x)))",
  [
    ...[use("integerp-unary-minus"), use("integerp-+", "x (- x)")],
    ...[use(positiveDifference), use("no-integer-between-0-and-1", "x (+ (- x) y)")],
    ...[shift("y (+ (- x) y) z 1"), use(addOpposite), commute("y 1")],
    ...[shift("x 0 y y z (+ 1 x)"), use(zeroPlusSum, "x 1 y x")],
  ],
);

// Equations

export const equalIsNotLess = lemma("equal-is-not-less", ["(= x y)"], "(not (< x y))", [
  use("<-irreflexive"),
]);

export const equalIsNotGreater = lemma("equal-is-not-greater", ["(= x y)"], "(not (< y x))", [
  use("<-irreflexive"),
]);

export const equalWhenTrue = lemma("equal-when-true", ["(equal x y)"], "(= x y)");

export const trueWhenEqual = lemma("true-when-equal", ["(= x y)"], "(equal x y)");

export const squeeze = lemma(
  "squeeze",
  ["(acl2-numberp x)", "(acl2-numberp y)", "(not (< x y))", "(not (< y x))"],
  "(= x y)",
  [use("<-total")],
);

/** What is level with a number other than 0 must be a number itself. */
export const levelIsNumber = lemma(
  "level-is-number",
  ["(acl2-numberp x)", "(not (equal x 0))", "(not (< x y))", "(not (< y x))"],
  "(acl2-numberp y)",
  [
    ...[shift("x 0 y x z y"), shift("x 0 z x"), use(zeroPlus)],
    ...[use("completion-of-+", "x 0"), use("<-total", "y 0")],
  ],
);
