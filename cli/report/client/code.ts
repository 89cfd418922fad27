// A statement, in which the name of each defined function leads to its definition.

import { tokensOf } from "../lisp-text.js";
import { TOO_LARGE } from "../model.js";
import { element } from "./dom.js";
import type { Theory } from "./theory.js";

export type Notation = "readable" | "exact";

const LONGEST_MARKED_UP = 20_000;

export function code(theory: Theory, index: number, notation: Notation): HTMLElement {
  const { [notation]: text, mentions, names } = theory.items[index];
  if (text === undefined) return element("p", { class: "note" }, TOO_LARGE);
  // It may scroll, which a keyboard must be able to do.
  const block = element("pre", { tabindex: 0 });
  if (text.length > LONGEST_MARKED_UP) return (block.append(text), block);
  const places = new Map(
    mentions.flatMap((each) => theory.items[each].names.map((name) => [name, each] as const)),
  );
  const tokens = tokensOf(text);
  tokens.forEach((token, i) => {
    const place = tokens[i - 1] === "(" ? places.get(token) : undefined;
    if (place !== undefined) return block.append(element("a", { href: `#e${place}` }, token));
    const isHead = i === 1 || tokens[i - 2] === "\n\n";
    const kind = isHead ? "head" : names.includes(token) ? "own" : classOf(token);
    block.append(kind === undefined ? token : element("span", { class: kind }, token));
  });
  return block;
}

function classOf(token: string): string | undefined {
  if (token === "(" || token === ")") return "paren";
  return /^(["':]|#\\|-?\d+(\/\d+)?$|(T|NIL)$)/.test(token) ? "constant" : undefined;
}
