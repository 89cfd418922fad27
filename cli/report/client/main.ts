// The script of a report's page: an explorer of the events. The address's fragment names the one shown.

import type { Item } from "../model.js";
import { Detail } from "./detail.js";
import { element } from "./dom.js";
import { Finder } from "./finder.js";
import { Theory } from "./theory.js";

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const theory = new Theory(JSON.parse(byId("items").textContent ?? "") as Item[]);
const [explorer, finder, detail] = [byId("explorer"), new Finder(theory), new Detail(theory)];

function wanted(): number | undefined {
  const index = Number(/^#e(\d+)$/.exec(location.hash)?.[1]);
  return index < theory.items.length ? index : undefined;
}

function show(): void {
  const index = wanted() ?? theory.where(({ role }) => role === "claim")[0] ?? 0;
  finder.mark(index);
  detail.show(index);
}

function reveal(): void {
  const heading = detail.view.querySelector("h3") as HTMLElement;
  if (!finder.view.contains(document.activeElement)) heading.focus({ preventScroll: true });
  const { top } = heading.getBoundingClientRect();
  if (top < 0 || top > 0.8 * innerHeight) detail.view.scrollIntoView();
}

explorer.append(
  element("h2", { id: "explorer-title" }, "Theorems, and what they rest on"),
  element("div", { class: "panes" }, finder.view, detail.view),
);
explorer.hidden = false;
show();
if (wanted() !== undefined) reveal();

addEventListener("hashchange", () => {
  show();
  reveal();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target === finder.search || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  finder.search.focus();
  finder.search.select();
});
