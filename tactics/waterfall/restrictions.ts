// What is kept of a term when a variable takes its place: its type, and its :generalize rules.

import { EQUAL, NOT, ZERO, conjuncts, negation } from "../builtins.js";
import { assertion, type Clause } from "../clause.js";
import { isSubset } from "../induction/combine.js";
import { restate } from "../induction/connectives.js";
import { match } from "../match.js";
import { asLiteral } from "../proof/connectives.js";
import { factLemma } from "../proof/library.js";
import { by, type Why } from "../proof/proof.js";
import { bind, functionsOf, replaceTerms, substitute, subterms } from "../substitution.js";
import { variablesOf } from "../substitution.js";
import { App, FALSE, IF, TRUE, call, isCall, type Fn, type Term } from "../term.js";
import { Shape, X, typeTerm } from "../types/shape.js";
import { Types, type TypeSet } from "../types/type-set.js";
import type { Goal } from "./goal.js";
import type { Knowledge } from "./knowledge.js";
import { asHypothesis, type Addition } from "./literals.js";

/** The conjuncts of a description of a type. None if it is a disjunction. */
function factsIn(description: Term): Term[] {
  const facts = conjuncts(description).flatMap((fact) =>
    isCall(fact, NOT) ? alternatives(fact.args[0]).map(exclusion) : [fact],
  );
  return facts.some((fact) => fact instanceof App && fact.hasIf) ? [] : facts;
}

function alternatives(term: Term): Term[] {
  const isDisjunction = isCall(term, IF) && term.args[1] === TRUE;
  return isDisjunction ? [term.args[0], ...alternatives(term.args[2])] : [term];
}

function exclusion(term: Term): Term {
  return term === call(EQUAL, X, FALSE) ? X : negation(term);
}

/** A kind of number without zero, such as the non-zero rationals, is a conjunction too. */
function factsAbout(types: TypeSet): Term[] {
  const facts = factsIn(typeTerm(types, X));
  if (facts.length > 0 || (types & Types.Zero) !== 0) return facts;
  const withZero = factsIn(typeTerm(types | Types.Zero, X));
  return withZero.length > 0 ? [...withZero, negation(call(EQUAL, X, ZERO))] : [];
}

function typeRestriction(knowledge: Knowledge, clause: Clause, term: Term): Addition[] {
  const typed = knowledge(term);
  const additions = factsAbout(typed.types).map((general) => {
    const fact = substitute(general, bind([X], [term]));
    const proof: Why = () => typed.proveShape(Shape.of(assertion(general)));
    return asHypothesis(fact, () => restate(proof(), assertion(fact)));
  });
  return additions.every(({ literal }) => clause.includes(literal)) ? [] : additions;
}

/** The instances of :generalize rules that speak of the term, and of no other call like it. */
function ruleRestriction({ world, settings }: Goal, term: App): Addition[] {
  return world
    .rulesOfClass("GENERALIZE")
    .toReversed()
    .flatMap(({ rune, record: { fact } }) => {
      if (!settings.theory.has(rune)) return [];
      const pattern = [...subterms([fact.term])].find(
        (each) => each instanceof App && match(each, term),
      );
      const bindings = pattern && match(pattern, term);
      if (!bindings || !isSubset(variablesOf(fact.term), [...bindings.keys()])) return [];
      const instance = substitute(fact.term, bindings);
      if (functionsOf(replaceTerms(instance, new Map([[term, FALSE]]))).has(term.op as Fn))
        return [];
      return [asHypothesis(instance, () => asLiteral(by(factLemma(fact), [], bindings)))];
    });
}

/** Hypotheses about the terms. Their proofs may assume the denials of the clause's literals. */
export function restrictions(
  goal: Goal,
  knowledge: Knowledge,
  clause: Clause,
  terms: readonly App[],
): Addition[] {
  return [
    ...terms.flatMap((term) => typeRestriction(knowledge, clause, term)),
    ...terms.flatMap((term) => ruleRestriction(goal, term)),
  ];
}
