// :CLAUSE-PROCESSOR rules, and their use on a goal.

import { printValue } from "../../kernel/printer.js";
import { Cons, NIL, elements, type Value } from "../../kernel/values.js";
import { builtin, conjoin, disjoin } from "../../tactics/builtins.js";
import { denial, solved, type Clause, type Reduction } from "../../tactics/clause.js";
import { conjunction, disjunctionFromClause } from "../../tactics/induction/connectives.js";
import { refuteDisjunction } from "../../tactics/induction/connectives.js";
import { constantTruth } from "../../tactics/proof/connectives.js";
import { rightOf, transport, transportBack } from "../../tactics/proof/equality.js";
import { isTrue } from "../../tactics/proof/formula.js";
import { absurd, assume, by, instantiate } from "../../tactics/proof/proof.js";
import type { Proof, Why } from "../../tactics/proof/proof.js";
import type { RuleRecord } from "../../tactics/records.js";
import { RuleError } from "../../tactics/rules/rule.js";
import { showTerm } from "../../tactics/show.js";
import { bind, substitute, variablesOf } from "../../tactics/substitution.js";
import { App, FALSE, TRUE, call, constant, isCall, sameTerms } from "../../tactics/term.js";
import type { Call, Fn, Term, Var } from "../../tactics/term.js";
import { runeOf, type Rune } from "../../tactics/theory.js";
import { ExtensionFailure } from "../../tactics/waterfall/goal.js";
import type { World } from "../../tactics/world.js";
import { compute, type Computed } from "./compute.js";
import { quoteAll, unquote } from "./quotation.js";
import { Reflection } from "./reflection.js";
import { Soundness, conclusionOf, isProcedureCall, type Runs } from "./soundness.js";

const DISJOIN = builtin("DISJOIN", 1);
const CONJOIN_CLAUSES = builtin("CONJOIN-CLAUSES", 1);
const CLAUSES_RESULT = builtin("CLAUSES-RESULT", 1);

export function obligationOf(name: string): string {
  return (
    "(IMPLIES (AND (PSEUDO-TERM-LISTP CL) (ALISTP A) " +
    `(EV (CONJOIN-CLAUSES (${name} CL)) A)) (EV (DISJOIN CL) A))`
  );
}

const SHAPE = `a :CLAUSE-PROCESSOR rule must have the form ${obligationOf("PROCESSOR")}`;

const processors = new WeakMap<World, Map<Fn, Processor>>();

export function addProcessorRule(world: World, record: RuleRecord): void {
  const processor = new Processor(world, record);
  if (!processors.has(world)) processors.set(world, new Map());
  world.put(processors.get(world) as Map<Fn, Processor>, processor.fn, processor);
}

/** Undefined unless the function has been proved sound. */
export function processorOf(world: World, fn: Fn): Processor | undefined {
  return processors.get(world)?.get(fn);
}

export class Processor {
  readonly fn: Fn;
  readonly rune: Rune;
  private readonly call: Call;
  private readonly subject: App;
  private readonly soundness: Soundness;
  /** Whether it returns an error flag before its clauses. */
  private readonly mayFail: boolean;

  constructor(
    private readonly world: World,
    record: RuleRecord,
  ) {
    const subject = conclusionOf(record);
    const input = subject instanceof App && subject.args.length === 2 && subject.args[0];
    if (!input || !isCall(input, DISJOIN)) throw new RuleError(SHAPE);
    this.soundness = new Soundness(world, record, subject, isTrue(subject));
    const output = this.soundness.evaluated?.args[0];
    if (!output || !isCall(output, CONJOIN_CLAUSES)) throw new RuleError(SHAPE);
    const [clauses] = output.args;
    this.mayFail = isCall(clauses, CLAUSES_RESULT);
    const processing = this.mayFail ? (clauses as App).args[0] : clauses;
    if (!isProcedureCall(processing, input.args[0])) throw new RuleError(SHAPE);
    this.call = processing;
    this.subject = subject;
    this.fn = processing.op;
    this.rune = runeOf(record.rune);
  }

  /**
   * Undefined if the processor gives the clause back. Throws a ProofFailure if it cannot be used.
   * @param hints the arguments after the clause; those left out are NIL
   */
  apply(given: Clause, hints: readonly Value[] = []): Reduction | undefined {
    const { world, soundness } = this;
    if (given.includes(TRUE))
      return solved(() => absurd(constantTruth(TRUE), assume(denial(TRUE))));
    const clause = withoutFalse(given);
    const formals = this.call.args as Var[];
    const actuals = formals.slice(1).map((_, i) => constant(hints[i] ?? NIL));
    const bindings = bind(formals, [quoteAll(clause), ...actuals]);
    const runs: Runs = new Map();
    const run = (expression: Term): Computed =>
      compute(world, substitute(expression, bindings), runs) ??
      this.fail("gave no result: it reached a constrained function or ran for too long");

    const failed = soundness.failedTest(bindings, runs);
    if (failed) this.fail(`is sound only if ${showTerm(failed)}, which does not hold here`);
    const clauses = this.clausesOf(run(this.call).value);
    if (clauses.length === 1 && sameTerms(clauses[0], clause)) return undefined;

    const owed = clauses.flatMap((each, i) => (each.includes(TRUE) ? [] : [i]));
    const before = disjoin(clause);
    const parts = owed.map((i) => disjoin(clauses[i]));
    const after = parts.includes(FALSE) ? FALSE : conjoin(parts);
    const reflection = new Reflection(world, soundness.evaluator, [before, after]);
    const restated = reflection.lemma(soundness.lemma());

    const justify = (proofs: readonly Why[]): Proof => {
      if (after === FALSE) return proofs[owed[parts.indexOf(FALSE)]]();
      const holds = (evaluated: App): Proof => {
        const truth = conjunction(owed.map((i) => disjunctionFromClause(clauses[i], proofs[i]())));
        const alist = evaluated.args[1];
        const meaning = reflection.meaningOf(evaluated, run(evaluated.args[0]), after);
        if (alist === reflection.environment) return transportBack(truth, meaning);
        const variables = variablesOf(after);
        const values = variables.map((each) => rightOf(reflection.meaning(each, alist)));
        return transportBack(instantiate(truth, bind(variables, values)), meaning);
      };
      const all = new Map(bindings).set(soundness.alist, reflection.environment);
      const proof = by(restated, soundness.premises(reflection, restated, all, runs, holds), all);
      const [input] = this.subject.args;
      const evaluated = call(reflection.ev, substitute(input, all), reflection.environment);
      const truth = transport(proof, reflection.meaningOf(evaluated, run(input), before));
      return refuteDisjunction(
        truth,
        clause,
        clause.map((literal) => assume(denial(literal))),
      );
    };
    return { clauses, justify };
  }

  private clausesOf(result: Value): Clause[] {
    const [error = NIL, value = NIL] = this.mayFail ? elements(result) : [NIL, result];
    if (error !== NIL) this.fail(`reported an error: ${brief(error)}`);
    const items = (list: Value): Value[] => {
      let end = list;
      while (end instanceof Cons) end = end.cdr;
      if (end !== NIL) this.fail(`returned ${brief(value)}, which is not a list of clauses`);
      return elements(list);
    };
    return items(value).map((clause) =>
      withoutFalse(items(clause).map((literal) => unquote(this.world, literal, this.title))),
    );
  }

  private get title(): string {
    return `the clause processor ${this.fn.name.name}`;
  }

  private fail(why: string): never {
    throw new ExtensionFailure(`${this.title} ${why}`);
  }
}

function withoutFalse(clause: Clause): Clause {
  return clause.filter((literal) => literal !== FALSE);
}

const LONGEST_VALUE = 300;

function brief(value: Value): string {
  const text = printValue(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text;
}
