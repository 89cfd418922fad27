// A book once it is proved: what it exports to a world, and the kernel events behind that.

import type { EnvironmentImage } from "../events/environment.js";
import type { Entry } from "../events/records.js";
import type { PackageEvent } from "./packages.js";
import { Pool, type PoolIndex } from "./pool.js";
import type { Problem } from "./problem.js";
import type { BookRequest } from "./search.js";
import { packArchive, whole, type Archive } from "./storage/archive.js";
import { deserialise } from "./storage/deserialise.js";
import { serialise } from "./storage/serialise.js";

/** Something besides its text that a book's result depends on. Paths start at the book's folder. */
export type Input =
  | { readonly file: string; readonly digest: string | null }
  | { readonly request: BookRequest; readonly id: string };

export interface CertifiedBook {
  /** A digest of its text, its inputs and this build of Proofp. */
  readonly id: string;
  readonly inputs: readonly Input[];
  /** Every book that it includes, and those of them that are not local. */
  readonly includes: readonly CertifiedBook[];
  readonly exportedIncludes: readonly CertifiedBook[];
  /** Those that it defines itself. */
  readonly packages: readonly PackageEvent[];
  /** The folders that it names for its includers, relative to its own. */
  readonly folders: readonly (readonly [string, string])[];
  readonly entries: () => readonly Entry[];
  /** The base has this in place of entries. */
  readonly image?: EnvironmentImage;
  readonly pool: Pool;
  /** A book with problems is never stored. */
  readonly problems: readonly Problem[];
}

export interface BookHeader extends Pick<CertifiedBook, "id" | "inputs" | "folders"> {
  readonly exportedIncludes: readonly string[];
  readonly packages: readonly Omit<PackageEvent, "bytes">[];
}

interface Contents extends Pick<CertifiedBook, "image"> {
  readonly entries: readonly Entry[];
  readonly index: PoolIndex;
}

/** Fields that are large, and that most runs never look at. */
const SELDOM_READ = `body macro value guard source justification stated entries logic runes theory
  predicateTheorems`.split(/\s+/);

/** The books that `edges` leads to, each after those that it includes. */
export function reachable(
  books: readonly CertifiedBook[],
  edges: "includes" | "exportedIncludes",
  found = new Set<CertifiedBook>(),
): Set<CertifiedBook> {
  for (const book of books) if (!found.has(book)) reachable(book[edges], edges, found).add(book);
  return found;
}

export function packBook(book: CertifiedBook): Buffer {
  const { id, inputs, folders, pool } = book;
  const header: BookHeader = {
    id,
    inputs,
    folders,
    exportedIncludes: book.exportedIncludes.map((included) => included.id),
    packages: book.packages.map(({ name, digest, needs }) => ({ name, digest, needs })),
  };
  return packArchive(header, [
    serialise({ entries: book.entries(), image: book.image, index: pool.index } satisfies Contents),
    pool.read(0, pool.index.bytes),
    ...book.packages.map((event) => event.bytes()),
  ]);
}

export function unpackBook(
  { header, sections }: Archive<BookHeader>,
  includes: readonly CertifiedBook[],
  poolWithId: (id: string) => Pool,
): CertifiedBook {
  const [records, events, ...packages] = sections;
  const contents = deserialise(whole(records), SELDOM_READ) as Contents;
  return {
    ...header,
    includes,
    exportedIncludes: includes.filter(({ id }) => header.exportedIncludes.includes(id)),
    packages: header.packages.map((event, i) => ({ ...event, bytes: () => whole(packages[i]) })),
    entries: () => contents.entries,
    image: contents.image,
    pool: new Pool(header.id, contents.index, events.read, poolWithId),
    problems: [],
  };
}
