// Terms seen as sums of multiples of atoms. An atom is any term but a constant, a sum, a negation
// or a product with a rational constant.

import { add, isRational, multiply, negate } from "../../kernel/numbers.js";
import type { Numeric, Rational } from "../../kernel/values.js";
import { MINUS, PLUS, TIMES } from "../builtins.js";
import { compareTerms } from "../order.js";
import { App, Const, call, constant, type Term } from "../term.js";

/** constant + Σ coefficients[i] · atoms[i], with the heaviest atom first and no coefficient 0. */
export interface LinearForm {
  readonly atoms: readonly Term[];
  readonly coefficients: readonly Rational[];
  readonly constant: Numeric;
}

export const plus = add as (x: Rational, y: Rational) => Rational;
export const times = multiply as (x: Rational, y: Rational) => Rational;
export const minus = negate as (x: Rational) => Rational;

export function isHeavier(a: Term, b: Term): boolean {
  return a !== b && compareTerms(a, b) > 0;
}

/** Which argument of a product is its rational coefficient, if either is. */
export function coefficientPosition(term: App): 0 | 1 | undefined {
  if (term.op !== TIMES) return undefined;
  const [left, right] = term.args;
  if (left instanceof Const && isRational(left.value)) return 0;
  return right instanceof Const && isRational(right.value) ? 1 : undefined;
}

export function coefficientAt(term: App, position: number): Rational {
  return (term.args[position] as Const).value as Rational;
}

export function isAtom(term: Term): boolean {
  if (!(term instanceof App)) return !(term instanceof Const);
  return term.op !== PLUS && term.op !== MINUS && coefficientPosition(term) === undefined;
}

/** greater - lesser */
export function difference(greater: Term, lesser: Term): LinearForm {
  const atoms: Term[] = [];
  const coefficients: Rational[] = [];
  let sum: Numeric = 0;

  const addAtom = (factor: Rational, atom: Term): void => {
    let at = atoms.indexOf(atom);
    if (at < 0) {
      for (at = atoms.length; at > 0 && isHeavier(atom, atoms[at - 1]); at--) {
        atoms[at] = atoms[at - 1];
        coefficients[at] = coefficients[at - 1];
      }
      atoms[at] = atom;
      coefficients[at] = factor;
    } else if ((coefficients[at] = plus(coefficients[at], factor)) === 0) {
      atoms.splice(at, 1);
      coefficients.splice(at, 1);
    }
  };

  const addTerm = (factor: Rational, term: Term): void => {
    if (factor === 0) return;
    if (term instanceof Const) sum = add(sum, multiply(factor, term.value));
    else if (!(term instanceof App)) addAtom(factor, term);
    else if (term.op === PLUS) for (const arg of term.args) addTerm(factor, arg);
    else if (term.op === MINUS) addTerm(minus(factor), term.args[0]);
    else {
      const at = coefficientPosition(term);
      if (at === undefined) addAtom(factor, term);
      else addTerm(times(factor, coefficientAt(term, at)), term.args[1 - at]);
    }
  };

  addTerm(1, greater);
  addTerm(-1, lesser);
  return { atoms, coefficients, constant: sum };
}

/** The form as a person would write it. */
export function formTerm({ atoms, coefficients, constant: value }: LinearForm): Term {
  const summands = atoms.map((atom, i) => {
    const factor = coefficients[i];
    if (factor === 1) return atom;
    return factor === -1 ? call(MINUS, atom) : call(TIMES, constant(factor), atom);
  });
  if (value !== 0 || summands.length === 0) summands.unshift(constant(value));
  return summands.reduceRight((rest, summand) => call(PLUS, summand, rest));
}
