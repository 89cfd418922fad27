// Makes :type-prescription and :compound-recognizer rules. What a conclusion says about a type is
// worked out when the rule is first tried.

import { EQUAL, IFF, IMPLIES, LESS, NOT, builtin, conjuncts } from "../builtins.js";
import { chooseBranch, removeNot } from "../proof/connectives.js";
import { transport } from "../proof/equality.js";
import { hasTruth, isTrue } from "../proof/formula.js";
import { decide } from "../proof/ground.js";
import { stored } from "../proof/library.js";
import { assume, cases, conclude, once, type Proof, type Why } from "../proof/proof.js";
import type { RuleRecord } from "../records.js";
import { replaceTerms, variablesOf } from "../substitution.js";
import { App, Const, FALSE, Fn, IF, TRUE, Var, call, isCall, type Term } from "../term.js";
import { Theory, runeOf } from "../theory.js";
import { Contradiction, TypeAlist } from "../types/alist.js";
import { TypeReasoner, type Assumed } from "../types/reasoner.js";
import { PRIMITIVE_RECOGNIZERS, hasType, typeClaim } from "../types/shape.js";
import { unfoldSimple } from "../types/simple-functions.js";
import { Types, type TypeSet } from "../types/type-set.js";
import type { World } from "../world.js";
import { fold, follow, hypothesesOf, premisesOf, withoutLambdas } from "./conjuncts.js";
import { RuleError, type Recognizer, type TypeRule } from "./rule.js";

/** What a claim says about a term: it has one of the types, or is one of the variables. */
interface Reading {
  readonly types: TypeSet;
  readonly same: readonly Var[];
  /** Proves `typeClaim` for any reading that includes this one. */
  readonly prove: (types: TypeSet, same: readonly Var[]) => Proof;
}

interface Claim {
  readonly term: Term;
  readonly truth: boolean;
  readonly why: Why;
}

/** Goes through the cases of the claims, and asks the type of the subject in each. */
function read(
  reasoner: TypeReasoner,
  subject: Term,
  claims: readonly Claim[],
  alist: Assumed,
): Reading {
  if (alist instanceof Contradiction) {
    const prove = (types: TypeSet, same: readonly Var[]): Proof =>
      conclude(alist.why(), typeClaim(subject, types, same));
    return { types: Types.Empty, same: [], prove };
  }
  if (claims.length === 0) return readAlist(reasoner, subject, alist);
  const [{ term, truth, why }, ...rest] = claims;
  const next = (...first: Claim[]): Reading => read(reasoner, subject, [...first, ...rest], alist);
  const simple = term instanceof App ? unfoldSimple(reasoner.world, term) : undefined;
  if (simple) return next({ term: simple.body, truth, why: () => transport(why(), simple.why()) });
  if (isCall(term, NOT))
    return next({ term: term.args[0], truth: !truth, why: () => removeNot(why()) });
  if (!isCall(term, IF))
    return read(reasoner, subject, rest, reasoner.assume(term, truth, why, alist));
  const [test] = term.args;
  const [yes, no] = [true, false].map((taken) => {
    const given = (): Proof => assume(hasTruth(test, taken));
    const branch = (): Proof => transport(why(), chooseBranch(term, given()));
    return next(
      { term: test, truth: taken, why: given },
      { term: term.args[taken ? 1 : 2], truth, why: branch },
    );
  });
  return {
    types: yes.types | no.types,
    same: [...new Set([...yes.same, ...no.same])],
    prove: (types, same) =>
      cases(
        isTrue(test),
        () => yes.prove(types, same),
        () => no.prove(types, same),
      ),
  };
}

function readAlist(reasoner: TypeReasoner, subject: Term, alist: TypeAlist): Reading {
  const weakened = (proof: Proof, types: TypeSet, same: readonly Var[]): Proof =>
    decide(typeClaim(subject, types, same), { facts: [proof], opaque: true });
  for (let each = alist.equations; each !== undefined; each = each.rest) {
    const { from, to, why, equivalence } = each;
    if (from !== subject || !(to instanceof Var) || equivalence.fn !== EQUAL) continue;
    if (!variablesOf(subject).includes(to)) continue;
    return { types: Types.Empty, same: [to], prove: (types, same) => weakened(why(), types, same) };
  }
  const typed = reasoner.typeOf(subject, alist);
  return {
    types: typed.types,
    same: [],
    prove: (types, same) =>
      same.length === 0 ? typed.prove(types) : weakened(typed.prove(types), types, same),
  };
}

function reading(world: World, subject: Term, claim: Claim): Reading {
  return read(new TypeReasoner(world, Theory.everything, false), subject, [claim], new TypeAlist());
}

const EQUALITIES = [EQUAL, ...["EQ", "EQL", "="].map((name) => builtin(name, 2))];

/** The term whose type a conclusion most plausibly gives. */
function typedTermOf(world: World, term: Term): Term | undefined {
  if (!(term instanceof App && term.op instanceof Fn)) return undefined;
  const { op, args } = term;
  const inside = (candidate: Term | undefined): Term =>
    candidate instanceof App ? candidate : term;
  if (op === IF)
    return args.map((arg) => typedTermOf(world, arg)).find((found) => found !== undefined);
  if (op === NOT) return typedTermOf(world, args[0]);
  if (op === LESS || EQUALITIES.includes(op)) {
    const isBound = (arg: Term): boolean =>
      arg instanceof Const
        ? op !== LESS || [-1, 0, 1, 2].includes(arg.value as number)
        : op !== LESS && arg instanceof Var;
    return isBound(args[1]) ? inside(args[0]) : isBound(args[0]) ? inside(args[1]) : term;
  }
  const simple = unfoldSimple(world, term);
  if (simple !== undefined) return typedTermOf(world, simple.body);
  const isRecognizer = PRIMITIVE_RECOGNIZERS.has(op) || world.info(op).recognizers.length > 0;
  return isRecognizer ? inside(args[0]) : term;
}

export function typeRule(world: World, record: RuleRecord): TypeRule {
  const { fact } = record;
  let given: Term[] = [];
  let conclusion = withoutLambdas(fact.term);
  while (isCall(conclusion, IMPLIES)) {
    given = [...given, ...conjuncts(conclusion.args[0])];
    conclusion = conclusion.args[1];
  }
  const claim = fold(conclusion);
  const term = record.typedTerm
    ? fold(withoutLambdas(record.typedTerm))
    : typedTermOf(world, claim);
  if (!(term instanceof App)) throw new RuleError("the conclusion gives the type of no call");
  const hypotheses = hypothesesOf(given.map(fold), record);
  const premises = premisesOf(hypotheses);
  const why = (): Proof => follow(fact, premises, isTrue(claim));
  const found = once(() => reading(world, term, { term: claim, truth: true, why }));
  return {
    rune: runeOf(record.rune),
    hypotheses,
    term,
    get types(): TypeSet {
      return found().types;
    },
    get same(): readonly Var[] {
      return found().same;
    },
    lemma: once(() => {
      const { types, same, prove } = found();
      return stored("RULE", premises, typeClaim(term, types, same), () => prove(types, same));
    }),
  };
}

/** The call of a one-argument function on a variable, in `(implies call ...)` and its kin. */
function recognizedCall(term: Term): App | undefined {
  if (!(term instanceof App)) return undefined;
  const { op, args } = term;
  if (op === IF || op === IMPLIES || op === IFF || op === EQUAL || op === NOT)
    return recognizedCall(args[0]);
  return op instanceof Fn && args.length === 1 && args[0] instanceof Var ? term : undefined;
}

/** The theorem with every claim that it makes of the call as a truth value spelled out as an IF. */
function casesOf(term: Term, subject: App): Term {
  if (!(term instanceof App)) return term;
  const [first, second] = term.args;
  if (term.op === EQUAL && first === subject) return call(IFF, first, second);
  if (term.op !== IF) return term;
  return call(IF, ...term.args.map((arg) => casesOf(arg, subject)));
}

export function recognizerRule(world: World, record: RuleRecord): Recognizer {
  const { fact } = record;
  const statement = fold(withoutLambdas(fact.term));
  const subject = recognizedCall(statement);
  if (subject === undefined) {
    throw new RuleError(
      "a compound recognizer rule must be about a call (fn x), with x a variable",
    );
  }
  const [x] = subject.args;
  const claim = casesOf(statement, subject);
  const sides = [false, true].map((truth) => {
    const premise = hasTruth(subject, truth);
    // The call gives way to its truth value, so that what it is known to say already plays no part.
    const rest = replaceTerms(claim, new Map([[subject, truth ? TRUE : FALSE]]));
    const why = (): Proof => follow(fact, [premise], isTrue(rest));
    const { types, prove } = reading(world, x, { term: rest, truth: true, why });
    const lemma = once(() => stored("RULE", [premise], hasType(x, types), () => prove(types, [])));
    return { types, lemma };
  });
  return {
    rune: runeOf(record.rune),
    fn: subject.op as Fn,
    whenTrue: sides[1].types,
    whenFalse: sides[0].types,
    lemma: (truth) => sides[Number(truth)].lemma(),
  };
}
