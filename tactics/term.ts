// Terms. They are hash-consed, so two terms are equal exactly when they are the same object.

import { Char, Complex, Cons, NIL, Ratio, Sym, T, type Value } from "../kernel/values.js";
import { tick } from "./clock.js";

export type Term = Var | Const | App;
export type Operator = Fn | Lambda;

let nextId = 1;

export function mixHash(hash: number, next: number): number {
  const mixed = Math.imul(hash ^ next, 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}

/** A function symbol. What is known about it lives in a `World`. */
export class Fn {
  readonly id: number = nextId++;
  constructor(
    /** The name that books write. */
    readonly name: Sym,
    readonly arity: number,
    /** The name in certificates: `name`, or a private name if the function is local. */
    readonly kernelName: Sym,
  ) {}
}

/** A closed lambda: its formals include every variable of its body. */
export class Lambda {
  readonly id: number = nextId++;
  constructor(
    readonly formals: readonly Var[],
    readonly body: Term,
  ) {}
}

export class Var {
  readonly id: number = nextId++;
  constructor(readonly name: Sym) {}
}

export class Const {
  readonly id: number = nextId++;
  constructor(readonly value: Value) {}
}

export class App {
  readonly id: number = nextId++;
  /** Occurrences of variables, and of calls, in the term seen as a tree. */
  readonly varCount: number;
  readonly callCount: number;
  /** Whether an IF occurs outside lambda bodies. */
  readonly hasIf: boolean;

  constructor(
    readonly op: Operator,
    readonly args: readonly Term[],
    readonly hash: number,
    /** The next term in the same bucket of the table of calls. */
    public chain: App | undefined,
  ) {
    let varCount = 0;
    let callCount = 1;
    let hasIf = op === IF;
    for (const arg of args) {
      if (arg instanceof App) {
        varCount += arg.varCount;
        callCount += arg.callCount;
        hasIf ||= arg.hasIf;
      } else if (arg instanceof Var) varCount++;
    }
    this.varCount = Math.min(varCount, MAX_COUNT);
    this.callCount = Math.min(callCount, MAX_COUNT);
    this.hasIf = hasIf;
  }
}

/** Counts saturate here, since a term that shares its parts can be exponential as a tree. */
const MAX_COUNT = 0x3fffffff;

const functions = new Map<Sym, Fn[]>();

export function fn(name: Sym, arity: number, kernelName: Sym = name): Fn {
  const known = functions.get(kernelName) ?? [];
  let found = known.find((other) => other.arity === arity);
  if (found === undefined) {
    found = new Fn(name, arity, kernelName);
    functions.set(kernelName, [...known, found]);
  }
  return found;
}

const variables = new Map<Sym, Var>();

export function variable(name: Sym): Var {
  let found = variables.get(name);
  if (found === undefined) variables.set(name, (found = new Var(name)));
  return found;
}

const lambdas = new Map<Term, Lambda[]>();

export function lambda(formals: readonly Var[], body: Term): Lambda {
  const known = lambdas.get(body) ?? [];
  let found = known.find((other) => sameTerms(other.formals, formals));
  if (found === undefined) {
    found = new Lambda(formals, body);
    lambdas.set(body, [...known, found]);
  }
  return found;
}

/** By value for atoms with one representation, and by identity for the value that a Const holds. */
const constants = new Map<Value, Const>();
const compoundConstants = new Map<string, Const>();

export function constant(value: Value): Const {
  const known = constants.get(value);
  if (known !== undefined) return known;
  if (value instanceof Cons) return listConstant(value);
  if (value instanceof Ratio) {
    return compoundConstant(`${value.numerator}/${value.denominator}`, () => value);
  }
  if (value instanceof Complex) {
    const key = `${constant(value.real).id}i${constant(value.imaginary).id}`;
    return compoundConstant(key, () => value);
  }
  value satisfies number | bigint | string | Char | Sym;
  const made = new Const(value);
  constants.set(value, made);
  return made;
}

/** Walks the spine in a loop, and visits each shared cell once. */
function listConstant(value: Cons, seen = new Map<Value, Const>()): Const {
  const spine: Cons[] = [];
  let rest: Value = value;
  for (; rest instanceof Cons && !constants.has(rest) && !seen.has(rest); rest = rest.cdr) {
    spine.push(rest);
  }
  let tail = seen.get(rest) ?? constant(rest);
  for (const cell of spine.reverse()) {
    const head = cell.car instanceof Cons ? listConstant(cell.car, seen) : constant(cell.car);
    const cdr = tail.value;
    tail = compoundConstant(`${head.id}.${tail.id}`, () => new Cons(head.value, cdr));
    seen.set(cell, tail);
  }
  return tail;
}

function compoundConstant(key: string, value: () => Value): Const {
  let found = compoundConstants.get(key);
  if (found === undefined) {
    found = new Const(value());
    compoundConstants.set(key, found);
    constants.set(found.value, found);
  }
  return found;
}

let buckets = new Array<App | undefined>(1 << 14).fill(undefined);
let callTotal = 0;

/** The call of `op` on `args`, unsimplified. */
export function app(op: Operator, args: readonly Term[]): App {
  if (args.length === 1) return app1(op, args[0]);
  if (args.length === 2) return app2(op, args[0], args[1]);
  tick();
  let hash = op.id;
  for (let i = 0; i < args.length; i++) hash = mixHash(hash + i, args[i].id * 31);
  const slot = hash & (buckets.length - 1);
  for (let known = buckets[slot]; known !== undefined; known = known.chain) {
    if (known.hash === hash && known.op === op && sameTerms(known.args, args)) return known;
  }
  return newCall(op, args, hash);
}

/** As `app`. Most calls exist already, and then these two need no array. */
export function app1(op: Operator, a: Term): App {
  tick();
  const hash = mixHash(op.id, a.id * 31);
  for (let known = buckets[hash & (buckets.length - 1)]; known; known = known.chain) {
    if (known.op === op && known.args[0] === a) return known;
  }
  return newCall(op, [a], hash);
}

export function app2(op: Operator, a: Term, b: Term): App {
  tick();
  const hash = mixHash(mixHash(op.id, a.id * 31) + 1, b.id * 31);
  for (let known = buckets[hash & (buckets.length - 1)]; known; known = known.chain) {
    if (known.op === op && known.args[0] === a && known.args[1] === b) return known;
  }
  return newCall(op, [a, b], hash);
}

function newCall(op: Operator, args: readonly Term[], hash: number): App {
  const slot = hash & (buckets.length - 1);
  // An array that grew by `push` has room to spare, and a call is kept for ever.
  const made = (buckets[slot] = new App(
    op,
    args.length > 2 ? args.slice() : args,
    hash,
    buckets[slot],
  ));
  if (++callTotal > buckets.length) growBuckets();
  return made;
}

function growBuckets(): void {
  const grown = new Array<App | undefined>(buckets.length * 4).fill(undefined);
  for (let term of buckets) {
    while (term !== undefined) {
      const next = term.chain;
      const slot = term.hash & (grown.length - 1);
      term.chain = grown[slot];
      grown[slot] = term;
      term = next;
    }
  }
  buckets = grown;
}

export function call(op: Operator, ...args: Term[]): App {
  return app(op, args);
}

export function sameTerms(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** A call of one particular function: narrows when true, and says nothing when false. */
export type Call = App & { readonly op: Fn };

export function isCall(term: Term, op: Fn): term is Call {
  return term instanceof App && term.op === op;
}

export const IF = fn(Sym.of("COMMON-LISP", "IF"), 3);
export const TRUE = constant(T);
export const FALSE = constant(NIL);
