// What macros such as MV, MV-LET and CASE have left in a term.

import { elements, type Value } from "../../kernel/values.js";
import { builtin, CONS } from "../../tactics/builtins.js";
import { variablesOf } from "../../tactics/substitution.js";
import { App, Const, FALSE, IF, isCall, Lambda, type Term, Var } from "../../tactics/term.js";
import { removeGuardHolders } from "../language/guard-holders.js";
import { isUnique } from "./operations.js";

export const [MV_NTH, HIDE] = [builtin("MV-NTH", 2), builtin("HIDE", 1)];
const EQUALITIES = ["EQUAL", "EQL", "EQ", "="].map((name) => builtin(name, 2));
const MEMBER = builtin("MEMBER-EQUAL", 2);

/** The items of a term that lists exactly `count` of them. */
export function listedItems(term: Term, count: number): Term[] | undefined {
  const items: Term[] = [];
  let rest = term;
  for (; isCall(rest, CONS); rest = rest.args[1]) items.push(rest.args[0]);
  return rest === FALSE && items.length === count ? items : undefined;
}

/** How many values an MV-LET binds, given its outer lambda, and 0 for any other lambda. */
export function boundValues({ formals: [list], body }: Lambda): number {
  if (!(body instanceof App && body.op instanceof Lambda)) return 0;
  const isPart = (arg: Term, index: number): boolean => {
    if (isCall(arg, HIDE)) return isPart(arg.args[0], index);
    if (!isCall(arg, MV_NTH) || arg.args[1] !== list) return false;
    return arg.args[0] instanceof Const && arg.args[0].value === index;
  };
  const others = body.args.filter((arg, index) => !isPart(arg, index));
  const count = body.args.length - others.length;
  const isPacked = body.args.slice(0, count).every(isPart);
  return count > 1 && isPacked && !variablesOf(...others).includes(list) ? count : 0;
}

/** Whether a value bound to `variable` would be computed at most once if left unnamed. */
export function isUsedOnce(variable: Var, term: Term): boolean {
  const count = (part: Term): number => {
    if (!(part instanceof App)) return Number(part === variable);
    return [...part.args].reduce((total, arg, index) => {
      const isRepeated = part.op === IF && index === 1 && arg === part.args[0];
      return total > 1 || isRepeated ? total : total + count(arg);
    }, 0);
  };
  return count(term) <= 1;
}

export interface Selection {
  readonly key: Var;
  readonly arms: { readonly values: Value[]; readonly body: Term }[];
  readonly otherwise: Term;
}

/** A chain of tests that compare one variable with constants. */
export function selectionOf(term: Term): Selection | undefined {
  const arms: Selection["arms"] = [];
  let [key, rest]: [Var | undefined, Term] = [undefined, term];
  for (; isCall(rest, IF) && rest.args[0] !== rest.args[1]; rest = rest.args[2]) {
    const found = comparison(removeGuardHolders(rest.args[0]));
    if (found === undefined || found.key !== (key ?? found.key)) break;
    key = found.key;
    arms.push({ values: found.values, body: rest.args[1] });
  }
  return key && { key, arms, otherwise: rest };
}

function comparison(test: Term): { key: Var; values: Value[] } | undefined {
  if (!(test instanceof App)) return undefined;
  const [key, other] = test.args;
  if (!(key instanceof Var && other instanceof Const)) return undefined;
  const isEquality = EQUALITIES.some((each) => each === test.op);
  const values = isEquality ? [other.value] : test.op === MEMBER ? elements(other.value) : [];
  return values.length > 0 && values.every(isUnique) ? { key, values } : undefined;
}
