// Closes an encapsulate. Its events have run once, over witnesses with private names. Here the
// public functions are constrained by what was exported, and the exports restated about them.

import type { Sym } from "../../kernel/values.js";
import { EQUAL } from "../builtins.js";
import { isTrue } from "../proof/formula.js";
import { factLemma } from "../proof/library.js";
import { by, theorem, type Lemma, type Proof } from "../proof/proof.js";
import type { ConstraintRecord, Definition, Fact, LogicRecord } from "../records.js";
import type { DefinitionRecord, RuleRecord } from "../records.js";
import { addRecord } from "../rules/install.js";
import { functionsOf } from "../substitution.js";
import { app, call, type Fn, type Term, type Var } from "../term.js";
import { axiomLemma, equationAsTheorem } from "./axioms.js";
import { admitChoice } from "./choice.js";
import { storeFact, type Context } from "./context.js";
import { describeClique } from "./describe.js";
import { FunctionSubstitution } from "./replacement.js";
import { defineClique } from "./termination-facts.js";

export interface TheoremItem {
  readonly kind: "theorem";
  readonly fact: Fact;
}

export type Item = LogicRecord | TheoremItem;

export interface Encapsulate {
  readonly signatures: readonly { witness: Fn; fn: Fn; formals: readonly Var[] }[];
  /** The events that are not local, in order. */
  readonly items: readonly Item[];
  /** The name outside. It is the function itself where that does not depend on a witness. */
  exportedFn(fn: Fn): Fn;
  exportedName(item: TheoremItem): Sym;
}

export interface ClosedEncapsulate {
  /** To be added to the world before the items. */
  readonly constraint: ConstraintRecord;
  /** One for each item given; none for an inner constraint that became part of this one. */
  readonly items: readonly (Item | undefined)[];
  mapFn(fn: Fn): Fn;
  mapTerm(term: Term): Term;
  mapFact(fact: Fact): Fact;
}

type Introduction = DefinitionRecord | ConstraintRecord;

interface Member {
  readonly fn: Fn;
  readonly formals: readonly Var[];
}

/** The world must be as it was before the encapsulate. */
export function closeEncapsulate(context: Context, encapsulate: Encapsulate): ClosedEncapsulate {
  const { world } = context;
  const closing = new Closing(context, encapsulate);
  const constraint = closing.constrain();
  // Types and normal forms are worked out again, from the constraints instead of the witnesses.
  const mark = world.mark();
  try {
    addRecord(world, constraint);
    const items = encapsulate.items.map((item) => {
      const exported = closing.export(item);
      if (exported !== undefined && exported.kind !== "theorem") addRecord(world, exported);
      return exported;
    });
    const { mapFn, mapTerm, mapFact } = closing;
    return { constraint, items, mapFn, mapTerm, mapFact };
  } finally {
    world.undo(mark);
  }
}

function membersOf(introduction: Introduction): readonly Member[] {
  return introduction.kind === "definition" ? introduction.clique : introduction.fns;
}

function equationOf({ fn, formals, body }: Definition): Term {
  return call(EQUAL, app(fn, formals), body);
}

class Closing {
  private readonly outside = new Map<Fn, Member>();
  private readonly renaming: FunctionSubstitution;
  /** The items that introduce functions which depend on a witness. */
  private readonly dependent: Introduction[] = [];
  /** Those of them whose axioms become constraints. The others are introduced again afterwards. */
  private readonly constrained = new Set<Introduction>();
  /** Each constraint, as it speaks of the witnesses, with its proof. */
  private readonly constraints = new Map<Term, Lemma>();
  private readonly facts = new Map<Sym, Fact>();
  private record: ConstraintRecord | undefined;

  constructor(
    private readonly context: Context,
    private readonly encapsulate: Encapsulate,
  ) {
    for (const { witness, fn, formals } of encapsulate.signatures) {
      this.outside.set(witness, { fn, formals });
    }
    for (const item of encapsulate.items) {
      if (item.kind !== "definition" && item.kind !== "constraint") continue;
      for (const { fn, formals } of membersOf(item)) {
        const exported = this.outside.get(fn)?.fn ?? encapsulate.exportedFn(fn);
        if (exported !== fn) this.outside.set(fn, { fn: exported, formals });
      }
      if (membersOf(item).some(({ fn }) => this.outside.has(fn))) this.dependent.push(item);
    }
    this.renaming = new FunctionSubstitution(
      [...this.outside].map(([inner, { fn, formals }]) => ({
        fn: inner,
        formals,
        body: app(fn, formals),
      })),
    );
  }

  readonly mapFn = (fn: Fn): Fn => this.outside.get(fn)?.fn ?? fn;

  readonly mapTerm = (term: Term): Term => this.renaming.apply(term);

  readonly mapFact = (fact: Fact): Fact => {
    const known = this.facts.get(fact.kernelName);
    if (known !== undefined || !this.renaming.touches(fact.term)) return known ?? fact;
    return this.constraintFact(fact.term);
  };

  /** Lists the theorems latest first and then the other axioms, which is ACL2's order. */
  constrain(): ConstraintRecord {
    for (const item of [...this.encapsulate.items].reverse()) {
      if (item.kind !== "theorem" && item.kind !== "rule") continue;
      const { fact } = item;
      if (this.renaming.touches(fact.term)) this.constraints.set(fact.term, factLemma(fact));
    }
    for (const item of this.dependent) if (!this.canFollow(item)) this.include(item);
    // The iteration sees the constraints that it adds.
    for (const constraint of this.constraints.keys()) {
      const mentioned = functionsOf(constraint);
      for (const item of this.dependent) {
        if (membersOf(item).some(({ fn }) => mentioned.has(fn))) this.include(item);
      }
    }
    const inner = new Set([
      ...this.encapsulate.signatures.map(({ witness }) => witness),
      ...[...this.constrained].flatMap(membersOf).map(({ fn }) => fn),
    ]);
    const witnesses = [...inner].map((witness) => {
      const { fn, formals } = this.outside.get(witness) as Member;
      return { fn, formals, body: app(witness, formals) };
    });
    const axioms = [...this.constraints.keys()].map(this.mapTerm);
    const proofs = [...this.constraints.values()];
    this.context.certificate.constrain(witnesses, axioms.map(isTrue), proofs);
    const fns = witnesses.map(({ fn, formals }) => ({ fn, formals }));
    return (this.record = { kind: "constraint", origin: "constrain", fns, axioms });
  }

  export(item: Item): Item | undefined {
    switch (item.kind) {
      case "assumption":
        return item;
      case "theorem":
        return this.exportTheorem(item);
      case "rule":
        return this.exportRule(item);
      case "definition":
        return this.dependent.includes(item) ? this.exportDefinitions(item) : item;
      case "constraint": {
        if (!this.dependent.includes(item)) return item;
        if (this.constrained.has(item) || item.choice === undefined) return undefined;
        const [{ fn, formals }] = item.fns;
        const text = { fn: this.mapFn(fn), formals, body: this.mapTerm(item.choice.body) };
        return admitChoice(this.context, text, item.choice.bound);
      }
    }
  }

  /** Whether the functions could be introduced after the constraint, by the same principle. */
  private canFollow(item: Introduction): boolean {
    if (item.kind === "constraint") return item.choice !== undefined;
    return item.clique.every((each) => each.constraint === undefined) && this.isTight(item);
  }

  /** Whether termination was proved of the recursion itself, and not of a witness. */
  private isTight({ clique }: DefinitionRecord): boolean {
    return clique.every(({ recursion }) => {
      if (recursion === undefined) return true;
      if (recursion.justification === undefined) return false;
      const { isOrdinal, calls } = recursion.justification;
      const facts = [isOrdinal, ...calls.map(({ decreases }) => decreases)];
      return !facts.some(({ term }) => this.renaming.touches(term));
    });
  }

  private include(item: Introduction): void {
    if (this.constrained.has(item)) return;
    this.constrained.add(item);
    if (item.kind === "constraint") {
      item.axioms.forEach((axiom, i) => this.constraints.set(axiom, axiomLemma(item, i)));
      return;
    }
    for (const definition of item.clique) {
      const proof = equationAsTheorem(definition);
      this.constraints.set(equationOf(definition), theorem(proof.claim, proof));
    }
  }

  private constraintLemma(inner: Term): Lemma {
    const record = this.record as ConstraintRecord;
    return axiomLemma(record, record.axioms.indexOf(this.mapTerm(inner)));
  }

  private constraintFact(inner: Term): Fact {
    const why = (): Proof => by(this.constraintLemma(inner));
    return storeFact(this.context, "CONSTRAINT", this.mapTerm(inner), why);
  }

  private exportTheorem(item: TheoremItem): TheoremItem {
    const { fact } = item;
    const kernelName = this.encapsulate.exportedName(item);
    if (kernelName === fact.kernelName) return { ...item, fact: this.mapFact(fact) };
    const isConstraint = this.constraints.has(fact.term);
    const lemma = isConstraint ? this.constraintLemma(fact.term) : factLemma(fact);
    this.context.certificate.theorem(kernelName, lemma);
    const exported = { kernelName, term: this.mapTerm(fact.term) };
    this.facts.set(fact.kernelName, exported);
    return { ...item, fact: exported };
  }

  private exportRule(rule: RuleRecord): RuleRecord {
    const { mapFn, mapTerm } = this;
    const { triggerTerms, triggerFns, typedTerm, loopStopper, clique, controllers } = rule;
    const { pattern, condition, scheme } = rule;
    return {
      ...rule,
      fact: this.mapFact(rule.fact),
      triggerTerms: triggerTerms?.map(mapTerm),
      triggerFns: triggerFns?.map(mapFn),
      typedTerm: typedTerm && mapTerm(typedTerm),
      loopStopper: loopStopper?.map((each) => ({ ...each, fns: each.fns.map(mapFn) })),
      clique: clique?.map(mapFn),
      controllers: controllers?.map((each) => ({ ...each, fn: mapFn(each.fn) })),
      pattern: pattern && mapTerm(pattern),
      condition: condition && mapTerm(condition),
      scheme: scheme && mapTerm(scheme),
    };
  }

  private exportDefinitions(item: DefinitionRecord): DefinitionRecord {
    const { mapFn, mapTerm } = this;
    const isConstrained = this.constrained.has(item);
    const isTight = this.isTight(item);
    const clique = item.clique.map((definition): Definition => {
      const { fn, formals, body, keepsBody, recursion } = definition;
      const justification = isTight ? recursion?.justification : undefined;
      return {
        fn: mapFn(fn),
        formals,
        body: mapTerm(body),
        keepsBody,
        constraint: isConstrained ? this.constraintFact(equationOf(definition)) : undefined,
        recursion: recursion && {
          ...recursion,
          clique: recursion.clique.map(mapFn),
          measure: mapTerm(recursion.measure),
          justification: justification && {
            ...justification,
            calls: justification.calls.map((each) => ({ ...each, call: mapTerm(each.call) })),
          },
        },
      };
    });
    if (!isConstrained) {
      const groups = clique[0].recursion === undefined ? clique.map((each) => [each]) : [clique];
      for (const group of groups) defineClique(this.context.certificate, group);
    }
    return { kind: "definition", clique: describeClique(this.context, clique) };
  }
}
