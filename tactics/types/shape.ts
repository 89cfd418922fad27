// A shape is a literal about one variable, such as (integerp x) ≠ NIL, that says something about
// its type. Type sets never appear in a certificate: each inference between shapes is a lemma.

import { acl2 } from "../../kernel/packages.js";
import { EQUAL, LESS, NOT, builtin, disjoin, negation } from "../builtins.js";
import { assertion } from "../clause.js";
import { eq, isPositive, isTrue, pnot, sides, type Literal } from "../proof/formula.js";
import { term as read } from "../proof/notation.js";
import { once } from "../proof/proof.js";
import { replaceTerms, substitute } from "../substitution.js";
import { App, Const, FALSE, Fn, IF, TRUE, call, constant, variable } from "../term.js";
import type { Term, Var } from "../term.js";
import { Types, complement, isSubset, soleValue, typeOfValue, type TypeSet } from "./type-set.js";

export const X = variable(acl2("X"));
export const TRUE_LISTP = builtin("TRUE-LISTP", 1);

export const PRIMITIVE_RECOGNIZERS: ReadonlyMap<Fn, TypeSet> = new Map([
  [builtin("CONSP", 1), Types.Cons],
  [builtin("SYMBOLP", 1), Types.Symbol],
  [builtin("STRINGP", 1), Types.String],
  [builtin("CHARACTERP", 1), Types.Character],
  [builtin("ACL2-NUMBERP", 1), Types.Number],
  [builtin("COMPLEX-RATIONALP", 1), Types.Complex],
  [builtin("RATIONALP", 1), Types.Rational],
  [builtin("INTEGERP", 1), Types.Integer],
  [TRUE_LISTP, Types.TrueList],
]);

/** The classes in which a test about X can be true, and those in which it can be false. */
type Outcomes = readonly [TypeSet, TypeSet];

const ZEROISH = Types.Zero | Types.NonNumber;
const UNKNOWN: Outcomes = [Types.All, Types.All];

/** For a bound c, the classes wholly above it, wholly equal to it and wholly below it. */
const AROUND: ReadonlyMap<unknown, readonly [TypeSet, TypeSet, TypeSet]> = new Map([
  [-1, [Types.Positive | ZEROISH, 0, 0]],
  [0, [Types.Positive, ZEROISH, Types.Negative]],
  [1, [Types.IntegerAboveOne, Types.One, Types.Negative | ZEROISH]],
  [2, [0, 0, Types.Negative | ZEROISH | Types.One]],
]);

function comparisonOutcomes([left, right]: readonly Term[]): Outcomes {
  const bound = left === X ? right : left;
  const around = bound instanceof Const ? AROUND.get(bound.value) : undefined;
  if (around === undefined || (left !== X && right !== X)) return UNKNOWN;
  const [above, at, below] = around;
  const { value } = bound as Const;
  if (left === X) {
    return [complement(above | at | (value === 2 ? Types.IntegerAboveOne : 0)), complement(below)];
  }
  return [complement(below | at | (value === -1 ? Types.NegativeInteger : 0)), complement(above)];
}

function equalityOutcomes([left, right]: readonly Term[]): Outcomes {
  if (right === FALSE && left !== X) return swap(outcomes(left));
  const other = left === X ? right : right === X ? left : undefined;
  if (!(other instanceof Const)) return UNKNOWN;
  const types = typeOfValue(other.value);
  return soleValue(types) === undefined ? UNKNOWN : [types, complement(types)];
}

const swap = ([canBeTrue, canBeFalse]: Outcomes): Outcomes => [canBeFalse, canBeTrue];

function outcomes(test: Term): Outcomes {
  if (test === X) return [Types.NonNil, Types.Nil];
  if (test instanceof Const) return test === FALSE ? [0, Types.All] : [Types.All, 0];
  if (!(test instanceof App)) return UNKNOWN;
  const { op, args } = test;
  if (op === NOT) return swap(outcomes(args[0]));
  if (op === EQUAL) return equalityOutcomes(args);
  if (op === LESS) return comparisonOutcomes(args);
  if (op === IF) {
    const [condition, yes, no] = args.map(outcomes);
    const either = (i: number): TypeSet => (condition[0] & yes[i]) | (condition[1] & no[i]);
    return [either(0), either(1)];
  }
  const types = op instanceof Fn && args[0] === X ? PRIMITIVE_RECOGNIZERS.get(op) : undefined;
  return types === undefined ? UNKNOWN : [types, complement(types)];
}

export class Shape {
  /** The literal implies that X is in one of these classes. */
  readonly possible: TypeSet;
  /** X being in one of these classes implies the literal. */
  readonly sure: TypeSet;

  private constructor(readonly literal: Literal) {
    const both = equalityOutcomes(sides(literal));
    const [canHold, canFail] = isPositive(literal) ? both : swap(both);
    this.possible = canHold;
    this.sure = complement(canFail);
  }

  private static readonly known = new Map<Literal, Shape>();

  static of(literal: Literal): Shape {
    let shape = Shape.known.get(literal);
    if (shape === undefined) Shape.known.set(literal, (shape = new Shape(literal)));
    return shape;
  }

  /** What a literal says about `subject`, which is not a constant. */
  static about(subject: Term, literal: Literal): Shape {
    return Shape.of(replaceTerms(literal, new Map([[subject, X]])) as Literal);
  }

  at(subject: Term): Literal {
    return substitute(this.literal, new Map([[X, subject]])) as Literal;
  }
}

/** Widest first: a type set is written as a union of the first of these that fit inside it. */
const DESCRIPTIONS = once((): [TypeSet, Term][] =>
  [
    "(acl2-numberp x)",
    "(rationalp x)",
    "(and (rationalp x) (<= x 0))",
    "(and (rationalp x) (<= 0 x))",
    "(integerp x)",
    "(and (rationalp x) (< x 0))",
    "(and (rationalp x) (< 0 x))",
    "(and (integerp x) (<= x 0))",
    "(and (integerp x) (<= 0 x))",
    "(and (integerp x) (< x 0))",
    "(and (integerp x) (< 0 x))",
    "(and (integerp x) (< 1 x))",
    "(and (rationalp x) (not (integerp x)))",
    "(and (rationalp x) (not (integerp x)) (< x 0))",
    "(and (rationalp x) (not (integerp x)) (< 0 x))",
    "(complex-rationalp x)",
    "(equal x 0)",
    "(equal x 1)",
    "(consp x)",
    "(true-listp x)",
    "(and (consp x) (true-listp x))",
    "(and (consp x) (not (true-listp x)))",
    "(symbolp x)",
    "(and (symbolp x) (not (equal x t)) (not (equal x nil)))",
    "(equal x t)",
    "(equal x nil)",
    "(stringp x)",
    "(characterp x)",
  ]
    .map(read)
    .map((description) => [outcomes(description)[0], description]),
);

function describe(types: TypeSet): Term {
  if (types === Types.All) return TRUE;
  if (!isSubset(types, complement(Types.Other))) return negation(describe(complement(types)));
  const parts: Term[] = [];
  let missing = types;
  for (const [described, description] of DESCRIPTIONS()) {
    if (!isSubset(described, missing)) continue;
    parts.push(description);
    missing &= ~described;
  }
  return disjoin(parts);
}

/** A term that is true exactly when `subject` is in one of the classes. */
export function typeTerm(types: TypeSet, subject: Term): Term {
  return substitute(describe(types), new Map([[X, subject]]));
}

const shapesByTypes = new Map<TypeSet, Shape>();

/** The standard shape that says exactly this much. */
export function shapeOf(types: TypeSet): Shape {
  let shape = shapesByTypes.get(types);
  if (shape === undefined) {
    const only = soleValue(types);
    const excluded = soleValue(complement(types));
    if (only !== undefined) shape = Shape.of(eq(X, constant(only)));
    else if (excluded !== undefined) shape = Shape.of(pnot(eq(X, constant(excluded))));
    else shape = Shape.of(assertion(describe(types)));
    shapesByTypes.set(types, shape);
  }
  return shape;
}

export function hasType(subject: Term, types: TypeSet): Literal {
  return shapeOf(types).at(subject);
}

/** What a type prescription concludes: the subject has the type, or is one of `same`. */
export function typeClaim(subject: Term, types: TypeSet, same: readonly Var[]): Literal {
  if (same.length === 0) return hasType(subject, types);
  const equations = same.map((other) => call(EQUAL, subject, other));
  return isTrue(disjoin([...equations, typeTerm(types, subject)]));
}
