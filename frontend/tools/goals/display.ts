// What the goal manager shows of a state.

import { acl2 } from "../../../kernel/packages.js";
import { NIL, type Value } from "../../../kernel/values.js";
import { applyEquation, applyInequality, equationsFor } from "../../../tactics/goals/rules.js";
import { inequalitiesFor, type Application } from "../../../tactics/goals/rules.js";
import type { Path } from "../../../tactics/goals/state.js";
import type { Rule } from "../../../tactics/rules/rule.js";
import { replaceTerms } from "../../../tactics/substitution.js";
import { app, call, fn, type App, type Term } from "../../../tactics/term.js";
import { termToValue } from "../../language/quotation.js";
import { counted, type Layout } from "../layout.js";
import type { Situation } from "./command.js";
import { chooseRule } from "./rewriting.js";

/** Functions that are only ever printed. */
const [ABBREVIATION, MARK] = ["?", "***"].map((name) => fn(acl2(name), 1));

function marked(term: Term, path: Path): Term {
  if (path.length === 0) return call(MARK, term);
  const { op, args } = term as App;
  return app(op, args.with(path[0], marked(args[path[0]], path.slice(1))));
}

export class Display {
  constructor(
    private readonly layout: Layout,
    private readonly at: Situation,
  ) {}

  private line(label: string, term: Term, iff = true): string {
    const { abbreviations } = this.at.state;
    const short = new Map(
      [...abbreviations].map(([name, long]) => [long, call(ABBREVIATION, name)]),
    );
    return this.layout.labelled(label, replaceTerms(term, short), iff);
  }

  subterm(label = ""): string {
    const { term, allowed } = this.at.focus;
    return this.line(label, term, allowed.length > 0);
  }

  translated(): string {
    return this.layout.labelledForm("", termToValue(this.at.focus.term));
  }

  conclusion(): string {
    return this.line("", marked(this.at.goal.conclusion, this.at.state.current.path));
  }

  assumptions(): string[] {
    const { goal, governors } = this.at.focus;
    return [
      ...goal.hypotheses.map((term, i) => this.line(`${String(i + 1).padStart(3)}. `, term)),
      ...governors.map(({ term }) => this.line("  if ", term)),
    ];
  }

  /** Its name, its hypotheses, and the conclusion or the current subterm. */
  goal(): string {
    const { current, goals } = this.at.state;
    const others = goals.length > 1 ? `, and ${counted(goals.length - 1, "more goal")}` : "";
    const last = this.subterm(current.path.length === 0 ? "  |- " : "  at ");
    return [this.layout.form(current.name) + others, ...this.assumptions(), last].join("\n");
  }

  goals(): string {
    return this.at.state.goals
      .map(({ name, sequent }) => `${this.layout.form(name)}\n${this.line("  ", sequent.term)}`)
      .join("\n");
  }

  rewrites(id: Value): string {
    const { means, focus } = this.at;
    return this.rules(equationsFor(focus), id, "gives", (rule) =>
      applyEquation(means, focus, rule),
    );
  }

  linears(id: Value): string {
    const { means, focus } = this.at;
    return this.rules(inequalitiesFor(focus), id, "adds", (rule) =>
      applyInequality(means, focus, rule),
    );
  }

  private rules<Shown extends Rule>(
    rules: readonly Shown[],
    id: Value,
    verb: string,
    apply: (rule: Shown) => Application,
  ): string {
    const { at, layout } = this;
    if (rules.length === 0) return "No rule fits the current subterm.";
    const describe = (rule: Shown): string[] => {
      const { result, step } = apply(rule);
      const state = at.state.theory.has(rule.rune) ? "" : " [disabled]";
      return [
        `${rules.indexOf(rule) + 1}. ${layout.rune(rule.rune)}${state}`,
        this.line(`   ${verb} `, result, false),
        ...(step.added ?? []).map(({ conclusion }) => this.line("   needs ", conclusion)),
      ];
    };
    return (id === NIL ? rules : [chooseRule(at, rules, id)]).flatMap(describe).join("\n");
  }
}
