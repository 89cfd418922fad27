// The current subterm: what may be assumed there, and how a change to it changes the goal.

import { IMPLIES } from "../builtins.js";
import { matchExactly } from "../match.js";
import { eq, hasTruth } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { assume, by, cases, type Proof } from "../proof/proof.js";
import { allowedFor, liftBranches, rebuild, type Logic } from "../rewrite/congruence.js";
import { ONLY_TRUTH, allows, coarsen, type Allowed } from "../rewrite/equivalence.js";
import { equalStep, equationOf, same, stepsOf, truthAfter } from "../rewrite/trace.js";
import type { Rewrite, Trace } from "../rewrite/trace.js";
import type { Congruence } from "../rules/rule.js";
import { substitute, type Substitution } from "../substitution.js";
import { App, Fn, IF, type Term } from "../term.js";
import { SAME_TRUTH } from "../world.js";
import { foldTop } from "./folding.js";
import { becoming, deniedConclusion, flatten, knownAs } from "./sequent.js";
import type { Known, Sequent, Step } from "./sequent.js";
import type { Path } from "./state.js";

/** For each argument of an IMPLIES, that it is irrelevant where the other decides. */
const IRRELEVANT = [
  lemma("any-hypothesis", ["y"], "(= (implies x y) (implies z y))"),
  lemma("any-conclusion", ["(= x nil)"], "(= (implies x y) (implies x z))"),
];

interface Level {
  readonly parent: App;
  readonly position: number;
  /** The relations by which the parent may change. */
  readonly allowed: Allowed;
}

/** The argument matters only where this term has this truth value. */
function conditionOf({ parent, position }: Level): [Term, boolean] | undefined {
  if (parent.op === IF && position > 0) return [parent.args[0], position === 1];
  return parent.op === IMPLIES ? [parent.args[1 - position], position === 1] : undefined;
}

/** Several levels at once, which a patterned congruence spans. */
interface Pattern {
  readonly rule: Congruence;
  readonly bindings: Substitution;
}

/** One that leads along the path, to a place where ordinary congruences allow only EQUAL. */
function patternAlong(logic: Logic, term: App, path: Path, allowed: Allowed): Pattern | undefined {
  const { world, theory } = logic;
  for (const rule of term.op instanceof Fn
    ? world.info(term.op).patternedCongruences.toReversed()
    : []) {
    if ((rule.rune && !theory.has(rule.rune)) || !allows(world, allowed, rule.outer)) continue;
    const bindings =
      rule.path.every((position, i) => position === path[i]) && matchExactly(rule.left, term);
    if (!bindings) continue;
    let [part, ordinary] = [term, allowed];
    for (const position of rule.path) {
      ordinary = allowedFor(logic, part.op, position, ordinary);
      part = part.args[position] as App;
    }
    if (ordinary.length === 0) return { rule, bindings };
  }
  return undefined;
}

function liftThrough({ rule, bindings }: Pattern, inner: Rewrite): Rewrite {
  const others = new Map([...bindings].filter(([variable]) => variable !== rule.from));
  const trace: Trace = (chain) => {
    for (const step of stepsOf(chain.world, inner.trace)) {
      const premise = coarsen(chain.world, step.proof, step.equivalence, rule.inner);
      chain.add(rule.outer, by(rule.lemma(), [premise], others));
    }
  };
  const term = substitute(rule.left, new Map(others).set(rule.from, inner.term));
  return { term, trace: inner.trace && trace };
}

export class Focus {
  readonly term: Term;
  readonly allowed: Allowed = ONLY_TRUTH;
  /** What the IFs and IMPLIES around the term let it assume. */
  readonly governors: Known[] = [];
  private readonly levels: (Level | Pattern)[] = [];

  constructor(
    readonly logic: Logic,
    readonly goal: Sequent,
    path: Path,
  ) {
    this.term = goal.conclusion;
    for (let depth = 0; depth < path.length;) {
      const parent = this.term as App;
      const pattern = patternAlong(logic, parent, path.slice(depth), this.allowed);
      if (pattern !== undefined) {
        this.levels.push(pattern);
        this.term = pattern.bindings.get(pattern.rule.from) as Term;
        this.allowed = pattern.rule.inner === SAME_TRUTH ? ONLY_TRUTH : [pattern.rule.inner];
        depth += pattern.rule.path.length;
        continue;
      }
      const position = path[depth++];
      const level: Level = { parent, position, allowed: this.allowed };
      const [test, truth = false] = conditionOf(level) ?? [];
      if (test !== undefined) {
        this.governors.push(...flatten(knownAs(test, truth, () => assume(hasTruth(test, truth)))));
      }
      this.levels.push(level);
      this.term = level.parent.args[position];
      this.allowed = allowedFor(logic, level.parent.op, position, level.allowed);
    }
  }

  get known(): Known[] {
    return [...this.goal.known, ...this.governors];
  }

  /** The goal with the term rewritten. The rewrite may assume all that is known here. */
  replace(rewrite: Rewrite, added: readonly Sequent[] = []): Step {
    const { goal, logic } = this;
    const { term, trace } = this.levels.reduceRight(
      (inner, level) =>
        foldTop(logic, "rule" in level ? liftThrough(level, inner) : this.lift(inner, level)),
      rewrite,
    );
    const denied = (): Proof => truthAfter(logic.world, trace, deniedConclusion(goal)());
    return { ...becoming(goal.known, term, denied), added };
  }

  private lift(inner: Rewrite, level: Level): Rewrite {
    const { parent, position, allowed } = level;
    const { world } = this.logic;
    const args = parent.args.map(same).with(position, inner);
    const built = rebuild(this.logic, parent.op, () => parent, args, allowed);
    const condition = conditionOf(level);
    if (condition === undefined || inner.trace === undefined) return built;
    if (parent.op === IF) {
      return {
        term: built.term,
        trace: (chain) =>
          liftBranches(chain, parent, stepsOf(world, args[1].trace), stepsOf(world, args[2].trace)),
      };
    }
    const [test, truth] = condition;
    return equalStep(built.term, () =>
      cases(
        hasTruth(test, truth),
        () => equationOf(world, built.trace) as Proof,
        () => by(IRRELEVANT[position](), [assume(hasTruth(test, !truth))], eq(parent, built.term)),
      ),
    );
  }
}
