// Whether a rational term is an integer, from an assumption about another term of which it is a
// linear function: if (* 1/2 x) is an integer, so are x and (+ 1 (* 3 x)).

import { isRational, multiply, reciprocal, subtract } from "../../kernel/numbers.js";
import { equal } from "../../kernel/primitives.js";
import { NUMBERP, PLUS, TIMES, ZERO } from "../builtins.js";
import { isTrue } from "../proof/formula.js";
import { by, refute, type Proof } from "../proof/proof.js";
import { call, constant, type Fn, type Term } from "../term.js";
import type { TypeAlist } from "../types/alist.js";
import { resultType } from "../types/primitives.js";
import { Types } from "../types/type-set.js";
import { Typed } from "../types/typed.js";
import { refutation } from "./combination.js";
import { opposite, statement, supposed } from "./inequality.js";
import { squeeze } from "./lemmas.js";
import { difference, isAtom, type LinearForm } from "./linear-form.js";
import { Polynomial } from "./polynomial.js";

function isSettled(typed: Typed): boolean {
  return typed.within(Types.Integer) || typed.within(Types.Ratio);
}

/** The same type, or a better one. */
export function withIntegrality(typed: Typed, alist: TypeAlist): Typed {
  if (!typed.within(Types.Rational) || isSettled(typed)) return typed;
  const { term } = typed;
  let form: LinearForm | undefined;
  for (let entry = alist.entries; entry !== undefined; entry = entry.rest) {
    if (!isSettled(entry.typed) || (isAtom(term) && isAtom(entry.term))) continue;
    const image = asFunctionOf((form ??= difference(term, ZERO)), entry.typed);
    if (image === undefined || !isSettled(image)) continue;
    return typed.meet(image.carriedTo(term, () => equationOf(typed, image)));
  }
  return typed;
}

/** The type of a term (+ c (* k base)) that has the given form, if there is one. */
function asFunctionOf(form: LinearForm, base: Typed): Typed | undefined {
  const { atoms, coefficients, constant: offset } = difference(base.term, ZERO);
  if (atoms.length === 0 || atoms.length !== form.atoms.length) return undefined;
  if (atoms.some((atom, i) => atom !== form.atoms[i])) return undefined;
  const factor = multiply(form.coefficients[0], reciprocal(coefficients[0]));
  const shift = subtract(form.constant, multiply(factor, offset));
  const isMultiple = coefficients.every((each, i) =>
    equal(multiply(factor, each), form.coefficients[i]),
  );
  if (!isMultiple || !isRational(shift)) return undefined;

  const apply = (op: Fn, value: typeof factor, operand: Typed): Typed => {
    const left = Typed.ofConstant(constant(value));
    const result = call(op, left.term, operand.term);
    return (
      resultType(result, (arg) => (arg === operand.term ? operand : left)) ?? Typed.unknown(result)
    );
  };
  const scaled = factor === 1 ? base : apply(TIMES, factor, base);
  return shift === 0 ? scaled : apply(PLUS, shift, scaled);
}

/** For two numbers with the same linear form. */
function equationOf(left: Typed, right: Typed): Proof {
  const atMost = (lesser: Term, greater: Term): Proof => {
    const comparison = { lesser, greater, strict: false };
    return refute(statement(comparison), refutation(Polynomial.of(supposed(opposite(comparison)))));
  };
  const numbers = [left, right].map((each) => each.proveLiteral(isTrue(call(NUMBERP, each.term))));
  return by(squeeze(), [...numbers, atMost(right.term, left.term), atMost(left.term, right.term)]);
}
