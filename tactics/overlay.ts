// A map that starts from a table which it shares with others, and never changes.

/** No item is `undefined`. */
export interface Table<Key, Item> extends Iterable<[Key, Item]> {
  get(key: Key): Item | undefined;
}

export class Overlay<Key, Item> implements Table<Key, Item> {
  private readonly own = new Map<Key, Item>();

  constructor(private readonly below: Table<Key, Item> = new Map()) {}

  get(key: Key): Item | undefined {
    const item = this.own.get(key);
    return item === undefined ? this.below.get(key) : item;
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined;
  }

  set(key: Key, item: Item): void {
    this.own.set(key, item);
  }

  /** Uncovers the item below, if there is one. */
  delete(key: Key): void {
    this.own.delete(key);
  }

  /** This reads all of the table below. */
  [Symbol.iterator](): MapIterator<[Key, Item]> {
    return this.whole().entries();
  }

  keys(): MapIterator<Key> {
    return this.whole().keys();
  }

  values(): MapIterator<Item> {
    return this.whole().values();
  }

  private whole(): Map<Key, Item> {
    return new Map([...this.below, ...this.own]);
  }
}
