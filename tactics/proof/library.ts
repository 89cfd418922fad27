// The lemmas that proofs start from: axioms, definitions, theorems, and the prover's own.

import { builtinAxiom, builtinDefinition } from "./kernel-theory.js";
import { acl2 } from "../../kernel/packages.js";
import { Sym, elements, type Value } from "../../kernel/values.js";
import { EQUAL } from "../builtins.js";
import type { Definition, Fact } from "../records.js";
import { app, call, variable, type Fn } from "../term.js";
import { eq, isTrue, pnot, por, type Formula, type Literal } from "./formula.js";
import { literal, termOfForm } from "./notation.js";
import { Lemma, asRefutation, assume, by, clauseOf, once, refute, absurd } from "./proof.js";
import type { Why } from "./proof.js";

function formulaOfForm(form: Value): Formula {
  const [head, first, second] = elements(form);
  if (head === acl2("PEQUAL*")) return eq(termOfForm(first), termOfForm(second));
  if (head === acl2("PNOT*")) return pnot(formulaOfForm(first));
  return por(formulaOfForm(first), formulaOfForm(second));
}

const axioms = new Map<string, Lemma>();

/** An axiom of the kernel, by its keyword's name. */
export function axiom(name: string): Lemma {
  let lemma = axioms.get(name);
  if (lemma === undefined) {
    const keyword = Sym.of("KEYWORD", name.toUpperCase());
    const form = builtinAxiom(keyword);
    if (form === undefined) throw new TypeError(`the kernel has no axiom ${name}`);
    lemma = new Lemma(formulaOfForm(form), { rule: "axiom", name: keyword });
    axioms.set(name, lemma);
  }
  return lemma;
}

const kernelDefinitions = new Map<Fn, Lemma>();

/** The equation of a function that the kernel defines. */
export function kernelDefinition(fn: Fn): Lemma {
  let lemma = kernelDefinitions.get(fn);
  if (lemma === undefined) {
    const found = builtinDefinition(fn.kernelName);
    if (found === undefined) throw new TypeError(`the kernel does not define ${fn.name.name}`);
    const equation = eq(app(fn, found.formals.map(variable)), termOfForm(found.body));
    lemma = new Lemma(equation, { rule: "axiom", name: fn.kernelName });
    kernelDefinitions.set(fn, lemma);
  }
  return lemma;
}

/** The equation of a function of the base library, which the prover knows by heart. */
export function baseDefinition(name: string, equation: string): () => Lemma {
  return once(() => new Lemma(literal(equation), { rule: "axiom", name: acl2(name) }));
}

/** term ≠ NIL */
export function factLemma({ kernelName, term }: Fact): Lemma {
  return new Lemma(isTrue(term), { rule: "theorem", name: kernelName });
}

/** (fn . formals) = body */
export function definitionLemma({ fn, formals, body, constraint }: Definition): Lemma {
  const left = app(fn, formals);
  const equation = eq(left, body);
  if (constraint === undefined) return new Lemma(equation, { rule: "axiom", name: fn.kernelName });
  return stored("EQUATION", [], equation, () => {
    const differ = by(axiom("equal-when-different"), [assume(pnot(equation))]);
    const agree = by(factLemma(constraint), [], isTrue(call(EQUAL, left, body)));
    return refute(equation, absurd(agree, differ));
  });
}

/** A lemma that gets an event of its own. `prove` may assume the premises. */
export function stored(
  label: string,
  premises: readonly Literal[],
  conclusion: Literal,
  prove: Why,
): Lemma {
  const refutation = (): ReturnType<Why> => asRefutation(prove());
  return new Lemma(clauseOf(premises, conclusion), { rule: "stored", label, refutation });
}

const builtins: (() => Lemma)[] = [];

/** One of the prover's own lemmas. It is read, and proved, only when needed. */
export function builtinLemma(make: () => Lemma): () => Lemma {
  const lemma = once(make);
  builtins.push(lemma);
  return lemma;
}

/** The base library proves these, so that no other book has to. */
export function builtinLemmas(): Lemma[] {
  return builtins.map((lemma) => lemma());
}
