; The facts about MOD, ASH and the bitwise operations on which bytes and intervals rest.
(in-package "ACL2")

(include-book "../../books/bitvectors/shifts")
(local (include-book "../../books/bitvectors/algebra"))
(local (include-book "../../books/bitvectors/floor"))
(local (include-book "../../books/bitvectors/logops"))

(in-theory (disable floor mod ash binary-logand binary-logior binary-logxor))

(defthm floor-of-sum-with-integer
  (implies (and (integerp k) (rationalp x)) (equal (floor (+ k x) 1) (+ k (floor x 1))))
  :hints (("Goal" :use (:instance bits::floor-is-unique
                                 (bits::x (+ k x)) (bits::y 1) (bits::k (+ k (floor x 1)))))))

(defthm floor-by-one (implies (integerp x) (equal (floor x 1) x)))

(defthm mod-is-an-integer
  (implies (and (integerp x) (integerp m)) (integerp (mod x m)))
  :rule-classes (:rewrite :type-prescription)
  :hints (("Goal" :in-theory (enable mod))))

(defthmd product-is-monotonic
  (implies (and (rationalp x) (rationalp y) (rationalp u) (rationalp v)
                (<= 0 x) (<= x y) (<= 0 u) (<= u v))
           (<= (* x u) (* y v)))
  :hints (("Goal" :nonlinearp t)))

(local (defthm scaling-keeps-order
         (implies (and (rationalp x) (rationalp y) (rationalp m) (< 0 m))
                  (iff (< (* m x) (* m y)) (< x y)))
         :rule-classes nil
         :hints (("Goal" :nonlinearp t))))

(defthm mod-is-a-remainder
  (implies (and (integerp x) (posp m)) (and (<= 0 (mod x m)) (< (mod x m) m)))
  :rule-classes :linear
  :hints (("Goal" :in-theory (enable mod)
                  :use ((:instance scaling-keeps-order (x (/ x m)) (y (floor x m)))
                        (:instance scaling-keeps-order (x (/ x m)) (y (+ 1 (floor x m))))))))

(local (defthm zero-times (equal (* 0 x) 0)))

(defthm power-of-two-is-positive (< 0 (expt 2 k)) :rule-classes :type-prescription)

(defthm mod-of-a-remainder
  (implies (and (natp x) (integerp m) (< x m)) (equal (mod x m) x))
  :hints (("Goal" :in-theory (enable mod)
                  :use (:instance bits::floor-by-remainder (bits::r x) (bits::y m) (bits::q 0)))))

(defthmd ash-is-monotonic
  (implies (and (integerp x) (integerp y) (integerp k) (<= x y)) (<= (ash x k) (ash y k)))
  :hints (("Goal" :in-theory (enable ash)
                  :use (:instance scaling-keeps-order (m (expt 2 k)) (x y) (y x)))))

(defthmd mod-by-bytes
  (implies (and (integerp x) (natp n))
           (equal (mod x (expt 2 (* 8 n))) (- x (* (expt 2 (* 8 n)) (ash x (* -8 n))))))
  :hints (("Goal" :in-theory (enable mod)
                  :use (:instance bits::ash-to-the-right (bits::x x) (bits::n (* 8 n))))))

(defthmd power-of-sum
  (implies (and (natp i) (natp j)) (equal (expt 2 (+ i j)) (* (expt 2 i) (expt 2 j)))))

(local (defun halve-both (x y k)
         (if (zp k) (list x y) (halve-both (bits::half x) (bits::half y) (- k 1)))))

(local (defun halve-to-zero (x y)
         (declare (xargs :hints (("Goal" :cases ((bits::lowp x))))))
         (if (zp x) y (halve-to-zero (bits::half x) (bits::half y)))))

(defthm logand-is-an-integer (integerp (logand x y)) :rule-classes :type-prescription)

(local (defthm parts-of-an-integer
         (implies (integerp x) (equal x (+ (if (bits::lowp x) 1 0) (* 2 (bits::half x)))))
         :rule-classes nil))

(local (defthm bitwise-zeros
         (and (equal (logand 0 x) 0) (equal (logand x 0) 0))
         :hints (("Goal" :in-theory (enable binary-logand)))))

(defthm logand-is-within-a-mask
  (implies (natp x)
           (and (<= 0 (logand x y)) (<= (logand x y) x) (<= 0 (logand y x)) (<= (logand y x) x)))
  :rule-classes :linear
  :hints (("Goal" :induct (halve-to-zero x y))
          (and stable-under-simplificationp
               '(:use (parts-of-an-integer
                       (:instance parts-of-an-integer (x (logand x y)))
                       (:instance parts-of-an-integer (x (logand y x))))))))

(defthm bitwise-results-are-integers
  (and (integerp (logior x y)) (integerp (logxor x y)))
  :rule-classes ((:type-prescription :corollary (integerp (logior x y)))
                 (:type-prescription :corollary (integerp (logxor x y)))))

(local (defthm odd-below-even
         (implies (and (integerp h) (integerp p) (< h p)) (< (+ 1 (* 2 h)) (* 2 p)))
         :rule-classes nil))

(local (defthm width-by-halves
         (implies (and (posp k) (integerp x))
                  (equal (unsigned-byte-p k x) (unsigned-byte-p (- k 1) (bits::half x))))
         :rule-classes nil
         :hints (("Goal" :use (parts-of-an-integer
                               (:instance bits::power-of-two-is-integer (bits::n (- k 1)))
                               (:instance odd-below-even (h (bits::half x)) (p (expt 2 (- k 1)))))
                         :cases ((< (bits::half x) (expt 2 (- k 1))))
                         :expand ((expt 2 k))))))

(local (defthm no-width (equal (unsigned-byte-p 0 x) (equal x 0))))

(defthm bitwise-results-keep-the-width
  (implies (and (natp k) (integerp x) (integerp y) (unsigned-byte-p k x) (unsigned-byte-p k y))
           (and (unsigned-byte-p k (logior x y)) (unsigned-byte-p k (logxor x y))))
  :rule-classes nil
  :hints (("Goal" :induct (halve-both x y k) :in-theory (disable unsigned-byte-p))
          (and stable-under-simplificationp
               '(:use (width-by-halves
                       (:instance width-by-halves (x y))
                       (:instance width-by-halves (x (logior x y)))
                       (:instance width-by-halves (x (logxor x y))))))))
