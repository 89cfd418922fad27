// Tries a failed proof again with one thing changed, so that advice can say whether it works.

import { acl2 } from "../../kernel/packages.js";
import { PRIVATE, Sym } from "../../kernel/values.js";
import { AdmitError } from "../../tactics/admit/context.js";
import type { Hint, HintSource } from "../../tactics/hints.js";
import { type Observer, observing } from "../../tactics/observer.js";
import { ProofError } from "../../tactics/proof/proof.js";
import { Budget } from "../../tactics/rewrite/budget.js";
import { addRecord } from "../../tactics/rules/install.js";
import { RuleError } from "../../tactics/rules/rule.js";
import type { Term } from "../../tactics/term.js";
import { runeOf, type Theory } from "../../tactics/theory.js";
import { type Goal, initialGoal, ProofFailure, withHint } from "../../tactics/waterfall/goal.js";
import { type Attempted, proveClause } from "../../tactics/waterfall/prove.js";
import { BookError } from "../syntax/errors.js";

/** A conjecture to add as a rule. */
export interface Lemma {
  readonly term: Term;
  readonly class: "REWRITE" | "LINEAR";
}

export interface Change {
  /** To prove in place of the claim, with the same hints. */
  readonly claim?: Term;
  readonly theory?: (theory: Theory) => Theory;
  readonly lemmas?: readonly Lemma[];
  /** Follows the first hint for "Goal", or stands alone. */
  readonly hint?: Hint;
  readonly observer?: Observer;
}

const EFFORT_IN_ALL = 400_000;
const EFFORT_OF_ONE = 60_000;
/** Effort does not count everything, so time has a limit too. */
const SECONDS_OF_ONE = 4;
const HARMLESS = [BookError, RuleError, AdmitError, ProofError, RangeError];

/** Nothing that it proves reaches the certificate, and it leaves the world as it was. */
export class Trials {
  readonly goal: Goal;
  private effortLeft = EFFORT_IN_ALL;

  constructor(private readonly failed: Attempted) {
    this.goal = failed.goal;
  }

  get isSpent(): boolean {
    return this.effortLeft <= 0;
  }

  proves(change: Change): boolean {
    return this.failure(change) === undefined;
  }

  /** Whether a conjecture is proved without hints. */
  provesAlone(term: Term, lemmas: readonly Lemma[] = []): boolean {
    return this.run(() => initialGoal(this.goal.world, [term]), { lemmas }) === undefined;
  }

  failure(change: Change): ProofFailure | undefined {
    const { world, clause, hints } = this.goal;
    const goal = (): Goal => {
      const start = initialGoal(world, change.claim ? [change.claim] : clause);
      const added = (change.lemmas ?? []).map((lemma, index) => runeOf(runeName(lemma, index)));
      const alter = (theory: Theory): Theory => (change.theory?.(theory) ?? theory).enable(added);
      const settings = withHint(start.settings, { inTheory: alter(start.settings.theory) });
      const own = hints.map((source) => altered(source, alter));
      return { ...start, settings, hints: change.hint ? [joined(change.hint, own), ...own] : own };
    };
    return this.run(goal, change, this.failed.options.onwardThroughFog);
  }

  /** Shows the observer one more simplification of a goal that was stuck. */
  simplify(stuck: Goal, observer: Observer): void {
    const doNot = ["eliminate-destructors", "fertilize", "generalize"] as const;
    const settings = withHint(stuck.settings, { doNot, doNotInduct: true });
    this.run(() => ({ ...initialGoal(stuck.world, stuck.clause), settings }), { observer });
  }

  private run(
    goal: () => Goal,
    { lemmas = [], observer = {} }: Change,
    onwardThroughFog?: boolean,
  ): ProofFailure | undefined {
    const { world } = this.goal;
    const budget = new Budget(SECONDS_OF_ONE, Math.min(EFFORT_OF_ONE, this.effortLeft));
    const mark = world.mark();
    try {
      for (const [index, lemma] of lemmas.entries()) {
        const fact = {
          kernelName: Sym.of(PRIVATE, `CONJECTURE.${lemma.term.id}`),
          term: lemma.term,
        };
        addRecord(world, { kind: "rule", rune: runeName(lemma, index), fact });
      }
      observing(observer, () => proveClause(goal(), { budget, onwardThroughFog }));
      return undefined;
    } catch (error) {
      if (error instanceof ProofFailure) return error;
      if (HARMLESS.some((kind) => error instanceof kind)) return new ProofFailure(String(error));
      throw error;
    } finally {
      world.undo(mark);
      this.effortLeft -= budget.isLate ? Infinity : budget.effort;
    }
  }
}

const runeName = (lemma: Lemma, index: number): { class: Lemma["class"]; name: Sym } => ({
  class: lemma.class,
  name: acl2(`conjecture ${index}`),
});

/** A hint's theory replaces the goal's, so the change must reach it too. */
function altered(source: HintSource, alter: (theory: Theory) => Theory): HintSource {
  return (view) => {
    const answer = source(view);
    if (answer === undefined) return undefined;
    const { hint, replacement } = answer;
    // One may run for long, or leave an evaluation to the kernel.
    if (hint.clauseProcessor) throw new ProofFailure("a clause processor is not run twice");
    return {
      hint: { ...hint, inTheory: hint.inTheory && alter(hint.inTheory) },
      replacement: replacement?.map((each) => altered(each, alter)),
    };
  };
}

function joined(hint: Hint, sources: readonly HintSource[]): HintSource {
  return (view) => {
    const own = sources.map((source) => source(view)?.hint).find(Boolean);
    return { hint: { ...own, ...hint, use: [...(own?.use ?? []), ...(hint.use ?? [])] } };
  };
}

/** Drops each item in turn that the rest can do without. */
export function fewest<Item>(items: readonly Item[], suffice: (some: Item[]) => boolean): Item[] {
  let kept = [...items];
  for (const item of items.toReversed()) {
    const others = kept.filter((each) => each !== item);
    if (others.length > 0 && suffice(others)) kept = others;
  }
  return kept;
}
