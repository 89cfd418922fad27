; Reversal, by its specification and with an accumulator: the two agree, and undo themselves.

(in-package "ACL2")

(defun backwards (xs)
  (declare (xargs :guard (true-listp xs)))
  (if (endp xs)
      nil
    (append (backwards (cdr xs)) (list (car xs)))))

(defun backwards-onto (xs done)
  (declare (xargs :guard (true-listp xs)))
  (if (endp xs)
      done
    (backwards-onto (cdr xs) (cons (car xs) done))))

(defund fast-backwards (xs)
  (declare (xargs :guard (true-listp xs)))
  (backwards-onto xs nil))

; The integers from low up to, but without, high.
(defun upward (low high)
  (declare (xargs :measure (nfix (- high low))))
  (if (and (integerp low) (integerp high) (< low high))
      (cons low (upward (+ 1 low) high))
    nil))

(defthm backwards-of-append
  (equal (backwards (append xs ys))
         (append (backwards ys) (backwards xs))))

(defthm backwards-twice
  (implies (true-listp xs)
           (equal (backwards (backwards xs)) xs)))

(local (defthm backwards-onto-appends
         (equal (backwards-onto xs done)
                (append (backwards xs) done))))

(defthm fast-backwards-is-backwards
  (equal (fast-backwards xs) (backwards xs))
  :hints (("Goal" :in-theory (enable fast-backwards))))

(assert-event (equal (fast-backwards (upward 1 4)) '(3 2 1)))
