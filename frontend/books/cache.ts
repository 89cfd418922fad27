// Certified books on disk. An entry is `<key>/<id>.book`: the key covers the book's text and this
// build, and the id covers its inputs and events too. Entries are written atomically and never
// changed, so any number of runs can share a cache.
// The kernel checks whatever a certificate takes from one.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { BookHeader } from "./certified-book.js";
import { memorySource, openArchive, type Archive } from "./storage/archive.js";
import { removeLeftovers, writeAtomically } from "./storage/files.js";

const CHECKSUM_LENGTH = 32;
const checksum = (bytes: Uint8Array): Buffer => createHash("sha256").update(bytes).digest();

export class Cache {
  constructor(private readonly folder: string) {}

  /** The entries for a book of this text. Damaged ones are passed over, and so get rebuilt. */
  *candidates(key: string): Generator<Archive<BookHeader>> {
    const folder = join(this.folder, key);
    for (const name of orElse([], () => readdirSync(folder))) {
      if (!name.endsWith(".book")) continue;
      const contents = readIntact(join(folder, name));
      if (contents === undefined) continue;
      const archive = openArchive<BookHeader>(memorySource(contents));
      if (archive.header.id.startsWith(key)) yield archive;
    }
  }

  store(key: string, id: string, packed: Uint8Array): void {
    writeWithChecksum(join(this.folder, key, `${id.slice(key.length)}.book`), packed);
  }

  /** What a run over many books noted of the book with this id, unless it is damaged. */
  receipt(id: string): Buffer | undefined {
    return readIntact(this.receiptPath(id));
  }

  storeReceipt(id: string, contents: Uint8Array): void {
    writeWithChecksum(this.receiptPath(id), contents);
  }

  private receiptPath(id: string): string {
    return join(this.folder, "receipts", id.slice(0, 2), `${id}.receipt`);
  }
}

function readIntact(path: string): Buffer | undefined {
  const file = orElse(Buffer.alloc(0), () => readFileSync(path));
  const contents = file.subarray(CHECKSUM_LENGTH);
  return checksum(contents).equals(file.subarray(0, CHECKSUM_LENGTH)) ? contents : undefined;
}

function writeWithChecksum(path: string, contents: Uint8Array): void {
  removeLeftovers(dirname(path));
  writeAtomically(path, Buffer.concat([checksum(contents), contents]));
}

function orElse<Result>(fallback: Result, attempt: () => Result): Result {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}
