// The outcome of a check.

import { Rejected } from "./limits.js";

export type Statement = { name: string; statement: string };
/** `file` is the seal of the import at fault, if it is one. `step` counts from the event's start. */
export type Place = { event: string | null; rule: string; step?: number; file?: string };

export interface Report {
  verdict: "accepted" | "rejected" | "declined" | "conditional";
  steps: number;
  assumed: Statement[];
  theorems: Statement[];
  error?: Place & { message: string };
}

/** The limits that Node enforces, by its words for them. */
const ENFORCED = { "call stack": "stackMb", "JS heap": "heapMb", "Buffer larger": "frameBytes" };

/** Any error other than a rejection, such as a stack overflow, leaves the question open. */
export function failure(error: unknown, place: Place, steps = 0): Report {
  const text = error instanceof Error ? error.message : String(error);
  const verdict = error instanceof Rejected ? "rejected" : "declined";
  const limit = Object.entries(ENFORCED).find(([words]) => text.includes(words))?.[1];
  const message = limit && verdict === "declined" ? `the limit ${limit} was reached` : text;
  return { verdict, steps, assumed: [], theorems: [], error: { ...place, message } };
}

export const EXIT_CODES = { accepted: 0, rejected: 1, declined: 2, conditional: 3 } as const;

/** For a terminal. A certificate's text cannot start a line or move the cursor. */
export function formatReport({ verdict, steps, assumed, theorems, error: e }: Report): string {
  const place = [e?.file, e?.event, e?.rule, e?.step && `step ${e.step}`].filter(Boolean);
  const lines = theorems.map(({ name, statement }) => `theorem ${name} ${statement}`);
  for (const { name, statement } of assumed) lines.push(`ASSUMED ${name} ${statement}`);
  lines.push(`${verdict}: ${e ? `${place.join(", ")}: ${e.message}` : `${steps} steps`}`);
  return lines.map((line) => line.replace(/\p{Cc}/gu, encodeURIComponent)).join("\n");
}
