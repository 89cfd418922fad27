// ACL2's `fmt` directives. Lines are not filled, and objects are printed whole.

import { spend } from "../../../kernel/limits.js";
import { Char, Cons, elements, NIL, Sym, type Value } from "../../../kernel/values.js";
import { BookError } from "../../syntax/errors.js";
import { brief, printForm } from "../../syntax/printer.js";

const NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve thirteen";
const ORDINAL_WORDS =
  "zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth";

function inWords(value: Value): string {
  const [number, words] =
    value instanceof Cons ? [value.car, ORDINAL_WORDS] : [value, NUMBER_WORDS];
  const word = typeof number === "number" && number >= 0 ? words.split(" ").at(number) : undefined;
  return word ?? printForm(number) + (value instanceof Cons ? "th" : "");
}

function listed(value: Value, conjunction: string): string {
  const items = elements(value).map((item) => printForm(item));
  const last = items.pop() ?? "";
  return items.length === 0 ? last : `${items.join(", ")} ${conjunction} ${last}`;
}

/** The alternatives of the `~[a~/b~]` whose text starts at `start`, and the offset after it. */
function alternatives(text: string, start: number): [string[], number] {
  const found: string[] = [];
  let depth = 0;
  for (let at = text.indexOf("~", start); at >= 0; at = text.indexOf("~", at + 2)) {
    const mark = text[at + 1];
    if (depth === 0 && (mark === "/" || mark === "]")) {
      found.push(text.slice(start, at));
      start = at + 2;
      if (mark === "]") return [found, start];
    } else if (mark === "[") depth++;
    else if (mark === "]") depth--;
  }
  throw new BookError(`A ~[ is never closed in the format string ${brief(text)}.`);
}

class Formatter {
  output = "";

  /** `bindings` are `(character . value)` pairs, the first for a character counting. */
  run(text: Value, bindings: readonly Value[]): void {
    if (text instanceof Cons) return this.run(text.car, [...elements(text.cdr), ...bindings]);
    if (typeof text !== "string") return;
    spend(text.length + 1);
    for (let at = 0; at < text.length;) {
      if (text[at] === "~") at = this.directive(text, at + 1, bindings);
      else this.output += text[at++];
    }
  }

  /** Returns the offset after the directive whose letter is at `at`. */
  private directive(text: string, at: number, bindings: readonly Value[]): number {
    const letter = text.charAt(at);
    if (letter === "\n") return at + (/^\s*/.exec(text.slice(at)) as string[])[0].length;
    if (letter === "%" || (letter === "|" && /[^\n]$/.test(this.output))) this.output += "\n";
    if (letter === "~" || letter === " ") this.output += letter;
    if ("%|~ -".includes(letter)) return at + 1;

    const name = Char.all[text.charCodeAt(at + 1)];
    const binding = bindings.find((pair) => pair instanceof Cons && pair.car === name);
    if (!(binding instanceof Cons)) {
      const directive = text.slice(at - 1, at + 2);
      throw new BookError(`${directive} has no value in the format string ${brief(text)}.`);
    }
    const value = binding.cdr;
    if (letter === "#") {
      const [choices, end] = alternatives(text, at + 4);
      const index = typeof value === "number" ? value : elements(value).length === 1 ? 0 : 1;
      this.run(choices.at(index) ?? "", bindings);
      return end;
    }
    if (letter === "@") this.run(value, bindings);
    else if (letter === "*") this.iterate(value, bindings);
    else this.output += printed(letter, value);
    // These name a second variable, which says how to abbreviate.
    return at + ("XYPQ".includes(letter) ? 3 : 2);
  }

  /** `(if-none last next-to-last other items . bindings)` prints each item as the variable `*`. */
  private iterate(value: Value, bindings: readonly Value[]): void {
    const [none = NIL, last, penultimate, other, list = NIL, ...more] = elements(value);
    const items = elements(list);
    if (items.length === 0) this.run(none, [...more, ...bindings]);
    items.forEach((item, index) => {
      const text = [last, penultimate].at(items.length - 1 - index) ?? other;
      this.run(text, [new Cons(Char.all[42], item), ...more, ...bindings]);
    });
  }
}

function printed(letter: string, value: Value): string {
  if ("xXpPfF".includes(letter)) return printForm(value);
  if ("yYqQ".includes(letter)) return `${printForm(value)}\n`;
  if (letter === "s" || letter === "S") {
    if (typeof value === "string") return value;
    return letter === "S" && value instanceof Sym ? value.name : printForm(value);
  }
  if (letter === "&" || letter === "v") return listed(value, letter === "&" ? "and" : "or");
  if (letter === "n") return inWords(value);
  if (letter === "N") return inWords(value).replace(/^./, (first) => first.toUpperCase());
  if (letter === "c" && value instanceof Cons) return printForm(value.car);
  if (letter === "t") return " ";
  if (letter === "_" && typeof value === "number")
    return " ".repeat(Math.min(Math.abs(value), 200));
  throw new BookError(`~${letter} is not a format directive for ${brief(value)}.`);
}

/** `text` is a format string, or a message as `msg` makes it. */
export function format(text: Value, alist: Value = NIL): string {
  const formatter = new Formatter();
  formatter.run(text, elements(alist));
  return formatter.output;
}
