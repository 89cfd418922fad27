// Quick ways to settle a call of <, cheap enough for type reasoning to try on every one. They stop
// where ACL2 does, since a test that it leaves open splits the goal, and books name the cases.

import { LESS, ONE } from "../builtins.js";
import { hasTruth } from "../proof/formula.js";
import { refute, type Why } from "../proof/proof.js";
import { Const, constant, isCall, type App, type Term } from "../term.js";
import type { TypeAlist } from "../types/alist.js";
import { note } from "../types/reads.js";
import { Types } from "../types/type-set.js";
import type { Typed } from "../types/typed.js";
import { refutation } from "./combination.js";
import {
  NO_SUPPORT,
  comparisonOf,
  inequality,
  supposed,
  tightened,
  type LiteralSet,
} from "./inequality.js";
import { Polynomial } from "./polynomial.js";
import type { Pot } from "./pot.js";

/** `why` proves `hasTruth(atom, truth)`. */
export interface Verdict {
  readonly truth: boolean;
  readonly why: Why;
}

const CANCELLATIONS = 2;
const MINUS_ONE = constant(-1);

/** Looks for what makes each truth value impossible. */
function settle(
  atom: App,
  typeOf: (term: Term) => Typed,
  contradict: (supposition: Polynomial) => Polynomial | undefined,
): Verdict | undefined {
  const [left, right] = atom.args;
  // Over the integers, x < 1 is another way to deny 0 < x, and -1 < x to deny x < 0.
  const isTight =
    (right === ONE || left === MINUS_ONE) &&
    atom.args.every((arg) => typeOf(arg).within(Types.Integer));
  for (const truth of [true, false]) {
    let contrary = supposed(comparisonOf(left, right, !truth));
    if (isTight && contrary.strict) contrary = tightened(contrary, typeOf(left), typeOf(right));
    const polynomial = Polynomial.of(contrary);
    const impossible = contradict(polynomial);
    if (impossible !== undefined) {
      return { truth, why: () => refute(hasTruth(atom, truth), refutation(impossible)) };
    }
  }
  return undefined;
}

/** Compares a term with a constant, by the assumed comparisons of that term with other constants. */
export function compareByBounds(
  atom: App,
  alist: TypeAlist,
  typeOf: (term: Term) => Typed,
): Verdict | undefined {
  const subject = boundedTerm(atom);
  if (subject === undefined) return undefined;
  const bounds: Polynomial[] = [];
  note(LESS);
  for (let entry = alist.entries; entry !== undefined; entry = entry.rest) {
    const { term, typed } = entry;
    if (!isCall(term, LESS) || term === atom || boundedTerm(term) !== subject) continue;
    if (typed.isTrue === typed.isFalse) continue;
    const comparison = comparisonOf(term.args[0], term.args[1], typed.isTrue);
    bounds.push(
      Polynomial.of(inequality(comparison, () => typed.proveTruth(typed.isTrue), NO_SUPPORT)),
    );
  }
  if (bounds.length === 0) return undefined;
  return settle(atom, typeOf, (supposition) =>
    bounds
      .filter((bound) => bound.atoms.length > 0 && bound.isLowerBound !== supposition.isLowerBound)
      .map((bound) => supposition.cancel(bound))
      .find((sum) => sum.isImpossible),
  );
}

function boundedTerm({ args: [left, right] }: App): Term | undefined {
  return left instanceof Const ? right : right instanceof Const ? left : undefined;
}

/** Cancels against the pot, with no rules, no rounding and no new bounds from types. */
export function compareByPot(
  atom: App,
  { columns }: Pot,
  ignored: LiteralSet,
  typeOf: (term: Term) => Typed,
): Verdict | undefined {
  const contradict = (polynomial: Polynomial, depth: number): Polynomial | undefined => {
    if (polynomial.isImpossible) return polynomial;
    const column = depth < CANCELLATIONS ? columns.get(polynomial.atoms[0]) : undefined;
    for (const other of (polynomial.isLowerBound ? column?.upper : column?.lower) ?? []) {
      const { conditions, literals } = other.support;
      const impossible = conditions.length === 0 && contradict(polynomial.cancel(other), depth + 1);
      // Asked last, since finding the literals may mean building a proof.
      if (impossible && (literals() & ignored) === 0n) return impossible;
    }
    return undefined;
  };
  return columns.size === 0 ? undefined : settle(atom, typeOf, (each) => contradict(each, 0));
}
