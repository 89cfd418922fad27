// What one table holds. A book sees an alist, but a key is found and changed without walking it.

import { equal } from "../../kernel/primitives.js";
import { Cons, elements, entry, list, Sym, type Value } from "../../kernel/values.js";
import type { World } from "../../tactics/world.js";
import { brief } from "../syntax/printer.js";

export function pairsOf(alist: Value): Cons[] {
  return elements(alist).filter((pair) => pair instanceof Cons);
}

/** The same for equal keys. */
const bucketOf = (key: Value): Value =>
  typeof key !== "object" || key instanceof Sym ? key : brief(key);

export class TableContents {
  /** Oldest first, which is last in the alist. */
  private readonly pairs: Cons[];
  private readonly places = new Map<Value, number[]>();
  /** The alist, unless a pair has been replaced since it was made. */
  private made: Value | undefined;

  constructor(alist: Value) {
    this.made = alist;
    this.pairs = pairsOf(alist).reverse();
    this.pairs.forEach(({ car }, place) => this.bucket(car).push(place));
  }

  get alist(): Value {
    return (this.made ??= list(this.pairs.toReversed()));
  }

  get(key: Value): Value | undefined {
    const place = this.placesOf(key).at(-1);
    return place === undefined ? undefined : this.pairs[place].cdr;
  }

  /** A new key goes to the front, and an old one keeps its place. `world` can undo it. */
  put(world: World, key: Value, item: Value): void {
    const [{ pairs, made }, pair, places] = [this, new Cons(key, item), this.placesOf(key)];
    const isNewKey = places.length === 0;
    for (const place of places) world.assign(pairs, place, pair);
    if (isNewKey) {
      world.append(this.bucket(key), pairs.length);
      world.append(pairs, pair);
    }
    this.made = isNewKey && made !== undefined ? new Cons(pair, made) : undefined;
    // To keep the old alist for an undo would be to keep every version of it.
    world.onUndo(() => (this.made = undefined));
  }

  private bucket(key: Value): number[] {
    return entry(this.places, bucketOf(key), () => []);
  }

  private placesOf(key: Value): number[] {
    const places = this.places.get(bucketOf(key)) ?? [];
    return places.filter((place) => equal(this.pairs[place].car, key));
  }
}
