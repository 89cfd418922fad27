// Monitors: for chosen rules, what became of each chance to apply them.

import { match } from "../../tactics/match.js";
import type { Dismissal, ObservedRule } from "../../tactics/observer.js";
import type { App, Term } from "../../tactics/term.js";
import type { Rune } from "../../tactics/theory.js";
import type { World } from "../../tactics/world.js";
import { counted, indented, type Layout } from "./layout.js";
import { describePath, goalName, type Site, type Try } from "./rule-stack.js";
import { assumptionsOf, describeDismissal, describeObstacle } from "./verdicts.js";
import { openedFirst, patternOf } from "./verdicts.js";

/** For each rune, the pattern that its targets must fit to be of interest, if any. */
export type Watched = ReadonlyMap<Rune, Term | undefined>;

type Kind = "failed" | "applied" | "no match";

interface Sighting {
  readonly rule: ObservedRule;
  readonly target: App;
  readonly site: Site;
  readonly verdict: string;
  readonly attempt?: Try;
}

/** How many different sightings of each kind are shown unasked, and how many are kept. */
const SHOWN: Record<Kind, number> = { failed: 5, applied: 2, "no match": 3 };
const KEPT = 100;

class Sightings {
  count = 0;
  /** The same verdict on the same term is kept once. */
  readonly distinct = new Map<string, Sighting>();
}

/** What the monitors saw during one event. */
export class Monitor {
  private readonly seen = new Map<Rune, Record<Kind, Sightings>>();

  constructor(
    private readonly layout: Layout,
    private readonly world: World,
    private readonly watched: Watched,
  ) {
    for (const rune of watched.keys()) {
      const [failed, applied, unmatched] = [new Sightings(), new Sightings(), new Sightings()];
      this.seen.set(rune, { failed, applied, "no match": unmatched });
    }
  }

  watches({ rune }: ObservedRule, target: App): boolean {
    if (!this.watched.has(rune)) return false;
    const pattern = this.watched.get(rune);
    return pattern === undefined || match(pattern, target) !== undefined;
  }

  tried(attempt: Try, result: Term | undefined): void {
    const { layout } = this;
    const verb = "trigger" in attempt.rule ? "adding" : "giving";
    this.note(result ? "applied" : "failed", { ...attempt, attempt }, () =>
      result
        ? `applied, ${verb} ${layout.term(result)}`
        : `failed: ${describeObstacle(layout, attempt)}`,
    );
  }

  dismissed(rule: ObservedRule, target: App, given: Dismissal, site: Site): void {
    const why = match(patternOf(rule), target) === undefined ? "no match" : given;
    const kind = why === "no match" ? why : "failed";
    this.note(kind, { rule, target, site }, () => {
      return `${kind}: ${describeDismissal(this.layout, rule, target, why)}`;
    });
  }

  private note(kind: Kind, sighting: Omit<Sighting, "verdict">, describe: () => string): void {
    const sightings = (this.seen.get(sighting.rule.rune) as Record<Kind, Sightings>)[kind];
    sightings.count++;
    if (sightings.distinct.size === KEPT) return;
    const verdict = describe();
    const key = `${sighting.target.id} ${verdict}`;
    if (!sightings.distinct.has(key)) sightings.distinct.set(key, { ...sighting, verdict });
  }

  /** In the order of their numbers. */
  private get sightings(): Sighting[] {
    return [...this.seen.values()].flatMap((kinds) =>
      Object.values(kinds).flatMap(({ distinct }) => [...distinct.values()]),
    );
  }

  report(isWhole = false): string {
    const numbered = this.sightings;
    const lines: string[] = [];
    let hidden = 0;
    for (const [rune, kinds] of this.seen) {
      const tries = kinds.failed.count + kinds.applied.count;
      lines.push(this.headline(rune, kinds));
      for (const [kind, { distinct }] of Object.entries(kinds) as [Kind, Sightings][]) {
        // Calls that do not match are no news, once some call has.
        const most = isWhole ? KEPT : kind === "no match" && tries > 0 ? 0 : SHOWN[kind];
        const shown = [...distinct.values()].slice(0, most);
        hidden += distinct.size - shown.length;
        for (const each of shown) {
          const label = `  ${numbered.indexOf(each) + 1}. `;
          lines.push(`${label}${this.layout.term(each.target)} in ${goalName(each.site)}`);
          lines.push(indented(each.verdict, label.length));
        }
      }
      if (tries === 0) lines.push(...this.remarks(kinds["no match"]));
    }
    const more = hidden > 0 ? `, and :why all the other ${hidden}` : "";
    if (numbered.length > 0) lines.push(`:why N shows the path and the assumptions of one${more}.`);
    return lines.join("\n");
  }

  private headline(rune: Rune, kinds: Record<Kind, Sightings>): string {
    const name = this.layout.rune(rune);
    const [failed, applied, unmatched] = Object.values(kinds).map(({ count }) => count);
    if (failed + applied > 0) {
      return `${name} matched ${counted(failed + applied, "time")}, and applied ${counted(applied, "time")}.`;
    }
    if (unmatched > 0) return `${name} matched none of ${counted(unmatched, "call")}.`;
    const where = rune.class === "LINEAR" ? "in an inequality" : "to the rewriter";
    return `${name} was never tried: no such call came ${rune.class === "LINEAR" ? "up " : ""}${where}.`;
  }

  private remarks({ distinct }: Sightings): string[] {
    const patterns = new Set([...distinct.values()].map(({ rule }) => patternOf(rule)));
    const opened = new Set([...patterns].flatMap((pattern) => openedFirst(this.world, pattern)));
    return [...opened].map(
      ({ name }) =>
        `  ${this.layout.form(name)} is enabled and not recursive, so it opens before the rule can match. Disable it.`,
    );
  }

  /** Undefined if no sighting has the number. */
  details(number: number): string | undefined {
    const { layout } = this;
    const sighting = this.sightings[number - 1] as Sighting | undefined;
    if (sighting === undefined) return undefined;
    const { rule, target, site, verdict, attempt } = sighting;
    const section = (title: string, lines: readonly string[]): string[] =>
      lines.length === 0 ? [] : [title, ...lines];
    const assumed = attempt?.assumed ? assumptionsOf(attempt.assumed) : [];
    return [
      `${layout.rune(rule.rune)} ${verdict}`,
      layout.labelled("Target:   ", target),
      layout.labelled("Pattern:  ", patternOf(rule)),
      ...(attempt?.bindings.size ? [`Bindings: ${layout.bindings(attempt.bindings)}`] : []),
      ...section(
        "Hypotheses:",
        rule.hypotheses.map(({ term }, i) => layout.labelled(`  ${i + 1}. `, term, true)),
      ),
      ...section(
        "Path:",
        describePath(layout, site).map((line) => indented(line)),
      ),
      ...section(
        "Assumed:",
        assumed.map((term) => layout.labelled("  ", term, true)),
      ),
    ].join("\n");
  }
}
