// What the scheduler and its workers tell each other, and what a run over many books reports.

import type { CertifyOptions, CertifyReport } from "../../frontend/books/certify.js";
import type { Exclusion } from "./discover.js";

export type ProofOptions = Pick<CertifyOptions, "keepGoing" | "systemBooks" | "theoremSeconds">;

export interface Task {
  readonly book: string;
  readonly path: string;
  /** Absent for a book that is only included, which needs no more than its place in the cache. */
  readonly certificate?: string;
  readonly options: ProofOptions;
  /** Why each of these books cannot be included, by its path. */
  readonly failures: ReadonlyMap<string, string>;
  /** Prove an included book that the cache lacks here, instead of waiting for it. */
  readonly selfSufficient: boolean;
  readonly wantsProgress: boolean;
}

export interface BookReport extends CertifyReport {
  readonly status: "certified" | "unchanged" | "failed" | "blocked";
  /** The book whose own failure kept this one from being attempted. */
  readonly blockedBy?: string;
  readonly seconds: number;
}

export interface Finished {
  readonly report: BookReport;
  /** Every file that the report rests on. */
  readonly files: readonly string[];
}

/** The real path of an included book that must be proved first. */
export interface Waiting {
  readonly waitsFor: string;
}

export interface ProjectReport {
  readonly ok: boolean;
  readonly books: readonly BookReport[];
  /** The books that were not named, and that these include. */
  readonly included: readonly BookReport[];
  readonly excluded: readonly Exclusion[];
  readonly seconds: number;
}

/** The report of a book that has no certificate, theorem or message, unless `fields` says so. */
export function bookReport(
  book: string,
  status: BookReport["status"],
  fields: Partial<BookReport> = {},
): BookReport {
  const ok = status === "certified" || status === "unchanged";
  const nothing = { certificate: null, theorems: [], errors: [], warnings: [], assumed: [] };
  return { book, status, ok, ...nothing, steps: 0, seconds: 0, ...fields };
}
