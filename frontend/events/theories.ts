// Theory expressions.

import { acl2 } from "../../kernel/packages.js";
import { Cons, elements, NIL, type Value } from "../../kernel/values.js";
import type { RuneName } from "../../tactics/records.js";
import type { Term } from "../../tactics/term.js";
import { type Rune, runeOf, Theory } from "../../tactics/theory.js";
import { STATE_VARIABLE } from "../language/language.js";
import { properList } from "../syntax/forms.js";
import type { Environment } from "./environment.js";
import type { TheoryExpression } from "./records.js";
import { requireDesignated, SWITCH_RUNES } from "./runes.js";
import { WORLD_VARIABLE } from "./tables.js";

const [ENABLE, DISABLE, ENABLE_DISABLE] = ["ENABLE", "DISABLE", "E/D"].map(acl2);

export function translateInWorld(env: Environment, form: Value): Term {
  const variables = [WORLD_VARIABLE, STATE_VARIABLE];
  return env.language.translate(form, { mode: "program", variables });
}

export function translateTheory(env: Environment, form: Value): TheoryExpression {
  let current: Value | undefined = form;
  for (; current instanceof Cons; current = env.language.macroexpand1(current)) {
    const lists = alternatingLists(current);
    if (lists === undefined) continue;
    const changes = lists.map((designators, index) => ({
      enable: index % 2 === 0,
      runes: runesOfList(env, designators).map(plainName),
    }));
    return { changes: changes.filter(({ runes }) => runes.length > 0) };
  }
  return { term: translateInWorld(env, form) };
}

/** What to enable, what then to disable, and so on. */
function alternatingLists({ car, cdr }: Cons): Value[] | undefined {
  if (car === ENABLE) return [cdr];
  if (car === DISABLE) return [NIL, cdr];
  return car === ENABLE_DISABLE ? elements(cdr) : undefined;
}

/** A rune's id holds only in this process, so it stays out of entries. */
function plainName({ class: runeClass, name, index }: Rune): RuneName {
  return index === undefined ? { class: runeClass, name } : { class: runeClass, name, index };
}

export function runesOfList(env: Environment, designators: Value): Rune[] {
  return properList(designators, "A theory").flatMap((each) => requireDesignated(env, each));
}

export function runesOfTerm(env: Environment, term: Term): Rune[] {
  return [...new Set(runesOfList(env, env.valueInWorld(term)))];
}

export function theoryOf(env: Environment, expression: TheoryExpression): Theory {
  const { world } = env;
  if ("term" in expression) {
    const nothing = Theory.everything.disable([...world.runes, ...SWITCH_RUNES]);
    return nothing.enable(runesOfTerm(env, expression.term));
  }
  return expression.changes.reduce(
    (theory, { enable, runes }) => theory[enable ? "enable" : "disable"](runes.map(runeOf)),
    world.theory,
  );
}
