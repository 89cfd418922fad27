// Clauses that are true for propositional reasons. They get no goal, and so take no number.

import { IFF, IMPLIES, INTEGERP, NOT, RATIONALP, builtin } from "../builtins.js";
import { atomOf, denial, type Clause } from "../clause.js";
import { foldPrimitives } from "../evaluate.js";
import { negate } from "../proof/formula.js";
import { decide, type Instance } from "../proof/ground.js";
import { axiom, definitionLemma } from "../proof/library.js";
import { term } from "../proof/notation.js";
import { absurd, assume, type Why } from "../proof/proof.js";
import type { Definition } from "../records.js";
import { bind, functionsOf, substitute } from "../substitution.js";
import { App, Const, FALSE, Fn, IF, call, isCall, type Term, type Var } from "../term.js";
import type { World } from "../world.js";
import { oriented } from "../waterfall/literals.js";
import { comparedWithConstant } from "./machine.js";

/** The functions that are opened, whatever the theory. */
const ALIASES = new Set<Fn>([
  ...["EQ", "EQL", "=", "/=", "MV-LIST"].map((name) => builtin(name, 2)),
  ...["ATOM", "NULL", "ZEROP", "PLUSP", "MINUSP", "LISTP"].map((name) => builtin(name, 1)),
  ...["FORCE", "CASE-SPLIT", "DOUBLE-REWRITE"].map((name) => builtin(name, 1)),
  builtin("RETURN-LAST", 3),
]);
const CONNECTIVES = new Set<Fn>([IF, NOT, IFF, IMPLIES]);
const MAX_SPLITS = 500;

/** A proof of a clause that holds a literal and its opposite, or a true constant. */
export function complementary(clause: Clause): Why | undefined {
  const denials = clause.map(denial);
  const clash = denials.find((each) => denials.includes(negate(each)));
  if (clash !== undefined) return () => absurd(assume(clash), assume(negate(clash)));
  const literals = new Set(clause.map(oriented));
  for (const literal of clause) {
    const isInteger = isCall(literal, RATIONALP) && call(INTEGERP, literal.args[0]);
    if (isInteger && literals.has(call(NOT, isInteger))) {
      const instances: Instance[] = [integersAreRational(isInteger)];
      const facts = [literal, call(NOT, isInteger)].map((each) => assume(denial(each)));
      return () => decide(undefined, { facts, instances });
    }
    const isTrue = literal instanceof Const && literal !== FALSE;
    if (isTrue || literals.has(call(NOT, oriented(literal)))) {
      const relevant = clause.filter((other) => oriented(atomOf(other)) === oriented(literal));
      return () => decide(undefined, { facts: relevant.map((each) => assume(denial(each))) });
    }
  }
  return undefined;
}

function integersAreRational(test: App): Instance {
  return [axiom("integer-implies-rational"), bind([term("x") as Var], test.args)];
}

/**
 * A proof of a clause that is a tautology once its connectives and aliases are opened. It finds
 * no more than ACL2 does: dropping another goal would renumber the rest.
 */
export function tautology(world: World, clause: Clause): Why | undefined {
  const called = [...functionsOf(...clause.map(atomOf))];
  const isGround = (literal: Term): boolean => literal instanceof App && literal.varCount === 0;
  const isWorthTrying = called.some((fn) => CONNECTIVES.has(fn) || ALIASES.has(fn));
  if (!isWorthTrying && !clause.some(isGround)) return undefined;
  const search = new TruthTable(world);
  if (!search.holds(clause)) return undefined;
  return () =>
    decide(undefined, {
      facts: clause.map((literal) => assume(denial(literal))),
      instances: [...search.opened].map(([alias, definition]) => [
        definitionLemma(definition),
        bind(definition.formals, alias.args),
      ]),
    });
}

class TruthTable {
  readonly opened = new Map<App, Definition>();
  private readonly truths = new Map<Term, boolean>();
  private splits = 0;

  constructor(private readonly world: World) {}

  holds(clause: Clause): boolean {
    const values = clause.map((literal) => this.value(literal));
    if (values.includes(true)) return true;
    const atom = values.find((value) => typeof value !== "boolean");
    if (atom === undefined || ++this.splits > MAX_SPLITS) return false;
    const result = [true, false].every((truth) => {
      this.truths.set(atom, truth);
      return this.holds(clause);
    });
    this.truths.delete(atom);
    return result;
  }

  /** The truth value, or the first atom that it waits for. */
  private value(formula: Term): boolean | Term {
    if (formula instanceof Const) return formula !== FALSE;
    if (!(formula instanceof App && formula.op instanceof Fn)) return this.atom(formula);
    const { op, args } = formula;
    if (CONNECTIVES.has(op)) {
      const first = this.value(args[0]);
      if (typeof first !== "boolean") return first;
      if (op === IF) return this.value(args[first ? 1 : 2]);
      if (op === NOT) return !first;
      return first ? this.value(args[1]) : op === IMPLIES || this.value(call(NOT, args[1]));
    }
    const definition = ALIASES.has(op) ? this.world.info(op).definition : undefined;
    if (definition !== undefined) {
      this.opened.set(formula, definition);
      return this.value(substitute(definition.body, bind(definition.formals, args)));
    }
    const folded = formula.varCount === 0 ? foldPrimitives(this.world, formula) : formula;
    return folded instanceof Const ? folded !== FALSE : this.atom(oriented(formula));
  }

  private atom(atom: Term): boolean | Term {
    const known = this.truths.get(atom);
    const pair = known === undefined ? comparedWithConstant(atom) : undefined;
    if (pair === undefined) return known ?? atom;
    const isExcluded = [...this.truths].some(
      ([other, truth]) => truth && comparedWithConstant(other)?.[0] === pair[0],
    );
    return isExcluded ? false : atom;
  }
}
