// A function's inferred type, as a theorem and as a rule.

import { EQUAL, disjoin } from "../builtins.js";
import type { Clause } from "../clause.js";
import { isTrue } from "../proof/formula.js";
import { factLemma, stored } from "../proof/library.js";
import { by, once, type Proof } from "../proof/proof.js";
import type { Definition, InferredType } from "../records.js";
import type { TypeRule } from "../rules/rule.js";
import { app, call, type Term } from "../term.js";
import { rune } from "../theory.js";
import { Shape, X, typeClaim, typeTerm } from "../types/shape.js";
import { Typed } from "../types/typed.js";

export type TypeGuess = Omit<InferredType, "fact">;

/** The subject is one of the formals, or else of the type. */
export function typeClause(subject: Term, { types, formals }: TypeGuess): Clause {
  return [...formals.map((formal) => call(EQUAL, subject, formal)), typeTerm(types, subject)];
}

export function typeTheorem({ fn, formals }: Definition, guess: TypeGuess): Term {
  return disjoin(typeClause(app(fn, formals), guess));
}

/** What a type rule concludes about a call, from the instance of `typeTheorem` for that call. */
export function asTypeClaim(subject: Term, { types, formals }: TypeGuess, proof: Proof): Proof {
  if (formals.length > 0) return proof;
  return Typed.shaped(subject, Shape.of(isTrue(typeTerm(types, X))), () => proof).prove(types);
}

export function inferredTypeRule(definition: Definition): TypeRule | undefined {
  const { fn, type } = definition;
  if (type === undefined) return undefined;
  const term = app(fn, definition.formals);
  const lemma = once(() => {
    const claim = typeClaim(term, type.types, type.formals);
    const theorem = factLemma(type.fact);
    if (theorem.formula === claim) return theorem;
    return stored("TYPE", [], claim, () => asTypeClaim(term, type, by(theorem)));
  });
  const { types, formals: same } = type;
  return { rune: rune("TYPE-PRESCRIPTION", fn.name), hypotheses: [], lemma, term, types, same };
}
