// Functions that choose a value of which a term is true, where there is one.

import { IMPLIES } from "../builtins.js";
import type { FunctionText } from "../certificate/builder.js";
import type { ConstraintRecord } from "../records.js";
import { bind, substitute } from "../substitution.js";
import { app, call, type Var } from "../term.js";
import { requireClosed } from "./closed.js";
import type { Context } from "./context.js";

export function admitChoice(context: Context, text: FunctionText, bound: Var): ConstraintRecord {
  const { fn, formals, body } = text;
  requireClosed(body, [...formals, bound], `the body of ${fn.name.name}`);
  context.certificate.choose(text, bound);
  const chosen = substitute(body, bind([bound], [app(fn, formals)]));
  return {
    kind: "constraint",
    origin: "choose",
    fns: [{ fn, formals }],
    axioms: [call(IMPLIES, body, chosen)],
    choice: { bound, body },
  };
}
