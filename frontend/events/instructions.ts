// Theorems and corollaries that come with :instructions.

import { NIL, type Sym, type Value } from "../../kernel/values.js";
import { storeFact } from "../../tactics/admit/context.js";
import { admitTheorem, proveCorollary } from "../../tactics/admit/theorem.js";
import { IMPLIES } from "../../tactics/builtins.js";
import type { ProofOptions } from "../../tactics/hints.js";
import { detach } from "../../tactics/induction/connectives.js";
import { isTrue } from "../../tactics/proof/formula.js";
import { factLemma } from "../../tactics/proof/library.js";
import { by, theorem, type Proof } from "../../tactics/proof/proof.js";
import type { Fact } from "../../tactics/records.js";
import { call, type Term } from "../../tactics/term.js";
import { prove } from "../../tactics/waterfall/prove.js";
import { proveByInstructions } from "../tools/goals/replay.js";
import { HINT_SYNTAX } from "./hints.js";
import type { Session } from "./session.js";

function replayed(session: Session, term: Term, options: ProofOptions, instructions: Value): Proof {
  const automatic = (): Proof => prove(session.world, term, options);
  return proveByInstructions(session, HINT_SYNTAX, term, instructions, automatic);
}

export function admitInstructed(
  session: Session,
  kernelName: Sym,
  term: Term,
  options: ProofOptions,
  instructions: Value,
): Fact {
  if (instructions === NIL) return admitTheorem(session, kernelName, term, options);
  const proof = replayed(session, term, options, instructions);
  session.certificate.theorem(kernelName, theorem(isTrue(term), proof));
  return { kernelName, term };
}

/** The instructions start from the goal that the theorem implies its corollary. */
export function proveInstructedCorollary(
  session: Session,
  source: Fact,
  term: Term,
  options: ProofOptions,
  instructions: Value,
): Fact {
  if (instructions === NIL) return proveCorollary(session, source, term, options);
  const proof = replayed(session, call(IMPLIES, source.term, term), options, instructions);
  return storeFact(session, "COROLLARY", term, () => detach(proof, by(factLemma(source))));
}
