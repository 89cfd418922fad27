; Polynomials over the naturals, with a test that one is everywhere positive. A monomial is
; (COEFFICIENT . VARIABLES), and a polynomial is a list of monomials. Sums and products keep the
; variables sorted and merge like monomials, though no theorem depends on that.

(in-package "ACL2")

(include-book "../terms/substitutions")
(local (include-book "../bitvectors/algebra"))

(defun natural-value (v env)
  (declare (xargs :guard t))
  (nfix (subst-value v env)))

(defthm natp-of-natural-value
  (natp (natural-value v env))
  :rule-classes :type-prescription)

(in-theory (disable natural-value))

(defun product-value (vars env)
  (declare (xargs :guard t))
  (if (atom vars) 1 (* (natural-value (car vars) env) (product-value (cdr vars) env))))

(defun coefficient (monomial)
  (declare (xargs :guard t))
  (if (consp monomial) (ifix (car monomial)) 0))

(defun factors (monomial)
  (declare (xargs :guard t))
  (and (consp monomial) (cdr monomial)))

(defthm parts-of-monomial
  (and (equal (coefficient (cons c vars)) (ifix c))
       (equal (factors (cons c vars)) vars)))

(in-theory (disable coefficient factors))

(defun polynomial-value (p env)
  (declare (xargs :guard t))
  (if (atom p)
      0
    (+ (* (coefficient (car p)) (product-value (factors (car p)) env))
       (polynomial-value (cdr p) env))))

(defun add-monomial (c vars p)
  (declare (xargs :guard (integerp c)))
  (cond ((atom p) (list (cons c vars)))
        ((equal vars (factors (car p))) (cons (cons (+ c (coefficient (car p))) vars) (cdr p)))
        (t (cons (car p) (add-monomial c vars (cdr p))))))

(defun polynomial+ (p q)
  (declare (xargs :guard t))
  (if (atom p)
      q
    (add-monomial (coefficient (car p)) (factors (car p)) (polynomial+ (cdr p) q))))

(defun add-factor (v vars)
  (declare (xargs :guard t))
  (if (or (atom vars) (lexorder v (car vars)))
      (cons v vars)
    (cons (car vars) (add-factor v (cdr vars)))))

(defun add-factors (some vars)
  (declare (xargs :guard t))
  (if (atom some) vars (add-factor (car some) (add-factors (cdr some) vars))))

(defun monomial* (c vars p)
  (declare (xargs :guard (integerp c)))
  (and (consp p)
       (cons (cons (* c (coefficient (car p))) (add-factors vars (factors (car p))))
             (monomial* c vars (cdr p)))))

(defun polynomial* (p q)
  (declare (xargs :guard t))
  (and (consp p)
       (polynomial+ (monomial* (coefficient (car p)) (factors (car p)) q)
                    (polynomial* (cdr p) q))))

(local (defthm value-of-add-monomial
         (implies (integerp c)
                  (equal (polynomial-value (add-monomial c vars p) env)
                         (+ (* c (product-value vars env)) (polynomial-value p env))))))

(defthm value-of-polynomial+
  (equal (polynomial-value (polynomial+ p q) env)
         (+ (polynomial-value p env) (polynomial-value q env))))

(local (defthm value-of-add-factor
         (equal (product-value (add-factor v vars) env)
                (* (natural-value v env) (product-value vars env)))))

(local (defthm value-of-add-factors
         (equal (product-value (add-factors some vars) env)
                (* (product-value some env) (product-value vars env)))))

(defthm value-of-monomial*
  (implies (integerp c)
           (equal (polynomial-value (monomial* c vars p) env)
                  (* c (product-value vars env) (polynomial-value p env)))))

(defthm value-of-polynomial*
  (equal (polynomial-value (polynomial* p q) env)
         (* (polynomial-value p env) (polynomial-value q env))))

(defun no-negative-coefficient-p (p)
  (declare (xargs :guard t))
  (or (atom p) (and (<= 0 (coefficient (car p))) (no-negative-coefficient-p (cdr p)))))

; P - Q - 1 has no negative coefficient.
(defun polynomial> (p q)
  (declare (xargs :guard t))
  (no-negative-coefficient-p (polynomial+ p (monomial* -1 nil (add-monomial 1 nil q)))))

(local (defthm value-without-negative-coefficients
         (implies (no-negative-coefficient-p p) (<= 0 (polynomial-value p env)))
         :rule-classes nil))

(defthm polynomial>-is-sound
  (implies (polynomial> p q)
           (< (polynomial-value q env) (polynomial-value p env)))
  :rule-classes nil
  :hints (("Goal" :use (:instance value-without-negative-coefficients
                                  (p (polynomial+ p (monomial* -1 nil (add-monomial 1 nil q))))))))

(in-theory (disable polynomial+ polynomial* polynomial>))
