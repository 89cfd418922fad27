// Proves a claim by symbolic execution: an instance of the library's theorem, one evaluation for each
// case, and an ordinary proof that the bindings cover the hypothesis.

import { T, type Sym } from "../../kernel/values.js";
import { applyImplication, proveImplication } from "../../tactics/admit/termination-facts.js";
import { conjuncts, disjoin, IMPLIES } from "../../tactics/builtins.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { constantTruth } from "../../tactics/proof/connectives.js";
import { evaluation, transport, transportBack } from "../../tactics/proof/equality.js";
import { isTrue, sides } from "../../tactics/proof/formula.js";
import { decide } from "../../tactics/proof/ground.js";
import { factLemma, stored } from "../../tactics/proof/library.js";
import { assume, by, instantiate, type Proof } from "../../tactics/proof/proof.js";
import { bind, functionsOf, variablesOf } from "../../tactics/substitution.js";
import { app, type App, call, constant, FALSE, IF } from "../../tactics/term.js";
import { type Term, TRUE, type Var } from "../../tactics/term.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import { type Evaluator, evaluatorOf } from "../core/evaluator.js";
import { storedAfter } from "../core/private.js";
import { quote } from "../core/quotation.js";
import { Reflection } from "../core/reflection.js";
import { LARGEST, planCases } from "./cases.js";
import { fitting, missedValue, requireDistinctIndices } from "./coverage.js";
import { inferBindings } from "./infer.js";
import { type Claim, EV, HALVES_P, type Library, libraryFact, SETTLED } from "./library.js";
import { type Prefix, prefixValue, Problem } from "./problem.js";
import type { Bindings } from "./shapes.js";

export interface Context extends Library {
  readonly certificate: CertificateBuilder;
  /** The name of the theorem in hand. */
  readonly name: Sym;
  /** Proves a coverage goal, or throws a ProofFailure. */
  readonly cover: (goal: Term) => Proof;
}

export interface Case {
  readonly test: Term;
  readonly bindings: Bindings;
}

/** call ≠ NIL, for a call on constants whose value is T. */
const evaluated = (ground: App): Proof => transportBack(constantTruth(TRUE), evaluation(ground, T));
const termOf = (proof: Proof): App => sides(proof.claim)[0] as App;

/** (implies hyp concl) ≠ NIL. Variables without a binding get one from the hypothesis. */
export function proveBySimulation(context: Context, claim: Claim, given: Bindings): Proof {
  requireDistinctIndices(given);
  const unbound = variablesOf(claim.hyp, claim.concl).filter((each) => !given.has(each));
  const inferred = unbound.length > 0 ? inferBindings(context.world, claim.hyp, unbound) : [];
  const problem = new Problem(context, claim, new Map([...given, ...inferred]));
  const covered = proveCoverage(context, problem);
  const { splits, tried } = planCases(problem);
  return reflect(problem, splits, settle(context, problem, splits, tried), covered);
}

/** The same, from one proof for each case and one that no case is missing. */
export function proveByCases(
  context: Context,
  { hyp, concl }: Claim,
  cases: readonly Case[],
  whole: Bindings,
): Proof {
  const prove = (what: string, claim: Claim, bindings: Bindings): Proof => {
    try {
      return proveBySimulation(context, claim, bindings);
    } catch (error) {
      if (!(error instanceof ProofFailure)) throw error;
      error.message = `${what}: ${error.message}`;
      if (claim.concl === concl || error.counterexample === undefined) throw error;
      const shown = Object.entries(error.counterexample).map((pair) => pair.join(" = "));
      throw new ProofFailure(`no case covers ${shown.join(", ")}, which the hypothesis allows`);
    }
  };
  const some = disjoin(cases.map(({ test }) => test));
  const facts = [
    prove("in showing that no case is missing", { hyp, concl: some }, whole),
    ...cases.map(({ test, bindings }, i) =>
      prove(`in case ${i + 1}`, { hyp: call(IF, hyp, test, FALSE), concl }, bindings),
    ),
  ];
  return decide(isTrue(call(IMPLIES, hyp, concl)), { facts, opaque: true });
}

function proveCoverage(context: Context, problem: Problem): Proof {
  try {
    return context.cover(call(IMPLIES, problem.claim.hyp, fitting(problem)));
  } catch (error) {
    if (!(error instanceof ProofFailure)) throw error;
    const why = "the bindings were not shown to cover the hypothesis; :COV-HINTS can help";
    throw missedValue(problem) ?? new ProofFailure(why, error.checkpoints);
  }
}

/** Each case is an event of its own, so that the kernel frees its nodes before the next. */
function settle(context: Context, problem: Problem, splits: number, tried: boolean): Proof {
  const { world, certificate, name } = context;
  const halves = libraryFact(world, "SETTLED-BY-HALVES");
  const [left, , halving] = conjuncts((halves.term as App).args[0]) as App[];
  const variables = [...left.args.slice(0, problem.constants.length), ...halving.args] as Var[];
  let count = 0;
  const prove = (prefix: Prefix): Proof => {
    const [here, rest] = [constant(prefixValue(prefix)), splits - prefix.length];
    if (rest === 0) {
      const goal = call(SETTLED, ...problem.constants, here, constant(0));
      const lemma = stored("CASE", [], isTrue(goal), () => evaluated(goal));
      const explain = (): ProofFailure => problem.failureOf(problem.run(prefix, LARGEST), prefix);
      const part = `case ${++count} of ${2 ** splits}`;
      if (!tried) certificate.untried.set(certificate.store(lemma), { name, part, explain });
      return by(lemma);
    }
    const sides = [true, false].map((side) => [...prefix, side]);
    const prefixes = sides.map((each) => constant(prefixValue(each)));
    const split = call(HALVES_P, here, constant(rest), ...prefixes, constant(rest - 1));
    const instance = bind(variables, [...problem.constants, ...split.args]);
    const premises = [...sides.map(prove), evaluated(split)];
    return applyImplication(by(factLemma(halves), [], instance), premises);
  };
  return prove([]);
}

function reflect(problem: Problem, splits: number, settled: Proof, covered: Proof): Proof {
  const { library, claim, equations } = problem;
  const { world } = library;
  // Calls without variables make the evaluator know the functions, and keep the environment small.
  const calls = [...functionsOf(equations.term)].map((fn) =>
    app(fn, new Array<Term>(fn.arity).fill(FALSE)),
  );
  const evaluator = evaluatorOf(world, EV) as Evaluator;
  const reflection = new Reflection(world, evaluator, [claim.hyp, claim.concl, ...calls]);
  const sound = libraryFact(world, "SETTLED-CLAIMS-HOLD");
  const [run, , fits] = conjuncts((sound.term as App).args[0]) as App[];
  const variables = [...run.args.filter((arg) => arg !== FALSE), fits.args[1]] as Var[];
  const values = [...problem.constants, constant(splits), reflection.environment.args[1]];
  const restated = reflection.lemma(factLemma(sound));
  const instance = by(restated, [], bind(variables, values));

  const valid = conjuncts(termOf(instance).args[0])[1] as App;
  const defineFalsifier = (certificate: CertificateBuilder): Sym => certificate.store(restated);
  const equationsHold = storedAfter(defineFalsifier, "EQUATIONS", [], isTrue(valid), () => {
    const alist = valid.args[1];
    const formals = variablesOf(equations.term);
    const lookups = formals.map((each) => call(reflection.ev, quote(each), alist));
    const proof = instantiate(equations.prove(), bind(formals, lookups));
    return transportBack(proof, reflection.meaning(equations.term, alist));
  });
  const given = assume(isTrue(claim.hyp));
  const premises = [
    settled,
    by(equationsHold),
    applyImplication(covered, [given]),
    transportBack(given, reflection.meaning(claim.hyp)),
  ];
  const concluded = transport(
    applyImplication(instance, premises),
    reflection.meaning(claim.concl),
  );
  return proveImplication([claim.hyp], claim.concl, concluded);
}
