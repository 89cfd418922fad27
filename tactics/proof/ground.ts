// Decides what follows from some literals and lemma instances by equality and case analysis alone.
// It proves the prover's own lemmas, and the steps that are too rare to deserve a derived rule.

import { EQUAL, IFF, IMPLIES, NOT } from "../builtins.js";
import { showTerm } from "../show.js";
import { bind, substitute, type Substitution } from "../substitution.js";
import { App, Fn, IF, Lambda, type Term, type Var } from "../term.js";
import { Closure } from "./closure.js";
import { beta } from "./equality.js";
import { disjunctsOf, eq, negate, sides, type Literal } from "./formula.js";
import { axiom, kernelDefinition } from "./library.js";
import { terms } from "./notation.js";
import { ProofError, absurd, assume, by, cases, once, refute } from "./proof.js";
import type { Lemma, Proof, Why } from "./proof.js";

export type Instance = readonly [Lemma, Substitution?];

export interface GroundProblem {
  readonly facts?: readonly Proof[];
  readonly instances?: readonly Instance[];
  /** Equations of further functions to open wherever they are called. None may be recursive. */
  readonly definitions?: readonly Lemma[];
  /** Do not look into the calls of other functions, nor into lambdas. */
  readonly opaque?: boolean;
}

interface GroundClause {
  readonly lemma: Lemma;
  readonly bindings: Substitution;
  readonly literals: readonly Literal[];
}

const MOST_DECISIONS = 20_000;
const XYZ = once(() => terms("x y z") as Var[]);
const NO_BINDINGS: Substitution = new Map();

/** Proves the literal, or with none a contradiction. */
export function decide(goal: Literal | undefined, problem: GroundProblem): Proof {
  const proof = tryDecide(goal, problem);
  if (proof !== undefined) return proof;
  throw new ProofError(`${goal ? showTerm(goal) : "a contradiction"} does not follow by equality`);
}

export function tryDecide(goal: Literal | undefined, problem: GroundProblem): Proof | undefined {
  const solver = new Solver(problem);
  if (goal !== undefined) solver.addFact(assume(negate(goal)));
  for (const fact of problem.facts ?? []) solver.addFact(fact);
  for (const [lemma, bindings] of problem.instances ?? []) solver.addClause(lemma, bindings);
  try {
    const refutation = solver.refute();
    return goal === undefined ? refutation : refute(goal, refutation);
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

class Undecided extends Error {}

class Solver {
  private readonly closure = new Closure();
  private readonly clauses: GroundClause[] = [];
  private readonly seen = new Set<Term>();
  private readonly definitions = new Map<Fn, Lemma>();
  private decisions = 0;

  constructor(private readonly problem: GroundProblem) {
    for (const lemma of problem.definitions ?? []) {
      this.definitions.set((lemma.conclusion.args[0] as App).op as Fn, lemma);
    }
  }

  addFact(fact: Proof): void {
    this.closure.assert(fact.claim, () => fact);
    this.addTerms(sides(fact.claim));
  }

  addClause(lemma: Lemma, bindings: Substitution = NO_BINDINGS): void {
    const literals = disjunctsOf(substitute(lemma.formula, bindings) as App);
    this.clauses.push({ lemma, bindings, literals });
    for (const literal of literals) this.addTerms(sides(literal));
  }

  private addTerms(found: readonly Term[]): void {
    for (const term of found) {
      if (!(term instanceof App) || this.seen.has(term)) continue;
      this.seen.add(term);
      if (!this.addMeaning(term) && !this.problem.opaque) {
        this.closure.calls.push(term);
        this.addTerms(term.args);
      }
    }
  }

  /** Adds the axioms of a call that the solver understands. */
  private addMeaning(term: App): boolean {
    const { op, args } = term;
    if (op instanceof Lambda) {
      if (this.problem.opaque) return false;
      this.addFact(beta(term));
    } else if (op === IF || op === EQUAL) {
      const bindings = bind(XYZ().slice(0, args.length), args);
      this.addClause(axiom(op === IF ? "if-when-not-nil" : "equal-when-same"), bindings);
      this.addClause(axiom(op === IF ? "if-when-nil" : "equal-when-different"), bindings);
    } else {
      const isConnective = op === NOT || op === IMPLIES || op === IFF;
      const lemma = isConnective ? kernelDefinition(op) : this.definitions.get(op);
      if (lemma === undefined) return false;
      this.addClause(lemma, bind((lemma.conclusion.args[0] as App).args as Var[], args));
    }
    return true;
  }

  refute(): Proof {
    const undecided = this.propagate();
    if (this.closure.conflict !== undefined) return this.closure.conflict();
    if (undecided === undefined || ++this.decisions > MOST_DECISIONS) throw new Undecided();
    const branch = (literal: Literal): Proof =>
      this.closure.tentatively(() => {
        this.closure.assert(literal, () => assume(literal));
        return this.refute();
      });
    const equation = eq(...(sides(undecided) as [Term, Term]));
    return cases(
      equation,
      () => branch(equation),
      () => branch(negate(equation)),
    );
  }

  /** Draws all the forced conclusions, and gives a literal on which to split if there is one. */
  private propagate(): Literal | undefined {
    const { closure } = this;
    for (;;) {
      const version = closure.version;
      let undecided: Literal | undefined;
      closure.propagate();
      for (const clause of this.clauses) {
        if (closure.conflict !== undefined) return undefined;
        const open = this.examine(clause);
        undecided ??= open;
      }
      if (closure.version === version) return undecided;
    }
  }

  private examine({ lemma, bindings, literals }: GroundClause): Literal | undefined {
    const opposites: Why[] = [];
    const open: Literal[] = [];
    for (const literal of literals) {
      const known = this.closure.lookUp(literal);
      if (known?.holds) return undefined;
      if (known === undefined && !open.includes(literal)) open.push(literal);
      opposites.push(known?.why ?? (() => assume(negate(literal))));
    }
    if (open.length > 1) return open[0];
    const contradiction = (): Proof => {
      const proofs = opposites.map((why) => why());
      return absurd(by(lemma, proofs.slice(0, -1), bindings), proofs[proofs.length - 1]);
    };
    if (open.length === 0) this.closure.conflict = contradiction;
    else {
      this.closure.assert(
        open[0],
        once(() => refute(open[0], contradiction())),
      );
    }
    return undefined;
  }
}
