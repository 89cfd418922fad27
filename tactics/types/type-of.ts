// Computes the type set of a term under assumptions.

import { less } from "../../kernel/numbers.js";
import { truth as truthValue } from "../../kernel/primitives.js";
import { NIL } from "../../kernel/values.js";
import { compareByBounds, type Verdict } from "../arithmetic/glance.js";
import { withIntegrality } from "../arithmetic/integrality.js";
import { EQUAL, LESS, NOT } from "../builtins.js";
import { commuteEqual, match, matchProof } from "../match.js";
import { compareTerms } from "../order.js";
import { chooseBranch, fromEqual, intoBranch, toEqual } from "../proof/connectives.js";
import { beta, congruence, evaluation, refl, symm, trans } from "../proof/equality.js";
import { eq, hasTruth, isTrue, negate } from "../proof/formula.js";
import { absurd, assume, by, cases, refute, type Proof, type Why } from "../proof/proof.js";
import { booleanValued, reflexive, related, reverse } from "../rewrite/equivalence.js";
import type { Recognizer, TypeRule } from "../rules/rule.js";
import { betaReduce, substitute, type Substitution } from "../substitution.js";
import { App, Const, Fn, IF, Lambda, app, constant, type Term } from "../term.js";
import type { Theory } from "../theory.js";
import { EQUALITY, type World } from "../world.js";
import type { TypeAlist } from "./alist.js";
import { resultType } from "./primitives.js";
import { note } from "./reads.js";
import { ASYMMETRIC } from "./shape-lemmas.js";
import { PRIMITIVE_RECOGNIZERS, Shape, X, shapeOf, typeTerm } from "./shape.js";
import { unfoldSimple } from "./simple-functions.js";
import { Types, complement, soleValue, type TypeSet } from "./type-set.js";
import { Typed, carry } from "./typed.js";

/** How a test can go: one way, with the proof of that, or both, each assuming its outcome. */
export type Split =
  | { readonly truth: boolean; readonly why: Why }
  | { readonly truth: undefined; readonly yes: TypeAlist; readonly no: TypeAlist };

export interface Relief {
  readonly bindings: Substitution;
  readonly premises: () => Proof[];
}

/** A small cache that overwrites, so that it keeps few dead types from the garbage collector. */
const CACHE_SIZE = 256;
const cachedUnder = new Float64Array(CACHE_SIZE);
const cachedTypes = new Array<Typed | undefined>(CACHE_SIZE).fill(undefined);

const BUILT_IN_RECOGNIZERS = new Map<Fn, readonly Recognizer[]>(
  [...PRIMITIVE_RECOGNIZERS].map(([fn, types]) => [
    fn,
    [{ fn, whenTrue: types, whenFalse: complement(types) }],
  ]),
);

const constantTypes = new Map<Const, Typed>();

/** `why` proves `hasTruth(term, truth)`. */
export function typedByTruth(term: Term, truth: boolean, why: Why): Typed {
  return Typed.exactly(term, truth ? Types.NonNil : Types.Nil, why);
}

/** The smallest term that the assumed equations make this one equal to. */
export function representative(term: Term, alist: TypeAlist): { to: Term; why: Why | undefined } {
  note(term);
  for (let each = alist.equations; each !== undefined; each = each.rest) {
    if (each.from !== term || each.equivalence !== EQUALITY) continue;
    const first = each.why;
    const { to, why } = representative(each.to, alist);
    return { to, why: why ? () => trans(first(), why()) : first };
  }
  return { to: term, why: undefined };
}

export abstract class TypeComputer {
  /** How deep in the hypotheses of type prescriptions the computation is. */
  protected depth = 0;
  /** Settles a call of < by what linear arithmetic knows of the goal, while that is at hand. */
  compare: ((term: App, typeOf: (term: Term) => Typed) => Verdict | undefined) | undefined;

  constructor(
    readonly world: World,
    readonly theory: Theory,
    /** Whether to use type prescriptions. */
    private readonly prescribes = true,
  ) {}

  abstract split(test: Term, alist: TypeAlist): Split;
  protected abstract relieve(
    rule: TypeRule,
    bindings: Substitution,
    alist: TypeAlist,
  ): Relief | undefined;

  typeOf(term: Term, alist: TypeAlist): Typed {
    if (term instanceof Const) {
      let typed = constantTypes.get(term);
      if (typed === undefined) constantTypes.set(term, (typed = Typed.ofConstant(term)));
      return typed;
    }
    if (!(term instanceof App))
      return withIntegrality(alist.lookUp(term) ?? Typed.unknown(term), alist);
    const slot = (term.id + 97 * alist.id) & (CACHE_SIZE - 1);
    const cached = cachedTypes[slot];
    if (cachedUnder[slot] === alist.id && cached?.term === term) return cached;
    const assumed = alist.lookUp(term);
    if (assumed !== undefined && soleValue(assumed.types) !== undefined) return assumed;
    const computed = this.compute(term, alist);
    const typed = withIntegrality(assumed?.meet(computed) ?? computed, alist);
    // Further down, an attempt may have been cut short.
    if (this.depth === 0) {
      cachedUnder[slot] = alist.id;
      cachedTypes[slot] = typed;
    }
    return typed;
  }

  protected compute(term: App, alist: TypeAlist): Typed {
    const { op, args } = term;
    if (op instanceof Lambda) {
      return this.typeOf(betaReduce(op, args), alist).carriedTo(term, () => beta(term));
    }
    if (op === IF) return this.typeOfConditional(term, alist);
    const simple = unfoldSimple(this.world, term);
    if (simple !== undefined) return this.typeOf(simple.body, alist).carriedTo(term, simple.why);
    let typed = resultType(term, (arg) => this.typeOf(arg, alist)) ?? Typed.unknown(term);
    if (op === NOT) return typed;
    const info = this.world.info(op);
    let decided: Typed | undefined;
    if (op === EQUAL) decided = this.decideEqual(term, alist);
    else if (op === LESS)
      decided = soleValue(typed.types) === undefined ? this.decideLess(term, alist) : undefined;
    else if (info.equivalence?.laws !== undefined) decided = this.decideEquivalence(term, alist);
    else if (args.length === 1) decided = this.recognize(term, alist);
    if (decided !== undefined) typed = typed.meet(decided);
    for (let i = info.typeRules.length - 1; this.prescribes && i >= 0; i--) {
      const rule = info.typeRules[i];
      if (!this.theory.has(rule.rune) || (rule.same.length === 0 && typed.within(rule.types)))
        continue;
      const prescribed = this.prescribe(rule, term, alist);
      if (prescribed !== undefined) typed = typed.meet(prescribed);
    }
    return typed;
  }

  private typeOfConditional(term: App, alist: TypeAlist): Typed {
    const [test] = term.args;
    const branch = (truth: boolean, under: TypeAlist, why: Why): Typed =>
      this.typeOf(term.args[truth ? 1 : 2], under).carriedTo(term, () => chooseBranch(term, why()));
    const split = this.split(test, alist);
    if (split.truth !== undefined) return branch(split.truth, alist, split.why);
    const yes = branch(true, split.yes, () => assume(hasTruth(test, true)));
    const no = branch(false, split.no, () => assume(hasTruth(test, false)));
    return Typed.flexible(term, yes.types | no.types, (shape) =>
      cases(
        isTrue(test),
        () => yes.proveShape(shape),
        () => no.proveShape(shape),
      ),
    );
  }

  /** The enabled recognizers for a function of one argument, newest first. */
  recognizersOf(fn: Fn): readonly Recognizer[] {
    const builtIn = BUILT_IN_RECOGNIZERS.get(fn);
    if (builtIn !== undefined) return builtIn;
    const { recognizers } = this.world.info(fn);
    const [only] = recognizers;
    if (only === undefined) return recognizers;
    if (recognizers.length === 1 && only.rune && this.theory.has(only.rune)) return recognizers;
    return recognizers.filter(({ rune }) => rune && this.theory.has(rune)).reverse();
  }

  private recognize(term: App, alist: TypeAlist): Typed | undefined {
    for (const { whenTrue, whenFalse, lemma } of this.recognizersOf(term.op as Fn)) {
      const arg = this.typeOf(term.args[0], alist);
      const truth = (arg.types & whenFalse) === 0;
      if (!truth && (arg.types & whenTrue) !== 0) continue;
      const claim = (subject: Term): App => hasTruth(app(term.op, [subject]), truth);
      return typedByTruth(term, truth, () => {
        if (lemma === undefined) return arg.proveShape(Shape.of(claim(X)));
        const otherwise = by(lemma(!truth), [assume(negate(claim(arg.term)))]);
        const excluded = Shape.of(negate(shapeOf(truth ? whenFalse : whenTrue).literal));
        return refute(claim(arg.term), absurd(otherwise, arg.proveShape(excluded)));
      });
    }
    return undefined;
  }

  private decideEqual(term: App, alist: TypeAlist): Typed | undefined {
    const [a, b] = term.args;
    if (a === b) return typedByTruth(term, true, () => toEqual(refl(a)));
    if (compareTerms(a, b) < 0) {
      return this.typeOf(app(EQUAL, [b, a]), alist).carriedTo(term, () => commuteEqual(term));
    }
    const left = this.typeOf(a, alist);
    const right = this.typeOf(b, alist);
    if ((left.types & right.types) === 0) {
      return typedByTruth(term, false, () => toEqual(differByType(left, right)));
    }
    if (left.types === right.types && soleValue(left.types) !== undefined) {
      const { types } = left;
      return typedByTruth(term, true, () =>
        toEqual(trans(left.prove(types), symm(right.prove(types)))),
      );
    }
    if (a instanceof Const && b instanceof Const) {
      return typedByTruth(term, false, () => evaluation(term, NIL));
    }
    if (alist.equations === undefined) return undefined;
    const smallest = term.args.map((arg) => representative(arg, alist));
    if (smallest.every(({ why }) => why === undefined)) return undefined;
    const reduced = app(EQUAL, [smallest[0].to, smallest[1].to]);
    return this.typeOf(reduced, alist).carriedTo(term, () =>
      congruence(term, [smallest[0].why?.(), smallest[1].why?.()]),
    );
  }

  private decideLess(term: App, alist: TypeAlist): Typed | undefined {
    const [a, b] = term.args;
    if (a instanceof Const && b instanceof Const) {
      const value = truthValue(less(a.value, b.value));
      return this.typeOf(constant(value), alist).carriedTo(term, () => evaluation(term, value));
    }
    const converse = alist.lookUp(app(LESS, [b, a]));
    if (converse?.isTrue) {
      return typedByTruth(term, false, () => by(ASYMMETRIC(), [converse.proveTruth(true)]));
    }
    const typeOf = (part: Term): Typed => this.typeOf(part, alist);
    const verdict = compareByBounds(term, alist, typeOf) ?? this.compare?.(term, typeOf);
    return verdict && typedByTruth(term, verdict.truth, verdict.why);
  }

  private decideEquivalence(term: App, alist: TypeAlist): Typed | undefined {
    const equivalence = this.world.info(term.op as Fn).equivalence ?? EQUALITY;
    const [a, b] = term.args;
    const boolean = Typed.exactly(term, Types.Boolean, () => booleanValued(equivalence, a, b));
    if (a === b) return boolean.meet(typedByTruth(term, true, () => reflexive(equivalence, a)));
    const converse = alist.lookUp(app(term.op, [b, a]));
    if (converse === undefined || !(converse.isTrue || converse.isFalse)) return boolean;
    const claim = related(equivalence, a, b);
    const why = (): Proof =>
      converse.isTrue
        ? reverse(equivalence, converse.proveTruth(true))
        : refute(
            negate(claim),
            absurd(reverse(equivalence, assume(claim)), converse.proveTruth(false)),
          );
    return boolean.meet(typedByTruth(term, converse.isTrue, why));
  }

  private prescribe(rule: TypeRule, term: App, alist: TypeAlist): Typed | undefined {
    const matched = match(rule.term, term);
    const relief = matched && this.relieve(rule, matched, alist);
    if (relief === undefined) return undefined;
    const instance = substitute(rule.term, relief.bindings);
    const conclusion = (): Proof => by(rule.lemma(), relief.premises(), relief.bindings);
    const same = rule.same.map((each) => this.typeOf(substitute(each, relief.bindings), alist));
    const typed =
      same.length === 0
        ? Typed.exactly(instance, rule.types, conclusion)
        : typedOrSame(instance, rule.types, same, conclusion);
    if (instance === term) return typed;
    return typed.carriedTo(term, () => symm(matchProof(instance, term) as Proof));
  }
}

/** a ≠ b, for terms whose types have nothing in common. */
function differByType(left: Typed, right: Typed): Proof {
  const excluded = soleValue(right.types);
  if (excluded !== undefined && right.term instanceof Const)
    return left.prove(complement(right.types));
  const equation = eq(left.term, right.term);
  const both = left.meet(right.carriedTo(left.term, () => assume(equation)));
  return refute(negate(equation), both.contradiction());
}

/** `why` proves `typeClaim(term, types, same)`. */
function typedOrSame(term: Term, types: TypeSet, same: readonly Typed[], why: Why): Typed {
  const union = same.reduce((sofar, typed) => sofar | typed.types, types);
  const prove = (shape: Shape, claim: Proof, index: number): Proof => {
    if (index === same.length) {
      const own = Shape.of(isTrue(typeTerm(types, X)));
      return Typed.shaped(term, own, () => claim).proveShape(shape);
    }
    const test = isTrue(app(EQUAL, [term, same[index].term]));
    return cases(
      test,
      () => carry(shape, fromEqual(assume(test)), same[index].proveShape(shape)),
      () => prove(shape, intoBranch(claim, assume(negate(test))), index + 1),
    );
  };
  return Typed.flexible(term, union, (shape) => prove(shape, why(), 0));
}
