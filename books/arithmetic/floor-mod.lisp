; FLOOR and MOD, both disabled: their bounds for linear arithmetic, the elimination of both in
; favour of a quotient and a remainder, and rules for multiples, nesting and sums. On naturals,
; TRUNCATE, REM and NONNEGATIVE-INTEGER-QUOTIENT are rewritten to them.
(in-package "ACL2")

(include-book "../congruences/modular")
(include-book "../bitvectors/floor")
(include-book "inequalities")
(include-book "integers")

(in-theory (disable floor truncate rem ceiling nonnegative-integer-quotient))

; These would put back the multiples that the rules below take out. MOD-OF-MOD does their work.
(in-theory (disable mod-of-sum mod-of-negation mod-of-product))

(defthm rationalp-of-mod
  (implies (and (rationalp x) (rationalp y)) (rationalp (mod x y)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable mod))))

(defthm quotient-and-remainder
  (implies (acl2-numberp x) (equal (+ (mod x y) (* y (floor x y))) x))
  :rule-classes (:rewrite
                 :elim
                 (:linear :trigger-terms ((mod x y) (floor x y))))
  :hints (("Goal" :in-theory (enable mod))))

(defthm mod-bounds
  (and (implies (and (< 0 y) (rationalp x) (rationalp y)) (and (<= 0 (mod x y)) (< (mod x y) y)))
       (implies (and (< y 0) (rationalp x) (rationalp y)) (and (<= (mod x y) 0) (< y (mod x y)))))
  :rule-classes ((:linear :trigger-terms ((mod x y))) :generalize)
  :hints (("Goal" :use (:instance bits::floor-bounds (bits::x x) (bits::y y))
                  :in-theory (e/d (mod) (bits::floor-bounds quotient-and-remainder)))))

(defthm mod-is-not-negative
  (implies (and (< 0 y) (rationalp x) (rationalp y)) (<= 0 (mod x y)))
  :rule-classes :type-prescription)

(defthm mod-by-zero (equal (mod x 0) (fix x)) :hints (("Goal" :in-theory (enable mod))))

(defthm division-is-unique
  (implies (and (integerp q) (rationalp x) (rationalp y) (<= (* q y) x) (< x (+ y (* q y))))
           (and (equal (floor x y) q) (equal (mod x y) (- x (* q y)))))
  :rule-classes nil
  :hints (("Goal" :use (:instance bits::floor-is-unique (bits::x x) (bits::y y) (bits::k q))
                  :in-theory (e/d (mod) (quotient-and-remainder)))))

;;; Comparing a quotient

(defthmd floor-is-below
  (implies (and (integerp k) (< 0 y) (rationalp x) (rationalp y))
           (equal (< (floor x y) k) (< x (* k y))))
  :hints (("Goal" :cases ((< (* x (/ y)) k))
                  :in-theory (disable clear-denominator-in-inequality quotient-and-remainder))
          (and stable-under-simplificationp '(:in-theory (disable quotient-and-remainder)))))

(defthm floor-is-not-negative
  (implies (and (<= 0 x) (<= 0 y) (rationalp x) (rationalp y)) (<= 0 (floor x y)))
  :rule-classes (:type-prescription :linear :generalize))

(defthm floor-is-smaller
  (and (implies (and (<= 0 x) (<= 1 y) (rationalp x) (rationalp y)) (<= (floor x y) x))
       (implies (and (< 0 x) (< 1 y) (rationalp x) (rationalp y)) (< (floor x y) x)))
  :rule-classes ((:linear :trigger-terms ((floor x y))))
  :hints (("Goal" :use (:instance floor-is-below (k (floor x y))) :nonlinearp t)))

(defthm floor-is-positive
  (implies (and (<= y x) (< 0 y) (rationalp x) (rationalp y)) (< 0 (floor x y)))
  :rule-classes :linear
  :hints (("Goal" :use (:instance floor-is-below (k 1)))))

(defthm floor-is-monotonic
  (implies (and (<= a b) (< 0 y) (rationalp a) (rationalp b) (rationalp y))
           (<= (floor a y) (floor b y)))
  :hints (("Goal" :use (:instance floor-is-below (x b) (k (floor a y))))))

;;; Small dividends, and multiples

(defthm division-of-a-small-number
  (implies (and (< x y) (<= 0 x) (rationalp x) (rationalp y))
           (and (equal (floor x y) 0) (equal (mod x y) x)))
  :hints (("Goal" :use (:instance division-is-unique (q 0)))))

(defthm division-one-step-away
  (and (implies (and (<= y x) (< x (* 2 y)) (rationalp x) (rationalp y))
                (and (equal (floor x y) 1) (equal (mod x y) (- x y))))
       (implies (and (< x 0) (<= (- y) x) (rationalp x) (rationalp y))
                (and (equal (floor x y) -1) (equal (mod x y) (+ x y)))))
  :hints (("Goal" :use ((:instance division-is-unique (q 1))
                        (:instance division-is-unique (q -1))))))

(defthm floor-of-a-multiple
  (implies (integerp (* x (/ y))) (equal (floor x y) (* x (/ y))))
  :hints (("Goal" :in-theory (enable floor))))

(defthm mod-of-a-multiple
  (implies (and (integerp (* x (/ y))) (acl2-numberp y) (not (equal y 0))) (equal (mod x y) 0))
  :hints (("Goal" :in-theory (enable mod))))

(defthmd mod-is-zero
  (implies (and (rationalp x) (rationalp y) (not (equal y 0)))
           (equal (equal (mod x y) 0) (integerp (* x (/ y)))))
  :hints (("Goal" :in-theory (e/d (mod) (quotient-and-remainder)))))

(defthm mod-of-a-non-multiple
  (implies (and (not (integerp (* x (/ y)))) (< 0 y) (rationalp x) (rationalp y)) (< 0 (mod x y)))
  :rule-classes ((:linear :backchain-limit-lst (0 nil nil nil)))
  :hints (("Goal" :use mod-is-zero)))

(local (defthm one-more-multiple
         (implies (and (integerp (* a (/ y))) (rationalp a) (rationalp b) (rationalp y))
                  (equal (floor (+ a b) y) (+ (* a (/ y)) (floor b y))))
         :rule-classes nil
         :hints (("Goal" :use (:instance bits::floor-is-unique
                                         (bits::x (+ a b)) (bits::y y)
                                         (bits::k (+ (* a (/ y)) (floor b y))))
                         :in-theory (disable clear-denominator-in-inequality
                                             clear-denominator-in-equation)))))

(defthm floor-of-sum-with-a-multiple
  (implies (and (bind-free (each-addend x) (addend rest))
                (integerp (* addend (/ y)))
                (rationalp addend) (rationalp rest) (rationalp y)
                (same-number x (+ addend rest)))
           (equal (floor x y) (+ (* addend (/ y)) (floor rest y))))
  :hints (("Goal" :use (:instance one-more-multiple (a addend) (b rest))
                  :cases ((acl2-numberp x))
                  :in-theory (enable same-number))))

(defthm mod-of-sum-with-a-multiple
  (implies (and (bind-free (each-addend x) (addend rest))
                (integerp (* addend (/ y)))
                (not (equal y 0))
                (rationalp addend) (rationalp rest) (rationalp y)
                (same-number x (+ addend rest)))
           (equal (mod x y) (mod rest y)))
  :hints (("Goal" :use floor-of-sum-with-a-multiple
                  :in-theory (e/d (mod same-number)
                                  (floor-of-sum-with-a-multiple quotient-and-remainder)))))

(defthm division-with-a-common-factor
  (implies (and (bind-free (find-common-factor x y) (factor x1 y1))
                (acl2-numberp factor) (not (equal factor 0))
                (acl2-numberp x) (acl2-numberp y)
                (same-number x (* factor x1))
                (same-number y (* factor y1)))
           (and (equal (floor x y) (floor x1 y1)) (equal (mod x y) (* factor (mod x1 y1)))))
  :hints (("Goal" :in-theory (e/d (mod same-number bits::floor-as-quotient)
                                  (quotient-and-remainder floor-of-a-multiple)))))

(defthm floor-of-a-quotient
  (implies (and (bind-free (find-denominator x ''0) (d))
                (syntaxp (not (cdr (addends-of x))))
                (acl2-numberp d) (not (equal d 0)))
           (equal (floor x y) (floor (times-denominator d x) (* d y))))
  :hints (("Goal" :in-theory (enable floor))))

(local (defthm floor-scaled-up
         (implies (and (equal n (* c d)) (posp d))
                  (equal (floor (* c x) y) (floor (* n x) (* d y))))
         :rule-classes nil))

(defthm floor-of-a-fraction
  (implies (and (syntaxp (quotep c)) (rationalp c) (not (integerp c)))
           (equal (floor (* c x) y) (floor (* (numerator c) x) (* (denominator c) y))))
  :hints (("Goal" :use (:instance floor-scaled-up (n (numerator c)) (d (denominator c))))))

(defthm division-of-a-negation
  (implies (and (syntaxp (not (quotep x))) (rationalp x) (rationalp y) (< 0 y))
           (and (equal (floor (- x) y)
                       (if (equal (mod x y) 0) (- (floor x y)) (- -1 (floor x y))))
                (equal (mod (- x) y) (if (equal (mod x y) 0) 0 (- y (mod x y))))))
  :hints (("Goal" :use ((:instance division-is-unique (x (- x)) (q (- (floor x y))))
                        (:instance division-is-unique (x (- x)) (q (- -1 (floor x y))))))))

(defthmd same-remainder
  (implies (and (rationalp a) (rationalp b) (rationalp y) (not (equal y 0)))
           (iff (equal (mod a y) (mod b y)) (integerp (/ (- a b) y))))
  :hints (("Goal" :use (:instance mod-of-sum-with-a-multiple (x a) (addend (- a b)) (rest b))
                  :in-theory (e/d (same-number) (mod-of-sum-with-a-multiple)))))

;;; Nesting

(defthm floor-of-floor
  (implies (and (rationalp x) (rationalp y) (< 0 y) (integerp z) (< 0 z))
           (equal (floor (floor x y) z) (floor x (* y z))))
  :hints (("Goal" :use ((:instance floor-is-below (k (* z (floor x (* y z)))))
                        (:instance floor-is-below (k (+ z (* z (floor x (* y z))))))
                        (:instance division-is-unique
                                   (x (floor x y)) (y z) (q (floor x (* y z)))))
                  :do-not-induct t)))

(defthm mod-of-mod
  (implies (and (bind-free (each-inner-remainder x) (k a n rest))
                (integerp (* k n (/ y)))
                (not (equal y 0))
                (rationalp k) (rationalp a) (rationalp n) (rationalp rest) (rationalp y)
                (same-number x (+ (* k (mod a n)) rest)))
           (equal (mod x y) (mod (+ (* k a) rest) y)))
  :hints (("Goal" :use ((:instance mod-of-sum-with-a-multiple
                                   (x (+ (* k a) rest)) (addend (* k n (floor a n))) (rest (fix x)))
                        (:instance integerp-of-product (x (* k n (/ y))) (y (floor a n))))
                  :in-theory (e/d (mod same-number)
                                  (mod-of-sum-with-a-multiple floor-of-sum-with-a-multiple
                                   integerp-of-product quotient-and-remainder)))))

(defthmd mod-by-a-product
  (implies (and (rationalp x) (rationalp y) (< 0 y) (integerp z) (< 0 z))
           (equal (mod x (* y z)) (+ (mod x y) (* y (mod (floor x y) z)))))
  :hints (("Goal" :in-theory (e/d (mod) (quotient-and-remainder)))))

(defthm floor-of-mod
  (implies (and (integerp (* n (/ y))) (< 0 n) (< 0 y) (rationalp x) (rationalp n) (rationalp y))
           (equal (floor (mod x n) y) (mod (floor x y) (* n (/ y)))))
  :hints (("Goal" :use ((:instance floor-of-sum-with-a-multiple
                                   (x (mod x n)) (addend (- (* n (floor x n)))) (rest x))
                        (:instance integerp-of-product (x (* n (/ y))) (y (floor x n))))
                  :in-theory (e/d (mod same-number)
                                  (floor-of-sum-with-a-multiple integerp-of-product
                                   quotient-and-remainder)))))

(in-theory (enable floor-is-below))

(defthm floor-is-above
  (implies (and (integerp k) (< 0 y) (rationalp x) (rationalp y))
           (equal (< k (floor x y)) (<= (+ y (* k y)) x)))
  :hints (("Goal" :use (:instance floor-is-below (k (+ 1 k))) :in-theory (disable floor-is-below))))

;;; The other roundings

(defthm other-divisions-of-naturals
  (implies (and (<= 0 x) (< 0 y) (integerp x) (integerp y))
           (and (equal (truncate x y) (floor x y))
                (equal (rem x y) (mod x y))
                (equal (nonnegative-integer-quotient x y) (floor x y))))
  :hints (("Goal" :in-theory (e/d (rem mod bits::truncate-is-floor bits::natural-quotient-is-floor)
                                  (quotient-and-remainder)))))

(in-theory (enable bits::ceiling-is-floor))
