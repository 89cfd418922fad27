; The axioms about +, *, -, / and <, as rules. An argument that is not a number counts as 0.
(in-package "ACL2")

;;; Facts to cite

(defthm closure
  (and (acl2-numberp (+ x y)) (acl2-numberp (* x y)) (acl2-numberp (- x)) (acl2-numberp (/ x)))
  :rule-classes nil
  :hints (("Goal" :by :closure)))

(defthm <-on-others
  (equal (< x y) (< (+ x (- y)) 0))
  :rule-classes nil
  :hints (("Goal" :by :<-on-others)))

(defthm zero (not (< 0 0)) :rule-classes nil)

(defthm trichotomy
  (and (implies (acl2-numberp x) (or (< 0 x) (equal x 0) (< 0 (- x))))
       (or (not (< 0 x)) (not (< 0 (- x)))))
  :rule-classes nil
  :hints (("Goal" :by :trichotomy)))

(defthm positive
  (and (implies (and (< 0 x) (< 0 y)) (< 0 (+ x y)))
       (implies (and (rationalp x) (rationalp y) (< 0 x) (< 0 y)) (< 0 (* x y))))
  :rule-classes nil
  :hints (("Goal" :by :positive)))

(defthm integer-0 (integerp 0) :rule-classes nil)
(defthm integer-1 (integerp 1) :rule-classes nil)

(defthm integer-step
  (implies (integerp x) (and (integerp (+ x 1)) (integerp (+ x -1))))
  :rule-classes nil
  :hints (("Goal" :by :integer-step)))

(defthm integer-implies-rational
  (implies (integerp x) (rationalp x))
  :rule-classes nil
  :hints (("Goal" :by :integer-implies-rational)))

(defthm completion-of-+
  (equal (+ x y)
         (if (acl2-numberp x)
             (if (acl2-numberp y) (+ x y) x)
           (if (acl2-numberp y) y 0)))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-+)))

(defthm completion-of-*
  (equal (* x y) (if (acl2-numberp x) (if (acl2-numberp y) (* x y) 0) 0))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-*)))

(defthm completion-of-unary-minus
  (equal (- x) (if (acl2-numberp x) (- x) 0))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-unary-minus)))

(defthm completion-of-unary-/
  (equal (/ x) (if (and (acl2-numberp x) (not (equal x 0))) (/ x) 0))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-unary-/)))

;;; Rules. Their order matters, as the newest rule for a function is tried first.

(defthm associativity-of-+
  (equal (+ (+ x y) z) (+ x (+ y z)))
  :hints (("Goal" :by :associativity-of-+)))

(defthm commutativity-of-+
  (equal (+ x y) (+ y x))
  :hints (("Goal" :by :commutativity-of-+)))

(defthm unicity-of-0
  (equal (+ 0 x) (fix x))
  :hints (("Goal" :by :unicity-of-0)))

(defthm inverse-of-+
  (equal (+ x (- x)) 0)
  :hints (("Goal" :by :inverse-of-+)))

(defthm associativity-of-*
  (equal (* (* x y) z) (* x (* y z)))
  :hints (("Goal" :by :associativity-of-*)))

(defthm commutativity-of-*
  (equal (* x y) (* y x))
  :hints (("Goal" :by :commutativity-of-*)))

(defthm unicity-of-1
  (equal (* 1 x) (fix x))
  :hints (("Goal" :by :unicity-of-1)))

(defthm inverse-of-*
  (implies (and (acl2-numberp x) (not (equal x 0))) (equal (* x (/ x)) 1))
  :hints (("Goal" :by :inverse-of-*)))

(defthm distributivity
  (equal (* x (+ y z)) (+ (* x y) (* x z)))
  :hints (("Goal" :by :distributivity)))

(defthm nonnegative-product
  (implies (rationalp x) (and (rationalp (* x x)) (<= 0 (* x x))))
  :rule-classes ((:type-prescription :typed-term (* x x)))
  :hints (("Goal" :by :nonnegative-product)))

(defthm commutativity-2-of-+
  (equal (+ x (+ y z)) (+ y (+ x z)))
  :hints (("Goal" :use (associativity-of-+ (:instance associativity-of-+ (x y) (y x)))
                  :in-theory (disable associativity-of-+))))

(defthm fold-consts-in-+
  (implies (and (syntaxp (quotep x)) (syntaxp (quotep y)))
           (equal (+ x (+ y z)) (+ (+ x y) z))))

(defthm distributivity-of-minus-over-+
  (equal (- (+ x y)) (+ (- x) (- y))))

(defthm rationalp-+ (implies (and (rationalp x) (rationalp y)) (rationalp (+ x y))))
(defthm rationalp-* (implies (and (rationalp x) (rationalp y)) (rationalp (* x y))))
(defthm rationalp-unary-- (implies (rationalp x) (rationalp (- x))))
(defthm rationalp-unary-/ (implies (rationalp x) (rationalp (/ x))))
(defthm rationalp-implies-acl2-numberp (implies (rationalp x) (acl2-numberp x)))

(defthm default-+-1
  (implies (not (acl2-numberp x)) (equal (+ x y) (fix y)))
  :hints (("Goal" :use completion-of-+)))

(defthm default-+-2
  (implies (not (acl2-numberp y)) (equal (+ x y) (fix x)))
  :hints (("Goal" :use completion-of-+)))

(defthm default-*-1
  (implies (not (acl2-numberp x)) (equal (* x y) 0))
  :hints (("Goal" :use completion-of-*)))

(defthm default-*-2
  (implies (not (acl2-numberp y)) (equal (* x y) 0))
  :hints (("Goal" :use completion-of-*)))

(defthm default-unary-minus
  (implies (not (acl2-numberp x)) (equal (- x) 0))
  :hints (("Goal" :use completion-of-unary-minus)))

(defthm default-unary-/
  (implies (or (not (acl2-numberp x)) (equal x 0)) (equal (/ x) 0))
  :hints (("Goal" :use completion-of-unary-/)))

(defthm default-<-1
  (implies (not (acl2-numberp x)) (equal (< x y) (< 0 y)))
  :hints (("Goal" :use (<-on-others (:instance <-on-others (x 0))))))

(defthm default-<-2
  (implies (not (acl2-numberp y)) (equal (< x y) (< x 0)))
  :hints (("Goal" :use (<-on-others (:instance <-on-others (y 0))))))
