; Terms and formulas as data: their constructors, well-formedness, and substitution.
; ARITIES is an alist from each function's name to its number of arguments.
(in-package "CHECKER")

(defund tuplep (n x)
  (and (true-listp x) (equal (len x) n)))

;;; Terms. The functions recur on lists of terms, which spares us mutual recursion.

(defun variablep (x)
  (and (symbolp x) x (not (equal x t)) (not (keywordp x))))

(defun formalsp (xs)
  (if (consp xs)
      (and (variablep (car xs)) (not (member-equal (car xs) (cdr xs))) (formalsp (cdr xs)))
    (null xs)))

; Every free variable of the terms XS is among VARS.
(defun closedp (xs vars)
  (or (atom xs)
      (and (cond ((atom (car xs)) (member-equal (car xs) vars))
                 ((equal (caar xs) 'quote) t)
                 (t (closedp (cdar xs) vars)))
           (closedp (cdr xs) vars))))

(defund lambdap (fn arity)
  (and (tuplep 3 fn)
       (equal (car fn) 'lambda)
       (formalsp (cadr fn))
       (equal (len (cadr fn)) arity)
       (closedp (list (caddr fn)) (cadr fn))))

(defund term-listp (xs arities)
  (if (consp xs)
      (let ((x (car xs)))
        (and (cond ((atom x) (variablep x))
                   ((equal (car x) 'quote) (tuplep 2 x))
                   (t (and (if (consp (car x))
                               (and (lambdap (car x) (len (cdr x)))
                                    (term-listp (cddar x) arities))
                             (equal (len (cdr x)) (cdr (assoc-equal (car x) arities))))
                           (term-listp (cdr x) arities))))
             (term-listp (cdr xs) arities)))
    (null xs)))

(defund termp (x arities)
  (term-listp (list x) arities))

;;; Formulas

(defund pequal (x y) (list 'pequal* x y))
(defund pnot (a) (list 'pnot* a))
(defund por (a b) (list 'por* a b))

; The operands. That of a negation is its LHS.
(defund lhs (a) (cadr a))
(defund rhs (a) (caddr a))

(defund pequal-p (a)
  (and (equal (car a) 'pequal*) (consp (cddr a)) (null (cdddr a))))

(defund pnot-p (a)
  (and (equal (car a) 'pnot*) (consp (cdr a)) (null (cddr a))))

(defund por-p (a)
  (and (equal (car a) 'por*) (consp (cddr a)) (null (cdddr a))))

(local (in-theory (enable pequal pnot por lhs rhs pequal-p pnot-p por-p)))

(defthm parts-of-pequal
  (and (pequal-p (pequal x y)) (not (pnot-p (pequal x y))) (not (por-p (pequal x y)))
       (equal (lhs (pequal x y)) x) (equal (rhs (pequal x y)) y)))

(defthm parts-of-pnot
  (and (pnot-p (pnot a)) (not (por-p (pnot a))) (equal (lhs (pnot a)) a)))

(defthm parts-of-por
  (and (por-p (por a b)) (not (pnot-p (por a b)))
       (equal (lhs (por a b)) a) (equal (rhs (por a b)) b)))

(defthm pnot-of-its-part
  (implies (pnot-p a) (equal (pnot (lhs a)) a)))

(defthm por-of-its-parts
  (implies (por-p a) (equal (por (lhs a) (rhs a)) a)))

(defthm a-negation-is-no-disjunction
  (implies (pnot-p a) (not (por-p a)))
  :rule-classes :forward-chaining)

(defthm lhs-is-smaller
  (implies (or (pnot-p a) (por-p a)) (< (acl2-count (lhs a)) (acl2-count a))))

(defthm rhs-is-smaller
  (implies (por-p a) (< (acl2-count (rhs a)) (acl2-count a))))

(local (in-theory (disable pequal pnot por lhs rhs pequal-p pnot-p por-p)))

(defund formulap (a arities)
  (cond ((por-p a) (and (formulap (lhs a) arities) (formulap (rhs a) arities)))
        ((pnot-p a) (formulap (lhs a) arities))
        (t (and (pequal-p a) (termp (lhs a) arities) (termp (rhs a) arities)))))

(defun formula-listp (as arities)
  (or (atom as) (and (formulap (car as) arities) (formula-listp (cdr as) arities))))

(defthm formulap-of-pnot
  (equal (formulap (pnot a) arities) (formulap a arities))
  :hints (("Goal" :expand ((formulap (pnot a) arities)))))

(defthm formulap-of-por
  (equal (formulap (por a b) arities) (and (formulap a arities) (formulap b arities)))
  :hints (("Goal" :expand ((formulap (por a b) arities)))))

(defthm formulap-of-lhs
  (implies (and (or (por-p a) (pnot-p a)) (formulap a arities)) (formulap (lhs a) arities))
  :hints (("Goal" :expand ((formulap a arities)))))

(defthm formulap-of-rhs
  (implies (and (por-p a) (formulap a arities)) (formulap (rhs a) arities))
  :hints (("Goal" :expand ((formulap a arities)))))

; A v B1 v ... v Bn
(defun disjunction (a bs)
  (if (consp bs) (por a (disjunction (car bs) (cdr bs))) a))

;;; Substitution. A lambda is closed, so it is left alone.

(defund sigmap (sigma arities)
  (and (alistp sigma) (formalsp (strip-cars sigma)) (term-listp (strip-cdrs sigma) arities)))

(defun subst-terms (xs sigma)
  (if (consp xs)
      (let ((x (car xs)))
        (cons (cond ((atom x) (if (and x (symbolp x) (assoc-equal x sigma))
                                  (cdr (assoc-equal x sigma))
                                x))
                    ((equal (car x) 'quote) x)
                    (t (cons (car x) (subst-terms (cdr x) sigma))))
              (subst-terms (cdr xs) sigma)))
    nil))

(defund subst-term (x sigma)
  (car (subst-terms (list x) sigma)))

(defund subst-formula (a sigma)
  (cond ((por-p a) (por (subst-formula (lhs a) sigma) (subst-formula (rhs a) sigma)))
        ((pnot-p a) (pnot (subst-formula (lhs a) sigma)))
        (t (pequal (subst-term (lhs a) sigma) (subst-term (rhs a) sigma)))))
