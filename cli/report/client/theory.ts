// The events of the certificate, and the questions that the page asks of them.

import { closure, titleOf, type Item } from "../model.js";
import { element } from "./dom.js";

export class Theory {
  private readonly users: number[][];

  constructor(readonly items: readonly Item[]) {
    this.users = items.map(() => []);
    for (const index of items.keys()) {
      for (const other of this.needs(index)) this.users[other].push(index);
    }
  }

  where(test: (item: Item) => boolean): number[] {
    return [...this.items.keys()].filter((index) => test(this.items[index]));
  }

  needs(index: number): number[] {
    return [...this.items[index].mentions, ...this.items[index].cites];
  }

  neededBy(index: number): readonly number[] {
    return this.users[index];
  }

  /** The definitions that give its statement a meaning, nearest first. */
  meaningOf(index: number): number[] {
    return [...closure(this.items[index].mentions, (each) => this.items[each].mentions)];
  }

  assumptionsOf(index: number): number[] {
    const behind = closure(this.needs(index), (each) => this.needs(each));
    return [...behind].filter((each) => this.items[each].kind === "assume");
  }

  /** The class that gives it its colour. */
  toneOf(index: number): string {
    const { kind, role } = this.items[index];
    if (kind === "theorem") return role === "claim" ? "claim" : "lemma";
    return kind === "assume" ? "assumption" : "function";
  }

  link(index: number): HTMLElement {
    const attributes = { href: `#e${index}`, class: `name ${this.toneOf(index)}` };
    return element("a", attributes, titleOf(this.items[index]));
  }
}
