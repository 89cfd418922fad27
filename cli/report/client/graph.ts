// The picture of what depends on what, around one event or for a whole small certificate.

import { closure, count, KIND_NAMES, titleOf } from "../model.js";
import { element, shape } from "./dom.js";
import { layOut, NODE_HEIGHT, type Box } from "./layout.js";
import type { Theory } from "./theory.js";

export type Scope = "near" | "meaning" | "proof" | "whole";

export const MOST_IN_WHOLE = 80;
const MOST_NODES = 30;
const MOST_USERS = 6;
const LONGEST_LABEL = 30;
/** Of the monospace font at the size that the style gives it. */
const CHARACTER_WIDTH = 6.7;

/** The events to draw, and how many there would be without a bound. */
function select(theory: Theory, focus: number, scope: Scope): { nodes: number[]; total: number } {
  const { items } = theory;
  if (scope === "whole") {
    const own = theory.where((item) => item.import === undefined || item.role === "assumption");
    return { nodes: own, total: own.length };
  }
  const isShown = (index: number): boolean =>
    scope === "proof" ||
    items[index].import === items[focus].import ||
    items[index].kind === "assume";
  const below =
    scope === "meaning"
      ? [focus, ...theory.meaningOf(focus)]
      : [...closure([focus], (index) => theory.needs(index).filter(isShown))];
  const users = scope === "near" ? theory.neededBy(focus) : [];
  const nodes = [...users.slice(0, MOST_USERS), ...below].slice(0, MOST_NODES);
  return { nodes, total: users.length + below.length };
}

export function graph(theory: Theory, focus: number, scope: Scope): HTMLElement {
  const { items } = theory;
  const { nodes, total } = select(theory, focus, scope);
  const label = (index: number): string => {
    const title = titleOf(items[index]);
    const half = LONGEST_LABEL / 2;
    return title.length > LONGEST_LABEL
      ? `${title.slice(0, half - 1)}…${title.slice(-half)}`
      : title;
  };
  const { boxes, edges, width, height } = layOut(
    nodes,
    (index) => (scope === "meaning" ? items[index].mentions : theory.needs(index)),
    (index) => Math.ceil(label(index).length * CHARACTER_WIDTH) + 18,
  );
  const lines = edges.map(({ through }) => shape("path", { d: curve(through) }));
  const drawNode = ([index, { x, y, width }]: [number, Box]): SVGElement => {
    const tone = `${theory.toneOf(index)}${index === focus ? " focus" : ""}`;
    const node = shape(
      "a",
      { href: `#e${index}`, class: tone },
      shape("title", {}, `${titleOf(items[index])}, ${KIND_NAMES[items[index].kind]}`),
      shape("rect", { x, y: y - NODE_HEIGHT / 2, width, height: NODE_HEIGHT, rx: 6 }),
      shape("text", { x: x + 9, y: y + 4 }, label(index)),
    );
    const light = (isLit: boolean): void =>
      edges.forEach(({ from, to }, i) => {
        if (from === index || to === index) lines[i].classList.toggle("lit", isLit);
      });
    for (const type of ["pointerenter", "focus"]) node.addEventListener(type, () => light(true));
    for (const type of ["pointerleave", "blur"]) node.addEventListener(type, () => light(false));
    return node;
  };
  const inReadingOrder = [...boxes].sort(([, a], [, b]) => a.x - b.x || a.y - b.y);
  const picture = shape(
    "svg",
    { width, height, role: "group", "aria-label": "Dependencies" },
    ...lines,
    ...inReadingOrder.map(drawNode),
  );
  const key = { claim: "theorem", lemma: "lemma", function: "function", assumption: "assumption" };
  const caption = element(
    "figcaption",
    {},
    ...Object.entries(key).map(([tone, text]) => element("span", { class: `key ${tone}` }, text)),
    "Each rests on those to its right.",
    nodes.length < total && ` The nearest ${nodes.length} of ${count(total, "event")}.`,
  );
  return element("figure", {}, element("div", { class: "picture" }, picture), caption);
}

function curve(through: readonly Box[]): string {
  const pieces = through.slice(1).map((box, i) => {
    const before = through[i];
    const middle = (before.x + before.width + box.x) / 2;
    const across = i > 0 ? `H${before.x + before.width}` : "";
    return `${across}C${middle} ${before.y} ${middle} ${box.y} ${box.x} ${box.y}`;
  });
  return `M${through[0].x + through[0].width} ${through[0].y}${pieces.join("")}`;
}
