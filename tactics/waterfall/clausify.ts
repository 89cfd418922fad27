// Splits the IFs of a term into clauses.

import { EQUAL, HIDE, NOT } from "../builtins.js";
import { atomOf, refine, unchanged, type Clause, type Reduction } from "../clause.js";
import { commuteEqual } from "../match.js";
import {
  addNot,
  chooseBranch,
  constantTruth,
  intoBranch,
  removeNot,
} from "../proof/connectives.js";
import { congruence, trans, transport, transportBack } from "../proof/equality.js";
import { hasTruth, isTrue, negate, type Literal } from "../proof/formula.js";
import { decide } from "../proof/ground.js";
import { absurd, assume, cases, have, once, type Proof, type Why } from "../proof/proof.js";
import { App, Const, FALSE, IF, app, call, isCall, type Term } from "../term.js";
import { ProofFailure } from "./goal.js";
import { reduceSegments, type Segment } from "./segments.js";

/** The tests taken so far, newest first, in front of what the other literals give. */
interface Path {
  readonly atom: Term;
  readonly truth: boolean;
  readonly isGiven: boolean;
  readonly rest: Path | undefined;
}

/** Proves an equation, or gives nothing if its sides are the same. */
type Equation = () => Proof | undefined;

const NO_CHANGE: Equation = () => undefined;

/** For `(equal x 'c)` or `(equal 'c x)`, x and the constant. */
function pinned(atom: Term): readonly Term[] | undefined {
  if (!isCall(atom, EQUAL)) return undefined;
  const [a, b] = atom.args;
  return b instanceof Const ? [a, b] : a instanceof Const ? [b, a] : undefined;
}

/** The truth value that the path gives a term with no IFs. */
function lookUp(term: Term, path: Path | undefined): { truth: boolean; why: Why } | undefined {
  if (term instanceof Const) return { truth: term !== FALSE, why: () => constantTruth(term) };
  const isEquation = isCall(term, EQUAL);
  if (isEquation && term.args[0] === term.args[1])
    return { truth: true, why: () => decide(isTrue(term), { opaque: true }) };
  const pin = pinned(term);
  if (isEquation && pin?.[0] instanceof Const)
    return { truth: false, why: () => decide(hasTruth(term, false), {}) };
  for (let each = path; each !== undefined; each = each.rest) {
    const { atom, truth } = each;
    const given = (): Proof => assume(hasTruth(atom, truth));
    if (atom === term) return { truth, why: given };
    if (!isEquation || !isCall(atom, EQUAL)) continue;
    if (atom.args[0] === term.args[1] && atom.args[1] === term.args[0]) {
      return { truth, why: () => transport(given(), commuteEqual(atom)) };
    }
    const other = truth && pin && pinned(atom);
    if (other && other[0] === pin[0] && other[1] !== pin[1]) {
      return {
        truth: false,
        why: () => decide(hasTruth(term, false), { facts: [given()], opaque: true }),
      };
    }
  }
  return undefined;
}

/** The literals that the path adds to a clause. A test that a later one settles is left out. */
function literalsOf(path: Path | undefined): Term[] {
  const literals: Term[] = [];
  const pins = new Set<Term>();
  for (let each = path; each !== undefined && !each.isGiven; each = each.rest) {
    const subject = pinned(each.atom)?.[0];
    if (subject !== undefined && each.truth) pins.add(subject);
    else if (subject !== undefined && pins.has(subject)) continue;
    literals.push(each.truth ? call(NOT, each.atom) : each.atom);
  }
  return literals.reverse();
}

const MOST_SEGMENTS = 20_000;

class Splitter {
  /** The segments of each conjunct. */
  readonly conjuncts: Segment[][] = [[]];
  private count = 0;

  /** A contradiction from `hasTruth(term, truth)`, which `why` proves. */
  refute(term: Term, truth: boolean, why: Why, path: Path | undefined): Why {
    if (isCall(term, NOT)) return this.refute(term.args[0], !truth, () => removeNot(why()), path);
    if (isCall(term, IF)) {
      const claim = hasTruth(term, truth);
      const body = this.decide(term.args[0], path, (taken, test, further) =>
        this.refute(
          term.args[taken ? 1 : 2],
          truth,
          () => intoBranch(assume(claim), test()),
          further,
        ),
      );
      return () => have(claim, why, body());
    }
    return this.evaluate(term, path, (value, equation, further) => {
      const known = lookUp(value, further);
      const carried = (): Proof => transport(why(), equation());
      if (known === undefined) {
        const segment = this.segment({ atom: value, truth, isGiven: false, rest: further });
        return () => have(hasTruth(value, truth), carried, segment());
      }
      return known.truth === truth ? this.segment(further) : () => absurd(carried(), known.why());
    });
  }

  /** As `refute`, for a false term. The parts of a conjunction do not assume one another. */
  refuteFalse(term: Term, why: Why, path: Path | undefined): Why {
    if (!isCall(term, IF) || term.args[2] !== FALSE) return this.refute(term, false, why, path);
    const [first, second] = term.args;
    const claim = hasTruth(term, false);
    const test = isTrue(first);
    const left = this.refuteFalse(first, () => assume(negate(test)), path);
    this.conjuncts.push([]);
    const right = this.refuteFalse(second, () => intoBranch(assume(claim), assume(test)), path);
    return () => have(claim, why, cases(negate(test), left, right));
  }

  private segment(path: Path | undefined): Why {
    const segment: Segment = { literals: literalsOf(path), why: undefined };
    this.conjuncts.at(-1)?.push(segment);
    if (++this.count > MOST_SEGMENTS) throw new ProofFailure("a goal split into too many cases");
    return () => (segment.why as Why)();
  }

  /** Goes on with each truth value that the term can have, starting with `first`. */
  private decide(
    term: Term,
    path: Path | undefined,
    next: (truth: boolean, why: Why, path: Path | undefined) => Why,
    first = true,
  ): Why {
    if (isCall(term, NOT)) {
      return this.decide(
        term.args[0],
        path,
        (truth, why, further) => next(!truth, () => addNot(why()), further),
        !first,
      );
    }
    if (isCall(term, IF)) {
      return this.decide(term.args[0], path, (taken, test, further) =>
        this.decide(
          term.args[taken ? 1 : 2],
          further,
          (truth, why, last) =>
            next(truth, () => transportBack(why(), chooseBranch(term, test())), last),
          first,
        ),
      );
    }
    return this.evaluate(term, path, (value, equation, further) => {
      const go = (truth: boolean, why: Why, then: Path | undefined): Why =>
        next(truth, () => transportBack(why(), equation()), then);
      const known = lookUp(value, further);
      if (known !== undefined) return go(known.truth, known.why, further);
      const [one, other] = [first, !first].map((truth) =>
        go(truth, () => assume(hasTruth(value, truth)), {
          atom: value,
          truth,
          isGiven: false,
          rest: further,
        }),
      );
      return () => cases(hasTruth(value, first), one, other);
    });
  }

  /** Goes on with each value, free of IFs, that the term can take. */
  private evaluate(
    term: Term,
    path: Path | undefined,
    next: (value: Term, equation: Equation, path: Path | undefined) => Why,
  ): Why {
    if (!(term instanceof App) || !term.hasIf || term.op === HIDE)
      return next(term, NO_CHANGE, path);
    if (term.op === IF) {
      return this.decide(term.args[0], path, (taken, test, further) =>
        this.evaluate(term.args[taken ? 1 : 2], further, (value, equation, last) =>
          next(value, () => trans(chooseBranch(term, test()), equation()), last),
        ),
      );
    }
    const from = (
      values: readonly Term[],
      equations: readonly Equation[],
      sofar: Path | undefined,
    ): Why => {
      if (values.length === term.args.length) {
        return next(
          app(term.op, values),
          once(() =>
            congruence(
              term,
              equations.map((each) => each()),
            ),
          ),
          sofar,
        );
      }
      return this.evaluate(term.args[values.length], sofar, (value, equation, further) =>
        from([...values, value], [...equations, equation], further),
      );
    };
    return from([], [], path);
  }
}

/**
 * The ways in which `hasTruth(term, truth)` can hold, as segments of clauses. `justify` gives a
 * contradiction that assumes that literal and the denials of `others`, and may use any of those.
 */
export function splitLiteral(term: Term, truth: boolean, others: Clause): Reduction {
  let path: Path | undefined;
  for (const literal of others) {
    const atom = atomOf(literal);
    path = { atom, truth: atom !== literal, isGiven: true, rest: path };
  }
  const splitter = new Splitter();
  const claim: Literal = hasTruth(term, truth);
  const given = (): Proof => assume(claim);
  const whole = truth
    ? splitter.refute(term, true, given, path)
    : splitter.refuteFalse(term, given, path);
  const kept = reduceSegments(splitter.conjuncts);
  return {
    clauses: kept.map(({ literals }) => literals),
    justify: (proofs) => {
      kept.forEach((segment, i) => (segment.why = once(proofs[i])));
      return whole();
    },
  };
}

/** Splits every literal of the clause. */
export function clausify(clause: Clause): Reduction {
  const from = (done: Clause, rest: Clause): Reduction => {
    if (rest.length === 0) return unchanged(done);
    const [literal, ...others] = rest;
    const atom = atomOf(literal);
    const split = splitLiteral(atom, atom !== literal, [...done, ...others]);
    return refine(split, (segment) => from([...done, ...segment], others));
  };
  return from([], clause);
}
