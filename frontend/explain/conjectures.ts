// Conjectures the lemma that a stuck proof may lack. Every conjecture has survived testing.

import { acl2 } from "../../kernel/packages.js";
import {
  builtin,
  CONS,
  EQUAL,
  IFF,
  implication,
  LESS,
  negation,
  PLUS,
  TIMES,
} from "../../tactics/builtins.js";
import { atomOf, type Clause, clauseTerm } from "../../tactics/clause.js";
import { primitiveOf } from "../../tactics/evaluate.js";
import { callCount } from "../../tactics/order.js";
import {
  functionsOf,
  occurs,
  replaceTerms,
  subterms,
  variablesOf,
} from "../../tactics/substitution.js";
import {
  App,
  app,
  type Call,
  call,
  Const,
  FALSE,
  Fn,
  isCall,
  type Term,
  TRUE,
  type Var,
  variable,
} from "../../tactics/term.js";
import type { Goal } from "../../tactics/waterfall/goal.js";
import { asImplication } from "../counterexamples/claim.js";
import { survivesTesting } from "../counterexamples/find.js";
import type { Environment } from "../events/environment.js";
import { missingHypotheses } from "./hypotheses.js";
import type { UnmetHypothesis } from "./obstacles.js";
import { equalTerms, type Vocabulary } from "./synthesis.js";

/** A larger goal makes no lemma that a person would state. */
const LARGEST_GOAL = 150;
const MOST_PATTERNS = 4;
const MOST_FUNCTIONS = 9;
const MOST_GENERALIZED = 16;

export class Conjectures {
  constructor(private readonly env: Environment) {}

  /** That a rule's hypothesis holds where it was needed. */
  *forHypothesis({ goal, hypothesis, hasFreeVariable }: UnmetHypothesis): Generator<Term> {
    if (hasFreeVariable) return;
    yield* this.generalized([...goal.clause.slice(0, -1), hypothesis]);
  }

  /** The claim with a variable in place of the constant at which an accumulator starts. */
  *forAccumulator(claim: Term): Generator<Term> {
    const { conclusion } = asImplication(claim);
    if (!isCall(conclusion, EQUAL)) return;
    for (const [side, other] of [conclusion.args, conclusion.args.toReversed()]) {
      if (!this.isRecursive(side)) continue;
      const calls = this.env.world.info(side.op).definition?.recursion?.justification?.calls ?? [];
      const formals = this.env.world.info(side.op).definition?.formals ?? [];
      const index = side.args.findIndex(
        (arg, i) =>
          arg instanceof Const && calls.some(({ call }) => (call as App).args[i] !== formals[i]),
      );
      if (index < 0 || !variablesOf(other).every((each) => occurs(each, side))) continue;
      const name = occurs(formals[index], claim) ? fresh([claim]) : formals[index];
      const fns = this.vocabularyOf([side, other]);
      yield* this.equations(app(side.op, side.args.with(index, name)), { fns, seeds: [other] });
    }
  }

  /** The goal itself, with and without its induction hypothesis used, and made as general as it can be. */
  *forGoal({ clause, underInduction }: Goal): Generator<Term> {
    const conclusion = clause.at(-1) ?? FALSE;
    for (const [index, literal] of clause.slice(0, -1).entries()) {
      const equation = negation(literal);
      if (!isCall(equation, EQUAL)) continue;
      for (const [from, to] of [equation.args.toReversed(), equation.args]) {
        if (!(from instanceof App) || !occurs(from, conclusion)) continue;
        const used = replaceTerms(conclusion, new Map([[from, to]]));
        yield* this.generalized([...clause.slice(0, -1).toSpliced(index, 1), used]);
      }
    }
    for (const general of this.generalized(clause)) {
      // Before induction, the goal as it stands only restates the claim.
      const isSmaller = callCount(asImplication(general).conclusion) < callCount(conclusion);
      if (underInduction || isSmaller) yield general;
    }
  }

  /** What a recursive function does with the result of another, wherever the goals nest two. */
  *forNestedCalls(goals: readonly Goal[]): Generator<Term> {
    const literals = goals.flatMap(({ clause }) => clause.toReversed());
    const patterns = new Map<Term, boolean>();
    for (const outer of subterms(literals)) {
      if (!this.isRecursive(outer)) continue;
      for (const inner of outer.args.filter((arg) => this.isRecursive(arg))) {
        patterns.set(nestOf(outer, inner), literals.map(atomOf).includes(outer));
      }
    }
    for (const [pattern, isTest] of [...patterns].slice(0, MOST_PATTERNS)) {
      yield* this.equations(pattern, { fns: this.vocabularyOf([pattern, ...literals]), isTest });
    }
  }

  private isRecursive(term: Term): term is Call {
    if (!(term instanceof App && term.op instanceof Fn)) return false;
    return this.env.world.info(term.op).definition?.recursion !== undefined;
  }

  private vocabularyOf(terms: readonly Term[]): Fn[] {
    const { world } = this.env;
    const called = [...functionsOf(terms[0])].flatMap(
      (fn) => world.info(fn).definition?.body ?? [],
    );
    const isUseful = (fn: Fn): boolean =>
      fn.arity <= 3 &&
      !primitiveOf(world, fn) &&
      (world.info(fn).definition?.recursion !== undefined || !this.env.isBuiltIn(fn.name));
    const own = [...functionsOf(terms[0], ...called, ...terms)]
      .filter(isUseful)
      .slice(0, MOST_FUNCTIONS - 3);
    const arithmetic = [PLUS, TIMES].filter((fn) => functionsOf(...called, ...terms).has(fn));
    return [...new Set([...arithmetic, ...own, builtin("BINARY-APPEND", 2), CONS])];
  }

  private *equations(pattern: Term, vocabulary: Vocabulary): Generator<Term> {
    const { env } = this;
    let tries = 0;
    for (const right of equalTerms(env.world, pattern, vocabulary)) {
      const relation = vocabulary.isTest ? IFF : EQUAL;
      const isBare = vocabulary.isTest && right instanceof Const;
      const claim = isBare
        ? right === FALSE
          ? negation(pattern)
          : pattern
        : call(relation, pattern, right);
      const hypotheses = survivesTesting(env.world, claim)
        ? []
        : missingHypotheses(env, claim, { typesOnly: true });
      if (hypotheses !== undefined) return yield implication(hypotheses, claim);
      if (++tries === 2) return;
    }
  }

  /** Puts variables for calls, and drops hypotheses, for as long as testing finds nothing wrong. */
  private *generalized(start: Clause): Generator<Term> {
    const holds = (clause: Clause): boolean => survivesTesting(this.env.world, clauseTerm(clause));
    if (start.length === 0 || callCount(clauseTerm(start)) > LARGEST_GOAL || !holds(start)) return;
    let clause = start;
    const atom = atomOf(start.at(-1) ?? TRUE);
    const isRelation = isCall(atom, EQUAL) || isCall(atom, LESS);
    const parts = [...subterms(atom instanceof App ? atom.args : [])]
      .filter((part) => part instanceof App)
      .filter(
        (part) =>
          !(
            isRelation &&
            atom.args.includes(part) &&
            !start.slice(0, -1).some((each) => occurs(part, each))
          ),
      )
      .sort((a, b) => b.callCount - a.callCount);
    for (const part of parts.slice(-MOST_GENERALIZED)) {
      if (!clause.some((literal) => occurs(part, literal))) continue;
      const replacement = new Map([[part, fresh([...start, ...clause])]]);
      const general = clause.map((literal) => replaceTerms(literal, replacement));
      if (holds(general)) clause = general;
    }
    for (const literal of clause.slice(0, -1).reverse()) {
      const fewer = clause.filter((each) => each !== literal);
      if (holds(fewer)) clause = fewer;
    }
    yield clauseTerm([...clause.slice(0, -1), oriented(clause.at(-1) ?? TRUE)]);
  }
}

/** A rule should rewrite the larger side to the smaller. */
function oriented(term: Term): Term {
  if (!isCall(term, EQUAL) || callCount(term.args[0]) >= callCount(term.args[1])) return term;
  return app(EQUAL, term.args.toReversed());
}

function nthVariable(index: number): Var {
  return variable(acl2(index < 5 ? "ABCDE"[index] : `A${index}`));
}

function fresh(terms: readonly Term[]): Var {
  const taken = variablesOf(...terms);
  let index = 0;
  while (taken.includes(nthVariable(index))) index++;
  return nthVariable(index);
}

/** The two calls, with variables for all their other arguments. */
function nestOf(outer: Call, inner: Call): Term {
  const names: Term[] = [];
  const named = (arg: Term): Term =>
    nthVariable(names.includes(arg) ? names.indexOf(arg) : names.push(arg) - 1);
  return app(
    outer.op,
    outer.args.map((arg) => (arg === inner ? app(inner.op, inner.args.map(named)) : named(arg))),
  );
}
