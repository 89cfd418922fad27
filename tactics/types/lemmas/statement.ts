// How the lemmas about primitives are stated. Each premise and each conclusion is a shape, so the
// type sets that a lemma deals in are read off its statement.

import { builtin } from "../../builtins.js";
import { type Use, lemma, use } from "../../proof/lemma.js";
import type { Lemma } from "../../proof/proof.js";

export interface PrimitiveLemma {
  /** The term whose type the conclusion is about. */
  readonly subject: string;
  readonly lemma: () => Lemma;
}

export type Statement = readonly [
  premises: readonly string[],
  conclusion: string,
  using: readonly Use[],
];

/** In the statements, `@` stands for the subject. */
export function about(subject: string, ...statements: Statement[]): PrimitiveLemma[] {
  return statements.map(([premises, conclusion, using]) => ({
    subject,
    lemma: lemma("type", premises, conclusion.replaceAll("@", subject), using),
  }));
}

/** The statements, and each again with X and Y exchanged. */
export function commuting(
  subject: string,
  commutativity: string,
  ...statements: Statement[]
): PrimitiveLemma[] {
  const exchange = (text: string): string =>
    text.replace(/\b[xy]\b/g, (v) => (v === "x" ? "y" : "x"));
  return statements.flatMap((statement) => {
    const [direct] = about(subject, statement);
    const using = [use(direct.lemma, "x y y x"), use(commutativity)];
    return [direct, ...about(subject, [statement[0].map(exchange), statement[1], using])];
  });
}

export const BOOLEAN = "(if (equal @ t) t (equal @ nil))";
export const integerLike = (v: string): string => `(if (acl2-numberp ${v}) (integerp ${v}) t)`;
export const zeroLike = (v: string): string => `(if (acl2-numberp ${v}) (equal ${v} 0) t)`;
export const real = (v: string): string => `(not (complex-rationalp ${v}))`;
export const kinds = (...subjects: string[]): Use[] =>
  subjects.flatMap((x) =>
    ["acl2-numberp-cases", "rationalp-disjoint", "integer-implies-rational"].map((name) =>
      use(name, `x ${x}`),
    ),
  );
export const FIX = builtin("FIX", 1);
export const CLOSURE = [use("closure")];
