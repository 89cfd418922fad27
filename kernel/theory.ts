// The theory: everything that the events so far have introduced.

import { reject } from "./limits.js";
import { Packages } from "./packages.js";
import { printSymbol, QUOTE } from "./printer.js";
import {
  type Data,
  type Formula,
  functionsIn,
  LAMBDA,
  type Name,
  spell,
  symbolOf,
} from "./terms.js";
import { PRIVATE, type Sym } from "./values.js";

/** What an event adds to the theory, once it has proved what it owes. */
export class Introduction {
  /** The functions in its formulas. */
  readonly mentions: readonly Name[];

  constructor(
    readonly kind: "primitive" | "axiom" | "define" | "constrain" | "choose" | "theorem" | "assume",
    readonly names: readonly Name[],
    /** One for each name, except that `constrain` has any number and `primitive` none. */
    readonly formulas: readonly Formula[],
    /** The event as it was written, without its proof. */
    readonly fields: readonly Data[],
    readonly owed: readonly Formula[] = [],
  ) {
    this.mentions = functionsIn(formulas);
  }

  /** It names a formula, and no function. */
  get isStatement(): boolean {
    return this.kind === "axiom" || this.kind === "theorem" || this.kind === "assume";
  }

  /** Equal for two events that give the same names the same meaning. */
  get meaning(): string {
    return `${this.isStatement || this.kind} ${this.names.join()} ${this.formulas.join()}`;
  }
}

export const isPrivate = (name: Name): boolean => symbolOf(name).home === PRIVATE;

export class Theory {
  readonly packages = new Packages();
  /** What the rules `axiom` and `theorem` may cite. */
  readonly axioms = new Set<Formula>();
  readonly theorems = new Set<Formula>();
  readonly assumptions = new Map<Sym, Introduction>();
  readonly introductions = new Map<Sym, Introduction>();
  /** The names of axioms.lisp and of the primitives. */
  readonly builtIn: ReadonlySet<Sym>;
  private readonly functions = new Map<Sym, Name>();

  constructor(start: readonly Introduction[]) {
    for (const introduction of start) this.add(introduction);
    this.builtIn = new Set(this.introductions.keys());
  }

  function(symbol: Sym): Name {
    return this.functions.get(symbol) ?? reject(`${printSymbol(symbol)} is not a function`);
  }

  /** The statement or axiom that has this name. Only constraints have an index other than 0. */
  fact(symbol: Sym, index: number): Formula | undefined {
    const event = this.introductions.get(symbol);
    if (event?.kind === "constrain") return event.formulas[index];
    return index > 0 ? undefined : event?.formulas[event.names.map(symbolOf).indexOf(symbol)];
  }

  /** Lets terms call a function that is being introduced. So far it has an arity and no axiom. */
  declare(name: Name): void {
    if ((this.functions.get(symbolOf(name)) ?? name) !== name)
      reject(`${spell(name)} already has another arity`);
    this.functions.set(symbolOf(name), name);
  }

  /** Each name must be new, or another file must have given it the same meaning. */
  reserveNames(event: Introduction, namesInFile: Set<Sym>): void {
    const { names, mentions, meaning } = event;
    if (names.length === 0) reject("the event introduces no name");
    for (const name of names) {
      const symbol = symbolOf(name);
      if (this.builtIn.has(symbol) || symbol === QUOTE || symbol === LAMBDA)
        reject(`${spell(name)} belongs to the kernel`);
      if (namesInFile.has(symbol)) reject(`${spell(name)} is introduced twice`);
      if ((this.introductions.get(symbol)?.meaning ?? meaning) !== meaning)
        reject(`another certificate introduces ${spell(name)} differently`);
      namesInFile.add(symbol);
    }
    const hidden = mentions.find(isPrivate);
    if (hidden !== undefined && !names.every(isPrivate))
      reject(`a public name rests on the private function ${spell(hidden)}`);
  }

  add(event: Introduction): void {
    const { kind, names, formulas, owed } = event;
    for (const name of names) this.introductions.set(symbolOf(name), event);
    if (!event.isStatement) for (const name of names) this.declare(name);
    if (kind === "assume") this.assumptions.set(symbolOf(names[0]), event);
    const facts = kind === "theorem" || kind === "assume" ? this.theorems : this.axioms;
    for (const formula of formulas) facts.add(formula);
    if (kind === "define") for (const formula of owed) this.theorems.add(formula);
  }

  /** The events that introduce these functions and, transitively, those that their axioms mention. */
  ancestors(functions: readonly Name[]): Set<Introduction> {
    const reached = new Set(functions);
    const events = new Set<Introduction>();
    for (const name of reached) {
      const event = this.introductions.get(symbolOf(name));
      if (event === undefined || events.has(event)) continue;
      events.add(event);
      for (const mentioned of event.mentions) reached.add(mentioned);
    }
    return events;
  }
}
