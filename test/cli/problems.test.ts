import { expect, test } from "vitest";
import { renderProblem } from "../../cli/problems.js";
import { problemAt, readingProblem } from "../../frontend/explain/located.js";
import { decodeClaims, decodeSource } from "../../frontend/syntax/source.js";
import { Workspace } from "./workspace.js";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const sourceOf = (bytes) => ({ file: "a.lisp", text: decodeSource(bytes) });

/** The lines that quote the source, for a fault in the second argument of the form on line 2. */
function excerpt(bytes, column = 1) {
  const problem = problemAt(sourceOf(bytes), { line: 2, column }, null, {
    message: "M",
    path: [2],
  });
  return renderProblem(problem).split("\n").slice(1);
}

const TEXT = '; é\n(f "é" oops)\n';

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["Latin-1", Buffer.from(TEXT, "latin1")],
  ["a byte-order mark and CRLF", Buffer.from(`\ufeff${TEXT.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", utf16(TEXT)],
  ["no final newline", Buffer.from(TEXT.trimEnd())],
])("the caret lines up with %s", (_, bytes) => {
  expect(excerpt(bytes)).toEqual(['   2 | (f "é" oops)', "     |        ^^^^"]);
});

test("the caret lines up after tabs, form feeds, wide characters and dropped forms", () => {
  expect(excerpt(Buffer.from('\n\f(f\t"漢" #+sbcl x oops)'), 2)).toEqual([
    '   2 |  (f     "漢" #+sbcl x oops)',
    "     |                       ^^^^",
  ]);
});

test("a pasted character is marked, and not the token around it", () => {
  const problem = readingProblem(
    sourceOf(Buffer.from("(car\u00a0x)")),
    { line: 1, column: 2 },
    "M",
  );
  expect(problem.range).toEqual({ start: { line: 1, column: 5 }, end: { line: 1, column: 6 } });
});

test("a book's text cannot move the cursor, and colour comes only on request", () => {
  const source = sourceOf(Buffer.from('(f "\x1b[2J\u202e" oops)'));
  const problem = problemAt(source, { line: 1, column: 1 }, "\x1b[A", {
    message: "\r\x9b",
    path: [2],
  });
  expect(renderProblem(problem)).toMatch(/^[\n -~]*$/);
  expect(renderProblem(problem, { colour: true })).toContain("\x1b[1;31m^^^^\x1b[0m");
});

test("a claims file keeps a CRLF that only a string holds", () => {
  expect(decodeClaims(utf16('(a "b\r\nc")\r\n'))).toBe('(a "b\nc")\n');
  expect(decodeClaims(Buffer.from('(a "b\r\nc")\n'))).toBe('(a "b\r\nc")\n');
});

test("a book saved on Windows gives the theorems and steps of the clean file", async () => {
  const clean = `(in-package "ACL2") ; café\n(defthm a (equal (length "b\nc") 3) :rule-classes nil)\n`;
  const saved = clean
    .replace(/^[^"]*|rule-classes/g, (code) => code.toUpperCase())
    .replaceAll(" ", "\t\f");
  const space = new Workspace({
    "a.lisp": clean,
    "my books/a.lisp": utf16(saved.trimEnd().replaceAll("\n", "\r\n")),
  });
  const { theorems, steps } = (await space.certify("a.lisp")).json;
  expect((await space.certify("my books/a.lisp")).json).toMatchObject({
    ok: true,
    theorems,
    steps,
  });
});
