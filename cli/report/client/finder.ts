// The list of events, and the search in it.

import { count, titleOf, type Item } from "../model.js";
import { choice, element, inBatches } from "./dom.js";
import type { Theory } from "./theory.js";

type Shelf = "theorems" | "definitions" | "all";

const SHELVES: Readonly<Record<Shelf, (item: Item) => boolean>> = {
  theorems: ({ role }) => role === "claim" || role === "assumption",
  definitions: ({ role }) => role === "meaning",
  all: () => true,
};
const AT_ONCE = 200;

export class Finder {
  readonly view: HTMLElement;
  readonly search = element("input", {
    type: "search",
    placeholder: "Search names and statements  ( / )",
    "aria-label": "Search names and statements",
    autocomplete: "off",
    spellcheck: "false",
  });
  private readonly list = element("ul");
  private readonly status = element("p", { class: "note", role: "status" });
  private shelf: Shelf;
  private current: number | undefined;
  private texts: string[] | undefined;

  constructor(private readonly theory: Theory) {
    this.shelf = theory.items.some(SHELVES.theorems) ? "theorems" : "all";
    const labels = { theorems: "Theorems", definitions: "Definitions", all: "All events" };
    const shelves = choice<Shelf>("Show", labels, this.shelf, (shelf) => {
      this.shelf = shelf;
      this.refresh();
    });
    const parts = [this.search, shelves, this.status, this.list];
    this.view = element("nav", { id: "finder", "aria-label": "Events" }, ...parts);
    this.search.addEventListener("input", () => this.refresh());
    this.view.addEventListener("keydown", (event) => this.onKey(event));
    this.refresh();
  }

  mark(index: number): void {
    this.current = index;
    this.list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.list.querySelector(`[href="#e${index}"]`)?.setAttribute("aria-current", "true");
  }

  /** Those with every word: first in the name, then in the statement. */
  private matches(): number[] {
    const { items } = this.theory;
    const shelf = this.theory.where(SHELVES[this.shelf]);
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length === 0) return shelf;
    const texts = (this.texts ??= items.map((item) =>
      `${titleOf(item)} ${item.readable ?? ""}`.toLowerCase(),
    ));
    const hasAll = (text: string): boolean => words.every((word) => text.includes(word));
    const rank = (index: number): number => {
      const title = titleOf(items[index]).toLowerCase();
      return title === words[0] ? 0 : hasAll(title) ? 1 : 2;
    };
    const found = shelf.filter((index) => hasAll(texts[index]));
    return [0, 1, 2].flatMap((wanted) => found.filter((index) => rank(index) === wanted));
  }

  private refresh(): void {
    const found = this.matches();
    this.status.textContent = `${count(found.length, "event")}${this.search.value && " found"}`;
    inBatches(this.list, found, AT_ONCE, (index) => {
      const link = this.theory.link(index);
      // The arrow keys move through the list, so that Tab can leave it.
      link.tabIndex = index === found[0] ? 0 : -1;
      if (index === this.current) link.setAttribute("aria-current", "true");
      return element("li", {}, link);
    });
    this.list.scrollTop = 0;
  }

  private onKey(event: KeyboardEvent): void {
    const stops = [
      this.search,
      ...Array.from(this.list.querySelectorAll<HTMLElement>("a, button")),
    ];
    const at = stops.indexOf(event.target as HTMLElement);
    const isEnter = event.key === "Enter" && at === 0;
    const step = event.key === "ArrowDown" || isEnter ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (at < 0 || step === 0) return;
    event.preventDefault();
    const next = stops[at + step] as HTMLElement | undefined;
    next?.focus();
    if (next instanceof HTMLAnchorElement) location.replace(next.hash);
  }
}
