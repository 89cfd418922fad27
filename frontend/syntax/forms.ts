// Taking forms apart and building them.

import { acl2, Packages } from "../../kernel/packages.js";
import { Cons, elements, list, NIL, PRIVATE, Sym, type Value } from "../../kernel/values.js";
import { BookError } from "./errors.js";
import { brief } from "./printer.js";
import { readOne } from "./reader.js";

export const QUOTE = acl2("QUOTE");

export const keyword = (name: string): Sym => Sym.of("KEYWORD", name);

/** Narrows when true, and says nothing when false. */
export function isKeyword(form: Value): form is Sym & { readonly home: "KEYWORD" } {
  return form instanceof Sym && form.home === "KEYWORD";
}

/** Whether `form` is a list that starts with `head`. Narrows only when true. */
export function startsWith(form: Value, head: Sym): form is Cons & { readonly car: Sym } {
  return form instanceof Cons && form.car === head;
}

export const quote = (value: Value): Value => list([QUOTE, value]);

/** The `x` of `(quote x)`. */
export function unquote(form: Value): Value | undefined {
  if (!startsWith(form, QUOTE)) return undefined;
  return form.cdr instanceof Cons && form.cdr.cdr === NIL ? form.cdr.car : undefined;
}

export function isProperList(form: Value): boolean {
  while (form instanceof Cons) form = form.cdr;
  return form === NIL;
}

/** The elements of `form`, which must be a list without a dot. `what` names it in the error. */
export function properList(form: Value, what: string): Value[] {
  if (isProperList(form)) return elements(form);
  throw new BookError(`${what} must be a list, but is ${brief(form)}.`, form);
}

type Part = Value | readonly Value[];

const templates = new Map<TemplateStringsArray, Value>();

/**
 * Builds a form from text read in package ACL2, as in lisp`(if ${test} (list ${items}) nil)`.
 * An array is spliced in. The text is read once, on first use.
 */
export function lisp(text: TemplateStringsArray, ...parts: Part[]): Value {
  let template = templates.get(text);
  if (template === undefined) {
    const source = text.raw.reduce((before, after, index) => `${before}#:${index - 1} ${after}`);
    template = readOne(source, { packages: new Packages(), privateNames: true });
    templates.set(text, template);
  }
  return fill(template, parts) as Value;
}

function fill(template: Value, parts: readonly Part[]): Part {
  if (template instanceof Sym && template.home === PRIVATE) return parts[Number(template.name)];
  if (!(template instanceof Cons)) return template;
  const head = fill(template.car, parts);
  const tail = fill(template.cdr, parts) as Value;
  return Array.isArray(head) ? list(head, tail) : new Cons(head as Value, tail);
}
