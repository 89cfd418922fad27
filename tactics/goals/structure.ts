// The commands that rearrange hypotheses and conclusion, split cases and generalize.

import { IMPLIES, negation } from "../builtins.js";
import { detach } from "../induction/connectives.js";
import { hasTruth, isTrue } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { assume, by, cases, instantiate } from "../proof/proof.js";
import { replaceTerms, variablesOf } from "../substitution.js";
import { App, IF, TRUE, isCall, type Term, type Var } from "../term.js";
import { Inapplicable, Sequent, becoming, deniedConclusion, failedImplication } from "./sequent.js";
import { flatten, knownAs, opposite, owed, type Known, type Step } from "./sequent.js";

const PROMOTIONS = ["(= (implies x y) nil)", "(= (if x y t) nil)"].map((premise, i) => [
  lemma(`promoted-hypothesis-${i}`, [premise], "x"),
  lemma(`promoted-conclusion-${i}`, [premise], "(= y nil)"),
]);

const spread = (known: Known, flattens: boolean): Known[] => (flattens ? flatten(known) : [known]);

export function isImplication(term: Term): term is App {
  return isCall(term, IMPLIES) || (isCall(term, IF) && term.args[2] === TRUE);
}

export function promote(goal: Sequent, flattens = true): Step {
  const { conclusion } = goal;
  if (!isImplication(conclusion)) throw new Inapplicable("the conclusion is not an implication");
  const [first, second] = PROMOTIONS[Number(conclusion.op === IF)].map(
    (rule) => () => by(rule(), [deniedConclusion(goal)()]),
  );
  const added = spread({ term: conclusion.args[0], why: first }, flattens);
  return becoming([...goal.known, ...added], conclusion.args[1], second);
}

/** The hypotheses with these numbers, which count from 1, and the others. No number means all. */
function selected(goal: Sequent, numbers: readonly number[]): [Known[], Known[]] {
  const { known } = goal;
  if (known.length === 0) throw new Inapplicable("the goal has no hypotheses");
  const stray = numbers.find((number) => number < 1 || number > known.length);
  if (stray !== undefined) {
    throw new Inapplicable(`there is no hypothesis ${stray}: the last is ${known.length}`);
  }
  const isChosen = (i: number): boolean => numbers.length === 0 || numbers.includes(i + 1);
  return [known.filter((_, i) => isChosen(i)), known.filter((_, i) => !isChosen(i))];
}

export function demote(goal: Sequent, numbers: readonly number[]): Step {
  const [moved, kept] = selected(goal, numbers);
  const { term, denied } = failedImplication(moved, goal);
  return becoming(kept, term, denied);
}

export function drop(goal: Sequent, numbers: readonly number[]): Step {
  return becoming(selected(goal, numbers)[1], goal.conclusion, deniedConclusion(goal));
}

export function retain(goal: Sequent, numbers: readonly number[]): Step {
  return becoming(selected(goal, numbers)[0], goal.conclusion, deniedConclusion(goal));
}

export function contrapose(goal: Sequent, number: number): Step {
  const [[{ term, why }]] = selected(goal, [number]);
  const hypothesis = knownAs(goal.conclusion, false, deniedConclusion(goal));
  const known = goal.known.with(number - 1, hypothesis);
  return becoming(known, negation(term), opposite(term, true, why));
}

export function withFact(
  goal: Sequent,
  fact: Known,
  flattens = true,
): Required<Omit<Step, "added">> {
  const known = [...goal.known, ...spread(fact, flattens)];
  return becoming(known, goal.conclusion, deniedConclusion(goal));
}

export function caseSplit(goal: Sequent, test: Term, flattens = true): Step {
  const [yes, no] = [true, false].map((truth) => {
    const fact = knownAs(test, truth, () => assume(hasTruth(test, truth)));
    return withFact(goal, fact, flattens);
  });
  return { next: yes.next, added: [no.next], why: () => cases(isTrue(test), yes.why, no.why) };
}

/** The one new goal is the claim. */
export function claim(goal: Sequent, term: Term, flattens = true): Step {
  const fact = owed(goal.known, term);
  return { ...withFact(goal, fact, flattens), added: [fact.goal] };
}

/** Replaces a hypothesis by its consequent. The one new goal is its antecedent. */
export function forwardChain(goal: Sequent, number: number): Step {
  const [[{ term, why }], others] = selected(goal, [number]);
  if (!isCall(term, IMPLIES)) throw new Inapplicable(`hypothesis ${number} is not an implication`);
  const antecedent = owed(others, term.args[0]);
  const consequent = flatten({ term: term.args[1], why: () => detach(why(), antecedent.why()) });
  const step = becoming([...others, ...consequent], goal.conclusion, deniedConclusion(goal));
  return { ...step, added: [antecedent.goal] };
}

export function generalize(goal: Sequent, replacements: ReadonlyMap<Term, Var>): Step {
  const taken = new Set(variablesOf(goal.term));
  for (const variable of replacements.values()) {
    if (taken.has(variable)) throw new Inapplicable(`the variable ${variable.name.name} is in use`);
    taken.add(variable);
  }
  const general = (term: Term): Term => replaceTerms(term, replacements);
  const next = new Sequent(goal.hypotheses.map(general), general(goal.conclusion));
  if (next.term === goal.term) throw new Inapplicable("none of these terms occurs in the goal");
  const back = new Map([...replacements].map(([term, variable]) => [variable, term]));
  return { next, why: () => instantiate(next.prove(), back) };
}
