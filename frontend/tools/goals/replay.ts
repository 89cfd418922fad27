// Replays a book's instructions. Where they go astray, the prover may still find a proof.

import type { Value } from "../../../kernel/values.js";
import { proveOutright } from "../../../tactics/goals/automatic.js";
import { Script } from "../../../tactics/goals/script.js";
import type { ProofState } from "../../../tactics/goals/state.js";
import type { Proof } from "../../../tactics/proof/proof.js";
import type { Term } from "../../../tactics/term.js";
import { ProofFailure, type Checkpoint, type Tactic } from "../../../tactics/waterfall/goal.js";
import { Refuted } from "../../../tactics/waterfall/prove.js";
import type { Session } from "../../events/session.js";
import { properList } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { counted } from "../layout.js";
import { Failed, Situation, type HintSyntax } from "./command.js";
import { Interpreter } from "./interpreter.js";

/** What the prover may spend on each goal that the instructions leave. */
const EFFORT_ON_LEFTOVERS = 200_000;

interface Replayed {
  readonly state: ProofState;
  /** Which instruction failed, and why. */
  readonly fault?: string;
}

/** Instructions that come after the last goal is closed are not needed, and are not run. */
function replay(interpreter: Interpreter, start: ProofState, instructions: Value): Replayed {
  let state = start;
  for (const [i, instruction] of properList(instructions, ":INSTRUCTIONS").entries()) {
    if (state.goals.length === 0) break;
    try {
      state = interpreter.run(state, instruction);
    } catch (error) {
      if (!(error instanceof Failed)) throw error;
      const inner = error.instruction === instruction ? "" : ` at ${brief(error.instruction, 60)}`;
      const fault = `instruction ${i + 1}, ${brief(instruction, 60)}, failed${inner}: ${error.message}`;
      return { state: error.state, fault };
    }
  }
  return { state };
}

/** Undefined unless the prover proves every open goal with little effort. */
function provedLeftovers(interpreter: Interpreter, given: ProofState): ProofState | undefined {
  const options = {
    seconds: interpreter.session.options.theoremSeconds,
    effort: EFFORT_ON_LEFTOVERS,
  };
  let state = given;
  try {
    while (state.goals.length > 0) {
      const at = new Situation(interpreter, state);
      state = at.after(proveOutright(at.means, at.goal, options));
    }
    return state;
  } catch (error) {
    if (!(error instanceof ProofFailure)) throw error;
    return undefined;
  }
}

function checkpointOf({ current }: ProofState): Checkpoint {
  return { name: brief(current.name), clause: [current.sequent.term], underInduction: false };
}

/** claim ≠ NIL. `automatic` is the prover's own proof of that. */
export function proveByInstructions(
  session: Session,
  syntax: HintSyntax,
  claim: Term,
  instructions: Value,
  automatic: () => Proof,
): Proof {
  const interpreter = new Interpreter(session, syntax);
  const script = Script.forClaim(claim, session.world.theory);
  const { state, fault } = replay(interpreter, script.start, instructions);
  if (state.goals.length === 0) return script.proof(state);
  const problem = fault ?? `its instructions leave ${counted(state.goals.length, "goal")} open`;
  const finished = provedLeftovers(interpreter, state);
  let proof: Proof;
  try {
    proof = finished ? script.proof(finished) : automatic();
  } catch (error) {
    if (!(error instanceof ProofFailure) || error instanceof Refuted) throw error;
    throw new ProofFailure(problem, [checkpointOf(state)]);
  }
  const how = finished ? "finished the proof from there" : "found a proof without them";
  session.options.warn?.(`The instructions did not replay, but the prover ${how}: ${problem}.`);
  return proof;
}

/** For the hint. The goals that are left go back to the prover, as does all of it after a failure. */
export function instructionsTactic(
  session: Session,
  syntax: HintSyntax,
  instructions: Value,
): Tactic {
  return ({ clause, settings }) => {
    const script = Script.forClause(clause, settings.theory);
    const { state, fault } = replay(new Interpreter(session, syntax), script.start, instructions);
    if (fault === undefined) return script.reduction(state);
    session.options.warn?.(`The prover goes on without the :INSTRUCTIONS hint, whose ${fault}.`);
    return undefined;
  };
}
