// GL, from books to the kernel.

import { join } from "node:path";
import { expect, test } from "vitest";
import { names, ROOT, sharedWorkspace } from "../../cli/workspace.js";

const space = sharedWorkspace();
const INCLUDE = '(include-book "centaur/gl/gl" :dir :system)\n';

const certify = async (path: string) => (await space.certify(join(ROOT, path))).json;

async function errorsOf(text: string, ...flags: string[]) {
  space.write("book.lisp", text);
  return (await space.certify("book.lisp", ...flags)).json.errors;
}

test("the kernel alone accepts popcount, with the whole library and no assumption", async () => {
  const { errors, certificate } = await certify("test/cases/gl/popcount.lisp");
  expect(errors).toEqual([]);
  const { verdict, theorems } = (await space.kernel(certificate)).json;
  expect(verdict).toBe("accepted");
  expect(names(theorems)).toEqual(["ONES-32-IS-LOGCOUNT", "ONES-64-IS-LOGCOUNT"]);
});

test.each([
  "test/cases/gl/adders.lisp",
  "test/cases/gl/isqrt-16.lisp",
  "test/cases/gl/structures.lisp",
  "test/cases/gl/tricks.lisp",
  "test/reflection/gl/features.lisp",
  "books/examples/gate-adder.lisp",
])("%s certifies", async (path) => {
  expect(await certify(path)).toMatchObject({ ok: true, errors: [], assumed: [] });
});

test("a false claim gets a counterexample in the book's variables", async () => {
  const [{ counterexample }] = (await certify("test/cases/gl/refuse/signedness.lisp")).errors;
  expect(Number(counterexample.X) < 0).not.toBe(Number(counterexample.Y) < 0);
});

test("the one false input among 2^16 is found", async () => {
  const { errors } = await certify("test/reflection/gl/small-needle.lisp");
  expect(errors).toMatchObject([{ counterexample: { X: "57072" } }]);
});

test.each([
  ["wrong-mask", /false/],
  ["narrow-bindings", /bindings miss/],
  ["shared-indices", /is used twice/],
])("%s is refused, with the reason", async (name, reason) => {
  const { errors } = await certify(`test/cases/gl/refuse/${name}.lisp`);
  expect(errors).toMatchObject([{ message: expect.stringMatching(reason) }]);
});

test("a false case that only the kernel runs is explained", async () => {
  const [error] = await errorsOf(`${INCLUDE}
    (def-gl-thm rare :hyp (and (unsigned-byte-p 10 a) (unsigned-byte-p 10 b))
      :concl (not (equal (* a b) (* 1021 1021))))`);
  expect(error).toMatchObject({ event: "RARE", counterexample: { A: "1021", B: "1021" } });
});

test("each way to fail has its message", async () => {
  const byte = ":hyp (unsigned-byte-p 8 x)";
  const bound = (shape: string) => `:g-bindings \`((x ,${shape}))`;
  const failures: [string, RegExp][] = [
    [`${byte} :concl (natp x) ${bound("(gl::g-int 0 1 8)")}`, /bindings miss X = 128,/],
    [`:hyp (and (< 0 x) (< x 2)) :concl (equal x 1) ${bound("(gl::g-int 0 1 3)")}`, /X = 1\/2/],
    [`${byte} :concl (natp x) ${bound("(gl::g-int 3 0 9)")}`, /index 3 is used twice, for X/],
    [`${byte} :concl (natp x) ${bound("(gl::g-boolean -1)")}`, /index of a bit/],
    [":hyp (natp x) :concl (<= 0 x)", /X has no binding/],
    [`${byte} :concl (opaque x)`, /no way to run OPAQUE/],
    [`${byte} :concl (rationalp (inverse x))`, /no way to run UNARY-\/, within INVERSE/],
    [":hyp (booleanp p) :concl (count-up 200000 p)", /did not end.*COUNT-UP/],
  ];
  const errors = await errorsOf(
    `${INCLUDE} (defstub opaque (x) t) (defun inverse (x) (/ x))
    (defun count-up (n p) (if (zp n) t (count-up (- n 1) p)))
    ${failures.map(([rest], i) => `(def-gl-thm t${i} ${rest} :rule-classes nil)`).join("\n")}
    (def-gl-param-thm gap ${byte} :concl (natp x) :rule-classes nil
      :param-bindings '((((from 0)) nil) (((from 129)) nil))
      :param-hyp (and (<= from x) (< x (+ from 128))))`,
    "--keep-going",
  );
  expect(errors.map(({ message }: { message: string }) => message)).toEqual(
    [...failures.map(([, message]) => message), /no case covers X = 128/].map((message) =>
      expect.stringMatching(message),
    ),
  );
});

test("the events need the library", async () => {
  const [{ message }] = await errorsOf("(def-gl-thm a :concl t)");
  expect(message).toMatch(/needs \(include-book/);
});
