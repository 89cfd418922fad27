// The kernel events of a certified book, indexed so that a certificate can import just those that
// it rests on.

import { acl2 } from "../../kernel/packages.js";
import { entry, PRIVATE, type Sym } from "../../kernel/values.js";
import type { EncodedEvent } from "../../tactics/certificate/builder.js";
import type { Table } from "../../tactics/overlay.js";
import { KERNEL_PACKAGES } from "./packages.js";
import { memorySource, type ByteSource } from "./storage/archive.js";
import { ToStore } from "./storage/stored-table.js";

/** Stands for every package, in an event whose evaluations may ask for one by its name. */
export const ANY_PACKAGE = "";
const PACKAGE_QUERIES = ["PKG-IMPORTS", "PKG-WITNESS"].map(acl2);

export interface PoolIndex {
  /** The ids of the other pools that it needs, numbered from 1. The pool itself is 0. */
  readonly sources: readonly string[];
  readonly size: number;
  readonly bytes: number;
  /** By their numbers. */
  readonly events: Table<number, IndexedEvent>;
  /** The number of the event that introduces each name. */
  readonly owners: Table<Sym, number>;
  /** The numbers of the `assume` events. */
  readonly assumptions: readonly number[];
  /** The numbers of the `memoize` events. Each needs one event: that of its function. */
  readonly memos: readonly number[];
}

interface IndexedEvent {
  readonly start: number;
  readonly end: number;
  readonly publicNames: readonly Sym[];
  /** A source's number and an event's, in turn. */
  readonly needs: readonly number[];
  readonly packages: readonly string[];
}

export interface PoolEvent {
  readonly pool: Pool;
  readonly number: number;
}

export class Pool {
  constructor(
    readonly id: string,
    readonly index: PoolIndex,
    readonly read: ByteSource,
    private readonly poolWithId: (id: string) => Pool,
  ) {}

  /** A name that the events do not introduce comes from the first of `others` that has it. */
  static of(id: string, events: readonly EncodedEvent[], others: readonly Pool[]): Pool {
    const index = indexEvents(events, others);
    const bytes = memorySource(Buffer.concat(events.map((event) => event.bytes)));
    const byId = new Map(others.map((pool) => [pool.id, pool]));
    return new Pool(id, index, bytes, (id) => byId.get(id) as Pool);
  }

  get size(): number {
    return this.index.size;
  }

  /** The number of the event that introduces the name. */
  find(name: Sym): number | undefined {
    return this.index.owners.get(name);
  }

  at(event: number): IndexedEvent {
    return this.index.events.get(event) as IndexedEvent;
  }

  bytesOf(event: number): Uint8Array {
    const { start, end } = this.at(event);
    return this.read(start, end);
  }

  needsOf(event: number): PoolEvent[] {
    const [{ sources }, pairs] = [this.index, this.at(event).needs];
    const found: PoolEvent[] = [];
    for (let i = 0; i < pairs.length; i += 2) {
      const pool = pairs[i] === 0 ? this : this.poolWithId(sources[pairs[i] - 1]);
      found.push({ pool, number: pairs[i + 1] });
    }
    return found;
  }
}

/** The event that introduces the name, in the first of the pools that has one. */
export function supplierOf(pools: readonly Pool[], name: Sym): PoolEvent | undefined {
  for (const pool of pools) {
    const number = pool.find(name);
    if (number !== undefined) return { pool, number };
  }
  return undefined;
}

export function packagesNeededBy({ uses, packages }: EncodedEvent): string[] {
  const homes = packages.filter((home) => !KERNEL_PACKAGES.has(home));
  return PACKAGE_QUERIES.some((query) => uses.includes(query)) ? [...homes, ANY_PACKAGE] : homes;
}

function indexEvents(events: readonly EncodedEvent[], others: readonly Pool[]): PoolIndex {
  const sources: string[] = [];
  const [indexed, owners] = [new ToStore<number, IndexedEvent>(), new ToStore<Sym, number>()];
  /** A source's number and an event's, or nothing for what the kernel itself supplies. */
  const places = new Map<Sym, number[]>();
  const placeOf = (name: Sym): number[] => {
    const found = supplierOf(others, name);
    if (found === undefined) return [];
    return [sources.indexOf(found.pool.id) + 1 || sources.push(found.pool.id), found.number];
  };
  let end = 0;
  events.forEach((event, number) => {
    const { bytes, introduces, uses } = event;
    const [own, needs] = [new Set(introduces), [] as number[]];
    for (const name of uses) {
      if (!own.has(name)) needs.push(...entry(places, name, () => placeOf(name)));
    }
    for (const name of introduces) {
      places.set(name, [0, number]);
      owners.set(name, number);
    }
    const packages = packagesNeededBy(event);
    const publicNames = introduces.filter(({ home }) => home !== PRIVATE);
    indexed.set(number, { start: end, end: (end += bytes.length), publicNames, needs, packages });
  });
  const numbersOf = (wanted: EncodedEvent["kind"]): number[] =>
    events.flatMap(({ kind }, number) => (kind === wanted ? [number] : []));
  const [assumptions, memos] = [numbersOf("assume"), numbersOf("memoize")];
  return { sources, size: events.length, bytes: end, events: indexed, owners, assumptions, memos };
}
