; Every method, partial and total, on a machine whose state is (x . y): it moves y over to x.
(in-package "ACL2")

(include-book "machines/methods/top" :dir :system)

(defun move (s) (cons (+ (car s) 1) (- (cdr s) 1)))
(defun moves (s n) (if (zp n) s (moves (move s) (1- n))))

(defmacro moving (name type)
  `(defspec ,name
     :params (x y)
     :step move
     :run moves
     :pre (and (integerp x) (,type y) (equal s (cons x y)))
     :exit (equal (cdr s) 0)
     :post (equal (car s) (+ x y))))

(defun conserved (x y s)
  (and (integerp (car s)) (integerp (cdr s)) (equal (+ (car s) (cdr s)) (+ x y))))

(moving total-invariant natp)
(prove-by-invariant total-invariant
  :invariant (and (conserved x y s) (natp (cdr s)))
  :rank (nfix (cdr s)))

; From a negative y, the machine never exits.
(moving partial-invariant integerp)
(prove-by-invariant partial-invariant :invariant (conserved x y s))
(derive-invariant partial-invariant :partial t)

(moving partial-cutpoints integerp)
(prove-by-cutpoints partial-cutpoints :cutpoint t :assertion (conserved x y s))

(defun transfer (x y) (if (zp y) x (transfer (1+ x) (1- y))))

(defthm moves-of-a-count
  (implies (and (integerp x) (natp y)) (equal (moves (cons x y) y) (cons (+ x y) 0)))
  :hints (("Goal" :induct (transfer x y))))

; This machine runs on past its exit, so the clock must be shown to stop at the first.
(moving total-clock natp)

(defthm no-earlier-exit
  (implies (natp y) (total-clock-inside a b (cons x y) y))
  :hints (("Goal" :induct (transfer x y))))

(prove-by-clock total-clock :clock y)

(moving partial-clock natp)

(defthm no-earlier-partial-exit
  (implies (natp y) (partial-clock-inside a b (cons x y) y))
  :hints (("Goal" :induct (transfer x y))))

(prove-by-clock partial-clock :clock y :partial t)
