// The base as the build stored it. One process opens it once, however many books it proves.

import { readFileSync } from "node:fs";
import { BookError } from "../syntax/errors.js";
import { unpackBook, type BookHeader, type CertifiedBook } from "./certified-book.js";
import { BASE_SNAPSHOT, BUILD_ID } from "./installation.js";
import { fileSource, openArchive } from "./storage/archive.js";
import { isFile } from "./storage/files.js";

interface Installed {
  readonly book: CertifiedBook;
  /** A digest of the program's code. */
  readonly build: string;
}

let installed: Installed | undefined;

export function installedBase(): Installed {
  if (installed === undefined) {
    if (!isFile(BASE_SNAPSHOT)) throw new BookError("The base is not built: run npm run build.");
    const archive = openArchive<BookHeader>(fileSource(BASE_SNAPSHOT));
    const book: CertifiedBook = unpackBook(archive, [], () => book.pool);
    installed = { book, build: readFileSync(BUILD_ID, "latin1") };
  }
  return installed;
}
