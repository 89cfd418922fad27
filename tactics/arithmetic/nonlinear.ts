// The non-linear extension. Products stay atoms; what is known about their factors is multiplied
// together, and the results are added as further linear facts.

import { RATIONALP, RECIPROCAL, ONE, TIMES, ZERO } from "../builtins.js";
import { congruence, symm, trans } from "../proof/equality.js";
import { isTrue } from "../proof/formula.js";
import { by, once, refute, type Proof, type Why } from "../proof/proof.js";
import { call, isCall, type App, type Term } from "../term.js";
import { Types } from "../types/type-set.js";
import { consequenceOf, refutation } from "./combination.js";
import type { Elimination } from "./elimination.js";
import { expand, factorsOf, productOf } from "./expansion.js";
import {
  NO_SUPPORT,
  halvesOf,
  inequality,
  jointSupport,
  opposite,
  statement,
  supposed,
  withEqualSides,
  type Comparison,
  type Inequality,
  type Support,
} from "./inequality.js";
import * as lemmas from "./lemmas.js";
import { formTerm } from "./linear-form.js";
import { Polynomial } from "./polynomial.js";

/** Limits on one round. */
const MAX_DEGREE = 5;
const MAX_BOUNDS_PER_FACTOR = 8;
const MAX_PRODUCTS = 60;

/** The sign of x, and with it (* x (/ x)) = 1. */
interface Inverse {
  readonly sign: Inequality;
  readonly reciprocalSign: Inequality;
  readonly cancels: Why;
}

/** The facts that one round finds. */
export function nonlinearFacts(pot: Elimination): Polynomial[] {
  return new Round(pot).facts();
}

class Round {
  private readonly known: Polynomial[];
  private readonly found: Polynomial[] = [];
  private readonly pairs: [Polynomial, Polynomial][] = [];
  private readonly inverses = new Map<Term, Inverse | undefined>();

  constructor(private readonly pot: Elimination) {
    this.known = pot.polynomials().sort((a, b) => a.atoms.length - b.atoms.length || a.id - b.id);
  }

  facts(): Polynomial[] {
    // The set grows as products bring in their parts.
    const atoms = new Set(this.known.flatMap((each) => each.atoms));
    const splits: [Term, Term][] = [];
    for (const atom of atoms) {
      this.learn(this.pot.typeBounds(atom));
      const expansion = expand(atom);
      if (expansion.term !== atom) {
        if (this.isNew(`=${atom.id}`)) this.equate(atom, expansion.term, expansion.why, NO_SUPPORT);
        continue;
      }
      const factors = factorsOf(atom);
      for (const factor of factors) if (isCall(factor, RECIPROCAL)) this.cancel(atom, factor);
      if (factors.length > MAX_DEGREE) continue;
      for (const parts of waysToSplit(factors)) {
        splits.push(parts);
        if (parts[0] === parts[1]) this.square(parts[0]);
        for (const part of parts) atoms.add(part);
      }
    }
    for (const [left, right] of splits) this.multiplyBounds(left, right);
    for (const [reciprocal, inverse] of this.inverses) {
      if (inverse !== undefined) this.clearDenominator(reciprocal as App, inverse);
    }
    const size = ([p, q]: Polynomial[]): number => p.atoms.length * q.atoms.length;
    let room = MAX_PRODUCTS;
    for (const [p, q] of this.pairs.sort((a, b) => size(a) - size(b))) {
      if (room > 0 && (this.multiply(p, q) || this.multiply(q, p))) room--;
    }
    return this.found;
  }

  private isNew(inference: string): boolean {
    const { inferences, start } = this.pot;
    if (inferences.has(inference) || start.inferences.has(inference)) return false;
    inferences.add(inference);
    return true;
  }

  private learn(facts: readonly Polynomial[]): void {
    this.found.push(...facts);
    this.known.unshift(...facts);
  }

  private equate(left: Term, right: Term, why: Why, support: Support): void {
    this.found.push(...halvesOf(left, right, why, support).map((half) => Polynomial.of(half)));
  }

  private rationalProof(term: Term): Why | undefined {
    const typed = this.pot.typeOf(term);
    if (!typed.within(Types.Rational)) return undefined;
    return () => typed.proveLiteral(isTrue(call(RATIONALP, term)));
  }

  /** `why` proves that the product is positive, or not negative. */
  private bound(product: Term, strict: boolean, why: Why, support: Support): Polynomial {
    const fact = inequality({ lesser: ZERO, greater: product, strict }, once(why), support);
    return Polynomial.of(withEqualSides(fact, { term: ZERO, why: undefined }, expand(product)));
  }

  private square(root: Term): void {
    const isRational = this.rationalProof(root);
    if (isRational === undefined || !this.isNew(`^${root.id}`)) return;
    const why: Why = () => by(lemmas.nonnegativeSquare(), [isRational()]);
    this.learn([this.bound(call(TIMES, root, root), false, why, NO_SUPPORT)]);
  }

  private multiplyBounds(left: Term, right: Term): void {
    const [lefts, rights] = [left, right].map((atom) =>
      this.known.filter((each) => each.atoms.includes(atom)).slice(0, MAX_BOUNDS_PER_FACTOR),
    );
    for (const p of lefts) for (const q of rights) this.pairs.push([p, q]);
  }

  /** Says whether it added the product, for which the first must be rational. */
  private multiply(p: Polynomial, q: Polynomial): boolean {
    if (degreeOf(p) + degreeOf(q) > MAX_DEGREE) return false;
    const [first, second] = [formTerm(p), formTerm(q)];
    const strict = p.strict && q.strict;
    const isRational = this.rationalProof(first);
    const support = jointSupport(p.support, q.support);
    const key = `${Math.min(p.id, q.id)}*${Math.max(p.id, q.id)}`;
    if (isRational === undefined || !this.isNew(key)) return false;
    const why: Why = () =>
      by(strict ? lemmas.positiveProduct() : lemmas.nonnegativeProduct(), [
        isRational(),
        consequenceOf(p, { lesser: ZERO, greater: first, strict }),
        consequenceOf(q, { lesser: ZERO, greater: second, strict }),
      ]);
    this.found.push(this.bound(call(TIMES, first, second), strict, why, support));
    return true;
  }

  private inverseOf(reciprocal: App): Inverse | undefined {
    if (!this.inverses.has(reciprocal)) this.inverses.set(reciprocal, this.findInverse(reciprocal));
    return this.inverses.get(reciprocal);
  }

  private findInverse(reciprocal: App): Inverse | undefined {
    const [divisor] = reciprocal.args;
    const isRational = this.rationalProof(divisor);
    if (isRational === undefined) return undefined;
    for (const positive of [true, false]) {
      const signOf = (term: Term): Comparison =>
        positive
          ? { lesser: ZERO, greater: term, strict: true }
          : { lesser: term, greater: ZERO, strict: true };
      const impossible = this.pot.fork().addFacts([supposed(opposite(signOf(divisor)))]);
      if (impossible === undefined) continue;
      const hasSign = once(() => refute(statement(signOf(divisor)), refutation(impossible)));
      const support = jointSupport(
        impossible.support,
        this.pot.supportOf(() => [hasSign()]),
      );
      const premises = (): Proof[] => [isRational(), hasSign()];
      const signLemma = positive ? lemmas.positiveReciprocal : lemmas.negativeReciprocal;
      return {
        sign: inequality(signOf(divisor), hasSign, support),
        reciprocalSign: inequality(signOf(reciprocal), () => by(signLemma(), premises()), support),
        cancels: () =>
          positive
            ? by(lemmas.cancelPositive(), [hasSign()])
            : by(lemmas.cancelNegative(), premises()),
      };
    }
    return undefined;
  }

  /** Multiplies (* x (/ x)) = 1 by the atom's other factors, less those of x if they occur. */
  private cancel(atom: Term, reciprocal: App): void {
    const inverse = this.inverseOf(reciprocal);
    if (inverse === undefined) return;
    const [divisor] = reciprocal.args;
    const others = without(factorsOf(atom), [reciprocal]) ?? [];
    const rest = productOf([ONE, ...(without(others, factorsOf(divisor)) ?? others)]);
    if (!this.isNew(`${rest.id}/${reciprocal.id}`)) return;
    const whole = call(TIMES, call(TIMES, divisor, reciprocal), rest);
    const { term, why } = expand(whole);
    const cancelled: Why = () =>
      trans(symm(why()), congruence(whole, [inverse.cancels(), undefined]));
    this.equate(term, call(TIMES, ONE, rest), cancelled, inverse.sign.support);
  }

  /** Multiplies what mentions (/ x) by x, and what mentions x by (/ x). */
  private clearDenominator(reciprocal: App, { sign, reciprocalSign }: Inverse): void {
    const reciprocalBound = Polynomial.of(reciprocalSign);
    this.found.push(reciprocalBound);
    const multipliers = [Polynomial.of(sign), reciprocalBound];
    [reciprocal, reciprocal.args[0]].forEach((factor, i) => {
      const mentions = this.known.filter(({ atoms }) =>
        atoms.some((atom) => factorsOf(atom).includes(factor)),
      );
      for (const each of mentions.slice(0, 2 * MAX_BOUNDS_PER_FACTOR)) {
        if (this.isNew(`${each.id}/${factor.id}/${i}`)) this.pairs.push([multipliers[i], each]);
      }
    });
  }
}

function degreeOf({ atoms }: Polynomial): number {
  return Math.max(0, ...atoms.map((atom) => factorsOf(atom).length));
}

/** The factors that are left, or undefined if one to remove is missing. */
function without(factors: readonly Term[], removed: readonly Term[]): Term[] | undefined {
  const rest = [...factors];
  for (const factor of removed) {
    if (!rest.includes(factor)) return undefined;
    rest.splice(rest.indexOf(factor), 1);
  }
  return rest;
}

/** The distinct ways to write the product as two smaller ones. */
function waysToSplit(factors: readonly Term[]): [Term, Term][] {
  const ways = new Map<Term, Term>();
  for (let chosen = 1; chosen < 2 ** (factors.length - 1); chosen++) {
    const [left, right] = [1, 0].map((bit) =>
      productOf(factors.filter((_, i) => ((chosen >> i) & 1) === bit)),
    );
    if (!ways.has(right)) ways.set(left, right);
  }
  return [...ways];
}
