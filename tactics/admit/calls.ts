// The recursive calls of a body, with the tests on the way to each.

import { negation } from "../builtins.js";
import type { Rulers } from "../records.js";
import { bind, substitute, type Substitution } from "../substitution.js";
import { App, Fn, IF, type Call, type Operator, type Term } from "../term.js";

export const BASIC_RULERS: Rulers = { fns: [IF], lambdas: false };

export interface Branch {
  readonly test: Term;
  readonly truth: boolean;
}

/** Lambda actuals stand in place of their formals throughout. */
export interface CallSite {
  readonly call: Call;
  /** Every enclosing IF, outermost first: what the kernel credits the call with. */
  readonly governors: readonly Branch[];
  /** The first few of those, which are all that ACL2 credits it with. */
  readonly rulers: readonly Branch[];
}

/** The term that is true on a branch. */
export function conditionOf({ test, truth }: Branch): Term {
  return truth ? test : negation(test);
}

/** Tells which terms call any of some functions. */
export function callsAny(fns: readonly Fn[]): (term: Term) => boolean {
  const known = new Map<Term, boolean>();
  const calls = (term: Term): boolean => {
    if (!(term instanceof App)) return false;
    let result = known.get(term);
    if (result === undefined) {
      const { op, args } = term;
      result = (op instanceof Fn ? fns.includes(op) : calls(op.body)) || args.some(calls);
      known.set(term, result);
    }
    return result;
  };
  return calls;
}

function extendsRulers(rulers: Rulers, op: Operator): boolean {
  return rulers === "all" || (op instanceof Fn ? rulers.fns.includes(op) : rulers.lambdas);
}

/** In ACL2's order: the branches from left to right, and within each from right to left. */
export function callSites(body: Term, clique: readonly Fn[], rulers: Rulers): CallSite[] {
  const isRecursive = callsAny(clique);
  const sites: CallSite[] = [];
  const seen = new Set<string>();

  /** `ruling` counts the governors that rule, once a call has stopped them from growing. */
  const visit = (
    term: Term,
    actuals: Substitution,
    governors: readonly Branch[],
    ruling: number | undefined,
  ): void => {
    if (!(term instanceof App) || !isRecursive(term)) return;
    const instance = substitute(term, actuals) as App;
    const path = governors.map(({ test, truth }) => (truth ? test.id : -test.id));
    if (seen.size === seen.add(`${instance.id} ${ruling} ${path.join()}`).size) return;
    const { op, args } = term;
    if (op instanceof Fn && clique.includes(op)) {
      sites.push({ call: instance as Call, governors, rulers: governors.slice(0, ruling) });
    }
    const inArguments = extendsRulers(rulers, op) ? ruling : (ruling ?? governors.length);
    const positions = [...args.keys()];
    for (const i of inArguments === undefined ? positions : positions.reverse()) {
      if (op !== IF || i === 0) visit(args[i], actuals, governors, inArguments);
      else {
        const branch = { test: instance.args[0], truth: i === 1 };
        visit(args[i], actuals, [...governors, branch], ruling);
      }
    }
    if (!(op instanceof Fn)) visit(op.body, bind(op.formals, instance.args), governors, ruling);
  };
  visit(body, new Map(), [], undefined);
  return sites;
}
