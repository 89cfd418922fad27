// The theory: everything that the events so far have introduced.

import { reject } from "./limits.js";
import { Packages } from "./packages.js";
import { printSymbol, QUOTE } from "./printer.js";
import type { Data, Formula, Name } from "./terms.js";
import { functionsIn, LAMBDA, spell, symbolOf } from "./terms.js";
import { entry, isNew, PRIVATE, type Sym } from "./values.js";

export type Kind = "primitive" | "axiom" | "define" | "theorem" | "assume" | "constrain" | "choose";

/**
 * What an event adds to the theory. There is a formula for each name, except that `constrain` has
 * any number and `primitive` none. `fields` is the event as it was written, without its proof.
 */
export type Introduction = { kind: Kind; names: Name[]; formulas: Formula[]; fields: Data[] };

export const isPrivate = (name: Name): boolean => symbolOf(name).home === PRIVATE;
/** It names a formula, and no function. */
export const isStatement = (kind: Kind): boolean => ["axiom", "theorem", "assume"].includes(kind);
/** Equal for two events that give the same names the same meaning. */
const meaning = (e: Introduction): string =>
  [isStatement(e.kind) || e.kind, e.names, e.formulas].join(";");

export class Theory {
  readonly packages = new Packages();
  /** What the rules `axiom` and `theorem` may cite. */
  readonly axioms = new Set<Formula>();
  readonly theorems = new Set<Formula>();
  readonly assumptions = new Map<Sym, Introduction>();
  readonly introductions = new Map<Sym, Introduction>();
  /** The functions whose results evaluation should remember. */
  readonly memoized = new Set<Name>();
  /** The primitives, and the names of axioms.lisp. */
  readonly builtIn: ReadonlySet<Sym>;
  private readonly functions = new Map<Sym, Name>();

  constructor(start: readonly Introduction[]) {
    for (const event of start) this.add(event, []);
    this.builtIn = new Set([QUOTE, LAMBDA, ...this.introductions.keys()]);
  }

  function(symbol: Sym): Name {
    return this.functions.get(symbol) ?? reject(`${printSymbol(symbol)} is not a function`);
  }

  /** The statement or axiom that has this name. Only constraints have an index other than 0. */
  fact(symbol: Sym, index: number): Formula {
    const { kind, names = [], formulas = [] } = this.introductions.get(symbol) ?? {};
    const own = kind === "constrain" ? formulas : [formulas[names.map(symbolOf).indexOf(symbol)]];
    return own[index] ?? reject(`${printSymbol(symbol)} has no fact ${index}`);
  }

  /** Lets terms call functions that are being introduced. So far each has an arity and no axiom. */
  declare(names: readonly Name[]): void {
    for (const f of names)
      if (entry(this.functions, symbolOf(f), () => f) !== f) reject(`${spell(f)} changes arity`);
  }

  /** Each name must be new, or another file must have given it the same meaning. */
  reserveNames(event: Introduction, namesInFile: Set<Sym>): void {
    if (event.names.length === 0) reject("the event introduces no name");
    for (const name of event.names) {
      const old = this.introductions.get(symbolOf(name));
      if (this.builtIn.has(symbolOf(name))) reject(`${spell(name)} belongs to the kernel`);
      if (!isNew(namesInFile, symbolOf(name))) reject(`${spell(name)} is introduced twice`);
      if (old && meaning(old) !== meaning(event)) reject(`${spell(name)} differs in another file`);
    }
    for (const f of event.names.every(isPrivate) ? [] : functionsIn(event.formulas))
      if (isPrivate(f)) reject(`a public name rests on the private function ${spell(f)}`);
  }

  /** Only when the event has proved all that it owes. */
  add(event: Introduction, owed: readonly Formula[]): void {
    const { kind, names, formulas } = event;
    for (const name of names) this.introductions.set(symbolOf(name), event);
    if (!isStatement(kind)) this.declare(names);
    if (kind === "assume") this.assumptions.set(symbolOf(names[0]), event);
    const facts = kind === "theorem" || kind === "assume" ? this.theorems : this.axioms;
    for (const formula of formulas) facts.add(formula);
    if (kind === "define") for (const formula of owed) this.theorems.add(formula);
  }

  /** The events behind the functions of these formulas, those behind their axioms, and so on. */
  ancestors(formulas: readonly Formula[]): Set<Introduction> {
    const behind = (some: readonly Formula[]): Introduction[] =>
      functionsIn(some).flatMap((name) => this.introductions.get(symbolOf(name)) ?? []);
    const events = new Set(behind(formulas));
    for (const event of events) for (const older of behind(event.formulas)) events.add(older);
    return events;
  }
}
