// What a computed hint can see of a goal, in the shapes that ACL2 gives it.

import { acl2 } from "../../kernel/packages.js";
import { truth } from "../../kernel/primitives.js";
import { list, NIL, type Value } from "../../kernel/values.js";
import type { GoalView } from "../../tactics/hints.js";
import { type Var, variable } from "../../tactics/term.js";
import type { History } from "../../tactics/waterfall/goal.js";
import { STATE, WORLD } from "../language/natives/state.js";
import { termToValue } from "../language/quotation.js";
import { lisp } from "../syntax/forms.js";

export const HINT_VARIABLES = "ID CLAUSE WORLD STABLE-UNDER-SIMPLIFICATIONP HIST PSPV CTX"
  .split(" ")
  .map((name) => variable(acl2(name)));

export function valueAt(goal: GoalView, free: Var): Value {
  switch (free.name.name) {
    case "ID":
      return goal.id;
    case "CLAUSE":
      return list(goal.clause.map(termToValue));
    case "STABLE-UNDER-SIMPLIFICATIONP":
      return truth(goal.stableUnderSimplification);
    case "HIST":
      return historyEntries(goal.history);
    case "PSPV":
      // A PROVE-SPEC-VAR whose REWRITE-CONSTANT has only its NONLINEARP.
      return lisp`(((nil nil nil nil nil nil (${truth(goal.nonlinear)}))))`;
    case "WORLD":
      return WORLD;
    case "STATE":
      return STATE;
    default:
      return NIL;
  }
}

/** HISTORY-ENTRY records, the latest first, with only their processors. */
function historyEntries(history: History | undefined): Value {
  const entries: Value[] = [];
  for (let step = history; step !== undefined; step = step.earlier) {
    const { process } = step;
    const name =
      process === "settle" ? "settled-down" : process === "hint" ? "apply-top-hints" : process;
    entries.push(list([acl2(`${name.toUpperCase()}-CLAUSE`)]));
  }
  return list(entries);
}
