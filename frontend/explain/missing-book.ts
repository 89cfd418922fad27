// Advice about books: the one that a misspelt name means, and the library that defines a name.

import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { OWN_BOOKS } from "../books/installation.js";
import type { BookRequest } from "../books/search.js";
import { isFile } from "../books/storage/files.js";
import { BookError } from "../syntax/errors.js";
import { didYouMean, nearest } from "./spelling.js";

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The names of books under `root` that differ little from `parts`, part by part. */
function similarBooks(root: string, [part, ...rest]: string[]): string[] {
  const entries = namesIn(root);
  const books = entries
    .filter((name) => name.endsWith(".lisp"))
    .map((name) => basename(name, ".lisp"));
  const known = rest.length === 0 ? books : entries;
  const names = known.includes(part) ? [part] : nearest(part, known);
  if (rest.length === 0) return isFile(join(root, part, "top.lisp")) ? [`${part}/top`] : names;
  return names.flatMap((name) =>
    similarBooks(join(root, name), rest).map((end) => `${name}/${end}`),
  );
}

/** `paths` are those at which the book was sought. */
export function missingBook(
  message: string,
  { name, system }: BookRequest,
  paths: readonly string[],
): BookError {
  const error = new BookError(message, name);
  const parts = name.split("/").filter((part) => part !== "");
  const tail = parts.slice(Math.max(parts.lastIndexOf(".."), parts.lastIndexOf(".")) + 1);
  const start = name.slice(0, name.lastIndexOf(tail.join("/")));
  const similar = paths.flatMap((path) =>
    tail.length === 0
      ? []
      : similarBooks(
          tail.reduce((folder) => dirname(folder), path),
          tail,
        ),
  );
  error.advice.push(...didYouMean([...new Set(similar)].map((each) => `"${start}${each}"`)));
  if (!system && isFile(join(OWN_BOOKS, `${name}.lisp`))) {
    error.advice.push("Add :dir :system, to mean the book of that name that comes with Proofp.");
  }
  return error;
}

/** Matches the start of an event that introduces the name. */
export function definitionPattern(name: string): RegExp {
  const escaped = name.replace(
    /[^\w-]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return new RegExp(`^[^;\\n]*?\\(def[\\w-]*\\s+${escaped}(?=[\\s()])`, "im");
}

/** The libraries that come with Proofp and export the name, as `include-book` names them. */
export function librariesDefining(name: string): string[] {
  const pattern = definitionPattern(name);
  const defines = (path: string): boolean =>
    pattern.exec(readFileSync(path, "latin1"))?.[0].startsWith("(def") ?? false;
  return namesIn(OWN_BOOKS)
    .filter((library) => library !== "base" && isFile(join(OWN_BOOKS, library, "top.lisp")))
    .filter((library) =>
      namesIn(join(OWN_BOOKS, library)).some(
        (file) => /^(?!example).*\.lisp$/.test(file) && defines(join(OWN_BOOKS, library, file)),
      ),
    )
    .map((library) => `${library}/top`);
}
