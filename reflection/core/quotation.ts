// Terms as constants of the logic, and back.

import { acl2 } from "../../kernel/packages.js";
import { Cons, NIL, type Value } from "../../kernel/values.js";
import { functionsOf } from "../../tactics/substitution.js";
import { Const, Fn, Var, constant, type Operator, type Term } from "../../tactics/term.js";
import { ExtensionFailure } from "../../tactics/waterfall/goal.js";
import type { World } from "../../tactics/world.js";

export const QUOTE = constant(acl2("QUOTE"));
export const LAMBDA = constant(acl2("LAMBDA"));

const quotations = new WeakMap<Term, Const>();

export function pairOf(car: Const, cdr: Const): Const {
  return constant(new Cons(car.value, cdr.value));
}

export function listOf(items: readonly Const[]): Const {
  return items.reduceRight((rest, item) => pairOf(item, rest), constant(NIL));
}

/** A function is quoted by the name that books write, even if the kernel knows it by another. */
export function quote(term: Term): Const {
  let quoted = quotations.get(term);
  if (quoted === undefined) {
    if (term instanceof Var) quoted = constant(term.name);
    else if (term instanceof Const) quoted = listOf([QUOTE, term]);
    else quoted = pairOf(quoteOperator(term.op), quoteAll(term.args));
    quotations.set(term, quoted);
  }
  return quoted;
}

export function quoteAll(terms: readonly Term[]): Const {
  return listOf(terms.map(quote));
}

export function quoteOperator(op: Operator): Const {
  if (op instanceof Fn) return constant(op.name);
  return listOf([LAMBDA, quoteAll(op.formals), quote(op.body)]);
}

/** The term whose quotation is the value. `source` names the procedure that is to blame if none. */
export function unquote(world: World, value: Value, source: string): Term {
  const refuse = (why: string): never => {
    throw new ExtensionFailure(`${source} returned something that is not a term. ${why}`);
  };
  const term = world.meta?.parse(value) ?? "No book is open";
  if (typeof term === "string") return refuse(term);
  for (const fn of functionsOf(term)) {
    const { definition, constraint } = world.info(fn);
    if (!definition && !constraint) refuse(`${fn.name.name} is not a function of the logic`);
  }
  return term;
}
