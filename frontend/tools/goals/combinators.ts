// The commands that run other commands. As in ACL2, one that fails may have made progress first.

import { NIL, type Value } from "../../../kernel/values.js";
import { Inapplicable } from "../../../tactics/goals/sequent.js";
import type { ProofState } from "../../../tactics/goals/state.js";
import { Exhausted } from "../../../tactics/rewrite/budget.js";
import { keyword } from "../../syntax/forms.js";
import { Failed, type Command, type Commands, type Situation } from "./command.js";

const MOST_REPETITIONS = 1000;

interface Result {
  readonly state: ProofState;
  readonly failure?: Failed;
}

/** Running out of time is not a failure to go on from. */
function attempt({ runner }: Situation, state: ProofState, instruction: Value): Result {
  try {
    return { state: runner.run(state, instruction) };
  } catch (error) {
    if (!(error instanceof Failed) || error.reason instanceof Exhausted) throw error;
    return { state: error.state, failure: error };
  }
}

function conclude({ state, failure }: Result): ProofState {
  if (failure === undefined) return state;
  throw new Failed(failure.instruction, state, failure.reason);
}

function inTurn(at: Situation, instructions: readonly Value[], isStrict: boolean): Result {
  let result: Result = { state: at.state };
  for (const instruction of instructions) {
    if (result.state.goals.length === 0 && result.state !== at.state) break;
    const { state, failure } = attempt(at, result.state, instruction);
    result = { state, failure: result.failure ?? failure };
    if (isStrict && failure) break;
  }
  return result;
}

function addedGoals(before: ProofState, after: ProofState): ProofState["goals"] {
  return after.goals.filter(({ name }) => !before.goals.some((goal) => goal.name === name));
}

function andThen(at: Situation, [first, completion = NIL, isStrict = NIL]: Value[]): ProofState {
  let state = at.runner.run(at.state, first);
  let failure: Failed | undefined;
  for (const { sequent } of addedGoals(at.state, state)) {
    state = state.within(sequent, (alone) => {
      const result = attempt(at, alone, completion === NIL ? keyword("REDUCE") : completion);
      failure ??= result.failure;
      return result.failure && isStrict !== NIL ? alone : result.state;
    });
    if (failure && isStrict !== NIL) break;
  }
  return conclude({ state, failure });
}

function repeat(at: Situation, instruction: Value): ProofState {
  let { state } = at;
  for (let count = 0; count < MOST_REPETITIONS; count++) {
    const result = attempt(at, state, instruction);
    if (result.failure || result.state === state) return result.state;
    state = result.state;
  }
  throw new Inapplicable(`it still applies after ${MOST_REPETITIONS} repetitions`);
}

function finish(at: Situation, instructions: Value[]): ProofState {
  const { name } = at.state.current;
  const { state, failure } = inTurn(at, instructions, true);
  if (failure) return conclude({ state: at.state, failure });
  if (addedGoals(at.state, state).length === 0 && !state.goals.some((goal) => goal.name === name))
    return state;
  throw new Inapplicable("it leaves goals open");
}

const sequence = (usage: string, summary: string, run: Command["run"]): Command => {
  return { usage: `${usage} COMMAND...`, summary, arity: [0, Infinity], run };
};

export const combinators: Commands = {
  then: {
    usage: "then COMMAND [COMMAND]",
    summary: "Run the first, and the second (or reduce) on each goal that it adds",
    arity: [1, 3],
    run: andThen,
  },
  repeat: {
    usage: "repeat COMMAND",
    summary: "Run it until it fails",
    arity: [1, 1],
    run: (at, [instruction]) => repeat(at, instruction),
  },
  orelse: {
    usage: "orelse COMMAND COMMAND",
    summary: "Run the second if the first fails",
    arity: [2, 2],
    run: (at, [first, second]) => {
      const { state, failure } = attempt(at, at.state, first);
      return failure ? at.runner.run(state, second) : state;
    },
  },
  "do-all do-all-no-prompt": sequence(
    "do-all",
    "Run them all, and fail if any does",
    (at, instructions) => conclude(inTurn(at, instructions, false)),
  ),
  "do-strict quiet quiet! noise noise!": sequence(
    "do-strict",
    "Run them until one fails",
    (at, instructions) => conclude(inTurn(at, instructions, true)),
  ),
  protect: sequence("protect", "Run them, but change nothing if one fails", (at, instructions) => {
    const { state, failure } = inTurn(at, instructions, true);
    return conclude({ state: failure ? at.state : state, failure });
  }),
  succeed: sequence(
    "succeed",
    "Run them all, and never fail",
    (at, instructions) => inTurn(at, instructions, false).state,
  ),
  finish: sequence("finish", "Run them, and fail unless they prove the goal", finish),
  "when-not-proved": sequence(
    "when-not-proved",
    "Run them if a goal is still open",
    (at, instructions) =>
      at.state.goals.length === 0 ? at.state : conclude(inTurn(at, instructions, true)),
  ),
  fail: {
    usage: "fail",
    summary: "Fail",
    arity: [0, 1],
    run: () => {
      throw new Inapplicable("it was told to");
    },
  },
};
