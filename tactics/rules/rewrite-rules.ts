// Makes :rewrite and :definition rules.

import { EQUAL, IMPLIES, NOT, builtin } from "../builtins.js";
import { matchExactly } from "../match.js";
import { varCount } from "../order.js";
import type { Lemma } from "../proof/proof.js";
import type { Definition, LoopStopper, RuleRecord } from "../records.js";
import { related } from "../rewrite/equivalence.js";
import { functionsOf, subterms, variablesOf } from "../substitution.js";
import { App, FALSE, Fn, IF, Lambda, TRUE, Var, app, isCall, type Term } from "../term.js";
import { rune, runeOf } from "../theory.js";
import { EQUALITY, SAME_TRUTH, type World } from "../world.js";
import { consequence, fold, hypothesesOf, ruleParts, withoutLambdas } from "./conjuncts.js";
import { RuleError, type DefinitionRule, type Equivalence, type RewriteRule } from "./rule.js";

const EQUALITIES = new Set([EQUAL, ...["EQ", "EQL", "="].map((name) => builtin(name, 2))]);

/** Whether putting `right` for a call with so many variable occurrences can make nothing grow. */
export function isAbbreviation(occurrences: number, right: Term): boolean {
  if (varCount(right) > occurrences) return false;
  return ![...subterms([right])].some((part) => [IF, NOT, IMPLIES].some((fn) => isCall(part, fn)));
}

interface Oriented {
  readonly equivalence: Equivalence;
  readonly left: Term;
  readonly right: Term;
}

function equivalenceOf(world: World, term: Term): Equivalence | undefined {
  if (!(term instanceof App && term.op instanceof Fn)) return undefined;
  return EQUALITIES.has(term.op) ? EQUALITY : world.info(term.op).equivalence;
}

function orient(world: World, conclusion: Term): Oriented {
  const equivalence = equivalenceOf(world, conclusion);
  if (equivalence !== undefined) {
    const [given, right] = (conclusion as App).args;
    const left = fold(withoutLambdas(given));
    if (left instanceof App && left !== right) return { equivalence, left, right };
  }
  if (isCall(conclusion, NOT)) {
    return { equivalence: EQUALITY, left: fold(withoutLambdas(conclusion.args[0])), right: FALSE };
  }
  return { equivalence: SAME_TRUTH, left: fold(withoutLambdas(conclusion)), right: TRUE };
}

function inferLoopStopper(left: App, right: Term): LoopStopper[] {
  const renaming = matchExactly(left, right);
  const variables = variablesOf(left);
  const targets = new Set(renaming?.values());
  if (renaming === undefined || targets.size < variables.length) return [];
  if ([...targets].some((target) => !(target instanceof Var))) return [];
  return variables.flatMap((earlier, i) => {
    const later = renaming.get(earlier) as Var;
    if (variables.indexOf(later) <= i) return [];
    const fns = [...subterms([left])].flatMap((part) =>
      part instanceof App &&
      part.op instanceof Fn &&
      (part.args.includes(earlier) || part.args.includes(later))
        ? [part.op]
        : [],
    );
    return [{ earlier, later, fns }];
  });
}

export function rewriteRules(world: World, record: RuleRecord): RewriteRule[] {
  return ruleParts(record.fact.term).flatMap((part): RewriteRule | [] => {
    const { equivalence, left, right } = orient(world, part.conclusion);
    if (!(left instanceof App)) {
      if (!(left instanceof Var)) return [];
      throw new RuleError("a rewrite rule cannot rewrite a variable");
    }
    const hypotheses = hypothesesOf(part.hypotheses, record);
    const loopStopper = record.loopStopper ?? inferLoopStopper(left, right);
    const isPlain = hypotheses.length === 0 && loopStopper.length === 0;
    return {
      kind: "rewrite",
      rune: runeOf(record.rune),
      hypotheses,
      matchFreeOnce: record.matchFreeOnce,
      equivalence,
      left,
      right,
      loopStopper,
      isAbbreviation: isPlain && isAbbreviation(varCount(left), right),
      lemma: consequence(record.fact, hypotheses, related(equivalence, left, right)),
    };
  });
}

function positionsIn(formals: readonly Term[], measure: Term): number[] {
  const measured = variablesOf(measure);
  return formals.flatMap((formal, i) => (measured.includes(formal as Var) ? [i] : []));
}

export function definitionRule(
  definition: Definition,
  clique: readonly Definition[],
  right: Term,
  lemma: () => Lemma,
): DefinitionRule {
  const { fn, formals, recursion } = definition;
  const controllers = clique.flatMap((each): [Fn, number[]][] =>
    each.recursion ? [[each.fn, positionsIn(each.formals, each.recursion.measure)]] : [],
  );
  return {
    kind: "definition",
    rune: rune("DEFINITION", fn.name),
    hypotheses: [],
    equivalence: EQUALITY,
    left: app(fn, formals),
    right,
    clique: recursion?.clique ?? [],
    isAbbreviation: recursion === undefined && isAbbreviation(formals.length, right),
    controllers: new Map(controllers),
    lemma,
  };
}

/** The positions at which every recursive call in `right` has a part of the formal. */
function guessControllers(left: App, right: Term): number[] {
  const calls = [...subterms([withoutLambdas(right)])].filter((part) =>
    isCall(part, left.op as Fn),
  );
  const changed = left.args.flatMap((formal, i) =>
    calls.every((each) => each.args[i] !== formal && subterms([each.args[i]]).has(formal))
      ? [i]
      : [],
  );
  return changed.slice(0, 1);
}

export function alternativeDefinition(world: World, record: RuleRecord): DefinitionRule {
  const parts = ruleParts(record.fact.term);
  const equivalence = parts.length === 1 ? equivalenceOf(world, parts[0].conclusion) : undefined;
  const [left, right] = equivalence ? (parts[0].conclusion as App).args : [];
  if (equivalence === undefined || !(left instanceof App) || left.op instanceof Lambda) {
    throw new RuleError(
      "a definition rule must have the form (implies hyps (equiv (fn ...) body))",
    );
  }
  const fn = left.op;
  const hypotheses = hypothesesOf(parts[0].hypotheses, record);
  const clique = record.clique ?? (functionsOf(right).has(fn) ? [fn] : []);
  const controllers = record.controllers?.map(({ fn: each, flags }): [Fn, number[]] => [
    each,
    flags.flatMap((flag, i) => (flag ? [i] : [])),
  ]);
  const isPlain = clique.length === 0 && hypotheses.length === 0;
  return {
    kind: "definition",
    rune: runeOf(record.rune),
    hypotheses,
    equivalence,
    left,
    right,
    clique,
    isAbbreviation: isPlain && isAbbreviation(varCount(left), right),
    controllers: new Map(controllers ?? [[fn, guessControllers(left, right)]]),
    lemma: consequence(record.fact, hypotheses, related(equivalence, left, right)),
  };
}
