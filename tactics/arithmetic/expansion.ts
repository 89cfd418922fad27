// Multiplies out: a sum of products, each with its factors in order and grouped to the right.

import { MINUS, PLUS, TIMES } from "../builtins.js";
import { congruence, refl, trans } from "../proof/equality.js";
import { eq } from "../proof/formula.js";
import { by, once, type Lemma, type Why } from "../proof/proof.js";
import { App, app, call, constant, isCall, type Term } from "../term.js";
import * as lemmas from "./lemmas.js";
import { isHeavier } from "./linear-form.js";

export interface Expansion {
  readonly term: Term;
  /** Proves that the original equals `term`. */
  readonly why: Why;
}

const expansions = new Map<Term, Expansion>();

export function expand(term: Term): Expansion {
  if (!(isCall(term, PLUS) || isCall(term, TIMES) || isCall(term, MINUS))) {
    return { term, why: () => refl(term) };
  }
  let found = expansions.get(term);
  if (found === undefined) expansions.set(term, (found = expandCall(term)));
  return found;
}

function expandCall(term: App): Expansion {
  const args = term.args.map(expand);
  const inner = app(
    term.op,
    args.map((arg) => arg.term),
  );
  if (inner !== term) {
    const changes = args.map((arg, i) => (arg.term === term.args[i] ? undefined : arg));
    return onward(inner, () =>
      congruence(
        term,
        changes.map((change) => change?.why()),
      ),
    );
  }
  const step = outerStep(term);
  if (step === undefined) return { term, why: () => refl(term) };
  const [lemma, result] = step;
  return onward(result, () => by(lemma(), [], eq(term, result)));
}

function onward(middle: Term, why: Why): Expansion {
  const rest = expand(middle);
  return {
    term: rest.term,
    why: once(rest.term === middle ? why : () => trans(why(), rest.why())),
  };
}

/** For a call whose arguments are already multiplied out. */
function outerStep({ op, args: [left, right] }: App): [() => Lemma, Term] | undefined {
  const product = (x: Term, y: Term): Term => call(TIMES, x, y);
  if (op === PLUS) return undefined;
  if (op === MINUS) return [lemmas.minusAsProduct, product(constant(-1), left)];
  if (isCall(left, PLUS)) {
    return [
      lemmas.distributeRight,
      app(
        PLUS,
        left.args.map((arg) => product(arg, right)),
      ),
    ];
  }
  if (isCall(right, PLUS)) {
    return [
      lemmas.distributeLeft,
      app(
        PLUS,
        right.args.map((arg) => product(left, arg)),
      ),
    ];
  }
  if (isCall(left, TIMES)) {
    return [lemmas.regroupFactors, product(left.args[0], product(left.args[1], right))];
  }
  if (!isCall(right, TIMES)) {
    return isHeavier(left, right) ? [lemmas.commuteFactors, product(right, left)] : undefined;
  }
  const [first, rest] = right.args;
  return isHeavier(left, first)
    ? [lemmas.swapFactors, product(first, product(left, rest))]
    : undefined;
}

export function factorsOf(term: Term): Term[] {
  return isCall(term, TIMES) ? term.args.flatMap(factorsOf) : [term];
}

export function productOf(factors: readonly Term[]): Term {
  return factors.reduceRight((rest, factor) => call(TIMES, factor, rest));
}
