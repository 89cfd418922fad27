// The state of a book while its events run: what it exports, and what must stay private.
//
// A local event is admitted like any other, but under a private name in the certificate. So is
// whatever depends on the witnesses of an encapsulate, until the encapsulate closes.

import { isNew, PRIVATE, Sym, type Value } from "../../kernel/values.js";
import type { Context } from "../../tactics/admit/context.js";
import { assumeTheorem, restateTheorem } from "../../tactics/admit/theorem.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import type { Fact } from "../../tactics/records.js";
import { functionsOf } from "../../tactics/substitution.js";
import { type Fn, fn, type Term } from "../../tactics/term.js";
import type { Tactic } from "../../tactics/waterfall/goal.js";
import type { World } from "../../tactics/world.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import type { Environment } from "./environment.js";
import { type Entry, flatten, termsOf } from "./records.js";
import { DEFAULTS } from "./tables.js";

export interface IncludeRequest {
  readonly name: string;
  readonly dir?: Sym;
  readonly form: Value;
}

export interface BookOptions {
  /** Makes this book's private names differ from those of any other. */
  readonly tag: string;
  /** Assume a claim whose proof fails, and skip any other form that fails. */
  readonly keepGoing?: boolean;
  /** In the base, guards count as verified without proof. */
  readonly base?: boolean;
  readonly theoremSeconds?: number;
  /** What proves some theorems in place of the prover, by their printed names. */
  readonly tactics?: ReadonlyMap<string, Tactic>;
  /** Gives the name by which `Environment.loadBook` knows the book. */
  readonly includeBook?: (request: IncludeRequest) => string;
  readonly definePackage?: (name: string, imports: Sym[]) => void;
  /** Says something of the event in hand, which goes on. */
  readonly warn?: (message: string) => void;
  /** The names that the book's top-level forms define outside LOCAL, if they can be known ahead. */
  readonly namesAhead?: () => ReadonlySet<Sym>;
  readonly onEvent?: (name: Sym) => void;
}

export interface TheoremStatus {
  readonly name: Sym;
  readonly status: "proved" | "failed" | "assumed";
}

/** An error, with the name of the event that it stopped. */
export interface Failure {
  readonly error: unknown;
  readonly event?: Sym;
}

/** A book, or an encapsulate in it. */
export class Frame {
  readonly exported: Entry[] = [];
  /** The functions that only local events of this frame have introduced. */
  readonly hidden = new Map<Fn, boolean>();
  /** The witnesses of the signatures, and the functions defined in terms of them. */
  readonly dependents = new Set<Fn>();
  exporting = true;

  constructor(
    readonly outer?: Frame,
    readonly signatures: readonly Sym[] = [],
  ) {}
}

export interface Checkpoint {
  readonly world: number;
  readonly events: number;
  readonly theorems: number;
  readonly failures: number;
  readonly functionCount: number;
}

/** A local function turns out to be exported, so its event must run again under the public name. */
export class Promotion extends Error {
  constructor(readonly functionNumber: number) {
    super("a local function is repeated outside LOCAL");
  }
}

export class Session implements Context {
  readonly world: World;
  frame = new Frame();
  readonly theorems: TheoremStatus[] = [];
  /** The failed proofs that `keepGoing` went past. */
  readonly failures: Failure[] = [];
  skippingProofs = false;
  /** The name of the innermost event begun. */
  event: Sym | undefined = undefined;

  /** Functions are numbered as they are introduced, which a replay repeats exactly. */
  private functionCount = 0;
  private readonly functionNumbers = new Map<Fn, number>();
  private readonly promoted = new Set<number>();
  private factCount = 0;
  private readonly listed = new Set<Sym>();

  constructor(
    readonly env: Environment,
    readonly certificate: CertificateBuilder,
    readonly options: BookOptions,
    /** Runs a nested event. */
    readonly run: (form: Value) => void,
  ) {
    this.world = env.world;
  }

  get frames(): Frame[] {
    const frames = [];
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.outer) frames.push(frame);
    return frames;
  }

  get isLocal(): boolean {
    return this.frames.some(({ exporting }) => !exporting);
  }

  begin(name: Sym): void {
    this.event = name;
    this.options.onEvent?.(name);
  }

  checkpoint(): Checkpoint {
    return {
      world: this.world.mark(),
      events: this.certificate.events.length,
      theorems: this.theorems.length,
      failures: this.failures.length,
      functionCount: this.functionCount,
    };
  }

  rollback(to: Checkpoint): void {
    this.world.undo(to.world);
    this.certificate.rollback(to.events);
    for (const { name } of this.theorems.splice(to.theorems)) this.listed.delete(name);
    this.failures.length = to.failures;
    this.functionCount = to.functionCount;
  }

  /** After an undo, other functions will take the numbers of those that are gone. */
  forgetPromotions(): void {
    for (const number of this.promoted) {
      if (number >= this.functionCount) this.promoted.delete(number);
    }
  }

  /** The enclosing encapsulates on whose witnesses some of the functions depend. */
  private witnessFrames(fns: Iterable<Fn>): Frame[] {
    const mentioned = [...fns];
    return this.frames.filter(({ dependents }) => mentioned.some((each) => dependents.has(each)));
  }

  /** The functions to introduce together for the public ones given. Their axioms use `mentioned`. */
  newFunctions(fns: readonly Fn[], mentioned: Iterable<Fn>): Fn[] {
    const number = this.functionCount++;
    const witnessed = this.frames.filter(({ signatures }) =>
      fns.some(({ name }) => signatures.includes(name)),
    );
    const frames = [...this.witnessFrames(mentioned), ...witnessed];
    if (frames.length === 0 && (!this.isLocal || this.promoted.has(number))) return [...fns];
    return fns.map(({ name, arity }, index) => {
      const unique = `${name.name}.${this.options.tag}.${number}${index > 0 ? `-${index}` : ""}`;
      const made = fn(name, arity, Sym.of(PRIVATE, unique));
      if (frames.length === 0) this.functionNumbers.set(made, number);
      for (const { dependents } of frames) dependents.add(made);
      return made;
    });
  }

  /** The name under which the kernel is to know a theorem. */
  theoremName(name: Sym, mentioned: Iterable<Fn>): Sym {
    return this.isLocal || this.witnessFrames(mentioned).length > 0 ? this.privateName(name) : name;
  }

  privateName(name: Sym): Sym {
    return Sym.of(PRIVATE, `${name.name}.${this.options.tag}.T${this.factCount++}`);
  }

  assume(kernelName: Sym, term: Term): Fact {
    const record = assumeTheorem(this, kernelName, term);
    const entry = { kind: "assumption", record } as const;
    this.env.apply([entry]);
    // Functional instances owe every assumption, so even a local one is exported.
    this.world.append(this.frame.exported, entry);
    return record.fact;
  }

  report(name: Sym, status: TheoremStatus["status"]): void {
    if (!this.isLocal) this.list({ name, status });
  }

  /** A theorem keeps the first status that it gets. */
  list(theorem: TheoremStatus): void {
    if (isNew(this.listed, theorem.name)) this.theorems.push(theorem);
  }

  /** Applies an entry, and exports it unless it is local. */
  add(entry: Entry): void {
    const { frame, world } = this;
    const exported = frame.exporting && !(entry.kind === "table" && entry.table === DEFAULTS);
    if (exported) this.reveal(entry);
    this.env.apply([entry]);
    if (exported) return world.append(frame.exported, entry);
    for (const part of flatten([entry])) {
      if (part.kind === "assumption") world.append(frame.exported, part);
    }
  }

  /** A redundant event is exported all the same, since the event that it repeats may be local. */
  repeat(entry: Entry): void {
    if (!this.frame.exporting) return;
    for (const part of this.isLocal ? [] : flatten([entry])) {
      if (part.kind === "functions") this.promote(part.functions.map((each) => each.fn));
    }
    for (const part of flatten([entry])) {
      if (part.kind !== "theorem") continue;
      const isPublic = this.theoremName(part.name, functionsOf(part.stated.term)) === part.name;
      if (isPublic && !this.certificate.introduces(part.name)) {
        // The copy comes between, since the old theorem may have this very name.
        const copy = restateTheorem(this, this.privateName(part.name), part.stated);
        restateTheorem(this, part.name, copy);
      }
      const assumed = this.world.assumptions.some(({ term }) => term === part.stated.term);
      this.report(part.name, !assumed ? "proved" : this.failures.length > 0 ? "failed" : "assumed");
    }
    this.add(entry);
  }

  private promote(fns: readonly Fn[]): void {
    const numbers = fns.flatMap((each) => this.functionNumbers.get(each) ?? []);
    if (numbers.length === 0) return;
    // Each promotion runs part of the book again, so those that are bound to follow go with it.
    for (const name of this.options.namesAhead?.() ?? []) {
      const local = this.env.functionNamed(name)?.fn;
      const isLasting = local !== undefined && this.frames.at(-1)?.hidden.get(local) === true;
      const number = isLasting ? this.functionNumbers.get(local) : undefined;
      if (number !== undefined) numbers.push(number);
    }
    for (const number of numbers) this.promoted.add(number);
    throw new Promotion(numbers.reduce((a, b) => Math.min(a, b)));
  }

  /** Runs events whose entries end with the current frame. */
  locally(work: () => void): void {
    const { frame, env } = this;
    const { exporting } = frame;
    const start = env.history.length;
    frame.exporting = false;
    try {
      work();
    } finally {
      frame.exporting = exporting;
    }
    for (const entry of env.history.slice(start)) {
      for (const { fn: local } of entry.kind === "functions" ? entry.functions : []) {
        if (!frame.signatures.includes(local.name)) this.world.put(frame.hidden, local, true);
      }
    }
  }

  /** Refuses an entry that rests on a local function. Its own functions stop being local. */
  private reveal(entry: Entry, books = new Set<string>()): void {
    const { hidden } = this.frame;
    if (hidden.size === 0) return;
    for (const part of flatten([entry])) {
      if (part.kind === "include" && !books.has(part.book)) {
        books.add(part.book);
        for (const inner of this.env.loadBook(part.book)) this.reveal(inner, books);
      }
      for (const { fn: own } of part.kind === "functions" ? part.functions : []) {
        if (hidden.get(own)) this.world.put(hidden, own, false);
      }
      if (books.size > 0) continue;
      const local = [...functionsOf(...termsOf(part))].find((each) => hidden.get(each));
      if (local === undefined) continue;
      const rule = "so an event that is not local cannot mention it";
      throw new BookError(`The function ${brief(local.name)} is local, ${rule}.`);
    }
  }
}
