// Compiles natural deduction to the kernel's rules.
//
// A scope is a disjunction Γ, the opposites of the literals assumed so far. In it, a proof of C
// becomes the theorem C ∨ Γ, and a contradiction becomes Γ itself. Γ is one shared formula that no
// derived rule looks into, so a rule costs the same under any number of hypotheses.

import { Op } from "../../kernel/format.js";
import type { Sym } from "../../kernel/values.js";
import type { Replacement } from "../hints.js";
import {
  PNOT,
  disjunctsOf,
  isPositive,
  negate,
  por,
  type Formula,
  type Literal,
} from "../proof/formula.js";
import { ProofError, type Lemma, type Proof } from "../proof/proof.js";
import { showTerm } from "../show.js";
import type { Substitution } from "../substitution.js";
import type { App, Fn, Term } from "../term.js";
import type { EventEncoder, StackView } from "./encoder.js";
import { Sharing } from "./sharing.js";

/** Paths into a formula on the stack. */
const FIRST = 0b10;
const FIRST_OF_SECOND = 0b110;

/** Weakening by more scopes than this goes through one cached implication. */
const NEARBY = 4;

class Scope {
  readonly formula: Formula;
  readonly depth: number;
  readonly outermost: Scope;
  /** Where theorems of this scope are saved, by their conclusion or their proof. */
  readonly saved = new Map<Literal | Proof | Scope, number>();

  constructor(
    readonly disjunct: Formula,
    readonly parent: Scope | undefined,
  ) {
    this.formula = parent === undefined ? disjunct : por(disjunct, parent.formula);
    this.depth = parent === undefined ? 0 : parent.depth + 1;
    this.outermost = parent?.outermost ?? this;
  }
}

/** Why a literal holds from the scope `home` inwards: that scope assumes it, or it has a proof. */
interface Source {
  readonly home: Scope;
  readonly proof?: Proof;
  /** For what the proof assumes. It is compiled at its first use, where other sources may rule. */
  readonly sources?: Sources;
}

type Sources = Map<Literal, Source>;

/** Gives the name of a stored lemma, once the certificate has it. */
export type LemmaStore = (lemma: Lemma) => Sym;

/** Writes steps that leave the formula of each lemma on the stack. */
export function writeProof(out: EventEncoder, lemmas: readonly Lemma[], store: LemmaStore): void {
  const writer = new StepWriter(out, new Sharing(lemmas), store);
  for (const lemma of lemmas) writer.write(lemma);
}

/**
 * A proof may be far deeper than the stack. So a method that needs a subproof leaves it, and all that
 * must follow it, on the agenda. What is put there last is done first.
 */
class StepWriter {
  private readonly agenda: (() => void)[] = [];
  private readonly savedLemmas = new Map<Formula, number>();
  private savedCount = 0;
  private sources: Sources = new Map();

  constructor(
    private readonly out: EventEncoder,
    private readonly sharing: Sharing,
    private readonly store: LemmaStore,
  ) {}

  write(lemma: Lemma): void {
    const { agenda } = this;
    const size = agenda.length;
    this.lemma(lemma);
    while (agenda.length > size) agenda.pop()?.();
  }

  private lemma(lemma: Lemma, view?: StackView): void {
    const slot = this.savedLemmas.get(lemma.formula);
    if (slot !== undefined) return this.load(slot);
    if (this.sharing.isLemmaRepeated(lemma)) {
      this.agenda.push(() => this.savedLemmas.set(lemma.formula, this.save()));
    }
    this.derive(lemma, view);
  }

  private derive(lemma: Lemma, view?: StackView): void {
    const { out } = this;
    const { formula, derivation } = lemma;
    switch (derivation.rule) {
      case "axiom":
      case "theorem":
        out.number(derivation.rule === "axiom" ? Op.Axiom : Op.Theorem);
        if (derivation.name === undefined) return out.node(formula);
        return out.fact(derivation.name, derivation.index ?? 0);
      case "stored":
        out.number(Op.Theorem);
        return out.fact(this.store(lemma), 0);
      case "inline": {
        let scope: Scope | undefined;
        const sources: Sources = new Map();
        for (const disjunct of disjunctsOf(formula).reverse()) {
          scope = new Scope(disjunct, scope);
          sources.set(negate(disjunct), { home: scope });
        }
        return this.proofFrom(sources, derivation.refutation, scope as Scope);
      }
      case "functional-equality":
        out.number(Op.FunctionalEquality);
        out.function((lemma.conclusion.args[0] as App).op as Fn);
        for (const premise of lemma.premises) premise.args.forEach((side) => out.node(side));
        return;
      case "beta-reduction":
      case "base-eval":
        out.number(derivation.rule === "base-eval" ? Op.BaseEval : Op.BetaReduction);
        return out.node(formula.args[0], view);
      case "induction":
        for (const premise of derivation.premises) this.write(premise);
        out.number(Op.Induction);
        out.node(formula);
        out.node(derivation.measure);
        out.number(derivation.cases.length);
        for (const { test, substitutions } of derivation.cases) {
          out.node(test);
          out.number(substitutions.length);
          for (const bindings of substitutions) this.substitution([...bindings]);
        }
        return;
      case "functional-instantiation":
        for (const each of [derivation.theorem, ...derivation.obligations]) this.write(each);
        out.number(Op.FunctionalInstantiation);
        this.replacements(derivation.replacements);
        return out.number(derivation.obligations.length);
    }
  }

  private replacements(replacements: readonly Replacement[]): void {
    this.out.number(replacements.length);
    for (const { fn, formals, body } of replacements) {
      this.out.function(fn);
      this.out.nodeList(formals);
      this.out.node(body);
    }
  }

  private proof(given: Proof, scope: Scope): void {
    const proof = this.sharing.canonical(given);
    if (proof.inference.rule === "assume") return this.assumption(proof.claim, scope);
    if (!this.sharing.isRepeated(proof)) return this.infer(proof, scope);
    const home = this.homeOf(proof, scope);
    this.shared(proof.conclusion ?? proof, home, scope, () => this.infer(proof, home));
  }

  private assumption(literal: Literal, scope: Scope): void {
    const { home, proof, sources } = this.sourceOf(literal);
    this.shared(literal, home, scope, () => {
      if (proof && sources) this.proofFrom(sources, proof, home);
      else this.excludedMiddle(home);
    });
  }

  private later(proof: Proof, scope: Scope): void {
    this.agenda.push(() => this.proof(proof, scope));
  }

  private proofFrom(sources: Sources, proof: Proof, scope: Scope): void {
    const outer = this.sources;
    this.sources = sources;
    this.agenda.push(() => (this.sources = outer));
    this.later(proof, scope);
  }

  private proofGiven(literal: Literal, source: Source, proof: Proof, scope: Scope): void {
    const outer = this.sources.get(literal);
    this.sources.set(literal, source);
    if (outer !== undefined) this.agenda.push(() => this.sources.set(literal, outer));
    this.later(proof, scope);
  }

  /** Compiles the proof in the scope that adds `disjunct` to `scope`. */
  private proofInside(disjunct: Literal, proof: Proof, scope: Scope): void {
    const home = new Scope(disjunct, scope);
    this.proofGiven(negate(disjunct), { home }, proof, home);
  }

  /** Proves `key` once in `home`, and carries it inwards to `scope`. */
  private shared(key: Literal | Proof, home: Scope, scope: Scope, write: () => void): void {
    let from = scope;
    while (from !== home && !from.saved.has(key)) from = from.parent as Scope;
    const slot = from.saved.get(key);
    if (slot !== undefined) {
      this.load(slot);
      return this.carry(key, from, scope);
    }
    this.agenda.push(() => {
      if (!from.saved.has(key)) from.saved.set(key, this.save());
      this.carry(key, from, scope);
    });
    write();
  }

  private carry(key: Literal | Proof, from: Scope, scope: Scope): void {
    if (from === scope) return;
    if ("inference" in key) this.inward(from, scope, () => undefined);
    else this.weaken(from, scope);
    scope.saved.set(key, this.save());
  }

  private infer({ inference, conclusion }: Proof, scope: Scope): void {
    switch (inference.rule) {
      case "assume":
        return this.assumption(conclusion as Literal, scope);
      case "refute":
        return this.proofInside(conclusion as Literal, inference.body, scope);
      case "absurd": {
        const { one, other } = inference;
        const [equation, denial] = isPositive(one.claim) ? [one, other] : [other, one];
        this.agenda.push(() => this.ops(Op.Cut, Op.Contraction));
        this.later(denial, scope);
        return this.later(equation, scope);
      }
      case "have": {
        const { fact, body } = inference;
        const sources = new Map(fact.assumptions.map((each) => [each, this.sourceOf(each)]));
        const source = { home: this.homeOf(fact, scope), proof: fact, sources };
        return this.proofGiven(fact.claim, source, body, scope);
      }
      case "cases": {
        const { test, yes, no } = inference;
        const equation = isPositive(test) ? test : negate(test);
        const [differ, agree] = isPositive(test) ? [no, yes] : [yes, no];
        this.agenda.push(() => {
          this.rotate();
          this.ops(Op.Cut, Op.Contraction);
          this.commute();
        });
        this.agenda.push(() => {
          this.rotate();
          this.proofInside(negate(equation), agree, scope);
        });
        return this.proofInside(equation, differ, scope);
      }
      case "by":
        return this.apply(inference.lemma, inference.bindings, inference.premises, scope);
    }
  }

  private apply(lemma: Lemma, bindings: Substitution, premises: readonly Proof[], at: Scope): void {
    this.agenda.push(() => this.detach(bindings, premises, at));
    if (premises.length === 0) return this.lemma(lemma);
    this.agenda.push(() => this.lemma(lemma));
    for (let i = 0; i < premises.length; i++) this.agenda.push(() => this.premise(premises, i, at));
  }

  /** The lemma is on top of the stack, and its premises are below it in order. */
  private detach(bindings: Substitution, premises: readonly Proof[], at: Scope): void {
    const changes: [Term, Term][] = [];
    bindings.forEach(
      (term, variable) => void (variable !== term && changes.push([variable, term])),
    );
    if (changes.length > 0) {
      this.out.number(Op.Instantiation);
      this.substitution(changes, [undefined, ...premises.map((premise) => premise.claim)]);
    }
    if (premises.length === 0) {
      this.expand(at.formula);
      return this.commute();
    }
    // What is left of the lemma, R, is on the stack as Γ ∨ R or as R ∨ Γ.
    let scopeFirst = this.resolve(premises[0].claim);
    for (const { claim } of premises.slice(1)) {
      if (!scopeFirst) this.commute();
      this.rotate();
      if (!this.resolve(claim)) this.commute();
      // Γ ∨ (R ∨ Γ), to R ∨ Γ
      this.out.number(Op.Expansion);
      this.out.part(0, FIRST_OF_SECOND);
      this.ops(Op.Associativity, Op.Contraction);
      scopeFirst = false;
    }
    if (scopeFirst) this.commute();
  }

  /** An evaluation often has its arguments in the later premises, which are on the stack. */
  private premise(premises: readonly Proof[], index: number, at: Scope): void {
    const { inference } = premises[index];
    if (inference.rule !== "by" || inference.lemma.derivation.rule !== "base-eval") {
      return this.proof(premises[index], at);
    }
    const view = premises.slice(index + 1).map((later) => later.claim);
    this.agenda.push(() => {
      this.expand(at.formula);
      this.commute();
    });
    this.lemma(inference.lemma, view);
  }

  /** Cuts P ∨ Γ with the ¬P ∨ R above it. Says whether that gives Γ ∨ R rather than R ∨ Γ. */
  private resolve(premise: Literal): boolean {
    if (!isPositive(premise)) this.ops(Op.Roll, 1);
    this.ops(Op.Cut);
    return isPositive(premise);
  }

  /** The scope's own assumption: ¬D ∨ (D ∨ Γ), less any double negation. */
  private excludedMiddle({ disjunct, parent }: Scope): void {
    const negative = disjunct.op === PNOT;
    this.out.number(Op.PropositionalSchema);
    this.out.node(negative ? negate(disjunct) : disjunct);
    if (negative) this.commute();
    if (parent === undefined) return;
    this.expand(parent.formula);
    this.ops(Op.Associativity);
    this.commute();
    this.ops(Op.Associativity);
    this.commute();
  }

  /** C ∨ Γ, to C ∨ Γ' for a scope further in. */
  private weaken(from: Scope, to: Scope): void {
    this.commute();
    if (to.depth - from.depth <= NEARBY) {
      this.inward(from, to, () => this.ops(Op.Associativity));
      return this.commute();
    }
    const slot = to.saved.get(from);
    if (slot !== undefined) this.load(slot);
    else {
      this.out.number(Op.PropositionalSchema);
      this.out.part(0, FIRST);
      this.commute();
      this.inward(from, to, () => this.ops(Op.Associativity));
      this.commute();
      to.saved.set(from, this.save());
    }
    this.ops(Op.Cut);
  }

  /** Expands by the disjunct of each scope on the way from `from` to `to`. */
  private inward(from: Scope, to: Scope, afterEach: () => void): void {
    if (to === from) return;
    this.inward(from, to.parent as Scope, afterEach);
    this.expand(to.disjunct);
    afterEach();
  }

  /** A ∨ B, to B ∨ A */
  private commute(): void {
    this.out.number(Op.PropositionalSchema);
    this.out.part(0, FIRST);
    this.out.number(Op.Cut);
  }

  /** A ∨ (B ∨ C), to B ∨ (C ∨ A) */
  private rotate(): void {
    this.ops(Op.Associativity);
    this.commute();
    this.ops(Op.Associativity);
    this.commute();
  }

  private expand(formula: Formula): void {
    this.out.number(Op.Expansion);
    this.out.node(formula);
  }

  private substitution(pairs: readonly (readonly [Term, Term])[], view?: StackView): void {
    this.out.number(pairs.length);
    for (const [variable] of pairs) this.out.node(variable);
    for (const [, term] of pairs) this.out.node(term, view);
  }

  private ops(first: number, second?: number): void {
    this.out.number(first);
    if (second !== undefined) this.out.number(second);
  }

  private save(): number {
    this.out.number(Op.Save);
    return this.savedCount++;
  }

  private load(slot: number): void {
    this.ops(Op.Load, slot);
  }

  /** The outermost scope in which all that the proof assumes holds. */
  private homeOf(proof: Proof, scope: Scope): Scope {
    let home = scope.outermost;
    for (const literal of proof.assumptions) {
      const other = this.sourceOf(literal).home;
      if (other.depth > home.depth) home = other;
    }
    return home;
  }

  private sourceOf(literal: Literal): Source {
    const source = this.sources.get(literal);
    if (source === undefined) throw new ProofError(`nothing justifies ${showTerm(literal)}`);
    return source;
  }
}
