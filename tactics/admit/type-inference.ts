// Infers the types of a clique's functions: the least guesses that their bodies bear out.

import { EQUAL, HIDE } from "../builtins.js";
import { assertion, denial } from "../clause.js";
import { conjunction, disjunctionCases, disjunctionFromClause } from "../induction/connectives.js";
import { matchExactly } from "../match.js";
import { chooseBranch, fromEqual, intoBranch, toEqual } from "../proof/connectives.js";
import { beta, trans } from "../proof/equality.js";
import { hasTruth, isTrue } from "../proof/formula.js";
import { definitionLemma } from "../proof/library.js";
import { absurd, assume, by, cases, clauseOf, once, theorem } from "../proof/proof.js";
import type { Proof, Why } from "../proof/proof.js";
import type { Definition, InferredType } from "../records.js";
import type { TypeRule } from "../rules/rule.js";
import { betaReduce, substitute, type Substitution } from "../substitution.js";
import { App, Fn, IF, Lambda, TRUE, Var, app, call, type Term } from "../term.js";
import { rune } from "../theory.js";
import { TypeAlist } from "../types/alist.js";
import { TypeReasoner } from "../types/reasoner.js";
import { Shape, X, typeClaim, typeTerm } from "../types/shape.js";
import type { Relief } from "../types/type-of.js";
import { Types, type TypeSet } from "../types/type-set.js";
import { Typed } from "../types/typed.js";
import type { World } from "../world.js";
import { withinBudget } from "./budget.js";
import { storeFact, type Context } from "./context.js";
import { asTypeClaim, typeClause, typeTheorem, type TypeGuess } from "./inferred-type.js";
import { byRecursion, hypothesisAt } from "./recursion-induction.js";

/** A body that needs the types of more terms than this gets no type. */
const MOST_TERMS = 50_000;

const NOTHING: TypeGuess = { types: Types.Empty, formals: [] };
const ANYTHING: TypeGuess = { types: Types.All, formals: [] };

/** What a term may return. */
interface Returned extends TypeGuess {
  /** The types that the formals may have where they are returned. */
  readonly formalTypes: TypeSet;
  /** A contradiction, if `subject` equals the term and each literal of its type clause is false. */
  refute(subject: Term, guess: TypeGuess, isTerm: Why): Proof;
}

export function inferTypes(
  context: Context,
  clique: readonly Definition[],
): (InferredType | undefined)[] {
  // The purpose of HIDE is that reasoning does not see its argument.
  if (clique[0].fn === HIDE) return [];
  const found = withinBudget(MOST_TERMS, (spend) => fixedPoint(context.world, clique, spend));
  if (found === undefined) return [];
  const { guesses, results } = found;
  const isUseful = ({ types, formals }: TypeGuess): boolean =>
    types !== Types.All && (types !== Types.Empty || formals.length > 0);
  if (!guesses.some(isUseful)) return [];
  const claims = clique.map((definition, i) => {
    const term = typeTheorem(definition, guesses[i]);
    if (term === TRUE) return { term, step: conjunction([]) };
    const subject = app(definition.fn, definition.formals);
    const refutation = results[i].refute(subject, guesses[i], () =>
      by(definitionLemma(definition)),
    );
    return { term, step: disjunctionFromClause(typeClause(subject, guesses[i]), refutation) };
  });
  const proofs = byRecursion(clique, claims);
  return guesses.map((guess, i) =>
    isUseful(guess)
      ? { ...guess, fact: storeFact(context, "TYPE", claims[i].term, proofs[i]) }
      : undefined,
  );
}

function fixedPoint(
  world: World,
  clique: readonly Definition[],
  spend: () => void,
): { guesses: TypeGuess[]; results: Returned[] } {
  let guesses = clique.map(() => NOTHING);
  for (;;) {
    const mark = world.mark();
    let results: Returned[];
    try {
      const reasoner = new Inference(world, clique, guesses, spend);
      results = clique.map((_, i) => reasoner.returnedBy(i));
    } finally {
      world.undo(mark);
    }
    const next = guesses.map((guess, i) => widen(guess, results[i]));
    const isStable = next.every(
      ({ types, formals }, i) =>
        types === guesses[i].types && formals.length === guesses[i].formals.length,
    );
    if (isStable || clique[0].recursion === undefined) return { guesses: next, results };
    guesses = next;
  }
}

/** As in ACL2, returned formals are named only where types alone would say nothing. */
function widen(guess: TypeGuess, { types, formals, formalTypes }: Returned): TypeGuess {
  const own = guess.types | types;
  if (own === Types.All) return ANYTHING;
  if ((own | formalTypes) !== Types.All) return { ...guess, types: own | formalTypes };
  return { types: own, formals: [...new Set([...guess.formals, ...formals])] };
}

function unite(parts: readonly Returned[]): Omit<Returned, "refute"> {
  return {
    types: parts.reduce((union, part) => union | part.types, 0),
    formals: [...new Set(parts.flatMap((part) => part.formals))],
    formalTypes: parts.reduce((union, part) => union | part.formalTypes, 0),
  };
}

/** Type reasoning in which the guesses are induction hypotheses for the recursive calls. */
class Inference extends TypeReasoner {
  private readonly guessed = new Map<unknown, TypeGuess & { callee: Definition }>();
  private readonly actuals = new Set<Term>();
  /** The function whose body is being typed decides which calls have hypotheses. */
  private caller = 0;

  constructor(
    world: World,
    private readonly clique: readonly Definition[],
    guesses: readonly TypeGuess[],
    private readonly spend: () => void,
  ) {
    super(world, world.theory.enable(clique.map(({ fn }) => rune("TYPE-PRESCRIPTION", fn.name))));
    clique.forEach((callee, i) => {
      const { types, formals } = guesses[i];
      if (types === Types.All || callee.recursion?.justification === undefined) return;
      const term = app(callee.fn, callee.formals);
      const rule: TypeRule = {
        rune: rune("TYPE-PRESCRIPTION", callee.fn.name),
        hypotheses: [],
        // Its one premise is its conclusion, which `relieve` supplies.
        lemma: () => {
          const claim = typeClaim(term, types, formals);
          return theorem(clauseOf([claim], claim), assume(claim));
        },
        term,
        types,
        same: formals,
      };
      this.guessed.set(rule, { types, formals, callee });
      world.append(world.info(callee.fn).typeRules, rule);
    });
  }

  returnedBy(index: number): Returned {
    this.caller = index;
    return this.returned(this.clique[index].body, new TypeAlist());
  }

  protected override compute(term: App, alist: TypeAlist): Typed {
    this.spend();
    if (this.actuals.has(term) && alist.lookUp(term) !== undefined) return Typed.unknown(term);
    const { op, args } = term;
    return super.compute(term, op instanceof Lambda ? this.withActuals(args, alist) : alist);
  }

  /** Types a conditional actual once, where it is bound: a chain of LETs would be exponential. */
  private withActuals(args: readonly Term[], alist: TypeAlist): TypeAlist {
    let extended = alist;
    for (const arg of args) {
      if (!(arg instanceof App && (arg.hasIf || arg.op instanceof Lambda))) continue;
      const typed = this.typeOf(arg, alist);
      const proofs = new Map<Shape, Proof>();
      const prove = (shape: Shape): Proof => {
        if (!proofs.has(shape)) proofs.set(shape, typed.proveShape(shape));
        return proofs.get(shape) as Proof;
      };
      this.actuals.add(arg);
      extended = extended.with(Typed.flexible(arg, typed.types, prove));
    }
    return extended;
  }

  protected override relieve(
    rule: TypeRule,
    bindings: Substitution,
    alist: TypeAlist,
  ): Relief | undefined {
    const guess = this.guessed.get(rule);
    if (guess === undefined) return super.relieve(rule, bindings, alist);
    const subject = substitute(rule.term, bindings);
    for (const recorded of this.clique[this.caller].recursion?.justification?.calls ?? []) {
      if (recorded.call !== subject) continue;
      const reasons = this.whyTrue(recorded.tests, alist);
      if (reasons === undefined) continue;
      const premises = (): Proof[] => {
        const claim = typeTheorem(guess.callee, guess);
        const guarded = assume(hypothesisAt(recorded, guess.callee, claim));
        const holds = intoBranch(guarded, conjunction(reasons.map((why) => why())));
        return [asTypeClaim(subject, guess, holds)];
      };
      return { bindings, premises };
    }
    return undefined;
  }

  private whyTrue(tests: readonly Term[], alist: TypeAlist): Why[] | undefined {
    const reasons: Why[] = [];
    for (const test of tests) {
      const split = this.split(test, alist);
      if (split.truth !== true) return undefined;
      reasons.push(split.why);
    }
    return reasons;
  }

  private returned(term: Term, alist: TypeAlist): Returned {
    this.spend();
    if (term instanceof App && term.op instanceof Lambda) {
      const inside = this.withActuals(term.args, alist);
      return after(() => beta(term), this.returned(betaReduce(term.op, term.args), inside));
    }
    const bound = this.actuals.has(term) ? alist.lookUp(term) : undefined;
    if (bound !== undefined && (bound.types & Types.Other) === 0) return ofType(bound);
    if (term instanceof App && term.op === IF) return this.conditional(term, alist);
    const typed = this.typeOf(term, alist);
    // A type that is all but a few classes says less than that an argument comes back.
    if ((typed.types & Types.Other) === 0) return ofType(typed);
    if (term instanceof Var) return ofFormal(term, typed);
    return this.passedOn(term as App, alist) ?? ofType(typed);
  }

  private conditional(term: App, alist: TypeAlist): Returned {
    const [test] = term.args;
    const branch = (truth: boolean, under: TypeAlist, why: Why): Returned =>
      after(() => chooseBranch(term, why()), this.returned(term.args[truth ? 1 : 2], under));
    const split = this.split(test, alist);
    if (split.truth !== undefined) return branch(split.truth, alist, split.why);
    const yes = branch(true, split.yes, () => assume(hasTruth(test, true)));
    if (yes.types === Types.All) return yes;
    const no = branch(false, split.no, () => assume(hasTruth(test, false)));
    return {
      ...unite([yes, no]),
      refute: (...given) =>
        cases(
          isTrue(test),
          () => yes.refute(...given),
          () => no.refute(...given),
        ),
    };
  }

  /** For a call that may return one of its arguments. */
  private passedOn(term: App, alist: TypeAlist): Returned | undefined {
    for (const rule of [...this.world.info(term.op as Fn).typeRules].reverse()) {
      if (rule.same.length === 0 || !this.theory.has(rule.rune)) continue;
      const matched = matchExactly(rule.term, term);
      const relief = matched && this.relieve(rule, matched, alist);
      if (relief === undefined) continue;
      const clause = typeClause(rule.term, { types: rule.types, formals: rule.same }).map((each) =>
        substitute(each, relief.bindings),
      );
      const parts = rule.same.map((formal, i) =>
        after(
          () => fromEqual(assume(isTrue(clause[i]))),
          this.returned(substitute(formal, relief.bindings), alist),
        ),
      );
      const shape = Shape.of(assertion(typeTerm(rule.types, X)));
      parts.push(ofType(Typed.shaped(term, shape, () => assume(shape.at(term)))));
      const holds = (): Proof => by(rule.lemma(), relief.premises(), relief.bindings);
      return {
        ...unite(parts),
        refute: (...given) => disjunctionCases(holds, clause, (_, i) => parts[i].refute(...given)),
      };
    }
    return undefined;
  }
}

/** `equation` proves that a term equals the one that `rest` is about. */
function after(equation: Why, rest: Returned): Returned {
  return {
    ...rest,
    refute: (subject, guess, isTerm) =>
      rest.refute(
        subject,
        guess,
        once(() => trans(isTerm(), equation())),
      ),
  };
}

function ofFormal(formal: Var, typed: Typed): Returned {
  return {
    types: Types.Empty,
    formals: [formal],
    formalTypes: typed.types,
    refute: (subject, guess, isTerm) =>
      guess.formals.includes(formal)
        ? absurd(toEqual(isTerm()), assume(denial(call(EQUAL, subject, formal))))
        : ofType(typed).refute(subject, guess, isTerm),
  };
}

function ofType(typed: Typed): Returned {
  return {
    types: typed.types,
    formals: [],
    formalTypes: Types.Empty,
    refute: (subject, { types }, isTerm) => {
      if (typed.types === Types.Empty) return typed.contradiction();
      const shape = Shape.of(assertion(typeTerm(types, X)));
      const holds = typed.carriedTo(subject, isTerm).proveShape(shape);
      return absurd(holds, assume(denial(typeTerm(types, subject))));
    },
  };
}
