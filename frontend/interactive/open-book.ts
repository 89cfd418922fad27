// A book held open: it takes one top-level form at a time, has the kernel check it, and can go
// back to before any form.

import { printSymbol } from "../../kernel/printer.js";
import type { Sym, Value } from "../../kernel/values.js";
import type { Report } from "../../kernel/report.js";
import { reachable } from "../books/certified-book.js";
import type { Source } from "../books/forms.js";
import type { Problem } from "../books/problem.js";
import { Session } from "../books/session.js";
import { verify } from "../books/verify.js";
import type { Book, EventError } from "../events/book.js";
import type { NamedEntry } from "../events/records.js";
import type { Position } from "../syntax/errors.js";
import type { Footprint } from "./footprint.js";
import type { LiveLibrary } from "./live-library.js";
import { Referee, type Surroundings } from "./referee.js";

/** A top-level form, and what came of it. */
export interface Step {
  readonly form: Value;
  readonly source: Source;
  readonly position: Position;
  /** The package in which it was read. */
  readonly packageName: string;
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** The problems that the events themselves raised, before they were given a place. */
  readonly errors: readonly EventError[];
  /** The length of the world's history before it, and after it. */
  readonly history: readonly [number, number];
  /** The kernel's acceptance of its events. Absent if it has none. */
  readonly report?: Report;
  readonly seconds: number;
  readonly footprint: Footprint;
}

/** Sets the book's private names apart from those of included books, whose tags are digests. */
const TAG = "OPEN";

export class OpenBook extends Session {
  /** A form that failed is among them only with `keepGoing`. */
  readonly steps: Step[] = [];
  private readonly undoers: (() => void)[] = [];
  private readonly referee = new Referee();

  /** The time limit binds the book's own proofs, and not those of the books that it includes. */
  constructor(
    file: string,
    readonly books: LiveLibrary,
    theoremSeconds?: number,
  ) {
    super(file, books, books.base);
    this.open(TAG, undefined, { theoremSeconds });
  }

  get events(): Book {
    return this.book as Book;
  }

  /** Where the forms of a portcullis, or of `run`, go. False to stop. */
  handle = (form: Value, position: Position): boolean =>
    this.submit(form, this.source as Source, position).problems.length === 0 || this.keepsGoing;

  override process(form: Value, position: Position): boolean {
    return this.handle(form, position);
  }

  override readInput(path: string): Buffer | undefined {
    this.books.note(path);
    return super.readInput(path);
  }

  /** If it throws, as when it is interrupted, the book is as it was. */
  submit(form: Value, source: Source, position: Position): Step {
    const { env, problems, books } = this;
    const given = { form, source, position, packageName: env.currentPackage };
    const [known, warned, named] = [problems.length, books.warnings.length, env.history.length];
    const [undo, start] = [this.mark(), performance.now()];
    try {
      this.source = source;
      const { stands, ...outcome } = this.attempt(form, position);
      if (!stands) undo();
      const step: Step = {
        ...given,
        ...outcome,
        problems: problems.slice(known),
        warnings: books.warnings.slice(warned),
        history: [named, env.history.length],
        seconds: (performance.now() - start) / 1000,
      };
      if (stands || this.keepsGoing) {
        this.steps.push(step);
        this.undoers.push(undo);
      }
      return step;
    } catch (error) {
      undo();
      throw error;
    } finally {
      [problems.length, books.warnings.length] = [known, warned];
    }
  }

  /** Takes back every form after the first `count`, and gives them. */
  undoTo(count: number): Step[] {
    this.undoers.splice(count).at(0)?.();
    return this.steps.splice(count);
  }

  /** What a step that still stands has named, the contents of included books too. */
  entriesOf({ history: [from, to] }: Step): NamedEntry[] {
    return this.env.history.slice(from, to);
  }

  /** The index of the step that gave the name, or -1. */
  stepNaming(name: Value): number {
    const { names, groundZero } = this.env;
    const index = (names.get(name as Sym)?.index ?? -1) - (groundZero?.index ?? 0);
    return this.steps.findIndex(({ history: [from, to] }) => from <= index && index < to);
  }

  private get keepsGoing(): boolean {
    return this.books.options.keepGoing === true;
  }

  private attempt(
    form: Value,
    position: Position,
  ): Pick<Step, "errors" | "report" | "footprint"> & { stands: boolean } {
    const { events, log } = this;
    const [errorCount, last] = [events.errors.length, log.events.at(-1)];
    const footprint: Footprint = new Map();
    const goesOn = this.books.tracking(footprint, () => super.process(form, position));
    const hasEvents = goesOn && log.events.at(-1) !== last;
    const report = hasEvents ? this.judge(position) : undefined;
    const stands = hasEvents ? report !== undefined : goesOn;
    return { stands, errors: events.errors.slice(errorCount), report, footprint };
  }

  /** Undefined, with a problem added, unless the kernel accepts the new events. */
  private judge(position: Position): Report | undefined {
    const report = this.referee.check(this.log.events, this.surroundings());
    if (report.error === undefined) return report;
    const { log } = this;
    const untried = log.untried.get(log.events[log.numberOf(report.error.event)]?.introduces[0]);
    // This evaluation was left to the kernel for its length, so it must not run a second time.
    if (untried !== undefined && report.error.step !== undefined) {
      const [name, { message, counterexample }] = [printSymbol(untried.name), untried.explain()];
      this.fail(position, name, `Could not prove ${name}: ${message}.`, counterexample);
      return undefined;
    }
    // The check of the whole book parts names that local includes confuse, and explains a refusal.
    const known = this.problems.length;
    const { accepted } = verify(this, TAG, this.books.base);
    return this.problems.length === known ? accepted?.report : undefined;
  }

  private surroundings(): Surroundings {
    const below = reachable([...this.included], "includes");
    return {
      pools: [this.books.base, ...below].map(({ pool }) => pool),
      suppliers: this.suppliers(),
      packages: [...this.packages.events.values()],
    };
  }

  /** Gives what takes the session back to this point. */
  private mark(): () => void {
    const { events, packages, included, ownPackages, folders } = this;
    const [formCount, packageCount, folderNames] = [
      events.length,
      packages.events.size,
      [...folders],
    ];
    const lists = [this.inputs, this.exportedFolders].map((list) => ({
      list,
      length: list.length,
    }));
    const sets = [included, ownPackages].map((set: Set<unknown>) => ({ set, size: set.size }));
    return () => {
      events.undo(formCount);
      packages.keepFirst(packageCount);
      for (const { list, length } of lists) list.length = length;
      for (const { set, size } of sets) for (const item of [...set].slice(size)) set.delete(item);
      folders.clear();
      for (const [key, path] of folderNames) folders.set(key, path);
    };
  }
}
