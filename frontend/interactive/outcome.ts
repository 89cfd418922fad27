// What the REPL says of an event that stands.

import { acl2 } from "../../kernel/packages.js";
import { elements, Sym, type Value } from "../../kernel/values.js";
import type { NamedEntry } from "../events/records.js";
import { startsWith } from "../syntax/forms.js";
import { conditionOf, isAssumed, notesOn } from "./describe.js";
import type { OpenBook, Step } from "./open-book.js";
import { show } from "./text.js";

const MOST_NAMES = 8;

function namesIn(entry: NamedEntry): Sym[] {
  return entry.kind === "functions" ? entry.functions.map(({ fn }) => fn.name) : [entry.name];
}

/** The event inside any `local` or `time$`. */
export function coreOf(form: Value): Value {
  const isWrapped = startsWith(form, acl2("LOCAL")) || startsWith(form, acl2("TIME$"));
  return isWrapped ? coreOf(elements(form)[1]) : form;
}

export const isThm = ({ form }: Step): boolean => startsWith(coreOf(form), acl2("THM"));

/** The name that the step defined again, to no effect. */
export function repeatedName({ env }: OpenBook, { form, history, report }: Step): Sym | undefined {
  const [head, name] = elements(coreOf(form));
  const isDefinition = head instanceof Sym && /^DEF(UN|THM|MACRO|CONST|STOBJ)/.test(head.name);
  const isKnown = name instanceof Sym && env.names.has(name);
  return isDefinition && isKnown && history[0] === history[1] && !report ? name : undefined;
}

export function outcomeOf(book: OpenBook, step: Step): string {
  const { env } = book;
  const [head, subject] = elements(coreOf(step.form));
  const entries = book.entriesOf(step);
  const repeated = repeatedName(book, step);
  if (repeated !== undefined) return `${show(env, repeated)} is there already, just so.`;
  if (head === acl2("DEFPKG")) return `Defined the package ${show(env, subject)}.`;
  if (head === acl2("INCLUDE-BOOK")) {
    const count = entries.flatMap(namesIn).length;
    return `Included ${show(env, subject)}, with ${count} new name${count === 1 ? "" : "s"}.`;
  }
  const listed = (verb: string, some: NamedEntry[], after = ""): string[] => {
    const names = some.flatMap(namesIn).map((name) => show(env, name));
    const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "";
    return names.length === 0
      ? []
      : [`${verb} ${names.slice(0, MOST_NAMES).join(", ")}${more}${after}.`];
  };
  const own =
    step.footprint.size === 0 ? entries : entries.filter((each) => !book.books.fileOf(each));
  const definitions = own.filter(({ kind }) => kind !== "theorem");
  const theorems = own.filter((each) => each.kind === "theorem");
  const assumed = theorems.filter((each) => isAssumed(env, each));
  const [first, ...others] = definitions.flatMap(namesIn);
  const notes = first && others.length === 0 ? notesOn(env, first) : [];
  const proved = step.report ? theorems.filter((each) => !assumed.includes(each)) : [];
  const said = [
    ...listed("Defined", definitions, notes.length > 0 ? ` (${notes.join("; ")})` : ""),
    ...listed("Proved", proved, conditionOf(step)),
    ...listed("Assumed, without proof:", assumed),
    ...(isThm(step) && step.report ? [`Proved${conditionOf(step)}.`] : []),
    ...(head === acl2("VERIFY-GUARDS")
      ? [`The guards of ${show(env, subject)} are verified.`]
      : []),
  ];
  const steps = step.report?.steps ?? 0;
  const cost =
    steps > 0
      ? [`[${step.seconds.toFixed(2)} s, ${steps.toLocaleString("en-US")} kernel steps]`]
      : [];
  return [...(said.length > 0 ? said : ["Done."]), ...cost].join(" ");
}
