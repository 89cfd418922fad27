import { existsSync, readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { Workspace } from "../workspace.js";
import { checked, statuses, TWO_BOOKS } from "./books.js";

const [A, B] = Object.keys(TWO_BOOKS);
const INCLUDE = "(defmacro use (name) (list 'include-book name))";

test("a folder is certified, each book once, with certificates that check where they lie", async () => {
  const space = new Workspace({
    ...TWO_BOOKS,
    "src/by-macro.lisp": `${INCLUDE} (use "../outside") (use "b/top")`,
    "src/by-portcullis.lisp": "(defthm uses-g (equal (g x) x))",
    "src/by-portcullis.acl2": '(include-book "../outside")',
    "outside.lisp": "(defun g (x) x)",
    "src/package.lsp": "(no book)",
    "src/.hidden/a.lisp": "(no book)",
    "src/parts/one.lisp": "(no book)",
    "src/parts/cert_pl_exclude": "Only parts.\n",
  });
  const outcome = await space.certify("src", "./src/a/top.lisp", "--jobs", "2", "--verbose");
  expect(outcome.status).toBe(0);
  expect(outcome.json).toMatchObject({
    ok: true,
    books: [
      { book: A, status: "certified", certificate: "out/src/a/top.pcert" },
      { book: B, theorems: [{ name: "CAR-OF-F", status: "proved" }] },
      { book: "src/by-macro.lisp", ok: true },
      { book: "src/by-portcullis.lisp", ok: true },
    ],
    included: [{ book: "outside.lisp", status: "certified", certificate: null }],
    excluded: [{ folder: "src/parts", reason: "Only parts." }],
  });
  for (const form of ["DEFUN F", "DEFUN G", "DEFTHM CAR-OF-F"]) {
    expect(outcome.stderr.split(`${form}\n`), form).toHaveLength(2);
  }
  expect(outcome.stderr).toMatch(/^certified src\/a\/top\.lisp \(/m);
  expect(outcome.stderr).not.toContain("\x1b");
  expect(checked(space, "out/src/a/top.pcert")).toEqual(["accepted", "F-IS-A-PAIR"]);
  expect(checked(space, "out/src/b/top.pcert")).toEqual(["accepted", "CAR-OF-F"]);
});

test("the unchanged is skipped, but never on the word of a stale or damaged output", async () => {
  const space = new Workspace({ ...TWO_BOOKS, "src/c.lisp": "(defthm c (equal (car nil) nil))" });
  const run = async () => {
    const outcome = await space.certify("src", "--jobs", "1", "--verbose");
    const proved = [A, B, "src/c.lisp"].filter((book) => outcome.stderr.includes(`${book}:`));
    return { ...outcome, statuses: Object.values(statuses(outcome)), proved };
  };
  const first = await run();
  const second = await run();
  expect(second).toMatchObject({ statuses: Array(3).fill("unchanged"), proved: [] });
  expect(second.json.books[1]).toMatchObject({
    ...first.json.books[1],
    status: "unchanged",
    seconds: expect.any(Number),
  });

  // Another book's valid certificate, a damaged import, and a missing certificate.
  space.write("out/src/a/top.pcert", space.read("out/src/c.pcert"));
  const imported = `out/src/b/${readdirSync(space.path("out/src/b"))[0]}`;
  space.write(imported, space.read(imported).fill(0, 20, 24));
  rmSync(space.path("out/src/c.pcert"));
  expect(await run()).toMatchObject({ statuses: Array(3).fill("certified"), proved: [] });
  expect(checked(space, "out/src/a/top.pcert")).toEqual(["accepted", "F-IS-A-PAIR"]);
  expect(checked(space, "out/src/b/top.pcert")).toEqual(["accepted", "CAR-OF-F"]);

  space.write(A, "(defun f (x) (list x))");
  expect(await run()).toMatchObject({
    statuses: ["certified", "certified", "unchanged"],
    proved: [A, B],
  });
});

test("a failure blocks its includers and withdraws their certificates, and the rest goes on", async () => {
  const space = new Workspace({
    "bad.lisp": "(defthm wrong (equal x y))",
    "up.lisp": '(defun attempted (x) x)\n(include-book "bad")',
    "upper.lisp": '(local (include-book "up"))',
    "by-macro.lisp": `${INCLUDE} (use "bad")`,
    "lenient.lisp": "(defun f (x) x)",
    "lenient.acl2": '(include-book "bad")',
    "ring-1.lisp": '(include-book "ring-2")',
    "ring-2.lisp": '(include-book "ring-1")',
    "ring-by-macro.lisp": `${INCLUDE} (use "ring-closer")`,
    "ring-closer.lisp": '(include-book "ring-by-macro")',
    "out/bad.pcert": "old",
    "out/upper.pcert": "old",
  });
  const outcome = await space.certify(".", "--jobs", "1", "--verbose");
  expect([outcome.status, outcome.json.ok]).toEqual([1, false]);
  expect(statuses(outcome)).toEqual({
    "bad.lisp": "failed",
    "by-macro.lisp": "blocked",
    "lenient.lisp": "certified",
    "ring-1.lisp": "failed",
    "ring-2.lisp": "failed",
    "ring-by-macro.lisp": "failed",
    "ring-closer.lisp": "blocked",
    "up.lisp": "blocked",
    "upper.lisp": "blocked",
  });
  const [, , lenient, ring, , ringByMacro, , up, upper] = outcome.json.books;
  expect(lenient.warnings[0].message).toContain("Going on without");
  expect(ring.errors[0].message).toContain("cycle: ring-1.lisp -> ring-2.lisp -> ring-1.lisp");
  expect(ringByMacro.errors[0].message).toContain("cycle");
  expect(up.errors).toMatchObject([{ line: 3, message: expect.stringContaining("bad.lisp:2") }]);
  expect(upper).toMatchObject({ blockedBy: "bad.lisp", certificate: null });
  expect(outcome.stderr).not.toContain("ATTEMPTED");
  expect(outcome.stderr.split("DEFTHM WRONG")).toHaveLength(2);
  expect(["bad", "upper"].filter((name) => existsSync(space.path(`out/${name}.pcert`)))).toEqual(
    [],
  );

  const { stdout } = await space.proofp("certify", "up.lisp", "upper.lisp");
  expect(stdout).toMatch(/^bad\.lisp:2:\d+: WRONG: /m);
  expect(stdout).toContain("Not certified: of 2 books, 2 blocked.");
});

test("assumptions give the exit 3, also when the cache cannot be written", async () => {
  const space = new Workspace({
    "a.lisp": "(defstub p (x) t) (defaxiom p-holds (p x))",
    "b.lisp": '(include-book "a")',
    cache: "",
  });
  const { status, stdout, stderr } = await space.proofp("certify", "a.lisp", "b.lisp", "-j", "1");
  expect([status, stdout]).toEqual([3, expect.stringContaining("b.lisp assumes: P-HOLDS")]);
  expect(stderr).toContain("not cached");
  expect(checked(space, ".proofp/b.pcert")).toEqual(["conditional"]);
});

test.each([
  [["src", "none.lisp"]],
  [["src", "--jobs", "0"]],
  [["src", "--watch", "--json"]],
  [["parts"]],
  [["x", "x.lisp"]],
])("proofp certify %j is wrong usage", async (args) => {
  const files = { "parts/a.lisp": "", "parts/cert_pl_exclude": "", x: "", "x.lisp": "" };
  const space = new Workspace({ ...TWO_BOOKS, ...files });
  expect(await space.proofp("certify", ...args)).toMatchObject({ status: 64, stdout: "" });
});
