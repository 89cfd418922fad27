// Finds the form that a call in a translated body was written as.

import { Cons, elements, type Value } from "../../kernel/values.js";
import { occurs } from "../../tactics/substitution.js";
import type { Call } from "../../tactics/term.js";
import type { Environment } from "../events/environment.js";
import type { FunctionRecord } from "../events/records.js";
import { untranslate } from "../language/untranslate.js";
import { BookError } from "../syntax/errors.js";
import { startsWith } from "../syntax/forms.js";
import { type Path, pathTo } from "./explanation.js";

/** The smallest part whose translation holds the call, or else the first call of its function. */
export function pathOfCall(
  env: Environment,
  form: Value,
  call: Call,
  declared: readonly FunctionRecord[] = [],
): Path | undefined {
  const holds = (part: Value): boolean => {
    try {
      return occurs(call, env.logicTerm(part));
    } catch (error) {
      if (error instanceof BookError) return false;
      throw error;
    }
  };
  const inside = (outer: Value): Path | undefined => {
    for (const [index, part] of elements(outer).entries()) {
      const path =
        part instanceof Cons ? (inside(part) ?? (holds(part) ? [] : undefined)) : undefined;
      if (path !== undefined) return [index, ...path];
    }
    return undefined;
  };
  const [head] = elements(untranslate(call));
  return (
    env.declaring(declared, () => inside(form)) ??
    pathTo(
      form,
      (part) => startsWith(part, call.op.name) || (part instanceof Cons && part.car === head),
    )
  );
}
