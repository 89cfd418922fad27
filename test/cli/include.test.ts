import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { names, Workspace } from "./workspace.js";

const WRAP = `(defund wrap (x) (list x))
(defthm car-of-wrap (equal (car (wrap x)) x) :hints (("Goal" :in-theory (enable wrap))))`;
const USE = "(defthm used (equal (car (wrap (wrap x))) (wrap x)) :rule-classes nil)";

/** Certifies a.lisp, and gives the kernel's report. */
async function accepted(space: Workspace, ...flags: string[]) {
  expect((await space.certify("a.lisp", ...flags)).json.errors).toEqual([]);
  return (await space.kernel("out/a.pcert")).json;
}

async function firstError(files: Record<string, string>) {
  const { status, json } = await new Workspace(files).certify("a.lisp");
  expect(status).toBe(1);
  return json.errors[0];
}

describe("include-book", () => {
  test("applies a book once, however it is reached", async () => {
    const space = new Workspace({
      "lib/wrap.lisp": WRAP,
      "lib/left.lisp": '(include-book "wrap")',
      "right.lisp": '(add-include-book-dir :lib "lib") (include-book "wrap" :dir :lib)',
      "a.lisp": `(include-book "lib/left") (include-book "right") (include-book "./right") ${USE}`,
    });
    const report = await accepted(space);
    expect([report.verdict, names(report.theorems)]).toEqual(["accepted", ["USED"]]);
  });

  test("drops a local include at the end of its book, but keeps what a proof took from it", async () => {
    const files = {
      "wrap.lisp": WRAP,
      "b.lisp": `(local (include-book "wrap")) (defund wrap (x) (list x)) ${USE}`,
    };
    const again =
      '(defthm again (equal (car (wrap (wrap y))) (wrap y)) :hints (("Goal" :use (:instance used (x y)))))';
    const space = new Workspace({ ...files, "a.lisp": `(include-book "b") ${again}` });
    expect((await accepted(space)).verdict).toBe("accepted");
    const hidden = '(include-book "b") (in-theory (disable car-of-wrap))';
    expect((await firstError({ ...files, "a.lisp": hidden })).message).toMatch(/CAR-OF-WRAP/);
  });

  test("lets a book define a name that is out of its sight", async () => {
    const space = new Workspace({
      "wrap.lisp": WRAP,
      "b.lisp": `(local (include-book "wrap"))
        (defthm plain (equal (car (list x)) x) :rule-classes nil
          :hints (("Goal" :use (car-of-wrap (:definition wrap)) :in-theory nil)))
        (local (defthm wrapped (equal (wrap x) (list x)) :hints (("Goal" :in-theory (enable wrap)))))
        (encapsulate (((boxed *) => *))
          (local (defun boxed (x) (wrap x)))
          (defthm boxed-is-a-cons (consp (boxed x))))`,
      "a.lisp": `(include-book "b") (defun wrap (x y) (cons x y))
        (defthm car-of-wrap (consp (car (wrap (boxed x) 'wrap))))`,
    });
    expect(names((await accepted(space)).theorems)).toEqual(["CAR-OF-WRAP"]);
  });

  test("imports only what is used, and every assumption", async () => {
    const space = new Workspace({
      "wrap.lisp": WRAP,
      "b.lisp": "(skip-proofs (defthm doubtful (consp x) :rule-classes nil))",
      "a.lisp": '(include-book "wrap") (local (include-book "b"))',
    });
    expect((await space.certify("a.lisp")).status).toBe(3);
    const { json } = await space.kernel("out/a.pcert");
    expect([json.steps, names(json.assumed)]).toEqual([0, ["DOUBTFUL"]]);
  });

  test("seeks the system books first, except for xdoc/top", async () => {
    const space = new Workspace({
      "system/examples/sort.lisp": WRAP,
      "system/xdoc/top.lisp": "(this is never read)",
      "a.lisp": `(include-book "examples/sort" :dir :system) (include-book "xdoc/top" :dir :system)
        (defxdoc topic :short (xdoc::p "Never evaluated."))
        (defsection section :parents (topic) "Words." (local (defun f (x) x)) ${USE} :long "More.")
        (defun f (x y) (cons x y))`,
    });
    expect(names((await accepted(space, "--system-books", "system")).theorems)).toEqual(["USED"]);
  });

  test("reports a missing book, a cycle, a clash and an inner failure at its own line", async () => {
    const include = { "a.lisp": '(defun f (x) x)\n(include-book "b")' };
    const errors = await Promise.all([
      firstError(include),
      firstError({ ...include, "b.lisp": '(include-book "a")' }),
      firstError({ ...include, "b.lisp": "(defun f (x) (list x))" }),
      firstError({ ...include, "b.lisp": "\n\n\n(defthm wrong (consp x))" }),
    ]);
    const messages = [
      /no book at b.lisp/,
      /a.lisp -> b.lisp -> a.lisp/,
      /\bF\b/,
      /b.lisp:5:1: WRONG/,
    ];
    expect(errors).toMatchObject(
      messages.map((text) => ({ line: 3, message: expect.stringMatching(text) })),
    );
  });

  test("with --keep-going, assumes an included book's failures, each time", async () => {
    const space = new Workspace({
      "b.lisp": `(defthm wrong (consp x) :rule-classes nil) ${WRAP}`,
      "a.lisp": `(include-book "b") ${USE}`,
    });
    const { status, json } = await space.certify("a.lisp", "--keep-going");
    expect([status, json.assumed, names(json.theorems)]).toEqual([1, ["WRONG"], ["USED"]]);
    expect((await space.certify("a.lisp")).json.certificate).toBeNull();
  });
});

describe("packages", () => {
  test("come from the portcullis, and reach includers even through a local include", async () => {
    const space = new Workspace({
      "lib/package.lsp": `(defpkg "INNER" nil) (defpkg "P" (cons 'inner::z *acl2-exports*))`,
      "lib/cert.acl2": '(value :q) (lp) (ld "package.lsp") (certify-book "b" ? t)',
      "lib/b.lisp": `(in-package "P") (defun id (x) x)`,
      "c.lisp": '(local (include-book "lib/b"))',
      "a.acl2": '(defpkg "Q" nil)',
      "a.lisp": `(include-book "c")
        (defthm p::homes (equal (list 'p::z (pkg-imports "Q") 'acl2-user::car) '(inner::z nil car))
          :rule-classes nil)`,
    });
    expect(names((await accepted(space)).theorems)).toEqual(["P::HOMES"]);
    expect(names((await accepted(space)).theorems)).toEqual(["P::HOMES"]);
  });

  test("cannot have two definitions", async () => {
    const error = await firstError({
      "b.acl2": '(defpkg "P" nil)',
      "b.lisp": "",
      "a.acl2": `(defpkg "P" '(x))`,
      "a.lisp": '(include-book "b")',
    });
    expect(error.message).toMatch(/"P" is already defined/);
  });
});

describe("the cache", () => {
  const files = {
    "wrap.lisp": WRAP,
    "b.lisp": '(include-book "wrap")',
    "a.lisp": `(include-book "b") ${USE}`,
  };
  /** The included books that a run proved. */
  const proved = async (space: Workspace) => {
    const { status, stderr } = await space.certify("a.lisp", "--verbose");
    expect(status).toBe(0);
    return ["wrap", "b"].filter((book) => stderr.includes(` ${book}.lisp:`));
  };

  test("holds a book until its text, its portcullis or an included book changes", async () => {
    const space = new Workspace(files);
    expect(await proved(space)).toEqual(["wrap", "b"]);
    const certificate = space.read("out/a.pcert");
    expect(await proved(space)).toEqual([]);
    expect(space.read("out/a.pcert")).toEqual(certificate);
    space.write("b.acl2", '(defpkg "P" nil)');
    expect(await proved(space)).toEqual(["b"]);
    space.write("wrap.lisp", `${WRAP} (defun more (x) x)`);
    expect(await proved(space)).toEqual(["wrap", "b"]);
  });

  test("rebuilds a damaged entry", async () => {
    const space = new Workspace(files);
    await proved(space);
    const entries = readdirSync(space.path("cache"), { recursive: true, encoding: "utf8" });
    for (const entry of entries.filter((name) => name.endsWith(".book"))) {
      const bytes = space.read(join("cache", entry));
      bytes[bytes.length >> 1] ^= 1;
      writeFileSync(space.path(join("cache", entry)), bytes);
    }
    expect(await proved(space)).toEqual(["wrap", "b"]);
    expect(await proved(space)).toEqual([]);
  });

  test("serves two runs at once", async () => {
    const space = new Workspace(files);
    await Promise.all([proved(space), proved(space)]);
    expect(await proved(space)).toEqual([]);
    expect((await space.kernel("out/a.pcert")).status).toBe(0);
  });
});
