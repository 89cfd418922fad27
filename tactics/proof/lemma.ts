// States a lemma of the prover's own, to be proved from named instances by `decide`.

import type { Fn, Term, Var } from "../term.js";
import { decide, type Instance } from "./ground.js";
import { axiom, builtinLemma, kernelDefinition, stored } from "./library.js";
import { literal, terms } from "./notation.js";
import { assume, type Lemma } from "./proof.js";

export type Use = () => Instance;

/**
 * @param source a lemma, the name of an axiom, or a function that the kernel defines
 * @param bindings variables and their terms in turn: "x (car a) y b"
 */
export function use(source: Lemma | (() => Lemma) | string | Fn, bindings = ""): Use {
  return () => {
    const parts = terms(bindings);
    const pairs = new Map<Var, Term>();
    for (let i = 0; i < parts.length; i += 2) pairs.set(parts[i] as Var, parts[i + 1]);
    if (typeof source === "string") return [axiom(source), pairs];
    if (typeof source === "function") return [source(), pairs];
    return ["formula" in source ? source : kernelDefinition(source), pairs];
  };
}

export function lemma(
  label: string,
  premises: readonly string[],
  conclusion: string,
  using: readonly Use[] = [],
): () => Lemma {
  return builtinLemma(() => {
    const given = premises.map(literal);
    const goal = literal(conclusion);
    return stored(label.toUpperCase(), given, goal, () =>
      decide(goal, { facts: given.map(assume), instances: using.map((each) => each()) }),
    );
  });
}
