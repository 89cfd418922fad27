// Checks a certificate of any format in a worker.

import { DEFAULT_LIMITS, type Limits } from "../kernel/limits.js";
import { failure, type Report } from "../kernel/report.js";
import { Refusal, Runner } from "./runner.js";

export interface CheckOptions {
  /** The text of a claims file, with one character for each byte. */
  readonly expect?: string;
  readonly limits?: Partial<Limits>;
}

export function limitedRunner(limits: Partial<Limits> | undefined): Runner {
  return new Runner({ ...DEFAULT_LIMITS, ...limits });
}

/** Checks a binary, text or JSON certificate. Fails only if `path` cannot be read. */
export async function check(path: string, { expect, limits }: CheckOptions = {}): Promise<Report> {
  try {
    return await limitedRunner(limits).run("check", [path, { expect, limits }]);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return failure(error, { event: null, rule: "limits" });
  }
}
