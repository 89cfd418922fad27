// The inductions that the calls in a conjecture suggest.

import { HIDE } from "../builtins.js";
import type { Clause } from "../clause.js";
import { match } from "../match.js";
import type { Definition } from "../records.js";
import { bind, substitute, variablesOf, type Substitution } from "../substitution.js";
import { App, Fn, TRUE, Var, type Term } from "../term.js";
import { rune, type Rune, type Theory } from "../theory.js";
import { knowledgeOf, type Knowledge } from "../waterfall/knowledge.js";
import type { World } from "../world.js";
import { intersects } from "./combine.js";
import { branchesOf, essentialTests, type Branch } from "./machine.js";

export interface SchemeCase {
  /** The path through the definition that this case follows. */
  readonly branch: Branch;
  /** The tests that become hypotheses. */
  readonly tests: readonly Term[];
  /** One for each call of the branch. A variable that must not change is mapped to itself. */
  readonly substitutions: readonly Substitution[];
}

export interface Candidate {
  /** The call whose recursion gives the cases, and whose measure justifies them. */
  readonly call: App;
  readonly definition: Definition;
  readonly cases: readonly SchemeCase[];
  /** The calls of the candidates that this one has absorbed. */
  readonly absorbed: readonly App[];
  /** The terms that suggested all these calls, themselves or through an induction rule. */
  readonly sources: readonly Term[];
  /** The variables of measured arguments. */
  readonly controllers: readonly Var[];
  readonly changed: readonly Var[];
  readonly fixed: readonly Var[];
  readonly score: number;
}

/** A repeated call counts each time, unless it is part of a repeated term larger than this. */
const LARGE = 200;

export function candidatesOf(
  world: World,
  clauses: readonly Clause[],
  theory: Theory,
): Candidate[] {
  const found: Candidate[] = [];
  for (const clause of clauses) {
    let knowledge: Knowledge | undefined;
    const holds = (condition: Term): boolean =>
      condition === TRUE ||
      (knowledge ??= knowledgeOf(world, theory, clause))?.(condition).isTrue === true;

    const suggest = (term: Term, source: Term, used: readonly Rune[]): void => {
      if (!(term instanceof App && term.op instanceof Fn)) return;
      for (const { rune, record } of world.rulesOfClass("INDUCTION").toReversed()) {
        const { pattern, scheme, condition = TRUE } = record;
        if (!pattern || !scheme || !theory.has(rune) || used.includes(rune)) continue;
        const bindings = match(pattern, term);
        if (bindings !== undefined && holds(substitute(condition, bindings))) {
          suggest(substitute(scheme, bindings), source, [...used, rune]);
        }
      }
      const { definition } = world.info(term.op);
      if (!definition?.recursion?.justification || definition.recursion.clique.length > 1) return;
      if (used.length === 0 && !theory.has(rune("INDUCTION", term.op.name))) return;
      const candidate = ownCandidate(definition, term, source);
      if (candidate !== undefined) found.push(candidate);
    };

    const seen = new Set<Term>();
    const visit = (term: Term): void => {
      if (!(term instanceof App) || term.op === HIDE || seen.has(term)) return;
      if (term.callCount > LARGE) seen.add(term);
      term.args.forEach(visit);
      suggest(term, term, []);
    };
    clause.forEach(visit);
  }
  return found;
}

/** The arguments of a call that its function's measure looks at. */
export function measuredArguments({ formals, recursion }: Definition, call: App): Term[] {
  const measured = recursion === undefined ? [] : variablesOf(recursion.measure);
  return call.args.filter((_, i) => measured.includes(formals[i]));
}

type Role = "changed" | "fixed" | undefined;

/** What the induction does with each argument, if the measured ones allow an induction at all. */
function rolesOf(definition: Definition, { args }: App): Role[] | undefined {
  const { formals, recursion } = definition;
  const calls = branchesOf(definition).flatMap((branch) => branch.calls);
  const varies = formals.map((formal, i) => calls.some((call) => call.args[i] !== formal));
  const inMeasure = recursion === undefined ? [] : variablesOf(recursion.measure);
  const isMeasured = formals.map((formal) => inMeasure.includes(formal));
  const changed = args.filter((_, i) => isMeasured[i] && varies[i]);
  const fixed: Term[] = variablesOf(...args.filter((_, i) => isMeasured[i] && !varies[i]));
  const areVariables = changed.every((arg, i) => arg instanceof Var && changed.indexOf(arg) === i);
  if (changed.length === 0 || !areVariables || intersects(changed, fixed)) return undefined;
  return args.map((arg, i): Role => {
    if (isMeasured[i]) return varies[i] ? "changed" : "fixed";
    if (!(arg instanceof Var) || changed.includes(arg)) return undefined;
    if (varies[i] && fixed.includes(arg)) return undefined;
    (varies[i] ? changed : fixed).push(arg);
    return varies[i] ? "changed" : "fixed";
  });
}

function ownCandidate(definition: Definition, call: App, source: Term): Candidate | undefined {
  const roles = rolesOf(definition, call);
  if (roles === undefined) return undefined;
  const actuals = bind(definition.formals, call.args);
  const playing = (role: Role): Var[] =>
    variablesOf(...call.args.filter((_, i) => roles[i] === role));
  const fixed = playing("fixed");
  const substitutionFor = (inner: App): Substitution => {
    const substitution = bind(fixed, fixed);
    call.args.forEach((arg, i) => {
      if (roles[i] === "changed") substitution.set(arg as Var, substitute(inner.args[i], actuals));
    });
    return substitution;
  };
  return {
    call,
    definition,
    cases: branchesOf(definition).map((branch) => ({
      branch,
      tests: essentialTests(branch.tests).map((test) => substitute(test, actuals)),
      substitutions: branch.calls.map(substitutionFor),
    })),
    absorbed: [],
    sources: [source],
    controllers: variablesOf(...measuredArguments(definition, call)),
    changed: playing("changed"),
    fixed,
    score: roles.filter((role) => role !== undefined).length / roles.length,
  };
}
