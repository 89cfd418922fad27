// The soundness theorem of a procedure, as :META and :CLAUSE-PROCESSOR rules both state it.

import { NIL } from "../../kernel/values.js";
import { builtin } from "../../tactics/builtins.js";
import { sides, type Literal } from "../../tactics/proof/formula.js";
import type { Lemma, Proof } from "../../tactics/proof/proof.js";
import type { RuleRecord } from "../../tactics/records.js";
import { consequence, hypothesesOf, ruleParts } from "../../tactics/rules/conjuncts.js";
import { withoutLambdas } from "../../tactics/rules/conjuncts.js";
import { RuleError } from "../../tactics/rules/rule.js";
import { showTerm } from "../../tactics/show.js";
import { functionsOf, substitute, variablesOf } from "../../tactics/substitution.js";
import type { Substitution } from "../../tactics/substitution.js";
import { App, Fn, Var, call, isCall, type Call, type Term } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { compute, truthOf, type Computed } from "./compute.js";
import { evaluatorOf, operatorAt, type Evaluator } from "./evaluator.js";
import type { Reflection } from "./reflection.js";
import { dependentsOf } from "./transfer.js";

const ALISTP = builtin("ALISTP", 1);

export function conclusionOf({ fact }: RuleRecord): Term | undefined {
  const parts = ruleParts(withoutLambdas(fact.term));
  return parts.length === 1 ? parts[0].conclusion : undefined;
}

export class Soundness {
  readonly evaluator: Evaluator;
  /** The variable for the alist of the conclusion. */
  readonly alist: Var;
  /** The hypothesis that evaluates a computed term, if there is one. */
  readonly evaluated: App | undefined;
  readonly lemma: () => Lemma;
  /** The hypotheses that are checked by running them. */
  private readonly tests: readonly { atom: Term; truth: boolean }[];

  /** @param subject the call of the evaluator in the conclusion */
  constructor(
    private readonly world: World,
    record: RuleRecord,
    subject: App,
    conclusion: Literal,
  ) {
    const ev = operatorAt(subject);
    const evaluator = ev && evaluatorOf(world, ev);
    if (evaluator === undefined) {
      throw new RuleError(
        `${showTerm(subject)} is not a call of an evaluator, as DEFEVALUATOR makes`,
      );
    }
    const alist = subject.args[1];
    if (!(alist instanceof Var)) throw new RuleError(`${showTerm(alist)} must be a variable`);
    const [part] = ruleParts(withoutLambdas(record.fact.term));
    const hypotheses = hypothesesOf(part.hypotheses, {}).filter((each) => !each.syntactic);
    const evaluated = hypotheses.find(({ atom, truth }) => truth && isCall(atom, evaluator.ev));
    this.evaluator = evaluator;
    this.alist = alist;
    this.evaluated = evaluated?.atom as App | undefined;
    this.tests = hypotheses.filter(
      (each) => each !== evaluated && each.term !== call(ALISTP, alist),
    );
    for (const { atom } of this.tests) this.requireRunnable(atom, "the hypothesis");
    if (this.evaluated) this.requireRunnable(this.evaluated.args[0], "the call");
    this.lemma = consequence(record.fact, hypotheses, conclusion);
  }

  requireRunnable(term: Term, what: string): void {
    const { world, evaluator } = this;
    const functions = functionsOf(term);
    const isCircular =
      functions.has(evaluator.ev) ||
      functions.has(evaluator.evList) ||
      dependentsOf(world, evaluator, term).length > 0;
    if (isCircular || variablesOf(term).includes(this.alist)) {
      const on = isCircular ? `the evaluator ${evaluator.ev.name.name}` : "the alist";
      throw new RuleError(`${what} ${showTerm(term)} must be run, so it cannot depend on ${on}`);
    }
  }

  /** The first hypothesis that does not come out true when it is run. */
  failedTest(bindings: Substitution, runs: Runs): Term | undefined {
    return this.tests.find(({ atom, truth }) => {
      const computed = compute(this.world, substitute(atom, bindings), runs);
      return computed === undefined || (computed.value !== NIL) !== truth;
    })?.atom;
  }

  /** A proof for each premise of the restated lemma, once no test has failed. */
  premises(
    reflection: Reflection,
    restated: Lemma,
    bindings: Substitution,
    runs: Runs,
    proveEvaluated: (evaluated: App) => Proof,
  ): Proof[] {
    return restated.premises.map((premise) => {
      const atom = substitute(sides(premise)[0], bindings);
      if (atom === call(ALISTP, reflection.environment)) return reflection.isAlist();
      if (isCall(atom, reflection.ev)) return proveEvaluated(atom);
      return truthOf(compute(this.world, atom, runs) as Computed);
    });
  }
}

/** What has been run for one use of a procedure, so that nothing runs twice. */
export type Runs = Map<Term, Computed | undefined>;

/** Whether the term is a call on distinct variables, of which `first` is the first. */
export function isProcedureCall(term: Term, first: Term): term is Call {
  return (
    term instanceof App &&
    term.op instanceof Fn &&
    term.args[0] === first &&
    term.args.every((arg) => arg instanceof Var) &&
    new Set(term.args).size === term.args.length
  );
}
