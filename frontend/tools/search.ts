// Finds rules by the term that they would apply to, and theorems by the terms that they mention.

import { Sym, type Value } from "../../kernel/values.js";
import { rulesTriggeredBy } from "../../tactics/arithmetic/rules.js";
import { EQUAL, NOT, conjoin, disjoin } from "../../tactics/builtins.js";
import { tick } from "../../tactics/clock.js";
import { match } from "../../tactics/match.js";
import type { Hypothesis } from "../../tactics/rules/rule.js";
import { functionsOf, substitute, type Substitution } from "../../tactics/substitution.js";
import { App, Fn, app, call, type Term } from "../../tactics/term.js";
import type { Rune } from "../../tactics/theory.js";
import { typeTerm } from "../../tactics/types/shape.js";
import type { World } from "../../tactics/world.js";
import type { Environment } from "../events/environment.js";
import { requireDesignated } from "../events/runes.js";
import type { Tool, ToolHost } from "../interactive/tool.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { alias, wordOf } from "./arguments.js";
import { counted, Layout } from "./layout.js";
import { occursIn, parsePattern } from "./patterns.js";

const MOST_SHOWN = 20;

/** A rule of any class that a term triggers. */
interface Triggered {
  readonly rune: Rune;
  readonly trigger: App;
  readonly hypotheses: readonly Hypothesis[];
  /** What it does with `result`. */
  readonly verb: "becomes" | "gives";
  readonly result?: Term;
  readonly relation?: Fn;
}

/** Class by class, each in the order in which the prover tries them. */
function rulesOn(world: World, fn: Fn): Triggered[] {
  const { rewriteRules, typeRules, forwardRules } = world.info(fn);
  const verb = "gives";
  const classes: Triggered[][] = [
    rewriteRules.map((rule) => {
      const result = rule.kind === "rewrite" && rule.compute ? undefined : rule.right;
      return {
        ...rule,
        trigger: rule.left,
        verb: "becomes",
        result,
        relation: rule.equivalence.fn,
      };
    }),
    rulesTriggeredBy(world, fn).map((rule) => {
      return { ...rule, verb, result: rule.truth ? rule.atom : call(NOT, rule.atom) };
    }),
    typeRules.map((rule) => {
      const { term, types, same } = rule;
      const cases = [typeTerm(types, term), ...same.map((each) => call(EQUAL, term, each))];
      return { ...rule, trigger: term, verb, result: disjoin(cases) };
    }),
    forwardRules.map((rule) => {
      return { ...rule, verb, result: conjoin(rule.conclusions.map(({ term }) => term)) };
    }),
  ];
  return classes.flatMap((rules) => rules.reverse());
}

function statementOf(env: Environment, name: Sym): Term | undefined {
  const { fn, formals, body } = env.functionNamed(name) ?? {};
  if (fn && formals && body) return call(EQUAL, app(fn, formals), env.clean(body));
  return env.theoremNamed(name)?.stated.term;
}

export class Search {
  private readonly layout: Layout;

  constructor(private readonly host: ToolHost) {
    this.layout = new Layout(host);
  }

  private heading(rune: Rune): string {
    return this.layout.rune(rune) + (this.host.env.world.theory.has(rune) ? "" : " [disabled]");
  }

  private describe(rule: Triggered, bindings: Substitution = new Map()): string {
    const { rune, trigger, hypotheses, verb, result, relation = EQUAL } = rule;
    const line = (label: string, term: Term, iff: boolean): string =>
      this.layout.labelled(`  ${label.padEnd(8)}`, substitute(term, bindings), iff);
    const mark = ({ term, forced }: Hypothesis, i: number): string =>
      line(i === 0 ? "if" : "and", term, true) + (forced ? ` [${forced}]` : "");
    return [
      this.heading(rune),
      line("on", trigger, false),
      result ? line(verb, result, verb === "gives") : "  becomes what its function computes",
      ...(relation === EQUAL ? [] : [`  under   ${this.layout.form(relation.name)}`]),
      ...hypotheses.map(mark),
    ].join("\n");
  }

  /** `all` as the last argument lifts the limit. */
  private list(args: Value[], noun: string, find: (args: Value[]) => (() => string)[]): void {
    const isWhole = args.length > 1 && wordOf(args.at(-1)) === "all";
    const found = find(isWhole ? args.slice(0, -1) : args);
    const shown = isWhole ? found : found.slice(0, MOST_SHOWN);
    const rest =
      shown.length < found.length
        ? `, of which ${shown.length} are shown. End the command with "all" for the rest`
        : "";
    const summary =
      found.length === 0 ? `No ${noun} found.` : `${counted(found.length, noun)}${rest}.`;
    this.host.print([...shown.map((describe) => describe()), summary].join("\n"));
  }

  private applicable([form]: Value[]): (() => string)[] {
    const { env } = this.host;
    if (form === undefined)
      throw new BookError("Give a function or a term, as in :pl (len (cons a b)).");
    if (form instanceof Sym) {
      return rulesOn(env.world, env.requireFunction(form).fn).map(
        (rule) => () => this.describe(rule),
      );
    }
    const term = parsePattern(env, form);
    if (!(term instanceof App && term.op instanceof Fn)) {
      throw new BookError(`Rules apply to calls of functions, and ${brief(form)} is none.`, form);
    }
    // With a wildcard, a rule about a special case of the term is wanted too.
    const isOpen = /(^|[ (])_[ )]/.test(brief(form, Infinity));
    return rulesOn(env.world, term.op).flatMap((rule) => {
      const bindings = match(rule.trigger, term);
      const fits = bindings !== undefined || (isOpen && match(term, rule.trigger) !== undefined);
      return fits ? [(): string => this.describe(rule, isOpen ? undefined : bindings)] : [];
    });
  }

  private named([designator]: Value[]): (() => string)[] {
    const { env } = this.host;
    const { world } = env;
    if (designator === undefined) throw new BookError("Give a name, as in :pr car-cons.");
    const designated = requireDesignated(env, designator);
    const own = designator instanceof Sym ? world.runesOf(env.tables.dealias(designator)) : [];
    return (own.length > 0 ? own : designated).flatMap((rune) => {
      const fact = world.facts.get(rune)?.term;
      const statement = fact ?? statementOf(env, rune.name);
      const rules = [...(statement ? functionsOf(statement) : [])]
        .flatMap((fn) => rulesOn(world, fn))
        .filter((rule) => rule.rune === rune);
      if (rules.length > 0) return rules.map((rule) => () => this.describe(rule));
      const body = fact ? `\n${this.layout.labelled("  ", fact, true)}` : "";
      return [(): string => this.heading(rune) + body];
    });
  }

  private mentioning(criteria: Value[]): (() => string)[] {
    const { env } = this.host;
    if (criteria.length === 0)
      throw new BookError("Give a pattern, as in :find (len (append _ _)).");
    const tests = criteria.map((criterion): ((name: Sym, statement: Term) => boolean) => {
      if (typeof criterion === "string")
        return ({ name }) => name.includes(criterion.toUpperCase());
      if (criterion instanceof Sym) {
        const { fn } = env.requireFunction(criterion);
        return (_, statement) => functionsOf(statement).has(fn);
      }
      const pattern = parsePattern(env, criterion);
      return (_, statement) => occursIn(pattern, statement);
    });
    const newestFirst = [...env.names].sort(([, a], [, b]) => b.index - a.index);
    return newestFirst.flatMap(([name]) => {
      tick();
      const statement = statementOf(env, name);
      if (statement === undefined || !tests.every((test) => test(name, statement))) return [];
      const runes = requireDesignated(env, name).filter((rune) => rune.class !== "INDUCTION");
      const classes = runes.map(
        (rune) => `${env.world.theory.has(rune) ? "" : "disabled "}${rune.class.toLowerCase()}`,
      );
      const title = `${this.layout.form(name)} [${[...new Set(classes)].join(", ") || "no rule"}]`;
      return [(): string => `${title}\n${this.layout.labelled("  ", statement, true)}`];
    });
  }

  get commands(): Tool[] {
    const applicable = (args: Value[]): void =>
      this.list(args, "rule", (rest) => this.applicable(rest));
    const mentioning = (args: Value[]): void =>
      this.list(args, "statement", (rest) => this.mentioning(rest));
    return [
      {
        name: "pl",
        usage: ":pl TERM|FUNCTION",
        summary: "Show the rules that apply to a term, or to calls of a function",
        help: "With the wildcard _, it also shows the rules about special cases of the term.\n  :pl (len (append a b))\n  :pl (len _)\n  :pl append",
        run: applicable,
      },
      {
        name: "find",
        usage: ":find PATTERN...",
        summary: "Show the theorems and definitions that mention terms of a shape",
        help: 'A variable stands for one term throughout a pattern, and _ for any. A function\'s name\nasks for any call of it, and a string for part of the name. All must fit.\n  :find (append _ nil)\n  :find (+ x x) len\n  :find "assoc" append',
        run: mentioning,
      },
      {
        name: "pr",
        usage: ":pr NAME",
        summary: "Show the rules that an event made, as the prover holds them",
        run: (args) => this.list(args, "rule", (rest) => this.named(rest)),
      },
      alias("search", mentioning),
    ];
  }
}
