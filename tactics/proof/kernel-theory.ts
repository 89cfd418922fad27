// The kernel's axioms and definitions as Lisp values.

import { BUILT_IN } from "../../kernel/axioms.js";
import { type Definition, symbolOf, viewer } from "../../kernel/terms.js";
import type { Sym, Value } from "../../kernel/values.js";

interface Listed {
  readonly formals: Sym[];
  readonly body: Value;
}

const EVENTS = new Map(BUILT_IN.map((event) => [symbolOf(event.names[0]), event]));

/** An axiom's formula, by its keyword. */
export function builtinAxiom(name: Sym): Value | undefined {
  const event = EVENTS.get(name);
  return event?.kind === "axiom" ? viewer()(event.formulas[0]) : undefined;
}

export function builtinDefinition(name: Sym): Listed | undefined {
  const event = EVENTS.get(name);
  if (event?.kind !== "define") return undefined;
  const [{ formals, body }] = event.fields[0] as Definition[];
  return { formals: formals.map(symbolOf), body: viewer()(body) };
}

/** In the order of axioms.lisp, after the primitives. */
export const builtinNames = (): Sym[] => [...EVENTS.keys()];
