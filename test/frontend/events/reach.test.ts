// What ACL2 admits by some small habit of its own, and what further attempts make up for.

import { expect, test } from "vitest";
import { expectBook } from "./books.js";

async function expectAccepted(text: string) {
  expect((await expectBook(text)).checked.verdict).toBe("accepted");
}

test("a stuck goal is split on an equation of Booleans, or has its recursive calls opened", async () => {
  await expectAccepted(`
    (thm (equal (< (+ -9 c) 4) (< c 13)))
    (defun upto (i n) (declare (xargs :measure (nfix (- n i))))
      (if (and (integerp i) (integerp n) (< i n)) (cons i (upto (+ 1 i) n)) nil))
    (thm (implies (consp (upto (len x) 9)) (equal (car (upto (len x) 9)) (len x)))
      :hints (("Goal" :do-not-induct t)))`);
});

test("a hint whose goal has another name is tried after destructor elimination", async () => {
  await expectAccepted(`
    (defund f (x) (list x))
    (defthm car-of-f (equal (car (f x)) x) :rule-classes nil :hints (("Goal" :in-theory (enable f))))
    (thm (implies (consp x) (equal (car (f (car x))) (car x)))
      :hints (("Subgoal 7" :use (:instance car-of-f (x x1)))))`);
});

test("a LET around an implication is opened before anything is rewritten", async () => {
  await expectAccepted(`
    (defund p (x) (consp x))
    (defun unchanged (clause) (equal clause '((not (p (f x))) (consp (f x)))))
    (defstub f (x) t)
    (thm (let ((y (f x))) (implies (p y) (consp y)))
      :hints ((and (unchanged clause) (not stable-under-simplificationp)
                   (equal id (parse-clause-id "Goal'"))
                   '(:in-theory (enable p)))))`);
});

test("the imports of a package stay unevaluated when that is asked for", async () => {
  await expectAccepted(`
    (defund imports () (pkg-imports "ACL2"))
    (defthm pkg-imports-of-acl2 (equal (pkg-imports "ACL2") (imports)))
    (defthm imports-has-car (member-equal 'car (imports)))
    (defund among (x y) (member-equal x y))
    (defthm among-imports (implies (equal x 'car) (among x (imports))))
    (in-theory (disable (:e imports) (:e pkg-imports) (:e among)))
    (thm (among 'car (pkg-imports "ACL2")))`);
});

test("the prover's evaluation remembers the results of a memoised function", async () => {
  await expectAccepted(`
    (defun paths (i j) (declare (xargs :measure (+ (nfix i) (nfix j))))
      (if (or (zp i) (zp j)) 1 (+ (paths (- i 1) j) (paths i (- j 1)))))
    (memoize 'paths)
    (thm (equal (paths 25 25) 126410606437752))`);
});

test("a test inside an argument rules a recursive call", async () => {
  await expectAccepted(`
    (defun depth (x) (+ 1 (if (atom x) 0 (max (depth (car x)) (depth (cdr x))))))
    (defun count-down (n) (cons n (if (zp n) nil (count-down (- n 1)))))
    (thm (< 0 (depth x)))`);
});

test("a DEFUN-SK that declares nothing may use a stobj freely", async () => {
  await expectAccepted(`
    (defstobj st (fld :type (array t (4))))
    (defun-sk all-nil (st) (forall k (not (fldi k st))))
    (thm (implies (all-nil st) (not (fldi 2 st))) :hints (("Goal" :use (:instance all-nil-necc (k 2)))))`);
});

test("a book can read a function's rules, and the ancestors of a rewrite", async () => {
  await expectBook(`
    (defevaluator ev ev-list ((car x)))
    (assert-event (equal (getpropc 'ev 'siblings) '(ev ev-list)))
    (assert-event
      (let ((rule (car (getpropc 'ev 'lemmas))))
        (and (equal (access rewrite-rule rule :hyps) '((consp x) (equal (car x) 'car)))
             (equal (access rewrite-rule rule :lhs) '(ev x a))
             (equal (access rewrite-rule rule :rhs) '(car (ev (car (cdr x)) a))))))
    (defund p (x) (equal x x))
    (defund q (x) (equal x x))
    (defthm p-holds (implies (syntaxp (access metafunction-context mfc :ancestors)) (p x))
      :hints (("Goal" :in-theory (enable p))))
    (defthm q-from-p (implies (p x) (q x)) :hints (("Goal" :in-theory (enable q))))
    (in-theory (disable (:t p) (:t q) (:e tau-system)))
    (thm (q y))
    (thm (p y)) ; fails: Could not prove`);
});
