// The JavaScript source of one function. It is made of templates, generated names and numbers, and
// reaches every other value through a table, so it never holds a user's text.

import { isInteger } from "../../kernel/numbers.js";
import { NIL, T, type Value } from "../../kernel/values.js";
import { isInterruptible, tick } from "../../tactics/clock.js";
import type { Var } from "../../tactics/term.js";
import { between, type Range } from "./ranges.js";

/** An expression without effects, whose value nothing later can change, and what is known of it. */
export interface Operand {
  readonly code: string;
  /** Present if it is an integer. */
  readonly range?: Range;
  readonly constant?: Value;
  /** The code gives `true` or `false` in place of T or NIL. */
  readonly isTest?: boolean;
  readonly isStobj?: boolean;
  /** Cheaper code for a `number` with the same low 32 bits. */
  readonly low?: string;
}

export type Scope = ReadonlyMap<Var, Operand>;

/** Gives its first ordinary result, and leaves any others in the registers. */
export type Code = (...args: unknown[]) => unknown;

export const test = (code: string): Operand => ({ code: `(${code})`, isTest: true });

let units = 0;

export class Unit {
  private lines: string[] = [];
  private readonly outside = new Map<unknown, string>();
  private names = 0;

  refer(item: unknown): string {
    if (!this.outside.has(item)) this.outside.set(item, `k${this.outside.size}`);
    return this.outside.get(item) as string;
  }

  fresh(): string {
    return `t${this.names++}`;
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  /** Gives the statements that `work` emits, and leaves them out of the function. */
  aside<Result>(work: () => Result): { readonly source: string; readonly result: Result } {
    const outer = this.lines;
    this.lines = [];
    const result = work();
    const source = this.lines.join("\n");
    this.lines = outer;
    return { source, result };
  }

  /** Computes `code` here and now. */
  computed(code: string, range?: Range): Operand {
    const name = this.fresh();
    this.emit(`const ${name} = ${code};`);
    return { code: name, range };
  }

  /** The same operand, in a form that costs nothing to repeat. */
  named(operand: Operand): Operand {
    if (operand.constant !== undefined || /^\w+$/.test(operand.code)) return operand;
    return { ...operand, low: undefined, code: this.computed(operand.code).code };
  }

  literal(constant: Value): Operand {
    const code = typeof constant === "number" ? `(${constant})` : this.refer(constant);
    const range = isInteger(constant) ? between(BigInt(constant), BigInt(constant)) : undefined;
    return { code, constant, range };
  }

  /** As a value of the logic. */
  boxed(operand: Operand): Operand {
    if (!operand.isTest) return operand;
    return { code: `(${operand.code} ? ${this.refer(T)} : ${this.refer(NIL)})` };
  }

  /** As a JavaScript condition. */
  condition({ code, constant, isTest }: Operand): string {
    if (constant !== undefined) return String(constant !== NIL);
    return isTest ? code : `(${code} !== ${this.refer(NIL)})`;
  }

  call(run: unknown, args: readonly Operand[]): string {
    return `${this.refer(run)}(${args.map((arg) => this.boxed(arg).code).join(", ")})`;
  }

  /** The function knows itself as `self`, and starts again with `continue`. */
  build(parameters: readonly string[]): Code {
    if (isInterruptible()) this.lines.unshift(`${this.refer(tick)}();`);
    const constants = [...this.outside.values()].map((k, i) => `const ${k} = outside[${i}];`);
    // V8 folds the constants only into a function whose source no other shares, hence the number.
    const source = `"use strict"; /* ${units++} */ ${constants.join(" ")}
      const self = (${parameters.join(", ")}) => { for (;;) {\n${this.lines.join("\n")}\n} };
      return self;`;
    const make = new Function("outside", source) as (outside: unknown[]) => Code;
    return make([...this.outside.keys()]);
  }
}
