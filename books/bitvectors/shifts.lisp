; ASH, one place at a time, and what reduces to it.
(in-package "BITS")

(include-book "halves")
(local (include-book "algebra"))
(local (include-book "floor"))
(local (in-theory (disable floor half-when-odd half-when-even)))

(defthm power-of-two-is-integer
  (implies (<= 0 n) (integerp (expt 2 n)))
  :rule-classes :type-prescription)

(local (defthm power-below
         (implies (integerp n) (equal (expt 2 (+ -1 n)) (* 1/2 (expt 2 n))))
         :hints (("Goal" :expand ((expt 2 n) (expt 2 (+ -1 n))) :do-not-induct t))))

(local (defthm half-of-floor
         (implies (rationalp q) (equal (half (floor q 1)) (floor (* 1/2 q) 1)))
         :hints (("Goal" :use (:instance floor-is-unique (x (* 1/2 q)) (y 1) (k (half (floor q 1))))
                         :cases ((lowp (floor q 1)))
                         :in-theory (enable half-when-odd half-when-even)))))

(defthm half-of-ash
  (implies (integerp n) (equal (half (ash x n)) (ash x (+ -1 n))))
  :hints (("Goal" :in-theory (disable expt))))

(defthm ash-by-zero (equal (ash x 0) (ifix x)))

(defthmd ash-to-the-left
  (implies (natp n) (equal (ash x n) (* (ifix x) (expt 2 n)))))

(defthm join-of-ash
  (implies (natp n) (equal (join nil (ash x n)) (ash x (+ 1 n))))
  :hints (("Goal" :in-theory (e/d (join ash-to-the-left) (ash)))))

(defthm ash-of-non-integers
  (and (implies (not (integerp x)) (equal (ash x n) 0))
       (implies (not (integerp n)) (equal (ash x n) (ifix x)))))

(defthm ash-of-zero (equal (ash 0 n) 0))

(local (defun toward-zero (n)
         (declare (xargs :measure (abs (ifix n))))
         (cond ((zip n) 0) ((< n 0) (toward-zero (+ n 1))) (t (toward-zero (- n 1))))))

(local (defthm opposite-powers
         (implies (natp n) (equal (* (expt 2 n) (expt 2 (- n))) 1))
         :rule-classes nil
         :hints (("Goal" :induct (toward-zero n)
                         :expand ((expt 2 n) (expt 2 (- n)))
                         :in-theory (disable power-below)))))

(defthmd ash-to-the-right
  (implies (natp n) (equal (ash x (- n)) (floor (ifix x) (expt 2 n))))
  :hints (("Goal" :use (opposite-powers
                        (:instance reciprocal-is-unique (x (expt 2 n)) (y (expt 2 (- n)))))
                  :in-theory (e/d (floor-as-quotient) (expt)))))

(local (in-theory (disable ash expt)))

(defthmd logbitp-is-lowp
  (equal (logbitp n x) (lowp (ash x (- (nfix n)))))
  :hints (("Goal" :in-theory (enable lowp ash-to-the-right))))

(local (defthm ash-of-ash-down
         (implies (and (integerp m) (integerp n) (<= n 0))
                  (equal (ash (ash x m) n) (ash x (+ m n))))
         :hints (("Goal" :induct (toward-zero n))
                 (and stable-under-simplificationp
                      '(:use ((:instance half-of-ash (x (ash x m)) (n (+ n 1)))
                              (:instance half-of-ash (n (+ m n 1))))
                        :in-theory (disable half-of-ash))))))

(local (defthm ash-of-ash-up
         (implies (and (natp m) (natp n)) (equal (ash (ash x m) n) (ash x (+ m n))))
         :hints (("Goal" :induct (toward-zero n))
                 (and stable-under-simplificationp
                      '(:use ((:instance join-of-ash (x (ash x m)) (n (- n 1)))
                              (:instance join-of-ash (n (+ m n -1))))
                        :in-theory (disable join-of-ash))))))

(defthm ash-of-ash
  (implies (and (integerp m) (integerp n) (or (<= n 0) (<= 0 m)))
           (equal (ash (ash x m) n) (ash x (+ m n))))
  :hints (("Goal" :cases ((<= n 0)))))

(defthm ash-of-half
  (implies (and (integerp n) (<= n 0)) (equal (ash (half x) n) (ash x (+ -1 n))))
  :hints (("Goal" :in-theory (enable half))))

(defthm ash-of-minus-one
  (implies (and (integerp n) (<= n 0)) (equal (ash -1 n) -1))
  :hints (("Goal" :induct (toward-zero n))
          (and stable-under-simplificationp
               '(:use (:instance half-of-ash (x -1) (n (+ n 1)))
                 :in-theory (disable half-of-ash)))))
