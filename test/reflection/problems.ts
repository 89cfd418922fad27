// The books that the tests and the benchmark generate.

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

export const include = (name: string) => `(include-book "reflection/${name}" :dir :system)\n`;

/** One more pigeon than there are holes. */
export function pigeonhole(holes: number) {
  const pigeons = range(holes + 1);
  const placed = pigeons.map(
    (p) =>
      `(or ${range(holes)
        .map((h) => `p${p}h${h}`)
        .join(" ")})`,
  );
  const shared = range(holes).flatMap((h) =>
    pigeons.flatMap((p) => range(p).map((q) => `(and p${q}h${h} p${p}h${h})`)),
  );
  return `(implies (and ${placed.join(" ")}) (or ${shared.join(" ")}))`;
}

/** A sum of distinct variables equals a fixed shuffle of it. */
export function reorderedSum(length: number) {
  const terms = range(length).map((index) => `x${index}`);
  const shuffled = [...terms];
  let seed = 1;
  for (let i = length - 1; i > 0; i--) {
    const j = (seed = (seed * 48271) % 2147483647) % (i + 1);
    [shuffled[i], shuffled[j]] = [shuffled[j], shuffled[i]];
  }
  return `(equal (+ ${terms.join(" ")}) (+ ${shuffled.join(" ")}))`;
}

const rule = (name: string, claim: string) =>
  `(defthm ${name} ${claim} :hints (("Goal" :in-theory (enable app rev items))))`;

/** Naive reversal by rules. Reversing n elements takes (n + 1)(n + 2) / 2 rewrites. */
export const REVERSAL_RULES = `
(defstub item (n) t)
(defund items (n) (if (zp n) nil (cons (item n) (items (1- n)))))
(defund app (x y) (if (consp x) (cons (car x) (app (cdr x) y)) y))
(defund rev (x) (if (consp x) (app (rev (cdr x)) (list (car x))) nil))
(in-theory (disable (items) (app) (rev)))
${rule("app-of-cons", "(equal (app (cons a x) y) (cons a (app x y)))")}
${rule("app-of-nil", "(equal (app nil y) y)")}
${rule("rev-of-cons", "(equal (rev (cons a x)) (app (rev x) (list a)))")}
${rule("rev-of-nil", "(equal (rev nil) nil)")}
${rule("no-items", "(equal (items 0) nil)")}
(defthm more-items (implies (not (zp n)) (equal (items n) (cons (item n) (items (+ -1 n)))))
  :hints (("Goal" :expand ((items n)))))
(set-rewrite-stack-limit 100000)
`;

export const REVERSAL_HINT =
  "(rewrite-with (app-of-cons app-of-nil rev-of-cons rev-of-nil no-items more-items) :evaluate (zp))";

/** A short statement: the list is made by rules too. */
export const doubleReversal = (length: number) =>
  `(equal (rev (rev (items ${length}))) (items ${length}))`;

/** A long statement: both lists are written out. */
export function writtenReversal(length: number) {
  const items = range(length).map((index) => `x${index}`);
  return `(equal (rev (list ${items.join(" ")})) (list ${items.toReversed().join(" ")}))`;
}

export const theorem = (claim: string, hints = "") =>
  `(defthm claim ${claim} :rule-classes nil :hints (${hints}))\n`;

export const processor = (name: string) => `("Goal" :clause-processor ${name})`;
