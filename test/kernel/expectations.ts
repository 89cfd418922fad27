import { expect } from "vitest";
import type { Options } from "../../kernel/checker.js";
import type { Report } from "../../kernel/report.js";
import { check } from "./assembler.js";

/** Every event checks. A `given` makes the verdict conditional. */
export function passes(source: string, options?: Options): Report {
  const report = check(source, options);
  expect(report.error).toBeUndefined();
  expect(["accepted", "conditional"]).toContain(report.verdict);
  return report;
}

/** `why` is matched against "rule: message", so that a test cannot pass for another reason. */
export function fails(source: string, why: string | RegExp, options?: Options): Report {
  const report = check(source, options);
  expect(`${report.error?.rule}: ${report.error?.message}`).toMatch(why);
  expect(report.verdict).toBe("rejected");
  return report;
}

export function declines(source: string, why: string | RegExp, options?: Options): void {
  const report = check(source, options);
  expect(report.error?.message).toMatch(why);
  expect(report.verdict).toBe("declined");
}
