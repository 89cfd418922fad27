// The picture of what depends on what, around one event or for a whole small certificate.

import { closure, count, KIND_NAMES, titleOf } from "../model.js";
import { element, shape } from "./dom.js";
import { layOut, NODE_HEIGHT, type Box } from "./layout.js";
import type { Theory } from "./theory.js";

export type Scope = "near" | "meaning" | "proof" | "whole";

export const MOST_IN_WHOLE = 120;
const MOST_NODES = 24;
const MOST_USERS = 6;
const LONGEST_LABEL = 30;
/** A picture shrinks this far to fit, and then scrolls. */
const SMALLEST_SCALE = 0.8;
/** Of the monospace font at the size that the style gives it. */
const CHARACTER_WIDTH = 6.7;

/** The events that this one leads to in the picture. */
function successors(theory: Theory, index: number, focus: number, scope: Scope): readonly number[] {
  const { items } = theory;
  const { mentions, import: file } = items[index];
  if (scope === "meaning") return mentions;
  if (scope === "proof") return theory.needs(index);
  // Of another file, only the functions that are mentioned and the assumptions are drawn.
  if (file !== (scope === "whole" ? undefined : items[focus].import)) return [];
  const near = (each: number): number[] =>
    theory.needs(each).filter((to) => items[to].import === file || items[to].kind === "assume");
  return [
    ...new Set([...mentions.filter((to) => !theory.isGlue(to)), ...theory.past(index, near)]),
  ];
}

export const ownEvents = (theory: Theory): number[] =>
  theory.where((item) => item.import === undefined).filter((index) => !theory.isGlue(index));

export function graph(theory: Theory, focus: number, scope: Scope): HTMLElement {
  const { items } = theory;
  const next = (index: number): readonly number[] => successors(theory, index, focus, scope);
  const below = [...closure(scope === "whole" ? ownEvents(theory) : [focus], next)];
  const users = scope === "near" ? theory.past(focus, (index) => theory.neededBy(index)) : [];
  const shownUsers = users.slice(0, MOST_USERS);
  const nodes = scope === "whole" ? below : [...shownUsers, ...below].slice(0, MOST_NODES);
  const total = users.length + below.length;
  const label = (index: number): string => {
    const title = theory.shortTitle(index);
    const half = LONGEST_LABEL / 2;
    return title.length > LONGEST_LABEL
      ? `${title.slice(0, half - 1)}…${title.slice(-half)}`
      : title;
  };
  const { boxes, edges, width, height } = layOut(
    nodes,
    (index) => (shownUsers.includes(index) ? [...new Set([focus, ...next(index)])] : next(index)),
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
    { width, viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "Dependencies" },
    ...lines,
    ...inReadingOrder.map(drawNode),
  );
  picture.style.minWidth = `${SMALLEST_SCALE * width}px`;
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

/** Scrolls a picture that is on the page, and not the page. */
export function centreFocus(holder: HTMLElement): void {
  const frame = holder.querySelector(".picture") as HTMLElement;
  const [outer, inner] = [frame, frame.querySelector(".focus") ?? frame].map((each) =>
    each.getBoundingClientRect(),
  );
  frame.scrollBy(
    inner.x + inner.width / 2 - outer.x - outer.width / 2,
    inner.y + inner.height / 2 - outer.y - outer.height / 2,
  );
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
