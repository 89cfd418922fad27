// Carries a theorem from an evaluator to a new one that knows more functions. What
// the theorem mentions that is defined or chosen in terms of the evaluator is copied along.

import { axiomsBehind } from "../../tactics/admit/ancestry.js";
import { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import { defineClique } from "../../tactics/admit/termination-facts.js";
import { EQUAL } from "../../tactics/builtins.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { fingerprint } from "../../tactics/certificate/fingerprint.js";
import type { Replacement } from "../../tactics/hints.js";
import { eq, isPositive, isTrue, sides, type Formula } from "../../tactics/proof/formula.js";
import { factLemma } from "../../tactics/proof/library.js";
import { assume, by, type Lemma } from "../../tactics/proof/proof.js";
import type { ConstraintRecord, Definition, Fact } from "../../tactics/records.js";
import { showTerm } from "../../tactics/show.js";
import { functionsOf } from "../../tactics/substitution.js";
import { app, call, type Fn, type Term, type Var } from "../../tactics/term.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import type { World } from "../../tactics/world.js";
import type { NewEvaluator } from "./constrained.js";
import { copyClique } from "./copy.js";
import { CORE, X, renaming, type Evaluator } from "./evaluator.js";
import { functionalInstance, privateFn, storedAfter } from "./private.js";

type Introduction = ConstraintRecord | readonly Definition[];

function membersOf(introduction: Introduction): readonly { fn: Fn; formals: readonly Var[] }[] {
  return "kind" in introduction ? introduction.fns : introduction;
}

function axiomsOf(introduction: Introduction): Formula[] {
  if ("kind" in introduction) return introduction.axioms.map(isTrue);
  return introduction.map(({ fn, formals, body }) => eq(app(fn, formals), body));
}

/** The ancestors of the term that rest on the evaluator, oldest first. */
export function dependentsOf(world: World, evaluator: Evaluator, term: Term): Introduction[] {
  const found: Introduction[] = [];
  const depends = new Map([evaluator.ev, evaluator.evList].map((fn) => [fn, true]));
  const anyDepends = (terms: readonly Term[]): boolean =>
    [...functionsOf(...terms)].filter(visit).length > 0;
  const visit = (fn: Fn): boolean => {
    const { constraint, definition } = world.info(fn);
    if (depends.has(fn) || (!constraint && !definition)) return depends.get(fn) ?? false;
    const clique = definition?.recursion?.clique ?? [fn];
    const introduction =
      constraint ?? clique.map((each) => world.info(each).definition as Definition);
    for (const member of membersOf(introduction)) depends.set(member.fn, false);
    if (!anyDepends(axiomsOf(introduction))) return false;
    for (const member of membersOf(introduction)) depends.set(member.fn, true);
    found.push(introduction);
    return true;
  };
  anyDepends([term]);
  return found;
}

export class Transfer {
  constructor(
    private readonly world: World,
    private readonly from: Evaluator,
    private readonly to: NewEvaluator,
  ) {}

  /** The theorem about the new evaluator. Throws a ProofFailure if it cannot be had. */
  lemma(theorem: Lemma): Lemma {
    const { world, from, to } = this;
    const dependents = dependentsOf(world, from, theorem.formula);
    const replacements = [
      ...renaming(from, to),
      ...dependents.flatMap((each) => this.copies(each)),
    ];
    const substitution = new FunctionSubstitution(replacements);
    const constraints = [...CORE, ...from.functions];
    const met = new Set([
      ...constraints.map((each) => from.lemma(each).formula),
      ...dependents.filter((each) => this.canCopy(each)).flatMap(axiomsOf),
    ]);
    const unmet = axiomsBehind(world, theorem.formula).find(
      (axiom) => substitution.touches(axiom) && !met.has(axiom),
    );
    if (unmet !== undefined) {
      throw new ProofFailure(
        `the evaluator ${from.ev.name.name} cannot be extended to the functions of this goal, ` +
          `because a constraint or an assumption rests on it: ${showTerm(isPositive(unmet) ? call(EQUAL, ...sides(unmet)) : sides(unmet)[0])}`,
      );
    }
    const define = (certificate: CertificateBuilder): void => {
      to.define(certificate);
      for (const each of dependents) this.define(certificate, each, substitution);
    };
    const instance = functionalInstance(theorem, replacements);
    const { premises, conclusion } = instance;
    return storedAfter(define, "REFLECTED", premises, conclusion, () =>
      by(instance, premises.map(assume)),
    );
  }

  private copies(introduction: Introduction): Replacement[] {
    return membersOf(introduction).map(({ fn, formals }) => {
      const origin = fingerprint(call(this.from.ev, call(this.to.ev, X, X), app(fn, formals)));
      const copy = privateFn(fn.name.name, fn.arity, origin);
      return { fn, formals, body: app(copy, formals) };
    });
  }

  /** A function whose termination rests on itself would have to exist before it is defined. */
  private canCopy(introduction: Introduction): boolean {
    if ("kind" in introduction) return introduction.choice !== undefined;
    const calls = introduction.flatMap(({ recursion }) => recursion?.justification?.calls ?? []);
    const mentioned = functionsOf(...calls.map(({ decreases }) => decreases.term));
    return !introduction.some(({ fn }) => mentioned.has(fn));
  }

  private define(
    certificate: CertificateBuilder,
    introduction: Introduction,
    substitution: FunctionSubstitution,
  ): void {
    const [{ fn: original, formals }] = membersOf(introduction);
    const fn = substitution.apply(app(original, formals)).op as Fn;
    if (certificate.has(fn.kernelName)) return;
    if ("kind" in introduction) {
      const { body, bound } = introduction.choice as NonNullable<ConstraintRecord["choice"]>;
      return certificate.choose({ fn, formals, body: substitution.apply(body) }, bound);
    }
    const copyFact = (fact: Fact): Fact => {
      if (!substitution.touches(fact.term)) return fact;
      const kernelName = certificate.store(this.lemma(factLemma(fact)));
      return { kernelName, term: substitution.apply(fact.term) };
    };
    defineClique(certificate, copyClique(introduction, substitution, copyFact));
  }
}
