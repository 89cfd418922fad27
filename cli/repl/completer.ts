// What Tab offers.

import type { CompleterResult } from "node:readline";
import {
  keywordsStarting,
  lastWord,
  pathsStarting,
} from "../../frontend/interactive/completion.js";
import { nameOf, shapesAt, sketch } from "../../frontend/interactive/sketch.js";
import type { ReplState } from "../live/repl-service.js";

const INDENT = "  ";

/** `text` is the input up to the cursor. */
export async function complete(
  text: string,
  { commands, isNested }: ReplState,
  namesStarting: (word: string) => Promise<string[]>,
): Promise<CompleterResult> {
  const around = shapesAt(sketch(text), text.length - 1);
  const last = around.at(-1);
  if (last && text[last.body] === '"' && !last.isClosed) {
    const start = text.slice(last.body + 1);
    const areBooks = nameOf(text, around.at(-2)?.items?.[0]) === "INCLUDE-BOOK";
    return [pathsStarting(start, ".", areBooks), start];
  }
  const word = lastWord(text);
  const before = text.slice(0, text.length - word.length).trim();
  const commandsAs = (mark: string): string[] =>
    commands
      .map((name) => mark + name)
      .filter((name) => name.startsWith(word.toLowerCase()))
      .sort();
  if (before === "" && (isNested || word === "" || word.startsWith(":"))) {
    return [commandsAs(isNested && !word.startsWith(":") ? "" : ":"), word];
  }
  if (before.toLowerCase() === ":help") return [commandsAs(word.startsWith(":") ? ":" : ""), word];
  if (word === "") return [/\n\s*$/.test(text) ? [INDENT] : [], word];
  if (word.startsWith(":")) return [keywordsStarting(word), word];
  const names = await namesStarting(word);
  return [before === "(" ? [...new Set([...names, ...commandsAs("")])] : names, word];
}
