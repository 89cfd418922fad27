// Certified books on disk. An entry is `<key>/<id>.book`: the key covers the book's text and this
// build, and the id covers its inputs too. Entries are written atomically and never changed, so any
// number of runs can share a cache. The kernel checks whatever a certificate takes from one.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { packBook, type BookHeader, type CertifiedBook } from "./certified-book.js";
import { memorySource, openArchive, type Archive } from "./storage/archive.js";
import { writeAtomically } from "./storage/files.js";

const CHECKSUM_LENGTH = 32;
const checksum = (bytes: Uint8Array): Buffer => createHash("sha256").update(bytes).digest();

export class Cache {
  constructor(private readonly folder: string) {}

  /** The entries for a book of this text. Damaged ones are passed over, and so get rebuilt. */
  *candidates(key: string): Generator<Archive<BookHeader>> {
    const folder = join(this.folder, key);
    for (const name of orElse([], () => readdirSync(folder))) {
      if (!name.endsWith(".book")) continue;
      const file = orElse(Buffer.alloc(0), () => readFileSync(join(folder, name)));
      const contents = file.subarray(CHECKSUM_LENGTH);
      if (!checksum(contents).equals(file.subarray(0, CHECKSUM_LENGTH))) continue;
      const archive = openArchive<BookHeader>(memorySource(contents));
      if (archive.header.id.startsWith(key)) yield archive;
    }
  }

  store(key: string, book: CertifiedBook): void {
    const contents = packBook(book);
    const path = join(this.folder, key, `${book.id.slice(key.length)}.book`);
    writeAtomically(path, Buffer.concat([checksum(contents), contents]));
  }
}

function orElse<Result>(fallback: Result, attempt: () => Result): Result {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
