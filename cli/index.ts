// The library entry `proofp`. What it exports stays in every later release.

import type { CertifyReport } from "../frontend/books/certify.js";
import { Runner } from "./runner.js";

export interface CertifyOptions {
  /** The folder for the certificate and its imports. By default, `.proofp`. */
  readonly out?: string;
  /** Assume each claim that fails, and go on. */
  readonly keepGoing?: boolean;
  /** The folder of `:dir :system`. By default, ACL2_SYSTEM_BOOKS. */
  readonly systemBooks?: string;
  /** By default, PROOFP_CACHE or the user's cache folder. */
  readonly cache?: string;
  /** Give up a proof after this time. */
  readonly theoremSeconds?: number;
}

/** As `proofp certify`. A failed proof is in the report; only an unreadable book or a limit throws. */
export function certify(book: string, options: CertifyOptions = {}): Promise<CertifyReport> {
  return new Runner().run("certify", [book, options]);
}

export { check, type CheckOptions } from "./check.js";
export type { Report as CheckReport } from "../kernel/report.js";
export type { CertifyReport };
