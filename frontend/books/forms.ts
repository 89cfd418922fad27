// Reads the top-level forms of a file, following its `in-package` forms.

import { acl2 } from "../../kernel/packages.js";
import { elements, Sym, type Value } from "../../kernel/values.js";
import type { Environment } from "../events/environment.js";
import { BookError, type Position, type Warning } from "../syntax/errors.js";
import { startsWith } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { Reader } from "../syntax/reader.js";

const [IN_PACKAGE, CURRENT_PACKAGE] = ["IN-PACKAGE", "CURRENT-PACKAGE"].map(acl2);

const DEFINERS = ["DEFUN", "DEFUND", "DEFUN-NX", "DEFUND-NX", "DEFN", "DEFND"].map(acl2);

export interface Source {
  readonly file: string;
  readonly text: string;
}

/** A form, or the reason why the text there is none. */
export type ReadResult =
  | { readonly position: Position; readonly form: Value }
  | { readonly position: Position; readonly error: string };

/** After an error, reading goes on at the next line that starts with a parenthesis. */
export function* formsOf(
  { file, text }: Source,
  env: Environment,
  warn: (warning: Warning) => void,
): Generator<ReadResult> {
  const { packages } = env;
  const options = {
    packages,
    file,
    warn,
    constantNamed: (name: Sym) => env.language.constantNamed(name),
  };
  const reader = new Reader(text, options);
  for (let lastLine = 0; ;) {
    let top;
    try {
      top = reader.next();
    } catch (error) {
      if (!(error instanceof BookError)) throw error;
      const { line, column } = error.position ?? { line: lastLine + 1, column: 1 };
      const { lines } = reader;
      let start = line;
      while (start > lastLine && text[lines.startOf(start) ?? -1] !== "(") start--;
      yield start <= lastLine || start === line
        ? { position: { file, line, column }, error: error.message }
        : {
            position: { file, line: start, column: 1 },
            error: `${error.message} (line ${line}, column ${column})`,
          };
      const next = text.indexOf("\n(", lines.startOf(line) ?? text.length) + 1;
      if (next === 0) return;
      lastLine = lines.positionAt(next).line - 1;
      reader.resumeAt(next);
      continue;
    }
    if (top === undefined) {
      const isEmptyBook = lastLine === 0 && file.endsWith(".lisp");
      if (isEmptyBook)
        yield { position: { file, line: 1, column: 1 }, error: "This book has no form." };
      return;
    }
    const { form, position } = top;
    lastLine = position.line;
    if (!startsWith(form, IN_PACKAGE)) {
      env.language.state.globals.set(CURRENT_PACKAGE, reader.currentPackage);
      yield { form, position };
      continue;
    }
    const [name] = elements(form.cdr);
    if (typeof name === "string" && packages.has(name)) reader.currentPackage = name;
    else {
      const advice = "Define it with defpkg, in the book's .acl2 file or the folder's cert.acl2.";
      yield { position, error: `There is no package ${brief(name ?? form)}. ${advice}` };
      return;
    }
  }
}

/** The functions that top-level forms define, as far as the text can be read in this world. */
export function functionsDefinedIn(
  { text }: Source,
  { packages, language }: Environment,
): Set<Sym> {
  const names = new Set<Sym>();
  const reader = new Reader(text, {
    packages,
    constantNamed: (name) => language.constantNamed(name),
  });
  try {
    for (let top = reader.next(); top !== undefined; top = reader.next()) {
      const [head, name] = elements(top.form);
      if (name instanceof Sym && DEFINERS.includes(head as Sym)) names.add(name);
      if (head === IN_PACKAGE && typeof name === "string" && packages.has(name))
        reader.currentPackage = name;
    }
  } catch (error) {
    if (!(error instanceof BookError)) throw error;
  }
  return names;
}
