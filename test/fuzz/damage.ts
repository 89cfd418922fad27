// Seeded damage to bytes and to text.

export type Random = (below: number) => number;

/** Input number `index` has its own stream, so that a fault can be replayed alone. */
export function randomFor(seed: number, index: number): Random {
  let state = Math.imul(seed, 0x632be5ab) ^ Math.imul(index, 0x85ebca6b);
  return (below) => {
    let x = (state = (state + 0x9e3779b9) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
    return ((x ^ (x >>> 15)) >>> 0) % below;
  };
}

export const pick = <Item>(items: readonly Item[], random: Random) => items[random(items.length)];

/** One to three edits: a replacement, an insertion, a deletion, a copy, a swap or a cut. */
function edit<Item>(original: readonly Item[], fresh: (old: Item) => Item[], random: Random) {
  const items = [...original];
  for (let n = pick([1, 1, 1, 2, 3], random); n > 0 && items.length > 0; n--) {
    const [at, other] = [random(items.length), random(items.length)];
    const length = pick([1, 1, 2, 1 + random(16)], random);
    const kind = random(20);
    if (kind < 10) items.splice(at, 1, ...fresh(items[at]));
    else if (kind < 12) items.splice(at, 0, ...fresh(items[at]));
    else if (kind < 15) items.splice(at, length);
    else if (kind < 17) items.splice(at, random(2) * length, ...items.slice(other, other + length));
    else if (kind < 19) [items[at], items[other]] = [items[other], items[at]];
    else items.length = at;
  }
  return items;
}

/** In LEB128: 2^31 - 1, 2^31, 2^32 + 1, and a long 0. */
const NUMBERS = ["ffffffff07", "8080808008", "8180808010", "8000"];

export function damageBytes(bytes: Uint8Array, random: Random): Buffer {
  const fresh = (old: number) => {
    if (random(12) === 0) return [...Buffer.from(pick(NUMBERS, random), "hex")];
    const near = old + pick([-4, -1, 1, 4], random);
    return [pick([near, near, old ^ (1 << random(8)), random(56), random(256)], random) & 255];
  };
  return Buffer.from(edit([...bytes], fresh, random));
}

const EXTREMES = [
  "0",
  "-1",
  "256",
  "4294967296",
  "1e400",
  "9".repeat(30),
  "__proto__",
  "\0",
  "\xff",
];

/** Whole tokens mostly, so that the damage gets past the scanner. `words` are worth inserting. */
export function damageText(text: string, words: readonly string[], random: Random): string {
  if (random(8) === 0) return damageBytes(Buffer.from(text, "latin1"), random).toString("latin1");
  const tokens = text.match(/(?:[\w*%@.:+-]+|[^])\s*/g) ?? [];
  const fresh = () => [pick(pick([tokens, tokens, words, EXTREMES], random), random)];
  return edit(tokens, fresh, random).join("");
}
