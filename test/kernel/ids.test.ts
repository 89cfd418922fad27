// Alone in its file, as it uses up the ids for the rest of the process.

import { test } from "vitest";
import { memoized } from "../../kernel/memo.js";
import { Cons } from "../../kernel/values.js";
import { declines, fails } from "./expectations.js";
import { evaluates } from "./phrases.js";

/** As if many evaluations had gone by. Each uses as many ids as there are nodes. */
const skipTo = (id: number) => memoized((x) => x)(Object.assign(new Cons(0, 0), { id }));

test("evaluation stops before ids are rounded, which would make distinct conses equal", () => {
  const source = `(define ((same (x) x)) ()) (memoize same)
    (define ((confused (n) (equal (same (cons n 1)) (same (cons n 2))))) ())
    ${evaluates("(confused 0)", "t")}`;
  skipTo(2 ** 52);
  fails(source, "does not establish");
  skipTo(2 ** 60);
  declines(source, "the limit ids was reached");
});
