// Forward chaining: adds to the assumptions what the forward rules derive from them by types alone.

import { NOT } from "../builtins.js";
import { atomOf, denial, type Clause } from "../clause.js";
import { evaluateCall, executableRune } from "../evaluate.js";
import { match } from "../match.js";
import { callCount, constantSize, worseThanOrEqual } from "../order.js";
import { constantTruth, intoBranch } from "../proof/connectives.js";
import { evaluation, transportBack } from "../proof/equality.js";
import { isFalse, isTrue } from "../proof/formula.js";
import { absurd, assume, by, once, refute, type Proof, type Why } from "../proof/proof.js";
import type { Rewriter } from "../rewrite/rewriter.js";
import type { ForwardRule, Hypothesis } from "../rules/rule.js";
import { substitute, subterms, type Substitution } from "../substitution.js";
import { App, FALSE, Fn, IF, TRUE, isCall, type Term } from "../term.js";
import type { Rune } from "../theory.js";
import { Contradiction, type TypeAlist } from "../types/alist.js";
import type { Assumption } from "../types/reasoner.js";

export interface Derived extends Assumption {
  /** The positions of the literals whose denials its proof assumes. */
  readonly literals: readonly number[];
  readonly rune: Rune;
  /** The derived fact whose term triggered the rule. */
  readonly parent: Derived | undefined;
}

/** A rule whose trigger has matched, and whose hypotheses hold up to `index`. */
interface Activation {
  readonly rule: ForwardRule;
  readonly parent: Derived | undefined;
  readonly index: number;
  readonly bindings: Substitution;
  readonly whys: readonly Why[];
  /** The instances of the next hypothesis that have been followed up already. */
  readonly tried: Set<Term>;
}

const MOST_FACTS = 1000;

export function chainForward(
  rewriter: Rewriter,
  clause: Clause,
  start: TypeAlist,
): { facts: Derived[]; alist: TypeAlist } | Contradiction {
  const { world, theory, types } = rewriter;
  const seen = new Set<Term>();
  const facts: Derived[] = [];
  const concluded = new Set<Term>();
  let waiting: Activation[] = [];
  let alist = start;
  let fresh: Derived[] = [];
  const resolved = new Set<Term>();
  const decided: Derived[] = [];

  const derived = (assumption: Assumption, rune: Rune, parent: Derived | undefined): Derived => {
    const why = once(assumption.why);
    const literals = once(() =>
      clause.flatMap((literal, i) => (why().assumes(denial(literal)) ? [i] : [])),
    );
    return {
      ...assumption,
      why,
      rune,
      parent,
      get literals(): readonly number[] {
        return literals();
      },
    };
  };

  const lastCase = (fact: Derived): Derived | undefined => {
    const [test, yes, no] = (fact.atom as App).args;
    if (!fact.truth || (yes !== test && yes !== TRUE)) return undefined;
    const first = types.typeOf(test, alist);
    if (first.isFalse) {
      const why = (): Proof => intoBranch(fact.why(), first.proveTruth(false));
      return derived({ atom: no, truth: true, why }, fact.rune, fact);
    }
    const second = types.typeOf(no, alist);
    if (!second.isFalse) return undefined;
    const why = (): Proof =>
      refute(
        isTrue(test),
        absurd(intoBranch(fact.why(), assume(isFalse(test))), second.proveTruth(false)),
      );
    return derived({ atom: test, truth: true, why }, fact.rune, fact);
  };

  const activate = (terms: readonly Term[], parent: Derived | undefined): void => {
    for (const term of subterms(terms)) {
      if (!(term instanceof App && term.op instanceof Fn) || term.op === NOT || seen.has(term))
        continue;
      seen.add(term);
      for (const rule of world.info(term.op).forwardRules.toReversed()) {
        const bindings = theory.has(rule.rune) ? match(rule.trigger, term) : undefined;
        if (bindings)
          waiting.push({ rule, parent, index: 0, bindings, whys: [], tried: new Set() });
      }
    }
  };

  const settle = ({ truth }: Hypothesis, atom: Term): Why | false | undefined => {
    const typed = types.typeOf(atom, alist);
    if (typed.isTrue || typed.isFalse)
      return (truth ? typed.isTrue : typed.isFalse) && (() => typed.proveTruth(truth));
    const canRun =
      atom instanceof App && atom.op instanceof Fn && theory.has(executableRune(atom.op));
    const value = canRun ? evaluateCall(world, atom) : undefined;
    if (value === undefined) return undefined;
    const why = (): Proof =>
      transportBack(constantTruth(value), evaluation(atom as App, value.value));
    return (value !== FALSE) === truth && why;
  };

  const advance = (activation: Activation): void => {
    const { rule, index, bindings, whys, tried } = activation;
    if (index === rule.hypotheses.length) return conclude(activation);
    const hypothesis = rule.hypotheses[index];
    const next = (extended: Substitution, why?: Why): void =>
      advance({
        ...activation,
        index: index + 1,
        bindings: extended,
        whys: why ? [...whys, why] : whys,
        tried: new Set(),
      });
    if (hypothesis.syntactic)
      return types.testSyntax?.(hypothesis, bindings).forEach((each) => next(each));
    if (hypothesis.variables.every((each) => bindings.has(each))) {
      const why = settle(hypothesis, substitute(hypothesis.atom, bindings));
      if (why) next(bindings, why);
      else if (why === undefined) waiting.push(activation);
      return;
    }
    for (const found of types.instancesOf(hypothesis, bindings, alist)) {
      const instance = substitute(hypothesis.atom, found.bindings);
      if (tried.has(instance)) continue;
      tried.add(instance);
      next(found.bindings, found.why);
      if (rule.matchFreeOnce) return;
    }
    waiting.push(activation);
  };

  const inClause = once(() => subterms(clause));
  const conclude = ({ rule, parent, bindings, whys }: Activation): void => {
    for (const conclusion of rule.conclusions) {
      const term = substitute(conclusion.term, bindings);
      const atom = substitute(atomOf(conclusion.term), bindings);
      if (concluded.has(term) || concluded.size >= MOST_FACTS) continue;
      const isFamiliar = !(atom instanceof App) || atom.args.every((arg) => inClause().has(arg));
      if (!isFamiliar && isGrowing(atom, rule.rune, parent)) continue;
      concluded.add(term);
      const why = (): Proof =>
        by(
          conclusion.lemma(),
          whys.map((each) => each()),
          bindings,
        );
      fresh.push(
        derived(
          { atom, truth: atomOf(conclusion.term) === conclusion.term, why },
          rule.rune,
          parent,
        ),
      );
    }
  };

  activate(clause, undefined);
  do {
    const current = waiting;
    waiting = [];
    fresh = decided.splice(0);
    current.forEach(advance);
    for (const fact of fresh) {
      const assumed = types.assume(fact.atom, fact.truth, fact.why, alist);
      if (assumed instanceof Contradiction) return assumed;
      alist = assumed;
      facts.push(fact);
      activate([fact.atom], fact);
    }
    // Of a derived disjunction, the last case that is still open becomes a fact of its own.
    for (const fact of facts.filter(({ atom }) => isCall(atom, IF) && !resolved.has(atom))) {
      const next = lastCase(fact);
      if (next === undefined) continue;
      resolved.add(fact.atom);
      fresh.push(next);
      decided.push(next);
    }
  } while (fresh.length > 0);
  return { facts, alist };
}

/** Whether the rule, through its own results, has led to something no simpler than they were. */
function isGrowing(atom: Term, rune: Rune, parent: Derived | undefined): boolean {
  const line: Derived[] = [];
  for (let each = parent; each !== undefined; each = each.parent) line.push(each);
  if (!line.some((each) => each.rune === rune)) return false;
  return line.some(({ atom: earlier }) => {
    const order =
      callCount(atom) - callCount(earlier) || constantSize(atom) - constantSize(earlier);
    return order >= 0 && (order > 0 || worseThanOrEqual(atom, earlier));
  });
}
