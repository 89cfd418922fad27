// Whether a rational term is an integer, from an assumption about another term of which it is a
// linear function: if (* 1/2 x) is an integer, so are x and (+ 1 (* 3 x)).

import { isRational, multiply, reciprocal, subtract } from "../../kernel/numbers.js";
import { equal } from "../../kernel/primitives.js";
import type { Numeric } from "../../kernel/values.js";
import { MINUS, NUMBERP, PLUS, TIMES, ZERO } from "../builtins.js";
import { isTrue } from "../proof/formula.js";
import { by, refute, type Proof } from "../proof/proof.js";
import { app, call, constant, type App, type Fn, type Term } from "../term.js";
import type { TypeAlist } from "../types/alist.js";
import { resultType } from "../types/primitives.js";
import { EVERY_ASSUMPTION, note } from "../types/reads.js";
import { Types } from "../types/type-set.js";
import { Typed } from "../types/typed.js";
import { refutation } from "./combination.js";
import { opposite, statement, supposed } from "./inequality.js";
import { squeeze } from "./lemmas.js";
import { difference, isAtom, type LinearForm } from "./linear-form.js";
import { Polynomial } from "./polynomial.js";

function isSettled(typed: Typed): boolean {
  return typed.within(Types.Integer) || (typed.types & Types.Integer) === 0;
}

/** The same type, or a better one. */
export function withIntegrality(typed: Typed, alist: TypeAlist): Typed {
  if (!typed.within(Types.Rational) || isSettled(typed)) return typed;
  const { term } = typed;
  let form: LinearForm | undefined;
  note(EVERY_ASSUMPTION);
  for (let entry = alist.entries; entry !== undefined; entry = entry.rest) {
    if (!isSettled(entry.typed) || (isAtom(term) && isAtom(entry.term))) continue;
    // The assumption may have come before anything showed that its term is a number.
    const own = isAtom(entry.term)
      ? undefined
      : resultType(entry.term as App, (arg) => Typed.unknown(arg));
    const base = own?.meet(entry.typed) ?? entry.typed;
    if (!base.within(Types.Number)) continue;
    const image = asFunctionOf((form ??= difference(term, ZERO)), base);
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

  const scaled =
    factor === 1
      ? base
      : factor === -1
        ? apply(MINUS, base)
        : apply(TIMES, typedValue(factor), base);
  return shift === 0 ? scaled : apply(PLUS, typedValue(shift), scaled);
}

function typedValue(value: Numeric): Typed {
  return Typed.ofConstant(constant(value));
}

function apply(op: Fn, ...args: Typed[]): Typed {
  const result = app(
    op,
    args.map(({ term }) => term),
  );
  const typeOf = (arg: Term): Typed => args[result.args.indexOf(arg)];
  return resultType(result, typeOf) ?? Typed.unknown(result);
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
