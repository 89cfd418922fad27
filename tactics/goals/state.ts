// A proof in progress: the stack of open goals, and the steps taken. Immutable, so that to undo a
// command is to go back to an earlier state.

import { Cons, type Value } from "../../kernel/values.js";
import { acl2 } from "../../kernel/packages.js";
import { constantTruth } from "../proof/connectives.js";
import { absurd, once, type Why } from "../proof/proof.js";
import { App, Const, FALSE, type Term, type Var } from "../term.js";
import type { Theory } from "../theory.js";
import { Inapplicable, deniedConclusion, type Sequent, type Step } from "./sequent.js";

/** The way from the conclusion to a subterm, by argument positions that count from 0. */
export type Path = readonly number[];

export interface OpenGoal {
  /** As ACL2 names them: MAIN, then (MAIN . 1) for the first goal made from it, and so on. */
  readonly name: Value;
  readonly sequent: Sequent;
  readonly path: Path;
  /** How many goals have been made from it. */
  readonly offspring: number;
}

interface Taken {
  readonly sequent: Sequent;
  readonly why: Why;
  readonly earlier: Taken | undefined;
}

/** As much of the path as the term still has. */
function reachable(term: Term, [position, ...rest]: Path): Path {
  const part = term instanceof App ? (term.args[position] as Term | undefined) : undefined;
  return part === undefined ? [] : [position, ...reachable(part, rest)];
}

export class ProofState {
  private constructor(
    /** The current goal comes first. */
    readonly goals: readonly OpenGoal[],
    readonly theory: Theory,
    readonly abbreviations: ReadonlyMap<Var, Term>,
    private readonly taken: Taken | undefined,
  ) {}

  static start(sequent: Sequent, theory: Theory): ProofState {
    const main = { name: acl2("MAIN"), sequent, path: [], offspring: 0 };
    return new ProofState([], theory, new Map(), undefined).opening([main]);
  }

  get current(): OpenGoal {
    if (this.goals.length === 0) throw new Inapplicable("every goal is proved");
    return this.goals[0];
  }

  withTheory(theory: Theory): ProofState {
    return new ProofState(this.goals, theory, this.abbreviations, this.taken);
  }

  withAbbreviations(abbreviations: ReadonlyMap<Var, Term>): ProofState {
    return new ProofState(this.goals, this.theory, abbreviations, this.taken);
  }

  at(path: Path): ProofState {
    return this.reordered(this.goals.with(0, { ...this.current, path }));
  }

  reordered(goals: readonly OpenGoal[]): ProofState {
    return new ProofState(goals, this.theory, this.abbreviations, this.taken);
  }

  /** New goals come just after the current one. */
  after({ next, added = [], why }: Step): ProofState {
    const { name, sequent, path, offspring } = this.current;
    const goals = added.map((each, i): OpenGoal => {
      return { name: new Cons(name, offspring + i + 1), sequent: each, path: [], offspring: 0 };
    });
    if (next !== undefined) {
      const kept = reachable(next.conclusion, path);
      goals.unshift({ name, sequent: next, path: kept, offspring: offspring + added.length });
    }
    const taken = { sequent, why, earlier: this.taken };
    return new ProofState(this.goals.slice(1), this.theory, this.abbreviations, taken).opening(
      goals,
    );
  }

  /** Works on another goal, and leaves what remains of it in its place. */
  within(sequent: Sequent, work: (state: ProofState) => ProofState): ProofState {
    const index = this.goals.findIndex((goal) => goal.sequent === sequent);
    if (index < 0) return this;
    const done = work(this.reordered([this.goals[index]]));
    return done.reordered(this.goals.toSpliced(index, 1, ...done.goals));
  }

  /** A goal whose conclusion is a true constant is closed at once. */
  private opening(goals: readonly OpenGoal[]): ProofState {
    let { taken } = this;
    const open = goals.filter(({ sequent }) => {
      const { conclusion } = sequent;
      if (!(conclusion instanceof Const) || conclusion === FALSE) return true;
      const why: Why = () => absurd(constantTruth(conclusion), deniedConclusion(sequent)());
      taken = { sequent, why, earlier: taken };
      return false;
    });
    return new ProofState([...open, ...this.goals], this.theory, this.abbreviations, taken);
  }

  /** Lets each sequent on the way here be proved, once the open goals can be. */
  commit(): void {
    for (let step = this.taken; step !== undefined; step = step.earlier) {
      step.sequent.why = once(step.why);
    }
  }
}
