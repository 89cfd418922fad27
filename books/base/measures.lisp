; The size of an object and the ordinals below epsilon-0: what termination is measured with.
(in-package "ACL2")

(defun true-listp (x)
  (declare (xargs :guard t))
  (if (consp x) (true-listp (cdr x)) (eq x nil)))

(defun len (x)
  (declare (xargs :guard t))
  (if (consp x) (+ 1 (len (cdr x))) 0))

(defun length (x)
  (declare (xargs :guard (if (true-listp x) t (stringp x))))
  (if (stringp x) (len (coerce x 'list)) (len x)))

(defun integer-abs (x)
  (declare (xargs :guard t))
  (if (integerp x) (if (< x 0) (- x) x) 0))

;;; An ordinal is a natural, or ((EXPONENT . COEFFICIENT) . REST) with REST's exponents smaller.

(defun o-finp (x) (declare (xargs :guard t)) (atom x))

(defun o-first-expt (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (o-finp x) 0 (caar x)))

(defun o-first-coeff (x)
  (declare (xargs :guard (or (o-finp x) (consp (car x)))))
  (if (o-finp x) x (cdar x)))

(defun o-rst (x) (declare (xargs :guard (consp x))) (cdr x))

; The guard of O<.
(defun o<g (x)
  (declare (xargs :guard t))
  (if (atom x)
      (rationalp x)
    (and (consp (car x))
         (rationalp (o-first-coeff x))
         (o<g (o-first-expt x))
         (o<g (o-rst x)))))

(defun o< (x y)
  (declare (xargs :guard (and (o<g x) (o<g y))))
  (cond ((o-finp x) (or (not (o-finp y)) (< x y)))
        ((o-finp y) nil)
        ((not (equal (o-first-expt x) (o-first-expt y)))
         (o< (o-first-expt x) (o-first-expt y)))
        ((not (= (o-first-coeff x) (o-first-coeff y)))
         (< (o-first-coeff x) (o-first-coeff y)))
        (t (o< (o-rst x) (o-rst y)))))

(defun o-p (x)
  (declare (xargs :guard t))
  (if (o-finp x)
      (natp x)
    (and (consp (car x))
         (o-p (o-first-expt x))
         (not (eql 0 (o-first-expt x)))
         (posp (o-first-coeff x))
         (o-p (o-rst x))
         (o< (o-first-expt (o-rst x)) (o-first-expt x)))))

(defun acl2-count (x)
  (declare (xargs :guard t))
  (cond ((consp x) (+ 1 (acl2-count (car x)) (acl2-count (cdr x))))
        ((rationalp x)
         (if (integerp x)
             (integer-abs x)
           (+ (integer-abs (numerator x)) (denominator x))))
        ((complex-rationalp x) (+ 1 (acl2-count (realpart x)) (acl2-count (imagpart x))))
        ((stringp x) (length x))
        (t 0)))

(defthm o-p-implies-o<g
  (implies (o-p a) (o<g a)))

(defun make-ord (fe fco rst)
  (declare (xargs :guard (and (posp fco) (o-p fe) (o-p rst))))
  (cons (cons fe fco) rst))
