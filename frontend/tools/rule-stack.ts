// Follows where the rewriter is: the goal, its literal, and the rules in the middle of being tried.

import { negation } from "../../tactics/builtins.js";
import { atomOf, type Clause, type Reduction } from "../../tactics/clause.js";
import type { ObservedRule, Observer, Obstacle } from "../../tactics/observer.js";
import type { Substitution } from "../../tactics/substitution.js";
import type { App, Term } from "../../tactics/term.js";
import type { TypeAlist } from "../../tactics/types/alist.js";
import type { Goal } from "../../tactics/waterfall/goal.js";
import type { Falling } from "../../tactics/waterfall/waterfall.js";
import type { Layout } from "./layout.js";

export interface Try {
  readonly rule: ObservedRule;
  readonly target: App;
  readonly bindings: Substitution;
  readonly assumed: TypeAlist | undefined;
  /** Where it began. */
  readonly site: Site;
  /** The hypothesis being relieved, or past the last, the rule's result. */
  stage: number;
  obstacle?: Obstacle;
}

/** Immutable, so that it can be kept for later. */
export interface Site {
  readonly falling: Falling | undefined;
  readonly literal: Term | undefined;
  readonly within?: { readonly attempt: Try; readonly stage: number };
}

/** Of a longer path, as in a loop, only the two ends are shown. */
const PATH_ENDS = 4;

export class RuleStack implements Observer {
  /** Whether the prover has failed already, and is trying another strategy. */
  isRetrying = false;
  /** Where the rewriter was when a proof was last cut short. */
  stoppedAt: Site | undefined = undefined;
  private root: Goal | undefined = undefined;
  private falling: Falling | undefined = undefined;
  private literal: Term | undefined = undefined;
  private top: Try | undefined = undefined;

  constructor(private readonly onTried: (ended: Try, result: Term | undefined) => void) {}

  get site(): Site {
    const { falling, literal, top } = this;
    return { falling, literal, within: top && { attempt: top, stage: top.stage } };
  }

  attempting(root: Goal): void {
    this.isRetrying = root === this.root;
    this.root = root;
  }

  attempted(): void {
    if (this.top !== undefined && !this.isRetrying) this.stoppedAt = this.site;
    this.top = this.falling = this.literal = undefined;
    this.isRetrying = false;
  }

  reached(falling: Falling): void {
    this.falling = falling;
  }

  /** A goal that keeps its name goes on without being reached anew. */
  reduced(falling: Falling, _: string, { clauses }: Reduction): void {
    if (clauses.length === 1)
      this.falling = { ...falling, goal: { ...falling.goal, clause: clauses[0] } };
  }

  rewriting(literal: Term | undefined): void {
    this.literal = literal;
  }

  trying(rule: ObservedRule, target: App, bindings: Substitution, assumed?: TypeAlist): void {
    this.top = { rule, target, bindings, assumed, site: this.site, stage: 0 };
  }

  relieving(index: number): void {
    if (this.top !== undefined) this.top.stage = index;
  }

  /** Of several obstacles, the one that came furthest says most. */
  obstructed(obstacle: Obstacle): void {
    const reach = (each: Obstacle): number => (each.kind === "hypothesis" ? each.index : Infinity);
    const { top } = this;
    if (top && (!top.obstacle || reach(obstacle) > reach(top.obstacle))) top.obstacle = obstacle;
  }

  tried(result: Term | undefined): void {
    const ended = this.top;
    if (ended === undefined) return;
    this.top = ended.site.within?.attempt;
    this.onTried(ended, result);
  }
}

export function goalName({ falling }: Site): string {
  return falling?.id.name ?? "the goal";
}

/** From the goal inwards, one line a step. */
export function describePath(layout: Layout, site: Site): string[] {
  const steps: string[] = [];
  for (let each = site.within; each !== undefined; each = each.attempt.site.within) {
    const { rule, target } = each.attempt;
    const part =
      each.stage < rule.hypotheses.length ? `hypothesis ${each.stage + 1}` : "the result";
    steps.unshift(`${part} of ${layout.rune(rule.rune)}, on ${layout.term(target)}`);
  }
  const skipped = steps.length - 2 * PATH_ENDS;
  if (skipped > 1) steps.splice(PATH_ENDS, skipped, `... ${skipped} more rules ...`);
  const { falling, literal } = site;
  if (literal === undefined) return [goalName(site), ...steps];
  return [goalName(site), describeLiteral(layout, falling?.goal.clause ?? [], literal), ...steps];
}

/** A literal into which an equation has been substituted is no longer in the clause. */
function describeLiteral(layout: Layout, clause: Clause, literal: Term): string {
  if (literal === clause.at(-1)) return `its conclusion, ${layout.term(literal)}`;
  if (clause.includes(literal)) return `its hypothesis ${layout.term(negation(literal))}`;
  return `its part ${layout.term(atomOf(literal))}`;
}
