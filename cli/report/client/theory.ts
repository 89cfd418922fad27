// The events of the certificate, and the questions that the page asks of them.

import { closure, titleOf, type Item } from "../model.js";
import { element } from "./dom.js";

/** What the prover adds of its own is private, and named for its purpose and a fingerprint. */
const MADE_BY_PROVER = /^#:[^.]+\.[\dA-Z]+$/;
/** A local event of a book has its scope and a number after its name. */
const LOCAL_NAME = /^(#:.+)\.[^.]+\.T?[\d-]+$/;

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

  /** A link between two events that a reader has no use for. */
  isGlue(index: number): boolean {
    const { kind, role, names } = this.items[index];
    return kind !== "assume" && role === "support" && MADE_BY_PROVER.test(names[0]);
  }

  /** Where `next` leads from an event, passing through glue. */
  past(index: number, next: (index: number) => readonly number[]): number[] {
    const reached = closure(next(index), (each) => (this.isGlue(each) ? next(each) : []));
    return [...reached].filter((each) => !this.isGlue(each));
  }

  shortTitle(index: number): string {
    return this.items[index].names.map((name) => name.replace(LOCAL_NAME, "$1")).join(", ");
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
