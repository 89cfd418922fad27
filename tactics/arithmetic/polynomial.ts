// Polynomials: inequalities in the form 0 < p or 0 <= p. Each remembers how it arose, so that the
// search needs no proofs.

import { add, big, less, multiply, ratio, reciprocal } from "../../kernel/numbers.js";
import { equal } from "../../kernel/primitives.js";
import { Ratio, type Numeric, type Rational } from "../../kernel/values.js";
import type { Term } from "../term.js";
import { jointSupport, type Inequality, type Support } from "./inequality.js";
import { difference, isHeavier, minus, plus, times, type LinearForm } from "./linear-form.js";

interface Sum {
  readonly parents: readonly [Polynomial, Polynomial];
  readonly multipliers: readonly [Rational, Rational];
}

let nextId = 0;

/** Its coefficients are integers with no common factor. */
export class Polynomial implements LinearForm {
  /** Larger than those of its parents. */
  readonly id: number = nextId++;
  readonly atoms: readonly Term[];
  readonly coefficients: readonly Rational[];
  readonly constant: Numeric;
  /** What the origin was multiplied by to get such coefficients. */
  private readonly scale: Rational;

  private constructor(
    form: LinearForm,
    readonly strict: boolean,
    readonly support: Support,
    private readonly origin: Inequality | Sum,
  ) {
    const content = commonFactor(form.coefficients);
    const scale = (this.scale = content === 1 ? 1 : (reciprocal(content) as Rational));
    this.atoms = form.atoms;
    this.coefficients =
      scale === 1 ? form.coefficients : form.coefficients.map((each) => times(scale, each));
    this.constant = scale === 1 ? form.constant : multiply(scale, form.constant);
  }

  static of(fact: Inequality): Polynomial {
    return new Polynomial(difference(fact.greater, fact.lesser), fact.strict, fact.support, fact);
  }

  /** Whether it bounds its heaviest atom from below. */
  get isLowerBound(): boolean {
    return less(0, this.coefficients[0]);
  }

  get isImpossible(): boolean {
    return (
      this.atoms.length === 0 && (this.strict ? !less(0, this.constant) : less(this.constant, 0))
    );
  }

  get isHalfOfEquation(): boolean {
    return "fromEquation" in this.origin;
  }

  /** Eliminates the heaviest atom, which the two must bound from opposite sides. */
  cancel(other: Polynomial): Polynomial {
    const mine = magnitude(other.coefficients[0] ?? 1);
    const theirs = magnitude(this.coefficients[0] ?? 1);
    const atoms: Term[] = [];
    const coefficients: Rational[] = [];
    let i = 1;
    let j = 1;
    while (i < this.atoms.length || j < other.atoms.length) {
      const a: Term | undefined = this.atoms[i];
      const b: Term | undefined = other.atoms[j];
      const atom = a === undefined || (b !== undefined && isHeavier(b, a)) ? b : a;
      const coefficient = plus(
        atom === a ? times(mine, this.coefficients[i++]) : 0,
        atom === b ? times(theirs, other.coefficients[j++]) : 0,
      );
      if (coefficient === 0) continue;
      atoms.push(atom);
      coefficients.push(coefficient);
    }
    const constant = add(multiply(mine, this.constant), multiply(theirs, other.constant));
    return new Polynomial(
      { atoms, coefficients, constant },
      this.strict || other.strict,
      jointSupport(this.support, other.support),
      { parents: [this, other], multipliers: [mine, theirs] },
    );
  }

  /** Whether the other says the same of the same sum of atoms, or less. */
  implies(other: Polynomial): boolean {
    if (!this.isParallel(other, 1) || less(other.constant, this.constant)) return false;
    return this.strict || !other.strict || less(this.constant, other.constant);
  }

  /** Whether the two are 0 <= p and 0 <= -p. */
  mirrors(other: Polynomial): boolean {
    if (this.strict || other.strict || !this.isParallel(other, -1)) return false;
    return add(this.constant, other.constant) === 0;
  }

  private isParallel(other: Polynomial, sign: number): boolean {
    if (this.atoms.length !== other.atoms.length) return false;
    for (let i = this.atoms.length - 1; i >= 0; i--) {
      if (this.atoms[i] !== other.atoms[i]) return false;
      if (!equal(this.coefficients[i], times(sign, other.coefficients[i]))) return false;
    }
    return true;
  }

  /** The inequalities of which it is a combination, each with its positive multiplier. */
  combination(): Map<Inequality, Rational> {
    const ancestors = new Set<Polynomial>([this]);
    for (const { origin } of ancestors) {
      if ("parents" in origin) for (const parent of origin.parents) ancestors.add(parent);
    }
    const weights = new Map<Polynomial, Rational>([[this, 1]]);
    const facts = new Map<Inequality, Rational>();
    for (const each of [...ancestors].sort((a, b) => b.id - a.id)) {
      const { origin, scale } = each;
      const weight = times(weights.get(each) ?? 0, scale);
      if (!("parents" in origin)) accumulate(facts, origin, weight);
      else {
        const { parents, multipliers } = origin;
        parents.forEach((parent, i) => accumulate(weights, parent, times(weight, multipliers[i])));
      }
    }
    return facts;
  }
}

export function accumulate<Key>(totals: Map<Key, Rational>, key: Key, amount: Rational): void {
  totals.set(key, plus(totals.get(key) ?? 0, amount));
}

function magnitude(x: Rational): Rational {
  return less(x, 0) ? minus(x) : x;
}

/** The largest rational of which all are integer multiples; 1 if there are none. */
export function commonFactor(numbers: readonly Rational[]): Rational {
  let factor: Rational = 0;
  for (const each of numbers) factor = gcd(factor, magnitude(each));
  return factor === 0 ? 1 : factor;
}

function gcd(x: Rational, y: Rational): Rational {
  if (typeof x === "number" && typeof y === "number") return y === 0 ? x : gcd(y, x % y);
  const [a, b] = fraction(x);
  const [c, d] = fraction(y);
  let [divisor, rest] = [a * d, c * b];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return ratio(divisor, b * d);
}

export function fraction(x: Rational): [numerator: bigint, denominator: bigint] {
  return x instanceof Ratio ? [x.numerator, x.denominator] : [big(x), 1n];
}
