// Counts the work that each rule causes. A try is one match of a rule. Its frames are itself and
// all the tries made while it lasts. It is useful if it succeeds, and so does each try around it.

import type { ObservedRule, Observer } from "../../tactics/observer.js";
import type { Term } from "../../tactics/term.js";
import type { Rune } from "../../tactics/theory.js";
import { counted, type Layout } from "./layout.js";

class Tally {
  usefulTries = 0;
  uselessTries = 0;
  usefulFrames = 0;
  uselessFrames = 0;
  /** Its tries that are under way. Only the outermost counts frames, which include the others'. */
  depth = 0;

  constructor(readonly rune: Rune) {}

  get tries(): number {
    return this.usefulTries + this.uselessTries;
  }

  get frames(): number {
    return this.usefulFrames + this.uselessFrames;
  }
}

const ORDERS = {
  frames: (tally: Tally): number => tally.frames,
  tries: (tally: Tally): number => tally.tries,
  ratio: (tally: Tally): number => tally.frames / tally.tries,
  useless: (tally: Tally): number => tally.uselessFrames,
  useful: (tally: Tally): number => tally.usefulFrames,
};

export type Order = keyof typeof ORDERS;
export const ORDER_NAMES = Object.keys(ORDERS) as Order[];

/** A rule that never helps is pointed out if it causes this share of all the tries. */
const WORTH_DISABLING = 0.1;
const FEWEST_COSTLY_FRAMES = 200;

export class Profile implements Observer {
  private readonly tallies = new Map<Rune, Tally>();
  private readonly open: { tally: Tally; total: number; mark: number }[] = [];
  /** The tries that have succeeded inside one whose outcome is not known yet. */
  private readonly pending: { tally: Tally; frames: number }[] = [];
  private total = 0;

  trying({ rune }: ObservedRule): void {
    let tally = this.tallies.get(rune);
    if (tally === undefined) this.tallies.set(rune, (tally = new Tally(rune)));
    tally.depth++;
    this.open.push({ tally, total: this.total++, mark: this.pending.length });
  }

  tried(result: Term | undefined): void {
    const ended = this.open.pop();
    if (ended === undefined) return;
    const { tally, total, mark } = ended;
    this.pending.push({ tally, frames: --tally.depth === 0 ? this.total - total : 0 });
    if (result !== undefined && this.open.length > 0) return;
    for (const each of this.pending.splice(mark)) {
      each.tally[result ? "usefulTries" : "uselessTries"]++;
      each.tally[result ? "usefulFrames" : "uselessFrames"] += each.frames;
    }
  }

  attempted(): void {
    while (this.open.length > 0) this.tried(undefined);
  }

  report(layout: Layout, order: Order, most: number): string {
    const weight = ORDERS[order];
    const all = [...this.tallies.values()];
    if (all.length === 0) return "No rule has been tried.";
    const ranked = all.filter((each) => weight(each) > 0).sort((a, b) => weight(b) - weight(a));
    const useless = all.reduce((sum, each) => sum + each.uselessTries, 0);
    const row = (cells: readonly (string | number)[], last: string): string =>
      `${cells.map((cell) => cell.toLocaleString("en-US").padStart(9)).join("")}  ${last}`;
    const costly = Math.max(WORTH_DISABLING * this.total, FEWEST_COSTLY_FRAMES);
    const idle = all
      .filter((each) => each.usefulTries === 0 && each.frames >= costly)
      .sort((a, b) => b.frames - a.frames);
    return [
      `${counted(this.total, "try", "tries")} of ${counted(all.length, "rule")}, ${useless.toLocaleString("en-US")} of them useless.`,
      row(["frames", "useless", "tries", "useless"], "rule"),
      ...ranked
        .slice(0, most)
        .map(({ frames, uselessFrames, tries, uselessTries, rune }) =>
          row([frames, uselessFrames, tries, uselessTries], layout.rune(rune)),
        ),
      ...(ranked.length > most ? [`... and ${counted(ranked.length - most, "more rule")}`] : []),
      ...(idle.length > 0
        ? [
            `Costly and never useful, so worth disabling: ${idle.map(({ rune }) => layout.rune(rune)).join(" ")}`,
          ]
        : []),
    ].join("\n");
  }
}
