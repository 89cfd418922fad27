// Finds the file that an `include-book` or `ld` means.

import { realpathSync } from "node:fs";
import { join, normalize, resolve } from "node:path";
import { missingBook } from "../explain/missing-book.js";
import { OWN_BOOKS } from "./installation.js";
import { shortPath } from "./problem.js";
import { isFile } from "./storage/files.js";

/** `name` is a system book's, or else a path from the folder of the book that asks. */
export interface BookRequest {
  readonly name: string;
  readonly system: boolean;
}

/** These mean our own books, whatever the system books hold and however they are reached. */
const OVERRIDES = [
  "centaur/gl/gl.lisp",
  "xdoc/top.lisp",
  "xdoc/base.lisp",
  "xdoc/fmt-to-str-orig.lisp",
  "xdoc/defxdoc-plus.lisp",
];

/** The verified procedures and the models lie beside their drivers, outside the folder of books. */
const EXTENSIONS = /^(reflection|machines)\//;

export class BookSearch {
  private readonly systemFolders: readonly string[];

  constructor(private readonly systemBooks: string | undefined) {
    this.systemFolders = systemBooks ? [resolve(systemBooks), OWN_BOOKS] : [OWN_BOOKS];
  }

  /** The paths to try, in order. */
  candidates({ name, system }: BookRequest, folder: string): string[] {
    if (system && EXTENSIONS.test(name)) return [resolve(OWN_BOOKS, "..", name)];
    return (system ? this.systemFolders : [folder]).map((start) => resolve(start, name));
  }

  book(request: BookRequest, folder: string): string {
    const candidates = this.candidates({ ...request, name: `${request.name}.lisp` }, folder);
    const found = candidates.map((path) => this.overridden(path)).find(isFile);
    if (found !== undefined) return realpathSync(found);
    const places = candidates.map(shortPath).join(" or ");
    const advice = request.name.endsWith(".lisp")
      ? ' Leave ".lisp" out of the name.'
      : request.system && !this.systemBooks
        ? " Name the folder of ACL2's books with --system-books or ACL2_SYSTEM_BOOKS."
        : "";
    throw missingBook(`There is no book at ${places}.${advice}`, request, candidates);
  }

  private overridden(path: string): string {
    const name = OVERRIDES.find((name) => path === join(this.systemFolders[0], normalize(name)));
    return name === undefined ? path : join(OWN_BOOKS, name);
  }
}
