// Functions that exist only in certificates, and lemmas about them.

import { acl2 } from "../../kernel/packages.js";
import { PRIVATE, Sym } from "../../kernel/values.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import type { Replacement } from "../../tactics/hints.js";
import { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import type { Literal } from "../../tactics/proof/formula.js";
import { Lemma, asRefutation, clauseOf } from "../../tactics/proof/proof.js";
import type { Proof, Why } from "../../tactics/proof/proof.js";
import { fn, type Fn } from "../../tactics/term.js";

/** Adds to a certificate whatever it lacks of some definitions. */
export type Definer = (certificate: CertificateBuilder) => void;

/** The tag must follow from the function's meaning, so that books which both have it can merge. */
export function privateFn(name: string, arity: number, tag: string): Fn {
  return fn(acl2(name), arity, Sym.of(PRIVATE, `${name}.${tag}`));
}

/** A stored lemma that brings its functions along. */
export function storedAfter(
  requires: Definer | undefined,
  label: string,
  premises: readonly Literal[],
  conclusion: Literal,
  prove: Why,
): Lemma {
  const refutation = (): Proof => asRefutation(prove());
  return new Lemma(clauseOf(premises, conclusion), { rule: "stored", label, refutation, requires });
}

/** Every obligation must be an axiom of the new functions, which the kernel sees by itself. */
export function functionalInstance(theorem: Lemma, replacements: readonly Replacement[]): Lemma {
  const formula = new FunctionSubstitution(replacements).apply(theorem.formula);
  const rule = "functional-instantiation";
  return new Lemma(formula, { rule, theorem, replacements, obligations: [] });
}

export function memoized<Key, Item>(make: (key: Key) => Item): (key: Key) => Item {
  const made = new Map<Key, Item>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Item;
  };
}
