// A map in stored data. It is a hash table there, so a look-up reads only one bucket.

import type { Sym } from "../../../kernel/values.js";
import type { Table } from "../../../tactics/overlay.js";

/** Symbols, functions and runes go by their names. */
export type TableKey = number | string | Sym | { readonly name: Sym };

function hashOf(key: unknown): number {
  if (typeof key === "number") return key;
  let name = key;
  while (typeof name === "object" && name !== null) name = (name as Sym).name;
  let hash = 0;
  if (typeof name !== "string") return hash;
  for (let i = 0; i < name.length; i++) hash = (hash * 31 + name.charCodeAt(i)) & 0xffffff;
  return hash;
}

/** Marks a map that is to be stored as a table, and read back as a `StoredTable`. */
export class ToStore<Key extends TableKey, Item> extends Map<Key, Item> {
  /** For each bucket, the positions of its keys. */
  buckets(): number[][] {
    const buckets = Array.from({ length: this.size | 1 }, (): number[] => []);
    [...this.keys()].forEach((key, i) => buckets[hashOf(key) % buckets.length].push(i));
    return buckets;
  }
}

/** An array whose items are read one at a time. */
export interface Column<Item> {
  readonly length: number;
  at(position: number): Item;
}

export class StoredTable<Key, Item> implements Table<Key, Item> {
  private readonly found = new Map<Key, Item | undefined>();

  constructor(
    private readonly buckets: Column<readonly number[]>,
    private readonly keys: Column<Key>,
    private readonly items: Column<Item>,
  ) {}

  get(key: Key): Item | undefined {
    const { buckets, keys, items, found } = this;
    if (!found.has(key)) {
      const position = buckets.at(hashOf(key) % buckets.length).find((i) => keys.at(i) === key);
      found.set(key, position === undefined ? undefined : items.at(position));
    }
    return found.get(key);
  }

  *[Symbol.iterator](): Iterator<[Key, Item]> {
    for (let i = 0; i < this.keys.length; i++) yield [this.keys.at(i), this.items.at(i)];
  }
}
