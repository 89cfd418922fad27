// Runes name rules, and a theory says which are enabled.

import type { Sym } from "../kernel/values.js";
import type { RuneClass, RuneName } from "./records.js";

export interface Rune extends RuneName {
  /** Small and dense: an index into a theory. */
  readonly id: number;
}

const runesByName = new Map<Sym, Rune[]>();
let runeCount = 0;

/** Runes are interned, so they compare by identity. */
export function rune(runeClass: RuneClass, name: Sym, index?: number): Rune {
  let known = runesByName.get(name);
  if (known === undefined) runesByName.set(name, (known = []));
  let found = known.find((other) => other.class === runeClass && other.index === index);
  if (found === undefined) known.push((found = { class: runeClass, name, index, id: runeCount++ }));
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

  private change(runes: Iterable<Rune>, disabled: number): Theory {
    const changed = new Uint8Array(runeCount);
    changed.set(this.disabled);
    for (const { id } of runes) changed[id] = disabled;
    return new Theory(changed);
  }
}
