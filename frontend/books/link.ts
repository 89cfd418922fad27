// Makes a book's certificate. From each book below it, and from the base, it imports a slice: a
// certificate of just the events that it rests on, and of every assumption.

import { importEvent, sealCertificate, sealOf } from "../../tactics/certificate/file.js";
import { reachable, type CertifiedBook } from "./certified-book.js";
import type { PackageEvent } from "./packages.js";
import { ANY_PACKAGE, type Pool, type PoolEvent } from "./pool.js";
import { separateNames } from "./separate.js";

export interface Linked {
  readonly certificate: Uint8Array;
  /** By seal, each after those that it imports. */
  readonly imports: ReadonlyMap<string, Uint8Array>;
  /** The events of the imports, packages aside. */
  readonly borrowed: readonly PoolEvent[];
  /** Whether two books gave one name two meanings, so that some events had to change. */
  readonly isRenamed: boolean;
}

interface Slice {
  readonly events: Set<number>;
  readonly sources: Set<Pool>;
  needsPackages: boolean;
}

export function link(book: CertifiedBook, base?: CertifiedBook): Linked {
  const below = [...reachable(book.includes, "includes")];
  const books = [...(base ? [base] : []), ...below, book];
  const wanted = below.flatMap(({ pool }) =>
    pool.index.assumptions.map((number) => ({ pool, number })),
  );
  for (let number = 0; number < book.pool.size; number++) wanted.push({ pool: book.pool, number });
  const { slices, packageNames } = cutSlices(wanted);
  // Nothing rests on a request to memoise, but without it an evaluation may never end.
  const memos = books.flatMap(({ pool }) => pool.index.memos.map((number) => ({ pool, number })));
  const isKept = ({ pool, number }: PoolEvent): boolean =>
    slices.get(pool)?.events.has(number) ?? false;
  cutSlices(
    memos.filter(({ pool, number }) => pool.needsOf(number).every(isKept)),
    slices,
    packageNames,
  );

  const inOrder = ({ pool }: { pool: Pool }): PoolEvent[] =>
    Array.from(Int32Array.from(slices.get(pool)?.events ?? []).sort(), (number) => ({
      pool,
      number,
    }));
  const borrowed = books.slice(0, -1).flatMap(inOrder);
  const renamed = separateNames([...borrowed, ...inOrder(book)], book.pool);
  const bytesOf = renamed ?? (({ pool, number }) => pool.bytesOf(number));

  const imports = new Map<string, Uint8Array>();
  const addImport = (events: Uint8Array[]): string => {
    const certificate = sealCertificate(events);
    imports.set(sealOf(certificate), certificate);
    return sealOf(certificate);
  };
  const packages = packagesInOrder(books, packageNames).map((event) => event.bytes());
  const packageSeals = packages.length > 0 ? [addImport(packages)] : [];
  const seals = new Map<Pool, { seal: string; place: number }>();
  for (const { pool } of books.slice(0, -1)) {
    const slice = slices.get(pool);
    if (slice === undefined) continue;
    const needed = [...slice.sources]
      .flatMap((source) => seals.get(source) ?? [])
      .sort((a, b) => a.place - b.place)
      .map(({ seal }) => seal);
    const all = slice.needsPackages ? [...packageSeals, ...needed] : needed;
    const seal = addImport([...all.map(importEvent), ...inOrder({ pool }).map(bytesOf)]);
    seals.set(pool, { seal, place: seals.size });
  }
  const own = inOrder(book).map(bytesOf);
  return {
    certificate: sealCertificate([...[...imports.keys()].map(importEvent), ...own]),
    imports,
    borrowed,
    isRenamed: renamed !== undefined,
  };
}

function cutSlices(
  wanted: PoolEvent[],
  slices = new Map<Pool, Slice>(),
  packageNames = new Set<string>(),
): { slices: Map<Pool, Slice>; packageNames: Set<string> } {
  for (let next = wanted.pop(); next !== undefined; next = wanted.pop()) {
    const { pool, number } = next;
    let slice = slices.get(pool);
    if (slice === undefined) {
      slices.set(pool, (slice = { events: new Set(), sources: new Set(), needsPackages: false }));
    }
    if (slice.events.has(number)) continue;
    slice.events.add(number);
    for (const name of pool.at(number).packages) {
      packageNames.add(name);
      slice.needsPackages = true;
    }
    for (const need of pool.needsOf(number)) {
      slice.sources.add(need.pool);
      wanted.push(need);
    }
  }
  return { slices, packageNames };
}

function packagesInOrder(books: readonly CertifiedBook[], names: Set<string>): PackageEvent[] {
  const known = new Map(books.flatMap(({ packages }) => packages.map((each) => [each.name, each])));
  const ordered = new Set<PackageEvent>();
  const add = (name: string): void => {
    const event = known.get(name);
    if (event === undefined || ordered.has(event)) return;
    event.needs.forEach(add);
    ordered.add(event);
  };
  for (const name of known.keys()) if (names.has(name) || names.has(ANY_PACKAGE)) add(name);
  return [...ordered];
}
