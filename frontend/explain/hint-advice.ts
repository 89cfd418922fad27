// Advice that a hint can follow: rules to enable, disable or use, and goals that never arose.

import { Cons, elements, NIL, type Value } from "../../kernel/values.js";
import { conjuncts, TIMES } from "../../tactics/builtins.js";
import { atomOf } from "../../tactics/clause.js";
import { match } from "../../tactics/match.js";
import {
  functionsOf,
  type Substitution,
  subterms,
  variablesOf,
} from "../../tactics/substitution.js";
import { App, Const, Fn, isCall, type Term } from "../../tactics/term.js";
import type { Rune } from "../../tactics/theory.js";
import { asImplication } from "../counterexamples/claim.js";
import type { Environment } from "../events/environment.js";
import { canonicalGoalName } from "../events/goal-names.js";
import type { TheoremEntry } from "../events/records.js";
import { designated } from "../events/runes.js";
import { untranslate } from "../language/untranslate.js";
import { keyword, lisp } from "../syntax/forms.js";
import { pathTo, type Tip } from "./explanation.js";
import { type DisabledRule, obstaclesAt, type Replay, replay } from "./obstacles.js";
import { Shown } from "./shown.js";
import { listed } from "./spelling.js";
import { type Change, fewest, type Trials } from "./trials.js";

/** How the user gave hints, and would give more. */
export interface HintSyntax {
  readonly keyword: "HINTS" | "GUARD-HINTS";
  readonly given: Value;
}

const MOST_TRIED = 5;
const MOST_NAMED = 3;
const ROUNDS_OF_ENABLING = 3;
const LOOP = /(?:in a loop through|times, lately by|looping on \S+:) (.*)/;

export class HintAdvice {
  private readonly shown: Shown;

  constructor(
    private readonly env: Environment,
    private readonly trials: Trials,
    private readonly syntax: HintSyntax,
  ) {
    this.shown = new Shown(env);
  }

  /** For a failure whose message names the rules of a loop. */
  loop(message: string): Tip[] {
    const { env, shown } = this;
    const names = LOOP.exec(message)?.[1].split(", ") ?? [];
    const all = env.world.runes.filter(
      (rune) => names.includes(rune.name.name) && /^(REWRITE|DEFINITION)$/.test(rune.class),
    );
    const own = all.filter(({ name }) => !env.isBuiltIn(name));
    const runes = (own.length > 0 ? own : all).toReversed().slice(0, MOST_TRIED);
    if (runes.length === 0) return [];
    const cure = runes.find((rune) => this.trials.proves(this.switching("disable", [rune])));
    const culprit = cure ?? runes[0];
    const steps = runes.slice(0, MOST_NAMED).flatMap((rune) => {
      const statement = env.world.facts.get(rune)?.term;
      return statement ? [`\n; ${shown.form(rune.name)} is ${shown.term(statement)}`] : [];
    });
    const lead = `Break the loop: disable ${shown.form(culprit.name)}, or restate it so that its right side is simpler.`;
    return [
      this.tip(lead, this.inTheory("disable", [culprit]), cure !== undefined, steps.join("")),
    ];
  }

  /** Hints for goals that the proof did not have. */
  strayHints({ names, stuck }: Replay): Tip[] {
    const seen = new Set(names?.map(canonicalGoalName));
    const hints = elements(this.syntax.given);
    return hints.flatMap((form, index): Tip[] => {
      const name = form instanceof Cons ? form.car : NIL;
      if (names === undefined || typeof name !== "string" || seen.has(canonicalGoalName(name)))
        return [];
      const hint = this.trials.goal.hints[index]?.addressed;
      const works = hint !== undefined && this.trials.proves({ hint });
      const places = stuck.map(({ checkpoint }) => `"${checkpoint.name}"`);
      const remedy = works
        ? 'Address it to "Goal", and the proof goes through.'
        : `The proof is stuck at ${listed(places, "and")}.`;
      const text = `Correct the hint for "${name}": no goal has that name, so it was never used. ${remedy}`;
      return [{ text, works, locate: (event) => pathTo(event, (part) => part === name) }];
    });
  }

  disabledRules(rules: readonly DisabledRule[]): Tip[] {
    const { env, trials, shown } = this;
    const isOwn = ({ rune }: DisabledRule): boolean => !env.isBuiltIn(rune.name);
    const works = (some: readonly DisabledRule[]): boolean => trials.proves(this.enabling(some));
    const describe = (some: readonly DisabledRule[], isProved: boolean): Tip[] => {
      const each = some.map(
        ({ rune, target }) =>
          `${shown.form(this.designator(rune))}, which matches ${shown.term(target)}`,
      );
      const lead = `Enable ${each.join(", and ")}.`;
      return [
        this.tip(
          lead,
          this.inTheory(
            "enable",
            some.map(({ rune }) => rune),
          ),
          isProved,
        ),
      ];
    };
    const own = rules.filter(isOwn);
    const single = [...own, ...rules.filter((each) => !isOwn(each))]
      .slice(0, MOST_TRIED)
      .find((rule) => works([rule]));
    if (single !== undefined) return describe([single], true);
    // What one definition opens to may call another that is disabled.
    for (let [all, round] = [own, 0]; all.length > 0 && round < ROUNDS_OF_ENABLING; round++) {
      if (all.length > 1 && works(all)) return describe(fewest(all, works), true);
      const more = obstaclesAt(trials, replay(trials, this.enabling(all))).disabled.filter(isOwn);
      if (more.length === 0) break;
      all = [...all, ...more];
    }
    return own.length === 0 ? [] : describe(own.slice(0, MOST_NAMED), false);
  }

  /** A function that is not recursive opens before any rule about it can match. */
  openedTooSoon(): Tip[] {
    const { env, trials, shown } = this;
    const calls = [...subterms(trials.goal.clause)].filter((term) => term instanceof App);
    for (const target of calls) {
      for (const rule of target.op instanceof Fn ? env.world.info(target.op).rewriteRules : []) {
        if (rule.kind !== "rewrite" || env.isBuiltIn(rule.rune.name) || !match(rule.left, target))
          continue;
        const runes = [...functionsOf(rule.left)].flatMap((fn) => {
          const { definition, bodies } = env.world.info(fn);
          return definition && !definition.recursion && !env.isBuiltIn(fn.name)
            ? bodies.map(({ rune }) => rune)
            : [];
        });
        if (runes.length === 0 || !trials.proves(this.switching("disable", runes))) continue;
        const names = listed(
          runes.map(({ name }) => shown.form(name)),
          "and",
        );
        const lead = `Disable ${names}, which is opened before the rule ${shown.form(rule.rune.name)} can match.`;
        return [this.tip(lead, this.inTheory("disable", runes), true)];
      }
    }
    return [];
  }

  /** A theorem that is no rule is never applied unasked. */
  unusedTheorems({ stuck }: Replay): Tip[] {
    const { env, trials } = this;
    const clauses = [
      trials.goal.clause,
      ...stuck.filter(({ goal }) => !goal.underInduction).map(({ goal }) => goal.clause),
    ];
    const targets = [...subterms(clauses.flat())].filter((term) => term instanceof App);
    const theorems = env.history.filter(
      (entry): entry is TheoremEntry =>
        entry.kind === "theorem" && entry.logic.length === 0 && !env.isBuiltIn(entry.name),
    );
    const instances = theorems
      .reverse()
      .flatMap((theorem) =>
        instancesOf(theorem.stated.term, targets).map((bindings) => ({ theorem, bindings })),
      );
    for (const { theorem, bindings } of instances.slice(0, MOST_TRIED)) {
      const of = { kind: "fact", fact: theorem.folded ?? theorem.stated } as const;
      if (!trials.proves({ hint: { use: [{ kind: "instance", of, bindings }] } })) continue;
      const pairs = [...bindings]
        .filter(([name, term]) => name !== term)
        .map(([{ name }, term]) => lisp`(${name} ${untranslate(term)})`);
      const instance =
        pairs.length === 0 ? theorem.name : lisp`(:instance ${theorem.name} ${pairs})`;
      const lead = `Use ${this.shown.form(theorem.name)}, which is no rule and so is never applied unasked.`;
      return [this.tip(lead, [keyword("USE"), instance], true)];
    }
    return [];
  }

  products({ stuck }: Replay): Tip[] {
    const parts = [...subterms(stuck.flatMap(({ goal }) => goal.clause))];
    const isProduct = (term: Term): boolean =>
      isCall(term, TIMES) && !(term.args[0] instanceof Const);
    if (!parts.some(isProduct) || !this.trials.proves({ hint: { nonlinear: true } })) return [];
    return [this.tip("Reason about products.", elements(lisp`(:nonlinearp t)`), true)];
  }

  private enabling(rules: readonly DisabledRule[]): Change {
    return this.switching(
      "enable",
      rules.map(({ rune }) => rune),
    );
  }

  /** Changes just what the hint that names these runes would. */
  private switching(verb: "enable" | "disable", runes: readonly Rune[]): Change {
    const named = runes.flatMap((rune) => designated(this.env, this.designator(rune)) ?? []);
    return { theory: (theory) => theory[verb](named) };
  }

  private designator({ class: runeClass, name }: Rune): Value {
    return runeClass === "EXECUTABLE-COUNTERPART" ? lisp`(:e ${name})` : name;
  }

  private inTheory(verb: "enable" | "disable", runes: readonly Rune[]): Value[] {
    const names = [...new Set(runes.map((rune) => this.designator(rune)))];
    return [
      keyword("IN-THEORY"),
      verb === "enable" ? lisp`(enable ${names})` : lisp`(disable ${names})`,
    ];
  }

  private tip(lead: string, setting: readonly Value[], works: boolean, notes = ""): Tip {
    const { shown, syntax } = this;
    const isFirst = syntax.given === NIL;
    const forms = isFirst ? [keyword(syntax.keyword), lisp`(("Goal" ${setting}))`] : setting;
    const where = isFirst ? "" : ' in the hint for "Goal"';
    const outcome = works ? ` With this${where}, the proof goes through:` : "";
    return {
      text: `${lead}${outcome}\n${shown.code(forms[0])} ${shown.code(forms[1])}${notes}`,
      works,
    };
  }
}

/** The ways in which a part of the theorem's conclusion that has all its variables matches a target. */
function instancesOf(theorem: Term, targets: readonly Term[]): Substitution[] {
  const count = variablesOf(theorem).length;
  const patterns = conjuncts(asImplication(theorem).conclusion)
    .map(atomOf)
    .flatMap((atom) => [atom, ...(atom instanceof App ? atom.args : [])])
    .filter((pattern) => pattern instanceof App && variablesOf(pattern).length === count);
  return patterns
    .flatMap((pattern) => targets.flatMap((target) => match(pattern, target) ?? []))
    .slice(0, 2);
}
