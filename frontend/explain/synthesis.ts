// Finds another way to write a term: it builds small terms, one for each behaviour on some sample
// values, until one behaves like the term.

import { spend } from "../../kernel/limits.js";
import { truth } from "../../kernel/primitives.js";
import { printValue } from "../../kernel/printer.js";
import { Cons, NIL, type Value } from "../../kernel/values.js";
import { CONS } from "../../tactics/builtins.js";
import { matchExactly } from "../../tactics/match.js";
import {
  App,
  app,
  isCall,
  call,
  constant,
  FALSE,
  type Fn,
  IF,
  mixHash,
  type Term,
  TRUE,
} from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { Claim } from "../counterexamples/claim.js";
import { Program } from "../counterexamples/narrowing.js";
import { Search } from "../counterexamples/search.js";

export interface Vocabulary {
  readonly fns: readonly Fn[];
  /** Terms that count as no larger than a variable. */
  readonly seeds?: readonly Term[];
  /** Whether only the truth of the term matters. */
  readonly isTest?: boolean;
}

interface Behaviour {
  readonly term: Term;
  readonly values: readonly Value[];
}

interface Operator {
  readonly arity: number;
  build(args: Term[]): Term;
  apply(values: Value[]): Value;
}

const SAMPLES = 24;
const LARGEST = 6;
const MOST_TERMS = 6_000;
const FUEL_OF_ONE = 5_000;
const MOST_FUEL = 1_000_000;

const CONNECTIVES: readonly Operator[] = [
  { arity: 2, build: ([a, b]) => call(IF, a, b, FALSE), apply: ([a, b]) => (a === NIL ? NIL : b) },
  { arity: 2, build: ([a, b]) => call(IF, a, a, b), apply: ([a, b]) => (a === NIL ? b : a) },
];

/** Terms that agree with `pattern` on the samples, smallest first. None holds an instance of it. */
export function* equalTerms(world: World, pattern: Term, vocabulary: Vocabulary): Generator<Term> {
  const { fns, seeds = [], isTest = false } = vocabulary;
  const claim = new Claim(world, pattern);
  const samples = samplesOf(claim);
  const behaviourOf = (term: Term): Behaviour[] => {
    const values = samples.map((sample) => claim.valueOf(term, sample));
    return values.every((value) => value !== undefined) ? [{ term, values }] : [];
  };
  const outcome = ({ values }: Behaviour): number | undefined =>
    claim.bounded(() => digest(isTest ? values.map((value) => truth(value !== NIL)) : values));
  const target = behaviourOf(pattern).map(outcome).at(0);
  if (samples.length < SAMPLES / 3 || target === undefined) return;

  const program = new Program(world);
  const operators = fns.map((fn): Operator => {
    return {
      arity: fn.arity,
      build: (args) => app(fn, args),
      apply: (values) => program.apply(fn, values),
    };
  });
  const atoms = [...claim.variables, ...seeds, FALSE, TRUE, constant(0), constant(1)];
  const bySize: Behaviour[][] = [[]];
  function* ofSize(size: number): Generator<Behaviour> {
    if (size === 1) return yield* atoms.flatMap(behaviourOf);
    for (const operator of isTest ? [...operators, ...CONNECTIVES] : operators) {
      for (const args of tuples(bySize, operator.arity, size - 1)) {
        const term = operator.build(args.map((arg) => arg.term));
        if (matchExactly(pattern, term) || wouldReopen(pattern, term)) continue;
        const values = claim.bounded(
          () => samples.map((_, i) => operator.apply(args.map((arg) => arg.values[i]))),
          FUEL_OF_ONE,
        );
        if (claim.spent > MOST_FUEL) return;
        if (values !== undefined) yield { term, values };
      }
    }
  }
  const seen = new Set<number | undefined>([undefined]);
  for (let [size, count] = [1, 0]; size <= LARGEST; size++) {
    bySize.push([]);
    for (const behaviour of ofSize(size)) {
      if (++count > MOST_TERMS) return;
      const key = claim.bounded(() => digest(behaviour.values));
      if (seen.has(key)) continue;
      seen.add(key);
      bySize[size].push(behaviour);
      if ((isTest ? outcome(behaviour) : key) === target) yield behaviour.term;
    }
  }
}

/** The definition would open this call, perhaps to the pattern again. */
function wouldReopen(pattern: Term, term: Term): boolean {
  if (!(pattern instanceof App && term instanceof App) || term.op !== pattern.op) return false;
  return term.args.some((arg, i) => isCall(arg, CONS) && pattern.args[i] instanceof App);
}

function samplesOf(claim: Claim): (readonly Value[])[] {
  let spent = 0;
  const samples = new Map<number, readonly Value[]>();
  for (const { values, verdict } of new Search(claim, { tidy: true, aimless: true }).trials(
    4 * SAMPLES,
  )) {
    const isCheap = claim.spent - spent < FUEL_OF_ONE / 5;
    spent = claim.spent;
    if (verdict !== "unknown" && isCheap)
      samples.set(claim.bounded(() => digest(values)) ?? 0, values);
    if (samples.size === SAMPLES) break;
  }
  return [...samples.values()];
}

/** The lists of `count` behaviours whose sizes add up to `total`. */
function* tuples(
  bySize: readonly Behaviour[][],
  count: number,
  total: number,
): Generator<Behaviour[]> {
  if (count === 0 && total === 0) yield [];
  for (let size = 1; count > 0 && size <= total - count + 1; size++) {
    for (const rest of tuples(bySize, count - 1, total - size)) {
      for (const first of bySize[size]) yield [first, ...rest];
    }
  }
}

/** A collision only loses a candidate, or proposes one that testing rejects. */
function digest(values: readonly Value[]): number {
  let hash = 1;
  const add = (value: Value): void => {
    spend(1);
    if (value instanceof Cons) {
      hash = mixHash(hash, 0x2f6b_1d35);
      add(value.car);
      add(value.cdr);
    } else if (typeof value === "number") hash = mixHash(hash + 1, value);
    else if (value === NIL) hash = mixHash(hash + 2, 0);
    else
      for (const character of printValue(value)) hash = mixHash(hash + 3, character.charCodeAt(0));
  };
  values.forEach(add);
  return hash;
}
