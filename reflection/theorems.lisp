; How a procedure may rely on theorems. They are given to it as terms, and it hands each back as a
; subgoal, which its hint closes by citing the theorem. A subgoal is proved in every environment, so
; the procedure may use any instance.
(in-package "ACL2")

(include-book "evaluator")
(begin-term-proofs)

(defchoose term-falsifier (a) (x)
  (not (term-ev x a)))

(defund term-validp (x)
  (term-ev x (term-falsifier x)))

(defthm valid-terms-are-true
  (implies (term-validp x) (term-ev x a))
  :hints (("Goal" :in-theory (enable term-validp) :use term-falsifier)))

(defun terms-validp (xs)
  (or (atom xs) (and (term-validp (car xs)) (terms-validp (cdr xs)))))

(defun unit-clauses (xs)
  (if (atom xs) nil (cons (list (car xs)) (unit-clauses (cdr xs)))))

; An environment in which one of XS is false, or else A.
(defun falsify-some-term (xs a)
  (if (atom xs)
      a
    (let ((later (falsify-some-term (cdr xs) a)))
      (if (term-validp (car xs)) later (term-falsifier (car xs))))))

(defthm falsify-some-term-of-valid-terms
  (implies (terms-validp xs) (equal (falsify-some-term xs a) a)))

(defthm falsify-some-term-falsifies
  (implies (not (terms-validp xs))
           (not (term-ev (conjoin-clauses (unit-clauses xs)) (falsify-some-term xs a))))
  :hints (("Goal" :induct (terms-validp xs)
           :in-theory (e/d (term-validp) (valid-terms-are-true)))))

(defthm terms-validp-of-append
  (equal (terms-validp (append xs ys)) (and (terms-validp xs) (terms-validp ys))))

(in-theory (disable valid-terms-are-true unit-clauses falsify-some-term))

;;; The hints' side. Nothing here needs a proof.

(program)

; Pairs the formula of each theorem or definition with its name.
(defun named-formulas (names world)
  (cond ((endp names) nil)
        ((formula (deref-macro-name (car names) (macro-aliases world)) nil world)
         (acons (formula (deref-macro-name (car names) (macro-aliases world)) nil world)
                (car names)
                (named-formulas (cdr names) world)))
        (t (er hard 'named-formulas "~x0 names no theorem and no definition." (car names)))))

; The defined functions among FNS, with all that they call, but for those that TERM-EV knows.
(defun defined-ancestors (fns found world)
  (cond ((endp fns) found)
        ((or (member-eq (car fns) found)
             (assoc-eq (car fns) *term-ev-calls*)
             (not (formula (car fns) nil world)))
         (defined-ancestors (cdr fns) found world))
        (t (defined-ancestors (all-fnnames1 nil (formula (car fns) nil world) (cdr fns))
                              (cons (car fns) found)
                              world))))

(defun citing-hint (clause named)
  (let ((entry (and (null (cdr clause)) (assoc-equal (car clause) named))))
    (and entry (list :by (cdr entry)))))

; The hint that calls a processor, and then cites the theorems that come back.
(defun processor-hint-citing (processor argument named)
  `(:computed-hint-replacement ((citing-hint clause ',named))
    :clause-processor (,processor clause ',argument)))
