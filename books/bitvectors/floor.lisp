; FLOOR is the one integer within 1 below the quotient. The other roundings reduce to it.
(in-package "BITS")

(local (include-book "algebra"))

(local (defthm natural-quotient-bounds
         (implies (and (natp i) (posp j))
                  (and (<= (nonnegative-integer-quotient i j) (* i (/ j)))
                       (< (* i (/ j)) (+ 1 (nonnegative-integer-quotient i j)))))
         :rule-classes nil))

(local (defthm fraction
         (implies (rationalp q) (equal (* (numerator q) (/ (denominator q))) q))
         :hints (("Goal" :use (:instance acl2::rational-implies2 (acl2::x q))
                         :in-theory (disable acl2::rational-implies2)))))

(local (defthm fraction-bounds
         (implies (rationalp q)
                  (let ((n (numerator q)) (d (denominator q)))
                    (cond ((equal d 1) (equal n q))
                          ((integerp q) nil)
                          ((<= 0 n) (and (<= 0 q)
                                         (<= (nonnegative-integer-quotient n d) q)
                                         (< q (+ 1 (nonnegative-integer-quotient n d)))))
                          (t (and (< q 0)
                                  (<= (nonnegative-integer-quotient (- n) d) (- q))
                                  (< (- q) (+ 1 (nonnegative-integer-quotient (- n) d))))))))
         :rule-classes nil
         :hints (("Goal" :use (fraction
                               (:instance natural-quotient-bounds
                                          (i (numerator q)) (j (denominator q)))
                               (:instance natural-quotient-bounds
                                          (i (- (numerator q))) (j (denominator q))))
                         :in-theory (disable fraction acl2::rational-implies2
                                             nonnegative-integer-quotient)))))

(local (in-theory (disable nonnegative-integer-quotient)))

(defthm floor-bounds
  (implies (and (rationalp x) (rationalp y))
           (and (<= (floor x y) (* x (/ y))) (< (* x (/ y)) (+ 1 (floor x y)))))
  :rule-classes ((:linear :trigger-terms ((floor x y))))
  :hints (("Goal" :use (:instance fraction-bounds (q (* x (/ y)))))))

(defthmd floor-as-quotient
  (implies (syntaxp (not (equal y ''1))) (equal (floor x y) (floor (* x (/ y)) 1))))

(defthm floor-by-zero (equal (floor x 0) 0))

(local (in-theory (disable floor)))

(defthm floor-is-unique
  (implies (and (rationalp x) (rationalp y) (integerp k) (<= k (* x (/ y))) (< (* x (/ y)) (+ 1 k)))
           (equal (floor x y) k))
  :rule-classes nil)

(defthm floor-of-integer
  (implies (integerp x) (equal (floor x 1) x))
  :hints (("Goal" :use (:instance floor-is-unique (y 1) (k x)))))

(defthm floor-by-remainder
  (implies (and (integerp q) (natp r) (integerp y) (< r y))
           (equal (floor (+ r (* y q)) y) q))
  :rule-classes nil
  :hints (("Goal" :use (:instance floor-is-unique (x (+ r (* y q))) (k q)))))

(defthm floor-of-negations
  (implies (and (rationalp x) (rationalp y)) (equal (floor (- x) (- y)) (floor x y)))
  :hints (("Goal" :in-theory (enable floor-as-quotient))))

(defthmd natural-quotient-is-floor
  (implies (and (natp x) (posp y)) (equal (nonnegative-integer-quotient x y) (floor x y)))
  :hints (("Goal" :use ((:instance natural-quotient-bounds (i x) (j y))
                        (:instance floor-is-unique (k (nonnegative-integer-quotient x y)))))))

(defthmd ceiling-is-floor
  (implies (and (rationalp x) (rationalp y)) (equal (ceiling x y) (- (floor (- x) y))))
  :hints (("Goal" :use ((:instance fraction-bounds (q (* x (/ y))))
                        (:instance floor-is-unique (x (- x)) (k (- (ceiling x y))))))))

(local (defthm truncate-by-sign
         (implies (and (rationalp x) (rationalp y))
                  (and (implies (<= 0 (* x (/ y))) (equal (truncate x y) (floor x y)))
                       (implies (<= (* x (/ y)) 0) (equal (truncate x y) (ceiling x y)))))
         :rule-classes nil
         :hints (("Goal" :use (:instance fraction-bounds (q (* x (/ y))))
                         :in-theory (enable floor)))))

(defthmd truncate-is-floor
  (implies (and (rationalp x) (rationalp y))
           (equal (truncate x y)
                  (if (iff (< x 0) (< y 0)) (floor x y) (- (floor (- x) y)))))
  :hints (("Goal" :use (truncate-by-sign ceiling-is-floor)
                  :in-theory (disable truncate ceiling))))
