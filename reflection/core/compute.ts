// Runs a term without variables. The kernel repeats the run if a proof comes to use it.

import { NIL, type Value } from "../../kernel/values.js";
import { evaluate } from "../../tactics/evaluate.js";
import { chooseBranch, constantTruth } from "../../tactics/proof/connectives.js";
import { beta, congruence, evaluation, rightOf } from "../../tactics/proof/equality.js";
import { trans, transportBack } from "../../tactics/proof/equality.js";
import { once, type Proof } from "../../tactics/proof/proof.js";
import { betaReduce } from "../../tactics/substitution.js";
import { App, Const, IF, Lambda, constant, type Term } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";

export interface Computed {
  readonly value: Value;
  /** term = 'value, or nothing if the term is that constant. */
  readonly equation: () => Proof | undefined;
}

/** Undefined if the run meets a variable or a constrained function, or takes too long. */
export function compute(
  world: World,
  term: Term,
  done = new Map<Term, Computed | undefined>(),
): Computed | undefined {
  if (term instanceof Const) return { value: term.value, equation: () => undefined };
  if (!(term instanceof App)) return undefined;
  if (!done.has(term))
    done.set(
      term,
      computeCall(world, term, (part) => compute(world, part, done)),
    );
  return done.get(term);
}

function computeCall(
  world: World,
  term: App,
  run: (part: Term) => Computed | undefined,
): Computed | undefined {
  const { op, args } = term;
  const after = (step: () => Proof, next: Computed | undefined): Computed | undefined =>
    next && { value: next.value, equation: once(() => trans(step(), next.equation())) };
  if (op instanceof Lambda) return after(() => beta(term), run(betaReduce(op, args)));
  if (op === IF) {
    const test = run(args[0]);
    return (
      test && after(() => chooseBranch(term, truthOf(test)), run(args[test.value === NIL ? 2 : 1]))
    );
  }
  const parts = args.map(run);
  if (!parts.every((part) => part !== undefined)) return undefined;
  const value = evaluate(
    world,
    op,
    parts.map((part) => part.value),
  );
  if (value === undefined) return undefined;
  const equation = (): Proof => {
    const inside = congruence(
      term,
      parts.map((part) => part.equation()),
    );
    return trans(inside, evaluation(rightOf(inside) as App, value));
  };
  return { value, equation: once(equation) };
}

/** term ≠ NIL or term = NIL, whichever holds. */
export function truthOf({ value, equation }: Computed): Proof {
  return transportBack(constantTruth(constant(value)), equation());
}
