// :META rules. A metafunction computes, for each term that it changes, an ordinary rewrite rule.

import { conjuncts } from "../../tactics/builtins.js";
import { constantTruth } from "../../tactics/proof/connectives.js";
import { replaceEquals, trans } from "../../tactics/proof/equality.js";
import { transport, transportBack } from "../../tactics/proof/equality.js";
import { isPositive, isTrue, sides } from "../../tactics/proof/formula.js";
import { decide } from "../../tactics/proof/ground.js";
import { assume, by, clauseOf, once, theorem } from "../../tactics/proof/proof.js";
import type { Lemma, Proof, Why } from "../../tactics/proof/proof.js";
import type { RuleRecord } from "../../tactics/records.js";
import { related } from "../../tactics/rewrite/equivalence.js";
import { NOTATION, hypothesesOf, premisesOf } from "../../tactics/rules/conjuncts.js";
import { RuleError, type Equivalence, type RewriteRule } from "../../tactics/rules/rule.js";
import { substitute } from "../../tactics/substitution.js";
import { App, FALSE, TRUE, Var, app, call, constant, isCall } from "../../tactics/term.js";
import type { Call, Fn, Term } from "../../tactics/term.js";
import { runeOf } from "../../tactics/theory.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import type { World } from "../../tactics/world.js";
import { compute, type Computed } from "./compute.js";
import { operatorAt } from "./evaluator.js";
import { numbered } from "./lists.js";
import { quote, unquote } from "./quotation.js";
import { Reflection } from "./reflection.js";
import { Soundness, conclusionOf, isProcedureCall, type Runs } from "./soundness.js";

const SHAPE =
  "a :META rule must conclude (EQUIV (EV X A) (EV (FN X) A)), " +
  "for an equivalence EQUIV, an evaluator EV and variables X and A";

export function addMetaRule(world: World, record: RuleRecord): void {
  const rule = new MetaRule(world, record);
  if (!record.triggerFns?.length) throw new RuleError("a :META rule needs :TRIGGER-FNS");
  for (const fn of record.triggerFns) {
    world.append(world.info(fn).rewriteRules, rule.placeholder(fn));
  }
}

class MetaRule {
  private readonly equivalence: Equivalence;
  private readonly metafunction: Call;
  private readonly soundness: Soundness;
  /** The rewriter meets most terms many times, and the metafunction changes few. */
  private readonly unchanged = new WeakSet<Term>();

  constructor(
    private readonly world: World,
    private readonly record: RuleRecord,
  ) {
    const conclusion = conclusionOf(record);
    const relation = operatorAt(conclusion);
    const equivalence = relation && world.info(relation).equivalence;
    const [left, right] = equivalence ? (conclusion as App).args : [];
    const ev = operatorAt(left);
    if (!equivalence || ev?.arity !== 2 || !isCall(left, ev) || !isCall(right, ev)) {
      throw new RuleError(SHAPE);
    }
    const [metafunction, alist] = right.args;
    if (alist !== left.args[1] || !isProcedureCall(metafunction, left.args[0])) {
      throw new RuleError(SHAPE);
    }
    this.equivalence = equivalence;
    this.metafunction = metafunction;
    this.soundness = new Soundness(world, record, left, related(equivalence, left, right));
    this.soundness.requireRunnable(metafunction, "the call");
    if ((this.soundness.evaluated?.args[1] ?? alist) !== alist) {
      throw new RuleError("the hypothesis of a :META rule must use the alist of its conclusion");
    }
  }

  placeholder(fn: Fn): RewriteRule {
    const left = app(fn, numbered("x", fn.arity));
    const compute = (term: App, goal: readonly Term[]): RewriteRule | undefined =>
      this.unchanged.has(term) ? undefined : this.ruleFor(term, goal);
    return { ...this.rule(left, left, TRUE, this.soundness.lemma), compute };
  }

  private rule(left: App, right: Term, condition: Term, lemma: () => Lemma): RewriteRule {
    const { record, equivalence } = this;
    const hypotheses = hypothesesOf(conjuncts(condition), record);
    const rune = runeOf(record.rune);
    const plain = { loopStopper: [], isAbbreviation: false };
    return { kind: "rewrite", rune, equivalence, left, right, hypotheses, lemma, ...plain };
  }

  /** A rule that cannot reach the goal's functions does not fire, and the proof goes on. */
  private restate(reflection: Reflection): Lemma | undefined {
    try {
      return reflection.lemma(this.soundness.lemma());
    } catch (error) {
      if (error instanceof ProofFailure) return undefined;
      throw error;
    }
  }

  private ruleFor(term: App, goal: readonly Term[]): RewriteRule | undefined {
    const { world, metafunction, soundness } = this;
    // The context and the state of an extended metafunction are any values, as far as it is proved.
    const bindings = new Map(metafunction.args.map((arg): [Var, Term] => [arg as Var, FALSE]));
    bindings.set(metafunction.args[0] as Var, quote(term));
    const runs: Runs = new Map();
    const run = (expression: Term): Computed | undefined =>
      compute(world, substitute(expression, bindings), runs);
    const read = ({ value }: Computed, source: Term): Term =>
      unquote(world, value, `the metafunction ${operatorAt(source)?.name.name ?? "given"}`);

    const result = run(metafunction);
    if (result === undefined || constant(result.value) === quote(term)) {
      this.unchanged.add(term);
      return undefined;
    }
    const right = read(result, metafunction);
    const source = soundness.evaluated?.args[0] ?? quote(TRUE);
    const computed = run(source);
    const condition = computed ? read(computed, source) : FALSE;
    if (condition === FALSE || soundness.failedTest(bindings, runs)) return undefined;

    const reflection = new Reflection(world, soundness.evaluator, [term, right, condition], goal);
    const restated = this.restate(reflection);
    if (restated === undefined) return undefined;
    const { ev, environment } = reflection;
    const prove = (): Lemma => {
      const given = premisesOf(rule.hypotheses);
      const holds = (evaluated: App): Proof =>
        transportBack(
          condition === TRUE
            ? constantTruth(TRUE)
            : decide(isTrue(condition), {
                facts: given.map(assume),
                definitions: NOTATION(),
                opaque: true,
              }),
          reflection.meaningOf(evaluated, computed as Computed, condition),
        );
      bindings.set(soundness.alist, environment);
      const premises = soundness.premises(reflection, restated, bindings, runs, holds);
      const after = call(ev, substitute(metafunction, bindings), environment);
      const meanings = new Map<Term, Why>([
        [call(ev, quote(term), environment), () => reflection.meaning(term)],
        [after, () => reflection.meaningOf(after, result, right)],
      ]);
      const proof = replaceIn(by(restated, premises, bindings), meanings);
      return theorem(clauseOf(given, proof.claim), proof);
    };
    const rule = this.rule(term, right, condition, once(prove));
    return rule;
  }
}

/** The statement of an equivalence, with some terms replaced by their equals. */
function replaceIn(proof: Proof, equations: ReadonlyMap<Term, Why>): Proof {
  const [left, right] = sides(proof.claim).map((side) => replaceEquals(side, equations));
  return isPositive(proof.claim) ? transport(trans(proof, right), left) : transport(proof, left);
}
