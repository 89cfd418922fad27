import { describe, expect, it } from "vitest";
import { removeGuardHolders } from "../../../frontend/language/guard-holders.js";
import { termToValue } from "../../../frontend/language/quotation.js";
import { untranslate } from "../../../frontend/language/untranslate.js";
import { printForm } from "../../../frontend/syntax/printer.js";
import { readOne } from "../../../frontend/syntax/reader.js";
import { smallBook } from "./small-book.js";

const { language, translate } = smallBook(`
  (defconst *ten* (* 2 5))
  (defun spin (x) (declare (xargs :mode :program)) (spin x))
  (defmacro again () '(again))
  (defmacro deeper () '(f (deeper)))`);

const shown = (term) => printForm(termToValue(term)).toLowerCase();

describe("translation", () => {
  it.each([
    ["(list t :k *ten*)", "(cons 't (cons ':k (cons '10 'nil)))"],
    ["(or a b c)", "(if a a (if b b c))"],
    ["(and a b)", "(if a b 'nil)"],
    ["(cond (a) (b c) (t d))", "(if a a (if b c d))"],
    ["(case x (a 1) (otherwise 2))", "(if (eql x 'a) '1 '2)"],
    ["(- x 1)", "(binary-+ '-1 x)"],
    ["(- 1 x)", "(binary-+ '1 (unary-- x))"],
    ["(- 1)", "'-1"],
    ["(+ x)", "(binary-+ '0 x)"],
    ["(/ x 2)", "(binary-* x (unary-/ '2))"],
    ["(<= a b)", "(not (< b a))"],
    ["(cdadr x)", "(cdr (car (cdr x)))"],
    ["(fourth x)", "(car (cdr (cdr (cdr x))))"],
    ["(concatenate 'list a b)", "(binary-append a (binary-append b 'nil))"],
    ["(let ((x 1)) (if z y (cons x w)))", "((lambda (x w y z) (if z y (cons x w))) '1 w y z)"],
    ["(let ((x a) (y b)) (declare (ignore x)) y)", "((lambda (x y) y) (hide a) b)"],
    [
      "(let* ((a b) (c a)) (declare (ignore c)) d)",
      "((lambda (a d) ((lambda (c d) d) (hide a) d)) b d)",
    ],
    [
      "(mv-let (a b) x (if a mv z))",
      "((lambda (mv0 z mv) ((lambda (a b z mv) (if a mv z)) (mv-nth '0 mv0) (mv-nth '1 mv0) z mv)) x z mv)",
    ],
    ["(flet ((g (x) (cons x x))) (g y))", "((lambda (x) (cons x x)) y)"],
    ["(syntaxp (spin x))", "(synp 'nil '(syntaxp (spin x)) '(if (spin x) 't 'nil))"],
    ["(bind-free (cadr x) (a))", "(synp '(a) '(bind-free (cadr x) (a)) '(car (cdr x)))"],
    ["(mbe :logic a :exec b)", "(return-last 'mbe1-raw b a)"],
    ["(the integer x)", "((lambda (var) (the-check (integerp var) 'integer var)) x)"],
    [
      "(let ((x a)) (declare (type (integer (0) *) x)) x)",
      "((lambda (x) (return-last 'progn (check-dcl-guardian (if (integerp x) (not (< x '1)) 'nil) '(and (integerp x) (<= 1 x))) x)) a)",
    ],
    [
      "(case-match x (('a b . !c) b))",
      "(if (if (consp x) (if (eq (car x) 'a) (if (consp (cdr x)) (equal (cdr (cdr x)) c) 'nil) 'nil) 'nil) ((lambda (b) b) (car (cdr x))) 'nil)",
    ],
  ])("translates %s", (form, term) => {
    expect(shown(translate(form))).toBe(term);
  });

  it.each([
    ["(member x y)", "(member-equal x y)"],
    ["(assoc (car x) y :test 'eq)", "(assoc-equal (car x) y)"],
    ["(union-eq a b c)", "(union-equal a (union-equal b c))"],
    ["(member-eq x1 x0)", "(member-equal x1 x0)"],
    ["(f (mbt (the integer x)))", "(f x)"],
    ["(hide (prog2$ a (ec-call (time$ b))))", "(hide b)"],
    ["(let ((x x)) (f x))", "(f x)"],
    ["(let ((x a)) (declare (type integer x)) (f x))", "((lambda (x) (f x)) a)"],
    ["(cons-with-hint a (mv-list 2 b) c)", "(cons a b)"],
    ["(car 7)", "(car '7)"],
  ])("removes the guard holders of %s", (form, term) => {
    expect(shown(removeGuardHolders(translate(form)))).toBe(term);
  });

  it("keeps the guard of an equality variant", () => {
    expect(shown(translate("(member-eq x y)"))).toContain(
      "(check-dcl-guardian (if (symbolp x0) (symbolp x0) (symbol-listp x1))",
    );
  });

  it("folds primitives only on request, and not under hide", () => {
    const term = translate("(if (f (not (list 1))) (* x (/ 2)) (hide (car 7)))");
    expect(shown(language.foldPrimitives(term))).toBe(
      "(if (f 'nil) (binary-* x '1/2) (hide (car '7)))",
    );
  });

  it.each([
    ["(g x)", "G is not a defined function or macro."],
    ["(f x y)", "F takes 1 argument, but (F X Y) gives it 2."],
    ["(cadr)", "CADR takes 1 argument, but (CADR) gives it 0."],
    ["(f . x)", "A call must be a list"],
    ["((f x) y)", "does not start with the name of a function"],
    ["(spin x)", "SPIN is a :program-mode function"],
    ["*eleven*", "The constant *ELEVEN* is not defined."],
    ["(let ((t 1)) t)", "T is not a legal variable."],
    ["(let ((x 1) (x 2)) x)", "The variable X is bound twice."],
    ["(let ((x 1)) (f x) x)", "A body is one form"],
    ["(flet ((g (x) y)) (g 1))", "The variable Y is free"],
    ["(the colour x)", "COLOUR is not a type."],
    ["(member x y :test 'same)", "The :TEST must be"],
    ["(loop$ for x in y collect x)", "LOOP$ is not supported."],
    ["(again)", "The expansion of (AGAIN) does not end."],
    ["(deeper)", /without end/],
  ])("refuses %s", (form, message) => {
    expect(() => translate(form)).toThrow(message);
  });

  it("binds in parallel, so a sibling's variable is free", () => {
    expect(() => translate("(let ((a 1) (b a)) b)", { variables: [] })).toThrow("A is free");
  });
});

describe("terms as data", () => {
  it("turns a quoted term back into the same term", () => {
    const term = translate("(let ((x '(1 2))) (cons x (f y)))");
    expect(language.valueToTerm(termToValue(term))).toBe(term);
  });

  it.each(["(f 1)", "(f x y)", "(cadr x)", "(spin x)", "((lambda (x) y) x)", "t", "(f . x)"])(
    "refuses %s as a term",
    (text) => expect(() => language.valueToTerm(readOne(text))).toThrow(/not a/),
  );
});

describe("untranslation", () => {
  it.each([
    "(and a (or b c d) (not e))",
    "(cond (a 1) (b :k) (c '(x)) (t 'y))",
    "(if a b c)",
    "(<= (+ a b (- c)) (* 2 (/ d)))",
    "(list* (list a b) (append c d e) (cons (f a) b) (caddar (cdr x)))",
    "(let* ((a (f x)) (b (f a))) (cons a b))",
    "(let ((a b) (b a)) (cons a b))",
    "(syntaxp (consp x))",
    "(mbe :logic a :exec b)",
  ])("gives back %s", (form) => {
    expect(printForm(untranslate(translate(form))).toLowerCase()).toBe(form);
  });

  it("shows an IF as an OR only where just its truth matters", () => {
    const term = translate("(if a t b)");
    expect(printForm(untranslate(term))).toBe("(IF A T B)");
    expect(printForm(untranslate(term, true))).toBe("(OR A B)");
  });
});
