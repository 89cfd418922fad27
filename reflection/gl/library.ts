// What the driver knows of the verified library in books/, and of a claim.

import { Sym } from "../../kernel/values.js";
import type { Fact } from "../../tactics/records.js";
import { fn, type Fn, type Term } from "../../tactics/term.js";
import { rune } from "../../tactics/theory.js";
import type { World } from "../../tactics/world.js";

export const gl = (name: string): Sym => Sym.of("GL", name);

export const EV = fn(gl("EV"), 2);
export const FITS = fn(gl("FITS"), 2);
export const HALVES_P = fn(gl("HALVES-P"), 5);
export const REFUTERS = fn(gl("REFUTERS"), 7);
export const RUNNING = fn(gl("RUNNING"), 2);
export const SETTLED = fn(gl("SETTLED"), 8);

export interface Library {
  readonly world: World;
  /** Theorems (equal (fn . formals) body), to run in place of definitions. */
  readonly preferred: ReadonlyMap<Fn, Fact>;
  /** Whether a user would not recognise the function. */
  readonly isBuiltIn: (name: Sym) => boolean;
  readonly isMemoized: (fn: Fn) => boolean;
}

export interface Claim {
  readonly hyp: Term;
  readonly concl: Term;
}

export function isLoaded(world: World): boolean {
  return world.facts.has(rune("REWRITE", gl("SETTLED-CLAIMS-HOLD")));
}

export function libraryFact(world: World, name: string): Fact {
  return world.facts.get(rune("REWRITE", gl(name))) as Fact;
}
