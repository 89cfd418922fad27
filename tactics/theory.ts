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

/** Immutable. It records the disabled runes, so a rule added later starts out enabled. */
export class Theory {
  static readonly everything = new Theory(new Uint8Array(0));

  private constructor(private readonly disabled: Uint8Array) {}

  has(rune: Rune): boolean {
    return rune.id >= this.disabled.length || this.disabled[rune.id] === 0;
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

  private change(given: Iterable<Rune>, disabled: number): Theory {
    // First, as a rune may be made only now.
    const runes = [...given];
    const changed = new Uint8Array(runesById.length);
    changed.set(this.disabled);
    for (const { id } of runes) changed[id] = disabled;
    return new Theory(changed);
  }
}
