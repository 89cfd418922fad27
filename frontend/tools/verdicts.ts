// Says in words why a rule did not apply.

import { NOT, negation } from "../../tactics/builtins.js";
import type { Dismissal, ObservedRule, Obstacle } from "../../tactics/observer.js";
import { substitute } from "../../tactics/substitution.js";
import { App, Fn, Var, call, type Term } from "../../tactics/term.js";
import type { TypeAlist } from "../../tactics/types/alist.js";
import { typeTerm } from "../../tactics/types/shape.js";
import { Types } from "../../tactics/types/type-set.js";
import type { World } from "../../tactics/world.js";
import type { Layout } from "./layout.js";
import type { Try } from "./rule-stack.js";

export function patternOf(rule: ObservedRule): App {
  return "trigger" in rule ? rule.trigger : rule.left;
}

function describeHypothesis(
  layout: Layout,
  rule: ObservedRule,
  { index, bindings, failure }: Obstacle & { kind: "hypothesis" },
): string {
  const { term, truth, variables } = rule.hypotheses[index];
  const instance = substitute(term, bindings);
  const subject = `hypothesis ${index + 1}, ${layout.term(instance)},`;
  switch (failure.kind) {
    case "rewrote": {
      const result = truth ? failure.term : negation(failure.term);
      return result === instance
        ? `${subject} could not be proved: no rule rewrites it`
        : `${subject} rewrote to ${layout.term(result)}`;
    }
    case "false":
      return `${subject} is false here`;
    case "circular":
      return `${subject} is no simpler than one that is being relieved already`;
    case "backchain limit":
      return `${subject} is beyond the backchain limit`;
    case "syntaxp":
      return `hypothesis ${index + 1}, ${layout.term(term)}, gave NIL for ${layout.bindings(bindings)}`;
    case "free": {
      const free = variables.filter((each) => !bindings.has(each)).map((each) => layout.term(each));
      return `${subject} has ${free.join(" and ")} free, and matches nothing that is assumed here`;
    }
  }
}

export function describeObstacle(layout: Layout, { rule, bindings, obstacle }: Try): string {
  switch (obstacle?.kind) {
    case "hypothesis":
      return describeHypothesis(layout, rule, obstacle);
    case "loop stopper": {
      const pairs = obstacle.stoppers.map(({ earlier, later }) =>
        [earlier, later].map((each) => substitute(each, bindings)),
      );
      const [first, second] = (pairs.find(([a, b]) => a !== b) ?? pairs[0]).map((each) =>
        layout.term(each),
      );
      return `its loop stopper lets it fire only if ${second} comes before ${first} in term order`;
    }
    case "recursive call":
      return `its body leaves the call ${layout.term(obstacle.call)}, which looks no simpler (an :expand hint opens it regardless)`;
    case "being opened":
      return "the function is being opened already";
    case "multiplies ifs":
      return "opening it would multiply the IFs in its arguments";
    case "equivalence":
      return describeEquivalence(layout, rule);
    case undefined:
      return "its hypotheses could not be relieved";
  }
}

function describeEquivalence(layout: Layout, rule: ObservedRule): string {
  const relation = "equivalence" in rule ? layout.form(rule.equivalence.fn.name) : "its relation";
  return `it preserves only ${relation}, and no congruence says that this is enough here`;
}

/** The first part of the pattern that the term does not fit. */
function mismatch(
  layout: Layout,
  pattern: Term,
  term: Term,
  seen: Map<Var, Term>,
): string | undefined {
  if (pattern instanceof Var) {
    const earlier = seen.get(pattern) ?? term;
    seen.set(pattern, earlier);
    if (earlier === term) return undefined;
    return `${layout.term(pattern)} would have to be both ${layout.term(earlier)} and ${layout.term(term)}`;
  }
  if (pattern instanceof App && term instanceof App && pattern.op === term.op) {
    const reasons = pattern.args.map((arg, i) => mismatch(layout, arg, term.args[i], seen));
    return reasons.find((reason) => reason !== undefined);
  }
  if (pattern === term) return undefined;
  return `it has ${layout.term(term)} where the rule wants ${layout.term(pattern)}`;
}

export function describeDismissal(
  layout: Layout,
  rule: ObservedRule,
  target: App,
  why: Dismissal,
): string {
  switch (why) {
    case "disabled":
      return "it matches, but is disabled";
    case "hands off":
      return "a :hands-off hint protects the call";
    case "restricted":
      return "a :restrict hint excludes this instance";
    case "equivalence":
      return describeEquivalence(layout, rule);
    case "no match":
      return (
        mismatch(layout, patternOf(rule), target, new Map()) ?? "its function leaves the term alone"
      );
  }
}

/** The functions inside a pattern that the rewriter opens before it gets to the pattern. */
export function openedFirst(world: World, { args }: App): Fn[] {
  return args.flatMap((arg): Fn[] => {
    if (!(arg instanceof App && arg.op instanceof Fn)) return [];
    const body = world.info(arg.op).bodies.at(-1);
    const opens = body !== undefined && body.clique.length === 0 && world.theory.has(body.rune);
    return [...(opens && arg.op !== NOT ? [arg.op] : []), ...openedFirst(world, arg)];
  });
}

/** What is assumed, oldest first, each as a term. */
export function assumptionsOf({ entries, equations }: TypeAlist): Term[] {
  const found = new Map<Term, Term>();
  for (let each = entries; each !== undefined; each = each.rest) {
    const { term, typed } = each;
    if (found.has(term)) continue;
    const isTruth = typed.types === Types.NonNil || typed.types === Types.T;
    if (typed.isFalse) found.set(term, negation(term));
    else found.set(term, isTruth && term instanceof App ? term : typeTerm(typed.types, term));
  }
  const terms = [...found.values()];
  for (let each = equations; each !== undefined; each = each.rest) {
    terms.push(call(each.equivalence.fn, each.from, each.to));
  }
  return [...new Set(terms)].reverse();
}
