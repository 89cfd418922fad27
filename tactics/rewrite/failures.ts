// Remembers which definitions would not stay open and which hypotheses could not be relieved. Most
// of the rewriter's work goes into such attempts, and a proof makes each again in goal after goal.
//
// A failure is reused where the context agrees on everything that the attempt asked about. Nothing
// is proved from it, so a mistake here can only lose a proof.

import { entry } from "../../kernel/values.js";
import { observer } from "../observer.js";
import { occurs } from "../substitution.js";
import { App, Fn, mixHash, type Operator, type Term } from "../term.js";
import { TypeAlist } from "../types/alist.js";
import { beginNoting, endNoting, EVERY_ASSUMPTION, note, notedSince } from "../types/reads.js";
import type { Budget } from "./budget.js";
import type { Allowed } from "./equivalence.js";
import type { Objective, Place } from "./place.js";
import type { Rewriter, Task } from "./rewriter.js";

/** What an attempt may note, besides assumptions and the `FunctionInfo` of each call it rewrites. */
export const TOPICS = { pot: {}, ancestors: {}, settling: {}, goal: {} };

/** A cheaper attempt is made again. */
const LEAST_STEPS = 4;
const MOST_FOR_A_TERM = 6;

/** What is tried on a term. */
export interface Question {
  /** The rule's right side, or its hypothesis. */
  readonly pattern: Term;
  readonly objective: Objective;
  readonly allowed: Allowed;
}

interface Failure extends Question {
  readonly topics: ReadonlySet<object>;
  readonly context: number;
  readonly task: Task;
  readonly literal: Rewriter["literal"];
  readonly place: Pick<Place, "pot" | "ancestors" | "backchainLimit">;
  readonly calls: readonly Familiarity[];
}

/** Whether a recursive call was found to be made of the goal's own terms. */
class Familiarity {
  constructor(
    readonly call: App,
    readonly isFamiliar: boolean,
  ) {}
}

const isFamiliarIn = ({ topClause, clause }: Task, call: App): boolean =>
  call.args.every((arg) => topClause.some((literal) => occurs(arg, literal))) ||
  clause.some((literal) => occurs(call, literal));

const byProof = new WeakMap<Budget, Map<Term, Failure[]>>();

export class Failures {
  private readonly known: Map<Term, Failure[]>;
  private readonly familiarities = new Map<App, Familiarity>();

  constructor(private readonly rewriter: Rewriter) {
    const { budget } = rewriter.task;
    if (!byProof.has(budget)) byProof.set(budget, new Map());
    this.known = byProof.get(budget) as Map<Term, Failure[]>;
  }

  /** Whether the goal has the call, or else all of its arguments. */
  isFamiliar(call: App): boolean {
    const { task } = this.rewriter;
    const found = entry(
      this.familiarities,
      call,
      () => new Familiarity(call, isFamiliarIn(task, call)),
    );
    note(found);
    return found.isFamiliar;
  }

  /** The result of `attempt`, which fails by giving nothing. */
  unlessKnown<Result>(
    term: Term,
    question: Question,
    place: Place,
    attempt: (place: Place) => Result | undefined,
  ): Result | undefined {
    // Whoever watches wants to see why.
    if (observer !== undefined) return attempt(place);
    const earlier = this.known.get(term);
    for (let i = (earlier?.length ?? 0) - 1; i >= 0; i--) {
      const failure = (earlier as Failure[])[i];
      if (!this.recurs(failure, question, place)) continue;
      failure.topics.forEach(note);
      return undefined;
    }
    const { budget } = this.rewriter.task;
    const [steps, mark] = [budget.steps, beginNoting()];
    try {
      // Types are cached by alist, and one found in the cache would go unnoted.
      const { entries, equations } = place.alist;
      const result = attempt(place.assuming(new TypeAlist(entries, equations)));
      if (result === undefined && budget.steps - steps >= LEAST_STEPS) {
        this.remember(term, question, place, notedSince(mark));
      }
      return result;
    } finally {
      endNoting();
    }
  }

  private remember(term: Term, question: Question, place: Place, topics: Set<object>): void {
    const { task, literal } = this.rewriter;
    const { pattern, objective, allowed } = question;
    const { pot, ancestors, backchainLimit } = place;
    const calls: Familiarity[] = [];
    topics.forEach((topic) => void (topic instanceof Familiarity && calls.push(topic)));
    const failures = entry(this.known, term, () => []);
    if (failures.length === MOST_FOR_A_TERM) failures.shift();
    failures.push({
      pattern,
      objective,
      allowed,
      topics,
      context: this.contextOf(topics, place),
      task,
      literal,
      place: { pot, ancestors, backchainLimit },
      calls,
    });
  }

  private recurs(
    failure: Failure,
    { pattern, objective, allowed }: Question,
    place: Place,
  ): boolean {
    if (failure.pattern !== pattern || failure.objective !== objective) return false;
    if (failure.allowed !== allowed) return false;
    const { task, literal } = this.rewriter;
    const { topics, place: before } = failure;
    const isSameLiteral = failure.task === task && failure.literal === literal;
    if (topics.has(TOPICS.goal) && !isSameLiteral) return false;
    if (topics.has(TOPICS.pot) && before.pot.columns.size + place.pot.columns.size > 0) {
      if (before.pot !== place.pot || !isSameLiteral) return false;
    }
    if (topics.has(TOPICS.ancestors)) {
      const wasFreer = before.ancestors === undefined || before.ancestors === place.ancestors;
      if (!wasFreer || before.backchainLimit < place.backchainLimit) return false;
    }
    if (failure.task !== task && !this.fitsThisGoal(failure)) return false;
    return failure.context === this.contextOf(topics, place);
  }

  private fitsThisGoal({ task: before, topics, calls }: Failure): boolean {
    const { task } = this.rewriter;
    const [old, now] = [before.settings, task.settings];
    return (
      old.theory === now.theory &&
      old.handsOff === now.handsOff &&
      old.restrict === now.restrict &&
      old.nonlinear === now.nonlinear &&
      old.expandLambdas === now.expandLambdas &&
      (before.forcing === undefined) === (task.forcing === undefined) &&
      (before.isSettling === task.isSettling || !topics.has(TOPICS.settling)) &&
      calls.every(({ call, isFamiliar }) => this.isFamiliar(call) === isFamiliar)
    );
  }

  /** A hash of all that the place says on the topics. It is a sum, so order plays no part. */
  private contextOf(topics: ReadonlySet<object>, place: Place): number {
    const { world, task, expansions } = this.rewriter;
    const isRewritten = (op: Operator): boolean =>
      !(op instanceof Fn) || topics.has(world.info(op));
    const isTotal = topics.has(EVERY_ASSUMPTION);
    let sum = 0;
    for (let each = place.alist.entries; each !== undefined; each = each.rest) {
      const { term } = each;
      if (isTotal || topics.has(term) || (term instanceof App && topics.has(term.op))) {
        sum += hashOf(1, term.id, each.typed.types);
      }
    }
    for (let each = place.alist.equations; each !== undefined; each = each.rest) {
      if (topics.has(each.from))
        sum += hashOf(each.equivalence.fn.id + 8, each.from.id, each.to.id);
    }
    for (let each = place.openings; each !== undefined; each = each.outer) {
      if (each.call !== undefined && topics.has(each.call)) sum += hashOf(2, each.call.id, 0);
      for (const fn of each.fns)
        if (isRewritten(fn)) sum += hashOf(3, fn.id, Number(each.isRecursive));
    }
    for (let each = place.ancestors; each !== undefined; each = each.outer) {
      const { atom } = each;
      if (atom !== undefined && topics.has(atom)) sum += hashOf(4, atom.id, Number(each.truth));
    }
    for (const term of task.ignored) {
      if (term instanceof App && isRewritten(term.op)) sum += hashOf(5, term.id, 0);
    }
    for (const { pattern } of expansions) {
      if (pattern instanceof App && isRewritten(pattern.op)) sum += hashOf(6, pattern.id, 0);
    }
    return sum;
  }
}

const hashOf = (kind: number, first: number, second: number): number =>
  mixHash(mixHash(mixHash(kind, 1), first), second);
