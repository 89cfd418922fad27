// Finds the names that a misspelt one is close to.

const MOST_SUGGESTIONS = 3;

/** Insertions, deletions, changes, and swaps of neighbours. */
function distance(a: string, b: string): number {
  let [older, previous]: number[][] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(
        previous[j] + 1,
        row[j - 1] + 1,
        changed,
        isSwap ? older[j - 2] + 1 : changed,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The closest of the names, in their order, if any is close enough. Case and hyphens hardly count. */
export function nearest(word: string, names: Iterable<string>): string[] {
  const plain = (text: string): string => text.toUpperCase().replace(/[-_]/g, "");
  const target = plain(word);
  let best = target.length <= 4 ? 1 : target.length <= 11 ? 2 : 3;
  let found: string[] = [];
  for (const name of new Set(names)) {
    const other = plain(name);
    if (name === word || Math.abs(other.length - target.length) > best) continue;
    const apart = distance(target, other);
    if (apart < best) [best, found] = [apart, []];
    if (apart === best) found.push(name);
  }
  return found.slice(0, MOST_SUGGESTIONS);
}

/** As in "A, B or C". */
export function listed(items: readonly string[], word: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}

export function didYouMean(names: readonly string[]): string[] {
  return names.length === 0 ? [] : [`Did you mean ${listed(names, "or")}?`];
}
