// Explains why a top-level form failed.

import { Cons, elements, NIL, Sym, type Value } from "../../kernel/values.js";
import { NoMeasure } from "../../tactics/admit/termination.js";
import type { Environment } from "../events/environment.js";
import { describeFailure, stuckGoals, Unproved } from "../events/messages.js";
import { underPurpose } from "../events/purpose.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { type Explanation, partAt, type Path, pathTo } from "./explanation.js";
import { habitOfForm } from "./habits.js";
import { adviceOnName, aritiesIn } from "./names.js";
import { safely } from "./proving.js";
import { diagnoseWithoutMeasure } from "./termination.js";

/** Call it before the world is taken back. */
export function explainFailure(
  env: Environment,
  error: unknown,
  event: Sym | undefined,
  form: Value,
  isBrief = false,
): Explanation {
  const explanation = explain(env, error, event, form, isBrief);
  return { ...explanation, isBrief, message: underPurpose(error, explanation.message) };
}

function explain(
  env: Environment,
  error: unknown,
  event: Sym | undefined,
  form: Value,
  isBrief: boolean,
): Explanation {
  const own = pathOfEvent(form, event);
  const inEvent = (find?: (part: Value) => Path | undefined): Path | undefined => {
    const path = find?.(partAt(form, own ?? []));
    return path && [...(own ?? []), ...path];
  };
  const name = own && [...own, 1];
  if (error instanceof Unproved) {
    const diagnosis = error.diagnose();
    const { counterexample = error.failure.counterexample, evidence, advice, locate } = diagnosis;
    return {
      message: describeFailure(env, error, event, diagnosis),
      counterexample,
      evidence,
      advice,
      isNonlinear: diagnosis.isNonlinear,
      checkpoints: stuckGoals(env, diagnosis.stuck ?? error.failure.checkpoints),
      path: inEvent(locate) ?? name,
    };
  }
  const message = describeFailure(env, error, event);
  if (error instanceof NoMeasure) {
    const { advice, locate } = safely(() => diagnoseWithoutMeasure(env, error.clique));
    return { message, advice, path: inEvent(locate) ?? name };
  }
  if (!(error instanceof BookError)) return { message, path: name };
  const around = [error.form, ...error.enclosing].filter((part) => part instanceof Cons);
  const holder = around.map((part) => pathTo(form, (each) => each === part)).find(Boolean);
  const atom = error instanceof UnknownName ? error.unknown : error.form;
  const findAtom = (part: Value): Path | undefined =>
    atom instanceof Cons ? undefined : pathTo(part, (each) => each === atom);
  const inHolder = holder && findAtom(partAt(form, holder));
  const path = inHolder ? [...holder, ...inHolder] : (inEvent(findAtom) ?? holder ?? name);
  const arities = aritiesIn(env);
  if (!(error instanceof UnknownName)) {
    const habit = error.advice.length > 0 ? [] : habitOfForm(env, error, form);
    return { message, path, arities, advice: [...error.advice, ...habit] };
  }
  const isVariable = (part: Value): boolean =>
    part !== error.form && elements(part).includes(error.unknown);
  if (
    error.choices === "function" &&
    elements(error.form ?? NIL).length === 1 &&
    inEvent((part) => pathTo(part, isVariable))
  ) {
    return {
      message,
      path,
      advice: [`Drop the parentheses around ${brief(error.unknown)}, if it is a variable.`],
    };
  }
  if (isBrief) return { message, path };
  const undefinedName = typeof error.choices === "string" ? error.unknown.name : undefined;
  return { message, path, arities, undefinedName, advice: adviceOnName(env, error, event) };
}

/** The way to the event of that name, which may stand inside others. */
function pathOfEvent(form: Value, event: Sym | undefined): Path | undefined {
  if (event === undefined) return undefined;
  const find = (pattern: RegExp, isMeant: (subject: Sym) => boolean): Path | undefined =>
    pathTo(form, (part) => {
      const [head, subject] = elements(part);
      return (
        head instanceof Sym && subject instanceof Sym && pattern.test(head.name) && isMeant(subject)
      );
    });
  // A macro often names an event after what the user wrote, with a prefix.
  const isSuffix = ({ name }: Sym): boolean =>
    [".", "/"].some((mark) => event.name.endsWith(mark + name));
  const isExact = (subject: Sym): boolean => subject === event;
  return (
    find(/^DEF/, isExact) ??
    find(/^VERIFY-/, isExact) ??
    find(/^(DEF|CONTRACT$|INHERIT$)/, isSuffix)
  );
}
