// Introduction and elimination rules for the terms in which an induction states its conjecture.

import { NOT, conjoin, disjoin } from "../builtins.js";
import { assertion, denial, type Clause } from "../clause.js";
import { addNot, asLiteral, constantTruth, fromLiteral, removeNot } from "../proof/connectives.js";
import { hasTruth, isFalse, isPositive, isTrue, sides, type Literal } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { absurd, assume, by, haveAll, refute, type Proof, type Why } from "../proof/proof.js";
import { FALSE, TRUE, isCall, type Term } from "../term.js";

const andIntro = lemma("and-intro", ["p", "q"], "(if p q nil)");
const andLeft = lemma("and-left", ["(if p q nil)"], "p");
const andRight = lemma("and-right", ["(if p q nil)"], "q");
const norIntro = lemma("nor-intro", ["(not p)", "(not q)"], "(not (if p t q))");
const norLeft = lemma("nor-left", ["(not (if p t q))"], "(not p)");
const norRight = lemma("nor-right", ["(not (if p t q))"], "(not q)");
const modusPonens = lemma("modus-ponens", ["(implies p q)", "p"], "q");

/** The same statement, about the term inside all the NOTs. */
export function withoutNots(literal: Literal): Literal {
  const [term] = sides(literal);
  return isCall(term, NOT) ? withoutNots(hasTruth(term.args[0], isPositive(literal))) : literal;
}

/** A statement of a term's truth or falsity, from one that differs from it only by NOTs. */
export function restate(proof: Proof, wanted: Literal): Proof {
  if (proof.claim === wanted) return proof;
  const [given] = sides(proof.claim);
  const [term] = sides(wanted);
  if (isCall(term, NOT) && (!isCall(given, NOT) || term.id > given.id)) {
    return addNot(restate(proof, hasTruth(term.args[0], isPositive(wanted))));
  }
  return restate(removeNot(proof), wanted);
}

/** `conjoin(terms)` ≠ NIL, from that of each term. */
export function conjunction(proofs: readonly Proof[]): Proof {
  if (proofs.length === 0) return constantTruth(TRUE);
  return proofs.reduceRight((rest, proof) => by(andIntro(), [proof, rest]));
}

/** One conjunct ≠ NIL, from a conjunction of `count` terms. */
export function conjunct(proof: Proof, count: number, index: number): Proof {
  let rest = proof;
  for (let i = 0; i < index; i++) rest = by(andRight(), [rest]);
  return index === count - 1 ? rest : by(andLeft(), [rest]);
}

/** The conclusion of a true IMPLIES, from its hypothesis. */
export function detach(implication: Proof, hypothesis: Proof): Proof {
  return by(modusPonens(), [implication, hypothesis]);
}

/** `disjoin(clause)` ≠ NIL, from a proof of the clause. Its other assumptions stay. */
export function disjunctionFromClause(clause: Clause, proof: Proof): Proof {
  const whole = disjoin(clause);
  const denials = new Map<Literal, Why>();
  let rest = assume(isFalse(whole));
  for (const [i, literal] of clause.entries()) {
    const from = rest;
    const isLast = i === clause.length - 1;
    denials.set(denial(literal), () => asLiteral(isLast ? from : by(norLeft(), [from])));
    if (!isLast) rest = by(norRight(), [from]);
  }
  return refute(isTrue(whole), haveAll(denials, proof));
}

/** A contradiction from `disjoin(clause)` ≠ NIL and a proof of the denial of each literal. */
export function refuteDisjunction(truth: Proof, clause: Clause, denials: readonly Proof[]): Proof {
  if (clause.length === 0) return absurd(truth, constantTruth(FALSE));
  const falsities = clause.map((literal, i) => fromLiteral(literal, denials[i]));
  return absurd(
    truth,
    falsities.reduceRight((rest, proof) => by(norIntro(), [proof, rest])),
  );
}

/** A contradiction from `disjoin(clause)` ≠ NIL, given one from the assertion of each literal. */
export function disjunctionCases(
  truth: Why,
  clause: Clause,
  whenTrue: (literal: Term, index: number) => Proof,
): Proof {
  const denials: Proof[] = [];
  for (const [i, literal] of clause.entries()) {
    const contradiction = whenTrue(literal, i);
    if (!contradiction.assumes(assertion(literal))) return contradiction;
    denials.push(refute(denial(literal), contradiction));
  }
  return refuteDisjunction(truth(), clause, denials);
}

/** The clauses as one term. */
export function conjectureOf(clauses: readonly Clause[]): Term {
  return conjoin(clauses.map(disjoin));
}

/** A proof of one of the clauses, from `conjectureOf(clauses)` ≠ NIL. */
export function clauseFromConjunction(
  proof: Proof,
  clauses: readonly Clause[],
  index: number,
): Proof {
  const clause = clauses[index];
  const denials = clause.map((literal) => assume(denial(literal)));
  return refuteDisjunction(conjunct(proof, clauses.length, index), clause, denials);
}
