// Compiles a much-used definition to JavaScript, for the prover's own evaluations. The code is made
// of the templates below and of numbers: it never holds text from a book.

import { spend } from "../kernel/limits.js";
import type { Native } from "../kernel/primitives.js";
import { NIL } from "../kernel/values.js";
import { tick } from "./clock.js";
import type { Definition } from "./records.js";
import { Const, Fn, IF, Var, type Term } from "./term.js";

/** What a call goes through, so that the callee can be compiled later. */
export interface Callee {
  run: Native;
}

export function generate({ formals, body }: Definition, calleeOf: (fn: Fn) => Callee): Native {
  const outside = new Map<unknown, string>();
  const refer = (item: unknown): string => {
    if (!outside.has(item)) outside.set(item, `o${outside.size}`);
    return outside.get(item) as string;
  };
  const locals: string[] = [];
  const emit = (term: Term, variables: readonly Var[], names: readonly string[]): string => {
    if (term instanceof Const) return refer(term.value);
    if (term instanceof Var) return names[variables.indexOf(term)];
    const { op } = term;
    const args = term.args.map((arg) => emit(arg, variables, names));
    if (op === IF) return `(${args[0]} !== ${refer(NIL)} ? ${args[1]} : ${args[2]})`;
    if (op instanceof Fn) return `${refer(calleeOf(op))}.run(${args.join()})`;
    const bound = args.map(() => locals[locals.push(`t${locals.length}`) - 1]);
    const steps = args.map((arg, i) => `${bound[i]} = ${arg}`);
    return `(${[...steps, emit(op.body, op.formals, bound)].join()})`;
  };
  const parameters = formals.map((_, i) => `p${i}`);
  const code = `${refer(tick)}(); ${refer(spend)}(1); return ${emit(body, formals, parameters)};`;
  const source = `"use strict"; const [${[...outside.values()].join()}] = outside;
    return (${parameters.join()}) => { let ${["unused", ...locals].join()}; ${code} };`;
  const build = new Function("outside", source) as (items: unknown[]) => Native;
  return build([...outside.keys()]);
}
