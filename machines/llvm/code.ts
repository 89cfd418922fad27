// The Lisp that a translation writes.

/** An atom's text, or a list. */
export type Code = string | readonly Code[];

/**
 * Different names give different symbols, and none can end the symbol or look like a suffix of ours:
 * any unusual byte becomes ~XX. Letters of one case swap it, so that most names need no bars.
 */
export function symbol(...parts: readonly Name[]): string {
  const text = parts.map((part) => (typeof part === "string" ? escape(part) : part.ours)).join("");
  return /[a-z]/.test(text) ? `|${text}|` : text.toLowerCase();
}

/** A name from the file, with its sigil if it has one, or text of our own in upper case. */
export type Name = string | { readonly ours: string };

export const ours = (text: string): Name => ({ ours: text.toUpperCase() });

function escape(name: string): string {
  const [, sigil, bare] = /^([%@]?)(.*)$/s.exec(name) as RegExpExecArray;
  const [lower, upper] = [/[a-z]/.test(bare), /[A-Z]/.test(bare)];
  const escaped = bare.replace(/[^\w.$]|[a-zA-Z]/g, (character) => {
    if (!/[a-zA-Z]/.test(character)) {
      return `~${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
    }
    return lower && upper ? character : lower ? character.toUpperCase() : character.toLowerCase();
  });
  return sigil + (escaped || "~");
}

export const quote = (code: Code): string => `'${flat(code)}`;
export const isNumber = (code: Code): code is string =>
  typeof code === "string" && /^-?\d+$/.test(code);

/** The registers that the code reads. Labels are quoted, and so not among them. */
export function registersIn(code: Code): string[] {
  if (typeof code !== "string") return code.flatMap(registersIn);
  return /^\|?%/.test(code) ? [code] : [];
}

export function flat(code: Code): string {
  return typeof code === "string" ? code : `(${code.map(flat).join(" ")})`;
}

const COLUMNS = 100;
/** For these forms, the number of arguments that stay on the first line. */
const HEADED = new Map(
  Object.entries({ defun: 2, defund: 2, defthm: 1, "let*": 1, case: 1, "ll-with-live": 2 }),
);

export function pretty(code: Code, column = 0): string {
  const text = flat(code);
  if (typeof code === "string" || code.length < 2) return text;
  const [head] = code;
  const fits = column + text.length <= COLUMNS && head !== "let*" && head !== "case";
  // Deep code would be mostly spaces.
  if (fits || column > COLUMNS - 30) return text;
  const lines = (items: readonly Code[], at: number): string =>
    items.map((item) => pretty(item, at)).join(`\n${" ".repeat(at)}`);
  if (typeof head !== "string") return `(${lines(code, column + 1)})`;
  const kept = HEADED.get(head);
  if (kept === undefined) return `(${head} ${lines(code.slice(1), column + head.length + 2)})`;
  const first = code
    .slice(1, kept + 1)
    .map((item) => (head === "let*" ? pretty(item, column + 6) : flat(item)));
  const rest = lines(code.slice(kept + 1), column + 2);
  return `(${head} ${first.join(" ")}\n${" ".repeat(column + 2)}${rest})`;
}
