// Runes as books write them.

import { acl2 } from "../../kernel/packages.js";
import { Cons, list, NIL, Sym, type Value } from "../../kernel/values.js";
import type { RuneClass } from "../../tactics/records.js";
import { type Rune, rune } from "../../tactics/theory.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { isKeyword, keyword } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment, Moment } from "./environment.js";

export const CLASSES = `REWRITE DEFINITION EXECUTABLE-COUNTERPART TYPE-PRESCRIPTION INDUCTION LINEAR
  FORWARD-CHAINING COMPOUND-RECOGNIZER ELIM GENERALIZE EQUIVALENCE CONGRUENCE REFINEMENT
  WELL-FOUNDED-RELATION BUILT-IN-CLAUSE TYPE-SET-INVERTER TAU-SYSTEM META CLAUSE-PROCESSOR`;

const CLASS_NAMED = new Map<string, RuneClass>([
  ...(CLASSES.split(/\s+/) as RuneClass[]).map((name) => [name, name] as const),
  ["D", "DEFINITION"],
  ["E", "EXECUTABLE-COUNTERPART"],
  ["I", "INDUCTION"],
  ["R", "REWRITE"],
  ["T", "TYPE-PRESCRIPTION"],
]);

/** Their executable counterparts are switches of the prover, whether or not they are defined. */
const SWITCHES = ["FORCE", "IMMEDIATE-FORCE-MODEP", "TAU-SYSTEM"].map(acl2);
export const SWITCH_RUNES = SWITCHES.map((name) => rune("EXECUTABLE-COUNTERPART", name));

export function runeClassOf(token: Value): RuneClass | undefined {
  return isKeyword(token) ? CLASS_NAMED.get(token.name) : undefined;
}

const values = new Map<Rune, Value>();
const runesByValue = new Map<Value, Rune>();

export function runeToValue(named: Rune): Value {
  let value = values.get(named);
  if (value === undefined) {
    value = list([keyword(named.class), named.name], named.index ?? NIL);
    values.set(named, value);
    runesByValue.set(value, named);
  }
  return value;
}

/** The rune that `(:class name . index)` or `(name)` spells. It need not exist. */
export function parseRune(env: Environment, form: Value): Rune | undefined {
  if (!(form instanceof Cons && form.car instanceof Sym)) return undefined;
  if (form.cdr === NIL) return rune("EXECUTABLE-COUNTERPART", env.tables.dealias(form.car));
  const runeClass = runeClassOf(form.car);
  if (runeClass === undefined || !(form.cdr instanceof Cons)) return undefined;
  const { car: name, cdr: index } = form.cdr;
  if (!(name instanceof Sym)) return undefined;
  return rune(runeClass, env.tables.dealias(name), typeof index === "number" ? index : undefined);
}

/** The runes that a runic designator stands for, or undefined if it names nothing. */
export function designated(env: Environment, designator: Value): readonly Rune[] | undefined {
  if (designator instanceof Sym) return runesOfName(env, env.tables.dealias(designator));
  // A package's name stands for its axiom, which is no rule here.
  if (typeof designator === "string") return [];
  const known = runesByValue.get(designator);
  if (known !== undefined) return [known];
  const found = parseRune(env, designator);
  if (found === undefined) return undefined;
  return env.names.has(found.name) || SWITCHES.includes(found.name) ? [found] : undefined;
}

function runesOfName(env: Environment, name: Sym): readonly Rune[] | undefined {
  const runes = env.world.runesOf(name);
  switch (env.names.get(name)?.entry.kind) {
    case "functions":
      return runes.filter((each) => each.class === "DEFINITION" || each.class === "INDUCTION");
    case "theorem":
      return runes;
    default:
      return SWITCHES.includes(name) ? [] : theoryNamed(env, name);
  }
}

export function requireDesignated(env: Environment, designator: Value): readonly Rune[] {
  const runes = designated(env, designator);
  if (runes !== undefined) return runes;
  const message = `${brief(designator)} does not name a function, theorem, theory or rule.`;
  const name = designator instanceof Sym ? designator : parseRune(env, designator)?.name;
  throw name ? new UnknownName(message, name, "rule") : new BookError(message, designator);
}

export function theoryNamed(env: Environment, name: Sym): readonly Rune[] | undefined {
  if (name === acl2("GROUND-ZERO")) return enabledAt(env, env.groundZero ?? env.now());
  return env.theories.get(name);
}

/** Newest first. */
export function runesAt({ world }: Environment, { runeCount }: Moment): Rune[] {
  return [...new Set([...SWITCH_RUNES, ...world.runes.slice(0, runeCount)])].reverse();
}

export function enabledAt(env: Environment, moment: Moment): Rune[] {
  return runesAt(env, moment).filter((each) => moment.theory.has(each));
}
