// Substitutes away hypotheses that equate a variable with a term, or a term with a constant.

import { EQUAL, HIDE, NOT, builtin } from "../builtins.js";
import { denial, type Clause } from "../clause.js";
import { termOrder } from "../order.js";
import { fromEqual } from "../proof/connectives.js";
import { isTrue } from "../proof/formula.js";
import { decide } from "../proof/ground.js";
import { lemma } from "../proof/lemma.js";
import { definitionLemma } from "../proof/library.js";
import { assume, by, haveAll, type Proof, type Why } from "../proof/proof.js";
import type { Logic } from "../rewrite/congruence.js";
import { reverse } from "../rewrite/equivalence.js";
import { replaceInLiteral, type Exchange, type Restated } from "../rewrite/replace.js";
import { TRUE_IFF_T } from "../rewrite/solidify.js";
import { occurs } from "../substitution.js";
import { App, Const, FALSE, Fn, TRUE, Var, call, isCall, type Term } from "../term.js";
import { EQUALITY, SAME_TRUTH } from "../world.js";

const FROM_IFF = lemma("from-iff", ["(iff x y)"], "(= (not x) (not y))");

/** What the denial of the literal equates, in both directions. */
function exchangesOf(
  { world }: Logic,
  literal: Term,
  given: Why = () => assume(denial(literal)),
): Exchange[] {
  if (literal instanceof Var)
    return [{ equivalence: EQUALITY, from: literal, to: FALSE, why: given }];
  if (!isCall(literal, NOT)) return [];
  const [atom] = literal.args;
  if (atom instanceof Var) {
    return [
      { equivalence: SAME_TRUTH, from: atom, to: TRUE, why: () => by(TRUE_IFF_T(), [given()]) },
    ];
  }
  const equivalence =
    atom instanceof App && atom.op instanceof Fn && world.info(atom.op).equivalence;
  if (!equivalence) return [];
  const why: Why = equivalence.laws
    ? given
    : () => (atom.op === EQUAL ? fromEqual(given()) : by(FROM_IFF(), [given()]));
  const [a, b] = atom.args;
  const both = [
    { equivalence, from: a, to: b, why },
    { equivalence, from: b, to: a, why: () => reverse(equivalence, why()) },
  ];
  return a instanceof Var && b instanceof Var && termOrder(a, b) ? both.reverse() : both;
}

const REWRITE_EQUIV = builtin("REWRITE-EQUIV", 1);

/** The hypothesis `(hide (rewrite-equiv (equiv a b)))` asks that b be put for a, whatever a is. */
function requestedExchange(logic: Logic, literal: Term): Exchange | undefined {
  let inner = literal;
  for (const wrapper of [NOT, HIDE, REWRITE_EQUIV]) {
    if (!isCall(inner, wrapper)) return undefined;
    [inner] = inner.args;
  }
  const definitions = [HIDE, REWRITE_EQUIV].flatMap((fn) => logic.world.info(fn).definition ?? []);
  const holds = (): Proof =>
    decide(isTrue(inner), {
      facts: [assume(denial(literal))],
      definitions: definitions.map(definitionLemma),
      opaque: true,
    });
  const [left] = inner instanceof App ? inner.args : [];
  return exchangesOf(logic, call(NOT, inner), holds).find(
    ({ from, to }) => from === left && !occurs(from, to),
  );
}

export interface Substituted {
  readonly clause: Clause;
  /** From a proof of `clause`, one of the clause that was given. */
  readonly justify: (proof: Proof) => Proof;
}

function substituteOne(logic: Logic, clause: Clause, spent: Set<Term>): Restated[] | undefined {
  for (const [index, literal] of clause.entries()) {
    if (spent.has(literal)) continue;
    const exchanges = exchangesOf(logic, literal);
    const others = (exchange: Exchange): Restated[] =>
      clause.map((other, i) =>
        i === index
          ? { literal, denied: () => assume(denial(literal)) }
          : replaceInLiteral(logic, other, exchange),
      );
    for (const exchange of exchanges) {
      const { from, to } = exchange;
      if (!(from instanceof Var) || occurs(from, to)) continue;
      const rest = others(exchange).filter((_, i) => i !== index);
      if (!rest.some((each) => occurs(from, each.literal))) return rest;
    }
    const requested = requestedExchange(logic, literal);
    for (const exchange of requested ? [requested] : exchanges) {
      if (!(requested || exchange.to instanceof Const) || exchange.from instanceof Const) continue;
      const all = others(exchange);
      if (all.every((each, i) => each.literal === clause[i])) continue;
      spent.add(literal);
      return all;
    }
  }
  return undefined;
}

/** Undefined if there is nothing to substitute. */
export function removeTrivialEquivalences(logic: Logic, given: Clause): Substituted | undefined {
  const rounds: Restated[][] = [];
  const spent = new Set<Term>();
  let clause = given;
  for (let next; (next = substituteOne(logic, clause, spent)) !== undefined;) {
    rounds.push(next);
    clause = [...new Set(next.map(({ literal }) => literal))];
  }
  if (rounds.length === 0) return undefined;
  const undo = (proof: Proof, round: Restated[]): Proof =>
    haveAll(new Map(round.map(({ literal, denied }) => [denial(literal), denied])), proof);
  return { clause, justify: (proof) => rounds.reduceRight(undo, proof) };
}
