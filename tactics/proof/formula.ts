// The kernel's formulas. They are calls of three pseudo-functions, so substitution and
// hash-consing serve them as they serve terms.

import { PRIVATE, Sym } from "../../kernel/values.js";
import { App, FALSE, app1, app2, fn, type Term } from "../term.js";

export type Formula = App;
/** An equation or its negation. */
export type Literal = Formula;

export const PEQUAL = fn(Sym.of(PRIVATE, "PEQUAL*"), 2);
export const PNOT = fn(Sym.of(PRIVATE, "PNOT*"), 1);
export const POR = fn(Sym.of(PRIVATE, "POR*"), 2);

export function eq(left: Term, right: Term): Literal {
  return app2(PEQUAL, left, right);
}

export function pnot(formula: Formula): Formula {
  return app1(PNOT, formula);
}

export function por(left: Formula, right: Formula): Formula {
  return app2(POR, left, right);
}

/** One or more disjuncts, grouped to the right. */
export function disjunction(disjuncts: readonly Formula[]): Formula {
  return disjuncts.reduceRight((rest, disjunct) => por(disjunct, rest));
}

export function disjunctsOf(formula: Formula): Formula[] {
  const disjuncts: Formula[] = [];
  let rest = formula;
  for (; rest.op === POR; rest = rest.args[1] as Formula) disjuncts.push(rest.args[0] as Formula);
  disjuncts.push(rest);
  return disjuncts;
}

/** The opposite, with no double negation. */
export function negate(formula: Formula): Formula {
  return formula.op === PNOT ? (formula.args[0] as Formula) : pnot(formula);
}

/** term = NIL */
export function isFalse(term: Term): Literal {
  return eq(term, FALSE);
}

/** term ≠ NIL */
export function isTrue(term: Term): Literal {
  return pnot(eq(term, FALSE));
}

export function hasTruth(term: Term, truth: boolean): Literal {
  return truth ? isTrue(term) : isFalse(term);
}

export function isPositive(literal: Literal): boolean {
  return literal.op === PEQUAL;
}

/** The two sides of a literal's equation. */
export function sides(literal: Literal): readonly Term[] {
  return (isPositive(literal) ? literal : (literal.args[0] as Formula)).args;
}
