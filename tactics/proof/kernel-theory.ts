// The kernel's axioms and definitions as Lisp values, in the order of axioms.lisp.

import { BUILT_IN } from "../../kernel/axioms.js";
import { type Definition, symbolOf, viewer } from "../../kernel/terms.js";
import type { Sym, Value } from "../../kernel/values.js";

const definitions = new Map<Sym, { formals: Sym[]; body: Value }>();
const listing = { definitions, axioms: new Map<Sym, Value>() };

export function builtinTheory(): typeof listing {
  for (const { kind, names, formulas, fields } of definitions.size > 0 ? [] : BUILT_IN) {
    if (kind === "axiom") listing.axioms.set(symbolOf(names[0]), viewer()(formulas[0]));
    for (const { name, formals, body } of kind === "define" ? (fields[0] as Definition[]) : [])
      definitions.set(symbolOf(name), { formals: formals.map(symbolOf), body: viewer()(body) });
  }
  return listing;
}
