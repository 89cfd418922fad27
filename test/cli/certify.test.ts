import { existsSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { names, ROOT, Workspace } from "./workspace.js";

const SORT = join(ROOT, "books/examples/sort.lisp");
const MIXED = `(defthm before (equal (car (cons x y)) x) :rule-classes nil)
(defthm wrong (consp x) :rule-classes nil)
(defun broken (x) y)
(defthm after (equal (cdr (cons x y)) y) :rule-classes nil)`;

test("the folder that certify writes is enough for the kernel, and for export and audit", async () => {
  const space = new Workspace();
  const { status, json } = await space.certify(SORT);
  expect(json).toMatchObject({ book: SORT, ok: true, certificate: "out/sort.pcert", errors: [] });
  expect(status).toBe(0);
  renameSync(space.path("out"), space.path("sent"));
  const checked = (await space.kernel("sent/sort.pcert")).json;
  expect(checked).toMatchObject({ verdict: "accepted", steps: json.steps });
  expect(names(checked.theorems)).toEqual(["INSERTION-SORT-SORTS", "INSERTION-SORT-PERMUTES"]);

  for (const file of ["sort.proof", "sort.json"]) {
    await space.proofp("export", "sent/sort.pcert", "--out", file);
    expect((await space.proofp("check", file, "--json")).json.theorems).toEqual(checked.theorems);
  }
  const audit = await space.proofp(
    "audit",
    "sent/sort.pcert",
    "insertion-sort-sorts",
    "--claims",
    "c",
  );
  expect(audit.stdout).toMatch(/SORTEDP/);
  expect(audit.stdout).not.toMatch(/OCCURRENCES/);
  expect((await space.kernel("sent/sort.pcert", "--expect", "c")).status).toBe(0);
});

test("the first failure ends the run, and nothing is written", async () => {
  const space = new Workspace({ "a.lisp": MIXED });
  const { status, json } = await space.certify("a.lisp");
  expect(status).toBe(1);
  expect(json).toMatchObject({
    ok: false,
    certificate: null,
    theorems: [
      { name: "BEFORE", status: "proved" },
      { name: "WRONG", status: "failed" },
    ],
    errors: [{ line: 3, column: 1, event: "WRONG" }],
  });
  expect(existsSync(space.path("out"))).toBe(false);
  expect((await space.proofp("certify", "a.lisp")).stdout).toMatch(/^a\.lisp:3:\d+: WRONG: /m);
});

test("--keep-going assumes a failed claim, and skips other failures", async () => {
  const space = new Workspace({
    "a.lisp": MIXED.replace("(defun", "(defun f (x)\n  nowhere::x)\n(defun"),
  });
  const { status, json } = await space.certify("a.lisp", "--keep-going");
  expect(status).toBe(1);
  expect(json.errors.map(({ line }: { line: number }) => line)).toEqual([3, 4, 6]);
  const checked = await space.kernel(json.certificate);
  expect(checked.status).toBe(3);
  expect(names(checked.json.theorems)).toEqual(["BEFORE", "AFTER"]);
  expect(names(checked.json.assumed)).toEqual(["WRONG"]);
});

test.each([
  [
    "CRLF and a byte-order mark",
    (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  ],
  ["CR alone", (text: string) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("a book saved with %s reads the same", async (_, save) => {
  const space = new Workspace({ "a.lisp": save(`(in-package "ACL2") ; caf\u00e9\n${MIXED}`) });
  expect((await space.certify("a.lisp")).json.errors).toMatchObject([{ line: 3, event: "WRONG" }]);
});

test("an empty file is no book", async () => {
  const { json } = await new Workspace({ "a.lisp": Buffer.from("; nothing\n") }).certify("a.lisp");
  expect(json.errors[0].message).toMatch(/no form/);
});

test("a book that assumes something exits with 3, and by default writes into .proofp", async () => {
  const space = new Workspace({ "src/a.lisp": "(defstub f (x) t) (defaxiom f-holds (f x))" });
  const { status, stdout } = await space.proofp("certify", "src/a.lisp");
  expect([status, stdout]).toEqual([3, expect.stringContaining("assumes: F-HOLDS")]);
  expect(readdirSync(space.path(".proofp"))).toContain("a.pcert");
  expect(readdirSync(space.path("src"))).toEqual(["a.lisp"]);
});

test("a folder that cannot be written is an error, and an unusable cache only a warning", async () => {
  const space = new Workspace({ "a.lisp": "(defun f (x) x)", out: "", cache: "" });
  const { status, json } = await space.certify("a.lisp");
  expect([status, json.certificate]).toEqual([1, null]);
  expect(json.errors[0].message).toMatch(/Cannot write out/);
  const elsewhere = await space.proofp("certify", "a.lisp");
  expect(elsewhere).toMatchObject({ status: 0, stderr: expect.stringContaining("not cached") });
});

test.each([
  [[]],
  [["prove"]],
  [["certify"]],
  [["certify", "none.lisp", "--json"]],
  [["certify", "."]],
  [["certify", SORT, "--fast"]],
  [["certify", SORT, "--theorem-seconds", "soon"]],
  [["certify", SORT, "--system-books", "none"]],
  [["eval", "1", "--book", "none.lisp"]],
])("proofp %j is wrong usage", async (args) => {
  expect(await new Workspace().proofp(...args)).toMatchObject({ status: 64, stdout: "" });
});

test("eval prints a value, or says why there is none", async () => {
  const space = new Workspace({ "a.lisp": "(defun double (x) (* 2 x))" });
  const value = await space.proofp("eval", "(list (double 1/3) 'a)", "--book", "a.lisp");
  expect(value).toMatchObject({ status: 0, stdout: "(2/3 A)\n" });
  const failure = await space.proofp("eval", "(double 1)");
  expect(failure).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(/DOUBLE/) });
});
