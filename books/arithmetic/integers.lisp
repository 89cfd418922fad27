; Which terms are integers: whole addends and signs do not matter, and halves add up by parity.
; EVENP and ODDP open to such claims.
(in-package "ACL2")

(include-book "polynomials")
(local (include-book "../bitvectors/floor"))

(defthm parts-of-an-integer
  (implies (integerp x) (and (equal (numerator x) x) (equal (denominator x) 1)))
  :hints (("Goal" :use ((:instance lowest-terms (n (denominator x)) (r x) (q 1))
                        rational-implies2)
                  :in-theory (disable rational-implies2))))

(defthm numerator-is-a-product
  (implies (rationalp x) (equal (* x (denominator x)) (numerator x)))
  :hints (("Goal" :use rational-implies2 :in-theory (disable rational-implies2))))

(defthm integerp-of-negation (iff (integerp (- x)) (integerp (fix x))))

(defthm integerp-of-product (implies (and (integerp x) (integerp y)) (integerp (* x y))))

(defthm integerp-without-a-whole-addend
  (implies (and (bind-free (each-addend x) (addend rest))
                (integerp addend)
                (acl2-numberp x)
                (same-number x (+ addend rest)))
           (iff (integerp x) (integerp (fix rest))))
  :hints (("Goal" :in-theory (enable same-number))))

(local (defthm even-or-odd
         (implies (integerp n) (or (equal n (* 2 (floor n 2))) (equal n (+ 1 (* 2 (floor n 2))))))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable floor)))))

(local (defthm whole-or-half
         (implies (and (integerp (* 2 x)) (not (integerp x)) (acl2-numberp x))
                  (equal (+ 1/2 (floor (* 2 x) 2)) x))
         :rule-classes nil
         :hints (("Goal" :use (:instance even-or-odd (n (* 2 x))) :in-theory (disable floor)))))

(defthm integerp-of-two-halves
  (implies (and (integerp (* 2 x)) (integerp (* 2 y)))
           (iff (integerp (+ x y)) (iff (integerp (fix x)) (integerp (fix y)))))
  :hints (("Goal" :use (whole-or-half (:instance whole-or-half (x y)))
                  :in-theory (disable floor))))

(defthm odd-halves-are-whole
  (implies (and (not (integerp x)) (integerp (* 2 x)) (integerp (+ 1/2 c)) (acl2-numberp x)
                (acl2-numberp c))
           (integerp (+ c x)))
  :rule-classes :type-prescription
  :hints (("Goal" :use whole-or-half :in-theory (disable floor))))
