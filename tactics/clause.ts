// A clause is a list of terms, of which at least one is claimed to be true. To prove a clause is to
// derive a contradiction that assumes only the denials of its literals.

import { NOT, implication, negation } from "./builtins.js";
import { isFalse, isTrue, type Literal } from "./proof/formula.js";
import type { Proof, Why } from "./proof/proof.js";
import { FALSE, isCall, type Term } from "./term.js";

export type Clause = readonly Term[];

/** That the term is true: p = NIL for `(not p)`, and otherwise term ≠ NIL. */
export function assertion(term: Term): Literal {
  return isCall(term, NOT) ? isFalse(term.args[0]) : isTrue(term);
}

/** That the term is false: the opposite of its assertion. */
export function denial(term: Term): Literal {
  return isCall(term, NOT) ? isTrue(term.args[0]) : isFalse(term);
}

/** A literal without its outermost NOT. */
export function atomOf(literal: Term): Term {
  return isCall(literal, NOT) ? literal.args[0] : literal;
}

/** The clause as people read it: the last literal follows from the negations of the others. */
export function clauseTerm(clause: Clause): Term {
  return implication(clause.slice(0, -1).map(negation), clause.at(-1) ?? FALSE);
}

/** Some clauses, and how their proofs give a proof of the clause that they came from. */
export interface Reduction {
  readonly clauses: readonly Clause[];
  /** Call a thunk only if its clause is needed. */
  readonly justify: (proofs: readonly Why[]) => Proof;
}

/** The clause is proved. */
export function solved(why: Why): Reduction {
  return { clauses: [], justify: why };
}

export function unchanged(clause: Clause): Reduction {
  return { clauses: [clause], justify: ([why]) => why() };
}

/** Reduces each clause of a reduction further. */
export function refine(
  reduction: Reduction,
  next: (clause: Clause, index: number) => Reduction,
): Reduction {
  const parts = reduction.clauses.map(next);
  return {
    clauses: parts.flatMap((part) => part.clauses),
    justify: (proofs) => {
      let end = 0;
      return reduction.justify(
        parts.map((part) => {
          const own = proofs.slice(end, (end += part.clauses.length));
          let proof: Proof | undefined;
          return () => (proof ??= part.justify(own));
        }),
      );
    },
  };
}
