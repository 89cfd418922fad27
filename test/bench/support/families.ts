// Books that grow in one way each.

export interface Family {
  /** A size at which certifying takes about half a second. */
  readonly size: number;
  /** `write` puts another book beside this one. */
  readonly book: (n: number, write: (name: string, text: string) => void) => string;
  /** It is certified with `--keep-going`, and fails. */
  readonly fails?: boolean;
  /** The work itself grows faster than the book, so ACL2 is measured too. */
  readonly withAcl2?: boolean;
}

const each = (n: number, text: (i: number) => string, separator = "\n"): string =>
  Array.from({ length: n }, (_, i) => text(i)).join(separator);
const words = (n: number, text: (i: number) => string): string => each(n, text, " ");
const nest = (n: number, open: (i: number) => string, core: string): string =>
  `${words(n, open)} ${core}${")".repeat(n)}`;

const many = (size: number, event: (i: number) => string, first = "", last = ""): Family => ({
  size,
  book: (n) => `${first}\n${each(n, event)}\n${last}`,
});
const one = (size: number, book: Family["book"]): Family => ({ size, book });
const claim = (term: string, more = ""): string =>
  `(defthm claim ${term} :rule-classes nil ${more})`;

const copier = (i: number): string =>
  `(defun f${i} (x) (if (consp x) (cons ${i} (f${i} (cdr x))) nil))`;
const wrapper = (i: number): string => `(defun f${i} (x) (cons ${i} x))`;
const unwrap = (i: number): string => `(defthm cdr-of-f${i} (equal (cdr (f${i} x)) x))`;
const pair = (i: number): string => `${wrapper(i)} ${unwrap(i)}`;
const STUBS = "(defstub p (x) t) (defstub g (x y) t)";
/** Only the simplifier can open it, under a hypothesis. */
const WRAP = `${STUBS} (defun wrap (n x) (if (p x) (g n x) x))`;
const TAG = "(defund tag (n x) (cons n x))";
const OPEN_TAG = ':hints (("Goal" :in-theory (enable tag)))';

export const FAMILIES: Record<string, Family> = {
  definitions: many(200, wrapper),
  "recursive definitions": many(60, copier),
  "guarded definitions": many(
    100,
    (i) => `(defun f${i + 1} (x) (declare (xargs :guard (consp x))) (cons (car x) (f${i} x)))`,
    "(defun f0 (x) (declare (xargs :guard t)) x)",
  ),
  theorems: many(300, (i) => `(defthm t${i} (equal (car (cons ${i} x)) ${i}) :rule-classes nil)`),
  inductions: many(15, (i) => `${copier(i)} (defthm t${i} (equal (len (f${i} x)) (len x)))`),
  "local events": many(100, (i) => `(local ${wrapper(i)}) (local ${unwrap(i)})`),
  "local events, repeated": one(
    100,
    (n) => `${each(n, (i) => `(local ${wrapper(i)})`)} ${each(n, wrapper)}`,
  ),
  encapsulates: many(
    60,
    (i) => `(encapsulate (((f${i} *) => *)) (local ${wrapper(i)}) ${unwrap(i)})`,
  ),
  "functional instances": many(
    60,
    (i) => `${wrapper(i)} (defthm t${i} (consp (f${i} (f${i} x))) :rule-classes nil
      :hints (("Goal" :by (:functional-instance twice (h f${i})))))`,
    `(encapsulate (((h *) => *)) (local (defun h (x) (list x))) (defthm once (consp (h x))))
     (defthm twice (consp (h (h x))))`,
  ),
  macros: many(2000, (i) => `(defmacro m${i} (x) (list 'cons ${i} x))`),
  constants: many(2000, (i) => `(defconst *c${i}* '(${i} a))`),
  "table entries": many(2000, (i) => `(table big 'k${i} ${i})`),
  "table entries, replaced": one(1000, (n) => each(2 * n, (i) => `(table big 'k${i % n} ${i})`)),
  "`in-theory` events": many(200, (i) => `${wrapper(i)} (in-theory (disable f${i}))`),
  "includes, side by side": one(20, (n, write) =>
    each(n, (i) => (write(`b${i}`, pair(i)), `(include-book "b${i}")`)).concat(
      each(n, (i) => `(defthm t${i} (consp (f${i} x)) :rule-classes nil)`),
    ),
  ),
  "includes, in a chain": one(15, (n, write) => {
    for (let i = 0; i < n; i++)
      write(`b${i}`, `${i ? `(include-book "b${i - 1}")` : ""}${pair(i)}`);
    return `(include-book "b${n - 1}")`;
  }),
  "rules in the world": many(100, pair),
  "rules on one function": many(
    200,
    (i) => `(defthm t${i} (equal (car (tag ${i} x)) ${i}) ${OPEN_TAG})`,
    TAG,
  ),
  "linear rules": many(
    50,
    (i) => `(defun f${i} (x) (+ ${i} (len x)))
      (defthm t${i} (<= ${i} (f${i} x)) :rule-classes :linear)`,
  ),
  "one encapsulate": many(
    200,
    (i) => `(defthm t${i} (not (equal (h x) ${i})) :rule-classes nil)`,
    "(encapsulate (((h *) => *)) (local (defun h (x) (list x)))",
    ")",
  ),
  "one `mutual-recursion`": one(15, (n) => {
    const next = (i: number) =>
      `(defun f${i} (x) (if (consp x) (f${(i + 1) % n} (cdr x)) ${i + 2}))`;
    return `(mutual-recursion ${each(n, next)})`;
  }),
  "a constant list": one(
    10_000,
    (n) => `(defconst *c* '(${words(n, String)})) ${claim(`(equal (len *c*) ${n})`)}`,
  ),
  "a string": one(
    200_000,
    (n) => `(defconst *c* "${"x".repeat(n)}") ${claim(`(equal (length *c*) ${n})`)}`,
  ),
  "an integer's digits": one(
    100_000,
    (n) => `(defconst *c* ${"7".repeat(n)}) ${claim("(< *c* (+ *c* 1))")}`,
  ),
  "a deep term": one(500, (n) => {
    const [wrapped, bare] = ["(car (cons x y))", "x"].map((x) => nest(n, () => "(p", x));
    return `${STUBS} (set-rewrite-stack-limit 1000000) ${claim(`(equal ${wrapped} ${bare})`)}`;
  }),
  "a deep body": one(500, (n) => {
    const [wrapped, bare] = ["(wrap 0 x)", "(g 0 x)"].map((x) => nest(n, () => "(p", x));
    return `${WRAP} (set-rewrite-stack-limit 1000000)
      (defun f (x) (if (p x) ${wrapped} x)) ${claim(`(implies (p x) (equal (f x) ${bare}))`)}`;
  }),
  "a deep `let*`": one(300, (n) => {
    const body = `(let* (${words(n, (i) => `(x (g ${i} x))`)}) (cons x x))`;
    return `${STUBS} (set-rewrite-stack-limit 1000000)
      (defun f (x) ${body}) ${claim("(equal (car (f x)) (cdr (f x)))")}`;
  }),
  "a long `cond`": one(100, (n) => {
    const body = `(cond ${words(n, (i) => `((eql x ${i}) (cons ${i} y))`)} (t (list y)))`;
    return `(set-rewrite-stack-limit 1000000) (defun f (x y) ${body})
      ${claim(`(equal (car (f ${n - 1} y)) ${n - 1})`)}`;
  }),
  hypotheses: one(500, (n) => {
    const hypotheses = words(n, (i) => `(p (g ${i} x))`);
    return `${STUBS} ${claim(`(implies (and ${hypotheses}) (p (g 0 (car (cons x y)))))`)}`;
  }),
  "hypotheses to rewrite": {
    ...one(100, (n) => {
      const hypotheses = words(n, (i) => `(p (wrap ${i} x))`);
      return `${WRAP} (set-rewrite-stack-limit 1000000)
        ${claim(`(implies (and (p x) ${hypotheses}) (p (g ${n - 1} x)))`)}`;
    }),
    withAcl2: true,
  },
  conjuncts: one(300, (n) => {
    const conjuncts = words(n, (i) => `(equal (car (tag ${i} x)) ${i})`);
    return `${TAG} (set-rewrite-stack-limit 1000000) ${claim(`(and ${conjuncts})`, OPEN_TAG)}`;
  }),
  hints: one(3000, (n) => {
    const hints = each(n, (i) => `("Subgoal ${i + 1}" :in-theory (enable tag))`);
    return `${TAG} ${claim("(equal (car (cons x y)) x)", `:hints (${hints})`)}`;
  }),
  "lemma instances": one(2000, (n) => {
    const uses = each(n, (i) => `(:instance car-of-tag (n ${i}))`);
    return `${TAG} (defthmd car-of-tag (equal (car (tag n x)) n) ${OPEN_TAG})
      ${claim("(equal (car (tag 0 x)) 0)", `:hints (("Goal" :use (${uses})))`)}`;
  }),
  "false theorems": {
    ...many(20, (i) => `(defthm t${i} (equal (car x) ${i}) :rule-classes nil)`),
    fails: true,
  },
  "undefined functions": {
    ...many(100, (i) => `${wrapper(i)}\n(defun g${i} (x) (missing${i} x))`),
    fails: true,
  },
  "unreadable forms": { ...many(2000, (i) => `(defconst *c${i}* #\\nonsense)`), fails: true },
};
