// Prints forms so that they read back, from any package, on one line or laid out to a width.

import { acl2, type Packages } from "../../kernel/packages.js";
import { printSymbol, printValue } from "../../kernel/printer.js";
import { Cons, NIL, PRIVATE, Sym, type Value } from "../../kernel/values.js";

export interface PrintOptions {
  /** Names are printed as seen from this package; from ACL2 by default. */
  readonly from?: { readonly packages: Packages; readonly name: string };
  /** The line width of `prettyPrint`; 80 by default. */
  readonly width?: number;
  /** Writes symbols as people type them. They read back the same. */
  readonly lowerCase?: boolean;
}

const QUOTE = acl2("QUOTE");
/** How many arguments of these stay on the first line, the rest being indented as a body. */
const HEADER_LENGTHS = new Map(
  Object.entries({ LET: 1, "LET*": 1, "MV-LET": 2, LAMBDA: 1, CASE: 1, DEFUN: 2, DEFTHM: 1 }).map(
    ([name, count]): [Value, number] => [acl2(name), count],
  ),
);

function printAtom(atom: Value, { from, lowerCase }: PrintOptions): string {
  if (lowerCase && atom instanceof Sym) {
    const text = printAtom(atom, { from });
    return /[|\x80-\xff]/.test(text) ? text : text.toLowerCase();
  }
  if (!(atom instanceof Sym) || from === undefined) return printValue(atom);
  if (atom.home === "KEYWORD" || atom.home === PRIVATE) return printSymbol(atom);
  const bare = (name: string): string => printSymbol(acl2(name));
  const visible = from.packages.intern(from.name, atom.name) === atom;
  return visible ? bare(atom.name) : `${bare(atom.home)}::${bare(atom.name)}`;
}

function quotedPart(form: Cons): Value | undefined {
  const { car, cdr } = form;
  return car === QUOTE && cdr instanceof Cons && cdr.cdr === NIL ? cdr.car : undefined;
}

/** The text of `form` on one line. It stops soon after `limit` characters. */
function flat(form: Value, options: PrintOptions, limit: number): string {
  if (!(form instanceof Cons)) return printAtom(form, options);
  if (limit <= 0) return "(";
  const quoted = quotedPart(form);
  if (quoted !== undefined) return `'${flat(quoted, options, limit - 1)}`;
  let text = "(";
  let rest: Value = form;
  for (; rest instanceof Cons && text.length <= limit; rest = rest.cdr) {
    text += (rest === form ? "" : " ") + flat(rest.car, options, limit - text.length);
  }
  if (rest instanceof Cons) return text;
  return rest === NIL ? `${text})` : `${text} . ${printAtom(rest, options)})`;
}

export function printForm(form: Value, options: PrintOptions = {}): string {
  return flat(form, options, Infinity);
}

/** For messages: one line, cut short if it is long. */
export function brief(form: Value, limit = 120, options: PrintOptions = {}): string {
  const text = flat(form, options, limit);
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

/** `column` is where the first line starts; later lines are indented to match. */
export function prettyPrint(form: Value, options: PrintOptions = {}, column = 0): string {
  const width = options.width ?? 80;
  const line = flat(form, options, width - column);
  if (!(form instanceof Cons) || column + line.length <= width) return line;
  // Past the margin no layout helps, and indenting further would take quadratic space.
  if (column >= width) return printForm(form, options);
  const quoted = quotedPart(form);
  if (quoted !== undefined) return `'${prettyPrint(quoted, options, column + 1)}`;

  const head = prettyPrint(form.car, options, column + 1);
  const header = HEADER_LENGTHS.get(form.car);
  const aligned = column + head.length + 2;
  const hangs = form.car instanceof Sym && aligned <= width * 0.6;
  const pieces = [`(${head}`];
  let end = aligned - 1;
  let previous = form.car;
  let rest = form.cdr;
  for (let index = 0; rest instanceof Cons; previous = rest.car, rest = rest.cdr, index++) {
    const item = rest.car;
    const inBody = header !== undefined && index >= header;
    const indent = inBody ? column + 2 : hangs ? aligned : column + 1;
    const atoms = !(item instanceof Cons || previous instanceof Cons);
    const joins = index === 0 ? hangs : atoms && end + printAtom(item, options).length < width - 1;
    const start = joins ? end + 1 : indent;
    const text = prettyPrint(item, options, start);
    pieces.push(joins ? " " : `\n${" ".repeat(indent)}`, text);
    end = start + text.length;
  }
  return pieces.join("") + (rest === NIL ? ")" : ` . ${printAtom(rest, options)})`);
}
