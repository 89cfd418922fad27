; How :linear rules are triggered, and what arithmetic must leave in a goal.

(in-package "ACL2")

(encapsulate (((size *) => *) ((wrap *) => *) ((residue * *) => *) ((fits * *) => *) ((byte-of *) => *))
  (local (defun size (x) (len x)))
  (local (defun wrap (x) (cons 0 x)))
  (local (defun residue (x n) (declare (ignore x n)) 0))
  (local (defun fits (x n) (< (len x) n)))
  (local (defun byte-of (x) (declare (ignore x)) 0))
  (defthm size-type (natp (size x)) :rule-classes :type-prescription)
  (defthm size-grows (< (size x) (size (wrap x)))
    :rule-classes ((:linear :trigger-terms ((size x)))))
  (defthm residue-bounds
    (implies (< 0 n) (and (<= 0 (residue x n)) (< (residue x n) n)))
    :rule-classes :linear)
  (defthm size-when-fits (implies (fits x n) (< (size x) n)) :rule-classes :linear)
  (defthm byte-bound (< (byte-of x) (expt 2 8)) :rule-classes :linear))

; SIZE-GROWS triggers itself for ever unless it is stopped.
(defthm growing-rule-stops
  (< (+ 1 (size x)) (size (wrap (wrap x))))
  :rule-classes nil)

(defthm free-variable-is-found
  (implies (and (fits x n) (< n 10)) (< (size x) 10))
  :rule-classes nil)

(defthm constant-in-conclusion-is-evaluated
  (< (+ (byte-of x) (byte-of y)) 512)
  :rule-classes nil)

; RESIDUE-BOUNDS gives back its own hypothesis, which must not erase the goal's.
(defthm hypothesis-survives-its-consequences
  (implies (and (< 0 n) (equal r (residue x n)) (< (residue x n) m))
           (or (not (consp z)) (< (residue (if (car z) y z) n) n)))
  :rule-classes nil)

; Either hypothesis gives the other, and one of them must stay.
(defthm equivalent-hypotheses-do-not-erase-each-other
  (implies (and (< a b) (< (+ 1 a) (+ 1 b)))
           (< (if c a (+ -1 a)) (if d b (+ 1 b))))
  :rule-classes nil)

(defthm disequality-with-an-untyped-side
  (implies (and (rationalp x) (<= x y) (not (equal x y)) (not (equal x 0))) (< x y))
  :rule-classes nil)

(defthm equation-rule
  (equal (len (append x y)) (+ (len x) (len y)))
  :rule-classes :linear)

(defthm equation-rule-gives-both-bounds
  (and (<= (len x) (len (append x y))) (<= (len (append x x)) (* 2 (len x))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)))

(defthm nonlinear-by-hint
  (implies (and (natp a) (natp b) (natp n) (< a b) (< 0 n))
           (<= (+ n (* a n)) (* b n)))
  :rule-classes nil
  :hints (("Goal" :nonlinearp t)))

(defund below-size (x n) (< (size x) n))

(defthm comparison-with-size
  (equal (< (size x) n) (below-size x n))
  :hints (("Goal" :in-theory (enable below-size))))

; Arithmetic knows that the left side is true, but only the rule relates it to the right.
(defthm rules-come-before-arithmetic
  (implies (and (< (+ 1 (size x)) a) (< a n))
           (equal (< (size x) n) (below-size x n)))
  :rule-classes nil)

; A rule is triggered by an atom that is not the heaviest of its inequality.
(defund below-quotient (x y) (- (* x (/ y)) 1))

(defthm below-quotient-is-below
  (implies (and (rationalp x) (rationalp y)) (<= (below-quotient x y) (* x (/ y))))
  :rule-classes ((:linear :trigger-terms ((below-quotient x y))))
  :hints (("Goal" :in-theory (enable below-quotient))))

(defthm use-lighter-trigger
  (implies (and (integerp x) (integerp n)) (<= (below-quotient x n) (* (/ n) x)))
  :rule-classes nil)
