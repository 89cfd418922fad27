// All of the kernel's axioms and definitions, as Lisp values.

import {
  builtinAxiom,
  builtinDefinition,
  builtinNames,
} from "../../tactics/proof/kernel-theory.js";

const all = (find) =>
  new Map(builtinNames().flatMap((name) => (find(name) ? [[name, find(name)]] : [])));
const listing = { axioms: all(builtinAxiom), definitions: all(builtinDefinition) };

export const builtinTheory = () => listing;
