// What a lemma instance in a hint says, and what must be proved before it may be used.

import { acl2 } from "../../kernel/packages.js";
import { builtinDefinition } from "../proof/kernel-theory.js";
import { EQUAL, conjoin } from "../builtins.js";
import { foldPrimitives } from "../evaluate.js";
import type { LemmaInstance, Replacement } from "../hints.js";
import { conjunction } from "../induction/connectives.js";
import { fromEqual, toEqual } from "../proof/connectives.js";
import { congruence, evaluation, rightOf, trans } from "../proof/equality.js";
import { transport, transportBack } from "../proof/equality.js";
import { isPositive, isTrue, sides, type Formula } from "../proof/formula.js";
import { factLemma } from "../proof/library.js";
import { Lemma, by, instantiate, theorem, type Proof } from "../proof/proof.js";
import type { Fact } from "../records.js";
import { substitute, variablesOf } from "../substitution.js";
import { App, Const, FALSE, IF, Lambda, app, call, isCall, variable } from "../term.js";
import type { Call, Fn, Term, Var } from "../term.js";
import { ProofFailure } from "../waterfall/goal.js";
import type { World } from "../world.js";
import { axiomsBehind } from "./ancestry.js";
import { axiomLemma, equationAsTheorem } from "./axioms.js";
import { bodyToOpen, openingLemma } from "./normalize.js";
import { FunctionSubstitution } from "./replacement.js";

export interface Instance {
  readonly term: Term;
  /** What must be a theorem first. */
  readonly constraints: readonly Term[];
  readonly isFunctional?: boolean;
  /** term ≠ NIL, from the same of each constraint. */
  prove(proved: (constraint: Term) => Proof): Proof;
}

/** @param normalized whether a definition stands for its normalized body, as it does in `:use` */
export function resolveInstance(
  world: World,
  source: LemmaInstance,
  normalized: boolean,
): Instance {
  // Substitution may leave a primitive with constant arguments, which ACL2 evaluates at once.
  const instance = resolve(world, source, normalized);
  const fold = (term: Term): Term => foldPrimitives(world, term);
  const toFolded = (term: Term): Proof | undefined => {
    if (!(term instanceof App) || fold(term) === term) return undefined;
    const inside = congruence(term, term.args.map(toFolded));
    const value = fold(term);
    return value instanceof Const
      ? trans(inside, evaluation(rightOf(inside) as App, value.value))
      : inside;
  };
  return {
    ...instance,
    term: fold(instance.term),
    constraints: instance.constraints.map(fold),
    prove: (proved) =>
      transport(
        instance.prove((constraint) =>
          transportBack(proved(fold(constraint)), toFolded(constraint)),
        ),
        toFolded(instance.term),
      ),
  };
}

function resolve(world: World, source: LemmaInstance, normalized: boolean): Instance {
  switch (source.kind) {
    case "fact":
      return ofFacts([source.fact]);
    case "rune": {
      const fact = world.facts.get(source.rune);
      if (fact === undefined) throw new ProofFailure(`${source.rune.name.name} names no theorem`);
      return ofFacts([fact]);
    }
    case "axiom-of":
      return axiomOf(world, source.fn, normalized);
    case "theorem":
      return { term: source.term, constraints: [source.term], prove: (of) => of(source.term) };
    case "termination-theorem": {
      const facts = (world.info(source.fn).definition?.recursion?.clique ?? []).flatMap((fn) => {
        const justification = world.info(fn).definition?.recursion?.justification;
        if (justification === undefined) return [];
        return [justification.isOrdinal, ...justification.calls.map((each) => each.decreases)];
      });
      return ofFacts(facts);
    }
    case "instance": {
      const general = resolve(world, source.of, normalized);
      return {
        ...general,
        term: substitute(general.term, source.bindings),
        prove: (proved) => instantiate(general.prove(proved), source.bindings),
      };
    }
    case "functional-instance":
      return functionalInstance(world, resolve(world, source.of, normalized), source.replacements);
  }
}

function ofFacts(facts: readonly Fact[]): Instance {
  return {
    term: conjoin(facts.map(({ term }) => term)),
    constraints: [],
    prove: () => conjunction(facts.map((fact) => by(factLemma(fact)))),
  };
}

function axiomOf(world: World, fn: Fn, normalized: boolean): Instance {
  const { definition, constraint } = world.info(fn);
  if (definition !== undefined) {
    const body = normalized ? bodyToOpen(definition) : definition.body;
    const prove = (): Proof =>
      normalized ? toEqual(by(openingLemma(definition))) : equationAsTheorem(definition);
    return { term: call(EQUAL, app(fn, definition.formals), body), constraints: [], prove };
  }
  if (constraint === undefined) throw new ProofFailure(`${fn.name.name} has no axiom to use`);
  const { axioms } = constraint;
  const prove = (): Proof => conjunction(axioms.map((_, i) => by(axiomLemma(constraint, i))));
  return { term: conjoin(axioms), constraints: [], prove };
}

function functionalInstance(
  world: World,
  general: Instance,
  given: readonly Replacement[],
): Instance {
  const builtIn = given.find(({ fn }) => builtinDefinition(fn.kernelName) !== undefined);
  if (builtIn !== undefined) {
    throw new ProofFailure(`${builtIn.fn.name.name} is part of the logic, and cannot be replaced`);
  }
  const asGiven = new FunctionSubstitution(given);
  const axioms = axiomsBehind(world, general.term).filter((axiom) => asGiven.touches(axiom));

  // A free variable of a replacement is a parameter, which no axiom may bind or range over.
  const taken = new Set([...variablesOf(...axioms), ...boundIn([...axioms, general.term])]);
  const clashing = asGiven.free.filter((free) => taken.has(free));
  const bodies = given.flatMap(({ formals, body }) => [...formals, body]);
  for (const each of variablesOf(general.term, ...bodies)) taken.add(each);
  const apart = new Map(clashing.map((free) => [free, freshCopy(free, taken)]));
  const back = new Map([...apart].map(([free, copy]) => [copy, free]));
  const replacements = given.map(({ fn, formals, body }) => {
    const renaming = new Map([...apart].filter(([free]) => !formals.includes(free)));
    return { fn, formals, body: substitute(body, renaming) };
  });

  const substitution = new FunctionSubstitution(replacements);
  const owed = axioms.map((axiom) => substitution.apply(axiom));
  const term = substitution.apply(general.term);
  const prove = (proved: (constraint: Term) => Proof): Proof => {
    const derivation = {
      rule: "functional-instantiation",
      theorem: theorem(isTrue(general.term), general.prove(proved)),
      replacements,
      obligations: owed.map((formula) => theorem(formula, proveOwed(formula, proved))),
    } as const;
    return by(new Lemma(isTrue(term), derivation), [], back);
  };
  const constraints = owed.flatMap((formula) => partsOf(termOf(formula)).reverse());
  return {
    term: substitute(term, back),
    constraints: [...general.constraints, ...constraints],
    isFunctional: true,
    prove,
  };
}

function termOf(formula: Formula): Term {
  const [left, right] = sides(formula);
  return isPositive(formula) ? call(EQUAL, left, right) : left;
}

function isConjunction(term: Term): term is Call {
  return isCall(term, IF) && term.args[2] === FALSE;
}

function partsOf(term: Term): Term[] {
  return isConjunction(term) ? term.args.slice(0, 2).flatMap(partsOf) : [term];
}

function proveOwed(formula: Formula, proved: (constraint: Term) => Proof): Proof {
  const whole = (term: Term): Proof =>
    isConjunction(term) ? conjunction(term.args.slice(0, 2).map(whole)) : proved(term);
  const proof = whole(termOf(formula));
  return isPositive(formula) ? fromEqual(proof) : proof;
}

/** The formals of all the lambdas in the terms. */
function boundIn(terms: readonly Term[], found = new Set<Var>(), seen = new Set<Term>()): Set<Var> {
  for (const term of terms) {
    if (!(term instanceof App) || seen.has(term)) continue;
    seen.add(term);
    boundIn(term.args, found, seen);
    if (!(term.op instanceof Lambda)) continue;
    for (const formal of term.op.formals) found.add(formal);
    boundIn([term.op.body], found, seen);
  }
  return found;
}

function freshCopy(original: Var, taken: Set<Var>): Var {
  for (let i = 0; ; i++) {
    const copy = variable(acl2(`${original.name.name}-FREE${i === 0 ? "" : i}`));
    if (taken.has(copy)) continue;
    taken.add(copy);
    return copy;
  }
}
