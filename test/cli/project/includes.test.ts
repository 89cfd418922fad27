import { expect, test } from "vitest";
import { sureIncludes } from "../../../cli/project/includes.js";

const namesIn = (text: string) => sureIncludes(text).map(({ request }) => request.name);

test("finds the includes that are sure to run, with their top-level forms", () => {
  const found = sureIncludes(`(INCLUDE-BOOK "a")
(local (acl2::include-book "b" :ttags :all :DIR :SYSTEM))
(encapsulate () (defun f (x) #\\) '|)| "\\")") (progn (local (include-book "c"))))`);
  expect(found).toEqual([
    { request: { name: "a", system: false }, position: { line: 1, column: 1 } },
    { request: { name: "b", system: true }, position: { line: 2, column: 1 } },
    { request: { name: "c", system: false }, position: { line: 3, column: 1 } },
  ]);
});

test.each([
  '; (include-book "no")\n',
  '#| #| |# (include-book "no") |#',
  '#+never (include-book "no")',
  '#-(or acl2 other) (local (include-book "no"))',
  '#+one #+two (include-book "no")',
  '\'(include-book "no")',
  '(defmacro m () `(include-book "no"))',
  '(must-fail (include-book "no"))',
  '(defconst *s* "\n(include-book \\"no\\")")',
  '(include-book "no" :dir :other)',
  '(f #\\( #\\" #\\; #\\|)',
  ")",
  "()",
])("passes over %j", (text) => {
  expect(namesIn(`${text} (include-book "yes")`)).toEqual(["yes"]);
});

test.each([
  '(include-book "no"',
  '"open',
  "#| open",
  "|open",
  "(".repeat(1e5),
  "(local ".repeat(1e5),
])("keeps what stands before unreadable text (%#)", (text) =>
  expect(namesIn(`(include-book "yes") ${text}`)).toEqual(["yes"]),
);
