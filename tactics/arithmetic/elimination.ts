// Fourier-Motzkin elimination on a working copy of a pot, with what types add: the signs of atoms,
// and rounding over the integers.

import { integer, isInteger, isRational } from "../../kernel/numbers.js";
import type { Rational } from "../../kernel/values.js";
import { ONE, ZERO } from "../builtins.js";
import { once, refute, type Proof, type Why } from "../proof/proof.js";
import { constant, type Term } from "../term.js";
import { Types, type TypeSet } from "../types/type-set.js";
import type { Typed } from "../types/typed.js";
import { refutation } from "./combination.js";
import type { Host } from "./host.js";
import {
  NO_SUPPORT,
  ignoredBy,
  inequality,
  opposite,
  statement,
  supposed,
  tightened,
  type Comparison,
  type Inequality,
  type LiteralSet,
  type Support,
} from "./inequality.js";
import { formTerm, minus, plus } from "./linear-form.js";
import { Polynomial, fraction } from "./polynomial.js";
import type { Column, Pot } from "./pot.js";

/** Elimination can be doubly exponential. Past this many polynomials, a search adds no more. */
const MAX_POLYNOMIALS = 4000;
/** Past this many bounds, a weaker one is dropped even if it rests on other literals. */
const CROWDED = 16;

interface TypeBound {
  readonly types: TypeSet;
  readonly limit: Term;
  readonly strict: boolean;
}

/** The best bound first. */
const LOWER_BOUNDS: readonly TypeBound[] = [
  { types: Types.IntegerAboveOne, limit: ONE, strict: true },
  { types: Types.Positive, limit: ZERO, strict: true },
  { types: Types.Positive | Types.Zero, limit: ZERO, strict: false },
];
const UPPER_BOUNDS: readonly TypeBound[] = [
  { types: Types.Negative, limit: ZERO, strict: true },
  { types: Types.Negative | Types.Zero, limit: ZERO, strict: false },
  { types: Types.Negative | Types.Zero | Types.One, limit: ONE, strict: false },
];

/** Its methods return the impossible polynomial that they came upon, if any. */
export class Elimination {
  /** Atoms that have gained a column, until someone takes them. */
  readonly newAtoms: Term[] = [];
  readonly inferences = new Set<string>();
  private columns: ReadonlyMap<Term, Column>;
  private ownColumns: Map<Term, Column> | undefined;
  private readonly typedAtoms = new Set<Term>();
  private readonly ignored: LiteralSet;
  private budget = MAX_POLYNOMIALS;

  /** @param lasting whether the pot will serve other literals, which ignore other polynomials */
  constructor(
    readonly host: Host,
    readonly start: Pot,
    private readonly lasting: boolean,
    private readonly knownTypes = new Map<Term, Typed>(),
  ) {
    this.columns = start.columns;
    this.ignored = ignoredBy(host);
  }

  /** The pot as it stands. */
  pot(nesting: number = this.start.nesting): Pot {
    this.ownColumns = undefined;
    const { sources, inferences: earlier } = this.start;
    const inferences =
      this.inferences.size === 0 ? earlier : new Set([...earlier, ...this.inferences]);
    return { columns: this.columns, sources, inferences, nesting };
  }

  /** A copy in which to try something out. */
  fork(): Elimination {
    return new Elimination(this.host, this.pot(), false, this.knownTypes);
  }

  get isExhausted(): boolean {
    return this.budget <= 0;
  }

  growthOf(atom: Term): number {
    return this.columns.get(atom)?.growth ?? 0;
  }

  setGrowth(atom: Term, growth: number): void {
    this.setColumn(atom, { ...(this.columns.get(atom) as Column), growth });
  }

  polynomials(): Polynomial[] {
    const all = [...this.columns.values()].flatMap(({ lower, upper }) => [...lower, ...upper]);
    return all.filter((each) => this.mayUse(each));
  }

  typeOf(term: Term): Typed {
    let typed = this.knownTypes.get(term);
    if (typed === undefined) this.knownTypes.set(term, (typed = this.host.typeOf(term)));
    return typed;
  }

  /** For a fact that the host found: its proof shows which literals it rests on. */
  supportOf(proofs: () => readonly Proof[]): Support {
    if (!this.lasting) return NO_SUPPORT;
    const { sources } = this.start;
    const literals = once(() =>
      proofs()
        .flatMap((proof) => proof.assumptions)
        .reduce((found, literal) => found | (sources.get(literal) ?? 0n), 0n),
    );
    return { literals, conditions: [] };
  }

  polynomialOf(fact: Inequality): Polynomial {
    if (!fact.strict) return Polynomial.of(fact);
    const lesser = this.typeOf(fact.lesser);
    if (!lesser.within(Types.Integer)) return Polynomial.of(fact);
    const greater = this.typeOf(fact.greater);
    return Polynomial.of(greater.within(Types.Integer) ? tightened(fact, lesser, greater) : fact);
  }

  addFacts(facts: readonly Inequality[]): Polynomial | undefined {
    return this.add(facts.map((fact) => this.polynomialOf(fact)));
  }

  /** The caller gives up `queue`. */
  add(queue: Polynomial[]): Polynomial | undefined {
    for (const next of queue) {
      if (next.isImpossible) return next;
      if (next.atoms.length === 0 || this.budget-- <= 0) continue;
      const polynomial = this.rounded(next);
      const atom = polynomial.atoms[0];
      const column = this.columns.get(atom);
      const { lower, upper, growth } = column ?? NO_BOUNDS;
      const { isLowerBound } = polynomial;
      if (this.isRedundant(polynomial, isLowerBound ? lower : upper)) continue;
      for (const other of isLowerBound ? upper : lower) {
        if (!this.mayUse(other)) continue;
        const sum = polynomial.cancel(other);
        if (sum.isImpossible) return sum;
        if (sum.atoms.length > 0 && queue.length < MAX_POLYNOMIALS) queue.push(sum);
      }
      this.setColumn(atom, {
        lower: isLowerBound ? [...lower, polynomial] : lower,
        upper: isLowerBound ? upper : [...upper, polynomial],
        growth,
      });
      if (column === undefined) this.newAtoms.push(atom);
      // A lighter atom's rules may bound the heaviest one, which no cancellation would reveal.
      for (const other of polynomial.atoms.slice(1)) {
        if (this.columns.has(other)) continue;
        this.setColumn(other, NO_BOUNDS);
        this.newAtoms.push(other);
      }
      queue.push(...this.typeBounds(atom));
    }
    return undefined;
  }

  /** The bounds that the atom's type gives here, which may be better than the pot's; given once. */
  typeBounds(atom: Term): Polynomial[] {
    if (this.typedAtoms.has(atom)) return [];
    this.typedAtoms.add(atom);
    const typed = this.typeOf(atom);
    const bounds: Polynomial[] = [];
    for (const table of [LOWER_BOUNDS, UPPER_BOUNDS]) {
      const bound = table.find((each) => typed.within(each.types));
      if (bound === undefined) continue;
      const [lesser, greater] = table === LOWER_BOUNDS ? [bound.limit, atom] : [atom, bound.limit];
      const comparison = { lesser, greater, strict: bound.strict };
      const why = once(() => typed.proveLiteral(statement(comparison)));
      const support = this.supportOf(() => [why()]);
      bounds.push(this.polynomialOf(inequality(comparison, why, support)));
    }
    return bounds;
  }

  private mayUse(polynomial: Polynomial): boolean {
    return this.ignored === 0n || (polynomial.support.literals() & this.ignored) === 0n;
  }

  private isRedundant(polynomial: Polynomial, bounds: readonly Polynomial[]): boolean {
    const { literals, conditions } = polynomial.support;
    for (const known of bounds) {
      if (!known.implies(polynomial) || !this.mayUse(known)) continue;
      if (!known.support.conditions.every((each) => conditions.includes(each))) continue;
      if (!this.lasting || bounds.length > CROWDED) return true;
      if ((known.support.literals() & ~literals()) === 0n) return true;
    }
    return false;
  }

  private setColumn(atom: Term, column: Column): void {
    this.columns = this.ownColumns ??= new Map(this.columns);
    this.ownColumns.set(atom, column);
  }

  /** If the atoms are integers then so is their sum, whose bound moves in to the next integer. */
  private rounded(polynomial: Polynomial): Polynomial {
    const { atoms, coefficients, constant: value, strict, support } = polynomial;
    if (!isRational(value) || (isInteger(value) && !strict)) return polynomial;
    if (!atoms.every((atom) => this.typeOf(atom).within(Types.Integer))) return polynomial;
    const sum = formTerm({ atoms, coefficients, constant: 0 });
    const limit = constant(minus(isInteger(value) ? plus(value, -1) : floor(value)));
    const [sumType, limitType] = [this.typeOf(sum), this.typeOf(limit)];
    if (!sumType.within(Types.Integer)) return polynomial;
    const bound: Comparison = { lesser: limit, greater: sum, strict: false };
    const why: Why = () => {
      const beyond = Polynomial.of(tightened(supposed(opposite(bound)), sumType, limitType));
      return refute(statement(bound), refutation(polynomial.cancel(beyond)));
    };
    return Polynomial.of(inequality(bound, once(why), support));
  }
}

const NO_BOUNDS: Column = { lower: [], upper: [], growth: 0 };

/** For a rational that is not an integer. */
function floor(x: Rational): Rational {
  const [numerator, denominator] = fraction(x);
  return integer(numerator / denominator - (numerator < 0n ? 1n : 0n));
}
