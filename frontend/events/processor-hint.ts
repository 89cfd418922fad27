// The syntax of the hint :CLAUSE-PROCESSOR.

import { acl2 } from "../../kernel/packages.js";
import { Cons, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { obligationOf, processorOf } from "../../reflection/core/processor.js";
import { App, Fn, type Term, variable } from "../../tactics/term.js";
import type { Tactic } from "../../tactics/waterfall/goal.js";
import { STATE_VARIABLE } from "../language/language.js";
import { STATE } from "../language/natives/state.js";
import { termToValue } from "../language/quotation.js";
import { BookError } from "../syntax/errors.js";
import { isKeyword } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import { keywordOptions } from "./event.js";

const CLAUSE = variable(acl2("CLAUSE"));

/** `name`, `(:function name :hint form)`, or a call whose first argument is CLAUSE. */
function callForm(env: Environment, value: Value): Value {
  const isKeyed = value instanceof Cons && isKeyword(value.car);
  if (!isKeyed && !(value instanceof Sym)) return value;
  const options = isKeyed ? keywordOptions(value, ":CLAUSE-PROCESSOR") : undefined;
  const [name, hint] = [options?.get("FUNCTION") ?? value, options?.get("HINT")];
  const macro = name instanceof Sym ? env.macroNamed(name) : undefined;
  if (macro !== undefined) return list([name, CLAUSE.name, ...(hint === undefined ? [] : [hint])]);
  const { formals } = env.requireFunction(name);
  if (hint !== undefined && formals.length < 2) {
    throw new BookError(`The clause processor ${brief(name)} takes no hint.`, value);
  }
  const rest = formals.slice(1).map((formal, i) => (i === 0 ? (hint ?? NIL) : formal.name));
  return list([name, CLAUSE.name, ...rest]);
}

export function parseProcessorHint(env: Environment, value: Value): Tactic {
  const variables = [CLAUSE, STATE_VARIABLE];
  const call = env.language.translate(callForm(env, value), { mode: "program", variables });
  if (!(call instanceof App && call.op instanceof Fn && call.args[0] === CLAUSE)) {
    const wanted = "the name of a function, or a call whose first argument is CLAUSE";
    throw new BookError(`A :CLAUSE-PROCESSOR hint is ${wanted}, and not ${brief(value)}.`, value);
  }
  const processor = processorOf(env.world, call.op);
  if (processor === undefined) {
    const name = brief(call.op.name);
    throw new BookError(
      `${name} is not a verified clause processor. With :RULE-CLASSES :CLAUSE-PROCESSOR and an ` +
        `evaluator EV, first prove ${obligationOf(name)}.`,
      value,
    );
  }
  return ({ clause }) => {
    // The hint may be computed in any way, but the kernel runs the processor with no state.
    const valueOf = (arg: Term): Value =>
      arg === STATE_VARIABLE
        ? NIL
        : env.language.evaluator.evaluate(arg, (free) =>
            free === CLAUSE ? list(clause.map(termToValue)) : STATE,
          );
    return processor.apply(clause, call.args.slice(1).map(valueOf));
  };
}
