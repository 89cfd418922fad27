// Proves that a clique's recursion ends.

import { ORDINALP, ORDINAL_LESS, conjoin, implication } from "../builtins.js";
import type { FunctionText } from "../certificate/builder.js";
import type { ProofOptions } from "../hints.js";
import { conjunct } from "../induction/connectives.js";
import { isTrue } from "../proof/formula.js";
import { factLemma } from "../proof/library.js";
import { assume, by, instantiate, once, theorem, type Proof, type Why } from "../proof/proof.js";
import type { Fact, Rulers } from "../records.js";
import { Budget } from "../rewrite/budget.js";
import { bind, substitute } from "../substitution.js";
import { call, type Fn, type Term } from "../term.js";
import { ProofFailure } from "../waterfall/goal.js";
import { prove, type SearchOptions } from "../waterfall/prove.js";
import { BASIC_RULERS, callSites, callsAny, conditionOf, type CallSite } from "./calls.js";
import { AdmitError, storeFact, type Context } from "./context.js";
import { proveEvident } from "./evident.js";
import { guessMeasure, otherMeasures } from "./measure.js";
import { wellFoundedRelation, type WellFoundedRelation } from "./relation.js";
import { applyImplication, proveImplication } from "./termination-facts.js";

export interface DefinitionSpec extends FunctionText {
  readonly measure?: Term;
  readonly relation?: Fn;
  readonly rulers?: Rulers;
  readonly normalize?: boolean;
}

export interface DefinitionOptions extends ProofOptions {
  /** Supplies the termination conjecture without a proof: always, or when the proof fails. */
  readonly assume?: { readonly always: boolean; fact(conjecture: Term): Fact };
}

export class NoMeasure extends AdmitError {
  constructor(readonly clique: readonly DefinitionSpec[]) {
    super(`no measure can be guessed for ${clique[0].fn.name.name}: give a :measure`);
  }
}

/** A term and the proof that it is not NIL. */
export interface Claim {
  readonly term: Term;
  readonly why: Why;
}

/** Why one function of a clique terminates. */
export interface Termination {
  readonly measure: Term;
  readonly rulers: Rulers;
  readonly ordinal: Term;
  readonly isOrdinal: Claim;
  readonly calls: readonly { tests: readonly Term[]; call: Term; decreases: Claim }[];
}

/** One way to argue: a measure and a choice of tests for each function. */
type Argument = readonly { readonly measure: Term; readonly rulers: Rulers }[];

/** Proves a conjecture, and gives a way to cite it. */
type Prover = (conjecture: Term) => Why;

/** Bounds the work on a recursion that ACL2 would have refused. */
const MOST_OTHER_MEASURES = 4;
const EFFORT_WITHOUT_ALL_TESTS = 50_000;

export function proveTermination(
  context: Context,
  clique: readonly DefinitionSpec[],
  options: DefinitionOptions,
): Termination[] {
  const fns = clique.map(({ fn }) => fn);
  const relation = wellFoundedRelation(context.world, clique.find((f) => f.relation)?.relation);
  const attempt = (argument: Argument, prover: Prover): Termination[] =>
    new Conjecture(context, clique, relation, argument).prove(prover);
  const searching =
    (proofOptions: SearchOptions): Prover =>
    (conjecture) => {
      // Its conjuncts are separate claims, so ACL2 does not go back to induct on the whole.
      const proof = prove(context.world, conjecture, { ...proofOptions, onwardThroughFog: true });
      // Until they are defined, no event but the definition itself may mention the new functions.
      const source = callsAny(fns)(conjecture)
        ? theorem(isTrue(conjecture), proof)
        : factLemma(storeFact(context, "TERMINATION", conjecture, () => proof));
      return () => by(source);
    };
  const [first, ...others] = argumentsFor(clique);
  if (first === undefined) throw new NoMeasure(clique);
  const assuming: Prover = (conjecture) => {
    if (callsAny(fns)(conjecture) || options.assume === undefined) {
      throw new AdmitError("termination cannot be assumed where it speaks of the function itself");
    }
    const fact = options.assume.fact(conjecture);
    return () => by(factLemma(fact));
  };
  if (options.assume?.always) return attempt(first, assuming);
  const briefly: ProofOptions = { ...options, hints: [() => ({ hint: { doNotInduct: true } })] };
  const fully = [first, options] as const;
  const retries = others.map((argument) => [argument, briefly] as const);
  // Without a test that governs a call, the conjecture is often false, and its proof endless.
  const budget = new Budget(options.seconds, EFFORT_WITHOUT_ALL_TESTS);
  const plan =
    hasUnusedTests(clique) && others.length > 0
      ? [[first, { ...options, budget }] as const, retries[0], fully, ...retries.slice(1)]
      : [fully, ...retries];
  let failure: ProofFailure | undefined;
  for (const step of plan) {
    try {
      return attempt(step[0], searching(step[1]));
    } catch (error) {
      if (!(error instanceof ProofFailure)) throw error;
      if (step === fully) failure = error;
    }
  }
  if (options.assume !== undefined) return attempt(first, assuming);
  throw failure as ProofFailure;
}

function hasUnusedTests(clique: readonly DefinitionSpec[]): boolean {
  const fns = clique.map(({ fn }) => fn);
  return clique.some(({ body, rulers = BASIC_RULERS }) =>
    callSites(body, fns, rulers).some((site) => site.rulers.length < site.governors.length),
  );
}

/** ACL2's argument first, then the same with every test that governs a call, then other measures. */
function argumentsFor(clique: readonly DefinitionSpec[]): Argument[] {
  const fns = clique.map(({ fn }) => fn);
  const sitesOf = (spec: DefinitionSpec, rulers: Rulers): CallSite[] =>
    callSites(spec.body, fns, rulers);
  const guess = (forced?: Rulers): Argument[] => {
    const argument = [];
    for (const spec of clique) {
      const rulers = forced ?? spec.rulers ?? BASIC_RULERS;
      const measure = spec.measure ?? guessMeasure(spec.formals, sitesOf(spec, rulers));
      if (measure === undefined) return [];
      argument.push({ measure, rulers });
    }
    return [argument];
  };
  const hasMoreTests = hasUnusedTests(clique);
  const found = [...guess(), ...(hasMoreTests ? guess("all") : [])];
  const [only] = clique;
  if (clique.length > 1 || only.measure !== undefined) return found;
  const rulers = hasMoreTests ? "all" : (only.rulers ?? BASIC_RULERS);
  const measures = otherMeasures(only.formals, sitesOf(only, rulers))
    .filter((measure) => !found.some(([tried]) => tried.measure === measure))
    .slice(0, MOST_OTHER_MEASURES);
  return [...found, ...measures.map((measure) => [{ measure, rulers }])];
}

/** Gathers what is not evident into one goal, so that hints find the goal names that they expect. */
class Conjecture {
  private readonly open: Term[] = [];
  private proved: Why | undefined;

  constructor(
    private readonly context: Context,
    private readonly clique: readonly DefinitionSpec[],
    private readonly relation: WellFoundedRelation,
    private readonly argument: Argument,
  ) {}

  prove(prover: Prover): Termination[] {
    const terminations = this.clique.map((_, i) => this.termination(i));
    if (this.open.length > 0) this.proved = prover(conjoin(this.open));
    return terminations;
  }

  private termination(index: number): Termination {
    const { relation, clique } = this;
    const { measure, rulers } = this.argument[index];
    const fns = clique.map(({ fn }) => fn);
    const ordinal = relation.ordinal(measure);
    const inDomain = this.inDomain(measure);
    const isOrdinal = {
      term: call(ORDINALP, ordinal),
      why: () => relation.proveOrdinal(measure, inDomain ? [inDomain()] : []),
    };
    const calls = callSites(clique[index].body, fns, rulers).map((site) => {
      const tests = site.rulers.map(conditionOf);
      const callee = fns.indexOf(site.call.op);
      return { tests, call: site.call, decreases: this.decrease(tests, site, callee, measure) };
    });
    return { measure, rulers, ordinal, isOrdinal, calls };
  }

  private decrease(tests: readonly Term[], site: CallSite, callee: number, measure: Term): Claim {
    const { relation } = this;
    const calleeMeasure = this.argument[callee].measure;
    const actuals = bind(this.clique[callee].formals, site.call.args);
    const smaller = substitute(calleeMeasure, actuals);
    const related = this.claim(tests, call(relation.fn, smaller, measure));
    if (relation.fn === ORDINAL_LESS) return related;
    const [calleeInDomain, inDomain] = [this.inDomain(calleeMeasure), this.inDomain(measure)];
    const descent = call(ORDINAL_LESS, relation.ordinal(smaller), relation.ordinal(measure));
    const why = (): Proof => {
      const given = [applyImplication(related.why(), tests.map(isTrue).map(assume))];
      if (calleeInDomain && inDomain)
        given.push(instantiate(calleeInDomain(), actuals), inDomain());
      return proveImplication(tests, descent, relation.proveDescent(smaller, measure, given));
    };
    return { term: implication(tests, descent), why };
  }

  private inDomain(measure: Term): Why | undefined {
    const term = this.relation.inDomain(measure);
    return term && this.claim([], term).why;
  }

  private claim(tests: readonly Term[], conclusion: Term): Claim {
    const term = implication(tests, conclusion);
    const evident = proveEvident(this.context.world, tests, conclusion);
    if (evident !== undefined) return { term, why: once(evident) };
    if (!this.open.includes(term)) this.open.push(term);
    const why = (): Proof =>
      conjunct((this.proved as Why)(), this.open.length, this.open.indexOf(term));
    return { term, why };
  }
}
