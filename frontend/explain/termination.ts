// Diagnoses a recursion that was not shown to end.

import { NIL, type Value } from "../../kernel/values.js";
import { BASIC_RULERS, type CallSite, callSites, conditionOf } from "../../tactics/admit/calls.js";
import type { DefinitionSpec } from "../../tactics/admit/definition.js";
import { guessMeasure } from "../../tactics/admit/measure.js";
import { wellFoundedRelation } from "../../tactics/admit/relation.js";
import {
  ACL2_COUNT,
  builtin,
  conjoin,
  implication,
  LESS,
  ORDINAL_LESS,
  ORDINALP,
} from "../../tactics/builtins.js";
import {
  bind,
  occurs,
  replaceTerms,
  substitute,
  subterms,
  variablesOf,
} from "../../tactics/substitution.js";
import { App, call, Fn, isCall, type Term } from "../../tactics/term.js";
import { initialGoal, type ProofFailure } from "../../tactics/waterfall/goal.js";
import { Claim } from "../counterexamples/claim.js";
import { findCounterexample, survivesTesting } from "../counterexamples/find.js";
import { Search } from "../counterexamples/search.js";
import type { Environment } from "../events/environment.js";
import { untranslate } from "../language/untranslate.js";
import { lisp } from "../syntax/forms.js";
import { pathOfCall } from "./calls.js";
import { bindingsOf } from "./evidence.js";
import type { Diagnosis } from "./explanation.js";
import { missingHypotheses } from "./hypotheses.js";
import { Shown } from "./shown.js";
import { diagnoseStuck, type Setting } from "./stuck.js";
import { leadsFrom } from "./theorem.js";
import { Trials } from "./trials.js";

const MOST_MEASURES = 40;
const QUICK_TRIALS = 80;

export function diagnoseTermination(setting: Setting, specs: readonly DefinitionSpec[]): Diagnosis {
  const recursion = new Recursion(setting.env, specs);
  const diagnosis = recursion.refutation(setting.failure);
  if (diagnosis === undefined) return diagnoseStuck(setting);
  return { ...diagnosis, stuck: [], advice: recursion.advice() };
}

/** For a recursion in which no formal is both tested and changed. */
export function diagnoseWithoutMeasure(
  env: Environment,
  specs: readonly DefinitionSpec[],
): Diagnosis {
  const recursion = new Recursion(env, specs);
  return recursion.standstill() ?? { advice: recursion.advice() };
}

class Recursion {
  private readonly fns: readonly Fn[];
  private readonly relation: Fn;
  private readonly shown: Shown;

  constructor(
    private readonly env: Environment,
    private readonly specs: readonly DefinitionSpec[],
  ) {
    this.fns = specs.map(({ fn }) => fn);
    this.relation = specs.find(({ relation }) => relation)?.relation ?? ORDINAL_LESS;
    this.shown = new Shown(env);
  }

  /** The call at which the measure fails to go down, with its values before and after. */
  refutation(failure: ProofFailure): Diagnosis | undefined {
    const { env, shown, specs } = this;
    const measures = specs.map((spec) => this.measureOf(spec));
    if (!measures.every((measure) => measure !== undefined))
      return { reason: "none of the measures that were guessed goes down" };
    for (const [index, spec] of specs.entries()) {
      const measure = measures[index];
      const title = `${spec.measure ? "the" : "the guessed"} measure ${shown.term(measure)}`;
      for (const site of this.sitesIn(spec.body)) {
        const callee = this.fns.indexOf(site.call.op);
        const next = substitute(measures[callee], bind(specs[callee].formals, site.call.args));
        const found = findCounterexample(
          env.world,
          this.descent(site, next, measure),
          leadsFrom(failure),
        );
        if (found === undefined) continue;
        const [before, after] = [measure, next].map((term) =>
          shown.form(found.claim.valueOf(term, found.values) ?? NIL),
        );
        return {
          reason: `${title} does not go down in the call ${shown.term(site.call)}`,
          counterexample: bindingsOf(found),
          evidence: [`The measure is ${before} before the call, and ${after} in it.`],
          locate: this.locator(site),
        };
      }
      const inDomain = wellFoundedRelation(env.world, this.relation).inDomain(measure);
      const found = inDomain && findCounterexample(env.world, inDomain);
      if (found === undefined) continue;
      const kind =
        this.relation === ORDINAL_LESS
          ? "a natural number or an ordinal"
          : "in the domain of its relation";
      const value = shown.form(found.claim.valueOf(measure, found.values) ?? NIL);
      return {
        reason: `${title} is not always ${kind}`,
        counterexample: bindingsOf(found),
        evidence: [`The measure is ${value}.`],
      };
    }
    return undefined;
  }

  /** A call that changes nothing that is tested on the way to it. */
  standstill(): Diagnosis | undefined {
    const [{ formals, body }] = this.specs;
    for (const site of this.specs.length === 1 ? this.sitesIn(body) : []) {
      const tested = formals.filter((formal) =>
        site.governors.some(({ test }) => occurs(formal, test)),
      );
      if (tested.some((formal) => site.call.args[formals.indexOf(formal)] !== formal)) continue;
      const [call, names] = [
        this.shown.term(site.call),
        tested.map((each) => this.shown.term(each)),
      ];
      const advice =
        tested.length === 0
          ? `Put a test that ends the recursion before the call ${call}: nothing stops it.`
          : `Make ${names.join(" or ")} smaller in the call ${call}. It changes nothing that is tested, so it recurs for ever.`;
      return { advice: [advice], locate: this.locator(site) };
    }
    return undefined;
  }

  advice(): string[] {
    if (this.specs.length > 1 || this.relation !== ORDINAL_LESS) return [];
    const found =
      this.standstill()?.advice?.[0] ??
      this.saferTest() ??
      this.otherMeasure() ??
      this.missingCase();
    return found === undefined ? [] : [found];
  }

  private measureOf({
    measure,
    formals,
    body,
    rulers = BASIC_RULERS,
  }: DefinitionSpec): Term | undefined {
    return measure ?? guessMeasure(formals, callSites(body, this.fns, rulers));
  }

  /** The prover may use every test on the way to a call, so a counterexample must pass them all. */
  private sitesIn(body: Term): CallSite[] {
    return callSites(body, this.fns, "all");
  }

  private descent({ governors }: CallSite, next: Term, measure: Term): Term {
    return implication(governors.map(conditionOf), call(this.relation, next, measure));
  }

  private obligations(measure: Term, body = this.specs[0].body): Term[] {
    const next = (site: CallSite): Term =>
      substitute(measure, bind(this.specs[0].formals, site.call.args));
    return [
      call(ORDINALP, measure),
      ...this.sitesIn(body).map((site) => this.descent(site, next(site), measure)),
    ];
  }

  /** How sure it is that the obligations hold, as the end of a sentence. */
  private verdict(obligations: readonly Term[]): string | undefined {
    const { world } = this.env;
    if (obligations.some((term) => new Search(new Claim(world, term)).counterexample(QUICK_TRIALS)))
      return undefined;
    const trials = new Trials({ goal: initialGoal(world, []), options: {} });
    if (obligations.every((term) => trials.provesAlone(term))) return "Termination is then proved";
    return obligations.every((term) => survivesTesting(world, term))
      ? "Termination then passes every test"
      : undefined;
  }

  /** Functions are total, so a test for zero or NIL lets through what is no number or list. */
  private saferTest(): string | undefined {
    const [spec] = this.specs;
    const measure = this.measureOf(spec);
    const tests = this.sitesIn(spec.body).flatMap(({ governors }) =>
      governors.map(({ test }) => test),
    );
    for (const test of subterms(tests)) {
      if (measure === undefined || !(test instanceof App && test.op instanceof Fn)) continue;
      const [subject, ...others] = variablesOf(test);
      const isPlain =
        /^(EQUAL|EQL?|=|ZEROP|NULL|NOT|<)$/.test(test.op.name.name) && test.args.includes(subject);
      if (!isPlain || others.length > 0) continue;
      const [isZero, isNil] = [0, NIL].map(
        (value) => (new Claim(this.env.world, test).valueOf(test, [value]) ?? NIL) !== NIL,
      );
      const isAtOne = new Claim(this.env.world, test).valueOf(test, [1]) !== NIL;
      if (isAtOne || !(isZero || isNil)) continue;
      const safer = call(builtin(isZero ? "ZP" : "ENDP", 1), subject);
      const verdict = this.verdict(
        this.obligations(measure, replaceTerms(spec.body, new Map([[test, safer]]))),
      );
      if (verdict === undefined) continue;
      const kind = isZero ? "a positive integer" : "a cons";
      return `Test ${this.shown.term(safer)} in place of ${this.shown.term(test)}, to stop at anything that is not ${kind}. ${verdict}.`;
    }
    return undefined;
  }

  private otherMeasure(): string | undefined {
    for (const form of this.measureForms().slice(0, MOST_MEASURES)) {
      const verdict = this.verdict(this.obligations(this.env.logicTerm(form)));
      if (verdict === undefined) continue;
      const declaration = this.shown.code(lisp`(declare (xargs :measure ${form}))`);
      return `Give ${this.specs[0].measure ? "another" : "a"} measure. ${verdict}:\n${declaration}`;
    }
    return undefined;
  }

  /** Sizes, distances to bounds, and then sums and lexicographic pairs of those. */
  private measureForms(): Value[] {
    const [{ formals, body }] = this.specs;
    const sites = this.sitesIn(body);
    const changing = formals.filter((formal, i) =>
      sites.some((site) => site.call.args[i] !== formal),
    );
    const tests = [
      ...subterms(sites.flatMap(({ governors }) => governors.map(({ test }) => test))),
    ];
    const distances = tests
      .flatMap((test) => (isCall(test, LESS) ? [test.args, test.args.toReversed()] : []))
      .filter(([low]) => variablesOf(low).some((each) => changing.includes(each)))
      .map((sides) => sides.map((side) => untranslate(side)))
      .flatMap(([low, high]) => [
        lisp`(nfix (- ${high} ${low}))`,
        lisp`(nfix (- (+ 1 ${high}) ${low}))`,
      ]);
    const sizes = changing.map((formal) => untranslate(call(ACL2_COUNT, formal)));
    const others = changing.flatMap(({ name }) => [lisp`(len ${name})`, lisp`(nfix ${name})`]);
    const pairs = sizes.flatMap((a) => sizes.filter((b) => b !== a).map((b) => [a, b]));
    return [
      ...[...sizes, ...distances, ...others],
      ...pairs.map(([a, b]) => lisp`(+ ${a} ${b})`),
      ...pairs.map(([a, b]) => lisp`(make-ord 1 (+ 1 ${a}) ${b})`),
    ];
  }

  /** The inputs that the recursion has no case for. */
  private missingCase(): string | undefined {
    const [spec] = this.specs;
    const own = this.measureOf(spec);
    const others = spec.measure
      ? []
      : this.measureForms().filter((form) => /^\(NFIX \(-/.test(this.shown.form(form)));
    for (const measure of [
      ...(own ? [own] : []),
      ...others.slice(0, 2).map((form) => this.env.logicTerm(form)),
    ]) {
      const [inDomain, ...descents] = this.obligations(measure);
      if (!survivesTesting(this.env.world, inDomain) || descents.length === 0) continue;
      const missing = missingHypotheses(this.env, conjoin(descents), { typesOnly: true });
      if (missing === undefined) continue;
      const test = this.shown.term(conjoin(missing));
      if (measure === own)
        return `Recur only where ${test}. There, the measure goes down in every test.`;
      const declaration = this.shown.code(lisp`(declare (xargs :measure ${untranslate(measure)}))`);
      return `Recur only where ${test}, and give this measure, which then goes down in every test:\n${declaration}`;
    }
    return undefined;
  }

  private locator({ call }: CallSite): Diagnosis["locate"] {
    const declared = this.specs.map(({ fn, formals }) => ({ fn, formals, mode: "logic" }) as const);
    return (form) => pathOfCall(this.env, form, call, declared);
  }
}
