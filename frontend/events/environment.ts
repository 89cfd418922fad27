// Everything that a book can name. It changes only by applying entries, through the world's trail,
// so `world.undo` takes it back too.

import { acl2, type Packages } from "../../kernel/packages.js";
import { type Cons, list, Sym, type Value } from "../../kernel/values.js";
import { EXTENSIONS } from "../../reflection/core/extensions.js";
import { Overlay, type Table } from "../../tactics/overlay.js";
import { addRecord, originOf } from "../../tactics/rules/install.js";
import type { Fn, Term, Var } from "../../tactics/term.js";
import type { Rune, Theory } from "../../tactics/theory.js";
import { World, type WorldImage } from "../../tactics/world.js";
import { removeGuardHolders } from "../language/guard-holders.js";
import { Language } from "../language/language.js";
import { macro } from "../language/macros/table.js";
import { WORLD } from "../language/natives/state.js";
import type { Macro, Scope } from "../language/scope.js";
import { localStobjMacros } from "../stobjs/local.js";
import type { StobjEntry } from "../stobjs/records.js";
import { BookError, UnknownName } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import { DERIVED_EVENTS } from "./derived/index.js";
import { MetaLanguage, metaMacros } from "./meta.js";
import { primitiveEntries } from "./primitives.js";
import type { EncapsulateEntry, Entry, FunctionRecord, FunctionsEntry } from "./records.js";
import type { GuardsEntry, NamedEntry, TheoremEntry } from "./records.js";
import { nameTaken, sameEntry } from "./redundancy.js";
import { Tables, WORLD_VARIABLE } from "./tables.js";
import { runesOfTerm, theoryOf } from "./theories.js";
import { theoryMacros, theoryNatives } from "./theory-functions.js";
import { worldNatives } from "./world-natives.js";

/** The world just after an event, as far as theories can look back at it. */
export interface Moment {
  readonly runeCount: number;
  readonly theory: Theory;
}

export interface Named extends Moment {
  readonly entry: NamedEntry;
  /** How many events came before it, those of the base included. */
  readonly index: number;
}

/** An environment in data that can be stored. Another can start from it without reading it. */
export interface EnvironmentImage {
  readonly world: WorldImage;
  readonly eventCount: number;
  readonly names: Table<Sym, Named>;
  readonly functions: Table<Sym, FunctionRecord>;
  readonly theories: Table<Sym, readonly Rune[]>;
  readonly verifiedGuards: Table<Fn, GuardsEntry>;
  readonly encapsulates: Table<string, EncapsulateEntry>;
  readonly tables: Table<Sym, Value>;
  readonly tableGuards: Table<Sym, Term>;
}

export class Environment implements Scope {
  readonly world: World;
  readonly language: Language;
  readonly tables: Tables;
  /** The exported entries of an included book. */
  loadBook: (book: string) => readonly Entry[] = (book) => {
    throw new BookError(`The book ${book} cannot be loaded here.`);
  };

  readonly names: Overlay<Sym, Named>;
  readonly functions: Overlay<Sym, FunctionRecord>;
  readonly theories: Overlay<Sym, readonly Rune[]>;
  readonly verifiedGuards: Overlay<Fn, GuardsEntry>;
  readonly encapsulates: Overlay<string, EncapsulateEntry>;
  /** The events since the base. */
  readonly history: NamedEntry[] = [];
  /** The end of the base. */
  readonly groundZero: (Moment & { readonly index: number }) | undefined;

  private readonly included = new Map<string, true>();

  /** Without a base, it has the primitives alone. */
  constructor(
    readonly packages: Packages,
    private readonly base?: EnvironmentImage,
  ) {
    const world = (this.world = new World(packages, base && originOf(base.world)));
    this.names = new Overlay(base?.names);
    this.functions = new Overlay(base?.functions);
    this.theories = new Overlay(base?.theories);
    this.verifiedGuards = new Overlay(base?.verifiedGuards);
    this.encapsulates = new Overlay(base?.encapsulates);
    this.tables = new Tables(this, base);
    this.groundZero = base && this.now();
    this.language = new Language(this);
    world.extensions = EXTENSIONS;
    const meta = (world.meta = new MetaLanguage(this));
    for (const natives of [theoryNatives(this), worldNatives(this), meta.natives()]) {
      this.language.defineNatives(natives);
    }
    for (const macros of [theoryMacros, metaMacros, DERIVED_EVENTS, localStobjMacros(this)]) {
      this.language.defineMacros(macros);
    }
    if (base === undefined) this.apply(primitiveEntries());
  }

  functionNamed(name: Sym): FunctionRecord | undefined {
    return this.functions.get(name);
  }

  macroNamed(name: Sym): Macro | undefined {
    const entry = this.names.get(name)?.entry;
    return entry?.kind === "macro" ? entry.macro : undefined;
  }

  constantNamed(name: Sym): Value | undefined {
    const entry = this.names.get(name)?.entry;
    return entry?.kind === "constant" ? entry.value : undefined;
  }

  stobjNamed(name: Value): StobjEntry | undefined {
    const entry = this.names.get(name as Sym)?.entry;
    return entry?.kind === "stobj" ? entry : undefined;
  }

  theoremNamed(name: Sym): TheoremEntry | undefined {
    const entry = this.names.get(name)?.entry;
    return entry?.kind === "theorem" ? entry : undefined;
  }

  /** The function that `name` or its macro alias means, with those introduced together with it. */
  requireFunction(name: Value): FunctionRecord & { readonly entry: FunctionsEntry } {
    const target = name instanceof Sym ? this.tables.dealias(name) : undefined;
    const record = target && this.functions.get(target);
    const entry = target && this.names.get(target)?.entry;
    if (record !== undefined && entry?.kind === "functions") return { ...record, entry };
    const message = `${brief(name)} is not a defined function.`;
    throw name instanceof Sym
      ? new UnknownName(message, name, "function")
      : new BookError(message, name);
  }

  get currentPackage(): string {
    return this.language.state.globals.get(acl2("CURRENT-PACKAGE")) as string;
  }

  isBuiltIn(name: Sym): boolean {
    return (this.names.get(name)?.index ?? Infinity) < (this.groundZero?.index ?? 0);
  }

  now(): Moment & { readonly index: number } {
    const { runeCount, theory } = this.world;
    return { runeCount, theory, index: (this.base?.eventCount ?? 0) + this.history.length };
  }

  /** Makes `name` an event that stands for the event `expand` gives. */
  defineEvent(name: Sym, expand: (form: Cons) => Value): void {
    const expander = macro("&rest args", ([args]) => expand(list([name], args) as Cons));
    this.language.defineMacros(new Map([[name, expander]]));
  }

  /** A form as the prover is to see it. */
  logicTerm(form: Value, variables?: readonly Var[]): Term {
    return this.clean(this.language.translate(form, { variables }));
  }

  clean(term: Term): Term {
    return this.language.foldPrimitives(removeGuardHolders(term));
  }

  /** The value of a term whose only variables are WORLD and STATE. */
  valueInWorld(term: Term): Value {
    return this.language.evaluate(term, new Map([[WORLD_VARIABLE, WORLD]]));
  }

  /** Runs `work` with functions in scope that are not defined yet. */
  declaring<Result>(functions: readonly FunctionRecord[], work: () => Result): Result {
    const mark = this.world.mark();
    for (const record of functions) this.world.put(this.functions, record.fn.name, record);
    try {
      return work();
    } finally {
      this.world.undo(mark);
    }
  }

  /** Skips what is there already. Throws if a name is there with another meaning. */
  apply(entries: readonly Entry[]): void {
    for (const entry of entries) this.applyEntry(entry);
  }

  private applyEntry(entry: Entry): void {
    const { world } = this;
    switch (entry.kind) {
      case "guards":
        for (const fn of entry.fns) world.put(this.verifiedGuards, fn, entry);
        return;
      case "table":
        return this.tables.apply(entry);
      case "table-guard":
        return world.put(this.tables.guards, entry.table, entry.guard);
      case "in-theory":
        return world.assign(world, "theory", theoryOf(this, entry.theory));
      case "assumption":
        if (world.assumptions.some(({ term }) => term === entry.record.fact.term)) return;
        return addRecord(world, entry.record);
      case "encapsulate":
        if (this.encapsulates.has(entry.digest) && this.hasAll(entry)) return;
        this.apply(entry.entries);
        return world.put(this.encapsulates, entry.digest, entry);
      case "include":
        if (this.included.has(entry.book)) return;
        world.put(this.included, entry.book, true);
        return this.apply(this.loadBook(entry.book));
      default:
        return this.define(entry);
    }
  }

  /** One form can mean different things in two books, so the digest alone does not decide. */
  private hasAll({ entries }: EncapsulateEntry): boolean {
    return entries.every((entry) => {
      if (entry.kind === "encapsulate") return this.hasAll(entry);
      if (entry.kind !== "functions" && entry.kind !== "theorem") return entry.kind !== "include";
      const old = this.names.get(namesOf(entry)[0])?.entry;
      return old !== undefined && sameEntry(old, entry);
    });
  }

  private define(entry: NamedEntry): void {
    const { world } = this;
    const names = namesOf(entry);
    for (const name of names) {
      const old = this.names.get(name)?.entry;
      if (old === undefined) continue;
      if (!sameEntry(old, entry)) throw nameTaken(this, name);
      if (!isProgram(old) || isProgram(entry)) return;
    }
    if (entry.kind === "theory")
      world.put(this.theories, entry.name, runesOfTerm(this, entry.term));
    if (entry.kind === "functions") {
      for (const record of entry.functions) world.put(this.functions, record.fn.name, record);
    }
    if ("logic" in entry) for (const record of entry.logic) addRecord(world, record);
    const named = { entry, ...this.now() };
    for (const name of names) world.put(this.names, name, named);
    world.append(this.history, entry);
  }
}

function namesOf(entry: NamedEntry): Sym[] {
  return entry.kind === "functions" ? entry.functions.map(({ fn }) => fn.name) : [entry.name];
}

function isProgram(entry: NamedEntry): boolean {
  return entry.kind === "functions" && entry.functions[0].mode === "program";
}
