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

test("a used lemma closes the goal before the rewriter can erase it", async () => {
  await expectAccepted(`
    (defund p (x y) (equal x y))
    (defund q (x y) (equal x y))
    (defthm q-from-p (implies (p x y) (q x y)) :hints (("Goal" :in-theory (enable p q))))
    (thm (implies (p x y) (q x y)) :hints (("Goal" :use q-from-p :do-not '(simplify))))`);
});

test("hints and rules see the prover's settings, the goal's history and the literal in hand", async () => {
  await expectBook(`
    (defund p (x) (equal x x))
    (in-theory (disable (:t p)))
    (defun opener (hist pspv)
      (and (equal (caar hist) 'settled-down-clause)
           (access rewrite-constant (access prove-spec-var pspv :rewrite-constant) :nonlinearp)
           '(:in-theory (enable p))))
    (thm (p x) :hints (("Goal" :nonlinearp t) (opener hist pspv)))
    (thm (p x) :hints ((opener hist pspv))) ; fails: Could not prove
    (defun literal (mfc) (access rewrite-constant (access metafunction-context mfc :rcnst) :current-literal))
    (defthm p-as-conclusion (implies (syntaxp (equal (literal mfc) (list nil 'p x))) (p x))
      :hints (("Goal" :in-theory (enable p))))
    (in-theory (disable (:e tau-system)))
    (thm (p y))
    (thm (car (list (p y) y)) :hints (("Goal" :do-not '(preprocess) :hands-off car))) ; fails: Could not prove`);
});

test("program mode skips theorems, and may mention ACL2's internals", async () => {
  const { report } = await expectBook(`
    (program)
    (defun show (x) (if x (prettyify-clause x nil nil) 'nothing))
    (defthm about-show (symbolp (show x)))
    (in-theory (disable show))
    (assert-event (eq (show nil) 'nothing))
    (assert-event (show t)) ; fails: internal to ACL2
    (defun slip (x) (prettify-claws x)) ; fails: not a defined function
    (logic)
    (defun shown (x) (prettyify-clause x nil nil)) ; fails: not a defined function`);
  expect(report.theorems).toEqual([]);
});

test("the built-ins of macro libraries have ACL2's values", async () => {
  await expectBook(`
    (defun twice (x) (+ x x))
    (assert-event (equal (access def-body (def-body 'twice (w state)) :concl) '(binary-+ x x)))
    (assert-event (equal (macro-vars '(a &optional (b '1 b-p) &key ((:c d) '2))) '(a b b-p d)))
    (assert-event (equal (getprops 'f 'w '((f b . 1) (g a . 2) (f a . 3) (f b . 4))) '((a . 3) (b . 1))))
    (assert-event (equal (invisible-fns '(f g) '((f p q) (g q)) t) '(q)))
    (assert-event (term-order+ '(unary-- a) 'b '(unary--)))
    (assert-event (not (term-order+ '(unary-- a) 'b nil)))`);
});
