// Compiles the body of one function to JavaScript statements.

import { isInteger } from "../../kernel/numbers.js";
import { NIL, type Value } from "../../kernel/values.js";
import { builtin, CAR, CDR, CONS } from "../../tactics/builtins.js";
import {
  App,
  Const,
  type Fn,
  IF,
  isCall,
  Lambda,
  type Term,
  TRUE,
  Var,
} from "../../tactics/term.js";
import { CHECK_DCL_GUARDIAN, EC_CALL, MBE, RETURN_LAST } from "../language/guard-holders.js";
import { THE_CHECK } from "../language/guard-holders.js";
import type { Shape } from "../stobjs/records.js";
import { isStobj } from "../stobjs/threading.js";
import { type Branch, choose, merge } from "./branches.js";
import type { Variant } from "./definitions.js";
import type { Linker } from "./linker.js";
import { restrict } from "./narrowing.js";
import { cons, operate, type Operation, OPERATIONS } from "./operations.js";
import { boundValues, HIDE, isUsedOnce, listedItems } from "./patterns.js";
import { type Selection, selectionOf } from "./patterns.js";
import { between, type Range, union } from "./ranges.js";
import { type Code, type Operand, type Scope, Unit } from "./unit.js";

export interface Source {
  /** The function that a call in the body may mean, to run this same code again. */
  readonly self?: Fn;
  readonly formals: readonly Var[];
  readonly inputs: Shape;
  readonly outputs: Shape;
  /** Taken for granted by fast code. */
  readonly guard?: Term;
  readonly body: Term;
}

export interface Compiled {
  readonly run: Code;
  /** Of each result. */
  readonly ranges?: readonly (Range | undefined)[];
}

/** Ordinary result number 2 travels in `r2`. Stobjs do not travel, as the caller has them. */
export const registers: Record<string, unknown> = { r1: NIL, r2: NIL, r3: NIL, r4: NIL };

/** How many values are wanted, and whether they are those of the whole function. */
interface Context {
  readonly count: number;
  readonly isTail: boolean;
}

/** Undefined, only in tail position, once the code has returned or started again. */
type Results = readonly Operand[] | undefined;

const ONE: Context = { count: 1, isTail: false };
const SHORTEST_SWITCH = 3;
const [MV_LIST, CONS_WITH_HINT] = [builtin("MV-LIST", 2), builtin("CONS-WITH-HINT", 3)];
const NOT_EXECUTABLE = builtin("THROW-NONEXEC-ERROR", 2);

export class Compiler {
  private readonly unit = new Unit();
  private readonly parameters: string[];
  private ranges?: (Range | undefined)[];

  constructor(
    private readonly linker: Linker,
    private readonly source: Source,
    private readonly variant: Variant,
  ) {
    this.parameters = source.formals.map((_, index) => `p${index}`);
  }

  compile(): Compiled {
    const { formals, inputs, outputs, guard, body } = this.source;
    const operands = this.parameters.map((code, i) => ({ code, isStobj: isStobj(inputs[i]) }));
    const scope = this.granted(guard, new Map(formals.map((formal, i) => [formal, operands[i]])));
    this.leave(this.results(body, scope, { count: outputs.length, isTail: true }));
    return { run: this.unit.build(this.parameters), ranges: this.ranges };
  }

  private granted(claim: Term | undefined, scope: Scope): Scope {
    return this.variant === "fast"
      ? this.linker.narrowing.assume(claim ?? TRUE, true, scope)
      : scope;
  }

  private leave(results: Results): undefined {
    if (results === undefined) return;
    const { unit, source } = this;
    const before = this.ranges;
    this.ranges = results.map(({ range }, i) => (before ? union(before[i], range) : range));
    const [first = "", ...others] = results.flatMap((result, index) =>
      isStobj(source.outputs[index]) ? [] : unit.boxed(result).code,
    );
    others.forEach((code, i) => unit.emit(`${unit.refer(registers)}.r${i + 1} = ${code};`));
    unit.emit(`return ${first};`);
  }

  private value(term: Term, scope: Scope): Operand {
    return (this.results(term, scope, ONE) as Operand[])[0];
  }

  private results(term: Term, scope: Scope, context: Context): Results {
    if (term instanceof Const) return this.fitted([this.unit.literal(term.value)], context);
    if (term instanceof Var) return this.fitted([scope.get(term) as Operand], context);
    const { op, args } = term;
    if (op instanceof Lambda) return this.lambda(op, args, scope, context);
    if (op === IF) return this.conditional(term, scope, context);
    if (op === RETURN_LAST) return this.returnLast(args, scope, context);
    if (op === THE_CHECK) return this.results(args[2], this.granted(args[0], scope), context);
    if (op === CHECK_DCL_GUARDIAN) return this.results(TRUE, scope, context);
    if (op === HIDE || op === MV_LIST) return this.results(args[args.length - 1], scope, context);
    const items = context.count > 1 ? listedItems(term, context.count) : undefined;
    const operands = (items ?? args).map((arg) => this.value(arg, scope));
    if (items !== undefined) return operands;
    if (op === CONS_WITH_HINT) return this.call(CONS, operands.slice(0, 2), context, this.variant);
    return this.call(op, operands, context, this.variant);
  }

  /** In the logic, multiple values are a list. */
  private fitted(results: readonly Operand[], { count }: Context): Results {
    const { unit } = this;
    if (results.length === count) return results;
    const listed = (rest: Operand, item: Operand): Operand => cons(unit, item, rest);
    let rest = results.length === 1 ? results[0] : results.reduceRight(listed, unit.literal(NIL));
    if (count === 1) return [rest];
    const [car, cdr] = [CAR, CDR].map(({ name }) => OPERATIONS.get(name) as Operation);
    return Array.from({ length: count }, () => {
      const list = unit.named(unit.boxed(rest));
      rest = cdr(unit, list);
      return car(unit, list);
    });
  }

  private bound({ formals, body }: Pick<Lambda, "formals" | "body">, args: Operand[]): Scope {
    const kept = (arg: Operand, formal: Var): Operand =>
      /^\w+$/.test(arg.code) || isUsedOnce(formal, body) ? arg : this.unit.named(arg);
    return new Map(formals.map((formal, index) => [formal, kept(args[index], formal)]));
  }

  private lambda(op: Lambda, args: readonly Term[], scope: Scope, context: Context): Results {
    const count = boundValues(op);
    if (count === 0) {
      const operands = args.map((arg) => this.value(arg, scope));
      return this.results(op.body, this.bound(op, operands), context);
    }
    const produced = this.results(args[0], scope, { count, isTail: false }) as Operand[];
    const outer = args.map((arg, i) => (i === 0 ? this.unit.literal(NIL) : this.value(arg, scope)));
    const middle = this.bound(op, outer);
    const { op: inner, args: parts } = op.body as App & { op: Lambda };
    const operands = parts.map((part, i) => (i < count ? produced[i] : this.value(part, middle)));
    return this.results(inner.body, this.bound(inner, operands), context);
  }

  private returnLast(
    [kind, first, last]: readonly Term[],
    scope: Scope,
    context: Context,
  ): Results {
    if (kind === MBE) return this.results(this.variant === "fast" ? first : last, scope, context);
    if (kind === EC_CALL && last instanceof App && !(last.op instanceof Lambda)) {
      const operands = last.args.map((arg) => this.value(arg, scope));
      return this.call(last.op, operands, context, "logical");
    }
    this.value(first, scope);
    const rest = isCall(first, NOT_EXECUTABLE) ? first.args[0] : last;
    return this.results(rest, this.declared(first, scope), context);
  }

  /** Type declarations come as a sequence of checks. */
  private declared(checks: Term, scope: Scope): Scope {
    if (isCall(checks, CHECK_DCL_GUARDIAN)) return this.granted(checks.args[0], scope);
    if (!isCall(checks, RETURN_LAST) || checks.args[0] === MBE) return scope;
    return this.declared(checks.args[2], this.declared(checks.args[1], scope));
  }

  private branch(context: Context, work: () => Results): Branch {
    return this.unit.aside(() => (context.isTail ? this.leave(work()) : work()));
  }

  private conditional(term: App, scope: Scope, context: Context): Results {
    const { unit } = this;
    const selection = selectionOf(term);
    const isLong = selection !== undefined && selection.arms.length >= SHORTEST_SWITCH;
    if (isLong && scope.get(selection.key)?.constant === undefined) {
      return this.select(selection, scope, context);
    }
    const [test, yes, no] = term.args;
    let tested = this.value(test, scope);
    if (test === yes && !tested.isTest) tested = unit.named(tested);
    const side = (truth: boolean): Results => {
      if (truth && test === yes) {
        return this.fitted([tested.isTest ? unit.literal(TRUE.value) : tested], context);
      }
      const known = this.linker.narrowing.assume(test, truth, scope);
      return this.results(truth ? yes : no, known, context);
    };
    if (tested.constant !== undefined || tested.range) return side(tested.constant !== NIL);
    const [a, b] = [true, false].map((truth) => this.branch(context, () => side(truth)));
    return choose(unit, unit.condition(tested), a, b);
  }

  private select({ key, arms, otherwise }: Selection, scope: Scope, context: Context): Results {
    const { unit } = this;
    const rangeOf = (value: Value): Range | undefined =>
      isInteger(value) ? between(BigInt(value), BigInt(value)) : undefined;
    const branches = [...arms, { values: [NIL], body: otherwise }].map(({ values, body }) => {
      const known = restrict(scope, key, values.map(rangeOf).reduce(union));
      return this.branch(context, () => this.results(body, known, context));
    });
    const labels = arms.map(({ values }) =>
      values.map((value) => `case ${unit.literal(value).code}:`).join(" "),
    );
    return merge(unit, branches, (sources) => {
      const cases = sources.map((source, i) => `${labels[i] ?? "default:"} {\n${source}\nbreak; }`);
      return `switch (${unit.boxed(scope.get(key) as Operand).code}) {\n${cases.join("\n")}\n}`;
    });
  }

  /** @param trust "fast" if the guard of `fn` is known to hold */
  private call(fn: Fn, args: Operand[], context: Context, trust: Variant): Results {
    const { unit, linker } = this;
    const { definitions } = linker;
    const one = (result: Operand): Results => this.fitted([result], context);
    const native = definitions.native(fn);
    if (OPERATIONS.has(fn.name)) return one(operate(unit, fn.name, args, native));
    if (native !== undefined) return one(unit.computed(unit.call(native, args)));
    const boxed = args.map((arg) => unit.boxed(arg));

    const primitive = linker.primitive(fn);
    if (primitive?.kind === "recognizer") {
      if (args[0].isStobj) return one(unit.literal(TRUE.value));
      return one(unit.computed(unit.call(linker.logicalValue(fn), args)));
    }
    if (primitive !== undefined && (trust === "fast" || args.length === 0)) {
      if (primitive.kind === "export") return this.call(primitive.exec, args, context, trust);
      return one(primitive.access(unit, ...boxed));
    }
    if (trust === this.variant && fn === this.source.self) {
      if (context.isTail) return this.again(boxed);
      return this.received(`self(${boxed.map(({ code }) => code).join(", ")})`, fn, args, context);
    }
    if (primitive === undefined && trust === this.variant && definitions.isSmall(fn, trust)) {
      const { formals, guard, body } = linker.sourceOf(fn);
      return this.results(body, this.granted(guard, this.bound({ formals, body }, args)), context);
    }
    const callee = linker.callee(fn, trust);
    return this.received(unit.call(callee.run, args), fn, args, context, callee.ranges);
  }

  private again(args: Operand[]): undefined {
    const changes = this.parameters.flatMap((name, index) =>
      args[index].code === name ? [] : `${name} = ${this.unit.computed(args[index].code).code};`,
    );
    this.unit.emit(`${changes.join(" ")} continue;`);
  }

  private received(
    call: string,
    fn: Fn,
    args: Operand[],
    context: Context,
    ranges: Compiled["ranges"] = [],
  ): Results {
    const { unit } = this;
    const { inputs, outputs } = this.linker.signatureOf(fn);
    if (outputs.every(isStobj)) unit.emit(`${call};`);
    let next = 0;
    const results = outputs.map((slot, index) => {
      if (isStobj(slot)) return args[inputs.indexOf(slot)];
      const code = next++ === 0 ? call : `${unit.refer(registers)}.r${next - 1}`;
      return unit.computed(code, ranges[index]);
    });
    return this.fitted(results, context);
  }
}
