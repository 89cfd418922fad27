// What a book's code can ask about the world.

import { acl2 } from "../../kernel/packages.js";
import { type NativeTable, nativeTable, truth } from "../../kernel/primitives.js";
import { Cons, list, NIL, Sym, T, type Value } from "../../kernel/values.js";
import { EQUAL, conjoin } from "../../tactics/builtins.js";
import { type Branch, branchesOf } from "../../tactics/induction/machine.js";
import type { DefinitionRule, RewriteRule } from "../../tactics/rules/rule.js";
import { variablesOf } from "../../tactics/substitution.js";
import { app, call, TRUE } from "../../tactics/term.js";
import { WORLD } from "../language/natives/state.js";
import { termToValue } from "../language/quotation.js";
import { BookError } from "../syntax/errors.js";
import { keyword, lisp } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import { clauseId } from "./goal-names.js";
import type { FunctionRecord } from "./records.js";
import { runeToValue } from "./runes.js";
import { ALIASES, DEFAULT_HINTS, INVISIBLE } from "./tables.js";

const STATE = acl2("STATE");

function functionProperty(
  env: Environment,
  record: FunctionRecord,
  key: string,
): Value | undefined {
  const { fn, formals, mode, body, guard } = record;
  const { definition, constraint, equivalence, rewriteRules, bodies } = env.world.info(fn);
  const recursion = definition?.recursion;
  switch (key) {
    case "FORMALS":
      return list(formals.map(termToValue));
    case "UNNORMALIZED-BODY":
      return body && termToValue(body);
    case "GUARD":
      return guard && termToValue(guard);
    case "STOBJS-IN":
      return list(
        formals.map(({ name }) =>
          name === STATE || record.stobjs?.inputs.includes(name) ? name : NIL,
        ),
      );
    case "STOBJS-OUT":
      return list(record.stobjs?.outputs ?? new Array<Value>(record.outputs ?? 1).fill(NIL));
    case "SYMBOL-CLASS":
      if (mode === "program") return keyword("PROGRAM");
      return keyword(env.verifiedGuards.has(fn) ? "COMMON-LISP-COMPLIANT" : "IDEAL");
    case "RECURSIVEP":
      return recursion && list(recursion.clique.map(({ name }) => name));
    case "CONSTRAINEDP":
      return constraint && truth(constraint.origin !== "primitive");
    case "COARSENINGS":
      return equivalence && list([fn.name]);
    case "DEF-BODIES":
      return list(bodies.toReversed().map(bodyToValue));
    case "SIBLINGS":
      return constraint && list(constraint.fns.map((each) => each.fn.name));
    case "LEMMAS":
      return list(rewriteRules.toReversed().map(ruleToValue));
    case "INDUCTION-MACHINE":
      return definition && recursion && list(branchesOf(definition).map(branchToValue));
    case "JUSTIFICATION": {
      if (recursion === undefined) return undefined;
      const measured = list(variablesOf(recursion.measure).map(termToValue));
      // Under another well-founded relation, it is the measure's ordinal that descends by O<.
      const measure = termToValue(recursion.justification?.ordinal ?? recursion.measure);
      return lisp`(justification ${measured} (nil o-p . o<) ${measure} mv-list return-last)`;
    }
    default:
      return undefined;
  }
}

/** A REWRITE-RULE record. The fields after its subclass are left NIL. */
function ruleToValue(rule: RewriteRule | DefinitionRule): Value {
  const { rune, hypotheses, equivalence, left, right, kind, isAbbreviation } = rule;
  const simple = isAbbreviation ? "ABBREVIATION" : "BACKCHAIN";
  const subclass = rune.class === "META" ? "META" : kind === "definition" ? "DEFINITION" : simple;
  return lisp`(rewrite-rule ${runeToValue(rune)} ${rune.id}
                (${hypotheses.map(({ term }) => termToValue(term))}) ${equivalence.fn.name}
                ${termToValue(left)} ${termToValue(right)} ${acl2(subclass)} nil nil nil)`;
}

/** A DEF-BODY record, without its controllers. */
function bodyToValue({
  rune,
  hypotheses,
  equivalence,
  left,
  right,
  clique,
}: DefinitionRule): Value {
  const condition =
    hypotheses.length === 0 ? NIL : termToValue(conjoin(hypotheses.map(({ term }) => term)));
  return lisp`((${rune.id} ${condition} . ${termToValue(right)}) ${equivalence.fn.name}
               (${clique.map(({ name }) => name)}) (${left.args.map(termToValue)}) ${runeToValue(rune)})`;
}

function branchToValue({ tests, calls }: Branch): Value {
  return lisp`(tests-and-calls (${tests.map(termToValue)}) ${calls.map(termToValue)})`;
}

function property(env: Environment, name: Value, key: Value): Value | undefined {
  if (!(name instanceof Sym && key instanceof Sym)) return undefined;
  if (key.name === "TABLE-ALIST") return env.tables.alist(name);
  const named = env.names.get(name);
  if (key.name === "ABSOLUTE-EVENT-NUMBER") return named?.index;
  if (key.name === "RUNIC-MAPPING-PAIRS" && named !== undefined) {
    return list(env.world.runesOf(name).map((rune) => new Cons(rune.id, runeToValue(rune))));
  }
  const record = env.functionNamed(name);
  if (record !== undefined) return functionProperty(env, record, key.name);
  const entry = named?.entry;
  switch (key.name) {
    case "THEOREM":
      return entry?.kind === "theorem"
        ? termToValue((entry.folded ?? entry.stated).term)
        : undefined;
    case "CONST":
      return entry?.kind === "constant" ? lisp`'${entry.value}` : undefined;
    case "LABEL":
      return entry?.kind === "label" ? T : undefined;
    case "THEORY":
      return entry?.kind === "theory"
        ? list(env.theories.get(name)?.map(runeToValue) ?? [])
        : undefined;
    case "MACRO-BODY":
      if (entry?.kind === "macro") return termToValue(entry.macro.body);
      return env.language.isBuiltInMacro(name) ? lisp`'${name}` : undefined;
    default:
      return undefined;
  }
}

/** Each takes the world last. On a list that a book made, the base's definition answers instead. */
export function worldNatives(env: Environment): NativeTable {
  const guarded = [...liveWorldNatives(env)].map(([name, native]) => {
    const run = (...args: Value[]): Value => {
      const record = args.at(-1) === WORLD ? undefined : env.functionNamed(name);
      if (record?.body === undefined) return native.run(...args);
      return env.language.evaluator.applyDefinition(record.fn, args);
    };
    return [name, { ...native, run }] as const;
  });
  return new Map(guarded);
}

function liveWorldNatives(env: Environment): NativeTable {
  const get = (name: Value, key: string): Value => property(env, name, acl2(key)) ?? NIL;
  const functionOf = (name: Value): FunctionRecord | undefined =>
    name instanceof Sym ? env.functionNamed(name) : undefined;
  const required = (name: Value, key: string): Value => {
    if (functionOf(name) !== undefined) return get(name, key);
    throw new BookError(`${brief(name)} is not a defined function.`, name);
  };
  const isName = (name: Value): boolean =>
    name instanceof Sym && (env.names.has(name) || env.language.isBuiltInMacro(name));
  return nativeTable({
    FGETPROP: (name, key, fallback, _world) => property(env, name, key) ?? fallback,
    SGETPROP: (name, key, fallback, _name, _world) => property(env, name, key) ?? fallback,
    "TABLE-ALIST": (table, _world) => env.tables.alist(table),
    "MACRO-ALIASES": (_world) => env.tables.alist(ALIASES),
    "DEFAULT-HINTS": (_world) => env.tables.get(DEFAULT_HINTS, T) ?? NIL,
    "INVISIBLE-FNS-TABLE": (_world) => env.tables.alist(INVISIBLE),
    "DEFAULT-DEFUN-MODE": (_world) => env.tables.setting("DEFUN-MODE") ?? keyword("LOGIC"),
    "DEFAULT-VERIFY-GUARDS-EAGERNESS": (_world) =>
      env.tables.setting("VERIFY-GUARDS-EAGERNESS") ?? 1,
    "PARSE-CLAUSE-ID": (name) => (typeof name === "string" ? clauseId(name) : NIL),
    "MAX-ABSOLUTE-EVENT-NUMBER": (_world) => env.now().index - 1,
    STOBJP: (name, _known, _world) => truth(name === STATE || env.stobjNamed(name) !== undefined),
    "CERT-OP": (_state) => T,
    "GLOBAL-VAL": (_name, _world) => NIL,
    "FUNCTION-SYMBOLP": (name, _world) => truth(functionOf(name) !== undefined),
    "LOGICAL-NAMEP": (name, _world) => truth(isName(name)),
    "NEW-NAMEP": (name, _world) => truth(!isName(name)),
    LOGICP: (name, _world) => truth(functionOf(name)?.mode !== "program"),
    PROGRAMP: (name, _world) => truth(functionOf(name)?.mode === "program"),
    ARITY: (name, _world) => functionOf(name)?.fn.arity ?? NIL,
    FORMALS: (name, _world) => required(name, "FORMALS"),
    "STOBJS-IN": (name, _world) => get(name, "STOBJS-IN"),
    "STOBJS-OUT": (name, _world) => get(name, "STOBJS-OUT"),
    "SYMBOL-CLASS": (name, _world) => get(name, "SYMBOL-CLASS"),
    RECURSIVEP: (name, _definition, _world) => get(name, "RECURSIVEP"),
    "EQUIVALENCE-RELATIONP": (name, _world) => get(name, "COARSENINGS"),
    GUARD: (name, _optimise, _world) => termToValue(functionOf(name)?.guard ?? TRUE),
    BODY: (name, normalized, _world) => {
      const body = functionOf(name)?.body;
      return body === undefined ? NIL : termToValue(normalized === NIL ? body : env.clean(body));
    },
    FORMULA: (name, _normalized, _world) => {
      const record = functionOf(name);
      if (record?.body === undefined) return get(name, "THEOREM");
      return termToValue(call(EQUAL, app(record.fn, record.formals), env.clean(record.body)));
    },
  });
}
