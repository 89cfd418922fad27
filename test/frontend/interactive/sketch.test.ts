import fc from "fast-check";
import { expect, test } from "vitest";
import {
  condensed,
  isComplete,
  nameOf,
  sketch,
  sketchBook,
} from "../../../frontend/interactive/sketch.js";
import { BookError } from "../../../frontend/syntax/errors.js";
import { printForm } from "../../../frontend/syntax/printer.js";
import { readAll } from "../../../frontend/syntax/reader.js";

const read = (text: string) => readAll(text).map((form) => printForm(form));

const ATOMS = [
  "a",
  "|b ) c|",
  "d\\(",
  "#\\(",
  "#\\;",
  '#\\"',
  "#\\ ",
  '"s;(\\""',
  ":k",
  "1/2",
  "#c(1 2)",
  '#{"""a"b"""}',
];
const gap = fc.constantFrom(" ", "\n", ' ; )"\n', " #| ( #| ; |# |# ", "\t ");
const { form } = fc.letrec<{ form: string }>((tie) => ({
  form: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...ATOMS),
    fc
      .array(fc.tuple(gap, tie("form")), { maxLength: 4 })
      .map((items) => `(${items.flat().join("")})`),
    fc
      .tuple(fc.constantFrom("'", "`", "#+acl2 ", "#+(or acl2 x) ", "#!acl2 "), tie("form"))
      .map((parts) => parts.join("")),
  ),
}));
const texts = fc.array(fc.tuple(gap, form), { maxLength: 4 }).map((parts) => parts.flat().join(""));

test("shapes and condensed text agree with the reader", () => {
  fc.assert(
    fc.property(texts, (text) => {
      const forms = read(text);
      expect(sketch(text).flatMap(({ start, end }) => read(text.slice(start, end)))).toEqual(forms);
      expect(sketch(text)).toHaveLength(forms.length);
      expect(read(condensed(text))).toEqual(forms);
      expect(condensed(text)).not.toContain("\n");
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("lines are complete just when the reader can read them", () => {
  fc.assert(
    fc.property(texts, (text) => {
      for (const { index } of text.matchAll(/\n/g)) {
        const lines = text.slice(0, index + 1);
        if (isComplete(lines)) read(lines);
        else expect(() => read(lines)).toThrow(BookError);
      }
    }),
    { seed: 2, numRuns: 300 },
  );
  for (const text of ["'", '"a', "#| a", "|a", "#+acl2", "(a . "])
    expect(isComplete(text), text).toBe(false);
  expect(isComplete("(a))")).toBe(true);
});

test("a form that is left open ends at the next that starts a line", () => {
  const text = "(a (b\n  (c)\n\n(d e)\n";
  expect(sketchBook(text).map(({ start, end }) => text.slice(start, end))).toEqual([
    "(a (b\n  (c)",
    "(d e)",
  ]);
});

test("takes any depth, and names symbols as the reader does", () => {
  expect(condensed("( ".repeat(50_000) + ")".repeat(50_000))).toHaveLength(100_000);
  const text = "p::ab |aB|c a\\b :key";
  expect(sketch(text).map((shape) => nameOf(text, shape))).toEqual(["AB", "aBC", "Ab", undefined]);
});
