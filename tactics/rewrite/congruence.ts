// Which relations hold for the arguments of a call, and how steps inside them lift to the call.

import { IFF, IMPLIES, NOT } from "../builtins.js";
import { congruence } from "../proof/equality.js";
import { eq, isFalse, isTrue, negate } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { terms } from "../proof/notation.js";
import { ProofError, assume, by, cases, type Lemma } from "../proof/proof.js";
import type { Congruence, Equivalence } from "../rules/rule.js";
import { Fn, IF, app, app1, app2, call, type App, type Operator, type Term } from "../term.js";
import type { Theory } from "../theory.js";
import { EQUALITY, SAME_TRUTH, type World } from "../world.js";
import { ONLY_EQUAL, ONLY_TRUTH, allows, coarsen, lemmaForEach, refines } from "./equivalence.js";
import { reflexive, related, relatedTerms, type Allowed } from "./equivalence.js";
import { coarserOf, stepsOf, type Chain, type Rewrite, type Step, type Trace } from "./trace.js";

export interface Logic {
  readonly world: World;
  readonly theory: Theory;
}

const SAME = "(= (not x) (not y))";

/** For each argument of a connective, that only its truth matters. IF has one such argument. */
const CONNECTIVES = new Map<Operator, (() => Lemma)[]>([
  [NOT, []],
  [IF, [lemma("if-test", [SAME], "(= (if x a b) (if y a b))")]],
  [
    IMPLIES,
    [
      lemma("implies-hypothesis", [SAME], "(= (implies x a) (implies y a))"),
      lemma("implies-conclusion", [SAME], "(= (implies a x) (implies a y))"),
    ],
  ],
  [
    IFF,
    [
      lemma("iff-left", [SAME], "(= (iff x a) (iff y a))"),
      lemma("iff-right", [SAME], "(= (iff a x) (iff a y))"),
    ],
  ],
]);

function isUsable({ world, theory }: Logic, rule: Congruence, allowed: Allowed): boolean {
  return (rule.rune === undefined || theory.has(rule.rune)) && allows(world, allowed, rule.outer);
}

/** The relations for one argument, where the call may change by `allowed`. */
export function allowedFor(
  logic: Logic,
  op: Operator,
  position: number,
  allowed: Allowed,
): Allowed {
  if (op === IF) return position === 0 ? ONLY_TRUTH : allowed;
  if (op === NOT || op === IMPLIES || op === IFF) return ONLY_TRUTH;
  if (!(op instanceof Fn)) return ONLY_EQUAL;
  let found = ONLY_EQUAL;
  for (const rule of logic.world.info(op).congruences) {
    if (rule.path[0] !== position || found.includes(rule.inner)) continue;
    if (!isUsable(logic, rule, allowed)) continue;
    found = found.length === 0 && rule.inner === SAME_TRUTH ? ONLY_TRUTH : [...found, rule.inner];
  }
  return found;
}

function withArgument(term: App, position: number, arg: Term): App {
  return app(term.op, term.args.with(position, arg));
}

/** Lifts a step in one argument, and gives the new call. */
function liftStep(
  logic: Logic,
  chain: Chain,
  from: App,
  position: number,
  step: Step,
  allowed: Allowed,
): App {
  const { world } = logic;
  const { equivalence, proof } = step;
  const to = withArgument(from, position, relatedTerms(equivalence, proof)[1]);
  const connective = CONNECTIVES.get(from.op);
  if (equivalence === EQUALITY) {
    chain.addEqual(
      congruence(
        from,
        from.args.map((_, i) => (i === position ? proof : undefined)),
      ),
    );
  } else if (connective !== undefined) {
    const iff = coarsen(world, proof, equivalence, SAME_TRUTH);
    chain.addEqual(from.op === NOT ? iff : by(connective[position](), [iff], eq(from, to)));
  } else {
    const usable = world
      .info(from.op as Fn)
      .congruences.filter((rule) => rule.path[0] === position && isUsable(logic, rule, allowed))
      .filter((rule) => refines(world, equivalence, rule.inner));
    const rule = usable.find(({ outer }) => outer === EQUALITY) ?? usable.at(-1);
    if (rule === undefined) throw new ProofError("no congruence allows a step that was taken");
    const premise = coarsen(world, proof, equivalence, rule.inner);
    chain.add(rule.outer, by(rule.lemma(), [premise], related(rule.outer, from, to)));
  }
  return to;
}

/** The call of `op` on rewritten arguments. `original` gives the call as it was. */
export function rebuild(
  logic: Logic,
  op: Operator,
  original: () => App,
  args: readonly Rewrite[],
  allowed: Allowed,
): Rewrite {
  const term = appOfTerms(op, args);
  for (const { trace } of args) {
    if (trace !== undefined) return { term, trace: lifted(logic, op, original, args, allowed) };
  }
  return { term, trace: undefined };
}

function appOfTerms(op: Operator, args: readonly Rewrite[]): App {
  if (args.length === 1) return app1(op, args[0].term);
  if (args.length === 2) return app2(op, args[0].term, args[1].term);
  return app(
    op,
    args.map(({ term }) => term),
  );
}

function lifted(
  logic: Logic,
  op: Operator,
  original: () => App,
  args: readonly Rewrite[],
  allowed: Allowed,
): Trace {
  return (chain) => {
    let current = original();
    const steps = args.map((arg) => stepsOf(logic.world, arg.trace));
    const isEquation = (each: Step[]): boolean => each.at(0)?.equivalence === EQUALITY;
    if (steps.some(isEquation)) {
      const proof = congruence(
        current,
        steps.map((each) => (isEquation(each) ? each[0].proof : undefined)),
      );
      chain.addEqual(proof);
      current = proof.claim.args[1] as App;
    }
    steps.forEach((each, position) => {
      if (isEquation(each) || (op === IF && position > 0)) return;
      for (const step of each) current = liftStep(logic, chain, current, position, step, allowed);
    });
    if (op !== IF) return;
    const [, yes, no] = steps.map((each) => (isEquation(each) ? [] : each));
    liftBranches(chain, current, yes, no);
  };
}

const branchLemmas = [true, false].map((truth) =>
  lemmaForEach(truth ? "THEN-BRANCH" : "ELSE-BRANCH", (relate) => {
    const [x, a, b, c, d] = terms("x a b c d");
    const whole = relate(call(IF, x, a, b), call(IF, x, c, d));
    return truth ? [relate(a, c), isTrue(x), whole] : [relate(b, d), isFalse(x), whole];
  }),
);

/** Lifts the steps in the branches of an IF. Those of each may assume that it is taken. */
export function liftBranches(
  chain: Chain,
  start: App,
  yes: readonly Step[],
  no: readonly Step[],
): void {
  const { world } = chain;
  const queues = [[...yes], [...no]];
  const test = isTrue(start.args[0]);
  let from = start;
  while (queues[0].length + queues[1].length > 0) {
    const [first, second] = queues.map((queue) => queue.at(0));
    const common = first && second && coarserOf(world, first.equivalence, second.equivalence);
    const equivalence: Equivalence = common ?? ((first ?? second) as Step).equivalence;
    const proofs = queues.map((queue, i) => {
      const moves = common !== undefined || (first !== undefined) === (i === 0);
      const step = moves ? (queue.shift() as Step) : undefined;
      if (step === undefined) return reflexive(equivalence, from.args[i + 1]);
      return coarsen(world, step.proof, step.equivalence, equivalence);
    });
    const to = call(
      IF,
      from.args[0],
      ...proofs.map((proof) => relatedTerms(equivalence, proof)[1]),
    );
    const claim = related(equivalence, from, to);
    const proof = cases(
      test,
      () => by(branchLemmas[0](equivalence), [proofs[0], assume(test)], claim),
      () => by(branchLemmas[1](equivalence), [proofs[1], assume(negate(test))], claim),
    );
    chain.add(equivalence, proof);
    from = to;
  }
}
