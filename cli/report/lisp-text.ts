// Lisp text as a page shows it.

/** Blanks, a parenthesis or quote mark, a string, a character, or a symbol or number. */
const TOKEN =
  /[ \n]+|[()']|"(?:[^"\\]|\\[^])*"|#\\[^][^ \n()]*|(?:[^ \n()'"|]|\|(?:[^|\\]|\\[^])*\|)+|[^]/g;

export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

/**
 * Spells out each character that would be invisible, or would reorder or break a line. No name or
 * string of the logic can hold these brackets.
 */
export function visible(text: string): string {
  const spell = (character: string): string =>
    `⟨${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(2, "0")}⟩`;
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, spell);
}

/** The same for printed forms, whose own layout stays. */
export function visibleCode(text: string): string {
  return text.replace(TOKEN, (token) => (/^[ \n]/.test(token) ? token : visible(token)));
}
