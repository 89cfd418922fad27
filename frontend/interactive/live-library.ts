// A library that outlives changes to its books.

import { dirname, resolve } from "node:path";
import type { CertifiedBook } from "../books/certified-book.js";
import { Library, type LibraryOptions } from "../books/library.js";
import { type BookRequest, BookSearch } from "../books/search.js";
import { type Entry, flatten } from "../events/records.js";
import { type Footprint, isOutdated, stampOf } from "./footprint.js";

export interface LiveOptions extends LibraryOptions {
  /** Told of each file before it is read or looked for. */
  readonly onFile?: (path: string, stamp: string) => void;
}

class NotedSearch extends BookSearch {
  note: (path: string) => void = () => undefined;

  override candidates(request: BookRequest, folder: string): string[] {
    const paths = super.candidates(request, folder);
    for (const path of paths) this.note(path);
    return paths;
  }
}

export class LiveLibrary extends Library {
  override readonly search: NotedSearch;
  /** Of each book that is loaded, with the books below it. */
  private readonly footprints = new Map<string, Footprint>();
  private readonly paths = new Map<CertifiedBook, string>();
  private current: Footprint = new Map();

  constructor(override readonly options: LiveOptions) {
    super(options);
    this.search = new NotedSearch(options.systemBooks ?? process.env.ACL2_SYSTEM_BOOKS);
    this.search.note = (path) => this.note(path);
    // It stands for the open book, so that every book loaded counts as an included one.
    this.chain.push("");
  }

  note(path: string): void {
    if (this.current.has(path)) return;
    this.current.set(path, stampOf(path));
    this.options.onFile?.(path, this.current.get(path) as string);
  }

  /** Adds to `footprint` the files that `work` depends on. */
  tracking<Result>(footprint: Footprint, work: () => Result): Result {
    const outer = this.current;
    this.current = footprint;
    try {
      return work();
    } finally {
      this.current = outer;
    }
  }

  override load(path: string): CertifiedBook {
    const footprint =
      (this.byPath.has(path) && this.footprints.get(path)) || new Map<string, string>();
    this.footprints.set(path, footprint);
    try {
      return this.tracking(footprint, () => {
        this.note(path);
        const book = super.load(path);
        for (const input of book.inputs) {
          if ("file" in input) this.note(resolve(dirname(path), input.file));
        }
        this.paths.set(book, path);
        return book;
      });
    } finally {
      for (const [file, stamp] of footprint) this.current.set(file, stamp);
    }
  }

  /** Lets the books whose files have changed be loaded anew. */
  refresh(): void {
    for (const [path, footprint] of this.footprints) {
      if (!isOutdated(footprint)) continue;
      this.footprints.delete(path);
      this.byPath.delete(path);
    }
  }

  /** The file of the included book that exports this very entry. */
  fileOf(entry: Entry): string | undefined {
    return [...this.paths].find(([book]) => flatten(book.entries()).includes(entry))?.[1];
  }
}
