// The base, as a book sees it.

import { join } from "node:path";
import { expect, test } from "vitest";
import { Workspace } from "../cli/workspace.js";

const certify = async (text: string) =>
  (await new Workspace({ "book.lisp": text }).certify("book.lisp")).json;

test.for(["values.lisp", "rules.lisp"])("%s is accepted", async (book) => {
  const { status, json } = await new Workspace().certify(join(__dirname, book), "--keep-going");
  expect(json.errors).toEqual([]);
  expect(status).toBe(0);
});

test("the names of its local helpers are free", async () => {
  const { errors } = await certify(`
    (defun precedes (x) x)
    (defconst *lower* 0)
    (defmacro rows () 1)
    (defthm commutativity-2-of-* (equal (precedes *lower*) (1- (rows))) :rule-classes nil)`);
  expect(errors).toEqual([]);
});

test("its guards are owed by callers", async () => {
  const caller = (guard: string) => `(defun f (n l) (declare (xargs :guard ${guard})) (nth n l))`;
  expect((await certify(caller("(and (natp n) (nat-listp l))"))).ok).toBe(true);
  expect((await certify(caller("(natp n)"))).ok).toBe(false);
});

test("what ACL2 disables is disabled", async () => {
  const claim = "(implies (and (consp x) (atom y)) (lexorder y x))";
  const theorem = (theory: string) =>
    `(thm ${claim} :hints (("Goal" :do-not-induct t :in-theory ${theory})))`;
  expect((await certify(theorem("(enable)"))).ok).toBe(false);
  expect((await certify(theorem("(enable lexorder)"))).ok).toBe(true);
});
