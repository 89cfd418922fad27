// A clause subsumes another if one of its instances is part of the other.

import { denial, type Clause } from "../clause.js";
import { restate } from "../induction/connectives.js";
import { match, matchProof } from "../match.js";
import { asLiteral, fromLiteral } from "../proof/connectives.js";
import { transportBack } from "../proof/equality.js";
import type { Literal } from "../proof/formula.js";
import { ProofError, assume, haveAll, instantiate, type Proof, type Why } from "../proof/proof.js";
import { bind, substitute, variablesOf, type Substitution } from "../substitution.js";
import { App, type Term } from "../term.js";

/** The problem is NP-complete, so the search gives up after this many successful matches. */
const MAX_MATCHES = 2000;

/** Bindings that turn each literal of `general` into one of `specific`, as `match` sees them. */
export function subsumes(general: Clause, specific: Clause): Substitution | undefined {
  const choices = general
    .map((literal) => ({ literal, targets: specific.filter((target) => match(literal, target)) }))
    .sort((a, b) => a.targets.length - b.targets.length || size(b.literal) - size(a.literal));
  let matches = 0;
  const search = (depth: number, bindings: Substitution): Substitution | undefined => {
    if (depth === choices.length) return bindings;
    const { literal, targets } = choices[depth];
    for (const target of targets) {
      const extended = match(literal, target, bindings);
      if (extended === undefined) continue;
      if (++matches > MAX_MATCHES) return undefined;
      const found = search(depth + 1, extended);
      if (found !== undefined) return found;
    }
    return undefined;
  };
  return search(0, new Map());
}

function size(literal: Term): number {
  return literal instanceof App ? literal.callCount : 0;
}

/** A proof of clause/bindings, from one of the clause. */
export function instantiateClause(clause: Clause, bindings: Substitution, proof: Proof): Proof {
  if (proof.assumptions.length === 0 || [...bindings].every(([from, to]) => from === to))
    return proof;
  // A literal that is a variable may become a NOT, whose denial is written differently.
  const denials = clause.map((literal): [Literal, Why] => {
    const wanted = substitute(denial(literal), bindings) as Literal;
    return [wanted, () => restate(assume(denial(substitute(literal, bindings))), wanted)];
  });
  return haveAll(new Map(denials), instantiate(proof, bindings));
}

/** A proof of `specific`, from one of `general` and the bindings that `subsumes` found. */
export function bySubsumption(
  general: Clause,
  specific: Clause,
  bindings: Substitution,
  proof: Proof,
): Proof {
  const denials = general.map((literal): [Literal, Why] => {
    const instance = substitute(literal, bindings);
    return [denial(instance), () => denialOfVariant(instance, specific)];
  });
  return haveAll(new Map(denials), instantiateClause(general, bindings, proof));
}

function denialOfVariant(instance: Term, clause: Clause): Proof {
  if (clause.includes(instance)) return assume(denial(instance));
  const variables = variablesOf(instance);
  const variant = clause.find((literal) => match(instance, literal, bind(variables, variables)));
  if (variant === undefined) throw new ProofError("the clause is not subsumed");
  const isFalse = fromLiteral(variant, assume(denial(variant)));
  return asLiteral(transportBack(isFalse, matchProof(instance, variant)));
}
