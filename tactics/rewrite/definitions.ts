// When to open a definition. A recursive one stays open only if its calls look no worse for it.

import { Cons, type Value } from "../../kernel/values.js";
import { CONS, HIDE, MV_NTH, builtin } from "../builtins.js";
import { evaluateCall } from "../evaluate.js";
import type { Expansion } from "../hints.js";
import { NO_BINDINGS, match } from "../match.js";
import { observer, refuse } from "../observer.js";
import { beta, evaluation } from "../proof/equality.js";
import { eq } from "../proof/formula.js";
import { decide, type Instance } from "../proof/ground.js";
import { axiom, definitionLemma, stored } from "../proof/library.js";
import { terms } from "../proof/notation.js";
import { by, type Lemma } from "../proof/proof.js";
import type { Definition } from "../records.js";
import type { DefinitionRule, RewriteRule } from "../rules/rule.js";
import { bind, subterms, variablesOf } from "../substitution.js";
import type { Substitution } from "../substitution.js";
import { App, Const, Fn, IF, Lambda, Var, call, constant, isCall, type Term } from "../term.js";
import { note } from "../types/reads.js";
import { allows, type Allowed } from "./equivalence.js";
import { TOPICS } from "./failures.js";
import { relieveHypotheses } from "./hypotheses.js";
import type { Objective, Place } from "./place.js";
import type { Rewriter } from "./rewriter.js";
import { ruleTrace } from "./rule-trace.js";
import { solidify } from "./solidify.js";
import { after, afterEqual, equalStep, type Rewrite } from "./trace.js";

function countIfs(term: Term): number {
  if (!(term instanceof App) || !term.hasIf || term.op === HIDE) return 0;
  return term.args.reduce((sum, arg) => sum + countIfs(arg), Number(term.op === IF));
}

/** Stops counting once past `most`. */
function countOccurrences(part: Term, term: Term, most: number): number {
  if (part === term) return 1;
  if (!(term instanceof App) || term.id < part.id) return 0;
  let count = 0;
  for (const arg of term.args)
    if (count <= most) count += countOccurrences(part, arg, most - count);
  return count;
}

/** Whether `result` has more copies of the IFs in `args` than there were. */
function multipliesIfs(
  args: readonly Term[],
  parts: readonly Term[],
  result: Term,
  place: Place,
): boolean {
  if (!args.some((arg) => arg instanceof App && arg.hasIf)) return false;
  for (let each = place.openings; each !== undefined; each = each.outer)
    if (each.isRecursive) return false;
  const counts = args.map(countIfs);
  const before = counts.reduce((sum, count) => sum + count, 0);
  const copies = (i: number): number =>
    counts[i] === 0 ? 0 : counts[i] * countOccurrences(parts[i], result, before);
  return counts.reduce((sum, _, i) => sum + copies(i), 0) > before;
}

export function openLambda(
  rewriter: Rewriter,
  term: App,
  place: Place,
  objective: Objective,
  allowed: Allowed,
): Rewrite {
  const { formals, body } = term.op as Lambda;
  const { args } = term;
  if (!multipliesIfs(args, formals, body, place)) {
    const mark = rewriter.used.length;
    const opened = rewriter.rewrite(body, bind(formals, args), place, objective, allowed);
    if (!multipliesIfs(args, args, opened.term, place)) {
      rewriter.used.push(undefined);
      return afterEqual(() => beta(term), opened);
    }
    rewriter.used.length = mark;
  }
  return solidify(rewriter, term, place, objective, allowed);
}

function isBeingOpened({ task }: Rewriter, term: App, rule: DefinitionRule, place: Place): boolean {
  let depth = 0;
  for (let each = place.openings; each !== undefined; each = each.outer) {
    if (each.call === term) return true;
    if (each.fns.includes(term.op as Fn)) depth++;
  }
  if (depth > 0 && rule.clique.length > 1) note(TOPICS.settling);
  return depth > (task.isSettling && rule.clique.length > 1 ? 1 : 0);
}

export function openDefinition(
  rewriter: Rewriter,
  rule: DefinitionRule,
  term: App,
  bindings: Substitution,
  place: Place,
  objective: Objective,
  allowed: Allowed,
): Rewrite | undefined {
  const isRecursive = rule.clique.length > 0;
  if (isBeingOpened(rewriter, term, rule, place)) return refuse({ kind: "being opened" });
  if (!isRecursive && multipliesIfs(term.args, rule.left.args, rule.right, place))
    return refuse({ kind: "multiplies ifs" });
  const open = (where: Place): Rewrite | undefined =>
    tryOpening(rewriter, rule, term, bindings, where, objective, allowed);
  if (!isRecursive) return open(place);
  return rewriter.failures.unlessKnown(
    term,
    { pattern: rule.right, objective, allowed },
    place,
    open,
  );
}

function tryOpening(
  rewriter: Rewriter,
  rule: DefinitionRule,
  term: App,
  bindings: Substitution,
  place: Place,
  objective: Objective,
  allowed: Allowed,
): Rewrite | undefined {
  const { clique } = rule;
  const isRecursive = clique.length > 0;
  const relief = relieveHypotheses(rewriter, rule, bindings, place);
  if (relief === undefined) return undefined;
  const inside = place.opening(isRecursive ? clique : [term.op as Fn], isRecursive);
  const body = rewriter.rewrite(rule.right, relief.bindings, inside, objective, allowed);
  const opened = after(ruleTrace(rule, term, relief), body);
  if (!isRecursive)
    return multipliesIfs(term.args, term.args, body.term, place)
      ? refuse({ kind: "multiplies ifs" })
      : opened;
  const calls = [...subterms([body.term])].filter(
    (part): part is App => part instanceof App && clique.includes(part.op as Fn),
  );
  const worse = calls.find((each) => !isAcceptable(rewriter, rule, term, each));
  if (worse !== undefined) return refuse({ kind: "recursive call", call: worse });
  if (calls.every((each) => rewriter.task.ignored.includes(each))) return opened;
  const again = place.opening([], false, term);
  return after(opened.trace, rewriter.rewrite(body.term, NO_BINDINGS, again, objective, allowed));
}

function consCount(value: Value): number {
  let count = 0;
  for (let rest = value; rest instanceof Cons; rest = rest.cdr) count += 1 + consCount(rest.car);
  return count;
}

const complexities = new WeakMap<Term, number>();

/**
 * Calls and the conses of constants, with an IF counting as its larger branch. All numbers weigh
 * the same, so a call such as (nth 2 x) stays closed, as it does in ACL2.
 */
function complexity(term: Term): number {
  if (term instanceof Var) return 0;
  let result = complexities.get(term);
  if (result === undefined) {
    if (term instanceof Const) result = consCount(term.value);
    else if (term.op === IF) result = Math.max(complexity(term.args[1]), complexity(term.args[2]));
    else result = term.args.reduce((sum, arg) => sum + complexity(arg), 1);
    complexities.set(term, result);
  }
  return result;
}

function isAcceptable(
  { failures }: Rewriter,
  rule: DefinitionRule,
  before: App,
  now: App,
): boolean {
  const controllers = (term: App): readonly number[] => rule.controllers.get(term.op as Fn) ?? [];
  const weight = (term: App, isController: boolean): number =>
    term.args.reduce(
      (sum, arg, i) => sum + (controllers(term).includes(i) === isController ? complexity(arg) : 0),
      0,
    );
  if (weight(now, true) < weight(before, true)) return true;
  if (failures.isFamiliar(now)) return true;
  return (
    controllers(now).every((i) => now.args[i] instanceof Const) &&
    weight(now, false) < weight(before, false)
  );
}

function matchesExpansion({ pattern, free }: Expansion, term: App): boolean {
  if (free.length === 0) return pattern === term;
  if (!(pattern instanceof App) || pattern.op !== term.op) return false;
  const fixed = variablesOf(pattern).filter((each) => !free.includes(each));
  return match(pattern, term, bind(fixed, fixed)) !== undefined;
}

/** Opens a call that a hint, or the induction just made, asks to have opened. */
export function expand(
  rewriter: Rewriter,
  term: App,
  place: Place,
  objective: Objective,
  allowed: Allowed,
): Rewrite | undefined {
  const { expansions, world } = rewriter;
  for (const expansion of expansions) {
    if (!matchesExpansion(expansion, term)) continue;
    if (expansion.free.length === 0)
      rewriter.expansions = expansions.filter((other) => other !== expansion);
    const mark = rewriter.used.length;
    let result: Rewrite | undefined;
    if (term.op instanceof Lambda) {
      const body = rewriter.rewrite(
        term.op.body,
        bind(term.op.formals, term.args),
        place,
        objective,
        allowed,
      );
      result = afterEqual(() => beta(term), body);
    } else {
      const { bodies, rewriteRules } = world.info(term.op);
      const rules = expansion.rune
        ? rewriteRules.filter(({ rune }) => rune === expansion.rune)
        : bodies;
      for (let i = rules.length - 1; i >= 0 && result === undefined; i--) {
        result = expandBy(rewriter, rules[i], term, place, objective, allowed);
      }
    }
    rewriter.expansions = expansions;
    if (result !== undefined) {
      rewriter.used.push(undefined);
      return result;
    }
    rewriter.used.length = mark;
  }
  return undefined;
}

function expandBy(
  rewriter: Rewriter,
  rule: RewriteRule | DefinitionRule,
  term: App,
  place: Place,
  objective: Objective,
  allowed: Allowed,
): Rewrite | undefined {
  const bindings = allows(rewriter.world, allowed, rule.equivalence) && match(rule.left, term);
  if (!bindings) return undefined;
  observer?.trying?.(rule, term, bindings, place.alist);
  const relief = relieveHypotheses(rewriter, rule, bindings, place, true);
  if (relief === undefined) {
    observer?.tried?.(undefined);
    return undefined;
  }
  rewriter.path.push(rule.rune);
  const body = rewriter.rewrite(rule.right, relief.bindings, place, objective, allowed);
  rewriter.path.pop();
  observer?.tried?.(body.term);
  return after(ruleTrace(rule, term, relief), body);
}

const mvNthLemmas = new Map<number, Lemma>();

/** (mv-nth n (cons x y)), in terms of x or y. */
function mvNthLemma(rewriter: Rewriter, index: number): Lemma {
  let found = mvNthLemmas.get(index);
  if (found === undefined) {
    const { world } = rewriter;
    const [x, y] = terms("x y");
    const left = call(MV_NTH, constant(index), call(CONS, x, y));
    const claim = eq(left, index === 0 ? x : call(MV_NTH, constant(index - 1), y));
    const definition = (fn: Fn): Definition[] => {
      const known = world.info(fn).definition;
      return known ? [known] : [];
    };
    found = stored("MV-NTH", [], claim, () => {
      const [own] = definition(MV_NTH);
      const instances: Instance[] = [
        [definitionLemma(own), bind(own.formals, left.args)],
        ...["consp-cons", "car-cons", "cdr-cons"].map((name): Instance => [axiom(name)]),
      ];
      const helpers = ["ZP", "ENDP", "ATOM"].flatMap((name) => definition(builtin(name, 1)));
      return decide(claim, { instances, definitions: helpers.map(definitionLemma) });
    });
    mvNthLemmas.set(index, found);
  }
  return found;
}

/** Picks an element out of a nest of conses, whether or not MV-NTH is enabled. */
export function simplifyMvNth(rewriter: Rewriter, term: App): Rewrite | undefined {
  const [position, list] = term.args;
  const index = position instanceof Const ? position.value : undefined;
  if (typeof index !== "number" || index < 0 || !isCall(list, CONS)) return undefined;
  const next = index === 0 ? list.args[0] : call(MV_NTH, constant(index - 1), list.args[1]);
  const first = equalStep(next, () => by(mvNthLemma(rewriter, index), [], eq(term, next)));
  if (index === 0) return first;
  const tail = list.args[1];
  const value = tail instanceof Const ? evaluateCall(rewriter.world, next as App) : undefined;
  const rest = value
    ? equalStep(value, () => evaluation(next as App, value.value))
    : simplifyMvNth(rewriter, next as App);
  return rest && after(first.trace, rest);
}
