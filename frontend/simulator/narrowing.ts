// What a test, a guard or a declared type tells of the ranges of variables.

import { acl2 } from "../../kernel/packages.js";
import { NIL, type Value } from "../../kernel/values.js";
import { EQUAL, INTEGERP, LESS } from "../../tactics/builtins.js";
import { betaReduce, bind, substitute } from "../../tactics/substitution.js";
import { Const, IF, Lambda, type Term, Var, variable } from "../../tactics/term.js";
import { typeTest } from "../language/declarations.js";
import { removeGuardHolders } from "../language/guard-holders.js";
import type { Definitions } from "./definitions.js";
import { operate, OPERATIONS } from "./operations.js";
import { above, below, INTEGERS, intersection, type Range, union } from "./ranges.js";
import { type Operand, type Scope, Unit } from "./unit.js";

/** How many calls one test may look into. Learning less is always safe. */
const BUDGET = 2000;

export class Narrowing {
  private budget = 0;

  constructor(private readonly definitions: Definitions) {}

  /** The scope in which `test` is known to be true, or false. */
  assume(test: Term, truth: boolean, scope: Scope): Scope {
    this.budget = BUDGET;
    return this.narrow(removeGuardHolders(test), truth, scope) ?? scope;
  }

  rangeOfType(type: Value): Range | undefined {
    const { language } = this.definitions.env;
    const x = variable(acl2("X"));
    const test = language.translate(typeTest(type, x.name));
    return this.assume(test, true, new Map([[x, { code: "x" }]])).get(x)?.range;
  }

  /** Undefined if the test cannot have that outcome. */
  private narrow(test: Term, truth: boolean, scope: Scope | undefined): Scope | undefined {
    if (test instanceof Const) return (test.value !== NIL) === truth ? scope : undefined;
    if (scope === undefined || test instanceof Var || this.budget-- <= 0) return scope;
    const { op, args } = test;
    const [a, b] = args;
    if (op instanceof Lambda) return this.narrow(betaReduce(op, args), truth, scope);
    if (op === IF) {
      const branch = (term: Term, side: boolean): Scope | undefined =>
        term instanceof Const && (term.value !== NIL) !== truth
          ? undefined
          : this.narrow(term, truth, this.narrow(a, side, scope));
      const yes = a !== b ? branch(b, true) : truth ? this.narrow(a, true, scope) : undefined;
      return join(yes, branch(args[2], false));
    }
    if (op === INTEGERP) return truth ? restrict(scope, a, INTEGERS) : scope;
    if (op === EQUAL || op === LESS) {
      const [x, y] = [a, b].map((side) => this.estimate(side, scope, new Unit()).range);
      if (op === EQUAL) return truth ? restrict(restrict(scope, a, y), b, x) : scope;
      if (x === undefined || y === undefined) return scope;
      const [left, right] = truth ? [below(y, 1n), above(x, 1n)] : [above(y, 0n), below(x, 0n)];
      return restrict(restrict(scope, a, left), b, right);
    }
    const record = this.definitions.isSmall(op, "fast") ? this.definitions.record(op) : undefined;
    if (record?.body === undefined || record.stobjs !== undefined) return scope;
    const body = substitute(removeGuardHolders(record.body), bind(record.formals, args));
    return this.narrow(body, truth, scope);
  }

  /** Looks only at variables, constants and operations on them. */
  private estimate(term: Term, scope: Scope, scratch: Unit): Operand {
    if (term instanceof Const) return scratch.literal(term.value);
    if (term instanceof Var) return scope.get(term) as Operand;
    const { op, args } = term;
    if (op instanceof Lambda || !OPERATIONS.has(op.name) || this.budget-- <= 0)
      return { code: "x" };
    const operands = args.map((arg) => this.estimate(arg, scope, scratch));
    return operate(scratch, op.name, operands, this.definitions.native(op));
  }
}

export function restrict(scope: Scope, term: Term, range: Range | undefined): Scope {
  const operand = term instanceof Var ? scope.get(term) : undefined;
  if (operand === undefined || range === undefined) return scope;
  if (operand.constant !== undefined || operand.isTest) return scope;
  const narrowed = intersection(operand.range ?? INTEGERS, range);
  return narrowed ? new Map(scope).set(term as Var, { ...operand, range: narrowed }) : scope;
}

function join(a: Scope | undefined, b: Scope | undefined): Scope | undefined {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  return new Map(
    [...a].map(([x, one]) => [x, { ...one, range: union(one.range, b.get(x)?.range) }]),
  );
}
