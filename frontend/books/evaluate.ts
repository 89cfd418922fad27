// Evaluates a form in the base world, or in the world of a book.

import { resolve } from "node:path";
import { printValue } from "../../kernel/printer.js";
import type { Environment } from "../events/environment.js";
import { Simulator } from "../simulator/simulator.js";
import { BookError } from "../syntax/errors.js";
import { lisp } from "../syntax/forms.js";
import { readOne } from "../syntax/reader.js";
import { Library, type LibraryOptions } from "./library.js";
import { Session } from "./session.js";

export interface EvaluateOptions extends LibraryOptions {
  readonly book?: string;
}

/** The base world, with the book included if there is one. */
export function loadEnvironment(options: EvaluateOptions = {}): Environment {
  const library = new Library(options);
  const session = new Session(resolve("form"), library, library.base);
  const { env, problems } = session;
  if (options.book !== undefined) {
    const name = resolve(options.book).replace(/\.lisp$/, "");
    session.open("EVAL");
    session.process(lisp`(include-book ${name})`, { line: 1, column: 1 });
    if (problems.length > 0) throw new BookError(problems[0].message);
  }
  return env;
}

/** Takes and gives Lisp text in package ACL2, with one character for each byte. */
export function evaluateText(text: string, options: EvaluateOptions = {}): string {
  const env = loadEnvironment(options);
  const form = readOne(text, {
    packages: env.packages,
    constantNamed: (name) => env.language.constantNamed(name),
  });
  return printValue(new Simulator(env).evaluate(form));
}
