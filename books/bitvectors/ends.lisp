; LOGAND with no bits set, or all: where its recursion ends.
(in-package "BITS")

(defthm logand-of-ends
  (and (equal (logand x 0) 0) (equal (logand 0 x) 0)
       (equal (logand x -1) (ifix x)) (equal (logand -1 x) (ifix x))))
