; What recurs by dividing an integer: the operations on two's complement bits, and numerals.
(in-package "ACL2")

;;; Division by an integer above 1 moves an integer toward 0 or -1.

(local (defthm quotient-bound
         (implies (and (natp n) (posp d))
                  (<= (* d (nonnegative-integer-quotient n d)) n))
         :rule-classes nil))

(local (defthm numerator-as-product
         (implies (rationalp x) (equal (* x (denominator x)) (numerator x)))
         :rule-classes nil
         :hints (("Goal" :use (rational-implies2
                               (:instance associativity-of-*
                                          (x (denominator x))
                                          (y (/ (denominator x)))
                                          (z (numerator x))))
                         :in-theory (disable rational-implies2 associativity-of-*)))))

(local (defthm commutativity-2-of-*
         (equal (* x (* y z)) (* y (* x z)))
         :hints (("Goal" :use (associativity-of-* (:instance associativity-of-* (x y) (y x)))
                         :in-theory (disable associativity-of-*)))))

(local (defthm quotient-below-fraction
         (implies (and (natp n) (posp d) (rationalp q) (equal (* d q) n))
                  (<= (nonnegative-integer-quotient n d) q))
         :rule-classes nil
         :hints (("Goal" :use (quotient-bound
                               (:instance positive
                                          (x d)
                                          (y (+ (nonnegative-integer-quotient n d) (* -1 q)))))
                         :in-theory (disable nonnegative-integer-quotient)))))

(local (defthm numerator-of-integer
         (implies (and (rationalp x) (equal (denominator x) 1)) (equal (numerator x) x))
         :hints (("Goal" :use numerator-as-product))))

(local (defthm sign-of-numerator
         (implies (rationalp x) (equal (< (numerator x) 0) (< x 0)))
         :hints (("Goal" :use numerator-as-product :cases ((< x 0))))))

(local (defthm floor-by-1-bounds
         (implies (rationalp x)
                  (if (< x 0)
                      (and (<= (+ x -1) (floor x 1)) (< (floor x 1) 0))
                    (and (<= 0 (floor x 1)) (<= (floor x 1) x))))
         :rule-classes nil
         :hints (("Goal" :use (numerator-as-product
                               (:instance quotient-below-fraction
                                          (n (numerator x)) (d (denominator x)) (q x))
                               (:instance quotient-below-fraction
                                          (n (- (numerator x))) (d (denominator x)) (q (* -1 x))))
                         :in-theory (disable nonnegative-integer-quotient)))))

(local (defthm floor-as-floor-by-1
         (equal (floor i j) (floor (* i (/ j)) 1))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable nonnegative-integer-quotient)))))

(local (in-theory (disable floor)))

(local (defthm shifting-shrinks
         (implies (and (integerp i) (not (equal i 0)) (not (equal i -1)))
                  (< (acl2-count (floor i 2)) (acl2-count i)))
         :hints (("Goal" :use ((:instance floor-as-floor-by-1 (j 2))
                               (:instance floor-by-1-bounds (x (* 1/2 i))))
                         :cases ((equal i -2))))))

(local (defthm dropping-a-digit-shrinks
         (implies (and (posp i) (or (equal j 8) (equal j 10) (equal j 16)))
                  (< (acl2-count (floor i j)) (acl2-count i)))
         :hints (("Goal" :use (floor-as-floor-by-1
                               (:instance floor-by-1-bounds (x (* i (/ j)))))))))

(local (defthm halving-shrinks
         (implies (posp n) (< (nonnegative-integer-quotient n 2) n))
         :rule-classes :linear
         :hints (("Goal" :use (:instance quotient-bound (d 2))))))

(local (in-theory (disable acl2-count)))

;;; Bits

(defun lognot (i)
  (declare (xargs :guard (integerp i)))
  (+ (- (ifix i)) -1))

(defun binary-logand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (cond ((zip i) 0)
        ((zip j) 0)
        ((eql i -1) j)
        ((eql j -1) i)
        (t (let ((x (* 2 (binary-logand (floor i 2) (floor j 2)))))
             (+ x (cond ((evenp i) 0) ((evenp j) 0) (t 1)))))))

(defun lognand (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (binary-logand i j)))

(defun binary-logior (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (binary-logand (lognot i) (lognot j))))

(defun lognor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (binary-logior i j)))

(defun logandc1 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (binary-logand (lognot i) j))

(defun logandc2 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (binary-logand i (lognot j)))

(defun logorc1 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (binary-logior (lognot i) j))

(defun logorc2 (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (binary-logior i (lognot j)))

(defun binary-logeqv (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (binary-logand (logorc1 i j) (logorc1 j i)))

(defun binary-logxor (i j)
  (declare (xargs :guard (and (integerp i) (integerp j))))
  (lognot (binary-logeqv i j)))

(defun logtest (x y)
  (declare (xargs :guard (and (integerp x) (integerp y))))
  (not (zerop (binary-logand x y))))

(defun ash (i c)
  (declare (xargs :guard (and (integerp i) (integerp c))))
  (floor (* (ifix i) (expt 2 c)) 1))

(defun logbitp (i j)
  (declare (xargs :guard (and (integerp j) (integerp i) (<= 0 i))))
  (oddp (floor (ifix j) (expt 2 (nfix i)))))

(defun integer-length (i)
  (declare (xargs :guard (integerp i)))
  (cond ((zip i) 0)
        ((= i -1) 0)
        (t (+ 1 (integer-length (floor i 2))))))

(defun logcount (x)
  (declare (xargs :guard (integerp x) :hints (("Goal" :in-theory (enable acl2-count)))))
  (cond ((zip x) 0)
        ((< x 0) (logcount (lognot x)))
        ((evenp x) (logcount (nonnegative-integer-quotient x 2)))
        (t (1+ (logcount (nonnegative-integer-quotient x 2))))))

;;; Numerals

(defun print-base-p (print-base)
  (declare (xargs :guard t))
  (and (member-equal print-base '(2 8 10 16)) t))

(defun digit-to-char (n)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (<= n 15))))
  (case n
    (1 #\1) (2 #\2) (3 #\3) (4 #\4) (5 #\5) (6 #\6) (7 #\7) (8 #\8) (9 #\9)
    (10 #\A) (11 #\B) (12 #\C) (13 #\D) (14 #\E) (15 #\F)
    (otherwise #\0)))

(defun explode-nonnegative-integer (n print-base ans)
  (declare (xargs :guard (and (integerp n) (<= 0 n) (print-base-p print-base))))
  (if (or (zp n) (not (print-base-p print-base)))
      (if (null ans) '(#\0) ans)
    (explode-nonnegative-integer (floor n print-base)
                                 print-base
                                 (cons (digit-to-char (mod n print-base)) ans))))

(defthm true-listp-explode-nonnegative-integer
  (implies (true-listp ans) (true-listp (explode-nonnegative-integer n print-base ans)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (disable digit-to-char mod print-base-p))))
