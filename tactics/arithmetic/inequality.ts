// Inequalities between terms: the facts that a linear combination starts from.

import { INTEGERP, LESS, ONE, PLUS } from "../builtins.js";
import { congruence, transport } from "../proof/equality.js";
import { hasTruth, isTrue, type Literal } from "../proof/formula.js";
import { assume, by, once, type Why } from "../proof/proof.js";
import { app, call, type Term } from "../term.js";
import type { Typed } from "../types/typed.js";
import type { Host } from "./host.js";
import { equalIsNotGreater, equalIsNotLess, integerGap } from "./lemmas.js";

/** Literals of the goal, as one bit for each position. */
export type LiteralSet = bigint;

export function literalSet(positions: readonly number[]): LiteralSet {
  let set = 0n;
  for (const position of positions) set |= 1n << BigInt(position);
  return set;
}

/** The literals whose consequences must not be used at the host's place. */
export function ignoredBy({ currentLiteral, droppedLiterals = [] }: Host): LiteralSet {
  return (
    literalSet(droppedLiterals) | (currentLiteral === undefined ? 0n : 1n << BigInt(currentLiteral))
  );
}

/** What a fact rests on. */
export interface Support {
  /** Asked for only when it matters, since finding them may mean building the fact's proof. */
  readonly literals: () => LiteralSet;
  /** Terms that the proof assumes to be true. If it is used, the goal must be split on them. */
  readonly conditions: readonly Term[];
}

export const NO_SUPPORT: Support = { literals: () => 0n, conditions: [] };

export function jointSupport(a: Support, b: Support): Support {
  if (a === NO_SUPPORT || a === b) return b;
  if (b === NO_SUPPORT) return a;
  return {
    literals: once(() => a.literals() | b.literals()),
    conditions:
      b.conditions.length === 0 ? a.conditions : [...new Set([...a.conditions, ...b.conditions])],
  };
}

export interface Comparison {
  readonly lesser: Term;
  readonly greater: Term;
  readonly strict: boolean;
}

export interface Inequality extends Comparison {
  /** Proves its `statement`. */
  readonly why: Why;
  readonly support: Support;
  /** One half of an equation, which there is no point in deriving again. */
  readonly fromEquation?: boolean;
}

export function statement({ lesser, greater, strict }: Comparison): Literal {
  return hasTruth(strict ? call(LESS, lesser, greater) : call(LESS, greater, lesser), strict);
}

export function opposite({ lesser, greater, strict }: Comparison): Comparison {
  return { lesser: greater, greater: lesser, strict: !strict };
}

/** What it means for `(< left right)` to have a truth value. */
export function comparisonOf(left: Term, right: Term, truth: boolean): Comparison {
  return truth
    ? { lesser: left, greater: right, strict: true }
    : { lesser: right, greater: left, strict: false };
}

export function inequality(comparison: Comparison, why: Why, support: Support): Inequality {
  const { lesser, greater, strict } = comparison;
  return { lesser, greater, strict, why, support };
}

export function supposed(comparison: Comparison): Inequality {
  return inequality(comparison, () => assume(statement(comparison)), NO_SUPPORT);
}

/** `why` proves `eq(left, right)`. */
export function halvesOf(left: Term, right: Term, why: Why, support: Support): Inequality[] {
  const equation = once(why);
  const half = { strict: false, support, fromEquation: true };
  return [
    { lesser: left, greater: right, why: () => by(equalIsNotGreater(), [equation()]), ...half },
    { lesser: right, greater: left, why: () => by(equalIsNotLess(), [equation()]), ...half },
  ];
}

/** From x < y, 1 + x <= y. The types must show that both sides are integers. */
export function tightened(fact: Inequality, lesserType: Typed, greaterType: Typed): Inequality {
  const { lesser, greater, support } = fact;
  const why: Why = () =>
    by(integerGap(), [
      lesserType.proveLiteral(isTrue(call(INTEGERP, lesser))),
      greaterType.proveLiteral(isTrue(call(INTEGERP, greater))),
      fact.why(),
    ]);
  return { lesser: call(PLUS, ONE, lesser), greater, strict: false, why, support };
}

/** A term, and unless it is the original one, why that equals it. */
interface Replacement {
  readonly term: Term;
  readonly why: Why | undefined;
}

export function withEqualSides(
  fact: Inequality,
  lesser: Replacement,
  greater: Replacement,
): Inequality {
  if (lesser.term === fact.lesser && greater.term === fact.greater) return fact;
  const why: Why = () => {
    const sides = [fact.lesser, fact.greater];
    const changes = [lesser.why?.(), greater.why?.()];
    if (!fact.strict) [sides, changes].forEach((pair) => pair.reverse());
    return transport(fact.why(), congruence(app(LESS, sides), changes));
  };
  return { ...fact, lesser: lesser.term, greater: greater.term, why: once(why) };
}
