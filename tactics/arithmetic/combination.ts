// Turns an impossible polynomial into a proof, as one checked linear combination.
//
// The combination is proved with variables in place of its atoms and stored as a lemma. Its terms
// are then small whatever the goal's are, and the same argument, met again, costs one instance.

import { add, multiply, reciprocal } from "../../kernel/numbers.js";
import { acl2 } from "../../kernel/packages.js";
import { NIL, T, type Rational, type Value } from "../../kernel/values.js";
import { LESS, MINUS, NUMBERP, PLUS, RATIONALP, TIMES, ZERO } from "../builtins.js";
import { evaluation, refl, rightOf } from "../proof/equality.js";
import { disjunction, eq, isTrue, negate, type Formula, type Literal } from "../proof/formula.js";
import { Lemma, absurd, assume, by, refute, type Proof } from "../proof/proof.js";
import { App, Const, Var, app, call, constant, variable, type Term } from "../term.js";
import { T_IS_TRUE } from "../types/typed.js";
import { opposite, statement, supposed, type Comparison } from "./inequality.js";
import * as lemmas from "./lemmas.js";
import { coefficientAt, coefficientPosition, isAtom, plus, times } from "./linear-form.js";
import { Polynomial, accumulate, commonFactor } from "./polynomial.js";

const provedCombinations = new Map<Formula, Lemma>();

/** A contradiction from the facts behind an impossible polynomial. */
export function refutation(impossible: Polynomial): Proof {
  const combination = [...impossible.combination()].map(([fact, multiplier]) => ({
    fact,
    multiplier,
    proof: fact.why(),
  }));
  // The newest assumption goes last: if the caller discharges it, it is the lemma's conclusion.
  const assumed = combination.findIndex(({ proof }) => proof.inference.rule === "assume");
  combination.push(...combination.splice(assumed, 1));

  const variables = new Map<Term, Var>();
  const generalize = (term: Term): Term => {
    if (!isAtom(term)) return term instanceof App ? app(term.op, term.args.map(generalize)) : term;
    if (!variables.has(term)) variables.set(term, variable(acl2(`X${variables.size}`)));
    return variables.get(term) as Var;
  };
  const premises = new Map<Literal, Comparison & { proof: Proof }>();
  const multipliers = new Map<Literal, Rational>();
  for (const { fact, multiplier, proof } of combination) {
    const [lesser, greater] = [generalize(fact.lesser), generalize(fact.greater)];
    const premise = { lesser, greater, strict: fact.strict, proof };
    premises.set(statement(premise), premise);
    accumulate(multipliers, statement(premise), multiplier);
  }

  const formula = disjunction([...premises.keys()].map(negate));
  let lemma = provedCombinations.get(formula);
  if (lemma === undefined) {
    const unit = reciprocal(commonFactor([...multipliers.values()])) as Rational;
    const rows = [...premises].map(([literal, { lesser, greater, strict }]): Row => {
      return { lesser, greater, strict, multiplier: times(unit, multipliers.get(literal) ?? 0) };
    });
    lemma = new Lemma(formula, { rule: "stored", label: "LINEAR", refutation: () => addUp(rows) });
    provedCombinations.set(formula, lemma);
  }
  const proofs = [...premises.values()].map(({ proof }) => proof);
  const last = proofs.pop() as Proof;
  return absurd(by(lemma, proofs, negate(last.claim)), last);
}

/** Proves a comparison that is the polynomial, or a weaker one about the same sum of atoms. */
export function consequenceOf(polynomial: Polynomial, comparison: Comparison): Proof {
  const contrary = Polynomial.of(supposed(opposite(comparison)));
  return refute(statement(comparison), refutation(polynomial.cancel(contrary)));
}

interface Row extends Comparison {
  readonly multiplier: Rational;
}

/**
 * Keeps 0 < s or 0 <= s while adding each row's slack to s, a term (+ (* c1 x1) (+ ... c0)) in
 * which no variable repeats. In the end s is a constant, and evaluation says otherwise.
 */
function addUp(rows: readonly Row[]): Proof {
  let sum: Term = ZERO;
  let strict = false;
  let bound = evaluation(call(LESS, ZERO, ZERO), NIL);
  for (const row of rows) {
    const withGreater = addMultiple(row.multiplier, row.greater, sum);
    const withLesser = addMultiple(row.multiplier, call(MINUS, row.lesser), rightOf(withGreater));
    bound = by(lemmas.addSlack(strict, row.strict), [bound, scaled(row), withGreater, withLesser]);
    sum = rightOf(withLesser);
    strict ||= row.strict;
  }
  return absurd(
    bound,
    strict ? evaluation(call(LESS, ZERO, sum), NIL) : holds(call(LESS, sum, ZERO)),
  );
}

function scaled(row: Row): Proof {
  const given = assume(statement(row));
  if (row.multiplier === 1)
    return by(row.strict ? lemmas.keepStrict() : lemmas.keepWeak(), [given]);
  const factor = constant(row.multiplier);
  const premises = [holds(call(RATIONALP, factor)), holds(call(LESS, ZERO, factor)), given];
  return by(row.strict ? lemmas.scaleStrict() : lemmas.scaleWeak(), premises);
}

/** Proves (+ (* factor term) sum) = s for a sum s of the same shape. */
function addMultiple(factor: Rational, term: Term, sum: Term): Proof {
  const multiple = call(TIMES, constant(factor), term);
  const start = call(PLUS, multiple, sum);
  const via = (lemma: Lemma, first: Proof, second: Proof): Proof =>
    by(lemma, [first, second], eq(start, rightOf(second)));

  if (factor === 0) return by(lemmas.addNothing(), [isNumber(sum)], eq(start, sum));
  if (term instanceof Var) return addVariable(factor, multiple, sum);
  if (term instanceof Const) {
    const value = multiply(factor, term.value);
    return via(lemmas.addConstant(), evaluation(multiple, value), addValue(value, sum));
  }
  if (term.op === PLUS) {
    const first = addMultiple(factor, term.args[1], sum);
    return via(lemmas.addSum(), first, addMultiple(factor, term.args[0], rightOf(first)));
  }
  const at = coefficientPosition(term);
  const [lemma, coefficient, rest] =
    at === undefined
      ? [lemmas.addNegation, -1, term.args[0]]
      : [MULTIPLE_LEMMAS[at], coefficientAt(term, at), term.args[1 - at]];
  const product = times(factor, coefficient);
  const evaluated = evaluation(call(TIMES, constant(factor), constant(coefficient)), product);
  return via(lemma(), evaluated, addMultiple(product, rest, sum));
}

const MULTIPLE_LEMMAS = [lemmas.addLeftMultiple, lemmas.addRightMultiple];

function addValue(value: Value, sum: Term): Proof {
  const summand = constant(value);
  if (sum instanceof Const) return evaluation(call(PLUS, summand, sum), add(value, sum.value));
  return pastFirst(summand, sum as App, (rest) => addValue(value, rest));
}

function addVariable(factor: Rational, multiple: App, sum: Term): Proof {
  const start = call(PLUS, multiple, sum);
  const unknown = multiple.args[1];
  let place = sum;
  while (place instanceof App && (place.args[0] as App).args[1] !== unknown) place = place.args[1];
  if (!(place instanceof App)) return refl(start);
  if (place !== sum)
    return pastFirst(multiple, sum as App, (rest) => addVariable(factor, multiple, rest));

  const [like, rest] = place.args as [App, Term];
  const total = plus(factor, coefficientAt(like, 0));
  const evaluated = evaluation(call(PLUS, multiple.args[0], like.args[0]), total);
  if (total === 0)
    return by(lemmas.addCancellingTerm(), [evaluated, isNumber(rest)], eq(start, rest));
  const result = call(PLUS, call(TIMES, constant(total), unknown), rest);
  return by(lemmas.addLikeTerm(), [evaluated], eq(start, result));
}

function pastFirst(summand: Term, sum: App, addTo: (rest: Term) => Proof): Proof {
  const inner = addTo(sum.args[1]);
  const result = call(PLUS, sum.args[0], rightOf(inner));
  return by(lemmas.addFurtherIn(), [inner], eq(call(PLUS, summand, sum), result));
}

function isNumber(sum: Term): Proof {
  const test = call(NUMBERP, sum);
  return sum instanceof Const ? holds(test) : by(lemmas.sumIsNumber(), [], isTrue(test));
}

/** For a call on constants whose value is T. */
function holds(test: App): Proof {
  return by(T_IS_TRUE(), [evaluation(test, T)]);
}
