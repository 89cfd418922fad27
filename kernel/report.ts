// The outcome of a check.

import { Declined, Rejected } from "./limits.js";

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

/** Any error other than a rejection, such as a stack overflow, leaves the question open. */
export function failure(error: unknown, place: Place, steps = 0): Report {
  const known = error instanceof Rejected || error instanceof Declined;
  const message = known ? error.message : `the checker could not go on: ${String(error)}`;
  const verdict = error instanceof Rejected ? "rejected" : "declined";
  return { verdict, steps, assumed: [], theorems: [], error: { ...place, message } };
}
