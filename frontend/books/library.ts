// The books of one run. Each is taken from the cache if nothing that it rests on has changed, and is
// proved otherwise.

import { basename, dirname, resolve } from "node:path";
import type { Limits } from "../../kernel/limits.js";
import type { Value } from "../../kernel/values.js";
import type { Tactic } from "../../tactics/waterfall/goal.js";
import { BookError, type Position } from "../syntax/errors.js";
import { Cache } from "./cache.js";
import { packBook, unpackBook, type CertifiedBook, type Input } from "./certified-book.js";
import { defaultCacheFolder } from "./installation.js";
import type { Pool } from "./pool.js";
import { runPortcullis } from "./portcullis.js";
import { describeProblem, shortPath, type Problem } from "./problem.js";
import { BookSearch, type BookRequest } from "./search.js";
import { Session } from "./session.js";
import { installedBase } from "./snapshot.js";
import { digest, isFile, readBytes, readSource } from "./storage/files.js";
import { verify, type Verified } from "./verify.js";

/** Sent before a top-level form is processed, and again with `done` after it. */
export interface Progress {
  readonly file: string;
  readonly line: number;
  readonly form: string;
  readonly done?: { readonly failed: boolean; readonly seconds: number };
}

export interface LibraryOptions {
  readonly keepGoing?: boolean;
  readonly theoremSeconds?: number;
  /** By default, ACL2_SYSTEM_BOOKS. */
  readonly systemBooks?: string;
  /** By default, PROOFP_CACHE or the user's cache folder. */
  readonly cache?: string;
  /** For theorems of the book itself, not of those that it includes. */
  readonly tactics?: ReadonlyMap<string, Tactic>;
  readonly onProgress?: (progress: Progress) => void;
  /** Called when a book to be loaded is not in the cache. It may throw, to keep it from being proved. */
  readonly beforeProving?: (path: string) => void;
  /** For a thread with little room: the kernel's limits there, and what to do when it declines. */
  readonly cramped?: { readonly limits: Partial<Limits>; readonly leave: () => never };
}

/** A book whose forms have run, and which the kernel has yet to see. */
export interface Draft {
  readonly session: Session;
  readonly key: string;
  readonly id: string;
}

/** Hexadecimal digits in each half of a book's id, and in the tag of its private names. */
const KEY_LENGTH = 32;
const TAG_LENGTH = 8;
const UNAVAILABLE = "unavailable";

export class Library {
  readonly search: BookSearch;
  readonly warnings: Problem[] = [];
  private readonly cache: Cache;
  protected readonly byPath = new Map<string, CertifiedBook>();
  private readonly byId = new Map<string, CertifiedBook>();
  /** The books being loaded, each included by the one before. */
  protected readonly chain: string[] = [];

  constructor(readonly options: LibraryOptions = {}) {
    this.search = new BookSearch(options.systemBooks ?? process.env.ACL2_SYSTEM_BOOKS);
    this.cache = new Cache(options.cache ?? defaultCacheFolder());
  }

  get base(): CertifiedBook {
    return installedBase().book;
  }

  bookWithId(id: string): CertifiedBook {
    return this.byId.get(id) as CertifiedBook;
  }

  /** The book at a real path, for including. It may have problems. */
  load(path: string): CertifiedBook {
    let book = this.byPath.get(path);
    if (book === undefined) {
      const text = readSource(path);
      const found = this.within(path, () => this.cached(path, text) ?? this.missed(path, text));
      // Copies of one book are one book.
      book = this.byId.get(found.id) ?? found;
      this.byPath.set(path, book);
      this.byId.set(book.id, book);
    }
    return book;
  }

  /** The id of the book, or else the reason why it cannot be included. */
  attempt(request: BookRequest, folder: string): { id: string; reason?: string } {
    try {
      const { id, problems } = this.load(this.search.book(request, folder));
      if (problems.length === 0) return { id };
      return { id: UNAVAILABLE, reason: `It fails at ${describeProblem(problems[0])}` };
    } catch (error) {
      if (!(error instanceof BookError)) throw error;
      return { id: UNAVAILABLE, reason: error.message };
    }
  }

  /** Proves the book afresh, whatever the cache holds. */
  certify(path: string): Verified & { session: Session } {
    return this.within(path, () => this.prove(path, readSource(path)));
  }

  /** As `certify`, but the kernel is left to the caller, who is told as each form ends. */
  draft(path: string, afterForm: (session: Session) => void): Draft {
    return this.within(path, () => this.runForms(path, readSource(path), afterForm));
  }

  private missed(path: string, text: string): CertifiedBook {
    this.options.beforeProving?.(path);
    return this.prove(path, text).book;
  }

  private prove(file: string, text: string): Verified & { session: Session } {
    const keepGoing = this.options.keepGoing ?? false;
    const draft = this.runForms(file, text);
    const { session, id } = draft;
    if (session.problems.length > 0 && !keepGoing) return { session, book: session.result(id) };
    const verified = verify(session, id, this.base, this.options);
    if (session.problems.length === 0) this.store(draft, packBook(verified.book));
    return { session, ...verified };
  }

  private runForms(file: string, text: string, afterForm?: (session: Session) => void): Draft {
    const session = new Session(file, this, this.base);
    const tag = digest(basename(file), text).slice(0, TAG_LENGTH).toUpperCase();
    session.open(tag, this.chain.length > 1 ? undefined : this.options.tactics);
    const handle = (form: Value, position: Position): boolean => {
      const goOn = session.process(form, position);
      afterForm?.(session);
      return goOn;
    };
    if (runPortcullis(session, this.chain.length > 1)) session.run({ file, text }, handle);
    session.close();
    const key = this.keyOf(file, text);
    // Includers cite these events by number, and another run may find other proofs.
    const events = Buffer.concat(session.log.events.map(({ bytes }) => bytes));
    const id = key + digest(JSON.stringify(session.inputs), events).slice(0, KEY_LENGTH);
    return { session, key, id };
  }

  /** Caches a book that the kernel has accepted. */
  store({ session, key, id }: Draft, packed: Uint8Array): void {
    try {
      this.cache.store(key, id, packed);
    } catch (error) {
      if (!(error instanceof BookError)) throw error;
      session.warn(`The book is not cached. ${error.message}`, { line: 1, column: 1 });
    }
  }

  private cached(file: string, text: string): CertifiedBook | undefined {
    for (const archive of this.cache.candidates(this.keyOf(file, text))) {
      const { inputs } = archive.header;
      // In order: a book whose earlier inputs are unchanged would ask for the next one anyway.
      if (!inputs.every((input) => this.isUnchanged(input, dirname(file)))) continue;
      const ids = new Set(inputs.flatMap((input) => ("id" in input ? [input.id] : [])));
      ids.delete(UNAVAILABLE);
      const includes = [...ids].map((id) => this.bookWithId(id));
      return unpackBook(archive, includes, (id) => this.poolWithId(id));
    }
    return undefined;
  }

  private isUnchanged(input: Input, folder: string): boolean {
    if ("request" in input) return this.attempt(input.request, folder).id === input.id;
    const path = resolve(folder, input.file);
    return (isFile(path) ? digest(readBytes(path)) : null) === input.digest;
  }

  private within<Result>(path: string, work: () => Result): Result {
    if (this.chain.includes(path)) {
      const cycle = [...this.chain.slice(this.chain.indexOf(path)), path].map(shortPath);
      throw new BookError(`These books include each other in a cycle: ${cycle.join(" -> ")}.`);
    }
    this.chain.push(path);
    try {
      return work();
    } finally {
      this.chain.pop();
    }
  }

  private keyOf(file: string, text: string): string {
    const { book, build } = installedBase();
    const { systemBooks = process.env.ACL2_SYSTEM_BOOKS ?? "" } = this.options;
    // A file that `ld` takes from the system books is an input by its path.
    const system = systemBooks && resolve(systemBooks);
    return digest(build, book.id, system, basename(file), text).slice(0, KEY_LENGTH);
  }

  private poolWithId(id: string): Pool {
    return (id === this.base.id ? this.base : this.bookWithId(id)).pool;
  }
}
