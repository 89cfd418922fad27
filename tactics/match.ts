// One-way matching of a rule's pattern against a term.

import { add, isInteger, isNumber, less, multiply, negate } from "../kernel/numbers.js";
import { reciprocal, subtract } from "../kernel/numbers.js";
import { Cons, type Value } from "../kernel/values.js";
import { CONS, EQUAL, MINUS, PLUS, RECIPROCAL, TIMES } from "./builtins.js";
import { congruence, evaluation, trans } from "./proof/equality.js";
import { eq } from "./proof/formula.js";
import { lemma } from "./proof/lemma.js";
import { ProofError, by, type Proof } from "./proof/proof.js";
import { showTerm } from "./show.js";
import type { Substitution } from "./substitution.js";
import { App, Const, Var, app, constant, type Term } from "./term.js";

export const NO_BINDINGS: Substitution = new Map();

// Most matches fail, so bindings go on these stacks and become a map only on success.
const variables: Var[] = [];
const values: Term[] = [];
let bound = 0;
let given: Substitution = NO_BINDINGS;
let isExact = false;

/**
 * Extends the bindings so that the pattern becomes the term, as ACL2 does: EQUAL may be commuted,
 * and a constant may be taken apart, so that `(cons x y)` matches `'(1 2)` and `(+ 1 n)` matches 5.
 */
export function match(
  pattern: Term,
  term: Term,
  bindings: Substitution = NO_BINDINGS,
): Substitution | undefined {
  isExact = false;
  return run(pattern, term, bindings);
}

/** Extends the bindings so that pattern/bindings is the very term. */
export function matchExactly(
  pattern: Term,
  term: Term,
  bindings: Substitution = NO_BINDINGS,
): Substitution | undefined {
  isExact = true;
  return run(pattern, term, bindings);
}

function run(pattern: Term, term: Term, bindings: Substitution): Substitution | undefined {
  bound = 0;
  given = bindings;
  if (!unify(pattern, term)) return undefined;
  if (bound === 0) return bindings;
  const extended = bindings.size === 0 ? new Map<Var, Term>() : new Map(bindings);
  for (let i = 0; i < bound; i++) extended.set(variables[i], values[i]);
  return extended;
}

function unify(pattern: Term, term: Term): boolean {
  if (pattern instanceof Var) {
    for (let i = 0; i < bound; i++) if (variables[i] === pattern) return values[i] === term;
    const earlier = given.size === 0 ? undefined : given.get(pattern);
    if (earlier !== undefined) return earlier === term;
    variables[bound] = pattern;
    values[bound++] = term;
    return true;
  }
  if (pattern instanceof Const) return pattern === term;
  if (!(term instanceof App)) {
    if (isExact || !(term instanceof Const)) return false;
    const parts = takeApart(pattern, term.value);
    return parts !== undefined && parts.every((part, i) => unify(pattern.args[i], constant(part)));
  }
  if (pattern.op !== term.op) return false;
  const { args } = pattern;
  if (pattern.op === EQUAL && !isExact) {
    const before = bound;
    if (unify(args[0], term.args[0]) && unify(args[1], term.args[1])) return true;
    bound = before;
    return unify(args[0], term.args[1]) && unify(args[1], term.args[0]);
  }
  for (let i = 0; i < args.length; i++) if (!unify(args[i], term.args[i])) return false;
  return true;
}

const magnitude = (n: Value): Value => (less(n, 0) ? negate(n) : n);

/** Arguments for which the pattern's function has the value. Numbers only ever get smaller. */
function takeApart({ op, args }: App, value: Value): Value[] | undefined {
  if (op === CONS) return value instanceof Cons ? [value.car, value.cdr] : undefined;
  if (!isNumber(value)) return undefined;
  if (op === MINUS) return less(value, 0) ? [negate(value)] : undefined;
  if (op === RECIPROCAL) {
    return value !== 0 && less(multiply(value, value), 1) ? [reciprocal(value)] : undefined;
  }
  if (op !== PLUS && op !== TIMES) return undefined;
  const position = args.findIndex((arg) => arg instanceof Const);
  const known = position < 0 ? undefined : (args[position] as Const).value;
  if (known === undefined || !isNumber(known)) return undefined;
  let rest: Value;
  if (op === PLUS) rest = subtract(value, known);
  else {
    if (value === 0 || !isInteger(value) || !isInteger(known) || known === 0) return undefined;
    rest = multiply(value, reciprocal(known));
    if (!isInteger(rest)) return undefined;
  }
  if (!less(magnitude(rest), magnitude(value))) return undefined;
  return position === 0 ? [known, rest] : [rest, known];
}

const EQUAL_COMMUTES = lemma("equal-commutes", [], "(= (equal x y) (equal y x))");

function valueOf({ op, args }: App): Value | undefined {
  if (!args.every((arg) => arg instanceof Const)) return undefined;
  const [a, b] = args.map((arg) => arg.value);
  if (op === CONS) return new Cons(a, b);
  if (op === PLUS || op === TIMES) return op === PLUS ? add(a, b) : multiply(a, b);
  if (op === MINUS || op === RECIPROCAL) return op === MINUS ? negate(a) : reciprocal(a);
  return undefined;
}

/** The constant that an instance of a pattern stands for, with the proof of that. */
function fold(instance: Term): { result: Const; proof: Proof | undefined } | undefined {
  if (!(instance instanceof App)) {
    return instance instanceof Const ? { result: instance, proof: undefined } : undefined;
  }
  const parts = instance.args.map(fold);
  if (!parts.every((part) => part !== undefined)) return undefined;
  const ground = app(
    instance.op,
    parts.map((part) => part.result),
  );
  const value = valueOf(ground);
  if (value === undefined) return undefined;
  const inside = congruence(
    instance,
    parts.map((part) => part.proof),
  );
  return { result: constant(value), proof: trans(inside, evaluation(ground, value)) };
}

function reconcile(instance: Term, term: Term): Proof | undefined | false {
  if (instance === term) return undefined;
  if (term instanceof Const) {
    const folded = fold(instance);
    return folded?.result === term && folded.proof;
  }
  if (!(instance instanceof App && term instanceof App) || instance.op !== term.op) return false;
  const against = (target: App): Proof | false => {
    const proofs: (Proof | undefined)[] = [];
    for (const [i, arg] of instance.args.entries()) {
      const proof = reconcile(arg, target.args[i]);
      if (proof === false) return false;
      proofs.push(proof);
    }
    return congruence(instance, proofs);
  };
  const direct = against(term);
  if (direct !== false || term.op !== EQUAL) return direct;
  const commuted = app(EQUAL, [term.args[1], term.args[0]]);
  const proof = against(commuted);
  return proof && trans(proof, by(EQUAL_COMMUTES(), [], eq(commuted, term)));
}

/** instance = term, for a pattern's instance after `match`. Undefined if they are the same. */
export function matchProof(instance: Term, term: Term): Proof | undefined {
  const proof = reconcile(instance, term);
  if (proof !== false) return proof;
  throw new ProofError(`${showTerm(instance)} does not match ${showTerm(term)}`);
}

/** (equal a b) = (equal b a) */
export function commuteEqual(equation: App): Proof {
  return by(EQUAL_COMMUTES(), [], eq(equation, app(EQUAL, [equation.args[1], equation.args[0]])));
}
