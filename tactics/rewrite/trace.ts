// The trace of a rewrite: a function that, if the rewrite turns out to matter, lays down its steps.

import { lemma } from "../proof/lemma.js";
import { transport, transportBack } from "../proof/equality.js";
import { isPositive } from "../proof/formula.js";
import { by, type Proof, type Why } from "../proof/proof.js";
import type { Equivalence } from "../rules/rule.js";
import type { Term } from "../term.js";
import { EQUALITY, SAME_TRUTH, type World } from "../world.js";
import { coarsen, compose, refines } from "./equivalence.js";

export interface Step {
  readonly equivalence: Equivalence;
  readonly proof: Proof;
}

/** Steps from one term to another. Neighbours merge unless their relations are incomparable. */
export class Chain {
  readonly steps: Step[] = [];

  constructor(readonly world: World) {}

  add(equivalence: Equivalence, proof: Proof): void {
    const last = this.steps.at(-1);
    const common = last && coarserOf(this.world, last.equivalence, equivalence);
    if (last === undefined || common === undefined) {
      this.steps.push({ equivalence, proof });
      return;
    }
    const first = coarsen(this.world, last.proof, last.equivalence, common);
    const second = coarsen(this.world, proof, equivalence, common);
    this.steps[this.steps.length - 1] = {
      equivalence: common,
      proof: compose(common, first, second),
    };
  }

  addEqual(proof: Proof | undefined): void {
    if (proof !== undefined) this.add(EQUALITY, proof);
  }
}

export function coarserOf(world: World, a: Equivalence, b: Equivalence): Equivalence | undefined {
  return refines(world, a, b) ? b : refines(world, b, a) ? a : undefined;
}

export type Trace = (chain: Chain) => void;

export interface Rewrite {
  readonly term: Term;
  /** Absent if `term` is the very term that was to be rewritten. */
  readonly trace: Trace | undefined;
}

export function same(term: Term): Rewrite {
  return { term, trace: undefined };
}

export function step(term: Term, equivalence: Equivalence, why: Why): Rewrite {
  return { term, trace: (chain) => chain.add(equivalence, why()) };
}

export function equalStep(term: Term, why: Why): Rewrite {
  return step(term, EQUALITY, why);
}

/** `first`, and then a rewrite of its result. */
export function after(first: Trace | undefined, next: Rewrite): Rewrite {
  if (first === undefined) return next;
  const { term, trace } = next;
  if (trace === undefined) return { term, trace: first };
  return {
    term,
    trace: (chain) => {
      first(chain);
      trace(chain);
    },
  };
}

export function afterEqual(why: Why, next: Rewrite): Rewrite {
  return after((chain) => chain.add(EQUALITY, why()), next);
}

export function stepsOf(world: World, trace: Trace | undefined): Step[] {
  if (trace === undefined) return [];
  const chain = new Chain(world);
  trace(chain);
  return chain.steps;
}

/** The equation of a rewrite under EQUAL alone. */
export function equationOf(world: World, trace: Trace | undefined): Proof | undefined {
  return stepsOf(world, trace).at(0)?.proof;
}

const IFF = "(= (not x) (not y))";
const FORWARDS = [
  lemma("iff-false", [IFF, "(= x nil)"], "(= y nil)"),
  lemma("iff-true", [IFF, "x"], "y"),
];
const BACKWARDS = [
  lemma("iff-false-back", [IFF, "(= y nil)"], "(= x nil)"),
  lemma("iff-true-back", [IFF, "y"], "x"),
];

function carry(world: World, proof: Proof, step: Step, forwards: boolean): Proof {
  if (step.equivalence === EQUALITY)
    return (forwards ? transport : transportBack)(proof, step.proof);
  const iff = coarsen(world, step.proof, step.equivalence, SAME_TRUTH);
  return by((forwards ? FORWARDS : BACKWARDS)[Number(!isPositive(proof.claim))](), [iff, proof]);
}

/** From the truth or falsity of a term, that of what it was rewritten to under IFF. */
export function truthAfter(world: World, trace: Trace | undefined, proof: Proof): Proof {
  return stepsOf(world, trace).reduce((sofar, each) => carry(world, sofar, each, true), proof);
}

/** From the truth or falsity of what a term was rewritten to under IFF, that of the term. */
export function truthBefore(world: World, trace: Trace | undefined, proof: () => Proof): Proof {
  const steps = stepsOf(world, trace);
  return steps.reduceRight((sofar, each) => carry(world, sofar, each, false), proof());
}
