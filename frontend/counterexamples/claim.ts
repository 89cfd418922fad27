// A claim, made ready to evaluate on values for its variables.

import { Declined, meter, metered, Rejected } from "../../kernel/limits.js";
import { NIL, type Value } from "../../kernel/values.js";
import { conjuncts, IMPLIES } from "../../tactics/builtins.js";
import { tick } from "../../tactics/clock.js";
import { compile } from "../../tactics/evaluate.js";
import { callCount } from "../../tactics/order.js";
import { variablesOf } from "../../tactics/substitution.js";
import { isCall, type Term, type Var } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";

/** One for each variable of a claim, in its order. */
export type Values = readonly Value[];
/** Unknown where evaluation meets a function without a definition, or takes too long. */
export type Verdict = "true" | "false" | "vacuous" | "unknown";

const FUEL = 20_000;
const INTEGER_BITS = 2 ** 12;
/** A term is compiled as a tree, which sharing can make far larger than the term. */
const MOST_CALLS = 20_000;

export interface Implication {
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
}

export function asImplication(term: Term): Implication {
  const hypotheses: Term[] = [];
  for (; isCall(term, IMPLIES); term = term.args[1]) hypotheses.push(...conjuncts(term.args[0]));
  return { hypotheses, conclusion: term };
}

export class Claim implements Implication {
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
  /** The fuel that its evaluations have used. */
  spent = 0;
  private readonly compiled = new Map<Term, (frame: Value[]) => Value>();

  constructor(
    readonly world: World,
    readonly term: Term,
    readonly variables: readonly Var[] = variablesOf(term),
  ) {
    ({ hypotheses: this.hypotheses, conclusion: this.conclusion } = asImplication(term));
  }

  /** Undefined if the work runs out of fuel, or meets a function without a definition. */
  bounded<Result>(work: () => Result, fuel = FUEL): Result | undefined {
    tick();
    return metered({ fuel, integerBits: INTEGER_BITS }, () => {
      try {
        return work();
      } catch (error) {
        if ([Rejected, Declined, RangeError].some((kind) => error instanceof kind))
          return undefined;
        throw error;
      } finally {
        this.spent += fuel - Math.max(0, meter.fuel);
      }
    });
  }

  /** The value of any term over the claim's variables. */
  valueOf(term: Term, values: Values): Value | undefined {
    if (callCount(term) > MOST_CALLS) return undefined;
    const code = this.compiled.get(term) ?? compile(this.world, term, this.variables);
    this.compiled.set(term, code);
    return this.bounded(() => code(values as Value[]));
  }

  verdict(values: Values): Verdict {
    for (const hypothesis of this.hypotheses) {
      const value = this.valueOf(hypothesis, values);
      if (value === undefined || value === NIL) return value === NIL ? "vacuous" : "unknown";
    }
    const value = this.valueOf(this.conclusion, values);
    return value === undefined ? "unknown" : value === NIL ? "false" : "true";
  }
}
