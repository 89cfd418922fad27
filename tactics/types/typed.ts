// A term's type set, with the means to prove any part of what it says.

import { Packages } from "../../kernel/packages.js";
import { primitives, truth } from "../../kernel/primitives.js";
import { NIL, type Value } from "../../kernel/values.js";
import { NOT } from "../builtins.js";
import { congruence, distinct, evaluation, refl } from "../proof/equality.js";
import { trans, transportBack } from "../proof/equality.js";
import { isPositive, sides, type Literal } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { ProofError, absurd, by, once, type Proof, type Why } from "../proof/proof.js";
import { showTerm } from "../show.js";
import { App, Const, FALSE, TRUE, app, constant, type Fn, type Term } from "../term.js";
import { carryLemma, shapeLemma } from "./shape-lemmas.js";
import { Shape, TRUE_LISTP, X, shapeOf } from "./shape.js";
import { Types, isSubset, isTrueList, typeOfValue, type TypeSet } from "./type-set.js";

export { hasType, typeClaim, typeTerm } from "./shape.js";

export interface Evidence {
  readonly types: TypeSet;
  /** The one shape that it proves. Without one, it proves any shape that `types` implies. */
  readonly shape?: Shape;
  readonly prove: (shape: Shape) => Proof;
}

type Prover = Evidence["prove"];

/** A type is made for nearly every term and seldom proved, so it keeps data rather than closures. */
export class Typed {
  private constructor(
    readonly term: Term,
    readonly types: TypeSet,
    private readonly gather: (self: Typed) => readonly Evidence[],
    private readonly first?: unknown,
    private readonly second?: unknown,
  ) {}

  /** Together these give `types`. Cheaper ones come first. */
  evidence(): readonly Evidence[] {
    return this.gather(this);
  }

  static unknown(term: Term): Typed {
    return new Typed(term, Types.All, Typed.none);
  }

  /** `why` proves the shape at the term. */
  static shaped(term: Term, shape: Shape, why: Why): Typed {
    return new Typed(term, shape.possible, Typed.ofShape, why, shape);
  }

  /** `why` proves `hasType(term, types)`. */
  static exactly(term: Term, types: TypeSet, why: Why): Typed {
    return new Typed(term, types, Typed.ofShape, why);
  }

  static flexible(term: Term, types: TypeSet, prove: Prover): Typed {
    return new Typed(term, types, Typed.ofAnyShape, prove);
  }

  static by(term: Term, types: TypeSet, evidence: () => readonly Evidence[]): Typed {
    return new Typed(term, types, evidence);
  }

  private static none(): Evidence[] {
    return [];
  }

  private static ofShape({ types, first, second }: Typed): Evidence[] {
    return [{ types, shape: (second as Shape | undefined) ?? shapeOf(types), prove: first as Why }];
  }

  private static ofAnyShape({ types, first }: Typed): Evidence[] {
    return [{ types, prove: first as Prover }];
  }

  private static ofBoth({ first, second }: Typed): Evidence[] {
    return [...(first as Typed).evidence(), ...(second as Typed).evidence()];
  }

  private static ofEqual({ types, first, second }: Typed): Evidence[] {
    const [typed, why] = [first as Typed, second as Why];
    return [{ types, prove: (shape) => carry(shape, why(), typed.proveShape(shape)) }];
  }

  static ofConstant(term: Const): Typed {
    return Typed.flexible(term, typeOfValue(term.value), (shape) => proveGround(shape.at(term)));
  }

  get isTrue(): boolean {
    return (this.types & Types.Nil) === 0;
  }

  get isFalse(): boolean {
    return (this.types & Types.NonNil) === 0;
  }

  within(types: TypeSet): boolean {
    return (this.types & ~types) === 0;
  }

  meet(other: Typed): Typed {
    const types = this.types & other.types;
    if (types === this.types) return this;
    return types === other.types ? other : new Typed(this.term, types, Typed.ofBoth, this, other);
  }

  /** The same type for an equal term. `why` proves `term = this.term`. */
  carriedTo(term: Term, why: Why): Typed {
    if (this.types === Types.All) return Typed.unknown(term);
    return new Typed(term, this.types, Typed.ofEqual, this, why);
  }

  /** `hasType(term, types)`, for any superset of this type set. */
  prove(types: TypeSet): Proof {
    return this.proveShape(shapeOf(types));
  }

  /** `hasTruth(term, truth)` */
  proveTruth(truth: boolean): Proof {
    return this.prove(truth ? Types.NonNil : Types.Nil);
  }

  /** A literal about the term that its type implies, such as (integerp term) ≠ NIL. */
  proveLiteral(literal: Literal): Proof {
    if (this.term instanceof Const) return proveGround(literal);
    return this.proveShape(Shape.about(this.term, literal));
  }

  /** For an empty type set. */
  contradiction(): Proof {
    return absurd(this.prove(Types.Empty), refl(FALSE));
  }

  proveShape(goal: Shape): Proof {
    const all = this.evidence();
    const direct = all.find(({ shape }) => shape === goal);
    if (direct !== undefined) return direct.prove(goal);
    if (!this.within(goal.sure)) {
      throw new ProofError(`the type does not give ${showTerm(goal.at(this.term))}`);
    }
    const needed = fewestFor(all, goal.sure);
    if (needed.length === 1 && needed[0].shape === undefined) return needed[0].prove(goal);
    const shapes = needed.map(({ shape, types }) => shape ?? shapeOf(types));
    const premises = needed.map((each, i) => each.prove(shapes[i]));
    return by(shapeLemma(shapes, goal), premises, goal.at(this.term));
  }
}

/** Some of the evidence that gives the types, from which none can be dropped. */
function fewestFor(all: readonly Evidence[], types: TypeSet): readonly Evidence[] {
  const suffices = (some: readonly Evidence[]): boolean =>
    isSubset(
      some.reduce<TypeSet>((sofar, each) => sofar & each.types, Types.All),
      types,
    );
  if (types === Types.All) return [];
  const single = all.find((each) => isSubset(each.types, types));
  if (single !== undefined) return [single];
  let kept = all;
  for (const candidate of [...all].reverse()) {
    const others = kept.filter((each) => each !== candidate);
    if (suffices(others)) kept = others;
  }
  return [...kept].sort((a, b) => a.types - b.types);
}

/** From a = b and the shape at b, the shape at a. */
export function carry(shape: Shape, equation: Proof, proof: Proof): Proof {
  if (sides(shape.literal)[0] === X) return transportBack(proof, equation);
  return by(carryLemma(shape), [equation, proof]);
}

const PRIMITIVES = once(() => primitives(new Packages()));

function evaluateShape(ground: Term): { value: Value; proof: Proof | undefined } {
  if (!(ground instanceof App)) return { value: (ground as Const).value, proof: undefined };
  const parts = ground.args.map(evaluateShape);
  const values = parts.map((part) => part.value);
  const op = ground.op as Fn;
  let value: Value;
  if (op === NOT) value = truth(values[0] === NIL);
  else if (op === TRUE_LISTP) value = truth(isTrueList(values[0]));
  else
    value =
      PRIMITIVES()
        .get(op.kernelName)
        ?.run(...values) ?? NIL;
  const inside = congruence(
    ground,
    parts.map((part) => part.proof),
  );
  return { value, proof: trans(inside, evaluation(app(op, values.map(constant)), value)) };
}

export const T_IS_TRUE = lemma("t-is-true", ["(= x t)"], "x");

/** A true shape at a constant. */
function proveGround(literal: Literal): Proof {
  const [left, right] = sides(literal);
  const { value, proof } = evaluateShape(left);
  if (isPositive(literal)) return proof ?? refl(left);
  if (proof !== undefined && constant(value) === TRUE && right === FALSE) {
    return by(T_IS_TRUE(), [proof]);
  }
  return transportBack(distinct(constant(value), right as Const), proof);
}
