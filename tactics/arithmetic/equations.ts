// Equations. Two terms that are level, neither less than the other, are equal if they are numbers.

import { multiply, reciprocal } from "../../kernel/numbers.js";
import type { Rational } from "../../kernel/values.js";
import { EQUAL, NUMBERP, ZERO } from "../builtins.js";
import { compareTerms } from "../order.js";
import { isFalse, isTrue } from "../proof/formula.js";
import { assume, by, have, type Proof, type Why } from "../proof/proof.js";
import { call, type Term } from "../term.js";
import { Types } from "../types/type-set.js";
import { consequenceOf } from "./combination.js";
import type { DerivedEquation, Host } from "./host.js";
import { comparisonOf, jointSupport } from "./inequality.js";
import { levelIsNumber, squeeze } from "./lemmas.js";
import { formTerm, minus, times } from "./linear-form.js";
import type { Polynomial } from "./polynomial.js";
import type { Column, Pot } from "./pot.js";

export interface Squeeze {
  /** What `prove` assumes. */
  readonly conditions: readonly Term[];
  /** Proves `eq(left, right)` from the falsity of `(< left right)` and of `(< right left)`. */
  prove(notLess: Proof, notGreater: Proof): Proof;
}

/** Undefined unless one side is known to be a number and the other may be one. */
export function squeezeOf(
  host: Pick<Host, "typeOf">,
  left: Term,
  right: Term,
): Squeeze | undefined {
  const sides = [left, right];
  const typed = sides.map((side) => host.typeOf(side));
  const known = typed.findIndex((each) => each.within(Types.Number));
  if (known < 0) return undefined;
  const other = 1 - known;
  const isNumber = (i: number): Proof => typed[i].proveLiteral(isTrue(call(NUMBERP, sides[i])));
  const given = (conditions: Term[], otherIsNumber: (level: Proof[]) => Proof): Squeeze => ({
    conditions,
    prove: (...level) => {
      const numbers = [0, 1].map((i) => (i === known ? isNumber(i) : otherIsNumber(level)));
      return by(squeeze(), [...numbers, ...level]);
    },
  });

  if (typed[other].within(Types.Number)) return given([], () => isNumber(other));
  if ((typed[other].types & Types.Number) === 0) return undefined;
  if ((typed[known].types & Types.Zero) === 0) {
    return given([], (level) => {
      const nonzero = typed[known].proveLiteral(isFalse(call(EQUAL, sides[known], ZERO)));
      return by(levelIsNumber(), [isNumber(known), nonzero, level[known], level[other]]);
    });
  }
  const condition = call(NUMBERP, sides[other]);
  return given([condition], () => assume(isTrue(condition)));
}

/** Has the goal split on the conditions that `why` assumes. Undefined if it cannot be. */
export function underConditions(
  host: Host,
  conditions: readonly Term[],
  why: Why,
): Why | undefined {
  let result = why;
  for (const condition of conditions) {
    const [body, granted] = [result, host.split(condition)];
    if (granted === undefined) return undefined;
    result = () => have(isTrue(condition), granted, body());
  }
  return result;
}

/** At most one for each atom, the lightest first, with that atom alone on its left side. */
export function derivedEquations(host: Host, pot: Pot): DerivedEquation[] {
  const equations: DerivedEquation[] = [];
  for (const column of pot.columns.values()) {
    const bounds = meetingBounds(column);
    const equation = bounds && equationOf(host, ...bounds);
    if (equation !== undefined) equations.push(equation);
  }
  return equations.sort((a, b) => compareTerms(a.left, b.left));
}

function meetingBounds({ lower, upper }: Column): [Polynomial, Polynomial] | undefined {
  for (let i = lower.length - 1; i >= 0; i--) {
    if (lower[i].isHalfOfEquation) continue;
    const mirror = upper.find((each) => !each.isHalfOfEquation && each.mirrors(lower[i]));
    if (mirror !== undefined) return [lower[i], mirror];
  }
  return undefined;
}

function equationOf(host: Host, lower: Polynomial, upper: Polynomial): DerivedEquation | undefined {
  const [left, ...atoms] = lower.atoms;
  const [leading, ...others] = lower.coefficients;
  const factor = minus(reciprocal(leading) as Rational);
  const coefficients = others.map((each) => times(factor, each));
  const right = formTerm({ atoms, coefficients, constant: multiply(factor, lower.constant) });
  const level = squeezeOf(host, left, right);
  if (level === undefined) return undefined;
  const conditions = [
    ...jointSupport(lower.support, upper.support).conditions,
    ...level.conditions,
  ];
  const why = underConditions(host, conditions, () =>
    level.prove(
      consequenceOf(lower, comparisonOf(left, right, false)),
      consequenceOf(upper, comparisonOf(right, left, false)),
    ),
  );
  return why && { left, right, why };
}
