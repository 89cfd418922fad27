// Breaks the example books in ordinary ways. Each repair is made from the message alone.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, Workspace } from "../../cli/workspace.js";

const [SORT, REVERSE] = ["sort", "reverse"].map((name) =>
  readFileSync(join(ROOT, `books/examples/${name}.lisp`), "utf8"),
);

function changed(book: string, from: string | RegExp, to: string) {
  expect(book.replace(from, to)).not.toBe(book);
  return book.replace(from, to);
}

const offsetOf = (book, { line, column }) =>
  book
    .split("\n")
    .slice(0, line - 1)
    .reduce((sum, text) => sum + text.length + 1, column - 1);
const marked = (book, { range }) =>
  book.slice(offsetOf(book, range.start), offsetOf(book, range.end));
const replaceMarked = (book, { range }, text) =>
  book.slice(0, offsetOf(book, range.start)) + text + book.slice(offsetOf(book, range.end));
/** What the last piece of advice gives to paste. */
const codeOf = ({ advice }) => advice.at(-1).split("\n").slice(1).join("\n");
const quoted = ({ message }, pattern: RegExp) => pattern.exec(message)[1];
const withEventBefore = (book, error) =>
  book
    .split("\n")
    .toSpliced(error.line - 1, 0, codeOf(error))
    .join("\n");

const CASES = {
  "a missing hypothesis": {
    book: () => changed(SORT, /\(implies \(sortedp xs\)\s+(.*)\)\)\)/, "$1))"),
    expected: { event: "INSERT-KEEPS-ORDER", counterexample: { X: "0", XS: "(1 0)" } },
    marks: "insert-keeps-order",
    repair: (book, error) =>
      changed(
        book,
        "(sortedp (insert x xs))",
        `(implies ${quoted(error, /Add the hypothesis (.*?)\. The claim is then proved/)} $&)`,
      ),
  },
  "a missing lemma": {
    book: () => changed(REVERSE, /\(local \(defthm backwards-onto-appends[^]*?\n\n/, ""),
    expected: { checkpoints: [{ underInduction: false }, { underInduction: true }] },
    marks: "fast-backwards-is-backwards",
    repair: withEventBefore,
  },
  "a looping rule": {
    book: () =>
      changed(
        REVERSE,
        "(defthm backwards-twice",
        `(defthm append-of-backwards
  (equal (append (backwards ys) (backwards xs)) (backwards (append xs ys))))
(defthm same-length
  (equal (len (backwards (append xs ys))) (+ (len (backwards xs)) (len (backwards ys)))))
(in-theory (disable append-of-backwards))
$&`,
      ),
    expected: {
      message: expect.stringMatching(/APPEND-OF-BACKWARDS is .*\n.*BACKWARDS-OF-APPEND is/),
    },
    marks: "same-length",
    repair: (book, error) => changed(book, "(len (backwards ys))))", `$& ${codeOf(error)}\n`),
  },
  "a misspelt function": {
    book: () => changed(SORT, "(sortedp (insertion-sort xs))", "(sortedp (insertoin-sort xs))"),
    expected: { line: 36, column: 1, range: { start: { line: 37, column: 13 } } },
    marks: "insertoin-sort",
    repair: (book, error) => replaceMarked(book, error, quoted(error, /Did you mean (.*)\?/)),
  },
  "a misspelt variable": {
    book: () => changed(SORT, "(occurrences x xs)))\n", "(occurrences x xz)))\n"),
    expected: { event: "INSERTION-SORT-PERMUTES" },
    marks: "xz",
    repair: (book, error) => replaceMarked(book, error, quoted(error, /Write (\S+) for XZ/)),
  },
  "a missing parenthesis": {
    book: () => changed(SORT, "((<= x (car xs)) (cons", "((<= x (car xs) (cons"),
    expected: { line: 5, range: { start: { line: 7, column: 24 } } },
    marks: "",
    repair: (book, error) => replaceMarked(book, error, ")"),
  },
  "a parenthesis too many": {
    book: () => changed(SORT, "(if (endp xs)\n", "(if (endp xs))\n"),
    expected: { advice: [expect.stringContaining("Remove the closing parenthesis at line 11")] },
    marks: ")",
    repair: (book, error) => replaceMarked(book, error, ""),
  },
  "a missing argument": {
    book: () => changed(REVERSE, "(backwards-onto xs nil)", "(backwards-onto xs)"),
    expected: { advice: ["Call it as (BACKWARDS-ONTO XS DONE)."] },
    marks: "(backwards-onto xs)",
    repair: (book, error) =>
      replaceMarked(book, error, quoted(error, /as (.*)\./).replace("DONE", "nil")),
  },
  "a wrong measure": {
    book: () => changed(REVERSE, "(nfix (- high low))", "(acl2-count low)"),
    expected: {
      counterexample: { LOW: "0", HIGH: "1" },
      evidence: ["The measure is 0 before the call, and 1 in it."],
    },
    marks: "(upward (+ 1 low) high)",
    repair: (book, error) =>
      changed(book, "(declare (xargs :measure (acl2-count low)))", codeOf(error)),
  },
  "a weak guard": {
    book: () => changed(REVERSE, ":guard (true-listp xs)", ":guard t"),
    expected: { event: "BACKWARDS", counterexample: { XS: "0" } },
    marks: "(endp xs)",
    repair: (book, error) =>
      changed(book, ":guard t", `:guard ${quoted(error, /Add (.*) to the guard/)}`),
  },
  "a disabled definition": {
    book: () =>
      changed(REVERSE, ':hints (("Goal" :in-theory (enable fast-backwards)))', "#|here|#"),
    expected: { advice: [expect.stringContaining("Enable FAST-BACKWARDS, which matches")] },
    marks: "fast-backwards-is-backwards",
    repair: (book, error) => changed(book, "#|here|#", codeOf(error)),
  },
};

test.each(Object.entries(CASES))("%s", async (_, { book, expected, marks, repair }) => {
  const broken = book();
  const space = new Workspace({ "broken.lisp": broken });
  const { status, json } = await space.certify("broken.lisp");
  const [error] = json.errors;
  expect(status).toBe(1);
  expect(error).toMatchObject(expected);
  expect(marked(broken, error)).toBe(marks);
  expect(error.message.split("\n").length).toBeLessThan(24);

  space.write("repaired.lisp", repair(broken, error));
  expect((await space.certify("repaired.lisp")).json).toMatchObject({ ok: true, errors: [] });
});
