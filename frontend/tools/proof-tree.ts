// Records the goals of an event's proofs, to show them as a tree or in full.

import { clauseTerm, type Clause, type Reduction } from "../../tactics/clause.js";
import type { Observer } from "../../tactics/observer.js";
import type { Rune } from "../../tactics/theory.js";
import type { Goal } from "../../tactics/waterfall/goal.js";
import type { Falling } from "../../tactics/waterfall/waterfall.js";
import { canonicalGoalName } from "../events/goal-names.js";
import { counted, type Layout } from "./layout.js";

class Node {
  /** Absent until the prover gets to it. */
  name: string | undefined = undefined;
  process: string | undefined = undefined;
  runes: readonly Rune[] = [];
  children: Node[] = [];
  isCheckpoint = false;
  /** What became of it, if no process reduced it. */
  fate = "unfinished";

  constructor(readonly clause: Clause) {}

  get isProved(): boolean {
    return this.process !== undefined && this.children.every((child) => child.isProved);
  }

  get size(): number {
    return this.children.reduce((sum, child) => sum + child.size, 1);
  }

  /** Past a step that made no new goal, as far as names go. */
  get shown(): Node {
    const [only, ...others] = this.children;
    return only && others.length === 0 && only.name === this.name ? only.shown : this;
  }

  get outcome(): string {
    if (this.process === undefined) return this.fate;
    const { length } = this.children;
    if (length === 0) return `proved by ${this.process}`;
    return length === 1 ? this.process : `${this.process}, ${length} cases`;
  }
}

/** One attempt. It has further roots after it goes back to its claim, and for forced goals. */
interface Attempt {
  readonly claim: Goal;
  readonly roots: Node[];
  readonly nodes: Map<Clause, Node>;
}

export class ProofTree implements Observer {
  /** For each claim, the attempt that proved it, or else the first. */
  private readonly kept = new Map<Goal, Attempt>();
  private readonly running: Attempt[] = [];

  get isEmpty(): boolean {
    return this.kept.size === 0;
  }

  attempting(claim: Goal): void {
    const attempt = { claim, roots: [], nodes: new Map<Clause, Node>() };
    this.running.push(attempt);
    if (!this.kept.has(claim)) this.kept.set(claim, attempt);
  }

  attempted(isProved: boolean): void {
    const attempt = this.running.pop();
    if (attempt && isProved) this.kept.set(attempt.claim, attempt);
  }

  private nodeOf({ goal: { clause }, id }: Falling): Node {
    const attempt = this.running.at(-1);
    let node = attempt?.nodes.get(clause);
    if (node === undefined) {
      node = new Node(clause);
      attempt?.nodes.set(clause, node);
      attempt?.roots.push(node);
    }
    node.name ??= id.name;
    return node;
  }

  reached(falling: Falling): void {
    this.nodeOf(falling);
  }

  reduced(
    falling: Falling,
    process: string,
    outcome: Reduction & { runes?: ReadonlySet<Rune> },
  ): void {
    const node = this.nodeOf(falling);
    node.process = process;
    node.runes = [...(outcome.runes ?? [])];
    node.children = outcome.clauses.map((clause) => new Node(clause));
    for (const child of node.children) this.running.at(-1)?.nodes.set(child.clause, child);
  }

  settled(falling: Falling): void {
    this.nodeOf(falling).isCheckpoint = falling.checkpoint?.clause === falling.goal.clause;
  }

  pooled(falling: Falling): void {
    this.nodeOf(falling).fate = "awaits induction";
  }

  reverted(): void {
    const nodes = this.running.at(-1)?.nodes;
    for (const node of nodes?.values() ?? []) node.fate = "given up, to induct on the claim";
    nodes?.clear();
  }

  stuck(falling: Falling, reason: string): void {
    this.nodeOf(falling).fate = `FAILED: ${reason}`;
  }

  private get roots(): Node[] {
    return [...this.kept.values()].flatMap(({ roots }) => roots);
  }

  /** Unless it is `isWhole`, a proved part of a failed proof takes one line. */
  outline(isWhole: boolean): string {
    const lines: string[] = [];
    const draw = (given: Node, lead: string, rest: string, folds: boolean): void => {
      const node = given.shown;
      const isFolded = folds && node.children.length > 0 && node.isProved;
      const outcome = isFolded ? `proved, in ${counted(node.size, "goal")}` : node.outcome;
      lines.push(`${node.isCheckpoint && !isFolded ? "c" : " "} ${lead}${node.name}: ${outcome}`);
      if (isFolded) return;
      const reached = node.children.filter(({ name }) => name !== undefined);
      const waiting = node.children.length - reached.length;
      for (const [i, child] of reached.entries()) {
        const isLast = i === reached.length - 1 && waiting === 0;
        if (node.children.length === 1) draw(child, rest, rest, folds);
        else draw(child, `${rest}+- `, rest + (isLast ? "   " : "|  "), folds);
      }
      if (waiting > 0) lines.push(`  ${rest}+- ${counted(waiting, "goal")} not reached`);
    };
    for (const root of this.roots) draw(root, "", "", !isWhole && !root.isProved);
    if (lines.some((line) => line.startsWith("c"))) {
      lines.push('c marks a checkpoint. :pso "NAME" shows a goal, and :pso all of them.');
    }
    return lines.join("\n");
  }

  /** Every goal with what became of it, or only those of one name. Empty if there is none. */
  narrative(layout: Layout, wanted?: string): string {
    const paragraphs: string[] = [];
    const tell = (given: Node): void => {
      const node = given.shown;
      const { name, clause, runes, children } = node;
      if (name === undefined) return;
      if (wanted === undefined || canonicalGoalName(name) === canonicalGoalName(wanted)) {
        const used = runes.map((rune) => `\n     ${layout.rune(rune)}`).join("");
        const title = node.isCheckpoint ? `${name} (a checkpoint)` : name;
        const goal = layout.labelled("  ", clauseTerm(clause), true);
        paragraphs.push(`${title}\n${goal}\n  => ${node.outcome}${used && `, using${used}`}`);
      }
      children.forEach(tell);
    };
    this.roots.forEach(tell);
    return paragraphs.join("\n\n");
  }
}
