// Putting clauses together from literals, as the waterfall's later processes and induction do.

import { EQUAL, IFF, NOT, negation } from "../builtins.js";
import { denial, type Clause } from "../clause.js";
import { asLiteral } from "../proof/connectives.js";
import { refl } from "../proof/equality.js";
import { isFalse, type Literal } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { absurd, by, refute, type Why } from "../proof/proof.js";
import { App, Const, FALSE, TRUE, call, isCall, type Term } from "../term.js";
import { restate } from "../induction/connectives.js";

/** A literal for a new clause, with the proof of its denial. */
export interface Addition {
  readonly literal: Term;
  readonly denied: Why;
}

const equalsNil = lemma("equals-nil", ["(equal x nil)"], "(not x)");
const nilEquals = lemma("nil-equals", ["(equal nil x)"], "(not x)");

/** The literal that makes `term` a hypothesis of a clause. `why` proves the assertion of `term`. */
export function asHypothesis(term: Term, why: Why): Addition {
  if (term === FALSE) {
    return { literal: TRUE, denied: () => refute(isFalse(TRUE), absurd(why(), refl(FALSE))) };
  }
  if (term instanceof Const) return { literal: FALSE, denied: () => refl(FALSE) };
  if (isCall(term, EQUAL) && term.args.includes(FALSE)) {
    const side = term.args[1] === FALSE ? 0 : 1;
    const literal = term.args[side];
    const rule = side === 0 ? equalsNil : nilEquals;
    return { literal, denied: () => asLiteral(by(rule(), [why()])) };
  }
  const literal = negation(term);
  return { literal, denied: () => restate(why(), denial(literal)) };
}

export function denialsOf(additions: readonly Addition[]): Map<Literal, Why> {
  return new Map(additions.map(({ literal, denied }) => [denial(literal), denied]));
}

/** The same literal with the sides of its EQUAL or IFF in a fixed order. */
export function oriented(literal: Term): Term {
  if (!(literal instanceof App)) return literal;
  const { op, args } = literal;
  if (op === NOT) return call(NOT, oriented(args[0]));
  const isSymmetric = op === EQUAL || op === IFF;
  return isSymmetric && args[0].id > args[1].id ? call(op, args[1], args[0]) : literal;
}

/** The first of each literal, in order, without NIL. */
export function joinLiterals(additions: readonly Addition[], clause: Clause): Term[] {
  const seen = new Set<Term>([FALSE]);
  return [...additions.map(({ literal }) => literal), ...clause].filter((literal) => {
    const key = oriented(literal);
    return !seen.has(key) && seen.add(key);
  });
}
