// The case analysis of a recursive definition: each path through its body, with the calls on it.

import { acl2 } from "../../kernel/packages.js";
import { BASIC_RULERS, callsAny } from "../admit/calls.js";
import { EQUAL, NOT, builtin, negation } from "../builtins.js";
import { negate } from "../proof/formula.js";
import type { Definition, Rulers } from "../records.js";
import { bind, substitute, type Substitution } from "../substitution.js";
import { App, Const, IF, Lambda, isCall, type Fn, type Term } from "../term.js";
import { union } from "./combine.js";
import { outcomeOf } from "./principle.js";

export interface Branch {
  readonly tests: readonly Term[];
  readonly calls: readonly App[];
}

const RETURN_LAST = builtin("RETURN-LAST", 3);
const MV_LIST = builtin("MV-LIST", 2);
const MBE = acl2("MBE1-RAW");
const EQUALITIES: readonly unknown[] = [EQUAL, ...["EQ", "EQL", "="].map((eq) => builtin(eq, 2))];

const machines = new WeakMap<Definition, readonly Branch[]>();

export function branchesOf(definition: Definition): readonly Branch[] {
  let branches = machines.get(definition);
  if (branches === undefined) {
    branches = new PathFinder(definition).branches(definition.body, new Map(), false);
    machines.set(definition, branches);
  }
  return branches;
}

class PathFinder {
  private readonly fn: Fn;
  private readonly rulers: Rulers;
  private readonly recurs: (term: Term) => boolean;

  constructor({ fn, recursion }: Definition) {
    this.fn = fn;
    this.rulers = recursion?.rulers ?? BASIC_RULERS;
    this.recurs = callsAny([fn]);
  }

  /** @param isInner whether an IF with no recursive call in its branches is to be left unsplit */
  branches(term: Term, bindings: Substitution, isInner: boolean): Branch[] {
    if (!(term instanceof App)) return [{ tests: [], calls: [] }];
    const { op, args } = term;
    if (op === IF) return this.conditional(args, bindings, isInner);
    if (op === MV_LIST || (op === RETURN_LAST && this.ignoresSecond(args))) {
      return this.branches(args[args.length - 1], bindings, isInner);
    }
    const inArguments = (unsplit: boolean): Branch[][] =>
      args.map((arg) => this.branches(arg, bindings, unsplit));
    if (op instanceof Lambda) {
      const inside = bindFormals(op, args, bindings);
      if (this.rulers === "all" || this.rulers.lambdas) {
        return product([...inArguments(true), this.branches(op.body, inside, true)]);
      }
      const actuals = { tests: [], calls: [...this.calls(args, bindings)] };
      return product([[actuals], this.branches(op.body, inside, isInner)]);
    }
    if (this.rulers === "all" || this.rulers.fns.includes(op) || op === RETURN_LAST) {
      const own = { tests: [], calls: op === this.fn ? [substitute(term, bindings) as App] : [] };
      return product([[own], ...inArguments(isInner || args.length > 1)]);
    }
    return [{ tests: [], calls: [...this.calls([term], bindings)] }];
  }

  private conditional(args: readonly Term[], bindings: Substitution, isInner: boolean): Branch[] {
    const [test, yes, no] = args;
    const before = this.branches(test, bindings, true);
    const unsplit = isInner || this.recurs(test);
    if (unsplit && !this.recurs(yes) && !this.recurs(no)) return before;
    const under = (condition: Term, part: Term): Branch[] =>
      product([[{ tests: [condition], calls: [] }], this.branches(part, bindings, unsplit)]);
    const instance = substitute(test, bindings);
    return product([before, [...under(instance, yes), ...under(negation(instance), no)]]);
  }

  private ignoresSecond([key, second]: readonly Term[]): boolean {
    return !this.recurs(second) || (key instanceof Const && key.value === MBE);
  }

  private calls(terms: readonly Term[], bindings: Substitution, found = new Set<App>()): Set<App> {
    for (const term of terms) {
      if (!(term instanceof App) || !this.recurs(term)) continue;
      const { op, args } = term;
      if (op === this.fn) found.add(substitute(term, bindings) as App);
      const logical = op === RETURN_LAST && this.ignoresSecond(args) ? args.slice(2) : args;
      this.calls(logical, bindings, found);
      if (op instanceof Lambda) this.calls([op.body], bindFormals(op, args, bindings), found);
    }
    return found;
  }
}

function bindFormals(op: Lambda, args: readonly Term[], bindings: Substitution): Substitution {
  return bind(
    op.formals,
    args.map((arg) => substitute(arg, bindings)),
  );
}

/** Every consistent way to take one branch of each list. */
function product(lists: readonly Branch[][]): Branch[] {
  return lists.reduceRight((later, earlier) =>
    earlier.flatMap((first) => {
      const excluded = first.tests.map((test) => negate(outcomeOf(test)));
      return later
        .filter(({ tests }) => !tests.some((test) => excluded.includes(outcomeOf(test))))
        .map(({ tests, calls }) => ({
          tests: [...new Set([...first.tests, ...tests])],
          calls: union(first.calls, calls),
        }));
    }),
  );
}

export function comparedWithConstant(test: Term): readonly [Term, Const] | undefined {
  if (!(test instanceof App) || !EQUALITIES.includes(test.op)) return undefined;
  const [left, right] = test.args;
  if (left instanceof Const) return [right, left];
  return right instanceof Const ? [left, right] : undefined;
}

/** Once a term is known to be one constant, it goes without saying that it is not another. */
export function essentialTests(tests: readonly Term[]): readonly Term[] {
  const known = tests.map(comparedWithConstant).find((pair) => pair !== undefined);
  if (known === undefined) return tests;
  return tests.filter((test) => {
    const other = isCall(test, NOT) ? comparedWithConstant(test.args[0]) : undefined;
    return other === undefined || other[0] !== known[0] || other[1] === known[1];
  });
}
