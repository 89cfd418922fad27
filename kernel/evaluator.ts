// Evaluation. Definitions are compiled to JavaScript when they are first needed. The generated code
// is made of the templates below and of numbers: it never holds text from a certificate.

import { decline, meter, reject } from "./limits.js";
import { forgetIds, memoized } from "./memo.js";
import { type Native, primitives } from "./primitives.js";
import { shortcuts } from "./shortcuts.js";
import { head, left, type Node, right, Tag, valueOf } from "./store.js";
import type { Formula, Name, Term } from "./terms.js";
import { formalsOf, IF, operands, spell, symbolOf, variablesIn } from "./terms.js";
import type { Theory } from "./theory.js";
import { isNew, NIL, type Value } from "./values.js";

export type Evaluator = (f: Name, args: Value[]) => Value;

export function evaluator(theory: Theory, native = shortcuts): Evaluator {
  const natives = new Map([...primitives(theory.packages), ...native]);
  const compiled = new Map<Name, Native>();
  const link = (f: Name): Native => {
    const known = compiled.get(f) ?? natives.get(symbolOf(f))?.run;
    if (known !== undefined) return known;
    const event = theory.introductions.get(symbolOf(f));
    if (event?.kind !== "define") return () => reject(`${spell(f)} has no definition to evaluate`);
    compile(event.formulas, link, theory).forEach((run, i) => compiled.set(event.names[i], run));
    return link(f);
  };
  return (f, args) => {
    if (forgetIds() > 2 ** 52) decline("ids");
    const [fuel, value] = [meter.fuel, link(f)(...args)];
    meter.fuel = fuel; // The limit is on each evaluation.
    return value;
  };
}

/** A term with more code than this becomes a function when it occurs again, so code stays linear. */
const LARGE = 400;

/** Compiles the equations of one event. In the code, `n7` is whatever node 7 stands for. */
function compile(equations: Formula[], link: (f: Name) => Native, theory: Theory): Native[] {
  const names = equations.map((equation) => head(left(equation)));
  const emitted = new Set(names);
  const large = new Set<Term>();
  const outside: unknown[] = [];
  const lines: string[] = [];

  const refer = (node: Node): string => {
    const item = (): unknown => (head(node) === Tag.Name ? link(node) : valueOf(node));
    if (isNew(emitted, node)) lines.push(`const n${node} = outside[${outside.push(item()) - 1}];`);
    return `n${node}`;
  };

  const emitFunction = (self: Node, formals: Term[], body: Term): void => {
    const locals = ["result"];
    const fresh = (): string => locals[locals.push(`t${locals.length}`) - 1];
    const parameters = formals.map((_, i) => `p${i}`);

    const emit = (term: Term, scope: Scope, tail = false): string => {
      if (head(term) === Tag.Variable) return scope.get(term) as string;
      if (head(term) <= Tag.Pair) return refer(term);
      if (large.has(term) && term !== self) {
        const variables = variablesIn(term);
        if (isNew(emitted, term)) emitFunction(term, variables, term);
        return `n${term}(${variables.map((x) => scope.get(x)).join()})`;
      }
      const code = application(head(term), operands(term), scope, tail);
      if (code.length > LARGE) large.add(term);
      return code;
    };

    const application = (operator: Node, args: Term[], scope: Scope, tail: boolean): string => {
      if (operator === IF) {
        const [test, otherwise] = [emit(args[0], scope), emit(args[2], scope, tail)];
        if (args[0] === args[1]) return `((result = ${test}) !== NIL ? result : ${otherwise})`;
        return `(${test} !== NIL ? ${emit(args[1], scope, tail)} : ${otherwise})`;
      }
      if (head(operator) === Tag.Name && !(tail && operator === self))
        return `${refer(operator)}(${args.map((arg) => emit(arg, scope)).join()})`;
      const values = args.map(fresh);
      const steps = args.map((arg, i) => `${values[i]} = ${emit(arg, scope)}`);
      // A tail call of the function itself yields `undefined`, which goes round the loop again.
      if (operator === self) steps.push(...values.map((t, i) => `p${i} = ${t}`), "undefined");
      else steps.push(emit(right(operator), bind(formalsOf(operator), values), tail));
      return `(${steps.join()})`;
    };

    const code = emit(body, bind(formals, parameters), true);
    const wrap = theory.memoized.has(self) ? "memoized" : "";
    lines.push(`const n${self} = ${wrap}((${parameters.join()}) => { let ${locals.join()}; do {
      if ((meter.fuel -= ${1 + (code.length >> 10)}) < 0) decline("fuel");
      result = ${code}; } while (result === undefined); return result; });`);
  };

  equations.forEach((eq, i) => emitFunction(names[i], operands(left(eq)), right(eq)));
  const source = `"use strict"; const [NIL, meter, decline, memoized] = kernel; ${lines.join("\n")}
    return [${names.map(refer).join()}];`;
  return new Function("kernel", "outside", source)([NIL, meter, decline, memoized], outside);
}

/** The JavaScript variable that holds each variable of a term. */
type Scope = Map<Term, string>;
const bind = (keys: Term[], names: string[]): Scope => new Map(keys.map((x, i) => [x, names[i]]));
