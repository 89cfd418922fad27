// Combining the items of a list pairwise. The order of the results shows in goal names.

export type Combiner<Item> = (one: Item, other: Item) => Item | undefined;

/** Each item absorbs the later ones that it can. The results come out last first. */
export function combineAll<Item>(items: readonly Item[], combine: Combiner<Item>): Item[] {
  const waiting = [...items];
  const results: Item[] = [];
  while (waiting.length > 0) {
    let item = waiting.shift() as Item;
    for (let i = 0; i < waiting.length; i++) {
      const combined = combine(item, waiting[i]);
      if (combined === undefined) continue;
      item = combined;
      waiting.splice(i, 1);
      i = -1;
    }
    results.push(item);
  }
  return results.reverse();
}

/** One result for each maximal subset of the items that combines into one. */
export function combineSubsets<Item>(items: readonly Item[], combine: Combiner<Item>): Item[] {
  const lastFirst = [...items].reverse();
  const covered: number[] = [];
  const results: Item[] = [];
  for (let subset = (1 << items.length) - 1; subset > 0; subset--) {
    if (covered.some((larger) => (subset & larger) === subset)) continue;
    const members = lastFirst.filter((_, i) => (subset >> i) & 1);
    const combined = combineAll(members, combine);
    if (combined.length > 1) continue;
    covered.push(subset);
    results.unshift(combined[0]);
  }
  return results;
}

export function isSubset<Item>(some: Iterable<Item>, all: readonly Item[]): boolean {
  for (const item of some) if (!all.includes(item)) return false;
  return true;
}

export function intersects<Item>(some: readonly Item[], others: readonly Item[]): boolean {
  return some.some((item) => others.includes(item));
}

/** An item of both lists takes its place in the second. */
export function union<Item>(some: readonly Item[], others: readonly Item[]): Item[] {
  return [...some.filter((item) => !others.includes(item)), ...others];
}
