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
import { Claim, type Values, type Verdict } from "../counterexamples/claim.js";
import { Search, type Trial } from "../counterexamples/search.js";
import type { Environment } from "../events/environment.js";
import { brief } from "../syntax/printer.js";

export interface HypothesisOptions {
  /** Only built-in recognizers. */
  readonly typesOnly?: boolean;
  /** Further candidates. */
  readonly wanted?: readonly Term[];
  /** What else must hold, given the hypotheses. */
  readonly consequences?: (hypotheses: readonly Term[]) => Term;
}

interface Candidate {
  readonly term: Term;
  readonly sort: keyof typeof PENALTIES;
}

/**
 * What a hypothesis of each sort costs, in percent of the true cases that it must keep to be worth
 * having. A type cannot excuse a claim that is false on tidy values, but an edge, such as zero, can.
 */
const PENALTIES = { type: 8, edge: 12, predicate: 8, "other predicate": 20, relation: 25 };

/** Weakest first, within each family. */
const TYPES = `TRUE-LISTP ACL2-NUMBERP RATIONALP INTEGERP NATP ALISTP ACL2-NUMBER-LISTP RATIONAL-LISTP
  INTEGER-LISTP NAT-LISTP SYMBOL-LISTP SYMBOLP STRINGP CHARACTERP BOOLEANP`;
const MOST_VARIABLES = 6;
const MOST_PREDICATES = 12;
const MOST_HYPOTHESES = 3;
const ROUNDS = 8;
const TRIALS = 300;
const MOST_EXAMPLES = 60;
const LEAST_PERCENT_KEPT = 30;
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
  const tidy = [...new Search(claim, { tidy: true, aimless: true }).trials(TRIALS / 4)];
  const [bad, good] = [distinct(trials, "false"), distinct(trials, "true")];
  const usual = [...distinct(tidy, "false"), ...distinct(tidy, "true")];
  const holds = ({ term }: Candidate, values: Values): boolean =>
    (claim.valueOf(term, values) ?? NIL) !== NIL;
  const fits = (candidate: Candidate): boolean => {
    const share = usual.filter((values) => holds(candidate, values)).length / usual.length;
    if (candidate.sort === "relation" && bad.length < FEWEST_INPUTS) return false;
    return !(share < (candidate.sort === "type" ? 0.9 : 0.1));
  };
  let rows = candidatesFor(env, claim, options)
    .filter(fits)
    .map((candidate) => ({
      ...candidate,
      keeps: maskOf(good, (values) => holds(candidate, values)),
      misses: maskOf(bad, (values) => holds(candidate, values)),
    }));
  const rejected = new Set<string>();
  for (let round = 0, badCount = bad.length; round < ROUNDS && badCount > 0; round++) {
    const best = bestCover(rows, good.length, rejected);
    if (best === undefined) return undefined;
    rejected.add(keyOf(best));
    const hypotheses = best.map((row) => row.term);
    const repaired = implication(hypotheses, options.consequences?.(hypotheses) ?? term);
    const { counterexample, isVaried } = examine(new Claim(env.world, repaired, claim.variables));
    if (isVaried) return hypotheses;
    if (counterexample === undefined || claim.verdict(counterexample) !== "false") {
      // It would only come back in the company of others.
      if (best.length === 1) rows = rows.filter((row) => row !== best[0]);
      continue;
    }
    for (const row of rows) if (holds(row, counterexample)) row.misses |= 1n << BigInt(badCount);
    badCount++;
  }
  return undefined;
}

function distinct(trials: readonly Trial[], wanted: Verdict): Values[] {
  const all = trials.filter(({ verdict }) => verdict === wanted).map(({ values }) => values);
  const byText = new Map(
    all.map((values) => [values.map((value) => brief(value, 40)).join(), values]),
  );
  return [...byText.values()].slice(0, MOST_EXAMPLES);
}

function examine(claim: Claim): { counterexample?: Values; isVaried: boolean } {
  const trials: Trial[] = [];
  for (const trial of new Search(claim).trials(TRIALS)) {
    if (trial.verdict === "false") return { counterexample: trial.values, isVaried: false };
    trials.push(trial);
  }
  const inputs = distinct(trials, "true");
  const varies = (_: Var, i: number): boolean =>
    new Set(inputs.map((values) => brief(values[i], 40))).size > 1;
  return { isVaried: inputs.length >= FEWEST_INPUTS && claim.variables.every(varies) };
}

/** Bit i tells whether the candidate is true of example i. */
interface Row extends Candidate {
  readonly keeps: bigint;
  misses: bigint;
}

const maskOf = (examples: readonly Values[], test: (values: Values) => boolean): bigint =>
  examples.reduce((mask, values, i) => (test(values) ? mask | (1n << BigInt(i)) : mask), 0n);
const keyOf = (rows: readonly Row[]): string => rows.map(({ term }) => term.id).join();

/** Of the sets that rule out every counterexample, the one that keeps most for its cost. */
function bestCover(
  rows: readonly Row[],
  total: number,
  rejected: ReadonlySet<string>,
): Row[] | undefined {
  let best: { chosen: Row[]; cost: number } | undefined;
  const extend = (chosen: Row[], from: number, keeps: bigint, misses: bigint): void => {
    if (chosen.length > 0 && misses === 0n) {
      const kept = (100 * keeps.toString(2).replaceAll("0", "").length) / total;
      const cost = chosen.reduce((sum, { sort }) => sum + PENALTIES[sort], -kept);
      const isBest = kept >= LEAST_PERCENT_KEPT && cost < (best?.cost ?? Infinity);
      if (isBest && !rejected.has(keyOf(chosen))) best = { chosen, cost };
      return;
    }
    for (let i = from; i < rows.length && chosen.length < MOST_HYPOTHESES; i++) {
      const row = rows[i];
      if (row.sort === "relation" && chosen.some(({ sort }) => sort === row.sort)) continue;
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
  { typesOnly, wanted = [] }: HypothesisOptions,
): Candidate[] {
  const { variables } = claim;
  const named = (names: string): Fn[] => names.split(/\s+/).map((name) => builtin(name, 1));
  const about = (fns: readonly Fn[]): Term[] =>
    variables.flatMap((each) => fns.map((fn) => call(fn, each)));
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
    negation(call(EQUAL, each, ZERO)),
    negation(call(LESS, each, ZERO)),
    call(LESS, ZERO, each),
  ]);
  const [own, mentioned] = [predicatesOf(env, claim), functionsOf(claim.term)];
  const sorts: [Candidate["sort"], Term[]][] = [
    ["predicate", [...guardsIn(env, claim.term), ...about(own.filter((fn) => mentioned.has(fn)))]],
    ["type", about(named(TYPES))],
    ["edge", [...wanted, ...about(named("CONSP POSP")), ...signs]],
    [
      "other predicate",
      about([...own.filter((fn) => !mentioned.has(fn)), ...named("NO-DUPLICATESP-EQUAL")]),
    ],
    ["relation", relations],
  ];
  return sorts
    .filter(([sort]) => !typesOnly || sort === "type")
    .flatMap(([sort, terms]) => terms.map((term) => ({ term, sort })))
    .filter(({ term }) => term !== claim.conclusion);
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
  const newest = env.history.flatMap((entry) =>
    entry.kind === "functions" ? entry.functions.map(({ fn }) => fn) : [],
  );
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
