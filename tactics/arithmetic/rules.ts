// :linear rules. Each is an inequality or an equation, added when a trigger matches a new atom.

import { EQUAL, LESS, MINUS, NOT, PLUS, TIMES, builtin } from "../builtins.js";
import { atomOf } from "../clause.js";
import { callCount, constantSize, varCount } from "../order.js";
import { hasTruth } from "../proof/formula.js";
import type { RuleRecord } from "../records.js";
import { consequence, hypothesesOf, ruleParts, withoutLambdas } from "../rules/conjuncts.js";
import { RuleError, type Hypothesis, type RawRule, type Rule } from "../rules/rule.js";
import { showTerm } from "../show.js";
import { variablesOf } from "../substitution.js";
import { App, Fn, IF, Var, app, isCall, type Operator, type Term } from "../term.js";
import { runeOf } from "../theory.js";
import type { World } from "../world.js";
import { difference } from "./linear-form.js";

/** Concludes `hasTruth(atom, truth)`. */
export interface LinearRule extends Rule {
  readonly trigger: App;
  readonly atom: App;
  readonly truth: boolean;
}

const NUMBERS_EQUAL = builtin("=", 2);

const parsed = new WeakMap<RuleRecord, readonly LinearRule[]>();

function rulesOf(record: RuleRecord): readonly LinearRule[] {
  let rules = parsed.get(record);
  if (rules === undefined) {
    rules = ruleParts(record.fact.term).flatMap((part) =>
      rulesOfPart(record, hypothesesOf(part.hypotheses, record), part.conclusion),
    );
    parsed.set(record, rules);
  }
  return rules;
}

export function checkLinearRule(record: RuleRecord): void {
  rulesOf(record);
}

function rulesOfPart(
  record: RuleRecord,
  hypotheses: readonly Hypothesis[],
  conclusion: Term,
): LinearRule[] {
  const stated = withoutLambdas(atomOf(conclusion));
  const atom = isCall(stated, NUMBERS_EQUAL) ? app(EQUAL, stated.args) : stated;
  const truth = !isCall(conclusion, NOT);
  if (!isCall(atom, LESS) && !(truth && isCall(atom, EQUAL))) {
    if (record.triggerTerms !== undefined) return [];
    throw new RuleError(
      `a :linear rule must conclude an inequality or an equation, not ${showTerm(conclusion)}`,
    );
  }
  const triggers = record.triggerTerms ?? defaultTriggers(atom, hypotheses);
  if (triggers.length === 0) {
    throw new RuleError(
      `no term of ${showTerm(conclusion)} can trigger a :linear rule; give :trigger-terms`,
    );
  }
  const lemma = consequence(record.fact, hypotheses, hasTruth(atom, truth));
  const { matchFreeOnce } = record;
  const rune = runeOf(record.rune);
  return triggers.filter(canTrigger).map((trigger) => {
    return { rune, hypotheses, matchFreeOnce, lemma, trigger, atom, truth };
  });
}

function canTrigger(term: Term): term is App {
  return term instanceof App && term.op instanceof Fn && term.op !== IF;
}

/** The maximal atoms among those that bind every variable that the hypotheses cannot. */
function defaultTriggers({ args: [left, right] }: App, hypotheses: readonly Hypothesis[]): Term[] {
  const bindable = hypotheses.flatMap((each) => (each.syntactic ? [] : each.variables));
  const needed = hypotheses.some((each) => each.syntactic?.binds)
    ? []
    : variablesOf(left, right).filter((each) => !bindable.includes(each));
  const maximal = (atoms: readonly Term[]): Term[] =>
    atoms.filter((atom) => {
      if (!canTrigger(atom) || atoms.some((other) => isAlwaysBigger(other, atom))) return false;
      const variables = variablesOf(atom);
      return needed.every((each) => variables.includes(each));
    });
  const { atoms } = difference(left, right);
  return [...new Set([...maximal(atoms), ...maximal(atoms.flatMap(atomsOnceEvaluated))])];
}

/** A factor such as (expt 2 32) will be a constant by the time that the rule is used. */
function atomsOnceEvaluated(term: Term): Term[] {
  if (varCount(term) === 0) return [];
  const isLinear =
    isCall(term, PLUS) ||
    isCall(term, MINUS) ||
    (isCall(term, TIMES) && term.args.some((arg) => varCount(arg) === 0));
  return isLinear ? term.args.flatMap(atomsOnceEvaluated) : [term];
}

/** Whether every instance of the first is bigger than the same instance of the second. */
function isAlwaysBigger(big: Term, small: Term): boolean {
  if ((callCount(big) - callCount(small) || constantSize(big) - constantSize(small)) <= 0)
    return false;
  return variablesOf(small).every((each) => occurrences(each, big) >= occurrences(each, small));
}

function occurrences(variable: Var, term: Term): number {
  if (!(term instanceof App)) return Number(term === variable);
  return term.args.reduce((count, arg) => count + occurrences(variable, arg), 0);
}

/** Follows a world's list of rules, which grows and is cut back at its end. */
class TriggerIndex {
  readonly byFunction = new Map<Operator, LinearRule[]>();
  private readonly indexed: RawRule[] = [];

  follow(rules: readonly RawRule[]): void {
    const { indexed, byFunction } = this;
    while (indexed.length > 0 && indexed.at(-1) !== rules[indexed.length - 1]) {
      const { record } = indexed.pop() as RawRule;
      for (const { trigger } of rulesOf(record)) byFunction.get(trigger.op)?.pop();
    }
    while (indexed.length < rules.length) {
      const raw = rules[indexed.length];
      for (const rule of rulesOf(raw.record)) {
        byFunction.set(rule.trigger.op, [...(byFunction.get(rule.trigger.op) ?? []), rule]);
      }
      indexed.push(raw);
    }
  }
}

const indexes = new WeakMap<World, TriggerIndex>();

/** Oldest first, disabled ones included. */
export function rulesTriggeredBy(world: World, op: Operator): readonly LinearRule[] {
  let index = indexes.get(world);
  if (index === undefined) indexes.set(world, (index = new TriggerIndex()));
  index.follow(world.rulesOfClass("LINEAR"));
  return index.byFunction.get(op) ?? [];
}
