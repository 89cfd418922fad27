// The kernel events of a certified book, indexed so that a certificate can import just those that
// it rests on.

import { acl2 } from "../../kernel/packages.js";
import type { Sym } from "../../kernel/values.js";
import type { EncodedEvent } from "../../tactics/certificate/builder.js";
import { KERNEL_PACKAGES } from "./packages.js";
import { memorySource, type ByteSource } from "./storage/archive.js";

/** Stands for every package, in an event whose evaluations may ask for one by its name. */
export const ANY_PACKAGE = "";
const PACKAGE_QUERIES = ["PKG-IMPORTS", "PKG-WITNESS"].map(acl2);

/** Plain JSON. The arrays without a comment have an item for each event. */
export interface PoolIndex {
  /** The ids of the other pools that it needs, numbered from 1. The pool itself is 0. */
  readonly sources: readonly string[];
  readonly names: readonly (readonly string[])[];
  readonly ends: readonly number[];
  readonly needs: readonly (readonly number[])[];
  /** By event, for the few that need any. */
  readonly packages: Readonly<Record<number, readonly string[]>>;
  /** The numbers of the `assume` events. */
  readonly assumptions: readonly number[];
  /** The numbers of the `memoize` events. Each needs one event: that of its function. */
  readonly memos?: readonly number[];
}

export interface PoolEvent {
  readonly pool: Pool;
  readonly number: number;
}

const keyOf = ({ home, name }: Sym): string => `${home.length}:${home}${name}`;

export class Pool {
  private loaded: PoolIndex | undefined;
  private owners: Map<string, number> | undefined;

  constructor(
    readonly id: string,
    private readonly load: () => PoolIndex,
    readonly read: ByteSource,
    private readonly poolWithId: (id: string) => Pool,
  ) {}

  /** A name that the events do not introduce comes from the first of `others` that has it. */
  static of(id: string, events: readonly EncodedEvent[], others: readonly Pool[]): Pool {
    const index = indexEvents(events, others);
    const bytes = memorySource(Buffer.concat(events.map((event) => event.bytes)));
    const poolWithId = (id: string): Pool => others.find((pool) => pool.id === id) as Pool;
    return new Pool(id, () => index, bytes, poolWithId);
  }

  get index(): PoolIndex {
    return (this.loaded ??= this.load());
  }

  get size(): number {
    return this.index.ends.length;
  }

  /** The number of the event that introduces the name. */
  find(name: Sym): number | undefined {
    if (this.owners === undefined) {
      const { names } = this.index;
      this.owners = new Map();
      for (let i = 0; i < names.length; i++) for (const key of names[i]) this.owners.set(key, i);
    }
    return this.owners.get(keyOf(name));
  }

  /** As keys that are equal for equal names. */
  publicNamesOf(event: number): string[] {
    return this.index.names[event].filter((key) => !key.startsWith("0:"));
  }

  bytesOf(event: number): Uint8Array {
    const { ends } = this.index;
    return this.read(event === 0 ? 0 : ends[event - 1], ends[event]);
  }

  needsOf(event: number): PoolEvent[] {
    const { needs, sources } = this.index;
    const pairs = needs[event];
    const found: PoolEvent[] = [];
    for (let i = 0; i < pairs.length; i += 2) {
      const pool = pairs[i] === 0 ? this : this.poolWithId(sources[pairs[i] - 1]);
      found.push({ pool, number: pairs[i + 1] });
    }
    return found;
  }
}

function indexEvents(events: readonly EncodedEvent[], others: readonly Pool[]): PoolIndex {
  const sources: string[] = [];

  const packages: Record<number, string[]> = {};
  /** A source's number and an event's, or nothing for what the kernel itself supplies. */
  const places = new Map<Sym, number[]>();
  const placeOf = (name: Sym): number[] => {
    for (const pool of others) {
      const number = pool.find(name);
      if (number === undefined) continue;
      return [sources.indexOf(pool.id) + 1 || sources.push(pool.id), number];
    }
    return [];
  };
  let end = 0;
  const needs = events.map(({ introduces, uses, packages: homes }, number) => {
    const pairs: number[] = [];
    for (const name of uses) {
      if (introduces.includes(name)) continue;
      if (!places.has(name)) places.set(name, placeOf(name));
      pairs.push(...(places.get(name) as number[]));
    }
    for (const name of introduces) places.set(name, [0, number]);
    const wanted = homes.filter((home) => !KERNEL_PACKAGES.has(home));
    if (PACKAGE_QUERIES.some((query) => uses.includes(query))) wanted.push(ANY_PACKAGE);
    if (wanted.length > 0) packages[number] = wanted;
    return pairs;
  });
  const names = events.map(({ introduces }) => introduces.map(keyOf));
  const ends = events.map(({ bytes }) => (end += bytes.length));
  const assumptions = events.flatMap(({ kind }, number) => (kind === "assume" ? [number] : []));
  const memos = events.flatMap(({ kind }, number) => (kind === "memoize" ? [number] : []));
  return { sources, names, ends, needs, packages, assumptions, memos };
}
