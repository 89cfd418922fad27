// The functions and macros with which books compute theories.

import { acl2 } from "../../kernel/packages.js";
import { type NativeTable, nativeTable, truth } from "../../kernel/primitives.js";
import { elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import type { Rune } from "../../tactics/theory.js";
import { macro, macroTable, type NativeMacro, variadic } from "../language/macros/table.js";
import { BookError } from "../syntax/errors.js";
import { keyword, lisp } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment, Moment } from "./environment.js";
import { designated, enabledAt, parseRune, requireDesignated } from "./runes.js";
import { runesAt, runeToValue, theoryNamed } from "./runes.js";
import { runesOfList } from "./theories.js";

function changed(lists: readonly Value[]): Value {
  return lists.reduce<Value>(
    (theory, designators, index) => {
      const operation = acl2(index % 2 === 0 ? "UNION-THEORIES" : "SET-DIFFERENCE-THEORIES");
      return lisp`(${operation} ${theory} '${designators})`;
    },
    lisp`(current-theory :here)`,
  );
}

const inWorld = (name: string): NativeMacro =>
  variadic((args) => lisp`(${acl2(`${name}-FN`)} ${args} world)`);

export const theoryMacros = macroTable({
  enable: variadic((args) => changed([list(args)])),
  disable: variadic((args) => changed([NIL, list(args)])),
  "e/d": variadic(changed),
  theory: inWorld("THEORY"),
  "current-theory": inWorld("CURRENT-THEORY"),
  "universal-theory": inWorld("UNIVERSAL-THEORY"),
  "function-theory": inWorld("FUNCTION-THEORY"),
  "executable-counterpart-theory": inWorld("EXECUTABLE-COUNTERPART-THEORY"),
  "intersection-theories": macro("a b", ([a, b]) => {
    return lisp`(intersection-theories-fn ${a} ${b} nil nil world)`;
  }),
  "union-theories": macro("a b", ([a, b]) => lisp`(union-theories-fn ${a} ${b} nil world)`),
  "set-difference-theories": macro("a b", ([a, b]) => {
    return lisp`(set-difference-theories-fn ${a} ${b} nil nil world)`;
  }),
  disabledp: macro("name", ([name]) => lisp`(disabledp-fn ${name} nil (w state))`),
  "active-runep": macro("rune &optional strict", ([rune]) => lisp`(enabled-runep ${rune} nil nil)`),
  "active-or-non-runep": macro("rune", ([rune]) => lisp`(enabled-runep ${rune} nil nil)`),
  "incompatible incompatible!": macro("a b &optional strict", ([a, b]) => {
    return lisp`(not (and (active-runep '${a}) (active-runep '${b})))`;
  }),
});

function momentOf(env: Environment, name: Value): Moment {
  if (name === keyword("HERE")) return env.now();
  const named = name instanceof Sym ? env.names.get(name) : undefined;
  if (named !== undefined) return named;
  if (name === acl2("GROUND-ZERO")) return env.groundZero ?? env.now();
  throw new BookError(`${brief(name)} does not name an event.`, name);
}

export function theoryNatives(env: Environment): NativeTable {
  const valueOf = (runes: Iterable<Rune>): Value => list([...new Set(runes)].map(runeToValue));
  const filtered = (a: Value, b: Value, inB: boolean): Value => {
    const others = new Set(runesOfList(env, b));
    return valueOf(runesOfList(env, a).filter((rune) => others.has(rune) === inB));
  };
  const ofFunctions = (name: Value, runeClass: Rune["class"]): Value =>
    valueOf(
      runesAt(env, momentOf(env, name)).filter(
        (rune) => rune.class === runeClass && env.functionNamed(rune.name) !== undefined,
      ),
    );
  const existing = (form: Value): Rune | undefined => {
    const rune = parseRune(env, form);
    return rune !== undefined && env.world.runesOf(rune.name).includes(rune) ? rune : undefined;
  };
  return nativeTable({
    "THEORY-FN": (name, _world) => {
      const runes = name instanceof Sym && theoryNamed(env, name);
      if (!runes) throw new BookError(`${brief(name)} does not name a theory.`, name);
      return valueOf(runes);
    },
    "CURRENT-THEORY-FN": (name, _world) => valueOf(enabledAt(env, momentOf(env, name))),
    "UNIVERSAL-THEORY-FN": (name, _world) => valueOf(runesAt(env, momentOf(env, name))),
    "FUNCTION-THEORY-FN": (name, _world) => ofFunctions(name, "DEFINITION"),
    "EXECUTABLE-COUNTERPART-THEORY-FN": (name, _world) =>
      ofFunctions(name, "EXECUTABLE-COUNTERPART"),
    "UNION-THEORIES-FN": (a, b, _checked, _world) =>
      valueOf([...runesOfList(env, a), ...runesOfList(env, b)]),
    "SET-DIFFERENCE-THEORIES-FN": (a, b, _checkedA, _checkedB, _world) => filtered(a, b, false),
    "UNION-CURRENT-THEORY-FN": (more, _checked, _world) =>
      valueOf([...enabledAt(env, env.now()), ...runesOfList(env, more)]),
    "SET-DIFFERENCE-CURRENT-THEORY-FN": (fewer, _checked, _world) =>
      filtered(valueOf(enabledAt(env, env.now())), fewer, false),
    "INTERSECTION-THEORIES-FN": (a, b, _checkedA, _checkedB, _world) => filtered(a, b, true),
    "RUNIC-THEORY": (theory, _world) => valueOf(runesOfList(env, theory)),
    RUNEP: (form, _world) => truth(existing(form) !== undefined),
    "RULE-NAME-DESIGNATORP": (form, _aliases, _world) => truth(designated(env, form) !== undefined),
    THEORYP: (theory, _world) =>
      truth(elements(theory).every((each) => designated(env, each) !== undefined)),
    ENS: (_state) => NIL,
    "ENABLED-RUNEP": (form, _enabled, _world) => {
      const rune = existing(form);
      return truth(rune !== undefined && env.world.theory.has(rune));
    },
    "DISABLEDP-FN": (name, _enabled, _world) => {
      const isName = name instanceof Sym;
      const runes = isName
        ? env.world.runesOf(env.tables.dealias(name))
        : requireDesignated(env, name);
      const disabled = runes.filter((rune) => !env.world.theory.has(rune));
      return isName ? valueOf(disabled) : truth(disabled.length > 0);
    },
  });
}
