// Finds the definitions in a text by their shape, without running anything.

import { nameOf, type Shape, within } from "./sketch.js";

export interface Definition {
  /** The names of the symbols, as in "DEFUN" and "APP". */
  readonly head: string;
  readonly name: string;
  readonly form: Shape;
  readonly nameShape: Shape;
}

/** Forms that look like definitions, and only say something of a name. */
const REMARKS = /^DEF(XDOC\+?|DOC|ATTACH|CONG|EQUIV|REFINEMENT|TTAG|WARRANT|BADGE|AULT-.*)$/;

export function definitionIn(text: string, form: Shape): Definition | undefined {
  const [first, nameShape] = form.items ?? [];
  const [head, name] = [nameOf(text, first), nameOf(text, nameShape)];
  if (!head?.startsWith("DEF") || name === undefined || REMARKS.test(head)) return undefined;
  return { head, name, form, nameShape };
}

/** Those at any depth. Of two with one name, the one that is exported is the more wanted. */
export function definitionsIn(text: string, shapes: readonly Shape[]): Definition[] {
  const all = [...within(shapes)];
  const isLocal = ({ items }: Shape): boolean => nameOf(text, items?.[0]) === "LOCAL";
  const local = new Set(within(all.filter(isLocal)));
  const ranked = [...all.filter((shape) => !local.has(shape)), ...local];
  return ranked.flatMap((shape) =>
    [...signatures(text, shape), definitionIn(text, shape) ?? []].flat(),
  );
}

/** Those of an encapsulate, which are written `((name * *) => *)` or `(name (x y) t)`. */
function signatures(text: string, form: Shape): Definition[] {
  if (nameOf(text, form.items?.[0]) !== "ENCAPSULATE") return [];
  return (form.items?.[1]?.items ?? []).flatMap(({ items: [first] = [] }) => {
    const nameShape = first?.items?.[0] ?? first;
    const name = nameOf(text, nameShape);
    return name === undefined ? [] : { head: "ENCAPSULATE", name, form, nameShape };
  });
}

export function definitionOf(
  text: string,
  shapes: readonly Shape[],
  name: string,
): Definition | undefined {
  const found = definitionsIn(text, shapes).filter((each) => each.name === name);
  return found.find(({ head }) => head !== "DEFSECTION") ?? found[0];
}

/**
 * The form that most likely made a name that no form defines outright: the definition whose own
 * name is the longest part of it, as P is of P-WITNESS, or else the first form to mention it.
 */
export function likelyOrigin(
  text: string,
  shapes: readonly Shape[],
  name: string,
): Shape | undefined {
  const isPart = (part: string): boolean => `-${name.replace("$", "-")}-`.includes(`-${part}-`);
  const mentions = (shape: Shape): boolean => nameOf(text, shape) === name;
  const parts = definitionsIn(text, shapes).filter((each) => isPart(each.name));
  const longest = parts.toSorted((a, b) => b.name.length - a.name.length).at(0);
  const first = shapes.find((shape) => [...within([shape])].some(mentions));
  // A name cannot be mentioned before it is made.
  return longest && (!first || longest.form.start < first.end) ? longest.form : first;
}

/** The lines of comment that stand directly above an offset, without their semicolons. */
export function commentAbove(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r?\n/).slice(0, -1);
  const first = lines.findLastIndex((line) => !/^\s*;/.test(line)) + 1;
  return lines
    .slice(first)
    .map((line) => line.replace(/^\s*;+ ?/, ""))
    .join("\n");
}

/** The text of a shape, with its later lines moved left as far as its first. */
export function excerptOf(text: string, { start, end }: Shape): string {
  const indent = start - text.lastIndexOf("\n", start - 1) - 1;
  return text.slice(start, end).replace(new RegExp(`\\r?\\n {0,${indent}}`, "g"), "\n");
}
