// The hints :use and :by.

import { equationAsTheorem } from "../admit/axioms.js";
import { resolveInstance, type Instance } from "../admit/instances.js";
import { EQUAL, IMPLIES, NOT, conjoin, disjoin, negation } from "../builtins.js";
import { assertion, denial, solved, unchanged, type Clause, type Reduction } from "../clause.js";
import type { LemmaInstance } from "../hints.js";
import { conjunct } from "../induction/connectives.js";
import { matchExactly } from "../match.js";
import { asLiteral, fromLiteral } from "../proof/connectives.js";
import { isTrue } from "../proof/formula.js";
import { tryDecide } from "../proof/ground.js";
import { factLemma, stored } from "../proof/library.js";
import { absurd, assume, by, have, haveAll, instantiate, once, refute } from "../proof/proof.js";
import { theorem, type Lemma, type Proof, type Why } from "../proof/proof.js";
import { betaReduce, substitute, type Substitution } from "../substitution.js";
import { App, Const, FALSE, Fn, IF, Lambda, app, call, isCall, type Term } from "../term.js";
import type { World } from "../world.js";
import type { Goal, Outcome } from "./goal.js";
import { asHypothesis, denialsOf } from "./literals.js";
import { preprocess } from "./preprocess.js";
import { subsumes } from "./subsumption.js";

/** The subgoals are the goal with the instances as hypotheses, and then their constraints. */
export function applyUse(goal: Goal, sources: readonly LemmaInstance[]): Outcome {
  const instances = sources.map((source) => resolveInstance(goal.world, source, true));
  const terms = instances.map(({ term }) => term);
  return withConstraints(goal, instances, withHypotheses(goal.clause, terms));
}

/** Where the instance does not subsume the goal, it is used as a hypothesis. */
export function applyBy(goal: Goal, source: LemmaInstance): Outcome {
  const general = resolveInstance(goal.world, source, false);
  const instances = subsumingInstances(general.term, goal.clause).map((bindings): Instance => ({
    ...general,
    term: substitute(general.term, bindings),
    prove: (proved) => instantiate(general.prove(proved), bindings),
  }));
  const terms = instances.map(({ term }) => term);
  let main = withHypotheses(goal.clause, terms);
  if (main.clauses.length > 0) {
    const facts = [...terms.map(isTrue), ...goal.clause.map(denial)].map(assume);
    const proof = tryDecide(undefined, { facts, opaque: true }) ?? tryDecide(undefined, { facts });
    if (proof !== undefined) main = solved(() => proof);
  }
  return withConstraints(goal, instances, main);
}

/** Its proof assumes that each of the terms ≠ NIL. */
function withHypotheses(clause: Clause, terms: readonly Term[]): Reduction {
  const asserted = (term: Term): Proof => asLiteral(assume(isTrue(term)));
  const conclusion = terms.find((term) => clause.includes(term));
  if (conclusion !== undefined) {
    return solved(() => absurd(asserted(conclusion), assume(denial(conclusion))));
  }
  const additions = terms.map((term) => asHypothesis(term, () => asserted(term)));
  const added = additions.map(({ literal }) => literal).filter((each) => !clause.includes(each));
  const denials = denialsOf(additions.filter(({ literal }) => added.includes(literal)));
  return {
    clauses: [[...new Set(added), ...clause]],
    justify: ([why]) => haveAll(denials, why()),
  };
}

/** As in ACL2, a constraint that an earlier event proved is not asked for again. */
const provedBefore = new WeakMap<World, Map<Term, Lemma>>();

function withConstraints(goal: Goal, instances: readonly Instance[], main: Reduction): Outcome {
  const { world } = goal;
  const earlier = provedBefore.get(world) ?? new Map<Term, Lemma>();
  provedBefore.set(world, earlier);
  const known = new Map<Term, Why>();
  const open: Term[] = [];
  for (const constraint of new Set(instances.flatMap(({ constraints }) => constraints))) {
    const lemma = earlier.get(constraint);
    // Leaving out a subgoal renumbers the others, which matters only while hints are waiting.
    const why = lemma ? () => by(lemma) : goal.hints.length === 0 && cite(world, constraint);
    if (why) known.set(constraint, why);
    else open.push(constraint);
  }
  const all = conjoin(open);
  const rest =
    open.length === 0 ? undefined : (preprocess({ ...goal, clause: [all] }) ?? unchanged([all]));
  const isFunctional = instances.some((instance) => instance.isFunctional);
  return {
    clauses: [...main.clauses, ...(rest?.clauses ?? [])],
    justify: (proofs) => {
      const together = once((): Lemma => {
        const refutation = (rest as Reduction).justify(proofs.slice(main.clauses.length));
        const proof = fromLiteral(all, refute(assertion(all), refutation));
        if (!isFunctional) return theorem(isTrue(all), proof);
        const lemma = stored("CONSTRAINTS", [], isTrue(all), () => proof);
        open.forEach((constraint, i) => {
          const part = conjunct(by(lemma), open.length, i);
          world.put(earlier, constraint, theorem(isTrue(constraint), part));
        });
        return lemma;
      });
      const proved = (constraint: Term): Proof =>
        known.get(constraint)?.() ??
        conjunct(by(together()), open.length, open.indexOf(constraint));
      return instances.reduce(
        (proof, instance) => have(isTrue(instance.term), () => instance.prove(proved), proof),
        main.justify(proofs.slice(0, main.clauses.length)),
      );
    },
  };
}

/** A proof of a constraint that is an instance of a definition, or the statement of a rule. */
function cite(world: World, constraint: Term): Why | undefined {
  const left = isCall(constraint, EQUAL) ? constraint.args[0] : undefined;
  const definition = left instanceof App && left.op instanceof Fn && world.info(left.op).definition;
  if (definition) {
    const equation = call(EQUAL, app(definition.fn, definition.formals), definition.body);
    const bindings = matchExactly(equation, constraint);
    if (bindings) return () => instantiate(equationAsTheorem(definition), bindings);
  }
  for (const fact of world.facts.values()) {
    const bindings = matchExactly(fact.term, constraint);
    if (bindings) return () => by(factLemma(fact), [], bindings);
  }
  return undefined;
}

/** Bindings for a theorem under which one of its clauses subsumes one of the goal's; at least one. */
function subsumingInstances(general: Term, goal: Clause): Substitution[] {
  const direct = goal.map((literal) => matchExactly(general, literal)).find(Boolean);
  if (direct !== undefined) return [direct];
  const generalClauses = clausesOf(general, true);
  const found = new Map<Term, Substitution>();
  for (const specific of clausesOf(disjoin(goal), true)) {
    const bindings = generalClauses.map((clause) => subsumes(clause, specific)).find(Boolean);
    if (bindings !== undefined) found.set(substitute(general, bindings), bindings);
  }
  return found.size > 0 ? [...found.values()] : [new Map()];
}

/** Only the first few clauses of a large formula are looked at. */
const MOST_CLAUSES = 200;

/** The clauses of a term, or of its negation. They only guide the search, so they need no proof. */
function clausesOf(term: Term, truth: boolean): Clause[] {
  if (term instanceof Const) return (term !== FALSE) === truth ? [] : [[]];
  if (term instanceof App && term.op instanceof Lambda) {
    return clausesOf(betaReduce(term.op, term.args), truth);
  }
  if (isCall(term, NOT)) return clausesOf(term.args[0], !truth);
  const either = (left: Clause[], right: Clause[]): Clause[] =>
    left.flatMap((a) => right.map((b) => [...new Set([...a, ...b])])).slice(0, MOST_CLAUSES);
  if (isCall(term, IMPLIES)) {
    const [p, q] = [clausesOf(term.args[0], !truth), clausesOf(term.args[1], truth)];
    return truth ? either(p, q) : [...p, ...q];
  }
  if (!isCall(term, IF)) return [[truth ? term : negation(term)]];
  const [test, then, otherwise] = term.args;
  const yes = then === test ? (truth ? [] : [[]]) : clausesOf(then, truth);
  const no = clausesOf(otherwise, truth);
  const isFalse = (clauses: Clause[]): boolean => clauses.some((clause) => clause.length === 0);
  return [
    ...(isFalse(no) || yes.length === 0 ? yes : either(clausesOf(test, false), yes)),
    ...(isFalse(yes) || no.length === 0 ? no : either(clausesOf(test, true), no)),
  ];
}
