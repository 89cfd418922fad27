// The events of a session as text: enough to run them again, or to make a book of them.

import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { printValue } from "../../kernel/printer.js";
import type { Position } from "../syntax/errors.js";
import type { Step } from "./open-book.js";
import { atomText, nameOf, type Shape, sketch, within } from "./sketch.js";
import { formText, fromBytes, toBytes } from "./text.js";

/** The name of the file in which typed text is taken to stand. */
export const TYPED = "<input>";

/** Plain data, so that it can outlive its worker. */
export interface Recorded extends Position {
  readonly file: string;
  readonly text: string;
  readonly packageName: string;
}

export function record({ source, position, packageName }: Step): Recorded {
  return { file: source.file, ...position, text: formText(source.text, position), packageName };
}

/** The bytes of a book that is to stand at `path`. */
export function bookText(forms: readonly Recorded[], path: string): Buffer {
  const parts: string[] = [];
  let current: string | undefined;
  for (const form of forms) {
    if (form.packageName !== current) parts.push(`(in-package ${printValue(form.packageName)})`);
    current = form.packageName;
    parts.push(withPathsFrom(dirname(path), form));
  }
  return Buffer.from(`${parts.join("\n\n")}\n`, "latin1");
}

/** The string in a form that is a path from the folder of the form's file. */
function pathIn(text: string, { items = [] }: Shape): Shape | undefined {
  const head = nameOf(text, items[0]);
  const hasDir = items.some((item) => atomText(text, item)?.toUpperCase() === ":DIR");
  const place =
    head === "INCLUDE-BOOK" && !hasDir ? 1 : head?.startsWith("ADD-INCLUDE-BOOK-DIR") ? 2 : -1;
  return atomText(text, items[place])?.startsWith('"') ? items[place] : undefined;
}

function withPathsFrom(folder: string, { file, text }: Recorded): string {
  if (dirname(file) === folder) return text;
  const paths = [...within(sketch(text))].flatMap((shape) => pathIn(text, shape) ?? []);
  return paths.reduceRight((result, { start, end }) => {
    const old = fromBytes(text.slice(start + 1, end - 1).replace(/\\([^])/g, "$1"));
    if (isAbsolute(old)) return result;
    const moved = relative(folder, resolve(dirname(file), old)).replaceAll(sep, "/") || ".";
    return result.slice(0, start) + printValue(toBytes(moved)) + result.slice(end);
  }, text);
}
