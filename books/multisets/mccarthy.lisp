; McCarthy's 91 function as a loop: it terminates, by a multiset of integers ordered downwards from
; 111, obeys the nested equation, and is X - 10 above 100 and 91 on the other integers.

(in-package "ACL2")

(include-book "defmul")

(defun nearer-to-111 (x y)
  (declare (xargs :guard t))
  (and (integerp x) (integerp y) (< y x) (<= x 111)))

(defun distance-to-111 (x)
  (declare (xargs :guard t))
  (nfix (- 111 (ifix x))))

(defthm nearer-to-111-is-well-founded
  (and (o-p (distance-to-111 x))
       (implies (nearer-to-111 x y) (o< (distance-to-111 x) (distance-to-111 y))))
  :rule-classes :well-founded-relation)

(defmul nearer-to-111-is-well-founded :verify-guards t)

(defun closed-91 (x)
  (declare (xargs :guard (integerp x)))
  (if (> x 100) (- x 10) 91))

; The arguments of the N calls that are still to be made.
(defun pending-arguments (n x)
  (and (not (zp n))
       (cons x (pending-arguments (- n 1) (closed-91 x)))))

; Applies the function N times to X.
(defun mccarthy-loop (n x)
  (declare (xargs :guard (and (natp n) (integerp x))
                  :measure (pending-arguments n x) :well-founded-relation mul-nearer-to-111
                  :hints (("Goal" :expand ((pending-arguments n x)
                                           (pending-arguments (+ 1 n) (+ 11 x))
                                           (:free (y) (pending-arguments n y)))))))
  (cond ((or (zp n) (not (integerp x))) x)
        ((> x 100) (mccarthy-loop (- n 1) (- x 10)))
        (t (mccarthy-loop (+ n 1) (+ x 11)))))

(defun mccarthy (x)
  (declare (xargs :guard (integerp x)))
  (mccarthy-loop 1 x))

(local (defun iterate-closed-91 (n x)
         (if (zp n) x (iterate-closed-91 (- n 1) (closed-91 x)))))

(local (defthm mccarthy-loop-iterates
         (implies (integerp x) (equal (mccarthy-loop n x) (iterate-closed-91 n x)))
         :hints (("Goal" :induct (mccarthy-loop n x)
                  :expand ((iterate-closed-91 (+ 1 n) (+ 11 x))
                           (:free (y) (iterate-closed-91 n y)))))))

(defthm mccarthy-is-91
  (implies (integerp x)
           (equal (mccarthy x) (if (> x 100) (- x 10) 91)))
  :hints (("Goal" :expand (iterate-closed-91 1 x))))

(defthm mccarthy-obeys-the-nested-equation
  (implies (integerp x)
           (equal (mccarthy x) (if (> x 100) (- x 10) (mccarthy (mccarthy (+ x 11))))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable mccarthy))))
