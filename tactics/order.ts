// The orders on terms that keep rewriting and backchaining from going round in circles.

import {
  denominator,
  isInteger,
  isNumber,
  isRational,
  less,
  numerator,
} from "../kernel/numbers.js";
import { acl2 } from "../kernel/packages.js";
import { Char, Complex, Cons, Ratio, Sym, list, type Value } from "../kernel/values.js";
import { occurs } from "./substitution.js";
import { App, Const, Fn, Var, type Operator, type Term } from "./term.js";

function rank(value: Value): number {
  if (isNumber(value)) return isRational(value) ? 0 : 1;
  if (value instanceof Char) return 2;
  if (typeof value === "string") return 3;
  return value instanceof Sym ? 4 : 5;
}

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** ACL2's total order on values: negative, zero or positive. */
export function compareValues(first: Value, second: Value): number {
  let a = first;
  let b = second;
  for (; a !== b && a instanceof Cons && b instanceof Cons; a = a.cdr, b = b.cdr) {
    const order = compareValues(a.car, b.car);
    if (order !== 0) return order;
  }
  if (a === b) return 0;
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (a instanceof Char) return a.code - (b as Char).code;
  if (typeof a === "string") return compareText(a, b as string);
  if (a instanceof Sym) {
    return compareText(a.name, (b as Sym).name) || compareText(a.home, (b as Sym).home);
  }
  return less(a, b) ? -1 : less(b, a) ? 1 : 0;
}

export function lexorder(a: Value, b: Value): boolean {
  return compareValues(a, b) <= 0;
}

const QUOTE = acl2("QUOTE");

function operatorValue(op: Operator): Value {
  if (op instanceof Fn) return op.name;
  return list([acl2("LAMBDA"), list(op.formals.map(({ name }) => name)), termValue(op.body)]);
}

function termValue(term: Term): Value {
  if (term instanceof Var) return term.name;
  if (term instanceof Const) return list([QUOTE, term.value]);
  return new Cons(operatorValue(term.op), list(term.args.map(termValue)));
}

/** `lexorder` on the terms as Lisp data. */
function compareAsData(a: Term, b: Term): number {
  if (a === b) return 0;
  if (a instanceof Var || b instanceof Var) {
    if (a instanceof Var && b instanceof Var) return compareValues(a.name, b.name);
    return a instanceof Var ? -1 : 1;
  }
  if (a instanceof Const && b instanceof Const) return compareValues(a.value, b.value);
  if (a instanceof App && b instanceof App && a.op === b.op) {
    const position = a.args.findIndex((arg, i) => arg !== b.args[i]);
    return compareAsData(a.args[position], b.args[position]);
  }
  const head = (term: Term): Value => (term instanceof App ? operatorValue(term.op) : QUOTE);
  return compareValues(head(a), head(b));
}

const LARGEST_SIZE = 200_000;

/** How many calls it would take to build the value, up to a bound. */
function valueSize(value: Value, sofar = 0): number {
  let size = sofar;
  let rest = value;
  for (; rest instanceof Cons && size < LARGEST_SIZE; rest = rest.cdr) {
    size = valueSize(rest.car, size + 1);
  }
  if (isInteger(rest)) size += rest < 0 ? 2 - Number(rest) : 1 + Number(rest);
  else if (rest instanceof Ratio) {
    size = valueSize(numerator(rest), valueSize(denominator(rest), size + 1));
  } else if (rest instanceof Complex)
    size = valueSize(rest.real, valueSize(rest.imaginary, size + 1));
  else if (rest instanceof Sym) size += 2 + 2 * rest.name.length;
  else if (typeof rest === "string") size += 1 + 2 * rest.length;
  else size += 1;
  return Math.min(size, LARGEST_SIZE);
}

const constantSizes = new Map<Term, number>();

/** The total size of the constants in a term. */
export function constantSize(term: Term): number {
  if (term instanceof Var) return 0;
  let size = constantSizes.get(term);
  if (size === undefined) {
    size =
      term instanceof Const
        ? valueSize(term.value)
        : term.args.reduce((sum, arg) => sum + constantSize(arg), 0);
    constantSizes.set(term, size);
  }
  return size;
}

export function varCount(term: Term): number {
  return term instanceof App ? term.varCount : term instanceof Var ? 1 : 0;
}

export function callCount(term: Term): number {
  return term instanceof App ? term.callCount : 0;
}

/** Fewer variables, then fewer calls, then smaller constants, then `lexorder`. */
export function compareTerms(a: Term, b: Term): number {
  return (
    varCount(a) - varCount(b) ||
    callCount(a) - callCount(b) ||
    constantSize(a) - constantSize(b) ||
    compareAsData(a, b)
  );
}

/** Whether a comes before b or is b. */
export function termOrder(a: Term, b: Term): boolean {
  return compareTerms(a, b) <= 0;
}

/** Whether the two differ at most in which variables they have. */
function differOnlyInVariables(a: Term, b: Term): boolean {
  if (a instanceof Var) return b instanceof Var;
  if (a === b || !(a instanceof App && b instanceof App)) return a === b;
  return a.op === b.op && a.args.every((arg, i) => differOnlyInVariables(arg, b.args[i]));
}

/** The judgement is exponential at worst, and only a heuristic. */
const WORSE_THAN_BUDGET = 5000;
let budget = 0;

/** Whether a is b, has b's shape with something grown and nothing shrunk, or contains such a term. */
export function worseThanOrEqual(a: Term, b: Term): boolean {
  budget = WORSE_THAN_BUDGET;
  return worseOrEqual(a, b);
}

function worseOrEqual(a: Term, b: Term): boolean {
  return differOnlyInVariables(a, b) ? a === b : worse(a, b);
}

function worse(a: Term, b: Term): boolean {
  if (budget-- < 0) return false;
  if (worseAtTop(a, b)) return true;
  if (!(a instanceof App) || differOnlyInVariables(a, b)) return false;
  return a.args.some((arg) => containsWorse(arg, b));
}

function containsWorse(a: Term, b: Term): boolean {
  if (a instanceof Var) return a === b;
  if (differOnlyInVariables(a, b)) return a === b;
  if (budget-- < 0) return false;
  if (worseAtTop(a, b)) return true;
  return a instanceof App && a.args.some((arg) => containsWorse(arg, b));
}

function worseAtTop(a: Term, b: Term): boolean {
  if (b instanceof Var) return a !== b && occurs(b, a);
  if (b instanceof Const) {
    return a instanceof Const ? constantSize(a) > constantSize(b) : a instanceof App;
  }
  if (!(a instanceof App) || a.op !== b.op || differOnlyInVariables(a, b)) return false;
  const shrunk = a.args.some((arg, i) => {
    const other = b.args[i];
    return (!(arg instanceof App) && other instanceof App) || worse(other, arg);
  });
  return !shrunk && a.args.some((arg, i) => worse(arg, b.args[i]));
}
