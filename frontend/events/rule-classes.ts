// The syntax of :rule-classes.

import { Cons, elements, NIL, type Sym, type Value } from "../../kernel/values.js";
import type { LoopStopper, RuleRecord, RuneClass } from "../../tactics/records.js";
import type { Fn, Term } from "../../tactics/term.js";
import { parseVariable } from "../language/names.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { isKeyword, keyword, properList } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import { keywordOptions } from "./event.js";
import { CLASSES, runeClassOf } from "./runes.js";
import { limitOf, limitPair } from "./tables.js";

type Fields = Omit<RuleRecord, "fact">;

export interface RuleClass {
  readonly fields: Fields;
  readonly corollary?: Term;
  /** For the proof of the corollary. */
  readonly hints: Value;
  readonly otf: Value;
  readonly instructions: Value;
}

const NOT_RULES: readonly RuneClass[] = ["EXECUTABLE-COUNTERPART"];

export function parseRuleClasses(env: Environment, name: Sym, form: Value): RuleClass[] {
  const entries = form instanceof Cons || form === NIL ? properList(form, ":RULE-CLASSES") : [form];
  const classes = entries.map(classOf);
  return entries.map((entry, position) => {
    const runeClass = classes[position];
    const same = (some: RuneClass[]): number => some.filter((each) => each === runeClass).length;
    const index = same(classes) > 1 && { index: same(classes.slice(0, position + 1)) };
    const options = keywordOptions(entry instanceof Cons ? entry.cdr : NIL, "A rule class");
    let fields: Fields = {
      kind: "rule",
      rune: { class: runeClass, name, ...index },
      ...defaults(env, runeClass),
    };
    for (const [key, value] of options) fields = { ...fields, ...parseField(env, key, value) };
    const corollary = options.get("COROLLARY");
    return {
      fields,
      corollary: corollary === undefined ? undefined : env.logicTerm(corollary),
      hints: options.get("HINTS") ?? NIL,
      instructions: options.get("INSTRUCTIONS") ?? NIL,
      otf: options.get("OTF-FLG") ?? NIL,
    };
  });
}

function classOf(entry: Value): RuneClass {
  const token = entry instanceof Cons ? entry.car : entry;
  const runeClass = runeClassOf(token);
  if (runeClass === undefined || token !== keyword(runeClass) || NOT_RULES.includes(runeClass)) {
    const message = `${brief(token)} is not a rule class.`;
    if (!isKeyword(token)) throw new BookError(message, entry);
    throw new UnknownName(message, token, CLASSES.split(/\s+/), entry);
  }
  return runeClass;
}

/** What the book's switches say of a rule that is silent. */
function defaults({ tables }: Environment, runeClass: RuneClass): Partial<Fields> {
  const [types, rewriting] = limitPair(tables.setting("DEFAULT-BACKCHAIN-LIMIT"));
  const isRewriting = runeClass === "REWRITE" || runeClass === "LINEAR";
  const limit = runeClass === "TYPE-PRESCRIPTION" ? types : isRewriting ? rewriting : null;
  return {
    ...(limit !== null && { backchainLimit: limit }),
    ...(tables.setting("MATCH-FREE-DEFAULT") === keyword("ONCE") && { matchFreeOnce: true }),
  };
}

const FIELDS = `TRIGGER-TERMS TRIGGER-FNS TYPED-TERM PATTERN CONDITION SCHEME LOOP-STOPPER CLIQUE
  BACKCHAIN-LIMIT-LST MATCH-FREE CONTROLLER-ALIST INSTALL-BODY COROLLARY HINTS OTF-FLG`;

function parseField(env: Environment, key: string, value: Value): Partial<Fields> {
  const items = (): Value[] => properList(value, `:${key}`);
  const fnOf = (name: Value): Fn => env.requireFunction(name).fn;
  switch (key) {
    case "TRIGGER-TERMS":
      return { triggerTerms: items().map((each) => env.logicTerm(each)) };
    case "TRIGGER-FNS":
      return { triggerFns: items().map(fnOf) };
    case "TYPED-TERM":
      return { typedTerm: env.logicTerm(value) };
    case "PATTERN":
      return { pattern: env.logicTerm(value) };
    case "CONDITION":
      return { condition: env.logicTerm(value) };
    case "SCHEME":
      return { scheme: env.logicTerm(value) };
    case "LOOP-STOPPER":
      return { loopStopper: items().map((each) => parseLoopStopper(each, fnOf)) };
    case "BACKCHAIN-LIMIT-LST":
      if (value instanceof Cons) return { backchainLimit: items().map(limitOf) };
      return { backchainLimit: limitOf(value) ?? undefined };
    case "MATCH-FREE":
      return { matchFreeOnce: value === keyword("ONCE") };
    case "CLIQUE":
      return { clique: (value instanceof Cons || value === NIL ? items() : [value]).map(fnOf) };
    case "CONTROLLER-ALIST":
      return {
        controllers: items().map((each) => {
          const [name = NIL, ...flags] = elements(each);
          return { fn: fnOf(name), flags: flags.map((flag) => flag !== NIL) };
        }),
      };
    case "INSTALL-BODY":
      return { installBody: value !== NIL };
    case "COROLLARY":
    case "HINTS":
    case "OTF-FLG":
    case "INSTRUCTIONS":
    case "TYPE-SET":
    case "WELL-FORMEDNESS-GUARANTEE":
      return {};
    default:
      throw new UnknownName(
        `:${key} is not a field of a rule class.`,
        keyword(key),
        FIELDS.split(/\s+/),
      );
  }
}

/** `(u v . fns)`: apply the rule only if the term for v comes before the term for u. */
function parseLoopStopper(form: Value, fnOf: (name: Value) => Fn): LoopStopper {
  const [u = NIL, v = NIL, ...fns] = properList(form, "A loop stopper");
  return { earlier: parseVariable(u), later: parseVariable(v), fns: fns.map(fnOf) };
}
