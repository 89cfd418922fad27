// The theorems and definitions that only relate predicates of one argument, or say which hold of a
// function's result. ACL2's tau system uses these whether or not they are enabled, and books lean
// on that.

import { EQUAL, IFF, LESS, MV_NTH, NOT, conjuncts, negation } from "../builtins.js";
import { assertion, atomOf } from "../clause.js";
import { decide } from "../proof/ground.js";
import { definitionLemma, stored } from "../proof/library.js";
import { assume, once, type Lemma } from "../proof/proof.js";
import type { Definition, Fact } from "../records.js";
import { variablesOf } from "../substitution.js";
import { App, Const, FALSE, Fn, IF, Var, app, isCall, type Term } from "../term.js";
import { PRIMITIVE_RECOGNIZERS } from "../types/shape.js";
import { SIMPLE_FUNCTIONS, simpleDefinitions } from "../types/simple-functions.js";
import type { World } from "../world.js";
import { consequence, hypothesisOf, ruleParts } from "./conjuncts.js";

export interface PredicateRule {
  /** The variable that every predicate is about, or a call on distinct variables. */
  readonly subject: Term;
  /** A clause of literals, each about the subject or one of its variables. */
  readonly lemma: () => Lemma;
  readonly hypotheses: readonly Term[];
  readonly conclusion: Term;
}

/** What a literal such as (p x), (not (< x '3)) or (equal x 'a) is about. */
export function subjectOf(literal: Term): Term | undefined {
  const atom = atomOf(literal);
  if (!(atom instanceof App && atom.op instanceof Fn))
    return atom instanceof Var ? atom : undefined;
  const [first, second] = atom.args;
  if (atom.args.length === 1) return first;
  if (atom.op !== LESS && atom.op !== EQUAL) return undefined;
  return second instanceof Const ? first : first instanceof Const ? second : undefined;
}

/** The predicate of a literal, unless type reasoning knows it already. */
export function predicateOf(literal: Term): Fn | undefined {
  const atom = atomOf(literal);
  if (!(atom instanceof App && atom.op instanceof Fn) || atom.args.length !== 1) return undefined;
  return PRIMITIVE_RECOGNIZERS.has(atom.op) || SIMPLE_FUNCTIONS.has(atom.op) ? undefined : atom.op;
}

function isSignature(term: Term): term is App {
  const inner = isCall(term, MV_NTH) && term.args[0] instanceof Const ? term.args[1] : term;
  if (!(inner instanceof App && inner.op instanceof Fn)) return false;
  return (
    inner.args.every((arg) => arg instanceof Var) && new Set(inner.args).size === inner.args.length
  );
}

/** The two implications of an equivalence between predicates, or else the part itself. */
function implicationsOf(hypotheses: readonly Term[], conclusion: Term): [readonly Term[], Term][] {
  const isBoth =
    (isCall(conclusion, EQUAL) || isCall(conclusion, IFF)) && subjectOf(conclusion) === undefined;
  if (!isBoth) return [[hypotheses, conclusion]];
  const [left, right] = conclusion.args;
  const rights = conjuncts(right);
  return [
    ...rights.map((each): [Term[], Term] => [[...hypotheses, left], each]),
    [[...hypotheses, ...rights], left],
  ];
}

function rulesOfTheorem(fact: Fact): PredicateRule[] {
  return ruleParts(fact.term).flatMap((part) => {
    const given = part.hypotheses
      .map((each) => hypothesisOf(each))
      .filter(({ syntactic }) => !syntactic);
    const terms = given.map(({ term }) => term);
    return implicationsOf(terms, part.conclusion).flatMap(([hypotheses, conclusion]) => {
      const subject = subjectOf(conclusion);
      if (subject === undefined || !(subject instanceof Var || isSignature(subject))) return [];
      const variables: Term[] = variablesOf(subject);
      const fits = (hypothesis: Term): boolean =>
        subject instanceof Var
          ? subjectOf(hypothesis) === subject
          : variablesOf(hypothesis).every((each) => variables.includes(each));
      if (!hypotheses.every(fits)) return [];
      const lemma = consequence(
        fact,
        hypotheses.map((each) => hypothesisOf(each)),
        assertion(conclusion),
      );
      return [{ subject, hypotheses, conclusion, lemma }];
    });
  });
}

const MOST_PATHS = 32;

/** Each path through the body's IFs whose tests and result are all predicates of the formal. */
function rulesOfDefinition(world: World, definition: Definition): PredicateRule[] {
  const [subject] = definition.formals;
  const self = app(definition.fn, [subject]);
  const rules: PredicateRule[] = [];
  const add = (hypotheses: Term[], conclusion: Term): void => {
    const [premises, goal] = [hypotheses.map(assertion), assertion(conclusion)];
    const problem = {
      facts: premises.map(assume),
      instances: [[definitionLemma(definition)] as const],
    };
    const prove = (): ReturnType<typeof decide> =>
      decide(goal, { ...problem, definitions: simpleDefinitions(world) });
    rules.push({
      subject,
      hypotheses,
      conclusion,
      lemma: once(() => stored("RULE", premises, goal, prove)),
    });
  };
  /** The tests under which the term has the truth value. An unusable test spoils a path unless both outcomes agree. */
  const ways = (term: Term, truth: boolean): Term[][] => {
    if (term instanceof Const) return (term !== FALSE) === truth ? [[]] : [];
    if (isCall(term, NOT)) return ways(term.args[0], !truth);
    if (!isCall(term, IF))
      return subjectOf(term) === subject ? [[truth ? term : negation(term)]] : [];
    const [test, yes, no] = term.args;
    const [whenTrue, whenFalse] = [
      yes === test ? (truth ? [[]] : []) : ways(yes, truth),
      ways(no, truth),
    ];
    const joined = (firsts: Term[][], rests: Term[][]): Term[][] =>
      firsts.flatMap((first) => rests.map((rest) => [...first, ...rest]));
    const isSure = (paths: Term[][]): boolean => paths.some((path) => path.length === 0);
    if (isSure(whenTrue)) return [...ways(test, true), ...whenFalse].slice(0, MOST_PATHS);
    if (isSure(whenFalse)) return [...ways(test, false), ...whenTrue].slice(0, MOST_PATHS);
    return [...joined(ways(test, true), whenTrue), ...joined(ways(test, false), whenFalse)].slice(
      0,
      MOST_PATHS,
    );
  };
  for (const truth of [true, false]) {
    for (const path of ways(definition.body, truth)) add(path, truth ? self : negation(self));
  }
  return rules;
}

/** Grows with the world's theorems, and starts again if some have been undone. */
class Index {
  readonly byPredicate = new Map<Fn, PredicateRule[]>();
  readonly bySignature = new Map<Fn, PredicateRule[]>();
  count = 0;
  last: Fact | undefined = undefined;

  constructor(start: readonly Fact[]) {
    for (const fact of start) this.file(fact);
  }

  add(fact: Fact): void {
    this.file(fact);
    this.count++;
    this.last = fact;
  }

  private file(fact: Fact): void {
    let rules = theoremRules.get(fact);
    if (rules === undefined) theoremRules.set(fact, (rules = rulesOfTheorem(fact)));
    for (const rule of rules) {
      const { subject, hypotheses, conclusion } = rule;
      const table = subject instanceof App ? this.bySignature : this.byPredicate;
      const keys =
        subject instanceof App ? [subject.op as Fn] : [...hypotheses, conclusion].map(predicateOf);
      for (const key of new Set(keys)) if (key) table.set(key, [...(table.get(key) ?? []), rule]);
    }
  }
}

const theoremRules = new WeakMap<Fact, PredicateRule[]>();
const definitionRules = new WeakMap<Definition, PredicateRule[]>();
const indexes = new WeakMap<World, Index>();

function indexOf(world: World): Index {
  let index = indexes.get(world);
  if (index === undefined || world.theorems[index.count - 1] !== index.last) {
    indexes.set(world, (index = new Index(world.origin?.image.predicateTheorems ?? [])));
  }
  while (index.count < world.theorems.length) index.add(world.theorems[index.count]);
  return index;
}

export const isAboutPredicates = (fact: Fact): boolean => rulesOfTheorem(fact).length > 0;

export function rulesAboutPredicate(world: World, fn: Fn): PredicateRule[] {
  const { definition } = world.info(fn);
  let own = definition && definitionRules.get(definition);
  if (definition && own === undefined)
    definitionRules.set(definition, (own = rulesOfDefinition(world, definition)));
  return [...(own ?? []), ...(indexOf(world).byPredicate.get(fn) ?? [])];
}

export function rulesAboutResult(world: World, fn: Fn): readonly PredicateRule[] {
  return indexOf(world).bySignature.get(fn) ?? [];
}
