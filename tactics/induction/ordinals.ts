// The kernel asks that O-P and O< be T, where theorems say only that they are not NIL. To bridge
// that, O< must be Boolean, which itself takes an induction.

import { ORDINALP, ORDINAL_LESS, builtin } from "../builtins.js";
import { isTrue } from "../proof/formula.js";
import { lemma, use, type Use } from "../proof/lemma.js";
import { builtinLemma, stored } from "../proof/library.js";
import { literal, term } from "../proof/notation.js";
import { assume, by, type Lemma, type Proof } from "../proof/proof.js";
import { substitute } from "../substitution.js";
import { byInduction, type InductionHypothesis } from "./principle.js";

const opened = (name: string, arg: string): Use => use(builtin(name, 1), `x ${arg}`);
const finiteness = (arg: string): Use[] => [opened("O-FINP", arg), opened("ATOM", arg)];

export const integerIsAtom = lemma(
  "integer-is-atom",
  ["(integerp x)"],
  "(not (consp x))",
  ["integer-implies-rational", "acl2-numberp-cases", "consp-disjoint"].map((name) => use(name)),
);
const sizeIsFinite = lemma("size-is-finite", [], "(o-finp (acl2-count x))", [
  use("acl2-count-type"),
  use(integerIsAtom, "x (acl2-count x)"),
  ...finiteness("(acl2-count x)"),
]);
const sizeIsOrdinal = lemma("size-is-ordinal", [], "(= (o-p (acl2-count x)) t)", [
  use(ORDINALP, "x (acl2-count x)"),
  use(sizeIsFinite),
  opened("NATP", "(acl2-count x)"),
  use("acl2-count-type"),
]);

function partIsSmaller(part: "car" | "cdr"): () => Lemma {
  const sizes = `x (acl2-count (${part} x)) y (acl2-count x)`;
  const conclusion = `(= (o< (acl2-count (${part} x)) (acl2-count x)) t)`;
  return lemma(`${part}-is-smaller`, ["(consp x)"], conclusion, [
    use(ORDINAL_LESS, sizes),
    use("booleanp-<", sizes),
    use(`acl2-count-${part}`),
    use(sizeIsFinite),
    use(sizeIsFinite, `x (${part} x)`),
  ]);
}

const carIsSmaller = partIsSmaller("car");
const cdrIsSmaller = partIsSmaller("cdr");

const isBoolean = (x: string, y: string): string =>
  `(if (o< ${x} ${y}) (equal (o< ${x} ${y}) t) t)`;
/** O< recurs on the CAR of the CAR. The second conjunct lets the induction go one CAR at a time. */
const conjecture = (x: string, y: string): string =>
  `(and ${isBoolean(x, y)} ${isBoolean(`(car ${x})`, y)})`;

const atomCase = lemma("o<-of-atom", ["(not (consp x))"], isBoolean("x", "y"), [
  use(ORDINAL_LESS),
  use("booleanp-<"),
  ...finiteness("x"),
]);
const nilIsAtom = lemma("nil-is-atom", [], "(not (consp nil))");
const baseCase = lemma("o<-base", ["(not (consp x))"], conjecture("x", "y"), [
  use(atomCase),
  use(atomCase, "x (car x)"),
  use("completion-of-car"),
  use(nilIsAtom),
]);

const INSTANCES = [
  { x: "(cdr x)", y: "(o-rst y)", smaller: cdrIsSmaller },
  { x: "(car x)", y: "(o-first-expt y)", smaller: carIsSmaller },
  { x: "(car x)", y: "y", smaller: carIsSmaller },
];

const stepCase = lemma(
  "o<-step",
  ["(consp x)", ...INSTANCES.map(({ x, y }) => conjecture(x, y))],
  conjecture("x", "y"),
  [
    use(ORDINAL_LESS),
    use("booleanp-<", "x (o-first-coeff x) y (o-first-coeff y)"),
    ...finiteness("x"),
    opened("O-FIRST-EXPT", "x"),
    opened("O-RST", "x"),
  ],
);

const lessIsBoolean = builtinLemma(() => {
  const claim = term(conjecture("x", "y"));
  return stored("O<-IS-BOOLEAN", [], isTrue(claim), () => {
    const isCons = assume(literal("(consp x)"));
    const hypotheses = INSTANCES.map(({ x, y, smaller }): InductionHypothesis => {
      const [, substitution = new Map()] = use(smaller, `x ${x} y ${y}`)();
      return { substitution, decreases: () => by(smaller(), [isCons]) };
    });
    const instances = hypotheses.map((each) =>
      assume(isTrue(substitute(claim, each.substitution))),
    );
    const induction = byInduction({
      conjecture: claim,
      measure: term("(acl2-count x)"),
      isOrdinal: () => by(sizeIsOrdinal()),
      cases: [
        {
          tests: [term("(consp x)")],
          hypotheses,
          prove: () => by(stepCase(), [isCons, ...instances]),
        },
      ],
      otherwise: (known) => by(baseCase(), known.map(assume)),
    });
    return by(induction);
  });
});

const lessIsT = lemma("o<-is-t", ["(o< x y)"], "(= (o< x y) t)", [use(lessIsBoolean)]);
const isOrdinalIsT = lemma("o-p-is-t", ["(o-p x)"], "(= (o-p x) t)", [
  use(ORDINALP),
  opened("NATP", "x"),
  use(lessIsT, "x (o-first-expt (o-rst x)) y (o-first-expt x)"),
]);

/** (o-p m) = T, from (o-p m) ≠ NIL. */
export function ordinalIsT(proof: Proof): Proof {
  return by(isOrdinalIsT(), [proof]);
}

/** (o< a b) = T, from (o< a b) ≠ NIL. */
export function descentIsT(proof: Proof): Proof {
  return by(lessIsT(), [proof]);
}
