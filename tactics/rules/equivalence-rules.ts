// Makes :equivalence, :refinement and :congruence rules.

import { builtin } from "../builtins.js";
import { isTrue } from "../proof/formula.js";
import { decide, type Instance } from "../proof/ground.js";
import { definitionLemma, stored } from "../proof/library.js";
import { terms } from "../proof/notation.js";
import { assume, once, type Lemma } from "../proof/proof.js";
import type { Fact, RuleRecord } from "../records.js";
import { related } from "../rewrite/equivalence.js";
import { bind, occurs, replaceTerms, variablesOf } from "../substitution.js";
import { App, Fn, Var, call, isCall, type Term } from "../term.js";
import { runeOf } from "../theory.js";
import { hasType } from "../types/shape.js";
import { Types } from "../types/type-set.js";
import { EQUALITY, type World } from "../world.js";
import { consequence, follow, hypothesisOf, ruleParts, withoutLambdas } from "./conjuncts.js";
import { RuleError, type Congruence, type Equivalence, type EquivalenceLaws } from "./rule.js";
import type { Refinement } from "./rule.js";

const BOOLEANP = builtin("BOOLEANP", 1);

function booleanLaw(world: World, fact: Fact, relation: Term): Lemma {
  const conclusion = hasType(relation, Types.Boolean);
  const { definition } = world.info(BOOLEANP);
  const instances: Instance[] = definition
    ? [[definitionLemma(definition), bind(definition.formals, [relation])]]
    : [];
  return stored("RULE", [], conclusion, () => follow(fact, [], conclusion, instances));
}

export function equivalenceRule(world: World, { fact }: RuleRecord): Equivalence {
  const parts = ruleParts(fact.term);
  const boolean = parts.find(({ conclusion }) => isCall(conclusion, BOOLEANP));
  const relation = (boolean?.conclusion as App | undefined)?.args[0];
  if (!(relation instanceof App && relation.op instanceof Fn && relation.args.length === 2)) {
    throw new RuleError("an equivalence rule must say that the relation is Boolean");
  }
  const fn = relation.op;
  const law = (
    name: string,
    premiseCount: number,
    shape: (...sides: Term[]) => boolean,
  ): (() => Lemma) => {
    const part = parts.find(({ hypotheses, conclusion }) => {
      const calls = [...hypotheses, conclusion];
      const sides = calls.flatMap((each) => (isCall(each, fn) ? each.args : []));
      const isWhole =
        sides.length === 2 * calls.length && sides.every((side) => side instanceof Var);
      return hypotheses.length === premiseCount && isWhole && shape(...sides);
    });
    if (part === undefined) throw new RuleError(`an equivalence rule must say that it is ${name}`);
    const hypotheses = part.hypotheses.map((each) => hypothesisOf(each));
    // Transitivity may have its hypotheses in either order.
    const sides = part.hypotheses.map((each) => (each as App).args);
    if (premiseCount === 2 && sides[0][1] !== sides[1][0]) hypotheses.reverse();
    return consequence(fact, hypotheses, isTrue(part.conclusion));
  };
  const chained = (a: Term, b: Term, c: Term, d: Term, e: Term, f: Term): boolean =>
    b === c && a === e && d === f && new Set([a, b, d]).size === 3;
  const laws: EquivalenceLaws = {
    boolean: once(() => booleanLaw(world, fact, relation)),
    reflexive: law("reflexive", 0, (a, b) => a === b),
    symmetric: law("symmetric", 1, (a, b, c, d) => a !== b && a === d && b === c),
    transitive: law(
      "transitive",
      2,
      (a, b, c, d, e, f) => chained(a, b, c, d, e, f) || chained(c, d, a, b, e, f),
    ),
  };
  return { fn, laws };
}

/** An equivalence respects itself, in each argument. */
export function ownCongruences(equivalence: Equivalence, record: RuleRecord): Congruence[] {
  const { fn } = equivalence;
  const laws = equivalence.laws as EquivalenceLaws;
  const [from, to, other] = terms("x y z") as Var[];
  return [0, 1].map((position) => {
    const at = (side: Term): App =>
      position === 0 ? call(fn, side, other) : call(fn, other, side);
    const premise = related(equivalence, from, to);
    const conclusion = related(EQUALITY, at(from), at(to));
    const instance = (lemma: Lemma, ...values: Term[]): Instance => [
      lemma,
      bind(variablesOf(lemma.formula), values),
    ];
    const prove = (): ReturnType<typeof decide> => {
      const chain = (a: Term, b: Term): Instance =>
        position === 0
          ? instance(laws.transitive(), a, b, other)
          : instance(laws.transitive(), other, a, b);
      const instances = [
        instance(laws.symmetric(), from, to),
        chain(from, to),
        chain(to, from),
        ...[from, to].map((side) => instance(laws.boolean(), ...at(side).args)),
      ];
      return decide(conclusion, { facts: [assume(premise)], instances, opaque: true });
    };
    const lemma = once(() => stored("RULE", [premise], conclusion, prove));
    const rune = runeOf(record.rune);
    return {
      rune,
      inner: equivalence,
      outer: EQUALITY,
      left: at(from),
      from,
      to,
      path: [position],
      lemma,
    };
  });
}

interface Implication {
  readonly inner: Equivalence;
  readonly outer: Equivalence;
  readonly from: Var;
  readonly to: Var;
  readonly left: Term;
  readonly right: Term;
  readonly lemma: () => Lemma;
}

/** Reads `(implies (inner from to) (outer left right))`. */
function implicationOf(world: World, { fact }: RuleRecord): Implication | undefined {
  const [part, ...others] = ruleParts(fact.term);
  if (others.length > 0 || part.hypotheses.length !== 1) return undefined;
  const [inner, outer] = [part.hypotheses[0], part.conclusion].map((term) =>
    term instanceof App && term.op instanceof Fn ? world.info(term.op).equivalence : undefined,
  );
  if (inner === undefined || outer === undefined) return undefined;
  const [from, to] = (part.hypotheses[0] as App).args;
  const [left, right] = (part.conclusion as App).args.map((side) => withoutLambdas(side));
  if (!(from instanceof Var && to instanceof Var) || from === to) return undefined;
  const premises = [related(inner, from, to)];
  const conclusion = related(outer, left, right);
  const lemma = once(() =>
    stored("RULE", premises, conclusion, () => follow(fact, premises, conclusion)),
  );
  return { inner, outer, from, to, left, right, lemma };
}

export function refinementRule(world: World, record: RuleRecord): Refinement {
  const found = implicationOf(world, record);
  if (found === undefined || found.left !== found.from || found.right !== found.to) {
    throw new RuleError("a refinement rule must have the form (implies (equiv1 x y) (equiv2 x y))");
  }
  return { finer: found.inner, coarser: found.outer, lemma: found.lemma };
}

function pathsTo(variable: Var, term: Term): number[][] {
  if (!(term instanceof App)) return term === variable ? [[]] : [];
  return term.args.flatMap((arg, i) => pathsTo(variable, arg).map((path) => [i, ...path]));
}

export function congruenceRule(world: World, record: RuleRecord): Congruence {
  const found = implicationOf(world, record);
  if (found !== undefined) {
    const { inner, outer, from, to, left, right, lemma } = found;
    const paths = pathsTo(from, left);
    const isSameElsewhere =
      !occurs(to, left) && replaceTerms(left, new Map([[from, to]])) === right;
    if (left instanceof App && paths.length === 1 && isSameElsewhere) {
      return { rune: runeOf(record.rune), inner, outer, left, from, to, path: paths[0], lemma };
    }
  }
  throw new RuleError(
    "a congruence rule must have the form (implies (equiv1 x y) (equiv2 (fn ... x ...) " +
      "(fn ... y ...))), with known equivalences and one occurrence each of x and y",
  );
}

/** Whether the rule speaks of every call of its function. */
export function isClassic({ left }: Congruence): boolean {
  return (
    left.args.every((arg) => arg instanceof Var) && new Set(left.args).size === left.args.length
  );
}
