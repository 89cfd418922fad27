// Runes name rules, and a theory says which are enabled.

import type { Sym } from "../kernel/values.js";
import type { RuneClass, RuneName } from "./records.js";

const runesById: Rune[] = [];
const runesByName = new Map<Sym, Rune[]>();

/** Made only by `rune`. */
export class Rune implements RuneName {
  readonly class: RuneClass;
  /** Small and dense: an index into a theory. */
  readonly id: number = runesById.push(this) - 1;

  constructor(
    runeClass: RuneClass,
    readonly name: Sym,
    readonly index?: number,
  ) {
    this.class = runeClass;
  }
}

/** Runes are interned, so they compare by identity. */
export function rune(runeClass: RuneClass, name: Sym, index?: number): Rune {
  let known = runesByName.get(name);
  if (known === undefined) runesByName.set(name, (known = []));
  let found = known.find((other) => other.class === runeClass && other.index === index);
  if (found === undefined) known.push((found = new Rune(runeClass, name, index)));
  return found;
}

export function runeOf(name: RuneName): Rune {
  return rune(name.class, name.name, name.index);
}

const PAGE_BITS = 9;
const PAGE_SIZE = 1 << PAGE_BITS;
const BLANK_PAGE = new Uint8Array(PAGE_SIZE);

/**
 * Immutable. It records the disabled runes, so a rule added later starts out enabled. A book keeps
 * every theory that it has had, so a changed one shares the pages that are as they were.
 */
export class Theory {
  static readonly everything = new Theory([]);

  private constructor(private readonly pages: readonly Uint8Array[]) {}

  has({ id }: Rune): boolean {
    const page = id >> PAGE_BITS;
    return page >= this.pages.length || this.pages[page][id & (PAGE_SIZE - 1)] === 0;
  }

  enable(runes: Iterable<Rune>): Theory {
    return this.change(runes, 0);
  }

  disable(runes: Iterable<Rune>): Theory {
    return this.change(runes, 1);
  }

  disabledRunes(): Rune[] {
    return runesById.filter((each) => !this.has(each));
  }

  private change(runes: Iterable<Rune>, disabled: number): Theory {
    const pages = this.pages.slice();
    for (const { id } of runes) {
      const page = id >> PAGE_BITS;
      while (pages.length <= page) pages.push(BLANK_PAGE);
      if (pages[page] === (this.pages.at(page) ?? BLANK_PAGE)) pages[page] = pages[page].slice();
      pages[page][id & (PAGE_SIZE - 1)] = disabled;
    }
    return new Theory(pages);
  }
}
