// Makes a counterexample as small as it can, one confirmed step at a time.

import { big, integer, isInteger, ratio } from "../../kernel/numbers.js";
import { acl2 } from "../../kernel/packages.js";
import { equal } from "../../kernel/primitives.js";
import { Char, Complex, Cons, NIL, Ratio, Sym, type Value } from "../../kernel/values.js";
import { EQUAL } from "../../tactics/builtins.js";
import { occurs } from "../../tactics/substitution.js";
import { App, isCall, Var } from "../../tactics/term.js";
import type { Claim, Values } from "./claim.js";
import { whole } from "./values.js";

const MOST_TRIES = 3_000;
const MOST_FUEL = 2_000_000;

export function shrink(claim: Claim, start: Values): Values {
  const limit = claim.spent + MOST_FUEL;
  let [best, tries] = [start, 0];
  for (let isStuck = false; !isStuck;) {
    isStuck = true;
    for (const proposal of smallerTogether(best)) {
      if (++tries > MOST_TRIES || claim.spent > limit) return best;
      const values = withEquations(claim, proposal);
      if (values.every((value, i) => value === best[i] || sameWithin(claim, value, best[i])))
        continue;
      if (claim.verdict(values) !== "false") continue;
      [best, isStuck] = [values, false];
      break;
    }
  }
  return best;
}

const sameWithin = (claim: Claim, a: Value, b: Value): boolean =>
  claim.bounded(() => equal(a, b)) ?? true;

/** A variable that a hypothesis equates to a call follows the other variables. */
function withEquations(claim: Claim, given: Values): Values {
  const values = [...given];
  for (const hypothesis of claim.hypotheses) {
    if (!isCall(hypothesis, EQUAL)) continue;
    const [name, term] =
      hypothesis.args[0] instanceof Var ? hypothesis.args : hypothesis.args.toReversed();
    if (!(name instanceof Var && term instanceof App) || occurs(name, term)) continue;
    const index = claim.variables.indexOf(name);
    values[index] = claim.valueOf(term, values) ?? values[index];
  }
  return values;
}

function* smallerTogether(values: Values): Generator<Values> {
  for (const [index, value] of values.entries()) {
    for (const each of smaller(value)) yield values.with(index, each);
  }
  // Hypotheses often tie values together: lists of one length, or an element that occurs twice.
  yield values.map((value) => (value instanceof Cons ? value.cdr : value));
  const atoms = new Set<Value>();
  for (const value of values) mapAtoms(value, (atom) => (atoms.add(atom), atom));
  for (const atom of atoms) {
    for (const each of smaller(atom)) {
      yield values.map((value) => mapAtoms(value, (other) => (other === atom ? each : other)));
    }
  }
}

function mapAtoms(value: Value, change: (atom: Value) => Value): Value {
  if (!(value instanceof Cons)) return change(value);
  return new Cons(mapAtoms(value.car, change), mapAtoms(value.cdr, change));
}

/** A list stays a list and a number a number, so that a shrunk value is no stranger than before. */
function* smaller(value: Value): Generator<Value> {
  if (value instanceof Cons) {
    yield NIL;
    if (value.cdr instanceof Cons) yield value.cdr;
    if (value.car instanceof Cons) yield value.car;
    if (!(value.cdr instanceof Cons) && value.cdr !== NIL)
      yield* [value.cdr, new Cons(value.car, NIL)];
    for (const cdr of smaller(value.cdr)) yield new Cons(value.car, cdr);
    if (value.car instanceof Cons) yield new Cons(0, value.cdr);
    for (const car of smaller(value.car)) yield new Cons(car, value.cdr);
  } else if (isInteger(value)) {
    const n = big(value);
    if (n < 0n) yield integer(-n);
    for (let step = n; step !== 0n; step /= 2n) yield integer(n - step);
  } else if (value instanceof Ratio) {
    yield* [0, integer(whole(value))];
    const halves = [ratio(1n, 2n), ratio(-1n, 2n)];
    const place = halves.findIndex((half) => equal(half, value));
    yield* place < 0 ? halves : halves.slice(0, place);
  } else if (value instanceof Complex) {
    yield* [0, value.real];
    if (value.real !== 0 || value.imaginary !== 1) yield new Complex(0, 1);
  } else if (value !== NIL) {
    yield* [0, NIL];
    if (!(value instanceof Sym)) yield acl2("A");
    if (typeof value === "string" && value !== "") yield* [value.slice(1), value.slice(0, -1)];
    if (value instanceof Char && value.code !== 97) yield Char.all[97];
  }
}
