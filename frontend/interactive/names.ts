// The names that can complete a word.

import type { Sym } from "../../kernel/values.js";
import { DERIVED_EVENTS } from "../events/derived/index.js";
import { EVENTS } from "../events/dispatch.js";
import type { Environment } from "../events/environment.js";
import { theoryMacros } from "../events/theory-functions.js";
import { BUILT_IN_MACROS } from "../language/macros/index.js";
import { SPECIAL_FORMS } from "../language/translate.js";
import { printForm } from "../syntax/printer.js";
import { kindOf, parametersOf } from "./describe.js";
import { asTyped, fromBytes, seenFrom } from "./text.js";

export interface Candidate {
  readonly label: string;
  /** As in "function" or "event". */
  readonly kind: string;
  readonly parameters?: string;
}

/** Those that start with the word, in order, whatever their case. */
export function namesStarting(env: Environment, packageName: string, word: string): Candidate[] {
  const kinds = new Map<Sym, string>();
  for (const name of [...SPECIAL_FORMS, ...BUILT_IN_MACROS.keys(), ...theoryMacros.keys()]) {
    kinds.set(name, "macro");
  }
  for (const name of [...EVENTS.keys(), ...DERIVED_EVENTS.keys()]) kinds.set(name, "event");
  for (const [name, { entry }] of env.names) kinds.set(name, kindOf(entry));

  const options = seenFrom(env, packageName);
  const wanted = word.toLowerCase();
  const found = [...kinds].flatMap(([name, kind]) => {
    const label = fromBytes(asTyped(printForm(name, options)));
    // A name that needs its package is found without it too.
    const spellings = [label, label.replace(/^[^|]*::/, "")];
    if (!spellings.some((spelling) => spelling.toLowerCase().startsWith(wanted))) return [];
    const form = parametersOf(env, name);
    const parameters = form && fromBytes(asTyped(printForm(form, options))).replace(/^nil$/, "()");
    return { label, kind, parameters: parameters as string | undefined };
  });
  return found.sort((a, b) => (a.label < b.label ? -1 : 1));
}
