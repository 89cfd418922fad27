// Relieves the hypotheses of a rule: from the assumptions, by rewriting, or by a promise.

import { Cons, NIL, Sym, T, elements, type Value } from "../../kernel/values.js";
import { EMPTY_POT } from "../arithmetic/pot.js";
import { DOUBLE_REWRITE, EQUAL, negation } from "../builtins.js";
import type { Clause } from "../clause.js";
import { NO_BINDINGS, match, matchProof } from "../match.js";
import { observer, refuse, type HypothesisFailure } from "../observer.js";
import { callCount } from "../order.js";
import { constantTruth, toEqual } from "../proof/connectives.js";
import { transportBack } from "../proof/equality.js";
import { hasTruth } from "../proof/formula.js";
import { tryDecide } from "../proof/ground.js";
import { lemma } from "../proof/lemma.js";
import { absurd, assume, by, refute, type Proof, type Why } from "../proof/proof.js";
import type { Hypothesis, Rule } from "../rules/rule.js";
import { substitute, variablesOf, type Substitution } from "../substitution.js";
import { App, Const, FALSE, Fn, IF, TRUE, Var, isCall, variable, type Term } from "../term.js";
import type { Rune } from "../theory.js";
import { TypeAlist } from "../types/alist.js";
import { note } from "../types/reads.js";
import type { Relief } from "../types/type-of.js";
import { Types } from "../types/type-set.js";
import { EQUALITY, SAME_TRUTH, type MetaSite } from "../world.js";
import { checkAncestors } from "./ancestors.js";
import { ONLY_EQUAL, ONLY_TRUTH, coarsen, compose, reflexive, reverse } from "./equivalence.js";
import { TOPICS } from "./failures.js";
import { CaseSplit, Place } from "./place.js";
import type { Rewriter } from "./rewriter.js";
import { ruleTrace, unconditionally } from "./rule-trace.js";
import { stepsOf, truthBefore } from "./trace.js";

type Conditions = Pick<Rule, "rune" | "hypotheses" | "matchFreeOnce"> & { readonly right?: Term };

interface Proofs {
  readonly why: Why;
  readonly earlier: Proofs | undefined;
}

/** With `mustHold`, a hypothesis that cannot be settled splits the goal. */
export function relieveHypotheses(
  rewriter: Rewriter,
  rule: Conditions,
  bindings: Substitution,
  place: Place,
  mustHold = false,
): Relief | undefined {
  const { hypotheses } = rule;
  const from = (
    index: number,
    known: Substitution,
    proofs: Proofs | undefined,
  ): Relief | undefined => {
    observer?.relieving?.(index);
    if (index === hypotheses.length) return { bindings: known, premises: () => listOf(proofs) };
    const hypothesis = hypotheses[index];
    const next = (extended: Substitution, why: Why | undefined): Relief | undefined => {
      const mark = rewriter.used.length;
      const relief = from(index + 1, extended, why ? { why, earlier: proofs } : proofs);
      if (relief === undefined) rewriter.used.length = mark;
      return relief;
    };
    if (hypothesis.syntactic) {
      const allowed = testSyntax(rewriter, hypothesis, known, place);
      if (allowed.length === 0) return failed(index, known, { kind: "syntaxp" });
      for (const extended of allowed) {
        const relief = next(extended, undefined);
        if (relief !== undefined) return relief;
      }
      return undefined;
    }
    if (hypothesis.variables.some((each) => !known.has(each))) {
      const bound = bindByRewriting(rewriter, hypothesis, known, rule.rune, place);
      if (bound !== undefined) return next(bound.bindings, bound.why);
      const all = candidates(rewriter, hypothesis, known, place);
      let isMatched = false;
      for (const found of isChoiceOfResult(rule, hypothesis, known)
        ? smallestFirst(all, hypothesis)
        : all) {
        const relief = next(found.bindings, found.why);
        if (relief !== undefined || rule.matchFreeOnce) return relief;
        isMatched = true;
      }
      return isMatched ? undefined : failed(index, known, { kind: "free" });
    }
    const forced = hypothesis.forced ?? (mustHold ? "case-split" : undefined);
    const why = relieveBound(rewriter, hypothesis, known, rule.rune, place, forced);
    return typeof why === "function" ? next(known, why) : failed(index, known, why);
  };
  return hypotheses.length === 0 ? unconditionally(bindings) : from(0, bindings, undefined);
}

function failed(index: number, bindings: Substitution, failure: HypothesisFailure): undefined {
  return observer && refuse({ kind: "hypothesis", index, bindings, failure });
}

/** Whether the rule's result is just the term found for a free variable of this hypothesis. */
function isChoiceOfResult(
  { right }: Conditions,
  { variables }: Hypothesis,
  known: Substitution,
): boolean {
  return right instanceof Var && variables.includes(right) && !known.has(right);
}

function smallestFirst(found: Iterable<Candidate>, { atom }: Hypothesis): Candidate[] {
  const size = ({ bindings }: Candidate): number => callCount(substitute(atom, bindings));
  return [...found].sort((a, b) => size(a) - size(b));
}

function listOf(proofs: Proofs | undefined): Proof[] {
  return proofs === undefined ? [] : [...listOf(proofs.earlier), proofs.why()];
}

function relieveBound(
  rewriter: Rewriter,
  hypothesis: Hypothesis,
  bindings: Substitution,
  rune: Rune,
  place: Place,
  forced: Hypothesis["forced"],
): Why | HypothesisFailure {
  const { world, types } = rewriter;
  const { truth, backchainLimit } = hypothesis;
  const atom = substitute(hypothesis.atom, bindings);
  const typed = types.typeOf(atom, place.alist);
  if (truth ? typed.isTrue : typed.isFalse) return () => typed.proveTruth(truth);
  if (typed.isTrue || typed.isFalse) return { kind: "false" };

  const ancestor = checkAncestors(atom, rune, place.ancestors);
  if (typeof ancestor === "object" && ancestor.truth !== truth) {
    const earlier = ancestor.atom as Term;
    return () => transportBack(assume(hasTruth(earlier, truth)), matchProof(atom, earlier));
  }
  const limit = Math.min(place.backchainLimit, place.depth + (backchainLimit ?? Infinity));
  if (ancestor !== undefined || place.depth >= limit) {
    // A rule's own limit of 0 stops it wherever it is.
    if (ancestor !== undefined || backchainLimit !== 0) note(TOPICS.ancestors);
    return (
      promise(rewriter, forced, atom, truth, place) ?? {
        kind: ancestor ? "circular" : "backchain limit",
      }
    );
  }

  const inside = place.backchaining(atom, truth, rune, limit);
  const { term, trace } = rewriter.rewrite(hypothesis.atom, bindings, inside, truth, ONLY_TRUTH);
  let why: Why | undefined;
  if (term instanceof Const)
    why = (term !== FALSE) === truth ? () => constantTruth(term) : undefined;
  else why = tautology(term, truth) ?? promise(rewriter, forced, term, truth, place);
  if (why === undefined) return { kind: "rewrote", term };
  const result = why;
  return () => {
    const proof = truthBefore(world, trace, result);
    const opposite = hasTruth(atom, !truth);
    return proof.assumes(opposite) ? refute(proof.claim, absurd(proof, assume(opposite))) : proof;
  };
}

const LARGEST_TAUTOLOGY = 200;

/** The truth of a nest of IFs whose every path, by its own tests, ends true. */
function tautology(term: Term, truth: boolean): Why | undefined {
  if (!truth || !isCall(term, IF) || term.callCount > LARGEST_TAUTOLOGY) return undefined;
  const holds = (
    part: Term,
    path: ReadonlyMap<Term, boolean>,
    then: (value: boolean, path: ReadonlyMap<Term, boolean>) => boolean,
  ): boolean => {
    if (part instanceof Const) return then(part !== FALSE, path);
    if (isCall(part, IF)) {
      return holds(part.args[0], path, (value, rest) =>
        holds(part.args[value ? 1 : 2], rest, then),
      );
    }
    const known = path.get(part);
    if (known !== undefined) return then(known, path);
    return [false, true].every((value) => then(value, new Map(path).set(part, value)));
  };
  if (!holds(term, new Map(), (value) => value)) return undefined;
  const proof = tryDecide(hasTruth(term, true), { opaque: true });
  return proof && (() => proof);
}

/** Assumes `hasTruth(atom, truth)` for now, if the hypothesis is marked so. */
function promise(
  rewriter: Rewriter,
  forced: Hypothesis["forced"],
  atom: Term,
  truth: boolean,
  place: Place,
): Why | undefined {
  const { forcing } = rewriter.task;
  if (forced === undefined || forcing === undefined) return undefined;
  if (forced === "force") return forcing.force(atom, truth, place.alist);
  const split = new CaseSplit(atom, hasTruth(atom, truth));
  rewriter.used.push(split);
  return () => assume(split.assumed);
}

interface Candidate {
  readonly bindings: Substitution;
  readonly why: Why;
}

/** `(equal v term)`, with only v free, binds v to the rewritten term. */
function bindByRewriting(
  rewriter: Rewriter,
  { atom, truth }: Hypothesis,
  bindings: Substitution,
  rune: Rune,
  place: Place,
): Candidate | undefined {
  const { world } = rewriter;
  const equivalence =
    truth && atom instanceof App && atom.op instanceof Fn && world.info(atom.op).equivalence;
  if (!equivalence) return undefined;
  const [target, value] = atom.args;
  if (!(target instanceof Var) || bindings.has(target)) return undefined;
  if (atom.op !== EQUAL && !isCall(value, DOUBLE_REWRITE)) return undefined;
  if (variablesOf(value).some((each) => !bindings.has(each))) return undefined;
  const inside = place.backchaining(undefined, true, rune, place.backchainLimit);
  const allowed =
    equivalence === EQUALITY ? ONLY_EQUAL : equivalence === SAME_TRUTH ? ONLY_TRUTH : [equivalence];
  const { term, trace } = rewriter.rewrite(value, bindings, inside, undefined, allowed);
  const why = (): Proof => {
    const steps = stepsOf(world, trace).map((step) =>
      coarsen(world, step.proof, step.equivalence, equivalence),
    );
    const [first = reflexive(equivalence, term), ...rest] = steps;
    const proof = reverse(
      equivalence,
      rest.reduce((sofar, each) => compose(equivalence, sofar, each), first),
    );
    if (equivalence.laws) return proof;
    return equivalence === EQUALITY ? toEqual(proof) : by(TO_IFF(), [proof]);
  };
  return { bindings: new Map(bindings).set(target, term), why };
}

const TO_IFF = lemma("to-iff", ["(= (not x) (not y))"], "(iff x y)");

/** Values for the free variables: from the assumptions, and then from ground theorems. */
function* candidates(
  rewriter: Rewriter,
  hypothesis: Hypothesis,
  bindings: Substitution,
  place: Place,
): Generator<Candidate> {
  const { world, theory } = rewriter;
  yield* rewriter.types.instancesOf(hypothesis, bindings, place.alist);
  const { atom, truth } = hypothesis;
  if (!(atom instanceof App && atom.op instanceof Fn)) return;
  for (const rule of world.info(atom.op).rewriteRules.toReversed()) {
    if (rule.left.varCount > 0 || rule.hypotheses.length > 0 || !theory.has(rule.rune)) continue;
    const { right, equivalence } = rule;
    if (right !== (truth ? TRUE : FALSE) || equivalence.laws) continue;
    const extended = match(atom, rule.left, bindings);
    if (extended === undefined) continue;
    const trace = ruleTrace(rule, rule.left, unconditionally(NO_BINDINGS));
    const why = (): Proof =>
      transportBack(
        truthBefore(world, trace, () => constantTruth(right)),
        matchProof(substitute(atom, extended), rule.left),
      );
    yield { bindings: extended, why };
  }
}

function siteAt(rewriter: Rewriter, place: Place): MetaSite {
  return {
    get clause(): Clause {
      note(TOPICS.goal);
      return rewriter.task.clause;
    },
    get literal(): Term | undefined {
      note(TOPICS.goal);
      return rewriter.literal?.term;
    },
    get ancestors(): Term[] {
      note(TOPICS.ancestors);
      const found: Term[] = [];
      for (let each = place.ancestors; each !== undefined; each = each.outer) {
        if (each.atom !== undefined) found.push(each.truth ? negation(each.atom) : each.atom);
      }
      return found;
    },
    typeSet: (term): number => {
      const { types } = rewriter.types.typeOf(term, place.alist);
      return types & Types.Other ? types | ~Types.All : types;
    },
    rewrite: (term, objective, iff): Term => {
      const mark = rewriter.used.length;
      const result = rewriter.rewrite(
        term,
        NO_BINDINGS,
        place,
        objective,
        iff ? ONLY_TRUTH : ONLY_EQUAL,
      );
      rewriter.used.length = mark;
      return result.term;
    },
  };
}

/** The bindings under which a `syntaxp` or `bind-free` hypothesis lets the rule go on. */
function testSyntax(
  rewriter: Rewriter,
  { syntactic }: Hypothesis,
  bindings: Substitution,
  place: Place,
): Substitution[] {
  const { meta } = rewriter.world;
  if (meta === undefined || syntactic === undefined) return [];
  const value = meta.test(syntactic.test, bindings, siteAt(rewriter, place));
  if (value === NIL) return [];
  if (!syntactic.binds || value === T) return [bindings];
  const extend = (alist: Value): Substitution[] => {
    const extended = new Map(bindings);
    for (const pair of elements(alist)) {
      const term =
        pair instanceof Cons && pair.car instanceof Sym ? meta.unquote(pair.cdr) : undefined;
      if (term === undefined) return [];
      const key = variable((pair as Cons).car as Sym);
      if (!extended.has(key)) extended.set(key, term);
    }
    return [extended];
  };
  const isSeveral =
    value instanceof Cons && value.car instanceof Cons && value.car.car instanceof Cons;
  return isSeveral ? elements(value).flatMap(extend) : extend(value);
}

/** Lets the hypotheses of type prescriptions use `syntaxp`. */
export function connectReasoner(rewriter: Rewriter): void {
  rewriter.types.testSyntax = (hypothesis, bindings): Substitution[] => {
    const nowhere = new Place(new TypeAlist(), EMPTY_POT, undefined, undefined, 0);
    return testSyntax(rewriter, hypothesis, bindings, nowhere);
  };
}
