// Terms and values as the user writes them, seen from the book's package.

import type { Value } from "../../kernel/values.js";
import type { Term } from "../../tactics/term.js";
import type { Environment } from "../events/environment.js";
import { untranslate } from "../language/untranslate.js";
import { brief, prettyPrint, type PrintOptions } from "../syntax/printer.js";

const LONGEST_PHRASE = 160;

export class Shown {
  private readonly options: PrintOptions;

  constructor(env: Environment) {
    this.options = { from: { packages: env.packages, name: env.currentPackage } };
  }

  /** On one line, cut short if it is long. */
  form(form: Value): string {
    return brief(form, LONGEST_PHRASE, this.options);
  }

  term(term: Term): string {
    return this.form(untranslate(term));
  }

  /** Whole, and ready to paste into the book. */
  code(form: Value): string {
    return prettyPrint(form, { ...this.options, lowerCase: true, width: 76 });
  }

  goal(term: Term): string {
    return prettyPrint(untranslate(term, true), this.options);
  }
}
