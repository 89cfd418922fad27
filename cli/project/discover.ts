// From the arguments of `proofp certify` to the books that they mean, and each one's certificate.

import { readdirSync, readFileSync, realpathSync, type Dirent } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { certificatePath } from "../../frontend/books/output.js";
import { isFile, reasonOf } from "../../frontend/books/storage/files.js";
import { isFolder, requireFile, UsageError } from "../terminal.js";

/** ACL2's build tools know a folder without books by a file of this name too. */
const EXCLUSION = "cert_pl_exclude";

export interface Target {
  /** As the arguments spell it. */
  readonly book: string;
  /** The real path, by which other books find it. */
  readonly path: string;
  readonly certificate: string;
}

export interface Exclusion {
  readonly folder: string;
  /** The first line of the file that excludes it. */
  readonly reason: string;
}

export interface Project {
  readonly targets: readonly Target[];
  readonly excluded: readonly Exclusion[];
}

export function discover(args: readonly string[], out: string): Project {
  const excluded = new Map<string, Exclusion>();
  const books = new Map<string, string>();
  for (const arg of args) {
    for (const book of isFolder(arg) ? booksIn(arg, excluded) : [requireFile(arg)]) {
      const path = realpathSync(book);
      if (!books.has(path)) books.set(path, book);
    }
  }
  const top = topFolder(args);
  const owners = new Map<string, string>();
  const targets = [...books].map(([path, book]): Target => {
    const certificate = certificatePath(book, join(out, relative(top, dirname(book))));
    const other = owners.get(certificate);
    if (other !== undefined) throw new UsageError(`${other} and ${book} both need ${certificate}`);
    owners.set(certificate, book);
    return { book, path, certificate };
  });
  return { targets, excluded: [...excluded.values()] };
}

/** A link to a folder is not followed, so the search ends. */
function booksIn(folder: string, excluded: Map<string, Exclusion>): string[] {
  const marker = join(folder, EXCLUSION);
  const isExcluded = isFile(marker);
  if (isExcluded) {
    const [reason] = readFileSync(marker, "utf8").trim().split(/\r?\n/);
    excluded.set(resolve(folder), { folder, reason });
  }
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return booksIn(path, excluded);
    return !isExcluded && entry.name.endsWith(".lisp") && isFile(path) ? [path] : [];
  });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw new UsageError(`cannot read the folder ${folder}: ${reasonOf(error)}`);
  }
}

/**
 * The folder that `--out` mirrors. The working directory is preferred, so that a book's certificate
 * has one place whichever other books are named with it.
 */
function topFolder(args: readonly string[]): string {
  const folders = args.map((arg) => resolve(isFolder(arg) ? arg : dirname(arg)));
  if (args.length === 1 && !isFolder(args[0])) return folders[0];
  const holdsAll = (top: string): boolean =>
    folders.every((folder) => {
      const way = relative(top, folder);
      return way.split(sep)[0] !== ".." && !isAbsolute(way);
    });
  let top = holdsAll(process.cwd()) ? process.cwd() : folders[0];
  for (; !holdsAll(top); top = dirname(top)) {
    if (dirname(top) === top) throw new UsageError("the books lie on different drives");
  }
  return top;
}
