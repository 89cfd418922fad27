// What the rewriter knows about EQUAL without any rule.

import { CAR, CDR, CONS, EQUAL } from "../builtins.js";
import { eq } from "../proof/formula.js";
import { lemma, use } from "../proof/lemma.js";
import { terms } from "../proof/notation.js";
import { by, once, type Lemma, type Proof } from "../proof/proof.js";
import { bind, substitute } from "../substitution.js";
import { FALSE, IF, TRUE, call, isCall, type App, type Term, type Var } from "../term.js";
import { Types } from "../types/type-set.js";
import { rebuild } from "./congruence.js";
import { ONLY_EQUAL } from "./equivalence.js";
import type { Place } from "./place.js";
import type { Rewriter } from "./rewriter.js";
import { byType } from "./solidify.js";
import { after, equalStep, equationOf, type Rewrite } from "./trace.js";

const BOOLEAN = "(if (equal x t) t (equal x nil))";
const EQUAL_T = [
  lemma("equal-t", [BOOLEAN], "(= (equal x t) x)"),
  lemma("t-equal", [BOOLEAN], "(= (equal t x) x)"),
];
const EQUAL_NIL = [
  lemma("equal-nil", [], "(= (equal x nil) (if x nil t))"),
  lemma("nil-equal", [], "(= (equal nil x) (if x nil t))"),
];
const EQUAL_EQUAL = [
  lemma("equal-equal", [], "(= (equal (equal x y) z) (if (equal x y) (equal z t) (if z nil t)))"),
  lemma(
    "equal-to-equal",
    [],
    "(= (equal z (equal x y)) (if (equal x y) (equal z t) (if z nil t)))",
  ),
];
const CONTAINS = ["car", "cdr"].flatMap((part) => {
  const whole = part === "car" ? "(cons x y)" : "(cons y x)";
  const [a, b] = part === "car" ? ["x", "y"] : ["y", "x"];
  const using = [
    use(`acl2-count-${part}`, `x ${whole}`),
    use(`${part}-cons`, `x ${a} y ${b}`),
    use("consp-cons", `x ${a} y ${b}`),
    use("<-irreflexive", "x (acl2-count x)"),
  ];
  return [
    lemma(`own-${part}`, [], `(= (equal x ${whole}) nil)`, using),
    lemma(`${part}-of-itself`, [], `(= (equal ${whole} x) nil)`, using),
  ];
});
const PARTS_DIFFER = ["car", "cdr"].map((part) =>
  lemma(`${part}s-differ`, [`(= (equal (${part} x) (${part} y)) nil)`], "(= (equal x y) nil)"),
);
const PARTS_AGREE = lemma(
  "parts-agree",
  ["(consp x)", "(consp y)", "(= (equal (car x) (car y)) t)", "(= (equal (cdr x) (cdr y)) t)"],
  "(= (equal x y) t)",
  [use("car-cdr-elim"), use("car-cdr-elim", "x y")],
);
const SIDES = once(() => terms("x y") as Var[]);

/** Undefined if nothing comes of it. `outer` has the sides of the equations being taken apart. */
export function rewriteEqual(
  rewriter: Rewriter,
  term: App,
  place: Place,
  outer: readonly Term[] = [],
): Rewrite | undefined {
  const { types } = rewriter;
  const known = byType(types.typeOf(term, place.alist), false);
  if (known !== undefined) return known;
  const byLemma = (result: Term, rule: () => Lemma): Rewrite =>
    equalStep(result, () => by(rule(), [], eq(term, result)));
  for (const side of [0, 1]) {
    const other = term.args[1 - side];
    const part = isCall(other, CONS) ? other.args.indexOf(term.args[side]) : -1;
    if (part >= 0) return byLemma(FALSE, CONTAINS[2 * part + side]);
  }
  for (const side of [0, 1]) {
    const typed =
      term.args[1 - side] === TRUE ? types.typeOf(term.args[side], place.alist) : undefined;
    if (!typed?.within(Types.Boolean)) continue;
    return equalStep(typed.term, () => by(EQUAL_T[side](), [typed.prove(Types.Boolean)]));
  }
  for (const side of [1, 0]) {
    if (term.args[1 - side] === FALSE)
      return byLemma(call(IF, term.args[side], FALSE, TRUE), EQUAL_NIL[side]);
  }
  for (const side of [0, 1]) {
    const [inner, other] = [term.args[side], term.args[1 - side]];
    if (!isCall(inner, EQUAL)) continue;
    return byLemma(
      call(IF, inner, call(EQUAL, other, TRUE), call(IF, other, FALSE, TRUE)),
      EQUAL_EQUAL[side],
    );
  }
  return term.args.some((arg) => outer.includes(arg))
    ? undefined
    : compareParts(rewriter, term, place, outer);
}

function compareParts(
  rewriter: Rewriter,
  term: App,
  place: Place,
  outer: readonly Term[],
): Rewrite | undefined {
  const sides = term.args.map((arg) => rewriter.types.typeOf(arg, place.alist));
  if (!sides.every((side) => side.within(Types.Cons))) return undefined;
  const mark = rewriter.used.length;
  const bindings = bind(SIDES(), term.args);
  const agreed: (() => Proof)[] = [];
  for (const [i, part] of [CAR, CDR].entries()) {
    const patterns = SIDES().map((side) => call(part, side));
    const args = patterns.map((each) =>
      rewriter.rewrite(each, bindings, place, undefined, ONLY_EQUAL),
    );
    const original = (): App => substitute(call(EQUAL, ...patterns), bindings) as App;
    const built = rebuild(rewriter, EQUAL, original, args, ONLY_EQUAL);
    const result = rewriteEqual(rewriter, built.term as App, place, [...outer, ...term.args]);
    if (result === undefined) continue;
    const why = (): Proof => equationOf(rewriter.world, after(built.trace, result).trace) as Proof;
    if (result.term === FALSE) return equalStep(FALSE, () => by(PARTS_DIFFER[i](), [why()]));
    if (result.term === TRUE) agreed.push(why);
  }
  if (agreed.length < 2) {
    rewriter.used.length = mark;
    return undefined;
  }
  return equalStep(TRUE, () =>
    by(PARTS_AGREE(), [
      ...sides.map((side) => side.prove(Types.Cons)),
      ...agreed.map((why) => why()),
    ]),
  );
}
