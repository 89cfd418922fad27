// Takes a theorem apart into hypotheses and conclusions, and proves each part as a lemma.

import { CASE_SPLIT, FORCE, IMPLIES, SYNP, builtin, conjuncts, negation } from "../builtins.js";
import { atomOf } from "../clause.js";
import { foldPrimitives } from "../evaluate.js";
import { hasTruth, type Literal } from "../proof/formula.js";
import { decide, tryDecide, type Instance } from "../proof/ground.js";
import { baseDefinition, factLemma, kernelDefinition, stored } from "../proof/library.js";
import { assume, by, once, type Lemma, type Proof } from "../proof/proof.js";
import type { Fact, RuleRecord } from "../records.js";
import { betaReduce, variablesOf } from "../substitution.js";
import { App, Const, FALSE, IF, Lambda, app, isCall, type Term } from "../term.js";
import { World } from "../world.js";
import type { Hypothesis } from "./rule.js";

export interface RulePart {
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
}

const bareWorld = once(() => new World());

/** With its lambdas opened, as they cannot be matched. */
export function withoutLambdas(term: Term, done = new Map<Term, Term>()): Term {
  if (!(term instanceof App)) return term;
  let result = done.get(term);
  if (result === undefined) {
    const args = term.args.map((arg) => withoutLambdas(arg, done));
    const { op } = term;
    result = op instanceof Lambda ? withoutLambdas(betaReduce(op, args), done) : app(op, args);
    done.set(term, result);
  }
  return result;
}

/** With calls of primitives on constants evaluated, since that is how they will be met. */
export function fold(term: Term): Term {
  return foldPrimitives(bareWorld(), term);
}

function partsOf(term: Term, hypotheses: readonly Term[]): RulePart[] {
  if (term instanceof App && term.op instanceof Lambda) {
    return partsOf(betaReduce(term.op, term.args), hypotheses);
  }
  if (isCall(term, IMPLIES)) {
    return partsOf(term.args[1], [...hypotheses, ...conjuncts(term.args[0]).map(fold)]);
  }
  if (isCall(term, IF) && (term.args[1] === FALSE || term.args[2] === FALSE)) {
    const [test, yes, no] = term.args;
    const both = yes === FALSE ? [negation(test), no] : [test, yes];
    return both.flatMap((part) => partsOf(part, hypotheses));
  }
  const args = term instanceof App ? term.args.map(fold) : [];
  return [{ hypotheses, conclusion: term instanceof App ? app(term.op, args) : term }];
}

/** One part for each conjunct of the conclusion, in order. */
export function ruleParts(term: Term): RulePart[] {
  return partsOf(term, []);
}

export function hypothesisOf(given: Term, backchainLimit?: number): Hypothesis {
  const forced = isCall(given, FORCE)
    ? "force"
    : isCall(given, CASE_SPLIT)
      ? "case-split"
      : undefined;
  const term = forced ? (given as App).args[0] : given;
  const atom = atomOf(term);
  const hypothesis = { term, atom, truth: atom === term, variables: variablesOf(term) };
  if (!isCall(term, SYNP) || !term.args.every((arg) => arg instanceof Const)) {
    return { ...hypothesis, forced, backchainLimit, syntactic: undefined };
  }
  const syntactic = { test: term.args[2], binds: term.args[0] !== FALSE };
  return { ...hypothesis, forced, backchainLimit, syntactic };
}

export function hypothesesOf(
  terms: readonly Term[],
  { backchainLimit }: Pick<RuleRecord, "backchainLimit">,
): Hypothesis[] {
  const limit = (i: number): number | undefined =>
    (typeof backchainLimit === "number" ? backchainLimit : backchainLimit?.[i]) ?? undefined;
  return terms.map((term, i) => hypothesisOf(term, limit(i)));
}

export function premisesOf(hypotheses: readonly Hypothesis[]): Literal[] {
  return hypotheses
    .filter((each) => !each.syntactic)
    .map(({ atom, truth }) => hasTruth(atom, truth));
}

const BASE_NOTATION = [
  baseDefinition("FORCE", "(= (force x) x)"),
  baseDefinition("CASE-SPLIT", "(= (case-split x) x)"),
  baseDefinition("SYNP", "(= (synp vars form term) t)"),
];

/** The functions that a rule's statement may have and its lemma does not. */
export const NOTATION = once(() => [
  ...BASE_NOTATION.map((definition) => definition()),
  ...["EQ", "EQL", "="].map((name) => kernelDefinition(builtin(name, 2))),
]);

/** The literal, from the fact and the premises, which it assumes. */
export function follow(
  fact: Fact,
  premises: readonly Literal[],
  conclusion: Literal,
  instances: readonly Instance[] = [],
): Proof {
  const facts = [by(factLemma(fact)), ...premises.map(assume)];
  const problem = { facts, instances, definitions: NOTATION() };
  return tryDecide(conclusion, { ...problem, opaque: true }) ?? decide(conclusion, problem);
}

/** The hypotheses imply the conclusion, which must follow from the fact by equality alone. */
export function consequence(
  fact: Fact,
  hypotheses: readonly Hypothesis[],
  conclusion: Literal,
): () => Lemma {
  return once(() => {
    const premises = premisesOf(hypotheses);
    const whole = factLemma(fact);
    if (premises.length === 0 && whole.formula === conclusion) return whole;
    return stored("RULE", premises, conclusion, () => follow(fact, premises, conclusion));
  });
}
