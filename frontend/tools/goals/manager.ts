// The goal manager at the prompt: it runs instructions, shows goals, undoes, and ends in an event.

import { acl2 } from "../../../kernel/packages.js";
import { Cons, NIL, T, list, type Value } from "../../../kernel/values.js";
import { clauseTerm } from "../../../tactics/clause.js";
import { equationsFor, inequalitiesFor } from "../../../tactics/goals/rules.js";
import { Script } from "../../../tactics/goals/script.js";
import { Inapplicable } from "../../../tactics/goals/sequent.js";
import type { ProofState } from "../../../tactics/goals/state.js";
import type { Rule } from "../../../tactics/rules/rule.js";
import { ProofFailure } from "../../../tactics/waterfall/goal.js";
import { HINT_SYNTAX } from "../../events/hints.js";
import { runeToValue } from "../../events/runes.js";
import { isEvent } from "../../interactive/evaluation.js";
import type { Mode, Tool, ToolHost } from "../../interactive/tool.js";
import { removeGuardHolders } from "../../language/guard-holders.js";
import { BookError } from "../../syntax/errors.js";
import { keyword } from "../../syntax/forms.js";
import { wordOf } from "../arguments.js";
import { counted, Layout } from "../layout.js";
import { Failed, Situation, naturals, parseInstruction } from "./command.js";
import { Display } from "./display.js";
import { COMMAND_GROUPS, Interpreter, commandNamed, commandNames } from "./interpreter.js";
import { chooseRule } from "./rewriting.js";

/** What is being proved, and what its event is to say besides the instructions. */
export interface Claim {
  readonly form: Value;
  readonly name?: Value;
  readonly ruleClasses?: Value;
}

interface Done {
  readonly instruction: Value;
  readonly state: ProofState;
}

interface Verb {
  readonly usage: string;
  readonly summary: string;
  /** Gives what to print. */
  run(manager: GoalManager, args: Value[]): string;
}

const verb = (usage: string, summary: string, run: Verb["run"]): Verb => ({ usage, summary, run });

/** The commands that are no part of a proof. */
const VERBS: Readonly<Record<string, Verb>> = {
  th: verb("th", "Show the goal", (m) => m.status()),
  p: verb("p", "Show the current subterm", (m) => m.display.subterm()),
  pp: verb("pp", "Show it with its macros expanded", (m) => m.display.translated()),
  "p-top": verb("p-top", "Show the conclusion, with the subterm marked", (m) =>
    m.display.conclusion(),
  ),
  hyps: verb(
    "hyps",
    "Show what is assumed here",
    (m) => m.display.assumptions().join("\n") || "Nothing is assumed.",
  ),
  "goals print-all-goals": verb(
    "goals",
    "Show all open goals",
    (m) => m.display.goals() || m.status(),
  ),
  "show-rewrites sr": verb(
    "show-rewrites [RULE]",
    "Show the rules that fit the subterm",
    (m, [id = NIL]) => m.display.rewrites(id),
  ),
  "show-linears sls": verb(
    "show-linears [RULE]",
    "Show the linear rules that fit it",
    (m, [id = NIL]) => m.display.linears(id),
  ),
  "commands comm": verb("commands", "List the commands so far", (m) => m.listing()),
  "undo u": verb("undo [N]", "Take back the last command, or the last N", (m, args) =>
    m.undo(naturals(args).at(0) ?? 1),
  ),
  restore: verb("restore", "Take back the last undo", (m) => m.restore()),
  "help doc": verb("help [COMMAND]", "List the commands, or describe one", (_, [name]) =>
    help(wordOf(name)),
  ),
  "exit quit q": verb(
    "exit [NAME [RULE-CLASSES]]",
    "Leave; if no goal is open, print the theorem and admit it",
    (m, args) => m.exit(args),
  ),
};

function verbNamed(name: string | undefined): Verb | undefined {
  return Object.entries(VERBS).find(([key]) => key.split(" ").includes(name ?? ""))?.[1];
}

function help(name: string | undefined): string {
  const row = ([key, { usage, summary }]: [string, Omit<Verb, "run">]): string => {
    const others = key.split(" ").slice(1);
    return `  ${usage.padEnd(30)} ${summary}${name && others.length > 0 ? ` (also ${others.join(", ")})` : ""}`;
  };
  const groups = Object.entries({ ...COMMAND_GROUPS, "Looking and leaving": VERBS });
  if (name === undefined) {
    return groups
      .flatMap(([title, group]) => [title, ...Object.entries(group).map(row)])
      .join("\n");
  }
  const entries = groups.flatMap(([, group]) => Object.entries<Omit<Verb, "run">>(group));
  const found = entries.find(([key]) => key.split(" ").includes(name));
  if (found === undefined) throw new Inapplicable(`there is no command ${name}`);
  return row(found).trim();
}

export class GoalManager implements Mode {
  readonly words = [...commandNames(), ...Object.keys(VERBS).flatMap((key) => key.split(" "))];
  isAdmitted = false;
  private readonly layout: Layout;
  private readonly start: ProofState;
  private done: Done[] = [];
  private beforeUndo: Done[] | undefined = undefined;
  private isOver = false;

  constructor(
    private readonly host: ToolHost,
    readonly claim: Claim,
    /** The REPL's commands that can be used from here. */
    private readonly borrowed: readonly Tool[],
  ) {
    const { language, world } = host.env;
    this.layout = new Layout(host);
    this.start = Script.forClaim(
      removeGuardHolders(language.translate(claim.form)),
      world.theory,
    ).start;
  }

  get instructions(): Value[] {
    return this.done.map(({ instruction }) => instruction);
  }

  private get state(): ProofState {
    return this.done.at(-1)?.state ?? this.start;
  }

  private get situation(): Situation {
    return new Situation(new Interpreter(this.host.session, HINT_SYNTAX), this.state);
  }

  get display(): Display {
    return new Display(this.layout, this.situation);
  }

  prompt(): string {
    return "goal> ";
  }

  /** Runs instructions until one fails, and shows where that leads. */
  begin(instructions: readonly Value[]): void {
    for (const [i, instruction] of instructions.entries()) {
      const failure = this.state.goals.length === 0 ? undefined : this.perform(instruction);
      if (failure === undefined) continue;
      this.host.print(`Stopped at instruction ${i + 1}. ${this.describe(failure)}`);
      break;
    }
    this.host.print(this.status());
  }

  handle(forms: Value[]): boolean {
    const { host } = this;
    const words = typeof forms[0] === "number" ? [acl2("DV"), ...forms] : forms;
    const instruction = words.length === 1 ? words[0] : list(words);
    const { name, args } = parseInstruction(instruction);
    const [own, tool] = [verbNamed(name), this.borrowed.find((each) => each.name === name)];
    if (own !== undefined) this.speak(own, args);
    else if (tool !== undefined) tool.run(args);
    else if (commandNamed(name) === undefined && isEvent(host.env, instruction))
      host.submit(instruction);
    else this.step(instruction);
    return !this.isOver;
  }

  private speak(own: Verb, args: Value[]): void {
    try {
      const text = own.run(this, args);
      if (text !== "") this.host.print(text);
    } catch (error) {
      if (!(error instanceof Inapplicable)) throw error;
      throw new BookError(`${error.message[0].toUpperCase()}${error.message.slice(1)}.`);
    }
  }

  private step(instruction: Value): void {
    const before = this.state;
    const failure = this.perform(instruction);
    const news = this.state === before ? "" : this.news(before);
    if (news !== "") this.host.print(news);
    if (failure === undefined) return;
    if (failure.reason instanceof BookError) throw failure.reason;
    throw new BookError(this.describe(failure));
  }

  /** A compound command that fails keeps the progress that it made. */
  private perform(instruction: Value): Failed | undefined {
    const at = this.situation;
    let state: ProofState;
    let failure: Failed | undefined;
    try {
      state = at.runner.run(at.state, instruction);
    } catch (error) {
      if (!(error instanceof Failed)) throw error;
      [state, failure] = [error.state, error];
    }
    if (state === at.state) return failure;
    const recorded = lasting(at, instruction);
    this.done.push({
      instruction: failure ? list([keyword("SUCCEED"), recorded]) : recorded,
      state,
    });
    this.beforeUndo = undefined;
    return failure;
  }

  private describe({ instruction, message, reason }: Failed): string {
    const { name = "it" } = parseInstruction(instruction);
    const checkpoints = reason instanceof ProofFailure ? reason.checkpoints : [];
    const headline = commandNamed(name)
      ? `${name} failed: ${message}`
      : message[0].toUpperCase() + message.slice(1);
    return [
      headline.endsWith("?") ? headline : `${headline}.`,
      ...checkpoints.map(
        ({ name: goal, clause }) =>
          `Stuck at ${goal}:\n${this.layout.labelled("  ", clauseTerm(clause), true)}`,
      ),
    ].join("\n");
  }

  status(): string {
    if (this.state.goals.length > 0) return this.display.goal();
    return `No goal is left. exit${this.claim.name ? "" : " NAME"} admits the theorem.`;
  }

  private news(before: ProofState): string {
    const [old, now] = [before.goals.at(0), this.state.goals.at(0)];
    if (old === undefined || now === undefined) return this.status();
    if (old.sequent === now.sequent && old.path !== now.path) return this.display.subterm();
    if (old === now) return "";
    const isNew = (name: Value): boolean => !before.goals.some((goal) => goal.name === name);
    const added = this.state.goals
      .filter(({ name }) => isNew(name))
      .map(({ name }) => this.layout.form(name));
    const isClosed = !this.state.goals.some(({ name }) => name === old.name);
    const subject = this.layout.form(old.name);
    if (added.length > 0) {
      return `${subject} ${isClosed ? "gives way to" : "also needs"} ${added.join(" ")}.\n${this.status()}`;
    }
    return isClosed ? `${subject} is proved.\n${this.status()}` : this.status();
  }

  listing(): string {
    const lines = this.instructions.map((each, i) =>
      this.layout.labelledForm(`${String(i + 1).padStart(3)}. `, each, true),
    );
    return lines.join("\n") || "No command has changed anything yet.";
  }

  undo(count: number): string {
    if (this.done.length === 0) throw new Inapplicable("there is nothing to undo");
    this.beforeUndo = this.done;
    this.done = this.done.slice(0, Math.max(this.done.length - count, 0));
    return this.status();
  }

  restore(): string {
    if (this.beforeUndo === undefined) throw new Inapplicable("the last change was not an undo");
    [this.done, this.beforeUndo] = [this.beforeUndo, undefined];
    return this.status();
  }

  /** The event replays the instructions, so what the kernel checks is what a book would give it. */
  exit([given = NIL, ruleClasses = this.claim.ruleClasses]: (Value | undefined)[]): string {
    const { host, claim, state } = this;
    if (state.goals.length > 0) {
      this.isOver = true;
      return `Left with ${counted(state.goals.length, "goal")} open. :verify goes back to the proof.`;
    }
    const name = given === NIL || given === T ? claim.name : given;
    const event = list([
      ...(name === undefined ? [acl2("THM")] : [acl2("DEFTHM"), name]),
      claim.form,
      ...(name === undefined || ruleClasses === undefined
        ? []
        : [keyword("RULE-CLASSES"), ruleClasses]),
      keyword("INSTRUCTIONS"),
      list(this.instructions),
    ]);
    host.print(this.layout.labelledForm("", event, true));
    this.isOver = this.isAdmitted = host.submit(event);
    return this.isOver ? "" : "The proof is kept. Try exit NAME RULE-CLASSES, or Ctrl-D to leave.";
  }
}

/** The instruction as a book should hold it: in any package, and with a rule's name for its number. */
function lasting(at: Situation, instruction: Value): Value {
  const { name = "", args } = parseInstruction(instruction);
  const [head] = (commandNamed(name)?.usage ?? name).split(" ");
  const [id = NIL, ...rest] = args;
  if (head === "rewrite" || head === "apply-linear") {
    const rules: readonly Rule[] = (head === "rewrite" ? equationsFor : inequalitiesFor)(at.focus);
    const rule = chooseRule(at, rules, id);
    const names = [rule.rune.name, runeToValue(rule.rune)];
    const named = names.find((each) => chooseRule(at, rules, each) === rule) ?? id;
    return list([keyword(head.toUpperCase()), named, ...rest]);
  }
  const word = keyword(name.toUpperCase());
  return args.length === 0 ? word : new Cons(word, list(args));
}
