// One book is proved in the main thread, with the kernel beside it. `--verbose` takes the other way,
// through a worker, and the two must agree with each other and with the kernel alone.

import { join } from "node:path";
import { expect, test } from "vitest";
import { BUILD, Workspace } from "./workspace.js";

const APP = `
(defun app (x y) (if (endp x) y (cons (car x) (app (cdr x) y))))
(defthm app-assoc (equal (app (app x y) z) (app x (app y z))))`;

const BOOKS: Record<string, [status: number, files: Record<string, string>]> = {
  "an induction": [0, { "book.lisp": APP }],
  "an included book that is not cached": [
    0,
    {
      "app.lisp": APP,
      "book.lisp": `(include-book "app")
        (defthm four (equal (app (app (app a b) c) d) (app a (app b (app c d)))))`,
    },
  ],
  "a local function that is then exported, so that events are taken back": [
    0,
    { "book.lisp": `(local (defun f (x) x)) (local (defthm a (equal (f x) x))) (defun f (x) x)` },
  ],
  "an assumption in an included book": [
    3,
    {
      "axiom.lisp": `(defstub p (x) t) (defaxiom p-holds (p x))`,
      "book.lisp": `(defthm first-one (equal (car (cons x y)) x) :rule-classes nil)
        (include-book "axiom")`,
    },
  ],
  "a package of its own": [
    0,
    {
      "cert.acl2": `(defpkg "P" '(car))`,
      "book.lisp": `(defthm imports (equal (pkg-imports "P") '(car)) :rule-classes nil)`,
    },
  ],
  "an evaluation too deep for the main thread's stack": [
    0,
    {
      "book.lisp": `(defun down (n) (if (zp n) 0 (+ 1 (down (- n 1)))))
        (defthm deep (equal (down 200000) 200000) :rule-classes nil)`,
    },
  ],
};

test.each(Object.entries(BOOKS))("%s", async (_, [status, files]) => {
  const space = new Workspace(files);
  const direct = await space.certify("book.lisp");
  const alone = (await space.kernel(direct.json.certificate)).json;
  expect(direct.status).toBe(status);
  expect(alone.verdict).toBe(status === 0 ? "accepted" : "conditional");
  expect(direct.json.steps).toBe(alone.steps);
  expect((await space.certify("book.lisp", "--verbose")).json).toEqual(direct.json);
});

test("a book that fills the heap gets an error, and not a crash", async () => {
  const space = new Workspace({
    "book.lisp": `(defun grow (n acc) (if (zp n) acc (grow (- n 1) (cons (list n n n n) acc))))
      (defconst *c* (len (grow 4000000 nil)))`,
  });
  const small = ["--max-old-space-size=200", join(BUILD, "dist/bin/proofp.js")];
  const { status, json } = await space.node(...small, "certify", "book.lisp", "--json");
  expect(status).toBe(1);
  expect(json.errors[0].message).toMatch(/heapMb/);
});

test.each([["--theorem-seconds", "0"], ["--no-such-flag"], ["--system-books", "nowhere"]])(
  "wrong usage is still refused: %s",
  async (...flags) => {
    const { status, stderr } = await new Workspace({ "a.lisp": "" }).certify("a.lisp", ...flags);
    expect(status).toBe(64);
    expect(stderr).toContain(flags.at(-1) === "0" ? "positive" : flags.at(-1));
  },
);
