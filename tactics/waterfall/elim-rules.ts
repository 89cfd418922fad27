// :elim rules. `(implies (consp x) (equal (cons (car x) (cdr x)) x))` makes CAR and CDR destructors.

import { related } from "../rewrite/equivalence.js";
import { consequence, hypothesesOf, ruleParts } from "../rules/conjuncts.js";
import { RuleError, type Equivalence, type RawRule, type Rule } from "../rules/rule.js";
import { replaceTerms, occurs, subterms } from "../substitution.js";
import { App, FALSE, Fn, Var, type Operator, type Term } from "../term.js";
import type { Theory } from "../theory.js";
import type { World } from "../world.js";

/** Concludes `related(equivalence, construction, whole)`. */
export interface ElimRule extends Rule {
  readonly equivalence: Equivalence;
  readonly construction: Term;
  readonly whole: Var;
  /** The calls on distinct variables in the construction, left to right. */
  readonly destructors: readonly App[];
}

const parsed = new WeakMap<RawRule, ElimRule>();

/** The latest rule that makes the function a destructor, if that rule is enabled. */
export function elimRuleFor(world: World, theory: Theory, op: Operator): ElimRule | undefined {
  const rule = world
    .rulesOfClass("ELIM")
    .map((raw) => elimRule(world, raw))
    .findLast(({ destructors }) => destructors.some((each) => each.op === op));
  return rule !== undefined && theory.has(rule.rune) ? rule : undefined;
}

/** @throws RuleError if the theorem does not have the form of one */
export function elimRule(world: World, raw: RawRule): ElimRule {
  let rule = parsed.get(raw);
  if (rule === undefined) parsed.set(raw, (rule = parse(world, raw)));
  return rule;
}

function parse(world: World, { rune, record }: RawRule): ElimRule {
  const [part, ...others] = ruleParts(record.fact.term);
  const conclusion = part?.conclusion;
  const equivalence =
    conclusion instanceof App && conclusion.op instanceof Fn
      ? world.info(conclusion.op).equivalence
      : undefined;
  const [construction, whole] = conclusion instanceof App ? conclusion.args : [];
  if (others.length > 0 || equivalence === undefined || !(whole instanceof Var)) {
    throw new RuleError("an :elim rule must conclude that a term is equivalent to a variable");
  }
  const destructors = [...subterms([construction])].filter(isCallOnVariables);
  const rest = replaceTerms(construction, new Map(destructors.map((each) => [each, FALSE])));
  if (destructors.length === 0 || occurs(whole, rest)) {
    throw new RuleError("an :elim rule's variable must occur on its left side only in destructors");
  }
  const hypotheses = hypothesesOf(part.hypotheses, record);
  const lemma = consequence(record.fact, hypotheses, related(equivalence, construction, whole));
  return { rune, hypotheses, lemma, equivalence, construction, whole, destructors };
}

function isCallOnVariables(term: Term): term is App {
  return term instanceof App && term.op instanceof Fn && areDistinctVariables(term.args);
}

export function areDistinctVariables(args: readonly Term[]): boolean {
  return args.length > 0 && args.every((arg, i) => arg instanceof Var && args.indexOf(arg) === i);
}
