// How the tools write terms, rules and labelled lines.

import type { Value } from "../../kernel/values.js";
import type { Substitution } from "../../tactics/substitution.js";
import type { Term } from "../../tactics/term.js";
import type { Rune } from "../../tactics/theory.js";
import type { Environment } from "../events/environment.js";
import { runeToValue } from "../events/runes.js";
import { untranslate } from "../language/untranslate.js";
import { brief, prettyPrint, type PrintOptions } from "../syntax/printer.js";

const LONGEST_PHRASE = 200;

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? noun : plural}`;
}

export function indented(text: string, by = 2): string {
  return text.replace(/^(?=.)/gm, " ".repeat(by));
}

export class Layout {
  constructor(private readonly page: { readonly env: Environment; readonly width: number }) {}

  private get options(): PrintOptions {
    const { env, width } = this.page;
    return { from: { packages: env.packages, name: env.currentPackage }, width };
  }

  /** On one line, cut short if it is long. */
  form(form: Value): string {
    return brief(form, LONGEST_PHRASE, this.options);
  }

  term(term: Term): string {
    return this.form(untranslate(term));
  }

  rune(rune: Rune): string {
    return this.form(runeToValue(rune));
  }

  bindings(bindings: Substitution): string {
    return [...bindings].map(([key, term]) => `${this.term(key)} = ${this.term(term)}`).join(", ");
  }

  /** The whole form after the label, on as many lines as it needs. */
  labelledForm(label: string, form: Value, lowerCase = false): string {
    return label + prettyPrint(form, { ...this.options, lowerCase }, label.length);
  }

  labelled(label: string, term: Term, iff = false): string {
    return this.labelledForm(label, untranslate(term, iff));
  }
}
