// Runs terms for the front end: macros, constants, computed events and hints. Nothing here is
// trusted. A function is compiled to closures when it is first called, and guards are not checked.

import { Declined, DEFAULT_LIMITS, metered, Rejected, spend } from "../../kernel/limits.js";
import type { Native, NativeTable } from "../../kernel/primitives.js";
import { Cons, NIL, type Value } from "../../kernel/values.js";
import { tick } from "../../tactics/clock.js";
import { variablesOf } from "../../tactics/substitution.js";
import { type App, Const, type Fn, IF, Lambda, type Term, Var } from "../../tactics/term.js";
import { BookError, withinStack } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { MBE, RETURN_LAST } from "./guard-holders.js";
import { isInternal } from "./internals.js";
import type { FunctionInfo, Scope } from "./scope.js";

/** Holds the formals of a function, and after them the variables that its lambdas bind. */
type Frame = Value[];
type Code = (frame: Frame) => Value;
type Slots = ReadonlyMap<Var, number>;

/** What a call of a function to itself in tail position returns, once it has refilled the frame. */
const AGAIN: Value = new Cons(NIL, NIL);

/** Stands around the calls of some functions. */
export interface Interceptor {
  wants(fn: Fn): boolean;
  call(fn: Fn, args: readonly Value[], run: () => Value): Value;
}

export class Evaluator {
  /** The work that one evaluation may do. A function call costs 1. */
  fuel = 2e8;

  private readonly functions = new WeakMap<FunctionInfo, Code>();
  private readonly terms = new Map<Term, { readonly inputs: Var[]; readonly code: Code }>();
  private running = false;
  private evaluations = 0;

  constructor(
    private readonly scope: Scope,
    /** These take the place of any definition that the scope has. */
    private readonly natives: NativeTable,
    private readonly interceptor?: Interceptor,
  ) {}

  /** Another evaluator for the same functions. */
  intercepting(interceptor: Interceptor): Evaluator {
    return new Evaluator(this.scope, this.natives, interceptor);
  }

  evaluate(term: Term, valueOf: (variable: Var) => Value): Value {
    if (term instanceof Const) return term.value;
    return this.limited(() => {
      let compiled = this.terms.get(term);
      if (compiled === undefined) {
        const inputs = variablesOf(term);
        compiled = { inputs, code: this.compile(term, slotsOf(inputs), inputs.length) };
        this.terms.set(term, compiled);
      }
      return compiled.code(compiled.inputs.map(valueOf));
    });
  }

  apply(op: Fn, args: readonly Value[]): Value {
    const native = this.nativeFor(op);
    return native ? this.limited(() => native(...args)) : this.applyDefinition(op, args);
  }

  /** Runs a function's definition, even where a native usually takes its place. */
  applyDefinition(op: Fn, args: readonly Value[]): Value {
    return this.limited(() => this.codeOf(this.infoOf(op))([...args]));
  }

  /** An evaluation that a native function starts shares the fuel of the one that called it. */
  private limited(work: () => Value): Value {
    if (this.running) return work();
    this.running = true;
    this.evaluations++;
    try {
      return withinStack("Evaluation ran out of stack. Does a function recurse without end?", () =>
        metered({ fuel: this.fuel, integerBits: DEFAULT_LIMITS.integerBits }, work),
      );
    } catch (error) {
      const fromKernel = error instanceof Declined || error instanceof Rejected;
      throw fromKernel ? new BookError(`Evaluation stopped: ${error.message}.`) : error;
    } finally {
      this.running = false;
    }
  }

  nativeFor(op: Fn): Native | undefined {
    const native = this.natives.get(op.name);
    return native?.arity === op.arity ? native.run : undefined;
  }

  private infoOf(op: Fn): FunctionInfo {
    const info = this.scope.functionNamed(op.name);
    if (info?.body !== undefined && info.fn.arity === op.arity) return info;
    const why =
      info === undefined && isInternal(op.name)
        ? "it is internal to ACL2"
        : "it has no definition to run";
    throw new BookError(`${brief(op.name)} cannot be evaluated, as ${why}.`);
  }

  private codeOf(info: FunctionInfo): Code {
    let code = this.functions.get(info);
    if (code === undefined) {
      const { formals } = info;
      const body = this.compile(info.body as Term, slotsOf(formals), formals.length, info.fn);
      code = (frame): Value => {
        for (;;) {
          spend(1);
          tick();
          const result = body(frame);
          if (result !== AGAIN) return result;
        }
      };
      this.functions.set(info, code);
    }
    return code;
  }

  /** Slots from `free` on are unused. `self` is the function being compiled, in tail position. */
  private compile(term: Term, slots: Slots, free: number, self?: Fn): Code {
    if (term instanceof Const) return () => term.value;
    if (term instanceof Var) {
      const slot = slots.get(term) as number;
      return (frame) => frame[slot];
    }
    const { op, args } = term;
    if (op instanceof Lambda) return this.compileLambda(op, args, slots, free, self);
    if (op === IF) return this.compileIf(term, slots, free, self);
    if (op === RETURN_LAST) {
      const last = this.compile(args[2], slots, free, self);
      // The :exec branch of an `mbe` is right only under the guard, which nobody has checked.
      if (args[0] === MBE) return last;
      const first = this.compile(args[1], slots, free);
      return (frame) => (first(frame), last(frame));
    }
    const codes = args.map((arg) => this.compile(arg, slots, free));
    const { interceptor } = this;
    if (interceptor?.wants(op)) {
      return (frame) => {
        const values = runAll(codes, frame);
        return interceptor.call(op, values, () => this.apply(op, values));
      };
    }
    const native = this.nativeFor(op);
    if (native !== undefined) return nativeCall(native, codes);
    return op === self ? tailCall(codes) : this.definedCall(op, codes);
  }

  private compileIf({ args }: App, slots: Slots, free: number, self?: Fn): Code {
    const test = this.compile(args[0], slots, free);
    const otherwise = this.compile(args[2], slots, free, self);
    if (args[0] === args[1]) {
      return (frame) => {
        const value = test(frame);
        return value !== NIL ? value : otherwise(frame);
      };
    }
    const then = this.compile(args[1], slots, free, self);
    return (frame) => (test(frame) !== NIL ? then(frame) : otherwise(frame));
  }

  private compileLambda(
    { formals, body }: Lambda,
    args: readonly Term[],
    slots: Slots,
    free: number,
    self?: Fn,
  ): Code {
    const inner = new Map<Var, number>();
    const codes: Code[] = [];
    args.forEach((arg, index) => {
      const slot = free + codes.length;
      inner.set(formals[index], arg instanceof Var ? (slots.get(arg) as number) : slot);
      if (!(arg instanceof Var)) codes.push(this.compile(arg, slots, slot));
    });
    const rest = this.compile(body, inner, free + codes.length, self);
    return (frame) => {
      for (let index = 0; index < codes.length; index++) frame[free + index] = codes[index](frame);
      return rest(frame);
    };
  }

  /** The callee is found anew in each evaluation, as its name may have gone to another function. */
  private definedCall(op: Fn, codes: readonly Code[]): Code {
    let callee: Code;
    let linkedIn = -1;
    return (frame) => {
      if (linkedIn !== this.evaluations) {
        callee = this.codeOf(this.infoOf(op));
        linkedIn = this.evaluations;
      }
      return callee(runAll(codes, frame));
    };
  }
}

function slotsOf(variables: readonly Var[]): Slots {
  return new Map(variables.map((bound, index) => [bound, index]));
}

function runAll(codes: readonly Code[], frame: Frame): Value[] {
  const values: Value[] = [];
  for (let index = 0; index < codes.length; index++) values.push(codes[index](frame));
  return values;
}

function nativeCall(run: Native, codes: readonly Code[]): Code {
  const [first, second] = codes;
  if (codes.length === 1) return (frame) => run(first(frame));
  if (codes.length === 2) return (frame) => run(first(frame), second(frame));
  return (frame) => run(...runAll(codes, frame));
}

function tailCall(codes: readonly Code[]): Code {
  return (frame) => {
    const values = runAll(codes, frame);
    for (let index = 0; index < values.length; index++) frame[index] = values[index];
    return AGAIN;
  };
}
