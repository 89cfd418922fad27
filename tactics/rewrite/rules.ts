// Applies rewrite rules.

import { match, matchProof } from "../match.js";
import { observer, refuse } from "../observer.js";
import { compareTerms } from "../order.js";
import { symm } from "../proof/equality.js";
import { lemma } from "../proof/lemma.js";
import { by, instantiate } from "../proof/proof.js";
import type { LoopStopper } from "../records.js";
import type { DefinitionRule, RewriteRule } from "../rules/rule.js";
import { functionsOf, substitute, type Substitution } from "../substitution.js";
import { App, type Fn, type Term } from "../term.js";
import { TypeAlist } from "../types/alist.js";
import { note } from "../types/reads.js";
import type { Relief } from "../types/type-of.js";
import { Types } from "../types/type-set.js";
import type { Typed } from "../types/typed.js";
import { SAME_TRUTH, type World } from "../world.js";
import { openDefinition } from "./definitions.js";
import { allows, type Allowed } from "./equivalence.js";
import { TOPICS } from "./failures.js";
import { relieveHypotheses } from "./hypotheses.js";
import { ruleTrace } from "./rule-trace.js";
import type { Objective, Place } from "./place.js";
import type { Rewriter } from "./rewriter.js";
import { after, type Rewrite, type Trace } from "./trace.js";

export function applyRules(
  rewriter: Rewriter,
  term: App,
  place: Place,
  objective: Objective,
  allowed: Allowed,
): Rewrite | undefined {
  const { world, theory } = rewriter;
  const info = world.info(term.op as Fn);
  const rules = info.rewriteRules;
  note(term);
  note(info);
  for (let i = rules.length - 1; i >= 0; i--) {
    let rule = rules[i];
    if (!theory.has(rule.rune)) {
      observer?.dismissed?.(rule, term, "disabled");
      continue;
    }
    const isAllowed = allows(world, allowed, rule.equivalence);
    if (rule.kind === "rewrite" && rule.compute !== undefined) {
      note(TOPICS.goal);
      const computed = isAllowed ? rule.compute(term, rewriter.task.clause) : undefined;
      if (computed === undefined) {
        observer?.dismissed?.(rule, term, isAllowed ? "no match" : "equivalence");
        continue;
      }
      rule = computed;
    }
    if (!isAllowed && !isBetweenBooleans(rewriter, rule)) {
      observer?.dismissed?.(rule, term, "equivalence");
      continue;
    }
    const restrictions = rewriter.task.settings.restrict.get(rule.rune);
    const bindings = restrictions
      ? restrictions.map((each) => match(rule.left, term, each)).find(Boolean)
      : match(rule.left, term);
    if (bindings === undefined) {
      observer?.dismissed?.(rule, term, restrictions ? "restricted" : "no match");
      continue;
    }
    observer?.trying?.(rule, term, bindings, place.alist);
    const mark = rewriter.used.length;
    rewriter.path.push(rule.rune);
    const result =
      rule.kind === "definition" && !rule.isAbbreviation
        ? isAllowed
          ? openDefinition(rewriter, rule, term, bindings, place, objective, allowed)
          : refuse({ kind: "equivalence" })
        : applyRule(rewriter, rule, term, bindings, place, objective, allowed, isAllowed);
    rewriter.path.pop();
    observer?.tried?.(result?.term);
    if (result !== undefined) {
      rewriter.used.push(rule.rune);
      return result;
    }
    rewriter.used.length = mark;
  }
  return undefined;
}

function applyRule(
  rewriter: Rewriter,
  rule: RewriteRule | DefinitionRule,
  term: App,
  bindings: Substitution,
  place: Place,
  objective: Objective,
  allowed: Allowed,
  isAllowed: boolean,
): Rewrite | undefined {
  if (rule.kind === "rewrite" && recursIntoOpening(rewriter, rule, place))
    return refuse({ kind: "being opened" });
  if (rule.kind === "rewrite" && !isInOrder(rewriter.world, rule.loopStopper, bindings))
    return refuse({ kind: "loop stopper", stoppers: rule.loopStopper });
  const relief = relieveHypotheses(rewriter, rule, bindings, place);
  if (relief === undefined) return undefined;
  const trace = isAllowed ? ruleTrace(rule, term, relief) : booleanTrace(rule, term, relief);
  return after(trace, rewriter.rewrite(rule.right, relief.bindings, place, objective, allowed));
}

/** While a function is being opened, a rule from it back to it would disguise the recursive calls. */
function recursIntoOpening(
  { task }: Rewriter,
  { left, right }: RewriteRule,
  place: Place,
): boolean {
  const fn = left.op as Fn;
  for (let each = place.openings; each !== undefined; each = each.outer) {
    if (!each.fns.includes(fn)) continue;
    if (!each.isRecursive) note(TOPICS.settling);
    if (each.isRecursive || !task.isSettling) return functionsOf(right).has(fn);
  }
  return false;
}

const betweenBooleans = new WeakMap<RewriteRule | DefinitionRule, boolean>();

/** An IFF between Booleans is an equation. */
function isBetweenBooleans({ types }: Rewriter, rule: RewriteRule | DefinitionRule): boolean {
  if (rule.equivalence !== SAME_TRUTH) return false;
  let found = betweenBooleans.get(rule);
  if (found === undefined) {
    const { lastResort } = types;
    types.lastResort = undefined;
    const sides = [rule.left, rule.right].map((side) => types.typeOf(side, new TypeAlist()));
    types.lastResort = lastResort;
    found = sides.every((side) => side.within(Types.Boolean));
    if (found) booleanSides.set(rule, sides);
    betweenBooleans.set(rule, found);
  }
  return found;
}

const booleanSides = new WeakMap<RewriteRule | DefinitionRule, readonly Typed[]>();

const BOOLEANS_EQUAL = lemma(
  "booleans-equal",
  ["(= (not x) (not y))", "(if (equal x t) t (equal x nil))", "(if (equal y t) t (equal y nil))"],
  "(= x y)",
);

function booleanTrace(rule: RewriteRule | DefinitionRule, term: App, relief: Relief): Trace {
  return (chain) => {
    const iff = by(rule.lemma(), relief.premises(), relief.bindings);
    const booleans = (booleanSides.get(rule) ?? []).map((side) =>
      instantiate(side.prove(Types.Boolean), relief.bindings),
    );
    const matched = matchProof(substitute(rule.left, relief.bindings), term);
    chain.addEqual(matched && symm(matched));
    chain.addEqual(by(BOOLEANS_EQUAL(), [iff, ...booleans]));
  };
}

/** A permutative rule may fire only if it moves a smaller term to the left. */
function isInOrder(
  world: World,
  stoppers: readonly LoopStopper[],
  bindings: Substitution,
): boolean {
  for (const { earlier, later, fns } of stoppers) {
    const before = bindings.get(earlier) ?? earlier;
    const next = bindings.get(later) ?? later;
    if (before === next) continue;
    const lists = fns.map((fn) => world.switches.invisible.get(fn) ?? []);
    const visible = (term: Term): Term =>
      lists.length > 0 && term instanceof App && lists.every((list) => list.includes(term.op as Fn))
        ? visible(term.args[0])
        : term;
    return (compareTerms(visible(next), visible(before)) || compareTerms(next, before)) < 0;
  }
  return stoppers.length === 0;
}
