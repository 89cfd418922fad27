import { expect, test } from "vitest";
import { names } from "../../cli/workspace.js";
import { expectBook } from "./books.js";

test("local events end with their scope", async () => {
  const { checked } = await expectBook(`
    (encapsulate ()
      (local (defun level () 1))
      (local (defthm level-is-one (equal (level) 1)))
      (local (in-theory (disable len)))
      (set-verify-guards-eagerness 2)
      (in-theory (disable nth)))
    (defun level () (car 2))
    (assert-event (and (disabledp 'nth) (not (disabledp 'len))))
    (local (defun helper (x) x))
    (defun user (x) (helper x)) ; fails: HELPER is local
    (encapsulate () (defthm early (equal (level) nil)) (defmacro m (x) (helper x))) ; fails: HELPER is local
    (defthm early (not (consp (level))))`);
  expect(names(checked.theorems)).toEqual(["EARLY"]);
});

test("a local event that is repeated outside LOCAL is exported", async () => {
  const library = `
    (local (defun wrap (x) (list x)))
    (local (defthm wrap-is-a-pair (consp (wrap x))))
    (local (in-theory (disable wrap (:t wrap))))
    (defun wrap (x) (list x))
    (defthm wrap-is-a-pair (consp (wrap x)))
    (encapsulate ()
      (local (defstub any (x) t))
      (local (defund unwrap (x) (car x)))
      (defstub any (x) t)
      (defund unwrap (x) (car x)))`;
  const { checked } = await expectBook(
    `
    (local (include-book "library"))
    (defthm too-soon (consp (wrap x))) ; fails: WRAP is local
    (defun wrap (x) (list x))
    (defthm wrap-is-a-pair (consp (wrap x)))
    (include-book "library")
    (defthm undone (equal (unwrap (wrap (any x))) (any x))
      :hints (("Goal" :in-theory (enable unwrap))))`,
    { "library.lisp": library },
  );
  expect(checked.verdict).toBe("accepted");
  expect(names(checked.theorems)).toEqual(["WRAP-IS-A-PAIR", "UNDONE"]);
});

test("encapsulates with signatures nest, and forget their witnesses", async () => {
  const form = `(encapsulate (((low) => *))
      (local (defun low () 1))
      (defthm low-is-natural (natp (low)) :rule-classes :type-prescription)
      (defun plain (x) (cons x x))
      (defun above (x) (< (low) x))
      (encapsulate ((high () t))
        (local (defun high () (+ (low) (- 3 1))))
        (defthm high-is-above (above (high)) :rule-classes nil)))`;
  const { checked } = await expectBook(`
    ${form}
    ${form.replace("(defun low () 1)", "(defun low () 2)")}
    (assert-event (equal (plain 1) '(1 . 1)))
    (defthm high-is-positive (< 0 (high)) :hints (("Goal" :use high-is-above)))
    (thm (equal (low) 1)) ; fails: Could not prove
    (encapsulate (((lost *) => *)) (defun other (x) x)) ; fails: must define LOST locally
    (encapsulate (((unfit *) => *)) (local (defun unfit () 0))) ; fails: does not fit`);
  expect(checked.verdict).toBe("accepted");
  expect(names(checked.theorems)).toEqual(["LOW-IS-NATURAL", "HIGH-IS-ABOVE", "HIGH-IS-POSITIVE"]);
});

test("theories and tables are computed anew in the including book", async () => {
  const library = `
    (defun g (x) x)
    (in-theory (set-difference-theories (current-theory :here) '(g)))
    (table counts 'n (+ 1 (nfix (cdr (assoc 'n (table-alist 'counts world))))))`;
  await expectBook(
    `
    (defun f (x) x)
    (table counts 'n 4)
    (include-book "library")
    (assert-event (and (disabledp 'g) (not (disabledp 'f))))
    (assert-event (equal (table-alist 'counts (w state)) '((n . 5))))
    (table counts nil nil :guard (natp val))
    (table counts 'm -1) ; fails: does not allow the key M`,
    { "library.lisp": library },
  );
});

test("MAKE-EVENT", async () => {
  await expectBook(`
    (make-event \`(defconst *arity* ,(len (formals 'nth (w state)))))
    (make-event (er-progn (defun scratch (x) x) (value '(defun scratch () *arity*))))
    (make-event '(:or (defthm guess (equal (scratch) 1)) (defthm guess (equal (scratch) 2))))
    (make-event (mv-let (failed value state) (thm (consp x))
                  (declare (ignore value))
                  (value (list 'assert-event failed))))
    (make-event (er soft 'top "No ~x0 here." 'event)) ; fails: No EVENT here
    (with-output :off :all (make-event (with-output :off :all (value '(time$ (deflabel done))))))
    (make-event (list 'defun 'both '(x y) (untranslate '(and x (binary-+ y '1)) nil (w state))))
    (assert-event (equal (formals 'nth '((nth formals a))) '(a)))
    (assert-event (plet (declare (granularity nil)) ((a 1)) (equal a 1)))
    (make-event 3) ; fails: 3 is not an event
    (defttag :mine) ; fails: DEFTTAG is not supported`);
});
