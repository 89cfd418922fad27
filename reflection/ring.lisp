; A normaliser for sums and products. Every nest of +, * and - in the goal is multiplied out, sorted
; and collected, and an equation whose sides come out the same becomes T. Reordering a sum or a
; product of n terms takes O(n log n) comparisons.
;
;   :hints (("Goal" :clause-processor normalize-ring-cp))
;
; While NORMALIZE-RING-CP-IS-SOUND is enabled, the prover tries the normaliser by itself on a large
; equation of sums and products.
;
; A monomial is (FACTORS . COEFFICIENT), and a polynomial is a list of monomials.
(in-package "ACL2")

(include-book "evaluator")
(begin-term-proofs)

(local (defthm commutativity-2-of-*
         (equal (* x (* y z)) (* y (* x z)))
         :hints (("Goal" :in-theory (disable associativity-of-*)
                  :use (associativity-of-* (:instance associativity-of-* (x y) (y x)))))))

(defun factors-value (factors a)
  (if (atom factors) 1 (* (term-ev (car factors) a) (factors-value (cdr factors) a))))

(defun monomial-value (monomial a)
  (* (cdr monomial) (factors-value (car monomial) a)))

(defun polynomial-value (p a)
  (if (atom p) 0 (+ (monomial-value (car p) a) (polynomial-value (cdr p) a))))

;;; Sorting

(defun ring-merge (xs ys)
  (declare (xargs :measure (+ (len xs) (len ys))))
  (cond ((atom xs) ys)
        ((atom ys) xs)
        ((lexorder (car xs) (car ys)) (cons (car xs) (ring-merge (cdr xs) ys)))
        (t (cons (car ys) (ring-merge xs (cdr ys))))))

(defun every-other (xs)
  (if (atom xs) nil (cons (car xs) (every-other (cddr xs)))))

(local (defthm every-other-is-no-longer
         (<= (len (every-other xs)) (len xs))
         :rule-classes :linear))

(defun ring-sort (xs)
  (declare (xargs :measure (len xs)
                  :hints (("Goal" :expand ((every-other xs) (len xs) (len (cdr xs)))))))
  (if (atom (cdr xs))
      xs
    (ring-merge (ring-sort (every-other xs)) (ring-sort (every-other (cdr xs))))))

(local (in-theory (disable monomial-value)))

(local (defthm values-of-merge
         (and (equal (factors-value (ring-merge xs ys) a)
                     (* (factors-value xs a) (factors-value ys a)))
              (equal (polynomial-value (ring-merge xs ys) a)
                     (+ (polynomial-value xs a) (polynomial-value ys a))))
         :hints (("Goal" :induct (ring-merge xs ys)))))

(local (defthm values-of-halves
         (and (equal (* (factors-value (every-other xs) a) (factors-value (every-other (cdr xs)) a))
                     (factors-value xs a))
              (equal (+ (polynomial-value (every-other xs) a)
                        (polynomial-value (every-other (cdr xs)) a))
                     (polynomial-value xs a)))
         :hints (("Goal" :induct (len xs) :expand ((every-other xs))))))

(local (defthm values-of-sort
         (and (equal (factors-value (ring-sort xs) a) (factors-value xs a))
              (equal (polynomial-value (ring-sort xs) a) (polynomial-value xs a)))
         :hints (("Goal" :induct (ring-sort xs)
                  :in-theory (disable every-other factors-value polynomial-value)))))

(local (in-theory (e/d (monomial-value) (ring-sort))))

;;; Collecting like monomials

(defun sort-factors (p)
  (if (atom p) nil (cons (cons (ring-sort (caar p)) (cdar p)) (sort-factors (cdr p)))))

(defun add-monomial (factors coefficient p)
  (cond ((and (consp p) (equal (caar p) factors))
         (let ((sum (+ coefficient (cdar p))))
           (if (equal sum 0) (cdr p) (cons (cons factors sum) (cdr p)))))
        ((equal coefficient 0) p)
        (t (cons (cons factors coefficient) p))))

(defun add-neighbours (p)
  (if (atom p) nil (add-monomial (caar p) (cdar p) (add-neighbours (cdr p)))))

(defun collect-monomials (p)
  (add-neighbours (ring-sort (sort-factors p))))

(local (defthm value-of-add-monomial
         (equal (polynomial-value (add-monomial factors k p) a)
                (+ (* k (factors-value factors a)) (polynomial-value p a)))
         :hints (("Goal" :in-theory (disable distributivity factors-value)
                  :do-not-induct t
                  :use (:instance distributivity
                                  (x (factors-value factors a)) (y k) (z (cdar p)))))))

(local (in-theory (disable add-monomial)))

(local (defthm value-of-add-neighbours
         (equal (polynomial-value (add-neighbours p) a) (polynomial-value p a))))

(local (defthm value-of-sort-factors
         (equal (polynomial-value (sort-factors p) a) (polynomial-value p a))))

;;; From terms to polynomials

(defun no-longerp (xs ys)
  (or (atom xs) (and (consp ys) (no-longerp (cdr xs) (cdr ys)))))

; Copying the shorter list keeps a long product cheap, however it is nested.
(defun join-factors (xs ys)
  (if (no-longerp xs ys) (append xs ys) (append ys xs)))

; Each of these adds its result to the polynomial ONTO.
(defun multiply-by-monomial (factors k p onto)
  (if (atom p)
      onto
    (cons (cons (join-factors factors (caar p)) (* k (cdar p)))
          (multiply-by-monomial factors k (cdr p) onto))))

(defun multiply-polynomials (p q onto)
  (if (atom p)
      onto
    (multiply-by-monomial (caar p) (cdar p) q (multiply-polynomials (cdr p) q onto))))

(defun collect-if-several (p)
  (if (consp (cdr p)) (collect-monomials p) p))

; The monomials of K times X.
(defun term-monomials (k x onto)
  (cond ((term-calls binary-+ x) (term-monomials k (cadr x) (term-monomials k (caddr x) onto)))
        ((term-calls unary-- x) (term-monomials (* -1 k) (cadr x) onto))
        ((term-calls binary-* x)
         (multiply-polynomials (collect-if-several (term-monomials k (cadr x) nil))
                               (collect-if-several (term-monomials 1 (caddr x) nil))
                               onto))
        ((term-calls quote x) (cons (cons nil (* k (cadr x))) onto))
        (t (cons (cons (list x) k) onto))))

(local (defthm value-of-append
         (equal (factors-value (append xs ys) a) (* (factors-value xs a) (factors-value ys a)))))

(local (defthm value-of-multiply-by-monomial
         (equal (polynomial-value (multiply-by-monomial factors k p onto) a)
                (+ (* k (factors-value factors a) (polynomial-value p a))
                   (polynomial-value onto a)))))

(local (defthm value-of-multiply-polynomials
         (equal (polynomial-value (multiply-polynomials p q onto) a)
                (+ (* (polynomial-value p a) (polynomial-value q a)) (polynomial-value onto a)))))

(local (defthm value-of-collect-if-several
         (equal (polynomial-value (collect-if-several p) a) (polynomial-value p a))))

(local (defthmd minus-is-a-product (equal (- x) (* -1 x))))

(local (defthm value-of-term-monomials
         (equal (polynomial-value (term-monomials k x onto) a)
                (+ (* k (term-ev x a)) (polynomial-value onto a)))
         :hints (("Goal" :induct (term-monomials k x onto)
                  :in-theory (e/d (minus-is-a-product) (collect-if-several))))))

;;; From polynomials to terms. A lone factor keeps its value only if that is a number.

(defun factors-term (factors)
  (cond ((atom factors) *1*)
        ((atom (cdr factors)) (car factors))
        (t (list 'binary-* (car factors) (factors-term (cdr factors))))))

(defun monomial-term (monomial)
  (cond ((atom (car monomial)) (kwote (cdr monomial)))
        ((equal (cdr monomial) 1) (factors-term (car monomial)))
        (t (list 'binary-* (kwote (cdr monomial)) (factors-term (car monomial))))))

(defun polynomial-term (p)
  (cond ((atom p) *0*)
        ((atom (cdr p)) (monomial-term (car p)))
        (t (list 'binary-+ (monomial-term (car p)) (polynomial-term (cdr p))))))

(defun ring-termp (x)
  (or (term-calls binary-+ x) (term-calls binary-* x) (term-calls unary-- x)))

(defun as-number-term (x)
  (if (or (ring-termp x) (and (term-calls quote x) (acl2-numberp (cadr x))))
      x
    (list 'binary-+ *0* x)))

(defun ring-normal-form (x)
  (as-number-term (polynomial-term (collect-monomials (term-monomials 1 x nil)))))

(local (defthm value-of-factors-term
         (equal (factors-value factors a) (fix (term-ev (factors-term factors) a)))))

(local (defthm value-of-monomial-term
         (equal (monomial-value monomial a) (fix (term-ev (monomial-term monomial) a)))))

(local (defthmd value-of-polynomial-term
         (equal (polynomial-value p a) (fix (term-ev (polynomial-term p) a)))
         :hints (("Goal" :in-theory (disable monomial-value monomial-term)))))

(local (defthm value-of-a-number-term
         (equal (term-ev (as-number-term (polynomial-term p)) a) (polynomial-value p a))
         :hints (("Goal" :in-theory (e/d (value-of-polynomial-term) (polynomial-term))))))

(defthm ring-normal-form-keeps-the-value
  (implies (ring-termp x) (equal (term-ev (ring-normal-form x) a) (term-ev x a)))
  :hints (("Goal" :in-theory (disable as-number-term term-monomials))))

(in-theory (disable ring-normal-form))

;;; Whole goals

; WITHIN says that X is an operand in a nest, which is normalised once, at its top.
(defund normalize-ring-call (x within)
  (cond ((and (ring-termp x) (not within)) (ring-normal-form x))
        ((and (term-calls equal x) (equal (cadr x) (caddr x))) *t*)
        (t x)))

(defun normalize-ring-terms (xs within)
  (if (atom xs)
      nil
    (cons (if (or (atom (car xs)) (equal (caar xs) 'quote))
              (car xs)
            (normalize-ring-call
             (cons (caar xs) (normalize-ring-terms (cdar xs) (ring-termp (car xs))))
             within))
          (normalize-ring-terms (cdr xs) within))))

(defund normalize-ring-cp (clause)
  (let ((normal (normalize-ring-terms clause nil)))
    (if (member-equal *t* normal) nil (list normal))))

(local (defthm value-of-normalize-ring-call
         (equal (term-ev (normalize-ring-call x within) a) (term-ev x a))
         :hints (("Goal" :in-theory (enable normalize-ring-call)))))

(local (in-theory (disable ring-termp)))

(local (defthm values-of-normalize-ring-terms
         (equal (term-ev-list (normalize-ring-terms xs within) a) (term-ev-list xs a))))

(local (defthm clause-with-t-is-true
         (implies (member-equal *t* clause) (member-true (term-ev-list clause a)))
         :rule-classes nil))

(defthm normalize-ring-cp-is-sound
  (implies (term-ev (conjoin-clauses (normalize-ring-cp clause)) a)
           (term-ev (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :in-theory (enable normalize-ring-cp truth-of-a-clause)
           :use (:instance clause-with-t-is-true (clause (normalize-ring-terms clause nil))))))

(in-theory (disable ring-merge every-other ring-sort term-monomials normalize-ring-terms))
