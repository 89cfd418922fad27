// Evaluates calls on constants for the prover. The kernel repeats those that a proof uses.

import { DEFAULT_LIMITS, Declined, Rejected, metered, spend } from "../kernel/limits.js";
import { primitives, type Native, type NativeTable } from "../kernel/primitives.js";
import { shortcuts } from "../kernel/shortcuts.js";
import { NIL, type Value } from "../kernel/values.js";
import { builtin } from "./builtins.js";
import { checkNow, isOutOfRoom } from "./clock.js";
import { generate, type Callee } from "./generate.js";
import type { Definition } from "./records.js";
import { App, Const, Fn, IF, Var, app, constant, type Term } from "./term.js";
import { rune, type Rune } from "./theory.js";
import type { World } from "./world.js";

type Code = (frame: Value[]) => Value;

/** Well below the kernel's own, so that what the prover computes the kernel can check. */
const LIMITS = { fuel: 2e8, integerBits: DEFAULT_LIMITS.integerBits };

/** Thrown without a stack, since symbolic proofs reach constrained functions often. */
const NO_VALUE = new Rejected("a function without a definition was called");

const UNDEFINED: Callee = {
  run: () => {
    throw NO_VALUE;
  },
};

/** A function is compiled to JavaScript at this call. */
const HOT_CALLS = 1000;

const primitiveTables = new WeakMap<World, NativeTable>();
const compiled = new WeakMap<Definition, Callee>();

const executables = new WeakMap<Fn, Rune>();

export function executableRune(fn: Fn): Rune {
  let found = executables.get(fn);
  if (found === undefined) executables.set(fn, (found = rune("EXECUTABLE-COUNTERPART", fn.name)));
  return found;
}

export function primitiveOf(world: World, fn: Fn): Native | undefined {
  let table = primitiveTables.get(world);
  if (table === undefined) primitiveTables.set(world, (table = primitives(world.packages)));
  return table.get(fn.kernelName)?.run;
}

function compileCall(world: World, fn: Fn, args: readonly Code[]): Code {
  const native = primitiveOf(world, fn) ?? shortcuts.get(fn.kernelName)?.run;
  const [first, second] = args;
  if (native !== undefined) {
    if (args.length === 1) return (frame) => native(first(frame));
    if (args.length === 2) return (frame) => native(first(frame), second(frame));
    return (frame) => native(...args.map((arg) => arg(frame)));
  }
  const callee = calleeOf(world, fn);
  return (frame) => callee.run(...args.map((arg) => arg(frame)));
}

function calleeOf(world: World, fn: Fn): Callee {
  const native = primitiveOf(world, fn) ?? shortcuts.get(fn.kernelName)?.run;
  if (native !== undefined) return { run: native };
  const { definition } = world.info(fn);
  if (definition === undefined || definition.constraint !== undefined) return UNDEFINED;
  let callee = compiled.get(definition);
  if (callee === undefined) compiled.set(definition, (callee = tiered(world, definition)));
  return callee;
}

/** Closures cost nothing to make, and generated code runs several times as fast. */
function tiered(world: World, definition: Definition): Callee {
  let body: Code | undefined;
  let calls = 0;
  const callee: Callee = {
    run: (...frame) => {
      if (++calls === HOT_CALLS) callee.run = generate(definition, (fn) => calleeOf(world, fn));
      spend(1);
      return (body ??= compile(world, definition.body, definition.formals))(frame);
    },
  };
  return callee;
}

/** The results of memoised calls, by function and then by each argument's identity in turn. */
type Results = Map<unknown, Results | Value>;

const MOST_RESULTS = 2 ** 20;
const results: Results = new Map();
let resultCount = 0;

function forgetResults(): void {
  results.clear();
  resultCount = 0;
}

/** Has the function remember its results. That changes no value, so it is never taken back. */
export function memoize(world: World, fn: Fn): void {
  const { definition } = world.info(fn);
  const callee = calleeOf(world, fn);
  if (definition === undefined || compiled.get(definition) !== callee) return;
  const run = generate(definition, (other) => calleeOf(world, other));
  callee.run = (...args): Value => {
    let [table, key] = [results, callee as unknown];
    for (const arg of args) {
      if (!table.has(key)) table.set(key, new Map());
      [table, key] = [table.get(key) as Results, arg];
    }
    let result = table.get(key) as Value | undefined;
    if (result === undefined) {
      table.set(key, (result = run(...args)));
      if (++resultCount > MOST_RESULTS) forgetResults();
    }
    return result;
  };
}

/** Code to run under `metered`. It throws `Rejected` at a function without a definition. */
export function compile(world: World, term: Term, formals: readonly Var[]): Code {
  if (term instanceof Const) return () => term.value;
  if (term instanceof Var) {
    const index = formals.indexOf(term);
    return (frame) => frame[index];
  }
  const args = term.args.map((arg) => compile(world, arg, formals));
  const { op } = term;
  if (op === IF) {
    const [test, yes, no] = args;
    return (frame) => (test(frame) !== NIL ? yes(frame) : no(frame));
  }
  if (op instanceof Fn) return compileCall(world, op, args);
  const body = compile(world, op.body, op.formals);
  return (frame) => body(args.map((arg) => arg(frame)));
}

/** Undefined if the call reaches a constrained function or takes too long. */
export function evaluate(world: World, fn: Fn, values: readonly Value[]): Value | undefined {
  const args = values.map((value) => (): Value => value);
  try {
    return metered(LIMITS, () => compileCall(world, fn, args)([]));
  } catch (error) {
    if (error instanceof Declined) checkNow();
    if (error instanceof Rejected || error instanceof Declined || isOutOfRoom(error)) {
      return undefined;
    }
    throw error;
  } finally {
    if (results.size > 0) forgetResults();
  }
}

/** The value of a call whose arguments are all constants. */
export function evaluateCall(world: World, call: App): Const | undefined {
  const values: Value[] = [];
  for (const arg of call.args) {
    if (!(arg instanceof Const)) return undefined;
    values.push(arg.value);
  }
  const value = call.op instanceof Fn ? evaluate(world, call.op, values) : undefined;
  return value === undefined ? undefined : constant(value);
}

const ASK_ABOUT_PACKAGES = [builtin("PKG-IMPORTS", 1), builtin("PKG-WITNESS", 1)];

/** Whether ACL2 evaluates the function on constants even with its executable counterpart disabled. */
export function isAlwaysEvaluated(world: World, fn: Fn): boolean {
  return primitiveOf(world, fn) !== undefined && !ASK_ABOUT_PACKAGES.includes(fn);
}

/** The value of a primitive on constants. ACL2 never holds such a call as a term. */
export function evaluatePrimitive(world: World, call: App): Const | undefined {
  if (!(call.args[0] instanceof Const && call.op instanceof Fn)) return undefined;
  return isAlwaysEvaluated(world, call.op) ? evaluateCall(world, call) : undefined;
}

/** With every primitive call on constants replaced by its value, outside lambda bodies. */
export function foldPrimitives(world: World, term: Term, done = new Map<Term, Term>()): Term {
  if (!(term instanceof App)) return term;
  let result = done.get(term);
  if (result === undefined) {
    const args = term.args.map((arg) => foldPrimitives(world, arg, done));
    const call = app(term.op, args);
    done.set(term, (result = evaluatePrimitive(world, call) ?? call));
  }
  return result;
}
