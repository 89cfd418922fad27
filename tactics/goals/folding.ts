// ACL2 evaluates a primitive on constants as it builds the call, and scripts rely on that: a goal
// whose conclusion becomes (not nil) is closed with no further command.

import { NOT } from "../builtins.js";
import { evaluateCall, evaluatePrimitive } from "../evaluate.js";
import { evaluation } from "../proof/equality.js";
import { rebuild, type Logic } from "../rewrite/congruence.js";
import { ONLY_EQUAL } from "../rewrite/equivalence.js";
import { after, equalStep, same, type Rewrite } from "../rewrite/trace.js";
import { App, Const, Fn, type Term } from "../term.js";

/** Goes on from a rewrite, if its result is such a call. */
export function foldTop({ world }: Logic, rewrite: Rewrite): Rewrite {
  const { term, trace } = rewrite;
  const isGround =
    term instanceof App && term.op instanceof Fn && term.args.every((arg) => arg instanceof Const);
  if (!isGround) return rewrite;
  const value = (term.op === NOT ? evaluateCall : evaluatePrimitive)(world, term);
  return value
    ? after(
        trace,
        equalStep(value, () => evaluation(term, value.value)),
      )
    : rewrite;
}

export function foldAll(logic: Logic, term: Term, done = new Map<Term, Rewrite>()): Rewrite {
  if (!(term instanceof App)) return same(term);
  let result = done.get(term);
  if (result === undefined) {
    const args = term.args.map((arg) => foldAll(logic, arg, done));
    done.set(
      term,
      (result = foldTop(
        logic,
        rebuild(logic, term.op, () => term, args, ONLY_EQUAL),
      )),
    );
  }
  return result;
}
