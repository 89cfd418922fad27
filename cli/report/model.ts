// What a report shows, as plain data. The page's script reads it too.

import type { Report } from "../../kernel/report.js";

export type Kind = "theorem" | "assume" | "define" | "constrain" | "choose";

/** One event that the kernel checked. It refers only to earlier ones, by their indices. */
export interface Item {
  readonly kind: Kind;
  /** Several only for functions that are introduced together. */
  readonly names: readonly string[];
  /** A theorem that the certificate exports, an assumption, or what their meaning rests on. */
  readonly role: "claim" | "assumption" | "meaning" | "support";
  /** An index into the seals of the imports. Absent for the certificate's own events. */
  readonly import?: number;
  /** Both are absent if it is too large to print. */
  readonly readable?: string;
  readonly exact?: string;
  /** The definitions that its statement mentions, and the kernel's own functions. */
  readonly mentions: readonly number[];
  readonly builtIn: readonly string[];
  /** The other events that its proof cites or evaluates. */
  readonly cites: readonly number[];
  readonly steps: number;
  readonly ms: number;
}

export interface Findings extends Pick<Report, "verdict" | "steps" | "error"> {
  /** Empty unless every event was checked. */
  readonly items: readonly Item[];
  readonly imports: readonly string[];
  /** The declarations of packages, as the kernel prints them. */
  readonly packages: readonly { readonly name: string; readonly exact: string }[];
}

export const KIND_NAMES: Readonly<Record<Kind, string>> = {
  theorem: "theorem",
  assume: "assumption",
  define: "definition",
  constrain: "constrained",
  choose: "choice",
};

export const TOO_LARGE = "This is too large to show here. proofp audit prints it.";

export const titleOf = ({ names }: Item): string => names.join(", ");

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;

export const duration = (ms: number): string =>
  ms >= 1000 ? `${(ms / 1000).toFixed(1)} s` : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;

/** All that `next` leads to from `roots`, with the roots, nearest first. */
export function closure(
  roots: Iterable<number>,
  next: (index: number) => Iterable<number>,
): Set<number> {
  const found = new Set(roots);
  for (const index of found) for (const other of next(index)) found.add(other);
  return found;
}
