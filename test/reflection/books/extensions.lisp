; Each shipped procedure at work. The prover's own processes or rules are off, so that it must.
(in-package "ACL2")

(include-book "reflection/tautology" :dir :system)
(include-book "reflection/polynomial" :dir :system)
(include-book "reflection/equality" :dir :system)
(include-book "reflection/ring" :dir :system)
(include-book "reflection/rewriter" :dir :system)

(defstub f (x) t)
(defstub p (x) t)

(defmacro by-itself (name claim processor)
  `(defthm ,name ,claim
     :rule-classes nil
     :hints (("Goal" :clause-processor ,processor
              :do-not '(preprocess simplify) :do-not-induct t))))

;;; Tautologies

(by-itself contraposition (iff (implies (p x) q) (implies (not q) (not (p x)))) tautology-cp)
(by-itself iff-associates (iff (iff (iff a b) c) (iff a (iff b c))) polynomial-tautology-cp)
(by-itself peirce (implies (implies (implies (p x) b) (p x)) (p x)) polynomial-tautology-cp)

; (or (not (implies p0 p1)) (implies p1 p0)) is p0*p1 + p1 + 1.
(defconst *converse* '(if (if (if p0 p1 't) 'nil 't) 't (if p1 p0 't)))
(assert-event (equal (xor-poly-monomials (if-term-polynomial *converse*)) '((p0 p1) (p1) ())))
(assert-event (equal (polynomial-counterexample *converse*) '(p1)))
(assert-event (equal (xor-poly-model (if-term-polynomial *converse*)) nil))
(assert-event (equal (if-counterexample *converse*) '(p1)))
(assert-event (equal (tautology-cp (list *converse*)) (list (list *converse*))))

; Both checkers decide the same thing.
(defthm the-checkers-agree
  (iff (if-tautologyp x) (polynomial-tautologyp x))
  :rule-classes nil
  :hints (("Goal" :use (if-tautologyp-is-complete
                        polynomial-tautologyp-is-complete
                        (:instance if-tautologyp-is-sound (trues (polynomial-counterexample x)))
                        (:instance polynomial-tautologyp-is-sound (trues (if-counterexample x)))))))

;;; Clauses and equalities

(assert-event (equal (clausify-cp '((implies (if a b 'nil) (if c d (not a)))))
                     '(((not a) (not b) (not c) d) ((not b) c (not a)))))

(by-itself clausified (implies (and (p x) q) (and q (or (p x) r))) clausify-cp)

(assert-event
 (equal (substitute-equalities-cp '((not (equal (f y) x)) (not (equal (g y) '3)) (p x (g y))))
        '(((not (equal (g y) '3)) (p (f y) '3)))))

(defthm substituted
  (implies (and (equal (f y) x) (equal (f x) 3) (p (cons x (f x))))
           (p (cons (f y) 3)))
  :rule-classes nil
  :hints (("Goal" :clause-processor substitute-equalities-cp :do-not '(preprocess simplify))
          ("Goal'" :clause-processor tautology-cp)))

;;; Sums and products

(by-itself square (equal (* (+ x (f y)) (- x (f y))) (- (* x x) (* (f y) (f y)))) normalize-ring-cp)
(by-itself inside (equal (f (+ (* 2 b a) 1 (- (* a b)))) (f (+ (* a b) 1))) normalize-ring-cp)

; X need not be a number, so it is not its own sum.
(assert-event (equal (ring-normal-form '(binary-+ x (binary-+ y (unary-- y)))) '(binary-+ '0 x)))

;;; Evaluation and rewriting

(defund fib (n)
  (if (zp n) 0 (let ((m (1- n))) (if (zp m) 1 (+ (fib m) (fib (1- m)))))))

(defund app (x y)
  (if (consp x) (cons (car x) (app (cdr x) y)) y))

(defthmd app-of-cons (equal (app (cons a x) y) (cons a (app x y)))
  :hints (("Goal" :in-theory (enable app))))
(defthmd app-of-atom (implies (not (consp x)) (equal (app x y) y))
  :hints (("Goal" :in-theory (enable app))))
(defthmd app-of-nil (implies (true-listp x) (equal (app x nil) x))
  :hints (("Goal" :in-theory (enable app))))
(defthmd true-listp-of-app (implies (true-listp y) (true-listp (app x y)))
  :hints (("Goal" :in-theory (enable app))))

(in-theory (disable (:executable-counterpart fib) (:executable-counterpart app)))

(defthm evaluated
  (equal (f (fib 15)) (f 610))
  :rule-classes nil
  :hints ((evaluate-ground)))

(defthm rewritten-by-backchaining
  (implies (and (true-listp z) (p x))
           (equal (app (app x (app y z)) nil) (app x (app y z))))
  :rule-classes nil
  :hints ((rewrite-with (app-of-nil true-listp-of-app))))

(defthm rewritten-under-assumptions
  (equal (if (consp x) y (app x y)) y)
  :rule-classes nil
  :hints ((rewrite-with (app-of-atom))))

(defthm rewritten-with-evaluation
  (let ((xs (list 1 (fib 10))))
    (equal (app xs y) (list* 1 55 y)))
  :rule-classes nil
  :hints ((rewrite-with (app-of-cons app-of-atom) :evaluate (fib))))
