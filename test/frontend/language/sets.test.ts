// A constant is computed by native code, and the theorem about it by the kernel, from the definitions.

import { test } from "vitest";
import { expectBook } from "../events/books.js";

const LISTS = ["nil", "7", "(a b a . c)", '(b 1/2 (a) "s" a)', '((a) 1/2 "s" nil c . d)'];

test("the native set functions have the values of their definitions", async () => {
  const calls = LISTS.flatMap((x) =>
    LISTS.flatMap((y) => [
      `(union-equal '${x} '${y})`,
      `(set-difference-equal '${x} '${y})`,
      `(append '${x} '${y})`,
      `(remove-equal (car '${x}) '${y})`,
      `(union-eq-exec '${x} '${y})`,
      `(set-difference-eq-exec '${x} '${y})`,
      `(member-equal (car '${x}) '${y})`,
    ]),
  );
  const all = `(list ${calls.join(" ")})`;
  await expectBook(`
    (defconst *native* ${all})
    (defthm same (equal ${all} *native*) :rule-classes nil)`);
});
