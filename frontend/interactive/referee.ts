// Has the kernel check each event of an open book as it comes.
//
// One checker stays open, and is given what a new event rests on unless it has that already. It
// has no undo: what was taken back stays in it, which is harmless until a name gets another
// meaning or an assumption is withdrawn. Then a new checker starts, again with only what is needed.

import { Checker } from "../../kernel/checker.js";
import type { Report } from "../../kernel/report.js";
import { entry, type Sym } from "../../kernel/values.js";
import type { EncodedEvent } from "../../tactics/certificate/builder.js";
import { heedInterruption } from "../../tactics/clock.js";
import type { PackageEvent } from "../books/packages.js";
import { type Pool, supplierOf } from "../books/pool.js";

/** What the events of the book may rest on. */
export interface Surroundings {
  /** Each after those that it needs. */
  readonly pools: readonly Pool[];
  /** The same, in the order in which a name is sought. */
  readonly suppliers: readonly Pool[];
  readonly packages: readonly PackageEvent[];
}

/** An event of an included book, or with no `pool` of the open one. */
interface Item {
  readonly pool?: Pool;
  readonly number: number;
  readonly bytes: () => Uint8Array;
  readonly needs: () => readonly Item[];
}

/** Takes each event as a file of its own, since files may repeat a name with the same meaning. */
class OpenChecker extends Checker {
  readonly given = new Set<Item | PackageEvent>();
  readonly assumed = new Set<Item>();

  protected override checkFile(events: Iterable<Uint8Array>): void {
    for (const bytes of events) super.checkFile([bytes], { names: new Set() });
  }
}

export class Referee {
  private checker = new OpenChecker();
  /** The events of the book that the kernel has accepted, or is about to judge. */
  private readonly own: (Item & { readonly event: EncodedEvent })[] = [];
  private readonly owners = new Map<Sym, Item>();
  private readonly included = new WeakMap<Pool, Item[]>();

  /**
   * The verdict on the events that are new since the last call, with the steps of those alone.
   * Unless it is favourable, the caller must take them back or have them checked another way.
   */
  check(events: readonly EncodedEvent[], surroundings: Surroundings): Report {
    const fresh = this.follow(events, surroundings.suppliers);
    const assumptions = this.ofKind("assume", surroundings.pools);
    if ([...this.checker.assumed].some((item) => !assumptions.includes(item))) this.restart();
    const wasEmpty = this.checker.given.size === 0;
    const report = this.give(fresh, assumptions, surroundings);
    // A refusal before any step of a proof may be a clash with something taken back.
    const mayClash = report.error !== undefined && report.error.step === undefined && !wasEmpty;
    return mayClash ? this.give(fresh, assumptions, surroundings) : report;
  }

  private restart(): void {
    this.checker = new OpenChecker();
  }

  /** Brings `own` into line with the events, and gives the new items. */
  private follow(events: readonly EncodedEvent[], suppliers: readonly Pool[]): Item[] {
    const { own, owners } = this;
    while (own.length > 0 && own[own.length - 1].event !== events[own.length - 1]) {
      for (const name of own.pop()?.event.introduces ?? []) owners.delete(name);
    }
    const supplied = (name: Sym): Item[] => {
      const found = supplierOf(suppliers, name);
      return found === undefined ? [] : [this.itemOf(found.pool, found.number)];
    };
    return events.slice(own.length).map((event) => {
      const names = event.uses.filter((name) => !event.introduces.includes(name));
      const needs = names.flatMap((name) => owners.get(name) ?? supplied(name));
      const item = { event, number: own.length, bytes: () => event.bytes, needs: () => needs };
      for (const name of event.introduces) owners.set(name, item);
      own.push(item);
      return item;
    });
  }

  private itemOf(pool: Pool, number: number): Item {
    if (!this.included.has(pool)) this.included.set(pool, []);
    return ((this.included.get(pool) as Item[])[number] ??= {
      pool,
      number,
      bytes: () => pool.bytesOf(number),
      needs: () => pool.needsOf(number).map((need) => this.itemOf(need.pool, need.number)),
    });
  }

  private ofKind(kind: "assume" | "memoize", pools: readonly Pool[]): Item[] {
    const numbers = ({ index }: Pool): readonly number[] =>
      kind === "assume" ? index.assumptions : index.memos;
    return [
      ...pools.flatMap((pool) => numbers(pool).map((number) => this.itemOf(pool, number))),
      ...this.own.filter(({ event }) => event.kind === kind),
    ];
  }

  private give(fresh: readonly Item[], assumptions: readonly Item[], around: Surroundings): Report {
    const { checker } = this;
    const { given } = checker;
    const wanted = new Set([...fresh, ...assumptions.filter((item) => !given.has(item))]);
    for (const item of wanted)
      for (const need of item.needs()) if (!given.has(need)) wanted.add(need);
    // Nothing rests on a request to memoise, but without it an evaluation may never end.
    for (const memo of this.ofKind("memoize", around.pools)) {
      const isUseful = memo.needs().every((need) => given.has(need) || wanted.has(need));
      if (isUseful && !given.has(memo)) wanted.add(memo);
    }
    const ranks = new Map<Pool | undefined, number>(around.pools.map((pool, rank) => [pool, rank]));
    const rank = ({ pool }: Item): number => entry(ranks, pool, () => around.pools.length);
    const items = [...wanted].sort((a, b) => rank(a) - rank(b) || a.number - b.number);

    let before = 0;
    for (const item of [...around.packages.filter((event) => !given.has(event)), ...items]) {
      heedInterruption();
      if (item === fresh[0]) before = checker.report().steps;
      given.add(item);
      if (assumptions.includes(item as Item)) checker.assumed.add(item as Item);
      if (!checker.check([item.bytes()])) break;
    }
    const report = checker.report();
    if (report.error !== undefined) this.restart();
    return { ...report, steps: report.steps - before };
  }
}
