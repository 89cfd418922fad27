// Guesses bindings from a hypothesis. A wrong guess does no harm, since coverage is proved.

import { isInteger } from "../../kernel/numbers.js";
import { Cons, NIL, T, type Value } from "../../kernel/values.js";
import { builtin, CAR, CDR, conjuncts, CONSP, EQUAL } from "../../tactics/builtins.js";
import { INTEGERP, LESS } from "../../tactics/builtins.js";
import { betaReduce, bind, substitute } from "../../tactics/substitution.js";
import { App, call, IF, isCall, Lambda, type Term, type Var } from "../../tactics/term.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import type { World } from "../../tactics/world.js";
import { compute } from "../core/compute.js";
import type { Bindings, Shape } from "./shapes.js";

/** What is known of a term. The bounds hold if it is an integer. */
interface Known {
  readonly kind?: "int" | "bool" | "cons" | "atom";
  readonly low?: bigint;
  readonly high?: bigint;
}

/** Undefined where the assumptions contradict each other. */
type State = ReadonlyMap<Term, Known> | undefined;

const LEN = builtin("LEN", 1);
const MOST_OPENINGS = 2000;
const MOST_ELEMENTS = 256;

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const greatest = (a: bigint, b: bigint): bigint => (a < b ? b : a);

function either(one: State, other: State): State {
  if (one === undefined || other === undefined) return one ?? other;
  const joined = new Map<Term, Known>();
  for (const [term, a] of one) {
    const b = other.get(term) ?? {};
    joined.set(term, {
      kind: a.kind === b.kind ? a.kind : undefined,
      low: a.low === undefined || b.low === undefined ? undefined : least(a.low, b.low),
      high: a.high === undefined || b.high === undefined ? undefined : greatest(a.high, b.high),
    });
  }
  return joined;
}

function learn(state: State, term: Term, { kind, low, high }: Known): State {
  const old = state?.get(term) ?? {};
  const clashes = kind && old.kind && (kind === "cons") !== (old.kind === "cons");
  if (state === undefined || clashes) return undefined;
  return new Map(state).set(term, {
    kind: kind === "atom" ? (old.kind ?? kind) : (kind ?? old.kind),
    low: low === undefined ? old.low : greatest(low, old.low ?? low),
    high: high === undefined ? old.high : least(high, old.high ?? high),
  });
}

function hasLength(state: State, term: Term, length: number): State {
  if (length <= 0) return learn(state, term, { kind: "atom" });
  return hasLength(learn(state, term, { kind: "cons" }), call(CDR, term), length - 1);
}

class Reader {
  private openings = 0;

  constructor(private readonly world: World) {}

  private value(term: Term): Value | undefined {
    return term instanceof App && term.varCount > 0 ? undefined : compute(this.world, term)?.value;
  }

  assume(term: Term, truth: boolean, state: State): State {
    const value = this.value(term);
    if (value !== undefined) return (value !== NIL) === truth ? state : undefined;
    if (state === undefined || !(term instanceof App)) return state;
    const { op, args } = term;
    if (op instanceof Lambda) return this.assume(betaReduce(op, args), truth, state);
    if (op === IF) {
      const branch = (side: boolean): State =>
        this.assume(args[side ? 1 : 2], truth, this.assume(args[0], side, state));
      if (args[0] === args[1] && !truth) return branch(false);
      const arm = [args[1], args[2]].findIndex((each) => this.isAlways(each, !truth));
      return arm >= 0 ? branch(arm === 1) : either(branch(true), branch(false));
    }
    if (op === CONSP) return learn(state, args[0], { kind: truth ? "cons" : "atom" });
    if (op === INTEGERP) return truth ? learn(state, args[0], { kind: "int" }) : state;
    if (op === LESS) return this.compared(args[0], args[1], truth, state);
    if (op === EQUAL) {
      return truth ? this.equated(args[1], args[0], this.equated(args[0], args[1], state)) : state;
    }
    const { definition } = this.world.info(op);
    if (definition === undefined || this.openings++ > MOST_OPENINGS) return state;
    return this.assume(substitute(definition.body, bind(definition.formals, args)), truth, state);
  }

  private isAlways(term: Term, truth: boolean): boolean {
    const value = this.value(term);
    return value !== undefined && (value !== NIL) === truth;
  }

  private bounds(term: Term, state: State): Known {
    const value = this.value(term) ?? NIL;
    return isInteger(value)
      ? { low: BigInt(value), high: BigInt(value) }
      : (state?.get(term) ?? {});
  }

  private compared(left: Term, right: Term, isLess: boolean, state: State): State {
    const [below, above, gap] = isLess ? [left, right, 1n] : [right, left, 0n];
    const [{ low }, { high }] = [this.bounds(below, state), this.bounds(above, state)];
    const capped = high === undefined ? state : learn(state, below, { high: high - gap });
    return low === undefined ? capped : learn(capped, above, { low: low + gap });
  }

  private equated(term: Term, other: Term, state: State): State {
    const value = this.value(other);
    if (value === T || value === NIL) return learn(state, term, { kind: "bool" });
    if (value instanceof Cons || value === undefined || !isInteger(value)) return state;
    if (!isCall(term, LEN))
      return learn(state, term, { kind: "int", ...this.bounds(other, state) });
    return value > MOST_ELEMENTS ? state : hasLength(state, term.args[0], Number(value));
  }
}

const widthOf = (n: bigint): number => (n < 0n ? widthOf(~n) : n ? n.toString(2).length + 1 : 1);

/**
 * Booleans and narrow integers, which tend to steer a computation, come first in the order. The
 * other integers are interleaved, highest bits first. All indices are negative.
 */
export function inferBindings(world: World, hyp: Term, variables: readonly Var[]): Bindings {
  let state: State = new Map();
  // The second pass lets each conjunct use what the later ones say.
  for (const part of [...conjuncts(hyp), ...conjuncts(hyp)]) {
    state = new Reader(world).assume(part, true, state) ?? state;
  }
  const known = state;
  const widthAt = (term: Term): number | undefined => {
    const { kind, low, high } = known.get(term) ?? {};
    if (kind !== "int" || low === undefined || high === undefined) return undefined;
    return Math.max(widthOf(low), widthOf(high));
  };
  const widest = Math.max(1, ...[...known.keys()].map((term) => widthAt(term) ?? 0));
  let leaves = 0;
  const indexOf = (leaf: number, rank: number): number => -1 - leaf - rank * known.size;
  const shapeAt = (term: Term, root: Var): Shape => {
    const [kind, width] = [known.get(term)?.kind, widthAt(term)];
    if (kind === "cons") {
      return { kind, car: shapeAt(call(CAR, term), root), cdr: shapeAt(call(CDR, term), root) };
    }
    const leaf = leaves++;
    if (kind === "bool") return { kind, index: indexOf(leaf, 2 * widest) };
    if (width === undefined) {
      throw new ProofFailure(
        `${root.name.name} has no binding, and the hypothesis does not show that it is a Boolean, ` +
          "a bounded integer or a cons of those. Give it one in :G-BINDINGS",
      );
    }
    const start = 3 * width <= widest ? widest : 0;
    const indices = Array.from({ length: width }, (_, bit) => indexOf(leaf, start + bit));
    return { kind: "int", indices };
  };
  return new Map(variables.map((each) => [each, shapeAt(each, each)]));
}
