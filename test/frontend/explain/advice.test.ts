import { test } from "vitest";
import { expectBook } from "../events/books.js";

test("a name that means nothing gets the one that was meant", async () => {
  await expectBook(
    `
(defun total (items) (len items))
(defconst *limit* 3)
(defthm total-nat (natp (total x)))
(defthm a (equal x x) :hint nil) ; fails: Did you mean :HINTS?
(defthm b (equal x x) :hints (("Goal" :in-thoery nil))) ; fails: Did you mean :IN-THEORY?
(defthm c (equal x x) :hints (("Goal" :use totl-nat))) ; fails: Did you mean TOTAL-NAT?
(in-theory (disable (:definition totla))) ; fails: Did you mean TOTAL?
(defthm d (equal x x) :rule-classes :rewirte) ; fails: Did you mean :REWRITE?
(defthn e (equal x x)) ; fails: Did you mean DEFTHM?
(defun f (items) (len itmes)) ; fails: Did you mean ITEMS?
(defun g (x) (declare (xargs :gaurd t)) x) ; fails: Did you mean :GUARD?
(defun h () *limt*) ; fails: Did you mean *LIMIT*?
(defun i (x) (later x)) ; fails: Move the definition of LATER, on line 15
(defun later (x) x)
(defun j (x) (len (x))) ; fails: Drop the parentheses around X
(defun k () (len (1 2))) ; fails: Quote it
(defthm l (equal x x) :hints ("Goal" :use total)) ; fails: another pair of parentheses
(include-book "hlper") ; fails: Did you mean "helper"?
(include-book "bitvectors/top") ; fails: Add :dir :system
(thm (perm x x)) ; fails: /top" :dir :system)
(thm (implies (and (natp x) ; fails: at line 22, column 28, to end (and ...), and remove one later
              (natp (+ 1 x)))))
`,
    { "helper.lisp": "(defun help (x) x)" },
  );
});

test("a stuck proof gets what stood in its way", async () => {
  await expectBook(`
(defun app (x y) (if (endp x) y (cons (car x) (app (cdr x) y))))
(defun rev (x) (if (endp x) nil (app (rev (cdr x)) (list (car x)))))
(defthm rev-rev (implies (true-listp x) (equal (rev (rev x)) x)))
(thm (equal (rev (rev (rev x))) (rev x)) ; fails: Establish (TRUE-LISTP (REV X)). The rule REV-REV
     :hints (("Goal" :do-not-induct t :in-theory (disable (:t rev)))))
(defund twice (x) (* 2 x))
(defund four-times (x) (twice (twice x)))
(thm (equal (four-times x) (* 4 x))) ; fails: (enable four-times twice)
(thm (equal (twice x) (+ x x)) ; fails: "Subgoal *1/7": no goal has that name
     :hints (("Subgoal *1/7" :use rev-rev)))
(encapsulate (((g *) => *))
  (local (defun g (x) (declare (ignore x)) 0))
  (defthm g-small (< (g x) 5) :rule-classes nil)
  (defthm g-of-square (equal (g (* x x)) 0) :rule-classes nil))
(thm (< (g (car y)) 7)) ; fails: :use (:instance g-small (x (car y)))
(defun square (x) (* x x))
(defthm g-square (implies (natp x) (equal (g (square x)) 0)) :hints (("Goal" :use g-of-square)))
(thm (equal (g (square (len y))) 0)) ; fails: Disable SQUARE, which is opened before the rule G-SQUARE
(thm (implies (and (natp a) (natp b) (posp c) (< a b)) (< (* a c) (* b c)))) ; fails: :nonlinearp t`);
});

test("a recursion that does not end gets its remedy", async () => {
  await expectBook(`
(defun a (n) (if (equal n 0) 1 (a (- n 1)))) ; fails: Test (ZP N) in place of (EQUAL N 0)
(defun b (x) (if (null x) 0 (b (cdr x)))) ; fails: Test (ENDP X) in place of (NULL X)
(defun c (x) (if (endp x) 0 (c x))) ; fails: Make X smaller in the call (C X)
(defun d (i n) (if (< i n) (d (+ i 1) n) nil)) ; fails: Recur only where (AND (INTEGERP I) (INTEGERP N))
(defun e (i n) ; fails: is not always a natural number
  (declare (xargs :measure (- n i)))
  (if (and (natp i) (natp n) (< i n)) (e (+ i 1) n) nil))`);
});
