// What an evaluator is: two functions, and the constraints that ACL2's DEFEVALUATOR gives them.

import { acl2 } from "../../kernel/packages.js";
import { Sym } from "../../kernel/values.js";
import { axiomLemma } from "../../tactics/admit/axioms.js";
import { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import { CAR, CDR, CONSP, EQUAL, implication } from "../../tactics/builtins.js";
import type { Replacement } from "../../tactics/hints.js";
import type { Lemma } from "../../tactics/proof/proof.js";
import type { ConstraintRecord, Fact } from "../../tactics/records.js";
import { RuleError } from "../../tactics/rules/rule.js";
import { App, Fn, app, call, constant, fn, variable, type Term } from "../../tactics/term.js";
import { rune } from "../../tactics/theory.js";
import type { World } from "../../tactics/world.js";
import type { Definer } from "./private.js";

/** The constraints that every evaluator has, in the order of their numbers. */
export const CORE = [
  "FNCALL-ARGS",
  "VARIABLE",
  "QUOTE",
  "LAMBDA",
  "ATOM",
  "CONS",
  "NONSYMBOL-ATOM",
  "BAD-FNCALL",
] as const;

/** One of those, or the constraint that gives a function its meaning. */
export type Constraint = (typeof CORE)[number] | Fn;

export interface Evaluating {
  /** Of a term, and of a list of terms. Each takes an alist besides. */
  readonly ev: Fn;
  readonly evList: Fn;
}

export interface Evaluator extends Evaluating {
  readonly functions: ReadonlySet<Fn>;
  /** `statement(constraint)` ≠ NIL */
  lemma(constraint: Constraint): Lemma;
  /** For an evaluator that a certificate may not have yet. */
  readonly define?: Definer;
}

const PACKAGE = "PROOFP";

/** A function of books/base/evaluators.lisp. */
export function patternFn(name: string, arity: number): Fn {
  return fn(Sym.of(PACKAGE, name), arity);
}

/** The evaluator of books/base/evaluators.lisp, of which all others are instances. */
export const PATTERN: Evaluating = {
  ev: patternFn("QUOTED-VALUE", 2),
  evList: patternFn("QUOTED-VALUES", 2),
};

export const [X, A] = ["X", "A"].map((name) => variable(acl2(name)));

export function baseFact(world: World, name: string): Fact {
  const fact = world.facts.get(rune("REWRITE", Sym.of(PACKAGE, name)));
  if (fact === undefined) throw new RuleError(`the base library lacks the theorem ${name}`);
  return fact;
}

export function isAboutLists(constraint: Constraint): boolean {
  return constraint === "ATOM" || constraint === "CONS";
}

export function patternFact(world: World, constraint: (typeof CORE)[number]): Fact {
  const { name } = isAboutLists(constraint) ? PATTERN.evList : PATTERN.ev;
  return baseFact(world, `${name.name}-OF-${constraint}`);
}

export function renaming(from: Evaluating, to: Evaluating): Replacement[] {
  return [
    { fn: from.ev, formals: [X, A], body: call(to.ev, X, A) },
    { fn: from.evList, formals: [X, A], body: call(to.evList, X, A) },
  ];
}

/** The term for an element of a list, counted from 0. */
export function elementOf(list: Term, index: number): App {
  return index === 0 ? call(CAR, list) : elementOf(call(CDR, list), index - 1);
}

export function positions(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** That X is a call of the function with this name. */
export function callTests(name: Term): Term[] {
  return [call(CONSP, X), call(EQUAL, call(CAR, X), name)];
}

export function statement(world: World, evaluator: Evaluating, constraint: Constraint): Term {
  if (!(constraint instanceof Fn)) {
    const { term } = patternFact(world, constraint);
    return new FunctionSubstitution(renaming(PATTERN, evaluator)).apply(term);
  }
  const { ev } = evaluator;
  const args = positions(constraint.arity).map((i) => call(ev, elementOf(X, i + 1), A));
  return implication(
    callTests(constant(constraint.name)),
    call(EQUAL, call(ev, X, A), app(constraint, args)),
  );
}

const recognized = new WeakMap<ConstraintRecord, Evaluator>();

/** The evaluator whose first function this is, known by its constraints alone. */
export function evaluatorOf(world: World, ev: Fn): Evaluator | undefined {
  const record = world.info(ev).constraint;
  if (record === undefined || ev.arity !== 2) return undefined;
  const known = recognized.get(record);
  if (known?.ev === ev) return known;
  const { axioms } = record;
  const indexOf = (evList: Fn, constraint: Constraint): number =>
    axioms.indexOf(statement(world, { ev, evList }, constraint));
  const evList = record.fns
    .map(({ fn }) => fn)
    .find((fn) => fn !== ev && fn.arity === 2 && CORE.every((each) => indexOf(fn, each) >= 0));
  if (evList === undefined) return undefined;
  const functions = axioms.flatMap((axiom, index) => {
    const fn = operatorAt(axiom, [1, 1]);
    return fn !== undefined && indexOf(evList, fn) === index ? [fn] : [];
  });
  const lemma = (constraint: Constraint): Lemma => axiomLemma(record, indexOf(evList, constraint));
  const evaluator = { ev, evList, functions: new Set(functions), lemma };
  recognized.set(record, evaluator);
  return evaluator;
}

/** The function called at the end of a path of argument positions. */
export function operatorAt(term: Term | undefined, path: readonly number[] = []): Fn | undefined {
  if (!(term instanceof App)) return undefined;
  if (path.length > 0) return operatorAt(term.args[path[0]], path.slice(1));
  return term.op instanceof Fn ? term.op : undefined;
}
