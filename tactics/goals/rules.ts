// Applies one chosen rule to the current subterm. A hypothesis that is not evident becomes a goal.

import { rulesTriggeredBy, type LinearRule } from "../arithmetic/rules.js";
import { NOT } from "../builtins.js";
import { restate } from "../induction/connectives.js";
import { match } from "../match.js";
import { beta, symm } from "../proof/equality.js";
import { hasTruth, isTrue } from "../proof/formula.js";
import { by, type Proof, type Why } from "../proof/proof.js";
import { allows } from "../rewrite/equivalence.js";
import { relieveHypotheses } from "../rewrite/hypotheses.js";
import { Place } from "../rewrite/place.js";
import { ruleTrace } from "../rewrite/rule-trace.js";
import { after, equalStep } from "../rewrite/trace.js";
import type { DefinitionRule, Hypothesis, RewriteRule, Rule } from "../rules/rule.js";
import { betaReduce, substitute, variablesOf, type Substitution } from "../substitution.js";
import { App, Fn, Lambda, app, call, lambda, type Term } from "../term.js";
import { unfoldSimple } from "../types/simple-functions.js";
import type { Relief } from "../types/type-of.js";
import type { Focus } from "./focus.js";
import { foldAll } from "./folding.js";
import { Inapplicable, owed, type Known, type Sequent, type Step } from "./sequent.js";
import { withFact } from "./structure.js";
import { Surroundings, type Means } from "./surroundings.js";

export type Equation = RewriteRule | DefinitionRule;

/** What the user adds to the bindings that matching gives. */
export interface Instantiation {
  readonly bindings: Substitution;
  /** Bind free variables from the context, even if some hypothesis then stays open. */
  readonly bindsFree: boolean;
}

export const AS_MATCHED: Instantiation = { bindings: new Map(), bindsFree: false };

/** A rule's use, worked out: what it gives, and the goals that it leaves. */
export interface Application {
  readonly result: Term;
  readonly step: Step;
}

/** Newest first, disabled ones included. */
export function equationsFor({ logic: { world }, term, allowed }: Focus): Equation[] {
  if (!(term instanceof App && term.op instanceof Fn)) return [];
  return world
    .info(term.op)
    .rewriteRules.filter((rule) => rule.kind !== "rewrite" || rule.compute === undefined)
    .filter((rule) => allows(world, allowed, rule.equivalence) && match(rule.left, term))
    .reverse();
}

export function inequalitiesFor({ logic: { world }, term }: Focus): LinearRule[] {
  if (!(term instanceof App)) return [];
  return rulesTriggeredBy(world, term.op)
    .filter(({ trigger }) => match(trigger, term))
    .reverse();
}

/** Hypotheses are settled by the context, by types and by evaluation, but not by backchaining. */
function relieve(
  means: Means,
  focus: Focus,
  known: readonly Known[],
  rule: Rule,
  matched: Substitution,
  { bindings: extra, bindsFree }: Instantiation,
): Relief & { readonly goals: Sequent[] } {
  const around = new Surroundings(means, known, focus.goal.conclusion, false);
  const { rewriter, place } = around;
  const attempt = (
    hypotheses: readonly Hypothesis[],
    given: Substitution,
    depth = 0,
  ): Relief | undefined => {
    const shallow = new Place(place.alist, place.pot, undefined, undefined, depth);
    return relieveHypotheses(rewriter, { ...rule, hypotheses }, given, shallow);
  };
  const justified = (relief: Relief): Proof[] =>
    relief.premises().map((premise) => around.justified(premise));

  let bindings: Substitution = new Map([...extra, ...matched]);
  const whole = attempt(rule.hypotheses, bindings);
  if (whole) return { bindings: whole.bindings, premises: () => justified(whole), goals: [] };
  const goals: Sequent[] = [];
  const premises: Why[] = [];
  for (const hypothesis of rule.hypotheses) {
    const isBound = hypothesis.variables.every((each) => bindings.has(each));
    const isGround = variablesOf(substitute(hypothesis.atom, bindings)).length === 0;
    const relief = (isBound || bindsFree) && attempt([hypothesis], bindings, Number(isGround));
    if (relief) bindings = relief.bindings;
    if (hypothesis.syntactic) continue;
    if (relief) {
      premises.push(() => justified(relief)[0]);
      continue;
    }
    // Its free variables now stand for themselves, whatever later hypotheses would match.
    bindings = new Map([...hypothesis.variables.map((each) => [each, each] as const), ...bindings]);
    const term = substitute(hypothesis.term, bindings);
    const wanted = hasTruth(substitute(hypothesis.atom, bindings), hypothesis.truth);
    const debt = known.find((each) => each.term === term) ?? owed(known, term);
    if ("goal" in debt) goals.push(debt.goal as Sequent);
    premises.push(() => restate(debt.why(), wanted));
  }
  return { bindings, premises: () => premises.map((why) => why()), goals };
}

/** With `asLambda`, the result is the right side as a lambda, applied to what its variables matched. */
export function applyEquation(
  means: Means,
  focus: Focus,
  rule: Equation,
  instantiation = AS_MATCHED,
  asLambda = false,
): Application {
  const matched = match(rule.left, focus.term) as Substitution;
  const relief = relieve(means, focus, focus.known, rule, matched, instantiation);
  const trace = ruleTrace(rule, focus.term, relief);
  if (!asLambda) {
    const rewrite = after(trace, foldAll(focus.logic, substitute(rule.right, relief.bindings)));
    return { result: rewrite.term, step: focus.replace(rewrite, relief.goals) };
  }
  const formals = variablesOf(rule.left, rule.right);
  const actuals = formals.map((formal) => substitute(formal, relief.bindings));
  const folded = app(lambda(formals, rule.right), actuals);
  const rewrite = after(
    trace,
    equalStep(folded, () => symm(beta(folded))),
  );
  return { result: folded, step: focus.replace(rewrite, relief.goals) };
}

/** The inequality becomes a hypothesis of the whole goal, so it cannot rest on governors. */
export function applyInequality(
  means: Means,
  focus: Focus,
  rule: LinearRule,
  instantiation = AS_MATCHED,
): Application {
  const matched = match(rule.trigger, focus.term) as Substitution;
  const relief = relieve(means, focus, focus.goal.known, rule, matched, instantiation);
  const result = substitute(rule.truth ? rule.atom : call(NOT, rule.atom), relief.bindings);
  const why = (): Proof =>
    restate(by(rule.lemma(), relief.premises(), relief.bindings), isTrue(result));
  return { result, step: { ...withFact(focus.goal, { term: result, why }), added: relief.goals } };
}

export function expandCall(means: Means, focus: Focus, asLambda: boolean): Step {
  const { term, allowed } = focus;
  const { world } = means;
  if (!(term instanceof App)) throw new Inapplicable("the current subterm is not a call");
  if (term.op instanceof Lambda) {
    return focus.replace(equalStep(betaReduce(term.op, term.args), () => beta(term)));
  }
  const rule = world
    .info(term.op)
    .bodies.findLast((each) => allows(world, allowed, each.equivalence) && match(each.left, term));
  if (rule !== undefined) return applyEquation(means, focus, rule, AS_MATCHED, asLambda).step;
  const simple = unfoldSimple(world, term);
  if (simple === undefined) throw new Inapplicable(`${term.op.name.name} has no definition`);
  return focus.replace(equalStep(simple.body, simple.why));
}
