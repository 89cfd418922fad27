// Preprocessing: applies the rules that are mere abbreviations, and takes ANDs and ORs apart.

import { EQUAL, HIDE, IFF, IMPLIES, NOT, builtin } from "../builtins.js";
import { atomOf, denial, type Clause, type Reduction } from "../clause.js";
import { evaluateCall, evaluatePrimitive, executableRune } from "../evaluate.js";
import { NO_BINDINGS, match } from "../match.js";
import { observer } from "../observer.js";
import {
  chooseBranch,
  constantTruth,
  forcedBranch,
  intoBranch,
  removeNot,
} from "../proof/connectives.js";
import { beta, evaluation, refl, transport } from "../proof/equality.js";
import { eq, hasTruth, negate } from "../proof/formula.js";
import { decide } from "../proof/ground.js";
import { lemma } from "../proof/lemma.js";
import { axiom } from "../proof/library.js";
import { absurd, assume, by, cases, haveAll, once, type Proof, type Why } from "../proof/proof.js";
import { Budget } from "../rewrite/budget.js";
import { SAME_BRANCHES } from "../rewrite/conditional.js";
import { allowedFor, rebuild, type Logic } from "../rewrite/congruence.js";
import { ONLY_TRUTH, allows, related, type Allowed } from "../rewrite/equivalence.js";
import { ruleTrace, unconditionally } from "../rewrite/rule-trace.js";
import {
  after,
  afterEqual,
  equalStep,
  same,
  step,
  truthAfter,
  type Rewrite,
} from "../rewrite/trace.js";
import { isAbbreviation } from "../rules/rewrite-rules.js";
import type { DefinitionRule, RewriteRule } from "../rules/rule.js";
import { betaReduce, bind, instanceOf, type Substitution } from "../substitution.js";
import { App, Const, FALSE, Fn, IF, Lambda, TRUE, Var, call, isCall, sameTerms } from "../term.js";
import type { Operator, Term } from "../term.js";
import type { Theory } from "../theory.js";
import { unfoldSimple } from "../types/simple-functions.js";
import { SAME_TRUTH, type World } from "../world.js";
import { ProofFailure, type Goal } from "./goal.js";
import { oriented } from "./literals.js";

const ALWAYS_OPEN = new Set<Operator>([
  IFF,
  builtin("SYNP", 3),
  ...["FORCE", "CASE-SPLIT", "DOUBLE-REWRITE"].map((name) => builtin(name, 1)),
]);

const TEST_ALONE = lemma("test-alone", [], "(= (not (if x t nil)) (not x))");
const IMPLIES_FALSE = [
  lemma("implies-false-left", ["(= (implies x y) nil)"], "x"),
  lemma("implies-false-right", ["(= (implies x y) nil)"], "(= y nil)"),
];

/** That a term has a truth value, as a step towards a contradiction. */
interface Given {
  readonly term: Term;
  readonly truth: boolean;
  readonly why: Why;
}

/** Whether the term, to have this truth value, needs two things at once. */
function isConjunctive(term: Term, truth: boolean): boolean {
  return isCall(term, IF) && term.args.includes(truth ? FALSE : TRUE, 1);
}

class Preprocessor implements Logic {
  readonly world: World;
  readonly theory: Theory;
  private depth = 0;

  constructor(
    private readonly goal: Goal,
    private readonly budget: Budget,
  ) {
    this.world = goal.world;
    this.theory = goal.settings.theory;
  }

  abbreviate(term: Term, bindings: Substitution, allowed: Allowed): Rewrite {
    if (term instanceof Var) return same(bindings.get(term) ?? term);
    if (term instanceof Const) return same(term);
    const original = (): App => instanceOf(term, bindings);
    if (term.op === HIDE) return same(original());
    this.budget.spend();
    if (++this.depth > 10 * this.world.switches.rewriteDepthLimit) {
      const name = term.op instanceof Fn ? term.op.name.name : "a lambda";
      throw new ProofFailure(`simple rewrite rules are looping on ${name}${this.lastRules()}`);
    }
    const args = term.args.map((arg, i) =>
      this.abbreviate(arg, bindings, allowedFor(this, term.op, i, allowed)),
    );
    const built = rebuild(this, term.op, original, args, allowed);
    const result = after(built.trace, this.abbreviateTop(built.term as App, allowed));
    this.depth--;
    return result;
  }

  private readonly applied: string[] = [];

  private lastRules(): string {
    return this.applied.length === 0
      ? ""
      : `: ${[...new Set(this.applied.slice(-100))].join(", ")}`;
  }

  private abbreviateTop(term: App, allowed: Allowed): Rewrite {
    const { world, theory } = this;
    const { op, args } = term;
    if (op instanceof Lambda) {
      const isSimple =
        args.every((arg) => arg instanceof Const) || isAbbreviation(args.length, op.body);
      return isSimple ? this.reduce(term, allowed) : same(term);
    }
    const isHandsOff = this.goal.settings.handsOff.includes(op);
    const mayRun = !isHandsOff && theory.has(executableRune(op));
    const value = mayRun ? evaluateCall(world, term) : evaluatePrimitive(world, term);
    if (value !== undefined) return equalStep(value, () => evaluation(term, value.value));
    if (isHandsOff) return same(term);
    if (op === IF) return tidyConditional(term, allowed);
    if (op === EQUAL && args[0] === args[1]) {
      return equalStep(TRUE, () => by(axiom("equal-when-same"), [refl(args[0])]));
    }
    const simple = ALWAYS_OPEN.has(op) ? unfoldSimple(world, term) : undefined;
    if (simple) return afterEqual(simple.why, this.abbreviate(simple.body, NO_BINDINGS, allowed));
    return this.applyFirst(term, allowed, (rule) => rule.isAbbreviation) ?? same(term);
  }

  private reduce(term: App, allowed: Allowed): Rewrite {
    const { formals, body } = term.op as Lambda;
    return afterEqual(() => beta(term), this.abbreviate(body, bind(formals, term.args), allowed));
  }

  private applyFirst(
    term: App,
    allowed: Allowed,
    suits: (rule: RewriteRule | DefinitionRule) => boolean,
  ): Rewrite | undefined {
    const rules = this.world.info(term.op as Fn).rewriteRules;
    for (let i = rules.length - 1; i >= 0; i--) {
      const rule = rules[i];
      if (
        !suits(rule) ||
        !this.theory.has(rule.rune) ||
        !allows(this.world, allowed, rule.equivalence)
      )
        continue;
      const bindings = match(rule.left, term);
      if (bindings === undefined) continue;
      this.applied.push(rule.rune.name.name);
      observer?.trying?.(rule, term, bindings);
      const result = this.abbreviate(rule.right, bindings, allowed);
      observer?.tried?.(result.term);
      return after(ruleTrace(rule, term, unconditionally(bindings)), result);
    }
    return undefined;
  }

  /** Opens a call whose definition or rule would make it conjunctive. */
  private openConjunctive(term: Term, truth: boolean): Rewrite | undefined {
    if (!(term instanceof App) || term.op === IF) return undefined;
    if (term.op instanceof Lambda)
      return isConjunctive(term.op.body, truth) ? this.reduce(term, ONLY_TRUTH) : undefined;
    if (this.goal.settings.handsOff.includes(term.op)) return undefined;
    const body = this.world.info(term.op).bodies.at(-1);
    const suits = (rule: RewriteRule | DefinitionRule): boolean =>
      rule.hypotheses.length === 0 && isConjunctive(rule.right, truth);
    return (
      this.applyFirst(
        term,
        ONLY_TRUTH,
        (rule) => rule === body && body.clique.length === 0 && suits(rule),
      ) ??
      this.applyFirst(
        term,
        ONLY_TRUTH,
        (rule) => rule.kind === "rewrite" && rule.loopStopper.length === 0 && suits(rule),
      )
    );
  }

  private rewritten({ truth, why }: Given, { term, trace }: Rewrite): Given {
    return { term, truth, why: once(() => truthAfter(this.world, trace, why())) };
  }

  abbreviated(given: Given): Given {
    return this.rewritten(given, this.abbreviate(given.term, NO_BINDINGS, ONLY_TRUTH));
  }

  /** All that must hold together. */
  flatten(given: Given, found: Given[] = []): Given[] {
    const { term, truth, why } = given;
    this.budget.spend();
    if (isCall(term, NOT))
      return this.flatten(
        { term: term.args[0], truth: !truth, why: () => removeNot(why()) },
        found,
      );
    const parts = isConjunctive(term, truth) ? forcedBranch(term, truth) : undefined;
    if (parts !== undefined) {
      for (const { atom, truth, from } of parts) {
        this.flatten({ term: atom, truth, why: once(() => from(why())) }, found);
      }
      return found;
    }
    const opened = this.openConjunctive(term, truth);
    if (opened) return this.flatten(this.rewritten(given, opened), found);
    found.push(given);
    return found;
  }

  /** One clause for each conjunct of a term that is given to be false. */
  split(given: Given, clauses: Pending[]): Why {
    const { term, truth, why } = given;
    if (isCall(term, NOT))
      return this.split(
        { term: term.args[0], truth: !truth, why: () => removeNot(why()) },
        clauses,
      );
    if (!isConjunctive(term, !truth)) {
      const opened = this.openConjunctive(term, !truth);
      return opened
        ? this.split(this.rewritten(given, opened), clauses)
        : gather(this.flatten(given), clauses);
    }
    const [test, yes, no] = (term as App).args;
    const isThen = no === (truth ? TRUE : FALSE);
    const taken = hasTruth(test, isThen);
    const first = this.split(
      { term: test, truth: !isThen, why: () => assume(negate(taken)) },
      clauses,
    );
    const second = this.split(
      { term: isThen ? yes : no, truth, why: once(() => intoBranch(why(), assume(taken))) },
      clauses,
    );
    return () => cases(negate(taken), first, second);
  }
}

function tidyConditional(term: App, allowed: Allowed): Rewrite {
  const [test, yes, no] = term.args;
  if (yes === no) return equalStep(yes, () => by(SAME_BRANCHES(), [], eq(term, yes)));
  if (test instanceof Const)
    return equalStep(test === FALSE ? no : yes, () => chooseBranch(term, constantTruth(test)));
  if (allowed !== ONLY_TRUTH || yes !== TRUE || no !== FALSE) return same(term);
  return step(test, SAME_TRUTH, () => by(TEST_ALONE(), [], related(SAME_TRUTH, term, test)));
}

interface Pending {
  readonly clause: Clause;
  why?: Why;
}

/** Makes a clause of what is given, unless that is contradictory already. */
function gather(givens: readonly Given[], clauses: Pending[]): Why {
  const kept = new Map<Term, Given>();
  for (const given of givens) {
    const { term, truth, why } = given;
    if (term instanceof Const) {
      if ((term !== FALSE) !== truth) return () => absurd(why(), constantTruth(term));
      continue;
    }
    const earlier = kept.get(oriented(term));
    if (earlier === undefined) kept.set(oriented(term), given);
    else if (earlier.truth !== truth) {
      return () => decide(undefined, { facts: [earlier.why(), why()], opaque: true });
    }
  }
  const all = [...kept.values()];
  const pending: Pending = {
    clause: all.map(({ term, truth }) => (truth ? call(NOT, term) : term)),
  };
  clauses.push(pending);
  const facts = (): Map<App, Why> =>
    new Map(all.map(({ term, truth, why }) => [hasTruth(term, truth), why]));
  return () => haveAll(facts(), (pending.why as Why)());
}

/** A LET around an implication is opened, so that the hypotheses are seen before anything is rewritten. */
function withoutLet(given: Given): Given {
  const { term, truth, why } = given;
  if (!(term instanceof App && term.op instanceof Lambda && isCall(term.op.body, IMPLIES)))
    return given;
  return { term: betaReduce(term.op, term.args), truth, why: () => transport(why(), beta(term)) };
}

function denied(clause: Clause): Given[] {
  const givens = clause.map((literal): Given => {
    const term = atomOf(literal);
    return { term, truth: term !== literal, why: () => assume(denial(literal)) };
  });
  for (let last = givens.at(-1); last && !last.truth; last = givens.at(-1)) {
    const { term, why } = withoutLet(last);
    if (!isCall(term, IMPLIES)) break;
    const parts = term.args.map((arg, i): Given => ({
      term: arg,
      truth: i === 0,
      why: once(() => by(IMPLIES_FALSE[i](), [why()])),
    }));
    givens.splice(-1, 1, ...parts);
  }
  return givens;
}

export function preprocess(goal: Goal, budget = new Budget()): Reduction | undefined {
  observer?.rewriting?.(undefined);
  const preprocessor = new Preprocessor(goal, budget);
  const givens = denied(goal.clause).map((given) => preprocessor.abbreviated(given));
  const pending: Pending[] = [];
  const whole =
    givens.length === 1
      ? preprocessor.split(givens[0], pending)
      : gather(
          givens.flatMap((given) => preprocessor.flatten(given)),
          pending,
        );
  if (pending.length === 1 && sameTerms(pending[0].clause, goal.clause)) return undefined;
  return {
    clauses: pending.map(({ clause }) => clause),
    justify: (proofs): Proof => {
      pending.forEach((each, i) => (each.why = proofs[i]));
      return whole();
    },
  };
}
