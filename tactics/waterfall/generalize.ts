// Generalization: a call that two literals or two sides share becomes a variable.

import { CONS, LESS } from "../builtins.js";
import { atomOf, type Clause } from "../clause.js";
import { callCount } from "../order.js";
import { haveAll, type Proof } from "../proof/proof.js";
import { bind, occurs, replaceTerms, variablesOf } from "../substitution.js";
import { App, Fn, type Term, type Var } from "../term.js";
import { elimRuleFor } from "./elim-rules.js";
import { freshVariables, introducedBy } from "./fresh-variables.js";
import type { Goal, Tactic } from "./goal.js";
import { knowledgeOf, type Knowledge } from "./knowledge.js";
import { denialsOf, joinLiterals } from "./literals.js";
import { restrictions } from "./restrictions.js";
import { instantiateClause } from "./subsumption.js";

export const generalize: Tactic = (goal) => {
  if (!goal.underInduction) return undefined;
  const { world, clause, settings, history } = goal;
  const terms = sharedCalls(goal);
  if (terms.length === 0) return undefined;
  const knowledge = knowledgeOf(world, settings.theory, clause);
  if (knowledge === undefined) return undefined;
  const taken = [...variablesOf(...clause), ...introducedBy("eliminate-destructors", history)];
  const general = abstract(goal, knowledge, clause, terms, taken);
  return {
    clauses: [general.clause],
    newVariables: general.variables,
    justify: ([why]) => general.specialize(why()),
  };
};

export interface Abstraction {
  readonly clause: Clause;
  /** One for each term. */
  readonly variables: readonly Var[];
  /** A proof of the original clause from one of this. Any other assumption is instantiated too. */
  readonly specialize: (proof: Proof) => Proof;
}

/** The clause with a new variable in place of each term, and with what is known of those terms. */
export function abstract(
  goal: Goal,
  knowledge: Knowledge,
  clause: Clause,
  terms: readonly App[],
  taken: readonly Var[],
): Abstraction {
  const variables = freshVariables(goal.world, terms, taken, (term) => knowledge(term).types);
  const additions = restrictions(goal, knowledge, clause, terms);
  const replacements = new Map<Term, Term>(terms.map((term, i) => [term, variables[i]]));
  const general = joinLiterals(additions, clause).map((each) => replaceTerms(each, replacements));
  const added = additions.filter(({ literal }) => !clause.includes(literal));
  return {
    clause: general,
    variables,
    specialize: (proof) =>
      haveAll(denialsOf(added), instantiateClause(general, bind(variables, terms), proof)),
  };
}

/** The smallest shared calls, other than of constructors and destructors, last found first. */
function sharedCalls({ world, clause, settings }: Goal): App[] {
  const found = new Set<App>();
  const isWorthy = ({ op }: App): boolean =>
    op instanceof Fn && op !== CONS && elimRuleFor(world, settings.theory, op) === undefined;

  const compare = (one: Term, other: Term): void => {
    const [small, large] = callCount(one) > callCount(other) ? [other, one] : [one, other];
    const visited = new Map<Term, boolean>();
    /** Whether the term is shared and holds nothing worth a variable. */
    const isPlain = (term: Term): boolean => {
      let plain = visited.get(term);
      if (plain !== undefined) return plain;
      const parts = term instanceof App ? term.args.map(isPlain) : [];
      plain = !parts.includes(false) && occurs(term, large);
      if (plain && term instanceof App && isWorthy(term)) {
        found.add(term);
        plain = false;
      }
      visited.set(term, plain);
      return plain;
    };
    isPlain(small);
  };

  for (const atom of clause.map(atomOf)) {
    if (!(atom instanceof App && atom.op instanceof Fn)) continue;
    if (atom.op === LESS || world.info(atom.op).equivalence) compare(atom.args[0], atom.args[1]);
  }
  clause.forEach((literal, i) => clause.slice(i + 1).forEach((later) => compare(literal, later)));
  return [...found].reverse();
}
