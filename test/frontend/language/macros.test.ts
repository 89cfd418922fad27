import { describe, expect, it } from "vitest";
import { BUILT_IN_MACROS, MACRO_ALIASES } from "../../../frontend/language/macros/index.js";
import { acl2 } from "../../../kernel/packages.js";
import { smallBook } from "./small-book.js";

const { load, run } = smallBook(`
  (defmacro all (&whole w a &optional (b '2 b-p) &rest r &key (c '3 c-p) ((:d e) '4))
    (list 'quote (list (car w) a b b-p r c c-p e)))
  (defmacro open-ended (&key a &allow-other-keys) a)
  (defmacro named (x) (declare (xargs :guard (symbolp x))) "A doc string." (symbol-name x))
  (defrec point ((x . y) tag) nil)
  (defrec pair (left . right) t)`);

describe("macros that books define", () => {
  it.each([
    ["(all 1)", "(ALL 1 2 NIL NIL 3 NIL 4)"],
    ["(all 1 nil :d 5 :c nil :d 6)", "(ALL 1 NIL T (:D 5 :C NIL :D 6) NIL T 5)"],
    ["(open-ended :z 1 :a 2)", "2"],
    ["(named a)", '"A"'],
  ])("expands %s", (form, value) => expect(run(form)).toBe(value));

  it.each([
    ["(all)", "ALL takes at least 1 argument"],
    ["(all 1 2 :z 3)", "ALL has no keyword argument :Z."],
    ["(all 1 2 :c)", "ALL needs a keyword and a value at (:C)."],
    ["(named 1)", "do not satisfy its guard (SYMBOLP X)"],
  ])("refuses %s", (form, message) => expect(() => run(form)).toThrow(message));

  it.each([
    ["(defmacro m (x &optional (y 1)) x)", "(name 'default supplied-p)"],
    ["(defmacro m (&rest x &optional y) x)", "&OPTIONAL is out of place"],
    ["(defmacro m (x x) x)", "bound twice"],
    ["(defmacro m (x) y)", "Y is free"],
  ])("refuses %s", (form, message) => expect(() => load(form)).toThrow(message));
});

describe("built-in macros", () => {
  it("has well-formed lambda lists", () => {
    for (const macro of BUILT_IN_MACROS.values()) expect(() => macro.parameters).not.toThrow();
  });

  it("has aliases only for its macros", () => {
    expect([...MACRO_ALIASES.keys()].filter((name) => !BUILT_IN_MACROS.has(name))).toEqual([]);
    expect(MACRO_ALIASES.get(acl2("MEMBER-EQ"))).toBe(acl2("MEMBER-EQUAL"));
  });

  it.each([
    ["(case (car '(c)) (a 1) ((b c) 2) (t 3))", "2"],
    ["(let ((x '(1 2 1))) (case-match x ((a a . &) 'no) ((a b a) (list a b))))", "(1 2)"],
    ["(mv?-let (a) (mv? 1) a)", "1"],
    ["(list (logand 12 10 -1) (logior) (logxor 5))", "(8 0 5)"],
    ['(intern (concatenate \'string "A" "B") "KEYWORD")', ":AB"],
    ["(access clause-id '((0 1) (2 3) . 4) :case-lst)", "(2 3)"],
    ["(make point :x 1 :tag 'a)", "(POINT (1) A)"],
    ["(access point (change point (make point :x 1 :y 2) :x 3) :y)", "2"],
    ["(change pair (make pair :left 1 :right 2) :right 3)", "(1 . 3)"],
    ["(list (weak-point-p (make point)) (weak-point-p (make pair)))", "(T NIL)"],
  ])("gives %s its value", (form, value) => expect(run(form)).toBe(value));

  it("refuses a field that the record lacks", () => {
    expect(() => run("(make pair :middle 1)")).toThrow("PAIR has no field :MIDDLE.");
  });
});
