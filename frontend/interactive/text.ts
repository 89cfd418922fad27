// Between the text that people see and the prover's, which has one character for each byte.

import type { Value } from "../../kernel/values.js";
import type { Source } from "../books/forms.js";
import type { Environment } from "../events/environment.js";
import type { Position, Warning } from "../syntax/errors.js";
import { prettyPrint, type PrintOptions } from "../syntax/printer.js";
import { readAll } from "../syntax/reader.js";
import { spelledInUtf8 } from "../syntax/source.js";
import { sketch, within } from "./sketch.js";

export const toBytes = (text: string): string => Buffer.from(text).toString("latin1");
export const fromBytes = (text: string): string => spelledInUtf8(text) ?? text;

export function seenFrom(env: Environment, name = env.currentPackage): PrintOptions {
  return { from: { packages: env.packages, name } };
}

/** As a user in the current package would write it, in bytes. */
export function show(env: Environment, form: Value, width = Infinity): string {
  return prettyPrint(form, { ...seenFrom(env), width });
}

/** Printed text in lower case, wherever that reads the same. */
export function asTyped(printed: string): string {
  let [result, at] = ["", 0];
  for (const { items, body, end } of within(sketch(printed))) {
    const token = printed.slice(body, end);
    if (items !== undefined || /["|\\]/.test(token)) continue;
    result += printed.slice(at, body) + token.replace(/[A-Z]+/g, (run) => run.toLowerCase());
    at = end;
  }
  return result + printed.slice(at);
}

export function readIn(
  env: Environment,
  packageName: string,
  { file, text }: Source,
  warn?: (warning: Warning) => void,
): Value[] {
  const constantNamed = env.language.constantNamed.bind(env.language);
  return readAll(text, { packages: env.packages, file, warn, constantNamed }, packageName);
}

/** The text, after as much blank space as puts it at the position. */
export function placed(text: string, { line, column }: Position): string {
  return "\n".repeat(line - 1) + " ".repeat(column - 1) + text;
}

/** The text of the form that starts at the position. */
export function formText(text: string, { line, column }: Position): string {
  let at = 0;
  for (let count = 1; count < line; count++) at = text.indexOf("\n", at) + 1;
  at += column - 1;
  return text.slice(at, sketch(text, { at, most: 1 }).at(0)?.end);
}
