import { expect, test } from "vitest";
import { sharedWorkspace } from "../../cli/workspace.js";

const ARITHMETIC = '(include-book "arithmetic/top" :dir :system)';
const FAILURES = `
  (in-theory (disable a-rule-of-acl2s-book))
  (defstub p (x) t)
  (thm (p (* x y)))
  (thm (< x 0))
  (defun f (x) (car x x))`;

const space = sharedWorkspace({
  "direct.lisp": ARITHMETIC + FAILURES,
  "middle.lisp": ARITHMETIC,
  "indirect.lisp": `(include-book "middle")${FAILURES}`,
  "plain.lisp": FAILURES,
  "acl2/arithmetic/top.lisp": "(defun of-acl2 (x) x)",
});

async function advised(book: string, ...flags: string[]) {
  const { errors } = (await space.certify(book, "--keep-going", ...flags)).json;
  return errors.map(({ message }) => /ACL2's "arithmetic\/top".*--system-books/s.test(message));
}

test.for(["direct.lisp", "indirect.lisp"])(
  "%s is told that our arithmetic was used, where a rule may be missing",
  async (book) => expect(await advised(book)).toEqual([true, true, false, false]),
);

test("a book that has ACL2's arithmetic, or none, is not", async () => {
  expect(await advised("direct.lisp", "--system-books", "acl2")).toEqual(Array(4).fill(false));
  expect(await advised("plain.lisp")).toEqual(Array(4).fill(false));
});

test("a proof that is stuck on arithmetic is sent to the library, which proves it", async () => {
  const claims = `
    (defun triangle (n) (if (zp n) 0 (+ n (triangle (- n 1)))))
    (thm (implies (natp n) (equal (triangle n) (/ (* n (+ n 1)) 2))))
    (thm (implies (and (natp a) (natp b) (posp m)) (equal (mod (+ a (* b m)) m) (mod a m))))`;
  space.write("without.lisp", claims);
  const { errors } = (await space.certify("without.lisp", "--keep-going")).json;
  expect(errors.map(({ advice }) => advice[0].split("\n")[1])).toEqual([ARITHMETIC, ARITHMETIC]);
  expect(errors[0].message).toContain("a goal under induction is stuck");
  space.write("with.lisp", ARITHMETIC + claims);
  expect((await space.certify("with.lisp")).json.errors).toEqual([]);
});
