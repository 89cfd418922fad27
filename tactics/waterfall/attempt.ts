// One attempt at a proof: the waterfall, the inductions that it leaves, and the forcing rounds.

import { clauseTerm, solved, type Clause, type Reduction } from "../clause.js";
import type { Hint, Process } from "../hints.js";
import { clauseFromConjunction, inductionsFor } from "../induction/induct.js";
import { observer, observing } from "../observer.js";
import { once, type Proof, type Why } from "../proof/proof.js";
import { Exhausted, type Budget } from "../rewrite/budget.js";
import { Forcing } from "../rewrite/forcing.js";
import { TRUE, type Term } from "../term.js";
import { rune } from "../theory.js";
import { acl2 } from "../../kernel/packages.js";
import { TypeAlist } from "../types/alist.js";
import { TypeReasoner } from "../types/reasoner.js";
import { Types } from "../types/type-set.js";
import { GoalId } from "./goal-id.js";
import { goalPrinter } from "./goal-printer.js";
import { ProofFailure, withHint, type Checkpoint, type Goal } from "./goal.js";
import { guessHints } from "./guesses.js";
import { bySubsumption, subsumes } from "./subsumption.js";
import { fall, followHint, type Basin, type Falling } from "./waterfall.js";

/** The choices in which attempts differ. */
export interface Strategy {
  /** Go back to the goal as it was given, rather than induct on what has become of it. */
  readonly reverts: "never" | "unless just simplified" | "always";
  readonly forces: boolean;
  /** Reason about predicates before simplification has opened them, and not only after. */
  readonly triesPredicatesEarly: boolean;
  /** What to try on every goal that simplification leaves: the hints for named goals, or guesses. */
  readonly rescues: "never" | "by the book's hints" | "by guesses";
  /** How many induction schemes to try on each goal. */
  readonly schemes: number;
  readonly omitted: readonly Process[];
}

interface Pooled {
  readonly falling: Falling;
  readonly induct: Term | undefined;
  why?: Why;
}

/** Abandons the waterfall, to induct on the goal that entered it. */
class Revert {
  constructor(readonly checkpoint: Checkpoint | undefined) {}
}

export const IS_TRACING = Boolean(process.env.PROOFP_TRACE);
const DEEPEST_INDUCTION = 9;
const MOST_FORCING_ROUNDS = 10;
const STEPS_FOR_GUESS = 20_000;
/** Goals under more inductions than this are too many to guess at, and often false. */
const DEEPEST_GUESS = 2;
const FORCE = rune("EXECUTABLE-COUNTERPART", acl2("FORCE"));

export class Attempt implements Basin {
  readonly forcing: Forcing;
  readonly triesPredicatesEarly: boolean;
  readonly omitted: readonly Process[];
  /** If the attempt had to choose whether to go back to its first goal, the other choice. */
  otherReversion: Strategy["reverts"] | undefined = undefined;
  pushCount = 0;
  /** The processes that have reduced some goal. */
  readonly applied = new Set<string>();
  private pool: Pooled[] = [];
  /** The goals being proved by induction, outermost first. */
  private readonly inductions: Falling[] = [];
  private readonly proved: Pooled[] = [];
  private mayRevert = false;
  private isRescuing = false;

  constructor(
    private readonly root: Goal,
    private readonly strategy: Strategy,
    readonly budget: Budget,
  ) {
    const types = new TypeReasoner(root.world, root.settings.theory);
    const isBoolean = (term: Term): boolean =>
      types.typeOf(term, new TypeAlist()).within(Types.Boolean);
    this.forcing = new Forcing(isBoolean);
    this.omitted = strategy.omitted;
    this.triesPredicatesEarly = strategy.triesPredicatesEarly;
  }

  observe(falling: Falling, step: string, outcome: Reduction): void {
    this.applied.add(step);
    observer?.reduced?.(falling, step, outcome);
  }

  mayForce({ settings }: Goal): boolean {
    return this.strategy.forces && settings.theory.has(FORCE);
  }

  run(): Proof {
    return IS_TRACING ? observing(goalPrinter, () => this.runObserved()) : this.runObserved();
  }

  private runObserved(): Proof {
    let proof: Proof | undefined;
    observer?.attempting?.(this.root);
    try {
      return (proof = this.runRounds());
    } finally {
      observer?.attempted?.(proof !== undefined);
    }
  }

  private runRounds(): Proof {
    const proof = this.proveRoot()();
    for (let round = 1; ; round++) {
      const forced = this.forcing.takePending();
      if (forced.length === 0) return proof;
      if (round > MOST_FORCING_ROUNDS)
        throw new ProofFailure("forced hypotheses keep forcing others");
      const first = new GoalId(round);
      for (const [i, each] of forced.entries()) {
        const id = forced.length === 1 ? first : first.child(i, forced.length);
        each.proof = this.proveForced({ ...this.root, clause: each.clause }, id)();
      }
    }
  }

  private proveForced(goal: Goal, id: GoalId): Why {
    const prove = (settled: Goal): Why => this.drain([], () => fall(this, start(settled, id)));
    return this.firstSuccess([() => prove(goal), () => prove(this.withGoalHint(goal))]);
  }

  private proveRoot(): Why {
    const first = start(this.root, new GoalId());
    try {
      return this.drain([], () => {
        this.mayRevert = true;
        try {
          return fall(this, first);
        } finally {
          this.mayRevert = false;
        }
      });
    } catch (signal) {
      if (!(signal instanceof Revert)) throw signal;
      observer?.reverted?.();
      const falling = {
        ...first,
        goal: this.withGoalHint(this.root),
        checkpoint: signal.checkpoint,
      };
      return this.drain([], () => this.enter(falling, undefined));
    }
  }

  /** With the settings of the hint for "Goal". */
  private withGoalHint(goal: Goal): Goal {
    const id = new GoalId();
    const view = {
      name: id.name,
      id: id.value,
      clause: this.root.clause,
      stableUnderSimplification: false,
      nonlinear: goal.settings.nonlinear,
      history: undefined,
    };
    for (const source of goal.hints) {
      const answer = source(view);
      if (answer !== undefined) return { ...goal, settings: withHint(goal.settings, answer.hint) };
    }
    return goal;
  }

  /** Runs the waterfall, then proves what it pooled, last first. `name` is the enclosing induction. */
  private drain(name: readonly number[], pour: () => Why): Why {
    const outer = this.pool;
    const pool: Pooled[] = (this.pool = []);
    let why: Why;
    try {
      why = pour();
    } finally {
      this.pool = outer;
    }
    for (let entry = pool.pop(); entry !== undefined; entry = pool.pop()) {
      entry.why = this.reuse(entry, pool) ?? this.induct(entry, [...name, pool.length + 1]);
    }
    return why;
  }

  /** A proof from a goal at least as general that has been, or is yet to be, proved. */
  private reuse({ falling }: Pooled, waiting: readonly Pooled[]): Why | undefined {
    const { clause } = falling.goal;
    for (const other of [...this.proved, ...waiting]) {
      const general = other.falling.goal.clause;
      const bindings = subsumes(general, clause);
      if (bindings === undefined) continue;
      const why = once(() => bySubsumption(general, clause, bindings, (other.why as Why)()));
      observer?.reduced?.(falling, "subsumption", solved(why));
      return why;
    }
    return undefined;
  }

  private induct(entry: Pooled, name: readonly number[]): Why {
    const { falling, induct } = entry;
    const { goal, id } = falling;
    if (
      induct === undefined &&
      this.inductions.some((outer) => subsumes(outer.goal.clause, goal.clause))
    ) {
      this.fail(falling, "an induction led back to the goal that it started from");
    }
    const schemes = inductionsFor(goal, [goal.clause], induct === TRUE ? undefined : induct);
    const first = new GoalId(id.round, name);
    const attempts: (() => Why)[] = [];
    for (const outcome of schemes) {
      const { clauses, conclusions, hypotheses } = outcome;
      attempts.push(() =>
        this.drain(name, () => {
          this.observe(falling, "induction", outcome);
          const proofs = clauses.map((clause, i) => {
            const inner = {
              ...goal,
              clause,
              history: undefined,
              underInduction: true,
              inductionConclusions: conclusions,
              inductionHypotheses: hypotheses,
            };
            return once(
              fall(this, { ...start(inner, first.child(i, clauses.length)), phase: "fresh" }),
            );
          });
          return once(() => clauseFromConjunction(outcome.justify(proofs), [goal.clause], 0));
        }),
      );
      if (attempts.length === this.strategy.schemes) break;
    }
    if (attempts.length === 0) this.fail(falling, "no induction is suggested");
    this.inductions.push(falling);
    const known = this.proved.length;
    try {
      const why = this.firstSuccess(attempts, () => (this.proved.length = known));
      this.proved.push(entry);
      return why;
    } finally {
      this.inductions.pop();
    }
  }

  /** Fails as the first does, if all do. */
  private firstSuccess(attempts: readonly (() => Why)[], reset?: () => void): Why {
    let failure: unknown;
    for (const attempt of attempts) {
      try {
        return attempt();
      } catch (error) {
        if (!(error instanceof ProofFailure) || error instanceof Exhausted) throw error;
        failure ??= error;
        reset?.();
      }
    }
    throw failure;
  }

  push(falling: Falling, induct: Term | undefined): Why {
    const { goal } = falling;
    if (induct === undefined) {
      if (goal.clause.length === 0) this.fail(falling, "a goal simplified to NIL");
      if (goal.settings.doNotInduct)
        this.fail(falling, "a goal needs induction, which a hint forbids");
      if (this.inductions.length >= DEEPEST_INDUCTION) {
        this.fail(falling, `inductions are nested ${DEEPEST_INDUCTION} deep`);
      }
      if (this.mayRevert) {
        const isTransformed = this.pool.length > 0 || isMoreThanSimplified(goal);
        const { reverts } = this.strategy;
        const doesRevert = reverts === "always" || (reverts !== "never" && isTransformed);
        this.otherReversion = doesRevert ? "never" : "always";
        if (doesRevert) throw new Revert((this.pool.at(0)?.falling ?? falling).checkpoint);
      }
    }
    return this.enter(falling, induct);
  }

  private enter(falling: Falling, induct: Term | undefined): Why {
    const entry: Pooled = { falling, induct };
    observer?.pooled?.(falling);
    this.pool.push(entry);
    this.pushCount++;
    return () => (entry.why as Why)();
  }

  firstOf(falling: Falling, hints: readonly Hint[]): Why {
    const { mayRevert } = this;
    this.mayRevert = false;
    try {
      const { pool } = falling.id;
      return this.firstSuccess(
        hints.map((hint) => () => this.drain(pool, () => followHint(this, falling, hint))),
      );
    } finally {
      this.mayRevert = mayRevert;
    }
  }

  readdress(falling: Falling): Why | undefined {
    const { rescues } = this.strategy;
    if (rescues === "never" || this.isRescuing) return undefined;
    const { goal } = falling;
    const isGuess = rescues === "by guesses";
    if (isGuess && this.inductions.length > DEEPEST_GUESS) return undefined;
    const hints = isGuess ? guessHints(goal) : this.addressedHints(goal);
    const bare = isGuess ? falling : { ...falling, goal: { ...goal, hints: [] } };
    this.isRescuing = true;
    try {
      for (const hint of hints) {
        const why = this.tryHint(bare, hint, isGuess ? STEPS_FOR_GUESS : Infinity);
        if (why !== undefined) return why;
      }
      return undefined;
    } finally {
      this.isRescuing = false;
    }
  }

  private addressedHints({ hints }: Goal): Hint[] {
    return hints.length === 0 ? [] : this.root.hints.flatMap(({ addressed }) => addressed ?? []);
  }

  private tryHint(falling: Falling, hint: Hint, steps: number): Why | undefined {
    try {
      return this.budget.trial(steps, () =>
        this.firstOf(falling, [{ ...hint, doNotInduct: true }]),
      );
    } catch (error) {
      if (!(error instanceof ProofFailure) || error instanceof Exhausted) throw error;
      return undefined;
    }
  }

  isRestatement(clause: Clause): boolean {
    return clauseTerm(clause) === clauseTerm(this.root.clause);
  }

  fail(falling: Falling, reason: string): never {
    observer?.stuck?.(falling, reason);
    const line = [...this.inductions, falling].map(
      ({ checkpoint, goal, id }) =>
        checkpoint ?? { name: id.name, clause: goal.clause, underInduction: goal.underInduction },
    );
    const checkpoints = [false, true].flatMap(
      (under) => line.find((each) => each.underInduction === under) ?? [],
    );
    throw new ProofFailure(reason, checkpoints);
  }
}

function start(goal: Goal, id: GoalId): Falling {
  return { goal, id, checkpoint: undefined, phase: "ordinary" };
}

function isMoreThanSimplified({ history }: Goal): boolean {
  for (let step = history; step !== undefined; step = step.earlier) {
    if (!["preprocess", "simplify", "settle"].includes(step.process)) return true;
  }
  return false;
}
