// The form in which ACL2 keeps a body: no IF in a test or in an argument, no test that types
// decide, and none of the built-in functions that are mere notation.

import { HIDE, IFF, NOT } from "../builtins.js";
import { evaluatePrimitive } from "../evaluate.js";
import { chooseBranch } from "../proof/connectives.js";
import { beta, congruence, evaluation, symm, trans } from "../proof/equality.js";
import { eq, hasTruth, isTrue } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { definitionLemma, stored } from "../proof/library.js";
import { Lemma, assume, by, cases, instantiate } from "../proof/proof.js";
import type { Proof, Why } from "../proof/proof.js";
import type { Definition } from "../records.js";
import { betaReduce, bind, substitute } from "../substitution.js";
import { App, Const, FALSE, IF, Lambda, TRUE, app, call, constant } from "../term.js";
import { isCall, lambda, type Term } from "../term.js";
import { TypeAlist } from "../types/alist.js";
import { TypeReasoner } from "../types/reasoner.js";
import { SIMPLE_FUNCTIONS } from "../types/simple-functions.js";
import { typedByTruth } from "../types/type-of.js";
import { Types, soleValue } from "../types/type-set.js";
import type { World } from "../world.js";
import { withinBudget } from "./budget.js";
import type { Context } from "./context.js";

export function bodyToOpen({ body, normalized }: Definition): Term {
  return normalized?.body ?? body;
}

/** (fn . formals) = `bodyToOpen(definition)` */
export function openingLemma(definition: Definition): Lemma {
  const { fn, formals, normalized } = definition;
  if (normalized === undefined) return definitionLemma(definition);
  const equation = eq(app(fn, formals), normalized.body);
  return new Lemma(equation, { rule: "theorem", name: normalized.kernelName });
}

/** A body whose normal form takes more terms than this to find stays as it is. */
const MOST_TERMS = 30_000;

export function normalizeDefinition(
  { world, certificate }: Context,
  definition: Definition,
): Definition["normalized"] {
  const step = withinBudget(MOST_TERMS, (spend) =>
    new Normalizer(world, spend).normalize(definition.body, false, new TypeAlist()),
  );
  if (step?.why === undefined) return undefined;
  const { term: body, why } = step;
  const equation = eq(app(definition.fn, definition.formals), body);
  const prove = (): Proof => trans(by(definitionLemma(definition)), why());
  return { body, kernelName: certificate.store(stored("BODY", [], equation, prove)) };
}

/** A term that stands for another. `why` proves them equal, or if `loose` just IFF. */
interface Step {
  readonly term: Term;
  readonly why?: Why;
  readonly loose?: boolean;
}

const iffIfSame = lemma("iff-if-same", ["(= x y)"], "(iff x y)");
const iffChain = lemma("iff-chain", ["(iff x y)", "(iff y z)"], "(iff x z)");
const iffTrue = lemma("iff-true", ["x"], "(iff x t)");
const iffOfTest = lemma("iff-of-test", [], "(iff (if p t nil) p)");
const sameTest = lemma("same-test", ["(iff p q)"], "(= (if p x y) (if q x y))");
const testOrNil = lemma("test-or-nil", [], "(= (if p p nil) p)");
const booleanTest = lemma("boolean-test", ["(if p (equal p t) t)"], "(= (if p t nil) p)");
const whenT = lemma("boolean-when-t", ["(= p t)"], "(if p (equal p t) t)");
const whenNil = lemma("boolean-when-nil", ["(not p)"], "(if p (equal p t) t)");
const liftTest = lemma("lift-test", [], "(= (if (if p q r) x y) (if p (if q x y) (if r x y)))");
const INTO_BRANCH = {
  exact: [
    lemma("into-else", ["(not p)", "(= x z)"], "(= x (if p y z))"),
    lemma("into-then", ["p", "(= x y)"], "(= x (if p y z))"),
  ],
  loose: [
    lemma("iff-into-else", ["(not p)", "(iff x z)"], "(iff x (if p y z))"),
    lemma("iff-into-then", ["p", "(iff x y)"], "(iff x (if p y z))"),
  ],
};

function proofOf(step: Step, loose: boolean | undefined): Proof {
  const proof = (step.why as Why)();
  return loose && !step.loose ? by(iffIfSame(), [proof]) : proof;
}

function chain(first: Step, second: Step): Step {
  if (first.why === undefined) return second;
  if (second.why === undefined) return first;
  const loose = first.loose || second.loose;
  const why = (): Proof => {
    const [a, b] = [proofOf(first, loose), proofOf(second, loose)];
    return loose ? by(iffChain(), [a, b]) : trans(a, b);
  };
  return { term: second.term, why, loose };
}

function byLemma(rule: () => Lemma, from: Term, to: Term, premise?: Why): Step {
  return { term: to, why: () => by(rule(), premise ? [premise()] : [], eq(from, to)) };
}

class Normalizer {
  private readonly reasoner: TypeReasoner;

  constructor(
    private readonly world: World,
    private readonly spend: () => void,
  ) {
    this.reasoner = new TypeReasoner(world, world.theory);
  }

  /** With `iff`, only the truth of the term matters. */
  normalize(term: Term, iff: boolean, alist: TypeAlist): Step {
    this.spend();
    const step = term instanceof App ? this.call(term, iff, alist) : this.byType(term, iff, alist);
    return step.term === term ? { term } : step;
  }

  private then(step: Step, iff: boolean, alist: TypeAlist): Step {
    return chain(step, this.normalize(step.term, iff, alist));
  }

  private call(term: App, iff: boolean, alist: TypeAlist): Step {
    const { op } = term;
    if (op === HIDE) return { term };
    if (op === IF) return this.conditional(term, iff, alist);
    const args = term.args.map((arg) => this.normalize(arg, false, alist));
    const inner = app(
      op,
      args.map((arg) => arg.term),
    );
    const why = (): Proof =>
      congruence(
        term,
        args.map((arg) => arg.why?.()),
      );
    const step = inner === term ? { term } : { term: inner, why };
    if (op instanceof Lambda) return chain(step, this.lambda(inner, op, iff));
    const isNotation = op === NOT || (op !== IFF && SIMPLE_FUNCTIONS.has(op));
    const simple = isNotation && this.world.info(op).definition;
    if (!simple) return chain(step, this.distribute(inner, iff, alist));
    const body = substitute(bodyToOpen(simple), bind(simple.formals, inner.args));
    const opened = byLemma(() => openingLemma(simple), inner, body);
    return this.then(chain(step, opened), iff, alist);
  }

  private lambda(term: App, op: Lambda, iff: boolean): Step {
    const body = this.normalize(op.body, iff, new TypeAlist());
    const { why, loose } = body;
    if (why === undefined) return { term };
    const changed = lambda(op.formals, body.term);
    const result = app(changed, term.args);
    return [
      { term: op.body, why: () => beta(term) },
      {
        term: betaReduce(changed, term.args),
        why: () => instantiate(why(), bind(op.formals, term.args)),
        loose,
      },
      { term: result, why: () => symm(beta(result)) },
    ].reduce<Step>(chain, { term });
  }

  private conditional(given: App, iff: boolean, alist: TypeAlist): Step {
    const [, yes, no] = given.args;
    const test = this.normalize(given.args[0], true, alist);
    const term = call(IF, test.term, yes, no);
    let step: Step = { term };
    if (test.loose) step = byLemma(sameTest, given, term, test.why);
    else if (test.why) step = { term, why: () => congruence(given, [test.why?.()]) };
    if (isCall(test.term, IF)) {
      const [p, q, r] = test.term.args;
      const lifted = call(IF, p, call(IF, q, yes, no), call(IF, r, yes, no));
      return this.then(chain(step, byLemma(liftTest, term, lifted)), iff, alist);
    }
    const split = this.split(term, test.term, iff, alist, (truth, why, under) =>
      this.then({ term: truth ? yes : no, why: () => chooseBranch(term, why()) }, iff, under),
    );
    return chain(step, split);
  }

  /** Lifts the IFs out of arguments that are normal already. */
  private distribute(term: App, iff: boolean, alist: TypeAlist): Step {
    this.spend();
    const position = term.args.findIndex((arg) => isCall(arg, IF));
    if (position < 0) {
      const folded = this.fold(term);
      return chain(folded, this.byType(folded.term, iff, alist));
    }
    const conditional = term.args[position] as App;
    return this.split(term, conditional.args[0], iff, alist, (truth, why, under) => {
      const args = term.args.map((arg, i) =>
        i === position ? conditional.args[truth ? 1 : 2] : arg,
      );
      const chosen = app(term.op, args);
      const prove = (): Proof =>
        congruence(
          term,
          args.map((_, i) => (i === position ? chooseBranch(conditional, why()) : undefined)),
        );
      return chain({ term: chosen, why: prove }, this.distribute(chosen, iff, under));
    });
  }

  /** `branch` normalizes the term where the test has a truth value, of which `why` is the proof. */
  private split(
    term: App,
    test: Term,
    iff: boolean,
    alist: TypeAlist,
    branch: (truth: boolean, why: Why, alist: TypeAlist) => Step,
  ): Step {
    const split = this.reasoner.split(test, alist);
    if (split.truth !== undefined) return branch(split.truth, split.why, alist);
    const assumed = (truth: boolean): Proof => assume(hasTruth(test, truth));
    const yes = branch(true, () => assumed(true), split.yes);
    const no = branch(false, () => assumed(false), split.no);
    const loose = yes.loose || no.loose;
    const joined = yes.term === no.term ? yes.term : call(IF, test, yes.term, no.term);
    const side = (truth: boolean): Proof => {
      const proof = proofOf(truth ? yes : no, loose);
      if (yes.term === no.term) return proof;
      const rule = INTO_BRANCH[loose ? "loose" : "exact"][Number(truth)];
      const claim = loose ? isTrue(call(IFF, term, joined)) : eq(term, joined);
      return by(rule(), [assumed(truth), proof], claim);
    };
    const why = (): Proof =>
      cases(
        isTrue(test),
        () => side(true),
        () => side(false),
      );
    const step = joined === term ? { term } : { term: joined, why, loose };
    return yes.term === no.term ? step : chain(step, this.collapse(joined as App, iff, alist));
  }

  /** An IF that is no more than its test. */
  private collapse(term: App, iff: boolean, alist: TypeAlist): Step {
    const [test, yes, no] = term.args;
    if (no !== FALSE) return { term };
    if (yes === test) return byLemma(testOrNil, term, test);
    if (yes !== TRUE) return { term };
    if (iff) {
      return {
        term: test,
        why: () => by(iffOfTest(), [], isTrue(call(IFF, term, test))),
        loose: true,
      };
    }
    const typed = this.reasoner.typeOf(test, alist);
    if (!typed.within(Types.Boolean)) return { term };
    const isT = typed.meet(typedByTruth(test, true, () => assume(isTrue(test))));
    return byLemma(booleanTest, term, test, () =>
      cases(
        isTrue(test),
        () => by(whenT(), [isT.prove(Types.T)]),
        () => by(whenNil(), [assume(hasTruth(test, false))]),
      ),
    );
  }

  private fold(term: App): Step {
    const result = evaluatePrimitive(this.world, term);
    return result ? { term: result, why: () => evaluation(term, result.value) } : { term };
  }

  private byType(term: Term, iff: boolean, alist: TypeAlist): Step {
    const typed = this.reasoner.typeOf(term, alist);
    const value = soleValue(typed.types);
    if (iff && typed.isTrue && typed.types !== Types.T) {
      return { term: TRUE, why: () => by(iffTrue(), [typed.proveTruth(true)]), loose: true };
    }
    if (value === undefined || term instanceof Const) return { term };
    return { term: constant(value), why: () => typed.prove(typed.types) };
  }
}
