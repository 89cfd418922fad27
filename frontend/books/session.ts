// One book being proved in a world of its own: its forms, its includes and what it depends on.

import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { acl2 } from "../../kernel/packages.js";
import { printSymbol } from "../../kernel/printer.js";
import { elements, entry, NIL, Sym, type Value } from "../../kernel/values.js";
import { Book, type BookOptions } from "../events/book.js";
import { Environment } from "../events/environment.js";
import type { Entry } from "../events/records.js";
import { withArithmeticAdvice } from "../explain/arithmetic-library.js";
import { type Explanation, MOST_RESEARCHED } from "../explain/explanation.js";
import { problemAt, readingProblem, warningAt } from "../explain/located.js";
import { BookError, type Position } from "../syntax/errors.js";
import { isKeyword, keyword, lisp } from "../syntax/forms.js";
import { brief } from "../syntax/printer.js";
import { reachable, type CertifiedBook, type Input } from "./certified-book.js";
import { formsOf, functionsDefinedIn, type Source } from "./forms.js";
import { EventLog } from "./event-log.js";
import type { Library } from "./library.js";
import { BookPackages, type PackageEvent } from "./packages.js";
import { Pool } from "./pool.js";
import { isMissingFile } from "./portcullis.js";
import { describeProblem, type Problem } from "./problem.js";
import type { BookRequest } from "./search.js";
import { digest, isFile, readBytes } from "./storage/files.js";

export interface TheoremStatus {
  readonly name: string;
  readonly status: "proved" | "failed" | "assumed";
}

const [SYSTEM, DIR] = ["SYSTEM", "DIR"].map(keyword);

const INCLUDE_FAILS = "An included book fails at ";

export class Session {
  readonly packages = new BookPackages();
  readonly env: Environment;
  readonly log: EventLog;
  readonly problems: Problem[] = [];
  readonly theorems: TheoremStatus[] = [];
  readonly inputs: Input[] = [];
  /** The text that the forms come from, which problems quote. */
  source: Source | undefined;

  private readonly folder: string;
  protected readonly included = new Set<CertifiedBook>();
  protected readonly ownPackages = new Set<PackageEvent>();
  protected readonly folders = new Map<string, string>();
  protected readonly exportedFolders: [string, string][] = [];
  private readonly entries: Entry[] = [];
  protected book: Book | undefined;
  private position: Position;
  /** The first problem of each included book that failed, by the message that reports it. */
  private readonly causes = new Map<string, Problem>();

  private readonly definedIn = new Map<Source, ReadonlySet<Sym>>();
  private supplying: { last?: Input; pools: readonly Pool[] } | undefined;

  /** Without a base, this is the base being built. */
  constructor(
    readonly file: string,
    private readonly library: Library,
    private readonly base: CertifiedBook | undefined,
  ) {
    this.folder = dirname(file);
    this.env = new Environment(this.packages, base?.image);
    this.position = { file, line: 1, column: 1 };
    this.log = new EventLog((name) => base?.pool.find(name) !== undefined);
    this.env.loadBook = (id) => library.bookWithId(id).entries();
    for (const name of ["ADD-INCLUDE-BOOK-DIR", "ADD-INCLUDE-BOOK-DIR!"]) {
      this.env.defineEvent(acl2(name), (form) => this.addFolder(form, name.endsWith("!")));
    }
    for (const event of base?.packages ?? []) this.packages.adopt(event);
  }

  /** Starts a scope for local events. `tag` sets their names apart from those of other scopes. */
  open(tag: string, tactics?: BookOptions["tactics"], overrides?: Partial<BookOptions>): void {
    const { keepGoing, theoremSeconds } = this.library.options;
    this.book = new Book(this.env, this.log, {
      tag,
      keepGoing,
      tactics,
      theoremSeconds,
      base: this.base === undefined,
      includeBook: ({ name, dir }) => this.include(name, dir ?? NIL),
      definePackage: (name, imports) => this.definePackage(name, imports),
      warn: (message) => this.warn(message, this.position),
      namesAhead: () => this.namesAhead(),
      ...overrides,
    });
  }

  private namesAhead(): ReadonlySet<Sym> {
    const { source, env } = this;
    if (source === undefined) return new Set();
    return entry(this.definedIn, source, () => functionsDefinedIn(source, env));
  }

  /** Ends the scope, and gives what it exports. */
  close(): readonly Entry[] {
    const book = this.book as Book;
    const entries = book.finish();
    for (const each of entries) this.entries.push(each);
    for (const { name, status } of book.theorems) {
      this.theorems.push({ name: printSymbol(name), status });
    }
    return entries;
  }

  /** Hands each form of the source to `handle`. False if it stopped early. */
  run(source: Source, handle = this.process.bind(this)): boolean {
    const forms = formsOf(source, this.env, ({ message, position }) =>
      this.library.warnings.push(warningAt(source, position, message)),
    );
    for (const read of forms) {
      // Set each time, since handling a form may run another file.
      this.source = source;
      try {
        if ("error" in read) {
          const isBrief = this.problems.length >= MOST_RESEARCHED;
          this.problems.push(readingProblem(source, read.position, read.error, this.env, isBrief));
          if (!this.library.options.keepGoing) return false;
        } else if (!handle(read.form, read.position)) return false;
      } catch (error) {
        if (!(error instanceof BookError) || isMissingFile(error)) throw error;
        this.fail(read.position, null, error.message);
        if (!this.library.options.keepGoing) return false;
      }
    }
    return true;
  }

  /** False to stop. */
  process(form: Value, position: Position): boolean {
    const book = this.book as Book;
    const known = book.errors.length;
    const start = process.uptime();
    this.position = this.log.position = position;
    const progress = { file: position.file ?? this.file, line: position.line, form: title(form) };
    this.library.options.onProgress?.(progress);
    const goOn = book.process(form, position);
    for (const error of book.errors.slice(known)) {
      this.explain(position, error.event === undefined ? null : printSymbol(error.event), error);
    }
    const failed = book.errors.length > known;
    const seconds = process.uptime() - start;
    this.library.options.onProgress?.({ ...progress, done: { failed, seconds } });
    return goOn;
  }

  fail(
    position: Position,
    event: string | null,
    message: string,
    counterexample?: Problem["counterexample"],
  ): void {
    this.explain(position, event, { message, counterexample });
  }

  private explain(position: Position, event: string | null, explanation: Explanation): void {
    const { source } = this;
    const isQuotable = source !== undefined && source.file === position.file;
    const origin = isQuotable ? source : { file: position.file ?? this.file, text: "" };
    const cause = this.causes.get(explanation.message);
    const advised = withArithmeticAdvice(explanation, this.library.search, () =>
      [this, ...reachable([...this.included], "exportedIncludes")].flatMap(({ inputs }) => inputs),
    );
    const problem = problemAt(origin, position, event, advised);
    this.problems.push(cause === undefined ? problem : { ...problem, cause });
  }

  warn(message: string, { file = this.file, line, column }: Position): void {
    this.library.warnings.push({ file, line, column, event: null, message });
  }

  definePackage(name: string, imports: readonly Sym[]): void {
    this.ownPackages.add(this.packages.define(name, imports));
  }

  /** Reads a file that the result depends on, as it does on the file's absence. */
  readInput(path: string): Buffer | undefined {
    const bytes = isFile(path) ? readBytes(path) : undefined;
    this.inputs.push({ file: relative(this.folder, path), digest: bytes ? digest(bytes) : null });
    return bytes;
  }

  /** The paths that a name and a `:dir` can mean, in a file of the folder `from`. */
  candidates(name: string, dir: Value, from: string): string[] {
    return this.library.search.candidates(this.request(name, dir, from), this.folder);
  }

  /** Why this `include-book` form would fail, if it would. */
  obstacleTo(form: Value, position: Position): string | undefined {
    const [, name, ...options] = elements(form);
    if (typeof name !== "string") return undefined;
    const dir = options.includes(DIR) ? options[options.indexOf(DIR) + 1] : NIL;
    const request = this.request(name, dir, dirname(position.file ?? this.file));
    const { id, reason } = this.library.attempt(request, this.folder);
    if (reason !== undefined) this.inputs.push({ request, id });
    return reason;
  }

  /** Where to seek a name that the book does not introduce, in order. */
  suppliers(): readonly Pool[] {
    // Each include adds an input, and an undo takes it away.
    const last = this.inputs.at(-1);
    if (this.supplying === undefined || this.supplying.last !== last) {
      this.supplying = { last, pools: this.findSuppliers() };
    }
    return this.supplying.pools;
  }

  private findSuppliers(): Pool[] {
    const includes = [...this.included];
    // A book that another includes locally is out of sight, and may use a name in its own way.
    const books = reachable(includes, "exportedIncludes");
    for (const book of reachable(includes, "includes")) books.add(book);
    return [...(this.base ? [this.base] : []), ...books].map(({ pool }) => pool);
  }

  /** The book as it stands. */
  result(id: string): CertifiedBook {
    const includes = [...this.included];
    const exported = new Set(
      this.entries.flatMap((each) => (each.kind === "include" ? [each.book] : [])),
    );
    return {
      id,
      inputs: this.inputs,
      includes,
      exportedIncludes: includes.filter((book) => exported.has(book.id)),
      packages: [...this.ownPackages],
      folders: this.exportedFolders,
      entries: () => this.entries,
      pool: Pool.of(id, this.log.events, this.suppliers()),
      problems: this.problems,
    };
  }

  private include(name: string, dir: Value): string {
    if (this.base === undefined) throw new BookError("The base includes its parts at top level.");
    const request = this.request(name, dir, dirname(this.position.file ?? this.file));
    const path = this.library.search.book(request, this.folder);
    const book = this.library.load(path);
    if (this.included.has(book) && this.inputs.some((input) => sameRequest(input, request))) {
      return book.id;
    }
    if (book.problems.length > 0) {
      const [first] = book.problems;
      const isDeeper = first.message.startsWith(INCLUDE_FAILS);
      const message = isDeeper ? first.message : INCLUDE_FAILS + describeProblem(first);
      this.causes.set(message, first.cause ?? first);
      if (!this.library.options.keepGoing) throw new BookError(message);
      this.fail(this.position, null, message);
    }
    for (const below of reachable([book], "includes")) {
      for (const event of below.packages) this.packages.adopt(event);
    }
    for (const [key, folder] of book.folders) {
      this.nameFolder(key, resolve(dirname(path), folder), true);
    }
    this.inputs.push({ request, id: book.id });
    this.included.add(book);
    return book.id;
  }

  private request(name: string, dir: Value, from: string): BookRequest {
    if (dir === SYSTEM) return { name, system: true };
    const folder = dir === NIL ? from : isKeyword(dir) ? this.folders.get(dir.name) : undefined;
    if (folder === undefined) {
      throw new BookError(`No add-include-book-dir has named the folder ${brief(dir)}.`);
    }
    const path = isAbsolute(name) ? name : join(relative(this.folder, folder), name);
    return { name: path, system: false };
  }

  private addFolder(form: Value, exported: boolean): Value {
    const [, key = NIL, name] = elements(form);
    if (!isKeyword(key) || key === SYSTEM || typeof name !== "string") {
      throw new BookError("This needs a keyword other than :SYSTEM, and a folder's name.", form);
    }
    this.nameFolder(key.name, resolve(dirname(this.position.file ?? this.file), name), exported);
    return lisp`(value-triple nil)`;
  }

  private nameFolder(key: string, path: string, exported: boolean): void {
    this.folders.set(key, path);
    if (exported) this.exportedFolders.push([key, relative(this.folder, path)]);
  }
}

function sameRequest(input: Input, { name, system }: BookRequest): boolean {
  return "request" in input && input.request.name === name && input.request.system === system;
}

/** A form's first two words, as in "DEFTHM APP-NIL". */
function title(form: Value): string {
  const [head = form, subject] = elements(form);
  if (head === acl2("LOCAL") && subject !== undefined) return title(subject);
  const named = subject instanceof Sym || typeof subject === "string";
  return named ? `${brief(head)} ${brief(subject)}` : brief(head);
}
