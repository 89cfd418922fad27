// The axioms that a theorem may rest on, which a functional instance of it must satisfy.

import type { CertificateBuilder } from "../certificate/builder.js";
import { eq, isTrue, type Formula } from "../proof/formula.js";
import type { Fact } from "../records.js";
import { functionsOf } from "../substitution.js";
import { app, type Fn, type Term } from "../term.js";
import type { World } from "../world.js";
import type { Context } from "./context.js";

interface Assumed {
  readonly fact: Fact;
  readonly certificate: CertificateBuilder;
  readonly axioms: readonly Formula[];
}

/** The kernel never forgets an assumption, even when the world forgets a local one. */
const everAssumed = new WeakMap<World, Assumed[]>();

export function rememberAssumption({ world, certificate }: Context, fact: Fact): void {
  const axioms = [isTrue(fact.term), ...ancestralAxioms(world, [fact.term])];
  everAssumed.set(world, [...(everAssumed.get(world) ?? []), { fact, certificate, axioms }]);
}

/** The axioms of the term's functions and of their ancestors, and all that is assumed. */
export function axiomsBehind(world: World, term: Term): Formula[] {
  const assumed = world.assumptions.map((fact) => fact.term);
  const remembered = (everAssumed.get(world) ?? [])
    .filter(({ fact, certificate }) => certificate.introduces(fact.kernelName))
    .flatMap(({ axioms }) => axioms);
  const ancestral = ancestralAxioms(world, [term, ...assumed]);
  return [...new Set([...ancestral, ...assumed.map(isTrue), ...remembered])];
}

/** Depth first and from the right, as in ACL2, since hints name the subgoals by number. */
function ancestralAxioms(world: World, terms: readonly Term[]): Formula[] {
  const seen = new Set<Fn>();
  const axioms: Formula[] = [];
  const visit = (fn: Fn): void => {
    if (seen.has(fn)) return;
    const event = introductionOf(world, fn);
    for (const sibling of event.fns) seen.add(sibling);
    axioms.push(...event.axioms);
    visitAll(event.axioms);
  };
  const visitAll = (within: readonly Term[]): void =>
    [...functionsOf(...within)].reverse().forEach(visit);
  visitAll(terms);
  return axioms;
}

/** The functions that the kernel introduced together with this one, and their axioms. */
function introductionOf(world: World, fn: Fn): { fns: readonly Fn[]; axioms: readonly Formula[] } {
  const { constraint, definition } = world.info(fn);
  if (constraint !== undefined) {
    return { fns: constraint.fns.map((each) => each.fn), axioms: constraint.axioms.map(isTrue) };
  }
  const fns = definition?.recursion?.clique ?? [fn];
  const axioms = fns.flatMap((member) => {
    const own = world.info(member).definition;
    return own === undefined ? [] : [eq(app(member, own.formals), own.body)];
  });
  return { fns, axioms };
}
