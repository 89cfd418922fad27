// Finds hypotheses under which a false claim passes every test.

import { NIL } from "../../kernel/values.js";
import {
  builtin,
  conjuncts,
  EQUAL,
  implication,
  LESS,
  negation,
  ZERO,
} from "../../tactics/builtins.js";
import { bind, functionsOf, substitute, subterms } from "../../tactics/substitution.js";
import { App, call, Fn, type Term, TRUE, Var } from "../../tactics/term.js";
import { Types } from "../../tactics/types/type-set.js";
import { Claim, type Values } from "../counterexamples/claim.js";
import { Search } from "../counterexamples/search.js";
import type { Environment } from "../events/environment.js";
import { brief } from "../syntax/printer.js";

export interface HypothesisOptions {
  /** No relations between variables, and none of the user's predicates. */
  readonly typesOnly?: boolean;
  /** What else must hold, given the hypotheses. */
  readonly consequences?: (hypotheses: readonly Term[]) => Term;
}

interface Candidate {
  readonly term: Term;
  /** It narrows down the claim more than a type does, so a repair may have only one. */
  readonly isSpecial: boolean;
}

/** Weakest first, within each family. */
const TYPES = `TRUE-LISTP CONSP ACL2-NUMBERP RATIONALP INTEGERP NATP POSP ALISTP ACL2-NUMBER-LISTP
  RATIONAL-LISTP INTEGER-LISTP NAT-LISTP SYMBOL-LISTP SYMBOLP STRINGP CHARACTERP BOOLEANP`;
const MOST_VARIABLES = 6;
const MOST_PREDICATES = 12;
const MOST_HYPOTHESES = 3;
const ROUNDS = 8;
const TRIALS = 300;
/** Hypotheses that leave fewer different inputs than this make the claim trivial. */
const FEWEST_INPUTS = 8;

export function missingHypotheses(
  env: Environment,
  term: Term,
  options: HypothesisOptions = {},
): Term[] | undefined {
  const claim = new Claim(env.world, term);
  if (claim.variables.length > MOST_VARIABLES) return undefined;
  const trials = [...new Search(claim).trials(TRIALS)];
  const [bad, good] = ["false", "true"].map((wanted) =>
    trials
      .filter(({ verdict }) => verdict === wanted)
      .map(({ values }) => values)
      .slice(0, 60),
  );
  const holds = ({ term }: Candidate, values: Values): boolean =>
    (claim.valueOf(term, values) ?? NIL) !== NIL;
  const rows = candidatesFor(env, claim, options)
    .map((candidate) => ({
      ...candidate,
      keeps: maskOf(good, (v) => holds(candidate, v)),
      misses: maskOf(bad, (v) => holds(candidate, v)),
    }))
    .filter(({ keeps }) => keeps !== 0n);
  const rejected = new Set<string>();
  for (let round = 0, badCount = bad.length; round < ROUNDS && badCount > 0; round++) {
    const best = bestCover(rows, rejected);
    if (best === undefined) return undefined;
    rejected.add(keyOf(best));
    const hypotheses = best.map((row) => row.term);
    const repaired = implication(hypotheses, options.consequences?.(hypotheses) ?? term);
    const { counterexample, inputs } = examine(new Claim(env.world, repaired, claim.variables));
    if (counterexample === undefined && inputs >= FEWEST_INPUTS) return hypotheses;
    if (counterexample === undefined || claim.verdict(counterexample) !== "false") continue;
    for (const row of rows) if (holds(row, counterexample)) row.misses |= 1n << BigInt(badCount);
    badCount++;
  }
  return undefined;
}

function examine(claim: Claim): { counterexample?: Values; inputs: number } {
  const inputs = new Set<string>();
  for (const { values, verdict } of new Search(claim).trials(2 * TRIALS)) {
    if (verdict === "false") return { counterexample: values, inputs: 0 };
    if (verdict === "true") inputs.add(values.map((value) => brief(value, 40)).join());
  }
  return { inputs: inputs.size };
}

/** Bit i tells whether the candidate is true of example i. */
interface Row extends Candidate {
  readonly keeps: bigint;
  misses: bigint;
}

const maskOf = (examples: readonly Values[], test: (values: Values) => boolean): bigint =>
  examples.reduce((mask, values, i) => (test(values) ? mask | (1n << BigInt(i)) : mask), 0n);
const keyOf = (rows: readonly Row[]): string => rows.map(({ term }) => term.id).join();

/** Of the sets that rule out every counterexample, the plainest, and then the one that keeps most. */
function bestCover(rows: readonly Row[], rejected: ReadonlySet<string>): Row[] | undefined {
  let best: { chosen: Row[]; cost: number } | undefined;
  const extend = (chosen: Row[], from: number, keeps: bigint, misses: bigint): void => {
    if (chosen.length > 0 && misses === 0n) {
      const kept = keeps.toString(2).replaceAll("0", "").length;
      const cost = (chosen.length + (chosen.some((row) => row.isSpecial) ? 1.5 : 0)) * 100 - kept;
      if (!rejected.has(keyOf(chosen)) && cost < (best?.cost ?? Infinity)) best = { chosen, cost };
      return;
    }
    for (let i = from; i < rows.length && chosen.length < MOST_HYPOTHESES; i++) {
      const row = rows[i];
      if (row.isSpecial && chosen.some((other) => other.isSpecial)) continue;
      if ((misses & row.misses) === misses || (keeps & row.keeps) === 0n) continue;
      extend([...chosen, row], i + 1, keeps & row.keeps, misses & row.misses);
    }
  };
  extend([], 0, -1n, -1n);
  return best?.chosen;
}

function candidatesFor(
  env: Environment,
  claim: Claim,
  { typesOnly }: HypothesisOptions,
): Candidate[] {
  const { variables } = claim;
  const named = (names: string): Fn[] => names.split(/\s+/).map((name) => builtin(name, 1));
  const about = (fns: readonly Fn[]): Term[] =>
    variables.flatMap((each) => fns.map((fn) => call(fn, each)));
  const nonZero = variables.map((each) => negation(call(EQUAL, each, ZERO)));
  const own = typesOnly ? [] : predicatesOf(env, claim);
  const types = [
    ...guardsIn(env, claim.term),
    ...about(own.filter((fn) => /P$/.test(fn.name.name))),
    ...about(named(TYPES)),
  ];
  const [LEN, MEMBER] = [builtin("LEN", 1), builtin("MEMBER-EQUAL", 2)];
  const relations = variables.flatMap((a, i) =>
    variables.flatMap((b, j) => {
      if (a === b) return [];
      const symmetric = [negation(call(EQUAL, a, b)), call(EQUAL, call(LEN, a), call(LEN, b))];
      const bounds = [b, call(LEN, b)].flatMap((bound) => [
        negation(call(LESS, bound, a)),
        call(LESS, a, bound),
      ]);
      return [
        ...(i < j ? symmetric : []),
        ...bounds,
        call(MEMBER, a, b),
        negation(call(MEMBER, a, b)),
      ];
    }),
  );
  const signs = variables.flatMap((each) => [
    negation(call(LESS, each, ZERO)),
    call(LESS, ZERO, each),
  ]);
  const special = typesOnly
    ? []
    : [...about(own), ...nonZero, ...signs, ...about(named("NO-DUPLICATESP-EQUAL")), ...relations];
  return [...new Set([...types, ...special])]
    .filter((term) => term !== claim.conclusion)
    .map((term) => ({ term, isSpecial: !types.includes(term) }));
}

/** What the guards of the user's functions ask of the variables that they are given. */
function guardsIn(env: Environment, term: Term): Term[] {
  return [...subterms([term])].flatMap((part) => {
    if (!(part instanceof App && part.op instanceof Fn) || env.isBuiltIn(part.op.name)) return [];
    const { guard = TRUE, formals = [] } = env.functionNamed(part.op.name) ?? {};
    return conjuncts(env.clean(guard))
      .map((each) => substitute(each, bind(formals, part.args)))
      .filter((each) => each instanceof App && each.args.every((arg) => arg instanceof Var));
  });
}

/** The user's Boolean functions of one argument: those of the claim, and then the newest. */
function predicatesOf(env: Environment, claim: Claim): Fn[] {
  const newest = env.history
    .slice(env.groundZero?.index)
    .flatMap((entry) => (entry.kind === "functions" ? entry.functions.map(({ fn }) => fn) : []));
  const isPredicate = (fn: Fn): boolean => {
    const types = env.world.info(fn).definition?.type?.types;
    return (
      fn.arity === 1 &&
      !env.isBuiltIn(fn.name) &&
      types !== undefined &&
      (types & ~Types.Boolean) === 0
    );
  };
  return [...new Set([...functionsOf(claim.term), ...newest.reverse()])]
    .filter(isPredicate)
    .slice(0, MOST_PREDICATES);
}
