// Explains why a top-level form failed.

import type { Sym, Value } from "../../kernel/values.js";
import type { Environment } from "../events/environment.js";
import { describeFailure, Unproved } from "../events/messages.js";
import type { Explanation } from "./explanation.js";

export function explainFailure(
  env: Environment,
  error: unknown,
  event: Sym | undefined,
  _form: Value,
): Explanation {
  const counterexample = error instanceof Unproved ? error.failure.counterexample : undefined;
  return { message: describeFailure(env, error, event), counterexample };
}
