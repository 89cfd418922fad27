import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { verify } from "../../../frontend/books/verify.js";
import { LiveLibrary } from "../../../frontend/interactive/live-library.js";
import { OpenBook } from "../../../frontend/interactive/open-book.js";
import { readIn } from "../../../frontend/interactive/text.js";
import { acl2 } from "../../../kernel/packages.js";
import { Interrupted, interruptible } from "../../../tactics/clock.js";
import { ProofFailure } from "../../../tactics/waterfall/goal.js";
import { Workspace } from "../../cli/workspace.js";

function open(files = {}, keepGoing = false) {
  const workspace = new Workspace(files);
  const file = workspace.path("open.lisp");
  const book = new OpenBook(file, new LiveLibrary({ cache: workspace.path("cache"), keepGoing }));
  const submit = (text: string) => {
    const source = { file, text };
    return book.submit(readIn(book.env, "ACL2", source)[0], source, { file, line: 1, column: 1 });
  };
  const messagesOf = (...texts: string[]) =>
    texts.flatMap((text) => submit(text).problems.map(({ message }) => message));
  return { book, submit, messagesOf, workspace };
}

const isAccepted = (book: OpenBook) =>
  verify(book, "whole", book.books.base).accepted !== undefined;

test("a theorem that the prover believes and the kernel refuses does not stand", () => {
  const { book, submit } = open();
  submit("(defun f (x) (cons x x))");
  const honest = book.log.theorem.bind(book.log);
  const lie = vi.spyOn(book.log, "theorem").mockImplementation((name, lemma) => {
    honest(name, lemma);
    const event = book.log.events.at(-1)!;
    // The proof loses its last step.
    if (name.name === "P") Object.assign(event, { bytes: event.bytes.subarray(0, -1) });
  });
  const refused = submit("(defthm p (equal (car (f x)) x))");
  expect(refused.problems).toMatchObject([
    { event: "P", message: expect.stringContaining("The kernel rejected") },
  ]);
  expect([refused.report, book.steps.length, book.theorems]).toEqual([undefined, 1, []]);

  const explain = () => new ProofFailure("it is false");
  book.log.untried.set(acl2("P"), { name: acl2("P"), part: "its one case", explain });
  expect(submit("(defthm p (equal (car (f x)) x))").problems).toMatchObject([
    { message: "Could not prove P: it is false." },
  ]);
  lie.mockRestore();
  expect(submit("(defthm p (equal (car (f x)) x))").report?.verdict).toBe("accepted");
});

test("the kernel checks only what is new, and forgets an assumption that is undone", () => {
  const { book, submit } = open();
  const first = submit("(defun app (x y) (if (consp x) (cons (car x) (app (cdr x) y)) y))");
  const long = submit("(defthm a (equal (app (app a b) c) (app a (app b c))))");
  const short = submit("(defthm b (equal (app (app a b) c) (app a (app b c))) :rule-classes nil)");
  expect(first.report?.steps).toBeGreaterThan(0);
  expect(short.report?.steps).toBeLessThan(long.report!.steps);
  submit("(defaxiom wrong (equal (app x nil) x))");
  expect(submit("(thm (equal (app (app x nil) nil) x))").report).toMatchObject({
    verdict: "conditional",
    assumed: [{ name: "WRONG" }],
  });
  book.undoTo(3);
  expect(submit("(thm (equal (app nil x) x))").report).toMatchObject({
    verdict: "accepted",
    assumed: [],
  });
});

test("undo takes back includes, packages and folders, and a changed book is loaded anew", () => {
  const { book, messagesOf, workspace } = open({
    "lib/a.acl2": '(defpkg "P" nil)',
    "lib/a.lisp": "(defun p::f (x) (cons x 1))",
  });
  const include = ['(add-include-book-dir :lib "lib")', '(include-book "a" :dir :lib)'];
  expect(messagesOf(...include, "(thm (equal (cdr (p::f x)) 1))")).toEqual([]);
  book.undoTo(0);
  expect(book.packages.has("P")).toBe(false);
  expect(messagesOf(include[1])).toEqual([expect.stringContaining("No add-include-book-dir")]);
  expect(
    messagesOf(`(defpkg "P" '(car))`, "(defun p::f (x) (p::car x))", "(thm (equal (p::f '(1)) 1))"),
  ).toEqual([]);
  book.undoTo(0);
  workspace.write("lib/a.lisp", "(defun p::f (x) (cons x 22))");
  book.books.refresh();
  expect(messagesOf(...include, "(thm (equal (cdr (p::f x)) 22))")).toEqual([]);
  expect(isAccepted(book)).toBe(true);
});

test("two meanings of a name, behind local includes, are kept apart", () => {
  const user = (n: number) => `(local (include-book "h${n}")) (defun f${n} (x) (cons x ${n}))
    (local (defthm via (equal (cdr (f${n} x)) (h x)) :rule-classes nil))
    (defthm p${n} (equal (cdr (f${n} x)) ${n}) :hints (("Goal" :use via :in-theory (disable f${n}))))
    (in-theory (disable f${n}))`;
  const { messagesOf } = open({
    "h1.lisp": "(defun h (x) (declare (ignore x)) 1)",
    "h2.lisp": "(defun h (x) (declare (ignore x)) 2)",
    "a.lisp": user(1),
    "b.lisp": user(2),
  });
  expect(
    messagesOf('(include-book "a")', '(include-book "b")', "(thm (< (cdr (f1 x)) (cdr (f2 x))))"),
  ).toEqual([]);
});

test("an interruption changes nothing, even where an event expects a failure", () => {
  const { book, submit, messagesOf } = open();
  submit("(defun fib (n) (if (or (zp n) (< n 2)) 1 (+ (fib (- n 1)) (fib (- n 2)))))");
  const before = [book.env.world.mark(), book.log.events.length, book.steps.length];
  for (const event of [
    "(defconst *c* (fib 99))",
    "(make-event '(:or (defconst *c* (fib 99)) (defconst *c* 0)))",
  ]) {
    let polls = 0;
    const run = () => submit(`(progn (defun g (x) x) ${event})`);
    expect(() => interruptible(() => ++polls > 20, run)).toThrow(Interrupted);
    expect([book.env.world.mark(), book.log.events.length, book.steps.length]).toEqual(before);
  }
  expect(messagesOf("(defun g (x) (fib x))", "(thm (equal (g 5) 8))")).toEqual([]);
});

test("after any events and undos, the world is that of the forms that stand", () => {
  const forms = [
    "(defun f (x) (cons x 1))",
    "(defun f (x) (cons x 2))",
    "(local (defun f (x) (cons x 1)))",
    "(defun g (x) (cdr (f x)))",
    "(defthm one (equal (g x) 1))",
    "(local (defthm two (equal (cdr (f x)) 2)))",
    "(in-theory (disable f))",
    "(skip-proofs (defthm one (equal (cdr (f x)) 3)))",
    '(include-book "a")',
  ];
  const files = { "a.lisp": "(defun f (x) (cons x 2)) (defthm two (equal (cdr (f x)) 2))" };
  const [worked, fresh] = [open(files), open(files)];
  const namesIn = ({ env }: OpenBook) =>
    [...env.names.keys()]
      .filter((name) => !env.isBuiltIn(name))
      .map(({ name }) => name)
      .sort();
  const action = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...forms) },
    { weight: 1, arbitrary: fc.nat(3) },
  );
  fc.assert(
    fc.property(fc.array(action, { minLength: 8, maxLength: 12 }), (actions) => {
      for (const { book } of [worked, fresh]) book.undoTo(0);
      for (const each of actions) {
        if (typeof each === "number") worked.book.undoTo(Math.min(each, worked.book.steps.length));
        else expect(worked.messagesOf(each).join()).not.toMatch(/kernel|Internal/);
      }
      expect(fresh.messagesOf(...worked.book.steps.map(({ source }) => source.text))).toEqual([]);
      expect(namesIn(worked.book)).toEqual(namesIn(fresh.book));
      expect(isAccepted(worked.book)).toBe(true);
    }),
    { seed: 3, numRuns: 12 },
  );
});
