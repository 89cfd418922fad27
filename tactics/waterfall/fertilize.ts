// Fertilization: using a hypothesis that two terms are equivalent, by putting one for the other.

import { CONS, HIDE, NOT } from "../builtins.js";
import { denial, type Clause } from "../clause.js";
import { fromEqual } from "../proof/connectives.js";
import { transport, transportBack } from "../proof/equality.js";
import { lemma } from "../proof/lemma.js";
import { definitionLemma } from "../proof/library.js";
import { assume, by, have, once, type Proof, type Why } from "../proof/proof.js";
import { reverse } from "../rewrite/equivalence.js";
import type { Equivalence } from "../rules/rule.js";
import { bind, occurs } from "../substitution.js";
import { App, Const, Fn, Lambda, Var, call, isCall, type Term } from "../term.js";
import { EQUALITY, SAME_TRUTH, type World } from "../world.js";
import { elimRuleFor } from "./elim-rules.js";
import type { Goal, Outcome, Tactic } from "./goal.js";
import { levelOf } from "./levels.js";
import { isExchangeable, exchangeInClause, type Reach } from "./exchange.js";

/** For each clause that has been fertilized, the literal used. */
const usedLiterals = new WeakMap<Clause, Term>();

export const fertilize: Tactic = (goal) => {
  const { world, clause } = goal;
  for (const literal of clause) {
    const atom = isCall(literal, NOT) ? literal.args[0] : undefined;
    if (!(atom instanceof App && atom.op instanceof Fn)) continue;
    const { equivalence } = world.info(atom.op);
    if (equivalence === undefined || wasUsed(goal, literal)) continue;
    const [left, right] = atom.args;
    const [leftCanGo, rightCanGo] = atom.args.map((side) =>
      canGo(goal, literal, equivalence, side),
    );
    if (!leftCanGo && !rightCanGo) continue;
    const keepsLeft =
      !leftCanGo || (rightCanGo && complexity(world, left) < complexity(world, right));
    usedLiterals.set(clause, literal);
    return replaceSide(goal, equivalence, atom, keepsLeft ? 1 : 0);
  }
  return undefined;
};

function wasUsed({ history }: Goal, literal: Term): boolean {
  for (let step = history; step !== undefined; step = step.earlier) {
    if (step.process === "fertilize" && usedLiterals.get(step.clause) === literal) return true;
  }
  return false;
}

function canGo(goal: Goal, literal: Term, equivalence: Equivalence, side: Term): boolean {
  const { world, clause, settings } = goal;
  if (side instanceof Const) return false;
  if (side instanceof App) {
    const isDestructor = elimRuleFor(world, settings.theory, side.op) !== undefined;
    if (isData(side) || (isDestructor && side.args.every((arg) => arg instanceof Var)))
      return false;
  }
  return (
    clause.some((other) => other !== literal && occurs(side, other)) &&
    isExchangeable(goal, equivalence, side, clause)
  );
}

/** Made of variables and constants by CONS alone. */
function isData(term: Term): boolean {
  if (!(term instanceof App)) return true;
  const { op, args } = term;
  return (op instanceof Lambda ? isData(op.body) : op === CONS) && args.every(isData);
}

function complexity(world: World, term: Term, known = new Map<Term, number>()): number {
  if (!(term instanceof App)) return 0;
  let result = known.get(term);
  if (result === undefined) {
    const inside = Math.max(0, ...term.args.map((arg) => complexity(world, arg, known)));
    known.set(term, (result = levelOf(world, term.op) + inside));
  }
  return result;
}

const sameTruth = lemma("same-truth", ["(iff x y)"], "(= (not x) (not y))");

/** `related`, from the truth of a call of the equivalence. */
function relation(equivalence: Equivalence, proof: Proof): Proof {
  if (equivalence === EQUALITY) return fromEqual(proof);
  return equivalence === SAME_TRUTH ? by(sameTruth(), [proof]) : proof;
}

/** Replaces one side of the hypothesis `atom` by the other, and then drops or hides it. */
function replaceSide(goal: Goal, equivalence: Equivalence, atom: App, side: number): Outcome {
  const { world, clause, settings } = goal;
  const hypothesis = call(NOT, atom);
  const [from, to] = [atom.args[side], atom.args[1 - side]];
  const isSpent = goal.underInduction && !(to instanceof Const);
  const isRelation = (term: Term): term is App => isCall(term, equivalence.fn);
  // Where the term is on both sides of a conclusion, replacing it on its own side alone is enough.
  const isCross =
    isSpent &&
    !settings.doNot.includes("generalize") &&
    [0, 1].every((i) => clause.some((each) => isRelation(each) && occurs(from, each.args[i])));
  const reachOf = (literal: Term): Reach => {
    if (!isCross || (isCall(literal, NOT) && isRelation(literal.args[0]))) return "all";
    return isRelation(literal) ? side : "none";
  };
  const holds = once(() => relation(equivalence, assume(denial(hypothesis))));
  const why = side === 0 ? holds : once(() => reverse(equivalence, holds()));
  const others = clause.filter((literal) => literal !== hypothesis);
  const replaced = exchangeInClause(goal, { equivalence, from, to, why }, others, reachOf);
  const hide = world.info(HIDE).definition;
  if (isSpent || hide === undefined) {
    return { clauses: [replaced.clause], justify: ([proof]) => replaced.justify(proof()) };
  }
  const hidden = call(NOT, call(HIDE, atom));
  const denied: Why = () =>
    transportBack(
      assume(denial(hypothesis)),
      by(definitionLemma(hide), [], bind(hide.formals, [atom])),
    );
  return {
    clauses: [replaced.clause.toSpliced(clause.indexOf(hypothesis), 0, hidden)],
    justify: ([proof]) => have(denial(hidden), denied, replaced.justify(proof())),
  };
}

/** Brings back a hypothesis that fertilization hid, once simplification has had its turn. */
export const unhide: Tactic = (goal) => {
  const hide = goal.world.info(HIDE).definition;
  for (const [i, hidden] of goal.clause.entries()) {
    const inner = isCall(hidden, NOT) ? hidden.args[0] : hidden;
    if (hide === undefined || inner === hidden || !isCall(inner, HIDE)) continue;
    const literal = call(NOT, inner.args[0]);
    if (!wasUsed(goal, literal)) continue;
    const denied: Why = () =>
      transport(
        assume(denial(hidden)),
        by(definitionLemma(hide), [], bind(hide.formals, inner.args)),
      );
    return {
      clauses: [goal.clause.with(i, literal)],
      justify: ([proof]) => have(denial(literal), denied, proof()),
    };
  }
  return undefined;
};
