; The few laws of products that the other books need.
(in-package "BITS")

(defthm commutativity-2-of-*
  (equal (* x y z) (* y x z))
  :hints (("Goal" :use ((:instance associativity-of-* (acl2::x x) (acl2::y y) (acl2::z z))
                        (:instance associativity-of-* (acl2::x y) (acl2::y x) (acl2::z z)))
                  :in-theory (disable associativity-of-*))))

(defthm fold-constants-in-*
  (implies (syntaxp (and (quotep x) (quotep y))) (equal (* x y z) (* (* x y) z))))

(defthm double-negation (equal (- (- x)) (fix x)))

(defthm product-with-negation
  (and (equal (* x (- y)) (- (* x y))) (equal (* (- y) x) (- (* x y))))
  :hints (("Goal" :use (:instance distributivity (acl2::x x) (acl2::y y) (acl2::z (- y)))
                  :in-theory (disable distributivity))))

(defthm cancel-in-product
  (implies (and (rationalp y) (not (equal y 0))) (equal (* y (/ y) q) (fix q)))
  :hints (("Goal" :use (:instance associativity-of-* (acl2::x y) (acl2::y (/ y)) (acl2::z q))
                  :in-theory (disable associativity-of-*))))

(defthm reciprocal-is-unique
  (implies (and (rationalp x) (rationalp y) (equal (* x y) 1)) (equal (/ x) y))
  :rule-classes nil
  :hints (("Goal" :use (:instance associativity-of-* (acl2::x y) (acl2::y x) (acl2::z (/ x)))
                  :cases ((equal x 0))
                  :in-theory (disable associativity-of-*))))

(defthm reciprocal-of-negation
  (implies (rationalp y) (equal (/ (- y)) (- (/ y))))
  :hints (("Goal" :use (:instance reciprocal-is-unique (x (- y)) (y (- (/ y))))
                  :cases ((equal y 0)))))

(defthm quotient-below-one
  (implies (and (rationalp i) (rationalp j) (< 0 j) (< i j)) (< (* i (/ j)) 1))
  :rule-classes :linear
  :hints (("Goal" :use (:instance acl2::positive (acl2::x (- j i)) (acl2::y (/ j))))))
