// Adds facts to a pot, together with all that they bring in: the :linear rules of new atoms, the
// sides of disequalities, and non-linear consequences.

import { EQUAL, LESS, NOT } from "../builtins.js";
import { NO_BINDINGS, match } from "../match.js";
import { observer } from "../observer.js";
import { compareTerms } from "../order.js";
import { isFalse, negate } from "../proof/formula.js";
import { absurd, assume, by, once, refute, type Why } from "../proof/proof.js";
import { substitute } from "../substitution.js";
import { App, Const, call, type Term } from "../term.js";
import { Types } from "../types/type-set.js";
import { refutation } from "./combination.js";
import type { Elimination } from "./elimination.js";
import { squeezeOf, type Squeeze } from "./equations.js";
import {
  NO_SUPPORT,
  comparisonOf,
  halvesOf,
  inequality,
  jointSupport,
  supposed,
  withEqualSides,
  type Inequality,
  type Support,
} from "./inequality.js";
import { equalWhenTrue, trueWhenEqual } from "./lemmas.js";
import { isHeavier } from "./linear-form.js";
import { nonlinearFacts } from "./nonlinear.js";
import type { Polynomial } from "./polynomial.js";
import { rulesTriggeredBy, type LinearRule } from "./rules.js";

/** A :linear rule may lead to a heavier atom this many times in a row. */
const MAX_GROWTH = 3;
/** Rules fire only this deep among the searches that their hypotheses and conclusions start. */
const MAX_NESTING = 6;
const NONLINEAR_ROUNDS = 3;

/** A term with a known truth value. */
export interface Claim {
  readonly atom: App;
  readonly truth: boolean;
  /** Proves `hasTruth(atom, truth)`. */
  readonly why: Why;
  readonly support: Support;
}

interface Disequality {
  readonly claim: Claim;
  readonly level: Squeeze;
}

export function isComparison(term: Term): term is App {
  return term instanceof App && (term.op === LESS || term.op === EQUAL);
}

/** Returns the impossible polynomial that the claims lead to, if any. */
export function addClaims(pot: Elimination, claims: readonly Claim[]): Polynomial | undefined {
  const facts = claims.filter((claim) => isAboutNumbers(pot, claim)).flatMap(inequalitiesOf);
  let impossible = addWithConsequences(pot, facts);

  let waiting = claims.flatMap((claim): Disequality[] => {
    const { op, args } = claim.atom;
    const level = op === EQUAL && !claim.truth && squeezeOf(pot, args[0], args[1]);
    return level ? [{ claim, level }] : [];
  });
  for (let before = Infinity; impossible === undefined && waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.filter((disequality) => {
      const side = impossible === undefined ? remainingSide(pot, disequality) : undefined;
      if (side !== undefined) impossible = addWithConsequences(pot, [side]);
      return side === undefined;
    });
  }
  return impossible;
}

/** Refutes a disequality, which is no use unless both of its sides fail. */
export function refuteDisequality(pot: Elimination, claim: Claim): Polynomial | undefined {
  const level = squeezeOf(pot, claim.atom.args[0], claim.atom.args[1]);
  const side = level && otherSide(pot, { claim, level }, false);
  return side && addWithConsequences(pot, [side]);
}

function isAboutNumbers(pot: Elimination, { atom, truth }: Claim): boolean {
  if (atom.op === LESS) return true;
  return truth && atom.args.every((side) => (pot.typeOf(side).types & Types.Number) !== 0);
}

/** For any claim but a disequality. */
function inequalitiesOf({ atom, truth, why, support }: Claim): Inequality[] {
  const [left, right] = atom.args;
  if (atom.op === LESS) return [inequality(comparisonOf(left, right, truth), why, support)];
  return halvesOf(left, right, () => by(equalWhenTrue(), [why()]), support);
}

function remainingSide(pot: Elimination, disequality: Disequality): Inequality | undefined {
  return otherSide(pot, disequality, false) ?? otherSide(pot, disequality, true);
}

/** From x ≠ y, gives y < x if x < y is impossible; or the reverse. */
function otherSide(
  pot: Elimination,
  { claim, level }: Disequality,
  reversed: boolean,
): Inequality | undefined {
  const [left, right] = claim.atom.args;
  const [x, y] = reversed ? [right, left] : [left, right];
  const impossible = addWithConsequences(pot.fork(), [supposed(comparisonOf(x, y, true))]);
  if (impossible === undefined) return undefined;

  const why = once(() => {
    const excluded = refute(isFalse(call(LESS, x, y)), refutation(impossible));
    const denied = assume(isFalse(call(LESS, y, x)));
    const equation = reversed ? level.prove(denied, excluded) : level.prove(excluded, denied);
    return refute(negate(denied.claim), absurd(by(trueWhenEqual(), [equation]), claim.why()));
  });
  const own = { literals: pot.supportOf(() => [why()]).literals, conditions: level.conditions };
  const support = [own, claim.support, impossible.support].reduce(jointSupport);
  return inequality(comparisonOf(y, x, true), why, support);
}

function addWithConsequences(pot: Elimination, facts: Inequality[]): Polynomial | undefined {
  if (facts.length === 0) return undefined;
  const impossible = pot.addFacts(facts) ?? applyRules(pot);
  if (impossible !== undefined || !pot.host.nonlinear || pot.start.nesting > 0) return impossible;

  for (let round = 0; round < NONLINEAR_ROUNDS && !pot.isExhausted; round++) {
    const found = pot.add(nonlinearFacts(pot)) ?? applyRules(pot);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Takes the pot's new atoms, and those that their rules bring in. */
function applyRules(pot: Elimination): Polynomial | undefined {
  const { newAtoms, host } = pot;
  while (newAtoms.length > 0 && !pot.isExhausted && pot.start.nesting < MAX_NESTING) {
    for (const atom of newAtoms.splice(0).sort(compareTerms)) {
      if (!(atom instanceof App)) continue;
      let impossible = atom.varCount === 0 ? addValue(pot, atom) : undefined;
      const rules = rulesTriggeredBy(host.world, atom.op);
      for (let i = rules.length - 1; i >= 0 && impossible === undefined; i--) {
        if (host.theory.has(rules[i].rune)) impossible = applyRule(pot, rules[i], atom);
        else observer?.dismissed?.(rules[i], atom, "disabled");
      }
      if (impossible !== undefined) return impossible;
    }
  }
  return undefined;
}

/** A fact that nothing has rewritten may hold a call on constants, such as (expt 2 32). */
function addValue(pot: Elimination, atom: App): Polynomial | undefined {
  const { term, why } = pot.host.rewrite(atom, NO_BINDINGS, pot.pot(pot.start.nesting + 1));
  if (why === undefined || !(term instanceof Const)) return undefined;
  return pot.addFacts(
    halvesOf(
      atom,
      term,
      why,
      pot.supportOf(() => [why()]),
    ),
  );
}

function applyRule(pot: Elimination, rule: LinearRule, atom: App): Polynomial | undefined {
  const matched = match(rule.trigger, atom);
  if (matched === undefined) {
    observer?.dismissed?.(rule, atom, "no match");
    return undefined;
  }
  observer?.trying?.(rule, atom, matched);
  const context = pot.pot(pot.start.nesting + 1);
  const relieved = pot.host.relieve(rule, matched, context);
  if (relieved === undefined) {
    observer?.tried?.(undefined);
    return undefined;
  }

  const { bindings } = relieved;
  const why = once(() => by(rule.lemma(), relieved.premises(), bindings));
  const support = rule.hypotheses.length === 0 ? NO_SUPPORT : pot.supportOf(() => [why()]);
  const instance = substitute(rule.atom, bindings) as App;
  const stated = inequalitiesOf({ atom: instance, truth: rule.truth, why, support });

  // Both forms are kept: the goal may hold the terms as they were, or as they rewrite.
  const sides = rule.atom.args.map((side) => pot.host.rewrite(side, bindings, context));
  observer?.tried?.(rule.truth ? instance : call(NOT, instance));
  const rewritten = stated.flatMap((fact) => {
    const [lesser, greater] = fact.lesser === instance.args[0] ? sides : [sides[1], sides[0]];
    const changed = withEqualSides(fact, lesser, greater);
    return changed === fact ? [] : [{ ...changed, support: pot.supportOf(() => [changed.why()]) }];
  });

  const growth = pot.growthOf(atom);
  const polynomials = [...rewritten, ...stated]
    .map((fact) => pot.polynomialOf(fact))
    .filter(({ atoms }) => growth < MAX_GROWTH || atoms.length === 0 || !isHeavier(atoms[0], atom));
  const earlier = pot.newAtoms.length;
  const impossible = pot.add(polynomials);
  for (const added of pot.newAtoms.slice(earlier)) {
    pot.setGrowth(added, isHeavier(added, atom) ? growth + 1 : growth);
  }
  return impossible;
}
