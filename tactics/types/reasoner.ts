// Type reasoning: adds assumptions to a type alist, and relieves hypotheses by types alone.

import { CAR, CDR, EQUAL, LESS, NOT } from "../builtins.js";
import { atomOf, denial, type Clause } from "../clause.js";
import { tick } from "../clock.js";
import { commuteEqual, match, matchProof } from "../match.js";
import { compareTerms, worseThanOrEqual } from "../order.js";
import { forcedBranch, fromEqual, intoBranch, removeNot, toEqual } from "../proof/connectives.js";
import { beta, symm, trans, transport, transportBack } from "../proof/equality.js";
import { hasTruth, isFalse, isTrue } from "../proof/formula.js";
import { lemma, use } from "../proof/lemma.js";
import {
  assume,
  by,
  cases,
  once,
  refute,
  type Lemma,
  type Proof,
  type Why,
} from "../proof/proof.js";
import { reverse } from "../rewrite/equivalence.js";
import type { Hypothesis } from "../rules/rule.js";
import { betaReduce, substitute, type Substitution } from "../substitution.js";
import { App, Const, Fn, IF, Lambda, app, type Operator, type Term } from "../term.js";
import { EQUALITY } from "../world.js";
import { Contradiction, TypeAlist, type TypeEntry } from "./alist.js";
import { comparedType } from "./primitives.js";
import { EVERY_ASSUMPTION, note } from "./reads.js";
import { Shape, X } from "./shape.js";
import { unfoldSimple } from "./simple-functions.js";
import { TypeComputer, representative, typedByTruth, type Relief, type Split } from "./type-of.js";
import { Types, complement, soleValue, type TypeSet } from "./type-set.js";
import { Typed } from "./typed.js";

export type Assumed = TypeAlist | Contradiction;

export interface Assumption {
  readonly atom: Term;
  readonly truth: boolean;
  /** Proves `hasTruth(atom, truth)`. */
  readonly why: Why;
}

/** That the literal is false. */
export function denying(literal: Term): Assumption {
  const atom = atomOf(literal);
  return { atom, truth: atom !== literal, why: () => assume(denial(literal)) };
}

const HAS_PART = new Map<Operator, () => Lemma>([
  [CAR, lemma("has-car", ["(car x)"], "(consp x)", [use("completion-of-car")])],
  [CDR, lemma("has-cdr", ["(cdr x)"], "(consp x)", [use("completion-of-cdr")])],
]);

const DEEPEST_BACKCHAIN = 20;
const LARGEST_DISJUNCTION = 24;

export class TypeReasoner extends TypeComputer {
  /** Runs the test of a `syntaxp` or `bind-free`. Without it, such a hypothesis fails. */
  testSyntax: ((hypothesis: Hypothesis, bindings: Substitution) => Substitution[]) | undefined;
  /** A last resort for a hypothesis that types do not settle. It proves `hasTruth(atom, truth)`. */
  lastResort:
    ((hypothesis: Hypothesis, atom: Term, alist: TypeAlist) => Why | undefined) | undefined;
  /** Nested IFs can take exponential time, so each split calls this, which counts the effort. */
  onSplit: (() => void) | undefined;
  private readonly ancestors: Term[] = [];

  split(test: Term, alist: TypeAlist): Split {
    tick();
    this.onSplit?.();
    const typed = this.typeOf(test, alist);
    if (typed.isTrue || typed.isFalse) {
      const truth = typed.isTrue;
      return { truth, why: () => typed.proveTruth(truth) };
    }
    const yes = this.assume(test, true, () => assume(isTrue(test)), alist);
    const no = this.assume(test, false, () => assume(isFalse(test)), alist);
    if (yes instanceof Contradiction) {
      return { truth: false, why: () => refute(hasTruth(test, false), yes.why()) };
    }
    if (no instanceof Contradiction) {
      return { truth: true, why: () => refute(hasTruth(test, true), no.why()) };
    }
    return { truth: undefined, yes, no };
  }

  denyClause(clause: Clause): Assumed {
    return this.assumeAll(clause.map(denying));
  }

  /**
   * Twice over, since a later assumption may let an earlier one say more. `start` has the first
   * `made` of them already.
   */
  assumeAll(
    assumptions: readonly Assumption[],
    start: Assumed = new TypeAlist(),
    made = 0,
  ): Assumed {
    let alist = start;
    for (const { atom, truth, why } of assumptions.slice(made)) {
      alist = this.assume(atom, truth, why, alist);
    }
    if (alist instanceof Contradiction) return alist;
    for (const { atom, truth, why } of assumptions.slice(0, -1)) {
      if (!(atom instanceof App)) continue;
      alist = this.reconsider(atom, truth, why, alist);
      if (alist instanceof Contradiction) return alist;
    }
    return alist;
  }

  private reconsider(atom: App, truth: boolean, why: Why, alist: TypeAlist): Assumed {
    if (atom.op === IF && forcedBranch(atom, truth) === undefined) {
      return this.assumeEitherBranch(atom, truth, why, alist);
    }
    if (atom.op === LESS) {
      const checked = this.recompute(atom, alist);
      return checked ?? this.assumeLess(atom, truth, why, alist);
    }
    if (atom.op === EQUAL) {
      return this.recompute(atom, alist) ?? this.assumeEqualTypes(atom, truth, why, alist);
    }
    return (
      this.recompute(atom, alist) ??
      (atom.args.length === 1 ? this.recompute(atom.args[0], alist) : undefined) ??
      alist
    );
  }

  /** Finds an assumed type that the term's own type now contradicts. */
  private recompute(term: Term, alist: TypeAlist): Contradiction | undefined {
    const both =
      term instanceof App ? alist.lookUp(term)?.meet(this.compute(term, alist)) : undefined;
    return both?.types === Types.Empty ? new Contradiction(() => both.contradiction()) : undefined;
  }

  /** `why` proves `hasTruth(atom, truth)`. */
  assume(atom: Term, truth: boolean, why: Why, given: Assumed): Assumed {
    if (given instanceof Contradiction) return given;
    if (!(atom instanceof App)) return this.narrow(typedByTruth(atom, truth, why), given);
    const { op, args } = atom;
    if (op === NOT) return this.assume(args[0], !truth, () => removeNot(why()), given);
    if (op === EQUAL) return this.assumeEqual(atom, truth, why, given);
    const recognizers = op instanceof Fn && args.length === 1 ? this.recognizersOf(op) : [];
    let alist: Assumed = given;
    if (!recognizers.some(({ whenTrue, whenFalse }) => (whenTrue & whenFalse) === 0)) {
      alist = this.narrow(typedByTruth(atom, truth, why), alist, true);
    }
    for (const { whenTrue, whenFalse, lemma } of recognizers) {
      const typed = lemma
        ? Typed.exactly(args[0], truth ? whenTrue : whenFalse, () => by(lemma(truth), [why()]))
        : Typed.shaped(args[0], Shape.of(hasTruth(app(op, [X]), truth)), why);
      alist = this.narrow(typed, alist);
    }
    if (alist instanceof Contradiction) return alist;
    if (op instanceof Lambda) {
      return this.assume(betaReduce(op, args), truth, () => transport(why(), beta(atom)), alist);
    }
    if (op === LESS) return this.assumeLess(atom, truth, why, alist);
    const simple = unfoldSimple(this.world, atom);
    if (simple) return this.assume(simple.body, truth, () => transport(why(), simple.why()), alist);
    const parts = forcedBranch(atom, truth);
    if (op === IF && parts === undefined) return this.assumeEitherBranch(atom, truth, why, alist);
    for (const part of parts ?? []) {
      alist = this.assume(part.atom, part.truth, () => part.from(why()), alist);
    }
    const { equivalence } = this.world.info(op);
    if (!truth || equivalence?.laws === undefined || alist instanceof Contradiction) return alist;
    // Both ways round, so that a hypothesis with free variables finds either.
    const converse = typedByTruth(app(op, [args[1], args[0]]), true, () =>
      reverse(equivalence, why()),
    );
    alist = alist.with(converse);
    const order = compareTerms(args[0], args[1]);
    if (order > 0) return alist.withEquation(equivalence, args[0], args[1], why);
    if (order === 0) return alist;
    return alist.withEquation(equivalence, args[1], args[0], () => reverse(equivalence, why()));
  }

  /** Adds what `typed` says. With `always`, the term gets an entry even if that is nothing new. */
  narrow(typed: Typed, alist: Assumed, always = false): Assumed {
    if (alist instanceof Contradiction || typed.types === Types.All) return alist;
    const known = this.typeOf(typed.term, alist);
    const both = typed.meet(known);
    if (both.types === Types.Empty) return new Contradiction(() => both.contradiction());
    if (typed.term instanceof Const) return alist;
    if (both.types === known.types && !(always && alist.lookUp(typed.term) === undefined)) {
      return alist;
    }
    const { term } = both;
    const rule = term instanceof App && both.isTrue ? HAS_PART.get(term.op) : undefined;
    if (rule === undefined) return alist.with(both);
    const why = (): Proof => by(rule(), [both.proveTruth(true)]);
    return this.narrow(Typed.exactly((term as App).args[0], Types.Cons, why), alist.with(both));
  }

  /** Keeps what holds whichever branch of the IF has the truth value. */
  assumeEitherBranch(atom: App, truth: boolean, why: Why, alist: TypeAlist): Assumed {
    if (atom.callCount > LARGEST_DISJUNCTION) return alist;
    const [test] = atom.args;
    const within = (taken: boolean, given: Why): Assumed => {
      const branch = atom.args[taken ? 1 : 2];
      return this.assume(
        branch,
        truth,
        () => intoBranch(why(), given()),
        this.assume(test, taken, given, alist),
      );
    };
    const [yes, no] = [true, false].map((taken) =>
      within(taken, () => assume(hasTruth(test, taken))),
    );
    if (yes instanceof Contradiction)
      return within(
        false,
        once(() => refute(isFalse(test), yes.why())),
      );
    if (no instanceof Contradiction)
      return within(
        true,
        once(() => refute(isTrue(test), no.why())),
      );
    let both: Assumed = alist;
    for (let entry = yes.entries; entry && entry !== alist.entries; entry = entry.rest) {
      const [first, second] = [yes, no].map((each) => each.lookUp(entry.term));
      if (first === undefined || second === undefined) continue;
      const prove = (shape: Shape): Proof =>
        cases(
          isTrue(test),
          () => first.proveShape(shape),
          () => second.proveShape(shape),
        );
      both = this.narrow(Typed.flexible(entry.term, first.types | second.types, prove), both);
    }
    return both;
  }

  private assumeLess(atom: App, truth: boolean, why: Why, given: TypeAlist): Assumed {
    const args = atom.args.map((arg) => this.typeOf(arg, given));
    const left = this.narrow(comparedType(args, 0, truth, why), given);
    return this.narrow(comparedType(args, 1, truth, why), left);
  }

  private assumeEqual(atom: App, truth: boolean, why: Why, given: TypeAlist): Assumed {
    const [a, b] = atom.args;
    if (compareTerms(a, b) < 0) {
      const commuted = (): Proof => transport(why(), commuteEqual(atom));
      return this.assumeEqual(app(EQUAL, [b, a]), truth, commuted, given);
    }
    const recorded = this.narrow(typedByTruth(atom, truth, why), given, a !== b);
    if (recorded instanceof Contradiction || a === b) return recorded;
    const alist = this.assumeEqualTypes(atom, truth, why, recorded);
    if (alist instanceof Contradiction) return alist;
    const left = representative(a, alist);
    const right = representative(b, alist);
    if (left.to === right.to || (left.why === undefined && right.why === undefined)) {
      const isNew = truth && left.to !== right.to;
      return isNew ? alist.withEquation(EQUALITY, a, b, () => fromEqual(why())) : alist;
    }
    const reduced = (): Proof => {
      const moved = transport(fromEqual(why()), left.why?.());
      return toEqual(
        truth ? trans(moved, right.why?.()) : symm(transport(symm(moved), right.why?.())),
      );
    };
    return this.assumeEqual(app(EQUAL, [left.to, right.to]), truth, reduced, alist);
  }

  private assumeEqualTypes(atom: App, truth: boolean, why: Why, given: TypeAlist): Assumed {
    const types = atom.args.map((arg) => this.typeOf(arg, given));
    let alist: Assumed = given;
    for (const side of [0, 1]) {
      const term = atom.args[side];
      const other = types[1 - side];
      const oriented = (): Proof => (side === 0 ? fromEqual(why()) : symm(fromEqual(why())));
      if (truth) alist = this.narrow(other.carriedTo(term, oriented), alist);
      else if (soleValue(other.types) !== undefined) {
        const differs = (): Proof =>
          other.term instanceof Const
            ? oriented()
            : symm(transport(symm(oriented()), other.prove(other.types)));
        alist = this.narrow(Typed.exactly(term, complement(other.types), differs), alist);
      }
    }
    return alist;
  }

  /** The assumed terms that make a hypothesis with free variables true, newest first. */
  *instancesOf(
    { atom, truth }: Hypothesis,
    bindings: Substitution,
    alist: TypeAlist,
    until?: TypeEntry,
  ): Generator<{ bindings: Substitution; why: Why }> {
    const [pattern, types] = this.searchKey(atom, truth);
    const op = pattern instanceof App ? pattern.op : undefined;
    const seen: Term[] = [];
    note(op ?? EVERY_ASSUMPTION);
    for (let entry = alist.entries; entry && entry !== until; entry = entry.rest) {
      const { term, typed } = entry;
      if (op !== undefined && !(term instanceof App && term.op === op)) continue;
      const extended = typed.within(types) && match(pattern, term, bindings);
      if (!extended || seen.includes(term)) continue;
      seen.push(term);
      if (pattern === atom) {
        const why = (): Proof =>
          transportBack(typed.proveTruth(truth), matchProof(substitute(atom, extended), term));
        yield { bindings: extended, why };
      } else {
        const found = this.typeOf(substitute(atom, extended), alist);
        if (truth ? found.isTrue : found.isFalse) {
          yield { bindings: extended, why: () => found.proveTruth(truth) };
        }
      }
    }
  }

  /** A recognizer's truth is recorded as the type of its argument. */
  private searchKey(atom: Term, truth: boolean): [Term, TypeSet] {
    if (atom instanceof App && atom.op instanceof Fn && atom.args.length === 1) {
      for (const { whenTrue, whenFalse } of this.recognizersOf(atom.op)) {
        if ((whenTrue & whenFalse) === 0) return [atom.args[0], truth ? whenTrue : whenFalse];
      }
    }
    return [atom, truth ? Types.NonNil : Types.Nil];
  }

  protected relieve(
    { hypotheses }: { hypotheses: readonly Hypothesis[] },
    bindings: Substitution,
    alist: TypeAlist,
  ): Relief | undefined {
    if (hypotheses.length === 0) return { bindings, premises: () => [] };
    const limit = this.world.switches.backchainLimits[0] ?? DEEPEST_BACKCHAIN;
    if (this.depth > limit) return undefined;
    this.depth++;
    const relief = this.relieveFrom(hypotheses, 0, bindings, [], alist);
    this.depth--;
    return relief;
  }

  private relieveFrom(
    hypotheses: readonly Hypothesis[],
    index: number,
    bindings: Substitution,
    whys: readonly Why[],
    alist: TypeAlist,
  ): Relief | undefined {
    if (index === hypotheses.length)
      return { bindings, premises: once(() => whys.map((why) => why())) };
    const hypothesis = hypotheses[index];
    const next = (extended: Substitution, why?: Why): Relief | undefined =>
      this.relieveFrom(hypotheses, index + 1, extended, why ? [...whys, why] : whys, alist);
    if (hypothesis.syntactic) {
      const [extended] = this.testSyntax?.(hypothesis, bindings) ?? [];
      return extended && next(extended);
    }
    if (hypothesis.variables.some((variable) => !bindings.has(variable))) {
      for (const found of this.instancesOf(hypothesis, bindings, alist)) {
        const relief = next(found.bindings, found.why);
        if (relief !== undefined) return relief;
      }
      return undefined;
    }
    const why = this.relieveBound(hypothesis, substitute(hypothesis.atom, bindings), alist);
    return why && next(bindings, why);
  }

  private relieveBound(hypothesis: Hypothesis, atom: Term, alist: TypeAlist): Why | undefined {
    const { truth } = hypothesis;
    if (this.ancestors.some((ancestor) => worseThanOrEqual(atom, ancestor))) return undefined;
    const depth = this.depth;
    if (hypothesis.backchainLimit === 0) this.depth = Infinity;
    this.ancestors.push(atom);
    const typed = this.typeOf(atom, alist);
    let why: Why | undefined;
    if (truth ? typed.isTrue : typed.isFalse) why = () => typed.proveTruth(truth);
    else if (!typed.isTrue && !typed.isFalse) why = this.lastResort?.(hypothesis, atom, alist);
    this.ancestors.pop();
    this.depth = depth;
    return why;
  }
}
