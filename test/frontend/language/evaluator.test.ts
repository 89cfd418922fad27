import { describe, expect, it } from "vitest";
import { format } from "../../../frontend/language/natives/format.js";
import { printForm } from "../../../frontend/syntax/printer.js";
import { readOne } from "../../../frontend/syntax/reader.js";
import { nativeTable } from "../../../kernel/primitives.js";
import { smallBook } from "./small-book.js";

const BOOK = `
  (defun sum-to (n acc) (let ((next (- n 1))) (if (< next 0) acc (sum-to next (+ n acc)))))
  (defun swap (n a b) (if (equal n 0) (list a b) (swap (- n 1) b a)))
  (defun spin (x) (spin x))
  (defun sink (x) (cons x (sink x)))`;

describe("evaluation", () => {
  const { language, run } = smallBook(BOOK);

  it.each([
    ["(sum-to 300000 0)", "45000150000"],
    ["(swap 3 'a 'b)", "(B A)"],
    [
      "(let ((x 1) (y 2)) (let ((x (let ((z y)) (+ z 1))) (y x) (z (* y 5))) (list x y z)))",
      "(3 1 10)",
    ],
    ["(mbe :logic 1 :exec 2)", "1"],
    ["(or 1 (spin 0))", "1"],
    ['(cw "~x0" 1)', "NIL"],
    ["(expt 2 100)", "1267650600228229401496703205376"],
    ["(genvar 'a \"X\" nil '(x x0))", "X1"],
    ["(untranslate '(if a (binary-+ '1 b) 'nil) nil (w state))", "(AND A (+ 1 B))"],
    [
      "(translate-cmp '(cadr x) t t t 'top (w state) (default-state-vars t))",
      "(NIL (CAR (CDR X)))",
    ],
  ])("evaluates %s", (form, value) => expect(run(form)).toBe(value));

  it.each([
    ["(f 1)", "F cannot be evaluated"],
    ["(car x)", "The variable X has no value."],
    ["(sink 0)", "ran out of stack"],
    ["(expt 2 (expt 2 40))", "Evaluation stopped"],
    ['(pkg-witness "NOWHERE")', "NOWHERE"],
    [
      '(prog2$ (er hard? \'top "No ~x0 in ~@1." \'(a) (msg "~s0" "here")) 1)',
      "in TOP: No (A) in here.",
    ],
    ["(assert$ (< 2 1) 0)", "Assertion failed"],
    ["(non-exec 1)", "not executable"],
    ['(open-input-channel "f" :byte state)', "OPEN-INPUT-CHANNEL is not supported"],
  ])("stops at %s", (form, message) => expect(() => run(form)).toThrow(message));

  it("stops when its fuel is spent, and starts the next evaluation afresh", () => {
    const book = smallBook(BOOK);
    book.language.evaluator.fuel = 1000;
    expect(() => book.run("(spin 0)")).toThrow("fuel");
    expect(book.run("(sum-to 900 0)")).toBe("405450");
  });

  it("follows a name to its new function", () => {
    const book = smallBook("(defun level () 1)");
    expect(book.run("(level)")).toBe("1");
    book.load("(defun level () 2)");
    expect(book.run("(level)")).toBe("2");
  });

  it("runs registered natives, in program mode", () => {
    const book = smallBook();
    book.language.defineNatives(nativeTable({ ANSWER: (_world) => 42 }));
    expect(book.run("(answer (w state))")).toBe("42");
    expect(() => book.translate("(answer x)")).toThrow(":program-mode");
  });

  it("threads globals and errors through error triples", () => {
    const value = (text) =>
      printForm(language.state.valueOfTriple(language.evaluateForm(readOne(text))));
    expect(value("(er-let* ((a (assign n 2)) (b (value (* a (@ n))))) (value b))")).toBe("4");
    expect(value("(state-global-let* ((n 7)) (value (@ n)))")).toBe("7");
    expect(() => value('(er-progn (er soft \'top "Bad ~x0." 1) (assign n 0))')).toThrow("Bad 1.");
    expect(run("(@ n)")).toBe("2");
  });
});

describe("format strings", () => {
  it.each([
    ["a~%b~|~|c~~ ~\n    d", "nil", "a\nb\nc~ d"],
    [
      "~x0 ~s0 ~n1 ~&2 ~v2",
      '((#\\0 . "s") (#\\1 . 2) (#\\2 a b c))',
      '"s" s two A, B and C A, B or C',
    ],
    ["~#0~[one~/~#1~[x~/y~]s~]!", "((#\\0 a b) (#\\1 . 0))", "xs!"],
    ["~*0", '((#\\0 "none" "~x*." "~x* or " "~x*, " (a b c)))', "A, B or C."],
  ])("formats %j", (text, alist, output) => expect(format(text, readOne(alist))).toBe(output));

  it("names a directive without a value", () => {
    expect(() => format("~x3")).toThrow("~x3 has no value");
  });
});
