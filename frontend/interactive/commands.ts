// The REPL's own commands: history, undo, files and help.

import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { Sym, type Value } from "../../kernel/values.js";
import { shortPath } from "../books/problem.js";
import { writeAtomically } from "../books/storage/files.js";
import { parseRune } from "../events/runes.js";
import { termToValue } from "../language/quotation.js";
import { untranslate } from "../language/untranslate.js";
import { BookError } from "../syntax/errors.js";
import { isKeyword } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { describe, formulaOf } from "./describe.js";
import { bookText, record, TYPED } from "./journal.js";
import type { Listener } from "./listener.js";
import type { Step } from "./open-book.js";
import { condensed } from "./sketch.js";
import { fromBytes, show } from "./text.js";
import type { Tool } from "./tool.js";

const INTRODUCTION = `Type an event to have it proved and checked, or any other form for its value.
Ctrl-C stops a proof and keeps the world. Tab completes. Ctrl-D leaves.
An EVENT is a number from :pbt, a name that the event gave, :x or :x-2.`;

/** The usage says how many arguments there are: a word in brackets may be left out. */
function command(usage: string, summary: string, run: (...args: Value[]) => void): Tool {
  const [name, ...words] = usage.split(" ");
  const least = words.filter((word) => !word.startsWith("[")).length;
  return {
    name: name.slice(1),
    usage,
    summary,
    run: (args) => {
      if (args.length < least || args.length > words.length) throw new BookError(`Usage: ${usage}`);
      run(...args);
    },
  };
}

export function sessionCommands(listener: Listener): Tool[] {
  const world = worldCommands(listener);
  const quit = (): void => void (listener.hasQuit = true);
  return [
    ...historyCommands(listener),
    ...world,
    ...fileCommands(listener),
    command(":help [COMMAND]", "List the commands, or explain one", (name) => help(listener, name)),
    command(":quit", "Leave", quit),
    ...["q", "exit", "good-bye"].map((name) => command(`:${name}`, "", quit)),
    { ...world[0], name: "doc", summary: "" },
  ];
}

function historyCommands(listener: Listener): Tool[] {
  const { book, env } = listener;
  const { steps } = book;
  /** Counted from 0. */
  const indexOf = (designator: Value): number => {
    if (steps.length === 0) throw new BookError("There is no event yet.");
    const back = isKeyword(designator) ? /^(?:X|MAX|HERE)(?:-(\d+))?$/.exec(designator.name) : null;
    const number = back ? steps.length - Number(back[1] ?? 0) : designator;
    if (typeof number === "number") {
      if (number >= 1 && number <= steps.length) return number - 1;
      throw new BookError(`The events are numbered from 1 to ${steps.length}.`);
    }
    const found = book.stepNaming(designator);
    if (found >= 0) return found;
    const why = env.names.has(designator as Sym)
      ? "is built in"
      : "is not the name or number of an event";
    throw new BookError(`${brief(designator)} ${why}.`, designator);
  };
  const title = (index: number): string => {
    const line = `${String(index + 1).padStart(4)}  ${fromBytes(condensed(record(steps[index]).text))}`;
    const first = line.split("\n")[0];
    const room = Math.max(listener.width - 1, 20);
    return first === line && line.length <= room ? line : `${first.slice(0, room - 4)} ...`;
  };
  const titles = (from: number): string =>
    steps
      .slice(from)
      .map((_, i) => title(from + i))
      .join("\n");
  const undo = (count: number): void => {
    if (count === steps.length) return listener.say("There is nothing to undo.");
    listener.say(`Undone:\n${titles(count)}`);
    listener.undone = listener.undoTo(count).map(record);
  };
  return [
    command(":pbt [EVENT]", "List the events, back through this one", (from = 0) =>
      listener.say(
        steps.length === 0 ? "There is no event yet." : titles(from === 0 ? 0 : indexOf(from)),
      ),
    ),
    command(":pc EVENT", "Print an event as it was typed", (designator) =>
      listener.print(record(steps[indexOf(designator)]).text),
    ),
    command(":u", "Undo the last event", () => undo(Math.max(steps.length - 1, 0))),
    command(":ubt EVENT", "Undo back through this event", (designator) =>
      undo(indexOf(designator)),
    ),
    command(":ubu EVENT", "Undo all after this event", (designator) =>
      undo(indexOf(designator) + 1),
    ),
    command(":oops", "Run again what was last undone", () => {
      if (listener.undone.length === 0) throw new BookError("Nothing has been undone.");
      listener.replay(listener.undone, false);
    }),
  ];
}

function worldCommands(listener: Listener): Tool[] {
  const { book, env } = listener;
  const print = (form: Value): void => listener.print(show(env, form, listener.width));
  return [
    command(":pe NAME", "Print the event that gave this name", (name) => {
      const found = name instanceof Sym ? describe(book, name, listener.width) : undefined;
      if (found === undefined) throw new BookError(`Nothing is named ${brief(name)}.`, name);
      const { summary, code, place } = found;
      const where =
        place && existsSync(place.file) ? `, from ${shortPath(place.file)}:${place.line}` : "";
      listener.say([`; ${summary}${where}`, code ?? []].flat().join("\n"));
    }),
    command(":pf NAME", "Print the formula of a theorem, function or rune", (name) => {
      const rune = parseRune(env, name);
      const fact = rune && env.world.facts.get(rune);
      const symbol = rune?.name ?? name;
      const formula = fact
        ? untranslate(fact.term, true)
        : symbol instanceof Sym
          ? formulaOf(env, symbol)
          : undefined;
      if (formula === undefined) throw new BookError(`${brief(name)} names no formula.`, name);
      print(formula);
    }),
    command(":trans FORM", "Print a form with all its macros expanded", (form) =>
      print(termToValue(env.language.translate(form, { mode: "program" }))),
    ),
    command(":trans1 FORM", "Expand a macro call once", (form) => {
      const expansion = env.language.macroexpand1(form);
      if (expansion === undefined)
        throw new BookError(`${brief(form)} is not a call of a macro.`, form);
      print(expansion);
    }),
    command(":in-package NAME", "Read and print in another package", (name) => {
      if (typeof name !== "string" || !env.packages.has(name)) {
        throw new BookError(`There is no package ${brief(name)}. Define it with defpkg.`, name);
      }
      listener.setPackage(name);
    }),
  ];
}

function fileCommands(listener: Listener): Tool[] {
  const pathOf = (name: Value): string => {
    if (typeof name === "string") return fromBytes(name);
    throw new BookError(`A file's name stands in double quotes, unlike ${brief(name)}.`, name);
  };
  const saved = new Set<string>();
  const save = (name: Value, overwrites: boolean): void => {
    const path = resolve(`${pathOf(name).replace(/\.lisp$/, "")}.lisp`);
    const { steps } = listener.book;
    if (steps.length === 0) throw new BookError("There is no event to save.");
    if (!overwrites && !saved.has(path) && existsSync(path)) {
      throw new BookError(`${shortPath(path)} exists. To replace it, use :save! instead.`);
    }
    writeAtomically(path, bookText(steps.map(record), path));
    saved.add(path);
    listener.say(
      `Saved ${steps.length} event${steps.length === 1 ? "" : "s"} in ${shortPath(path)}.`,
    );
  };
  const load = command(":ld FILE", "Run the forms of a file, up to the first that fails", (name) =>
    listener.load(pathOf(name)),
  );
  return [
    // ACL2's options of LD steer only its output and its prompt.
    { ...load, run: (args) => load.run(isKeyword(args[1]) ? args.slice(0, 1) : args) },
    command(":reload", "Undo back through the last file loaded, and load it again", () => {
      const { loaded } = listener;
      if (loaded === undefined) throw new BookError("No file has been loaded.");
      const typed = ({ source }: Step): boolean => basename(source.file) === TYPED;
      const undone = listener.undoTo(loaded.before);
      listener.undone = undone.filter(typed).map(record);
      listener.load(loaded.file, loaded.keepsPackage);
      if (listener.undone.length > 0) listener.say(":oops runs again what you had typed since.");
    }),
    command(":save FILE", "Write the events as a book", (name) => save(name, false)),
    command(":save! FILE", "The same, even over a file that exists", (name) => save(name, true)),
  ];
}

function help(listener: Listener, name: Value | undefined): void {
  const tools = [...listener.commands.values()].filter(({ summary }) => summary !== "");
  if (name === undefined) {
    const width = Math.min(Math.max(...tools.map(({ usage }) => usage.length)), 24);
    const lines = tools.map(({ usage, summary }) => `  ${usage.padEnd(width)}  ${summary}`);
    return listener.say([INTRODUCTION, "", ...lines].join("\n"));
  }
  const tool = tools.find((each) => name instanceof Sym && each.name === name.name.toLowerCase());
  if (tool === undefined)
    throw new BookError(`There is no command ${brief(name)}. :help lists them.`);
  listener.say([`${tool.usage}  ${tool.summary}`, tool.help ?? []].flat().join("\n"));
}
