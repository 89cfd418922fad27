// Destructor elimination: where (car x) and (cdr x) occur, X becomes (cons x1 x2).

import { assertion, denial, refine, unchanged, type Clause, type Reduction } from "../clause.js";
import { restate } from "../induction/connectives.js";
import { complementary } from "../induction/tautology.js";
import { asLiteral } from "../proof/connectives.js";
import type { Literal } from "../proof/formula.js";
import { assume, by, have, haveAll, once, refute, type Proof, type Why } from "../proof/proof.js";
import { related, reverse } from "../rewrite/equivalence.js";
import { bind, occurs, replaceTerms, substitute, subterms, variablesOf } from "../substitution.js";
import type { Substitution } from "../substitution.js";
import { App, FALSE, Var, type Term } from "../term.js";
import { elimRuleFor, type ElimRule } from "./elim-rules.js";
import { introducedBy } from "./fresh-variables.js";
import { abstract } from "./generalize.js";
import type { Goal, Tactic } from "./goal.js";
import { knowledgeOf, type Knowledge } from "./knowledge.js";
import { levelOf } from "./levels.js";
import { asHypothesis, denialsOf, joinLiterals } from "./literals.js";
import { isExchangeable, exchangeInClause } from "./exchange.js";

/** An instance of a rule, for one variable of a clause. */
interface Elimination {
  readonly rule: ElimRule;
  readonly bindings: Substitution;
  readonly variable: Var;
  readonly hypotheses: readonly Term[];
  readonly destructors: readonly App[];
}

/**
 * Eliminates one of the goal's own variables, and then the variables that this introduces. Those
 * are never eliminated by a later step, which might go on for ever.
 */
export const eliminateDestructors: Tactic = (goal) => {
  const spent = introducedBy("eliminate-destructors", goal.history);
  const newVariables: Var[] = [];
  const reduce = (
    clause: Clause,
    eligible: readonly Var[],
    isFirst: boolean,
  ): Reduction | undefined => {
    const chosen = choose(goal, clause, eligible);
    if (chosen === undefined) return undefined;
    const { reduction, variables } = eliminate(goal, clause, chosen);
    const main = reduction.clauses[reduction.clauses.length - 1];
    const present = variablesOf(...main);
    const introduced = variables.filter((each) => present.includes(each));
    newVariables.push(...introduced);
    const others = isFirst ? [] : eligible.filter((each) => each !== chosen.variable);
    const further = reduce(main, [...introduced, ...others], false);
    return further
      ? refine(reduction, (each) => (each === main ? further : unchanged(each)))
      : reduction;
  };
  const own = variablesOf(...goal.clause).filter((each) => !spent.includes(each));
  const reduction = reduce(goal.clause, own, true);
  return reduction && { ...reduction, newVariables };
};

/** The destructor call with the most complex nest of destructors around it; of those, the last. */
function choose(goal: Goal, clause: Clause, eligible: readonly Var[]): Elimination | undefined {
  const { world, settings } = goal;
  const knowledge = once(() => knowledgeOf(world, settings.theory, clause));
  const nominees = new Map<App, { elimination: Elimination; votes: Set<App> } | undefined>();

  const nominate = (term: Term, around: readonly App[]): void => {
    if (!(term instanceof App)) return;
    const rule = elimRuleFor(world, settings.theory, term.op);
    const pattern = rule?.destructors.find(({ op }) => op === term.op);
    if (rule === undefined || pattern === undefined) return;
    const bindings = bind(pattern.args as Var[], term.args);
    const whole = bindings.get(rule.whole);
    if (!(whole instanceof Var)) return whole && nominate(whole, [term, ...around]);
    if (!nominees.has(term)) {
      const isAlone = term.args.filter((arg) => occurs(whole, arg)).length === 1;
      const elimination = instance(rule, bindings, whole);
      const isFit =
        isAlone && eligible.includes(whole) && isFeasible(goal, clause, elimination, knowledge());
      nominees.set(term, isFit ? { elimination, votes: new Set([term]) } : undefined);
    }
    for (const vote of around) nominees.get(term)?.votes.add(vote);
  };
  for (const term of subterms(clause)) nominate(term, []);

  let best: Elimination | undefined;
  let highest = 0;
  for (const nominee of nominees.values()) {
    if (nominee === undefined) continue;
    const score = [...nominee.votes].reduce((sum, { op }) => sum + levelOf(world, op), 0);
    if (score >= highest) [best, highest] = [nominee.elimination, score];
  }
  return best;
}

function instance(rule: ElimRule, bindings: Substitution, variable: Var): Elimination {
  return {
    rule,
    bindings,
    variable,
    hypotheses: rule.hypotheses.flatMap(({ term, syntactic }) =>
      syntactic ? [] : [substitute(term, bindings)],
    ),
    destructors: rule.destructors.map((each) => substitute(each, bindings) as App),
  };
}

function isFeasible(
  goal: Goal,
  clause: Clause,
  { rule, variable, hypotheses, destructors }: Elimination,
  knowledge: Knowledge | undefined,
): boolean {
  if (knowledge === undefined || hypotheses.some((each) => knowledge(each).isFalse)) return false;
  const blanks = new Map(destructors.map((each) => [each, FALSE]));
  const remainder = clause.map((literal) => replaceTerms(literal, blanks));
  return isExchangeable(goal, rule.equivalence, variable, remainder);
}

/** A goal for each hypothesis of the rule that may fail, and then the goal without the variable. */
function eliminate(
  goal: Goal,
  clause: Clause,
  { rule, bindings, variable, hypotheses, destructors }: Elimination,
): { reduction: Reduction; variables: readonly Var[] } {
  const { world, settings, history } = goal;
  const { equivalence } = rule;
  const bare = knowledgeOf(world, settings.theory, []) as Knowledge;
  const isEvident = (term: Term): boolean => variablesOf(term).length === 0 && bare(term).isTrue;
  const asserted = (term: Term): Proof =>
    isEvident(term) ? asLiteral(bare(term).proveTruth(true)) : assume(assertion(term));
  const owed = hypotheses.filter((each) => !isEvident(each));
  const assumed = owed.map((each) => asHypothesis(each, () => asserted(each)));
  const guarded = joinLiterals(assumed, clause);
  const knowledge = knowledgeOf(world, settings.theory, guarded) ?? bare;
  const taken = [...variablesOf(...guarded), ...introducedBy("generalize", history)];
  const general = abstract(goal, knowledge, guarded, destructors, taken);
  const parts = new Map(destructors.map((each, i) => [each, general.variables[i]]));
  const construction = substitute(rule.construction, bindings);
  const built = replaceTerms(construction, parts);
  const why: Why = () => reverse(equivalence, assume(related(equivalence, built, variable)));
  const main = exchangeInClause(
    goal,
    { equivalence, from: variable, to: built, why },
    general.clause,
  );

  const sides = owed.map((hypothesis) => {
    const side = clause.includes(hypothesis) ? clause : [hypothesis, ...clause];
    return { hypothesis, side, proof: complementary(side) };
  });
  const open = sides.filter(({ proof }) => proof === undefined).reverse();
  const justify: Reduction["justify"] = (proofs) => {
    const rebuilt: Why = () => {
      const lemma = rule.lemma();
      const premises = lemma.premises.map((premise, i) =>
        restate(asserted(hypotheses[i]), substitute(premise, bindings) as Literal),
      );
      return by(lemma, premises, bindings);
    };
    const specialized = general.specialize(main.justify(proofs[open.length]()));
    const body = have(related(equivalence, construction, variable), rebuilt, specialized);
    return sides.reduce(
      (proof, each) => {
        const fact = assertion(each.hypothesis);
        if (clause.some((literal) => denial(literal) === fact)) return proof;
        return have(fact, () => refute(fact, (each.proof ?? proofs[open.indexOf(each)])()), proof);
      },
      haveAll(denialsOf(assumed), body),
    );
  };
  const clauses = [...open.map(({ side }) => side), main.clause];
  return { reduction: { clauses, justify }, variables: general.variables };
}
