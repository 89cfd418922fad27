; A normal form for sums and products: multiplied out, sorted, with like terms collected, signs
; outermost and reciprocals innermost. An equation or inequality loses what its sides have in
; common.
(in-package "ACL2")

(include-book "../bitvectors/algebra")
(include-book "syntax")

;;; Products and reciprocals

(defthm times-zero (equal (* 0 x) 0))

(defthm distributivity-on-the-left (equal (* (+ x y) z) (+ (* x z) (* y z))))

(defthm factor-cancels-its-reciprocal
  (implies (and (acl2-numberp x) (not (equal x 0))) (equal (* x (/ x) y) (fix y)))
  :hints (("Goal" :use (:instance associativity-of-* (y (/ x)) (z y))
                  :in-theory (disable associativity-of-*))))

(in-theory (disable bits::cancel-in-product))

(local (defthm scaling-is-one-to-one
         (implies (and (acl2-numberp x) (not (equal x 0)) (equal (* x y) (* x z)))
                  (equal (fix y) (fix z)))
         :rule-classes nil
         :hints (("Goal" :use (factor-cancels-its-reciprocal
                               (:instance factor-cancels-its-reciprocal (y z))
                               (:instance bits::commutativity-2-of-*
                                          (bits::x x) (bits::y (/ x)) (bits::z y))
                               (:instance bits::commutativity-2-of-*
                                          (bits::x x) (bits::y (/ x)) (bits::z z)))
                         :in-theory (theory 'minimal-theory)))))

(defthm product-is-zero
  (equal (equal (* x y) 0) (or (equal (fix x) 0) (equal (fix y) 0)))
  :hints (("Goal" :use (:instance scaling-is-one-to-one (z 0)))))

(local (defthm the-only-reciprocal
         (implies (equal (* x y) 1) (equal (/ x) y))
         :rule-classes nil
         :hints (("Goal" :use (:instance scaling-is-one-to-one (z (/ x)))))))

(defthm reciprocal-of-reciprocal
  (equal (/ (/ x)) (fix x))
  :hints (("Goal" :use (:instance the-only-reciprocal (x (/ x)) (y x)) :cases ((equal x 0)))))

(defthm reciprocal-of-product
  (equal (/ (* x y)) (* (/ x) (/ y)))
  :hints (("Goal" :use (:instance the-only-reciprocal (x (* x y)) (y (* (/ x) (/ y))))
                  :cases ((equal (* x y) 0)))))

(defthm reciprocal-of-minus
  (equal (/ (- x)) (- (/ x)))
  :hints (("Goal" :use (:instance reciprocal-of-product (x -1) (y x))
                  :in-theory (disable reciprocal-of-product))))

(in-theory (disable bits::reciprocal-of-negation))

(defthm reciprocal-is-zero (equal (equal (/ x) 0) (equal (fix x) 0)))

;;; Sums

(local (in-theory (enable same-number)))

(defthm collect-like-terms
  (implies (and (bind-free (find-like-terms x y) (c d monomial like rest))
                (same-number x (* c monomial))
                (same-number like (* d monomial))
                (same-number y (+ like rest)))
           (equal (+ x y) (+ (* (+ c d) monomial) rest))))

;;; Equations

; So that two comparisons are shown equal by showing that each implies the other.
(defthm equal-comparisons
  (implies (booleanp p) (equal (equal (< x y) p) (iff (< x y) p))))

; The new sides are given outright. Left to COLLECT-LIKE-TERMS, which can fail deep in backchaining,
; the addend might stay, and be moved for ever.
(defthm cancel-addend-in-equation
  (implies (and (bind-free (find-addend-to-move x y) (addend x1 y1))
                (acl2-numberp x)
                (acl2-numberp y)
                (same-number x (+ addend x1))
                (same-number y (+ addend y1)))
           (equal (equal x y) (equal (fix x1) (fix y1)))))

(defthm cancel-addend-in-inequality
  (implies (and (bind-free (find-addend-to-move x y) (addend x1 y1))
                (same-number x (+ addend x1))
                (same-number y (+ addend y1)))
           (equal (< x y) (< x1 y1))))

(local (in-theory (disable collect-like-terms cancel-addend-in-equation
                           cancel-addend-in-inequality)))

(defthm cancel-factor-in-equation
  (implies (and (bind-free (find-common-factor x y) (factor x1 y1))
                (acl2-numberp x)
                (acl2-numberp y)
                (same-number x (* factor x1))
                (same-number y (* factor y1)))
           (equal (equal x y) (or (equal (fix factor) 0) (equal (fix x1) (fix y1)))))
  :hints (("Goal" :use (:instance scaling-is-one-to-one (x factor) (y x1) (z y1)))))

; A product that looks for the reciprocal of D in each addend of X before it multiplies out, which
; matters when D is a sum.
(defund times-denominator (d x)
  (declare (xargs :guard (and (acl2-numberp d) (acl2-numberp x))))
  (* d x))

(defthm times-denominator-at-last
  (equal (times-denominator d x) (* d x))
  :hints (("Goal" :in-theory (enable times-denominator))))

(defthm times-denominator-descends
  (and (equal (times-denominator d (* x y)) (* x (times-denominator d y)))
       (equal (times-denominator d (+ x y)) (+ (times-denominator d x) (times-denominator d y)))
       (implies (syntaxp (not (quotep x)))
                (equal (times-denominator d (- x)) (- (times-denominator d x))))))

(defthm times-denominator-cancels
  (implies (and (acl2-numberp d) (not (equal d 0)))
           (and (equal (times-denominator d (/ d)) 1)
                (equal (times-denominator d (* (/ d) x)) (fix x)))))

(defthm clear-denominator-in-equation
  (implies (and (bind-free (find-denominator x y) (d))
                (acl2-numberp d)
                (not (equal d 0))
                (acl2-numberp x)
                (acl2-numberp y))
           (equal (equal x y) (equal (times-denominator d x) (times-denominator d y))))
  :hints (("Goal" :use (:instance scaling-is-one-to-one (x d) (y x) (z y))
                  :in-theory (disable cancel-factor-in-equation))))

(defthm divide-equation-by-coefficient
  (implies (and (syntaxp (and (quotep c) (quotep k))) (acl2-numberp c) (not (equal c 0)))
           (equal (equal (* c x) k) (and (acl2-numberp k) (equal (fix x) (* (/ c) k)))))
  :hints (("Goal" :use (:instance scaling-is-one-to-one (x c) (y x) (z (* (/ c) k)))
                  :in-theory (disable cancel-factor-in-equation clear-denominator-in-equation))))
