import { type Random, randomFor } from "./damage.js";

/** Tries one damaged input, and names the outcome. It throws at a fault. */
export type Target = (random: Random) => string | Promise<string>;

/** An input that takes more processor time than this counts as a hang. */
const HUNG_MS = 5000;

export async function fuzz(target: Target, seed: number, count: number, first = 0) {
  const outcomes: Record<string, number> = {};
  const faults: string[] = [];
  let slowestMs = 0;
  for (let index = first; index < first + count && faults.length < 20; index++) {
    const start = process.cpuUsage();
    try {
      const outcome = await target(randomFor(seed, index));
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    } catch (error) {
      faults.push(`input ${index}: ${(error as Error).stack?.split("\n", 3).join("\n")}`);
    }
    const ms = process.cpuUsage(start).user / 1000;
    if (ms > HUNG_MS) faults.push(`input ${index} took ${ms} ms`);
    slowestMs = Math.max(slowestMs, ms);
  }
  return { outcomes, faults, slowestMs };
}

/** The words of JavaScript's own errors, which a catch-all could pass off as a message. */
const INTERNAL =
  /Cannot (read prop|destructure|convert|mix)|is not iterable|undefined\b(?! (function|label|value))|\bNaN\b|\[object|Invalid (array|string|typed)|out of range\. It|[a-z]\.[a-z]\w* is not a function/;

export function requireClear(message: string): void {
  if (message === "" || INTERNAL.test(message)) throw new Error(`unclear message: ${message}`);
}
