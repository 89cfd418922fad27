// Replaces a term by an equivalent one wherever the congruences allow it.

import { HIDE, NOT } from "../builtins.js";
import { atomOf, denial } from "../clause.js";
import { evaluateCall, evaluatePrimitive, executableRune } from "../evaluate.js";
import { asLiteral } from "../proof/connectives.js";
import { evaluation } from "../proof/equality.js";
import { assume, once, type Why } from "../proof/proof.js";
import type { Equivalence } from "../rules/rule.js";
import { occurs } from "../substitution.js";
import { App, Fn, call, type Term } from "../term.js";
import { EQUALITY } from "../world.js";
import { allowedFor, rebuild, type Logic } from "./congruence.js";
import { ONLY_TRUTH, allows, type Allowed } from "./equivalence.js";
import { after, equalStep, same, step, truthAfter, type Rewrite } from "./trace.js";

export interface Exchange {
  readonly equivalence: Equivalence;
  readonly from: Term;
  readonly to: Term;
  /** Proves `related(equivalence, from, to)`. */
  readonly why: Why;
}

/** The rewrite, followed by the evaluation of its result if that is a call on constants. */
function folded({ world, theory }: Logic, rewrite: Rewrite): Rewrite {
  const { term, trace } = rewrite;
  if (!(term instanceof App && term.op instanceof Fn) || term.op === HIDE) return rewrite;
  const value = (theory.has(executableRune(term.op)) ? evaluateCall : evaluatePrimitive)(
    world,
    term,
  );
  if (value === undefined) return rewrite;
  return after(
    trace,
    equalStep(value, () => evaluation(term, value.value)),
  );
}

export function substituteEquivalent(
  logic: Logic,
  term: Term,
  exchange: Exchange,
  allowed: Allowed,
  onlyArgument?: number,
): Rewrite {
  const { equivalence, from, to } = exchange;
  const why = once(exchange.why);
  const done = new Map<Term, Rewrite>();
  const walk = (part: Term, here: Allowed, only?: number): Rewrite => {
    if (part === from && allows(logic.world, here, equivalence)) return step(to, equivalence, why);
    if (!(part instanceof App) || !occurs(from, part)) return same(part);
    if (part.op === HIDE) return same(part);
    let result = done.get(part);
    if (result === undefined) {
      const args = part.args.map((arg, i) =>
        only === undefined || only === i
          ? walk(arg, allowedFor(logic, part.op, i, here))
          : same(arg),
      );
      result = folded(
        logic,
        rebuild(logic, part.op, () => part, args, here),
      );
      if (equivalence === EQUALITY) done.set(part, result);
    }
    return result;
  };
  return walk(term, allowed, onlyArgument);
}

/** A literal for a new clause. `denied` proves its denial from the old clause's. */
export interface Restated {
  readonly literal: Term;
  readonly denied: Why;
}

/** The literal with its atom rewritten under IFF. */
export function restateLiteral(logic: Logic, literal: Term, atom: Rewrite): Restated {
  const old = (): ReturnType<Why> => assume(denial(literal));
  if (atom.trace === undefined) return { literal, denied: old };
  const why = (): ReturnType<Why> => truthAfter(logic.world, atom.trace, old());
  if (atomOf(literal) === literal) return { literal: atom.term, denied: () => asLiteral(why()) };
  return { literal: call(NOT, atom.term), denied: why };
}

/** `onlyArgument` confines the replacement to one argument of the literal's atom. */
export function replaceInLiteral(
  logic: Logic,
  literal: Term,
  exchange: Exchange,
  onlyArgument?: number,
): Restated {
  const atom = substituteEquivalent(logic, atomOf(literal), exchange, ONLY_TRUTH, onlyArgument);
  return restateLiteral(logic, literal, atom);
}
