// The functions that the prover knows by name, and shorthands for terms made of them.

import { acl2 } from "../kernel/packages.js";
import { Const, FALSE, IF, TRUE, call, constant, fn, isCall, type Fn, type Term } from "./term.js";

export function builtin(name: string, arity: number): Fn {
  return fn(acl2(name), arity);
}

export const EQUAL = builtin("EQUAL", 2);
export const NOT = builtin("NOT", 1);
export const IMPLIES = builtin("IMPLIES", 2);
export const IFF = builtin("IFF", 2);
export const CONS = builtin("CONS", 2);
export const CAR = builtin("CAR", 1);
export const CDR = builtin("CDR", 1);
export const CONSP = builtin("CONSP", 1);
export const PLUS = builtin("BINARY-+", 2);
export const TIMES = builtin("BINARY-*", 2);
export const MINUS = builtin("UNARY--", 1);
export const RECIPROCAL = builtin("UNARY-/", 1);
export const LESS = builtin("<", 2);
export const INTEGERP = builtin("INTEGERP", 1);
export const RATIONALP = builtin("RATIONALP", 1);
export const NUMBERP = builtin("ACL2-NUMBERP", 1);
export const ACL2_COUNT = builtin("ACL2-COUNT", 1);
export const ORDINALP = builtin("O-P", 1);
export const ORDINAL_LESS = builtin("O<", 2);
export const HIDE = builtin("HIDE", 1);
export const FORCE = builtin("FORCE", 1);
export const CASE_SPLIT = builtin("CASE-SPLIT", 1);
export const DOUBLE_REWRITE = builtin("DOUBLE-REWRITE", 1);
export const SYNP = builtin("SYNP", 3);
export const MV_NTH = builtin("MV-NTH", 2);

export const ZERO = constant(0);
export const ONE = constant(1);

/** The opposite truth value, without piling up NOTs. */
export function negation(term: Term): Term {
  if (term instanceof Const) return term === FALSE ? TRUE : FALSE;
  return isCall(term, NOT) ? term.args[0] : call(NOT, term);
}

export function conjoin(terms: readonly Term[]): Term {
  return terms.length === 0 ? TRUE : terms.reduceRight((rest, term) => call(IF, term, rest, FALSE));
}

export function disjoin(terms: readonly Term[]): Term {
  return terms.length === 0 ? FALSE : terms.reduceRight((rest, term) => call(IF, term, TRUE, rest));
}

export function implication(hypotheses: readonly Term[], conclusion: Term): Term {
  return hypotheses.length === 0 ? conclusion : call(IMPLIES, conjoin(hypotheses), conclusion);
}

/** The parts of a nest of ANDs. */
export function conjuncts(term: Term): Term[] {
  if (term === TRUE) return [];
  if (!isCall(term, IF)) return [term];
  const [test, yes, no] = term.args;
  if (no === FALSE) return [...conjuncts(test), ...conjuncts(yes)];
  if (yes === FALSE) return [negation(test), ...conjuncts(no)];
  return [term];
}
