// What a command of the goal manager is, and what it has to work with.

import { Cons, NIL, Sym, elements, list, type Value } from "../../../kernel/values.js";
import { Focus } from "../../../tactics/goals/focus.js";
import { Inapplicable, type Sequent, type Step } from "../../../tactics/goals/sequent.js";
import type { ProofState } from "../../../tactics/goals/state.js";
import type { Means } from "../../../tactics/goals/surroundings.js";
import type { Hint, ProofOptions } from "../../../tactics/hints.js";
import type { Budget } from "../../../tactics/rewrite/budget.js";
import type { Term } from "../../../tactics/term.js";
import { initialSettings } from "../../../tactics/waterfall/goal.js";
import { keywordOptions } from "../../events/event.js";
import type { Session } from "../../events/session.js";
import { brief } from "../../syntax/printer.js";

/** Hints can hold instructions, and instructions hints, so each parser is handed the other. */
export interface HintSyntax {
  readonly proofOptions: (session: Session, hints: Value, otf: Value) => ProofOptions;
  readonly parseHint: (session: Session, options: ReadonlyMap<string, Value>) => Hint;
}

export interface Runner {
  readonly session: Session;
  readonly syntax: HintSyntax;
  readonly budget: Budget;
  /** Throws `Failed`. */
  run(state: ProofState, instruction: Value): ProofState;
}

export interface Command {
  /** Its name and arguments, as `help` shows them. */
  readonly usage: string;
  readonly summary: string;
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  run(at: Situation, args: Value[]): ProofState;
}

/** A key may hold several names, separated by spaces. */
export type Commands = Readonly<Record<string, Command>>;

/** An instruction failed. Those before it, in a compound instruction, have led to `state`. */
export class Failed extends Error {
  constructor(
    readonly instruction: Value,
    readonly state: ProofState,
    readonly reason: Error,
  ) {
    super(reason.message.replace(/\.$/, ""));
  }
}

/** `dv` for a bare number, and otherwise the name in lower case, whatever its package. */
export function parseInstruction(instruction: Value): { name: string | undefined; args: Value[] } {
  if (typeof instruction === "number") return { name: "dv", args: [instruction] };
  const [head, ...args] = instruction instanceof Cons ? elements(instruction) : [instruction];
  return { name: head instanceof Sym ? head.name.toLowerCase() : undefined, args };
}

export function naturals(args: readonly Value[]): number[] {
  return args.map((arg) => {
    if (typeof arg === "number" && arg >= 0) return arg;
    throw new Inapplicable(`${brief(arg)} is not a natural number`);
  });
}

export function optionsAmong(args: readonly Value[], known: string): Map<string, Value> {
  const options = keywordOptions(list(args), "The options");
  const keys = known.toUpperCase().split(" ");
  const stray = [...options.keys()].find((key) => !keys.includes(key));
  if (stray === undefined) return options;
  throw new Inapplicable(`:${stray} is not among its options, :${keys.join(" :")}`);
}

/** The state that a command starts from. */
export class Situation {
  constructor(
    readonly runner: Runner,
    readonly state: ProofState,
  ) {}

  get env(): Session["env"] {
    return this.runner.session.env;
  }

  get goal(): Sequent {
    return this.state.current.sequent;
  }

  /** The goal, for a command that makes no sense from inside its conclusion. */
  get wholeGoal(): Sequent {
    if (this.state.current.path.length === 0) return this.goal;
    throw new Inapplicable("it works on the whole conclusion, so go to the top first");
  }

  get means(): Means {
    const { world } = this.env;
    const settings = { ...initialSettings(world), theory: this.state.theory };
    return { world, settings, budget: this.runner.budget };
  }

  get focus(): Focus {
    const logic = { world: this.env.world, theory: this.state.theory };
    return new Focus(logic, this.goal, this.state.current.path);
  }

  moved(state: ProofState): Situation {
    return new Situation(this.runner, state);
  }

  term(form: Value): Term {
    return this.env.logicTerm(form);
  }

  proofOptions(hints: Value = NIL, otf: Value = NIL): ProofOptions {
    return this.runner.syntax.proofOptions(this.runner.session, hints, otf);
  }

  hint(options: ReadonlyMap<string, Value>): Hint {
    return this.runner.syntax.parseHint(this.runner.session, options);
  }

  after(step: Step): ProofState {
    return this.state.after(step);
  }
}
