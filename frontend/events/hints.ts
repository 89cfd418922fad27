// The syntax of :hints.

import { Cons, elements, list, NIL, Sym, T, type Value } from "../../kernel/values.js";
import type { Expansion, Hint, HintSource } from "../../tactics/hints.js";
import type { Process, ProofOptions } from "../../tactics/hints.js";
import type { Substitution } from "../../tactics/substitution.js";
import { App } from "../../tactics/term.js";
import type { Rune } from "../../tactics/theory.js";
import { STATE_VARIABLE } from "../language/language.js";
import { parseVariable } from "../language/names.js";
import { isErrorTriple } from "../language/natives/state.js";
import { LAMBDA } from "../language/quotation.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { keyword, properList, startsWith } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { HintSyntax } from "../tools/goals/command.js";
import { instructionsTactic } from "../tools/goals/replay.js";
import type { Environment } from "./environment.js";
import { keywordOptions } from "./event.js";
import { canonicalGoalName } from "./goal-names.js";
import { HINT_VARIABLES, valueAt } from "./hint-variables.js";
import { parseBindings, parseInstance, parseInstances } from "./lemma-instances.js";
import { parseProcessorHint } from "./processor-hint.js";
import { requireDesignated } from "./runes.js";
import type { Session } from "./session.js";
import { DEFAULT_HINTS, limitOf } from "./tables.js";
import { theoryOf, translateInWorld, translateTheory } from "./theories.js";

/** The rewriter stands in for `:bdd`, and on a goal that needs diagrams it would never end. */
const SECONDS_WITHOUT_BDD = 5;
const BDD = keyword("BDD");
const asksForBdd = (form: Value): boolean => elements(form).includes(BDD);

/** The book's default hints come after those given. */
export function proofOptions(session: Session, hints: Value, otf: Value): ProofOptions {
  const defaults = session.env.tables.get(DEFAULT_HINTS, T) ?? NIL;
  const forms = [...properList(hints, ":HINTS"), ...elements(defaults)];
  return {
    hints: forms.map((form) => parseSource(session, form)),
    onwardThroughFog: otf !== NIL,
    seconds:
      session.options.theoremSeconds ?? (forms.some(asksForBdd) ? SECONDS_WITHOUT_BDD : undefined),
  };
}

function parseSource(session: Session, form: Value): HintSource {
  if (!(form instanceof Cons && typeof form.car === "string")) return computedSource(session, form);
  const name = canonicalGoalName(form.car);
  const hint = parseHint(session, keywordOptions(form.cdr, "A hint"));
  const source: HintSource = (goal) =>
    canonicalGoalName(goal.name) === name ? { hint } : undefined;
  return Object.assign(source, name === canonicalGoalName("Goal") ? {} : { addressed: hint });
}

function computedSource(session: Session, form: Value): HintSource {
  const { language } = session.env;
  const callee = form instanceof Sym ? session.env.functionNamed(form) : undefined;
  const operands = HINT_VARIABLES.slice(0, callee?.fn.arity).map(({ name }) => name);
  const term = language.translate(callee === undefined ? form : list([form, ...operands]), {
    mode: "program",
    variables: [...HINT_VARIABLES, STATE_VARIABLE],
  });
  return (goal) => {
    const result = language.evaluator.evaluate(term, (free) => valueAt(goal, free));
    const value = isErrorTriple(result) ? language.state.valueOfTriple(result) : result;
    if (value === NIL) return undefined;
    const isNamed = value instanceof Cons && typeof value.car === "string";
    const options = keywordOptions(isNamed ? value.cdr : value, "A computed hint");
    const again = options.get("COMPUTED-HINT-REPLACEMENT") ?? NIL;
    const forms = again === T ? [form] : elements(again);
    const replacement = forms.map((each) => parseSource(session, each));
    return { hint: parseHint(session, options), replacement };
  };
}

/** They steer output or parts of ACL2 that Proofp does not have, or are read elsewhere. */
const IGNORED = new Set(
  `NO-OP NO-THANKS BDD RW-CACHE-STATE CASE-SPLIT-LIMITATIONS REORDER BACKTRACK INSTRUCTIONS
   COMPUTED-HINT-REPLACEMENT`.split(/\s+/),
);

function parseHint(session: Session, options: ReadonlyMap<string, Value>): Hint {
  let hint: Hint = {};
  for (const [key, value] of options) {
    if (!IGNORED.has(key)) hint = { ...hint, ...parseSetting(session, key, value) };
  }
  const instructions = options.get("INSTRUCTIONS") ?? NIL;
  if (instructions === NIL) return hint;
  const clauseProcessor = instructionsTactic(session, HINT_SYNTAX, instructions);
  return { alternatives: [{ ...hint, clauseProcessor }, hint] };
}

export const HINT_SYNTAX: HintSyntax = { proofOptions, parseHint };

const SETTINGS = `IN-THEORY USE BY CASES INDUCT EXPAND DO-NOT DO-NOT-INDUCT HANDS-OFF RESTRICT
  NONLINEARP BACKCHAIN-LIMIT-RW OR CLAUSE-PROCESSOR`;

function parseSetting(session: Session, key: string, value: Value): Hint {
  const { env } = session;
  const items = (): Value[] => properList(value, `:${key}`);
  switch (key) {
    case "IN-THEORY":
      return { inTheory: theoryOf(env, translateTheory(env, value)) };
    case "USE":
      return value === NIL ? {} : { use: parseInstances(session, value) };
    case "BY":
      return value === NIL ? {} : { by: parseInstance(session, value) };
    case "CASES":
      return { cases: items().map((each) => env.logicTerm(each)) };
    case "INDUCT":
      return value === NIL ? {} : { induct: env.logicTerm(value) };
    case "EXPAND":
      return parseExpansions(env, value);
    case "DO-NOT":
      return { doNot: parseProcesses(env, value) };
    case "DO-NOT-INDUCT":
      return { doNotInduct: value !== NIL };
    case "HANDS-OFF": {
      const names = value instanceof Sym && value !== NIL ? [value] : items();
      const functions = names.filter((name) => name instanceof Sym && name !== LAMBDA);
      return { handsOff: functions.map((name) => env.requireFunction(name).fn) };
    }
    case "RESTRICT":
      return { restrict: parseRestrictions(env, items()) };
    case "NONLINEARP":
      return { nonlinear: value !== NIL };
    case "BACKCHAIN-LIMIT-RW":
      return { backchainLimit: limitOf(value) };
    case "OR":
      return {
        alternatives: items().map((each) => parseHint(session, keywordOptions(each, "A hint"))),
      };
    case "ERROR":
      throw new BookError(`A hint stops the proof: ${brief(value)}.`);
    case "CLAUSE-PROCESSOR":
      return { clauseProcessor: parseProcessorHint(env, value) };
    default:
      throw new UnknownName(`:${key} is not a hint.`, keyword(key), SETTINGS.split(/\s+/));
  }
}

const [FREE, WITH, LAMBDAS] = ["FREE", "WITH", "LAMBDAS"].map(keyword);

function parseExpansions(env: Environment, value: Value): Hint {
  const isOne =
    value instanceof Cons
      ? (value.car instanceof Sym && value.car !== LAMBDAS) || startsWith(value.car, LAMBDA)
      : value !== NIL;
  const forms = isOne ? [value] : properList(value, ":EXPAND");
  const expand = forms
    .filter((form) => form !== LAMBDAS)
    .map((form) => parseExpansion(env, form))
    .filter(({ pattern }) => pattern instanceof App);
  return { expand, expandLambdas: forms.includes(LAMBDAS) };
}

function parseExpansion(env: Environment, form: Value): Expansion {
  const [, option = NIL, inner = NIL] = elements(form);
  if (startsWith(form, FREE)) {
    const expansion = parseExpansion(env, inner);
    const free = elements(option).map(parseVariable);
    return { ...expansion, free: [...free, ...expansion.free] };
  }
  if (startsWith(form, WITH)) {
    return { ...parseExpansion(env, inner), rune: requireDesignated(env, option)[0] };
  }
  return { pattern: env.logicTerm(form), free: [] };
}

const PROCESSES: readonly Process[] = [
  "preprocess",
  "simplify",
  "eliminate-destructors",
  "fertilize",
  "generalize",
  "eliminate-irrelevance",
];

function parseProcesses(env: Environment, form: Value): Process[] {
  const processOf = (name: Value): Process | undefined =>
    PROCESSES.find((each) => name instanceof Sym && name.name === each.toUpperCase());
  const written = form instanceof Cons ? form : list([form]);
  const isLiteral = processOf(elements(written)[0]) !== undefined;
  const names = isLiteral ? written : env.valueInWorld(translateInWorld(env, form));
  return properList(names, ":DO-NOT").map((name) => {
    const process = processOf(name);
    if (process === undefined) throw new BookError(`${brief(name)} is not a step of the prover.`);
    return process;
  });
}

function parseRestrictions(env: Environment, forms: Value[]): Map<Rune, Substitution[]> {
  const restrictions = new Map<Rune, Substitution[]>();
  for (const form of forms) {
    const [designator = NIL, ...lists] = properList(form, "A restriction");
    const substitutions = lists.map((each) =>
      parseBindings(env, properList(each, "A restriction")),
    );
    for (const rune of requireDesignated(env, designator)) {
      restrictions.set(rune, [...(restrictions.get(rune) ?? []), ...substitutions]);
    }
  }
  return restrictions;
}
