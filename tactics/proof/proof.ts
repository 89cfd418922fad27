// Proofs in natural deduction: what tactics build, and what `steps.ts` compiles to the kernel's
// rules. A proof derives one literal, or a contradiction, from the literals that it assumes.
// Search keeps only thunks (`Why`), so a proof is built for just the steps that were needed.

import type { Sym } from "../../kernel/values.js";
import type { CertificateBuilder } from "../certificate/builder.js";
import type { Replacement } from "../hints.js";
import { showTerm } from "../show.js";
import { substitute, type Substitution } from "../substitution.js";
import { App, Var, type Term } from "../term.js";
import { disjunction, disjunctsOf, negate, type Formula, type Literal } from "./formula.js";

export type Why = () => Proof;

export type Inference =
  | { readonly rule: "assume" }
  | { readonly rule: "refute"; readonly body: Proof }
  | { readonly rule: "absurd"; readonly one: Proof; readonly other: Proof }
  | { readonly rule: "have"; readonly fact: Proof; readonly body: Proof }
  | { readonly rule: "cases"; readonly test: Literal; readonly yes: Proof; readonly no: Proof }
  | {
      readonly rule: "by";
      readonly lemma: Lemma;
      readonly bindings: Substitution;
      readonly premises: readonly Proof[];
    };

export class Proof {
  constructor(
    /** Undefined for a contradiction. */
    readonly conclusion: Literal | undefined,
    /** The literals assumed, ordered by id. */
    readonly assumptions: readonly Literal[],
    readonly inference: Inference,
  ) {}

  get claim(): Literal {
    if (this.conclusion === undefined) throw new ProofError("a contradiction has no claim");
    return this.conclusion;
  }

  assumes(literal: Literal): boolean {
    return this.assumptions.includes(literal);
  }
}

/** A tactic put a proof together wrongly. It is a bug in the tactic, never in the user's book. */
export class ProofError extends Error {}

export interface InductionCase {
  readonly test: Formula;
  readonly substitutions: readonly Substitution[];
}

/** How the kernel comes to know a lemma. */
export type Derivation =
  /** Cites the fact `index` of `name`; with no name, spells the formula out. */
  | { readonly rule: "axiom" | "theorem"; readonly name?: Sym; readonly index?: number }
  /** A private theorem, proved in an event of its own when a certificate first needs it. */
  | {
      readonly rule: "stored";
      readonly label: string;
      readonly refutation: Why;
      /** Defines the private functions that the lemma is about. */
      readonly requires?: (certificate: CertificateBuilder) => void;
    }
  /** A contradiction from the opposites of the disjuncts, compiled into the event that uses it. */
  | { readonly rule: "inline"; readonly refutation: Proof }
  | { readonly rule: "functional-equality" | "beta-reduction" | "base-eval" }
  | {
      readonly rule: "induction";
      readonly measure: Term;
      readonly cases: readonly InductionCase[];
      readonly premises: readonly Lemma[];
    }
  | {
      readonly rule: "functional-instantiation";
      readonly theorem: Lemma;
      readonly replacements: readonly Replacement[];
      readonly obligations: readonly Lemma[];
    };

/** An outright theorem ¬P1 ∨ ... ∨ ¬Pn ∨ C, used as a rule with premises P and conclusion C. */
export class Lemma {
  readonly premises: readonly Literal[];
  readonly conclusion: Literal;

  constructor(
    readonly formula: Formula,
    readonly derivation: Derivation,
  ) {
    const disjuncts = disjunctsOf(formula);
    this.premises = disjuncts.slice(0, -1).map(negate);
    this.conclusion = disjuncts[disjuncts.length - 1];
  }
}

export function clauseOf(premises: readonly Literal[], conclusion: Literal): Formula {
  return disjunction([...premises.map(negate), conclusion]);
}

const NONE: readonly Literal[] = [];

function union(a: readonly Literal[], b: readonly Literal[]): readonly Literal[] {
  if (a === b || b.length === 0) return a;
  if (a.length === 0) return b;
  const merged: Literal[] = [];
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    if (a[i] === b[j]) j++;
    else merged.push(a[i].id < b[j].id ? a[i++] : b[j++]);
  }
  while (i < a.length) merged.push(a[i++]);
  while (j < b.length) merged.push(b[j++]);
  return merged.length === a.length ? a : merged.length === b.length ? b : merged;
}

function without(literals: readonly Literal[], literal: Literal): readonly Literal[] {
  return literals.filter((other) => other !== literal);
}

function expect(proof: Proof, conclusion: Literal | undefined): Proof {
  if (proof.conclusion === conclusion) return proof;
  const show = (literal?: Literal): string => (literal ? showTerm(literal) : "a contradiction");
  throw new ProofError(`wanted ${show(conclusion)} but proved ${show(proof.conclusion)}`);
}

export function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

const ASSUME: Inference = { rule: "assume" };

/** L ⊢ L. 8 steps, once for each case in which it is used. */
export function assume(literal: Literal): Proof {
  return new Proof(literal, [literal], ASSUME);
}

/**
 *   L   ¬L
 *   ------   2 steps
 *     ⊥
 */
export function absurd(one: Proof, other: Proof): Proof {
  expect(other, negate(one.claim));
  const assumptions = union(one.assumptions, other.assumptions);
  return new Proof(undefined, assumptions, { rule: "absurd", one, other });
}

/**
 *   ¬L ⊢ ⊥
 *   ------   0 steps
 *     L
 */
export function refute(literal: Literal, body: Proof): Proof {
  expect(body, undefined);
  const { inference } = body;
  if (inference.rule === "absurd") {
    for (const side of [inference.one, inference.other]) {
      if (side.claim === literal && !side.assumes(negate(literal))) return side;
    }
  }
  return new Proof(literal, without(body.assumptions, negate(literal)), { rule: "refute", body });
}

/**
 *   L   L ⊢ C
 *   ---------   0 steps. `why` runs only if the body assumes L.
 *       C
 */
export function have(literal: Literal, why: Why, body: Proof): Proof {
  if (!body.assumes(literal)) return body;
  const fact = why();
  if (fact.conclusion === undefined) return conclude(fact, body.conclusion);
  if (expect(fact, literal).assumes(literal)) return body;
  const assumptions = union(fact.assumptions, without(body.assumptions, literal));
  return new Proof(body.conclusion, assumptions, { rule: "have", fact, body });
}

/** `have` for several literals at once: no proof among `facts` sees another's conclusion. */
export function haveAll(facts: ReadonlyMap<Literal, Why>, body: Proof): Proof {
  const pending = new Map<Literal, Proof>();
  for (const literal of body.assumptions) {
    const fact = facts.get(literal)?.();
    if (fact === undefined || fact.inference.rule === "assume") continue;
    if (fact.conclusion === undefined) return conclude(fact, body.conclusion);
    pending.set(literal, fact);
  }
  // A literal that one of these proofs assumes is available outside, so it needs no proof here.
  const outside = new Set([...pending.values()].flatMap((fact) => fact.assumptions));
  let result = body;
  for (const [literal, fact] of pending) {
    if (!outside.has(literal)) result = have(literal, () => fact, result);
  }
  return result;
}

/** Anything follows from a contradiction. Any other proof must already conclude `conclusion`. */
export function conclude(proof: Proof, conclusion: Literal | undefined): Proof {
  if (proof.conclusion !== undefined || conclusion === undefined) return expect(proof, conclusion);
  return refute(conclusion, proof);
}

/**
 *   L ⊢ C   ¬L ⊢ C
 *   --------------   16 steps, or none for a contradiction. A needless split is dropped.
 *         C
 */
export function cases(test: Literal, whenTrue: Why, whenFalse: Why): Proof {
  const yes = whenTrue();
  if (!yes.assumes(test)) return yes;
  const opposite = negate(test);
  if (yes.conclusion === undefined) {
    return have(opposite, () => refute(opposite, yes), whenFalse());
  }
  const no = whenFalse();
  if (!no.assumes(opposite)) return conclude(no, yes.conclusion);
  if (no.conclusion === undefined) return have(test, () => refute(test, no), yes);
  expect(no, yes.conclusion);
  const assumptions = union(without(yes.assumptions, test), without(no.assumptions, opposite));
  return new Proof(yes.conclusion, assumptions, { rule: "cases", test, yes, no });
}

/**
 *   P1/σ ... Pn/σ
 *   -------------   about 4 steps, and 11 more for each premise after the first
 *        C/σ
 *
 * σ comes from matching the premises, and from `given`: the conclusion wanted, or bindings.
 */
export function by(
  lemma: Lemma,
  premises: readonly Proof[] = [],
  given?: Literal | Substitution,
): Proof {
  const bindings = new Map<Var, Term>(given instanceof App ? undefined : given);
  const mismatch = (pattern: Literal, literal: Literal): never => {
    const what = `${showTerm(literal)} for ${showTerm(pattern)}`;
    throw new ProofError(`cannot use ${what} in ${showTerm(lemma.formula)}`);
  };
  if (premises.length !== lemma.premises.length) {
    throw new ProofError(`wrong number of premises for ${showTerm(lemma.formula)}`);
  }
  let assumptions = NONE;
  premises.forEach((premise, i) => {
    const pattern = lemma.premises[i];
    if (!matches(pattern, premise.claim, bindings)) mismatch(pattern, premise.claim);
    assumptions = union(assumptions, premise.assumptions);
  });
  let conclusion = lemma.conclusion;
  if (given instanceof App) {
    conclusion = matches(conclusion, given, bindings) ? given : mismatch(conclusion, given);
  } else if (bindings.size > 0) conclusion = substitute(conclusion, bindings) as Literal;
  return new Proof(conclusion, assumptions, { rule: "by", lemma, bindings, premises });
}

/** Above this size a pattern may share parts, so matching remembers what it has seen. */
const LARGE_PATTERN = 64;

function matches(pattern: Term, term: Term, bindings: Map<Var, Term>, seen?: Set<Term>): boolean {
  if (pattern instanceof Var) {
    const bound = bindings.get(pattern);
    if (bound === undefined) bindings.set(pattern, term);
    return bound === undefined || bound === term;
  }
  if (!(pattern instanceof App) || pattern.varCount === 0) return pattern === term;
  if (!(term instanceof App) || term.op !== pattern.op) return false;
  if (pattern.callCount > LARGE_PATTERN) {
    // A second visit binds nothing new, and the kernel has the last word on the instance.
    if ((seen ??= new Set<Term>()).has(pattern)) return true;
    seen.add(pattern);
  }
  for (let i = 0; i < pattern.args.length; i++) {
    if (!matches(pattern.args[i], term.args[i], bindings, seen)) return false;
  }
  return true;
}

/** A contradiction from the proof and, if it has a conclusion, the opposite of that. */
export function asRefutation(proof: Proof): Proof {
  return proof.conclusion === undefined ? proof : absurd(proof, assume(negate(proof.conclusion)));
}

/** The theorem `formula`, from a proof that assumes only the opposites of its disjuncts. */
export function theorem(formula: Formula, proof: Proof): Lemma {
  return new Lemma(formula, { rule: "inline", refutation: asRefutation(proof) });
}

/** The proof as a theorem: its assumptions imply its conclusion. */
export function close(proof: Proof): Lemma {
  const disjuncts = proof.assumptions.map(negate);
  if (proof.conclusion !== undefined) disjuncts.push(proof.conclusion);
  return theorem(disjunction(disjuncts), proof);
}

/** A contradiction from the opposites of the disjuncts of lemma/σ, which it assumes. */
export function contradict(lemma: Lemma, bindings: Substitution = new Map()): Proof {
  const premises = lemma.premises.map((premise) =>
    assume(substitute(premise, bindings) as Literal),
  );
  return asRefutation(by(lemma, premises, bindings));
}

/** The same proof with σ applied to its conclusion and to all its assumptions. */
export function instantiate(proof: Proof, bindings: Substitution): Proof {
  const lemma = close(proof);
  if (proof.conclusion === undefined) return contradict(lemma, bindings);
  const premises = proof.assumptions.map((each) => assume(substitute(each, bindings) as Literal));
  return by(lemma, premises, bindings);
}
