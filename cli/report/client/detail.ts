// One event: its statement, the definitions that it rests on, and its place among the others.

import { count, duration, KIND_NAMES, titleOf } from "../model.js";
import { code, type Notation } from "./code.js";
import { choice, element, inBatches } from "./dom.js";
import { centreFocus, graph, MOST_IN_WHOLE, ownEvents, type Scope } from "./graph.js";
import type { Theory } from "./theory.js";

const DEFINITIONS_AT_ONCE = 12;
const LINKS_AT_ONCE = 40;

export class Detail {
  readonly view = element("article", { id: "detail" });
  private notation: Notation = "readable";
  private scope: Scope = "near";
  private readonly scopes: Partial<Record<Scope, string>> = {
    near: "Neighbours",
    meaning: "Meaning",
    proof: "Every lemma",
  };

  constructor(private readonly theory: Theory) {
    if (ownEvents(theory).length <= MOST_IN_WHOLE) this.scopes.whole = "Whole certificate";
  }

  show(index: number): void {
    const { theory } = this;
    const item = theory.items[index];
    const [statement, definitions, picture] = [element("div"), element("div"), element("div")];
    const showText = (): void => {
      statement.replaceChildren(code(theory, index, this.notation));
      definitions.replaceChildren(...this.definitions(index));
    };
    const showPicture = (): void => {
      picture.replaceChildren(graph(theory, index, this.scope));
      centreFocus(picture);
    };
    const notations = { readable: "Readable", exact: "As the kernel has it" };
    const notation = choice<Notation>("Notation", notations, this.notation, (chosen) => {
      this.notation = chosen;
      showText();
    });
    const scope = choice<Scope>("Scope", this.scopes, this.scope, (chosen) => {
      this.scope = chosen;
      showPicture();
    });
    const kind = theory.toneOf(index) === "lemma" ? "lemma" : KIND_NAMES[item.kind];
    const facts = [
      item.import !== undefined && "imported",
      item.kind === "assume" ? "not proved" : `${count(item.steps, "step")}, ${duration(item.ms)}`,
    ];
    const heading = element(
      "div",
      {},
      element("h3", { class: "name", tabindex: -1 }, titleOf(item)),
      element("span", { class: `key ${theory.toneOf(index)}` }, kind),
      element("span", { class: "note" }, facts.filter(Boolean).join(" · ")),
    );
    this.view.replaceChildren(
      element("div", { class: "bar" }, heading, notation),
      ...this.links("It rests on these assumptions", theory.assumptionsOf(index), "warning"),
      statement,
      element("div", { class: "bar" }, element("h4", {}, "Dependencies"), scope),
      picture,
      definitions,
      ...this.links("Its proof also uses", item.cites, "folded"),
      ...this.links(
        "Used by",
        theory.past(index, (each) => theory.neededBy(each)),
        "folded",
      ),
    );
    showText();
    showPicture();
  }

  private definitions(index: number): HTMLElement[] {
    const { theory } = this;
    const meaning = theory.meaningOf(index);
    const builtIn = new Set([index, ...meaning].flatMap((each) => theory.items[each].builtIn));
    const entry = (each: number): HTMLElement =>
      element("li", {}, theory.link(each), code(theory, each, this.notation));
    const basis = meaning.length > 0 ? count(meaning.length, "definition") : "the kernel alone";
    const own = [...builtIn].sort().join(" ");
    return [
      element("h4", {}, `Its meaning rests on ${basis}`),
      inBatches(element("ul", { class: "definitions" }), meaning, DEFINITIONS_AT_ONCE, entry),
      element(
        "p",
        { class: "note" },
        own && "From the kernel's axioms: ",
        element("code", {}, own),
      ),
    ];
  }

  private links(
    title: string,
    some: readonly number[],
    style: "warning" | "folded",
  ): HTMLElement[] {
    if (some.length === 0) return [];
    const entry = (each: number): HTMLElement => element("li", {}, this.theory.link(each));
    const list = inBatches(element("ul", { class: "links" }), some, LINKS_AT_ONCE, entry);
    const summary = element("summary", {}, `${title} (${some.length.toLocaleString("en-US")})`);
    const details = element("details", { class: style }, summary, list);
    details.open = style === "warning";
    return [details];
  }
}
