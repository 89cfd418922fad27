// A receipt says which certificate the kernel accepted for a cached book. With it, an unchanged book
// costs a hash of each of its files in `--out`.

import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import type { Cache } from "../../frontend/books/cache.js";
import type { CertifyReport } from "../../frontend/books/certify.js";
import type { Linked } from "../../frontend/books/link.js";
import { importPath } from "../../frontend/books/output.js";
import { jsonIn } from "../../frontend/books/storage/archive.js";
import { BookError } from "../../frontend/syntax/errors.js";
import { SEAL_LENGTH, sealOf } from "../../tactics/certificate/file.js";

export type Findings = Pick<CertifyReport, "theorems" | "assumed" | "steps">;

export interface Receipt {
  readonly seal: string;
  readonly imports: readonly string[];
  readonly findings: Findings;
}

/** A book's id covers this build, so an intact receipt has the shape that this build gave it. */
export function readReceipt(cache: Cache, id: string): Receipt | undefined {
  const bytes = cache.receipt(id);
  return bytes && (jsonIn(bytes) as Receipt);
}

export function writeReceipt(cache: Cache, id: string, linked: Linked, findings: Findings): void {
  const { theorems, assumed, steps } = findings;
  const receipt: Receipt = {
    seal: sealOf(linked.certificate),
    imports: [...linked.imports.keys()],
    findings: { theorems, assumed, steps },
  };
  try {
    cache.storeReceipt(id, Buffer.from(JSON.stringify(receipt)));
  } catch (error) {
    // Without a receipt, the next run has the kernel check the book again.
    if (!(error instanceof BookError)) throw error;
  }
}

/** The certificate and its imports are there, byte for byte. */
export function isInPlace({ seal, imports }: Receipt, certificate: string): boolean {
  return (
    hasSeal(certificate, seal) &&
    imports.every((each) => hasSeal(importPath(certificate, each), each))
  );
}

function hasSeal(path: string, seal: string): boolean {
  try {
    // The kernel follows no link to an import.
    if (!lstatSync(path).isFile()) return false;
    const bytes = readFileSync(path);
    const hash = createHash("sha256").update(bytes.subarray(0, -SEAL_LENGTH));
    return sealOf(bytes) === seal && hash.digest("hex") === seal;
  } catch {
    return false;
  }
}
