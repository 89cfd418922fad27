// The current subterm: what may be assumed there, and how a change to it changes the goal.

import { IMPLIES } from "../builtins.js";
import { eq, hasTruth } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { assume, by, cases, type Proof } from "../proof/proof.js";
import { allowedFor, liftBranches, rebuild, type Logic } from "../rewrite/congruence.js";
import { ONLY_TRUTH, type Allowed } from "../rewrite/equivalence.js";
import { equalStep, equationOf, same, stepsOf, truthAfter } from "../rewrite/trace.js";
import type { Rewrite } from "../rewrite/trace.js";
import { App, IF, type Term } from "../term.js";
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

export class Focus {
  readonly term: Term;
  readonly allowed: Allowed = ONLY_TRUTH;
  /** What the IFs and IMPLIES around the term let it assume. */
  readonly governors: Known[] = [];
  private readonly levels: Level[] = [];

  constructor(
    readonly logic: Logic,
    readonly goal: Sequent,
    path: Path,
  ) {
    this.term = goal.conclusion;
    for (const position of path) {
      const level: Level = { parent: this.term as App, position, allowed: this.allowed };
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
      (inner, level) => this.lift(inner, level),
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
