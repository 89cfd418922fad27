// The rewriter: inside out, left to right, with the rules of each function newest first.

import { decideByArithmetic } from "../arithmetic/linear.js";
import { DOUBLE_REWRITE, EQUAL, HIDE, IMPLIES, LESS, MV_NTH, NOT } from "../builtins.js";
import type { Clause } from "../clause.js";
import { evaluateCall, executableRune, isAlwaysEvaluated } from "../evaluate.js";
import type { Expansion } from "../hints.js";
import { NO_BINDINGS } from "../match.js";
import { observer } from "../observer.js";
import { beta, evaluation } from "../proof/equality.js";
import { bind, instanceOf, type Substitution } from "../substitution.js";
import { App, Const, Fn, IF, Lambda, Var, type Term } from "../term.js";
import type { Rune, Theory } from "../theory.js";
import { note } from "../types/reads.js";
import { TypeReasoner } from "../types/reasoner.js";
import { unfoldSimple } from "../types/simple-functions.js";
import type { Settings } from "../waterfall/goal.js";
import { ProofFailure } from "../waterfall/goal.js";
import type { World } from "../world.js";
import type { Budget } from "./budget.js";
import { openImplication, rewriteConditional } from "./conditional.js";
import { allowedFor, rebuild, type Logic } from "./congruence.js";
import { expand, openLambda, simplifyMvNth } from "./definitions.js";
import { rewriteEqual } from "./equal.js";
import { ONLY_TRUTH, type Allowed } from "./equivalence.js";
import { Failures, TOPICS } from "./failures.js";
import type { Forcing } from "./forcing.js";
import { hostAt } from "./host.js";
import { connectReasoner } from "./hypotheses.js";
import { rewritePatterns } from "./patterned.js";
import type { CaseSplit, Objective, Place } from "./place.js";
import { applyRules } from "./rules.js";
import { byTruth, byType, solidify } from "./solidify.js";
import { after, afterEqual, equalStep, same, type Rewrite } from "./trace.js";

/** What stays fixed while one clause is rewritten. */
export interface Task {
  readonly world: World;
  readonly settings: Settings;
  readonly budget: Budget;
  readonly forcing: Forcing | undefined;
  /** The goal as it came, and with its trivial equations substituted away. */
  readonly topClause: Clause;
  readonly clause: Clause;
  /** Calls to leave as they are. */
  readonly ignored: readonly Term[];
  /** Whether the goal has just settled down, so that mutual recursion may open one level more. */
  readonly isSettling: boolean;
}

export class Rewriter implements Logic {
  readonly world: World;
  readonly theory: Theory;
  readonly types: TypeReasoner;
  readonly failures: Failures;
  /** What the rewrites that are still standing have used. An attempt that fails cuts it back. */
  readonly used: (Rune | CaseSplit | undefined)[] = [];
  /** The `:expand` hints, less those that are being carried out. */
  expansions: readonly Expansion[];
  literal: { readonly term: Term; readonly index: number } | undefined = undefined;
  /** The literals that have been rewritten to something else. */
  changedLiterals: readonly number[] = [];
  /** The rules being applied, outermost first. */
  readonly path: Rune[] = [];
  private depth = 0;

  constructor(readonly task: Task) {
    this.world = task.world;
    this.theory = task.settings.theory;
    this.expansions = task.settings.expand;
    this.types = new TypeReasoner(this.world, this.theory);
    this.types.onSplit = () => task.budget.checkClock();
    this.failures = new Failures(this);
    connectReasoner(this);
  }

  /** Rewrites term/bindings. The terms in the bindings are taken as rewritten already. */
  rewrite(
    term: Term,
    bindings: Substitution,
    place: Place,
    objective: Objective,
    allowed: Allowed,
  ): Rewrite {
    if (term instanceof Const) return solidify(this, term, place, objective, allowed);
    if (term instanceof Var)
      return this.rewriteBound(bindings.get(term) ?? term, place, objective, allowed);
    this.task.budget.spend();
    if (++this.depth > this.world.switches.rewriteDepthLimit) throw this.loop();
    const result = this.rewriteCall(term, bindings, place, objective, allowed);
    this.depth--;
    return result;
  }

  private loop(): ProofFailure {
    const names = new Set(this.path.slice(-100).map(({ name }) => name.name));
    const limit = this.world.switches.rewriteDepthLimit;
    return new ProofFailure(
      `rewriting went ${limit} deep, probably in a loop through ${[...names].join(", ") || "no rule"}`,
    );
  }

  /** A term that was rewritten for its value may rewrite further where only its truth matters. */
  private rewriteBound(term: Term, place: Place, objective: Objective, allowed: Allowed): Rewrite {
    const solid = solidify(this, term, place, objective, allowed);
    if (objective === undefined || allowed !== ONLY_TRUTH || solid.term !== term) return solid;
    if (!(term instanceof App && term.op instanceof Fn) || this.isHandsOff(term)) return solid;
    return applyRules(this, term, place, objective, allowed) ?? solid;
  }

  private rewriteCall(
    term: App,
    bindings: Substitution,
    place: Place,
    objective: Objective,
    allowed: Allowed,
  ): Rewrite {
    const { op } = term;
    if (op === IF) return rewriteConditional(this, term, bindings, place, objective, allowed);
    const original = (): App => instanceOf(term, bindings);
    if (op === HIDE) return this.withRules(original(), place, objective, allowed);
    if (op === DOUBLE_REWRITE) {
      const first = this.rewrite(term.args[0], bindings, place, objective, allowed);
      const second = after(
        first.trace,
        this.rewrite(first.term, NO_BINDINGS, place, objective, allowed),
      );
      return afterEqual(() => (unfoldSimple(this.world, original()) ?? fail()).why(), second);
    }
    for (const ignored of this.task.ignored) {
      if (ignored instanceof App && ignored.op === op && ignored === original()) {
        return solidify(this, ignored, place, objective, allowed);
      }
    }
    const args = new Array<Rewrite>(term.args.length);
    for (let i = 0; i < args.length; i++) {
      const inside = allowedFor(this, op, i, allowed);
      args[i] = this.rewrite(term.args[i], bindings, place, undefined, inside);
    }
    let built = rebuild(this, op, original, args, allowed);
    if (op instanceof Fn && this.world.info(op).patternedCongruences.length > 0) {
      built = after(built.trace, rewritePatterns(this, built.term as App, place, allowed));
    }
    return after(built.trace, this.rewriteTop(built.term as App, place, objective, allowed));
  }

  /** For a call whose arguments have been rewritten. */
  rewriteTop(term: App, place: Place, objective: Objective, allowed: Allowed): Rewrite {
    const { op, args } = term;
    const isGround = term.varCount === 0 && args.every((arg) => arg instanceof Const);
    if (op instanceof Lambda) {
      if (!isGround && !this.task.settings.expandLambdas) {
        return (
          expand(this, term, place, objective, allowed) ??
          openLambda(this, term, place, objective, allowed)
        );
      }
      return afterEqual(
        () => beta(term),
        this.rewrite(op.body, bind(op.formals, args), place, objective, allowed),
      );
    }
    if (op === IMPLIES) return openImplication(term, allowed);
    if (isGround && (this.theory.has(executableRune(op)) || isAlwaysEvaluated(this.world, op))) {
      const value = evaluateCall(this.world, term);
      if (value !== undefined) {
        this.used.push(undefined);
        return equalStep(value, () => evaluation(term, value.value));
      }
    }
    const element = op === MV_NTH ? simplifyMvNth(this, term) : undefined;
    if (element !== undefined) {
      return after(element.trace, this.rewriteBound(element.term, place, objective, allowed));
    }
    // For other calls rules come before types: a rule may show the opposite, and so close the goal.
    const isRecognizer = args.length === 1 && this.types.recognizersOf(op).length > 0;
    if (op !== EQUAL && op !== NOT && !isRecognizer)
      return this.withRules(term, place, objective, allowed);
    const first =
      op === EQUAL
        ? rewriteEqual(this, term, place)
        : byType(this.types.typeOf(term, place.alist), undefined);
    return after(first?.trace, this.withRules(first?.term ?? term, place, objective, allowed));
  }

  withRules(term: Term, place: Place, objective: Objective, allowed: Allowed): Rewrite {
    if (term instanceof Const) return same(term);
    if (term instanceof Var) return solidify(this, term, place, objective, allowed);
    if (term.op instanceof Lambda) return this.rewriteTop(term, place, objective, allowed);
    if (this.isHandsOff(term)) {
      for (const rule of observer ? this.world.info(term.op).rewriteRules : [])
        observer?.dismissed?.(rule, term, "hands off");
      return same(term);
    }
    return (
      this.withArithmetic(term, place, objective) ??
      applyRules(this, term, place, objective, allowed) ??
      expand(this, term, place, objective, allowed) ??
      solidify(this, term, place, objective, allowed)
    );
  }

  private withArithmetic(term: App, place: Place, objective: Objective): Rewrite | undefined {
    if (term.op !== LESS && term.op !== EQUAL) return undefined;
    if (objective === undefined) return undefined;
    note(TOPICS.pot);
    const mark = this.used.length;
    const why = decideByArithmetic(hostAt(this, place), place.pot, term, objective);
    if (why === undefined) {
      this.used.length = mark;
      return undefined;
    }
    this.used.push(undefined);
    return byTruth(this, term, objective, why, place);
  }

  private isHandsOff({ op }: App): boolean {
    const { handsOff } = this.task.settings;
    return handsOff.length > 0 && handsOff.includes(op as Fn);
  }
}

function fail(): never {
  throw new ProofFailure("DOUBLE-REWRITE is not defined");
}
