import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { DiagnosticSeverity } from "vscode-languageserver-protocol/node";
import { Workspace } from "../workspace.js";
import { Editor, until } from "./client.js";

const HEAD = `(in-package "ACL2")\n`;
const APP = `; Joins two lists.
(defun app (x y)
  (if (consp x) (cons (car x) (app (cdr x) y)) y))\n`;
const ASSOC = "(defthm app-assoc (equal (app (app a b) c) (app a (app b c))))\n";
/** Its proof evaluates for as long as it is let. */
const ENDLESS = `(defun fib (n) (if (or (zp n) (< n 2)) 1 (+ (fib (- n 1)) (fib (- n 2)))))
(defthm slow (equal (list ${Array.from({ length: 99 }, (_, i) => `(fib ${100 + i})`).join(" ")}) x))\n`;

describe("one server with several documents", () => {
  const cleanups: (() => unknown)[] = [];
  const finished = ((cleanup: () => unknown) => cleanups.unshift(cleanup)) as never;
  let editor: Editor;
  beforeAll(async () => {
    editor = await new Editor(new Workspace({}, finished), finished).start({
      theoremSeconds: 1000,
    });
  });
  afterAll(async () => {
    for (const cleanup of cleanups) await cleanup();
  });

  test("explains failures, goes past them, and proves again only from the first change", async () => {
    const book = editor.open(
      "a.lisp",
      `${HEAD}${APP}(defthm app-nil (equal (app x nil) x))\n${ASSOC}(defun f (x) (lenn x))\n(defun g (x) (f x))\n`,
    );
    expect(await book.checked()).toMatchObject({ run: 5, kept: 0 });
    const [claim, typo, skipped] = book.diagnostics;
    expect(claim.range.start.line).toBe(4);
    expect(claim.message).toMatch(/Counterexample: X = /);
    expect(book.textIn(typo.range)).toBe("lenn");
    expect(typo.message).toContain("Did you mean LEN?");
    expect(skipped).toMatchObject({
      severity: DiagnosticSeverity.Information,
      message: expect.stringContaining("mentions F"),
    });
    expect(await book.hover("app-|nil")).toContain("assumed, not proved");
    expect(await book.hover("app-|assoc")).toContain("proved, assuming APP-NIL");

    book.replace("; Joins", "\n\n; Now it joins").replace("(lenn x)", "#| why |#\n ( lenn   x )");
    expect(await book.checked()).toMatchObject({ run: 0, kept: 5 });
    expect(book.diagnostics[1]).toMatchObject({
      range: { start: book.positionOf("lenn") },
      message: typo.message,
    });

    expect(await book.replace("lenn", "len").checked()).toMatchObject({ run: 2, kept: 3 });
    book.replace("(equal (app x nil) x)", "(implies (true-listp x) (equal (app x nil) x))");
    expect(await book.checked()).toEqual({ run: 4, kept: 1, marked: [] });
    expect(await book.hover("app-|assoc")).toMatch(/theorem; proved;/);

    // The kernel must forget the old meaning of APP.
    expect(await book.replace("(app (cdr x) y)) y))", "(app (cdr x) y)) nil))").checked()).toEqual({
      run: 5,
      kept: 0,
      marked: [],
    });

    book.replace("(defthm app-assoc", "(defun half (x\n(defthm app-assoc");
    expect(await book.checked()).toMatchObject({ run: 0, kept: 5 });
    expect(book.diagnostics).toMatchObject([{ message: expect.stringContaining("never closed") }]);
  });

  test("reports checkpoints", async () => {
    const book = editor.open(
      "stuck.lisp",
      `${HEAD}${APP}(defthm stuck (equal (len (app x y)) (+ (len x) (len y)))
         :hints (("Goal" :do-not-induct t)))`,
    );
    await book.checked();
    expect(book.diagnostics[0].message).toMatch(/Stuck before induction:[^]*\(LEN \(APP X Y\)\)/);
  });

  test("counts UTF-16 units, under CRLF, and a book's output disturbs nothing", async () => {
    const text = `${HEAD}(defun #| é 😀 |# né (x) x)
(defun g (x) #| 😀 中 |# (né (oops x)))
(value-triple (cw "Content-Length: 5~%~%hello"))\n(defun h (x) #| 😀 |# (né x))\n`;
    const book = editor.open("b é.lisp", text.replaceAll("\n", "\r\n"));
    expect(await book.checked()).toEqual({ run: 4, kept: 0, marked: ["oops"] });
    const { uri, range } = await book.definition("(n|é x)");
    expect([uri, range.start, book.textIn(range)]).toEqual([
      book.uri,
      book.positionOf("né (x)"),
      "né",
    ]);
    expect(await book.hover("(n|é x)")).toContain("; function\n(defun #| é 😀 |# né (x) x)");
    expect((await book.outline()).map((each) => book.textIn(each.selectionRange))).toEqual([
      "né",
      "g",
      "h",
    ]);
  });

  test("finds names in the document, in included books and in the base", async () => {
    editor.workspace.write(
      "lib/lists.lisp",
      `${APP}(defun-sk has (y) (exists x (equal (car y) x)))`,
    );
    const book = editor.open(
      "c.lisp",
      `${HEAD}(include-book "lib/lists")
(defconst *ticks* "\`\`\`")
(encapsulate (((p *) => *)) (local (defun p (x) x)) (defthm p-id (equal (p x) x)))
(defun twice (x) (list (app x x) (len x) (append x x) (has-witness x) *ticks* (p x)))\n`,
    );
    expect((await book.checked()).marked).toEqual([]);
    const target = async (pattern: string) => {
      const { uri, range } = await book.definition(pattern);
      const text = uri === book.uri ? book.text : readFileSync(fileURLToPath(uri), "utf8");
      return [uri.split("/").at(-2), book.textIn(range, text), range.start.line];
    };
    expect(await target("(a|pp x x)")).toEqual(["lib", "app", 2]);
    expect(await target("(has-w|itness")).toEqual(["lib", "", 4]);
    expect(await target('"lib/l|ists"')).toEqual(["lib", "", 0]);
    expect((await target("(len| x)")).slice(0, 2)).toEqual(["base", "len"]);
    expect((await target("(|append x")).slice(0, 2)).toEqual(["base", "binary-append"]);
    expect((await book.definition("* (|p x)")).range.start).toEqual(book.positionOf("p *)"));
    expect(await book.definition("(len |x)")).toBeNull();

    expect(await book.hover("(a|pp x x)")).toContain(APP.trim());
    expect(await book.hover("*ti|cks* (p")).toMatch(/^````lisp\n; constant\n.*\n````$/);
    expect(await book.hover("(len |x)")).toBeUndefined();
    expect(await book.completions("(has|-witness")).toEqual(
      expect.arrayContaining(["has", "has-suff", "has-witness"]),
    );
    expect(await book.completions("(defthm p-id (equ|al")).toContain("equal");
    expect(await book.completions('"lib/|lists"')).toEqual(["lib/lists"]);
    expect(await book.outline()).toMatchObject([
      { name: '"lib/lists"' },
      { name: "*ticks*", detail: "defconst" },
      { name: "encapsulate", children: [{ name: "p", detail: "local defun" }, { name: "p-id" }] },
      { name: "twice" },
    ]);
  });

  test("notices when an included book or the portcullis appears or changes", async () => {
    const { workspace } = editor;
    const book = editor.open(
      "d/top.lisp",
      `${HEAD}(defun k () 0)\n(include-book "mid")\n(assert-event (equal (one) 1))\n`,
    );
    expect((await book.checked()).marked).toHaveLength(2);
    workspace.write("d/low.lisp", "(defun one () 1)");
    workspace.write("d/mid.lisp", '(include-book "low")');
    expect(await book.checked()).toEqual({ run: 2, kept: 1, marked: [] });

    workspace.write("d/low.lisp", "(defun one () 1)\n(defthm wrong (equal (one) 2))");
    expect(await book.checked()).toMatchObject({ run: 2, kept: 1 });
    expect(book.diagnostics[0]).toMatchObject({
      range: { start: { line: 2 } },
      relatedInformation: [
        { location: { uri: editor.uriOf("d/low.lisp"), range: { start: { line: 2 } } } },
      ],
    });

    const other = editor.open("e/top.lisp", '(in-package "P")\n(defun f (x) x)\n');
    expect((await other.checked()).run).toBe(0);
    expect(other.diagnostics[0].message).toContain("There is no package");
    workspace.write("e/cert.acl2", `(defpkg "P" '(defun))`);
    expect(await other.checked()).toEqual({ run: 1, kept: 0, marked: [] });
    expect(await other.hover("(defun |f")).toContain("; function");
  });

  test("streams diagnostics, answers during a proof, and an edit cancels the proof", async () => {
    const book = editor.open("slow.lisp", `${HEAD}${APP}(defun f (x) y)\n${ENDLESS}`);
    await until(() => editor.messages.some((message) => message.includes("DEFTHM SLOW")));
    expect(book.diagnostics.map(({ range }) => book.textIn(range))).toEqual(["y"]);
    expect(await book.hover("(defun f|ib")).toContain("measure");
    expect(await book.hover("sl|ow")).toContain("not checked yet");
    book.replace(ENDLESS.split("\n")[1], ASSOC);
    expect(await book.checked()).toEqual({ run: 1, kept: 3, marked: ["y"] });

    const textDocument = { uri: book.uri };
    await editor.connection.sendNotification("textDocument/didClose", { textDocument });
    await until(() => book.diagnostics.length === 0);
  });
});

test("gives up a proof at its time limit, and shuts down in the middle of another", async () => {
  const editor = await new Editor().start({ theoremSeconds: 0.3 });
  const book = editor.open("a.lisp", `${HEAD}${ENDLESS}(defun f (x) y)\n`);
  expect((await book.checked()).run).toBe(3);
  // On a busy machine the termination of FIB may meet the limit too.
  expect(book.diagnostics.slice(-2)).toMatchObject([
    { range: { start: { line: 2 } }, message: expect.stringContaining("time limit") },
    { range: { start: { line: 3 } } },
  ]);
  book.replace("(defun f (x) y)", "(defconst *c* (fib 100))");
  await until(() => editor.messages.some((message) => message.includes("DEFCONST")));
  await editor.connection.sendRequest("shutdown");
  await editor.connection.sendNotification("exit");
  expect(await editor.exited).toBe(0);
});

test("complains of bad options, and ends when its editor does", async () => {
  const editor = await new Editor().start({ theoremSeconds: "soon" });
  expect(await until(() => editor.messages[0])).toContain("theoremSeconds");
  editor.server.stdin.end();
  expect(await editor.exited).toBe(1);
});
