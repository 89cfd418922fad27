; Inequalities between products and quotients of rationals: signs, common factors, denominators and
; monotonicity.
(in-package "ACL2")

(include-book "polynomials")

(local (in-theory (disable cancel-addend-in-inequality cancel-addend-in-equation)))

(local (defthm scaling-keeps-order
         (implies (and (rationalp c) (rationalp x) (rationalp y))
                  (iff (< (* c x) (* c y))
                       (cond ((< 0 c) (< x y)) ((< c 0) (< y x)) (t nil))))
         :rule-classes nil
         :hints (("Goal" :nonlinearp t))))

(defthm cancel-factor-in-inequality
  (implies (and (bind-free (find-common-factor x y) (factor x1 y1))
                (rationalp factor)
                (rationalp x1)
                (rationalp y1)
                (same-number x (* factor x1))
                (same-number y (* factor y1)))
           (equal (< x y) (cond ((< 0 factor) (< x1 y1)) ((< factor 0) (< y1 x1)) (t nil))))
  :hints (("Goal" :use (:instance scaling-keeps-order (c factor) (x x1) (y y1))
                  :in-theory (e/d (same-number) (product-is-zero cancel-factor-in-equation)))))

(local (in-theory (disable cancel-factor-in-inequality)))

(defthm clear-denominator-in-inequality
  (implies (and (bind-free (find-denominator x y) (d))
                (rationalp d)
                (not (equal d 0))
                (rationalp x)
                (rationalp y))
           (equal (< x y)
                  (if (< 0 d)
                      (< (times-denominator d x) (times-denominator d y))
                    (< (times-denominator d y) (times-denominator d x)))))
  :hints (("Goal" :use (:instance scaling-keeps-order (c d)))))

(local (in-theory (disable clear-denominator-in-inequality)))

(defthm sign-of-reciprocal
  (implies (rationalp x) (and (equal (< 0 (/ x)) (< 0 x)) (equal (< (/ x) 0) (< x 0)))))

(defthm product-is-monotonic
  (implies (and (<= a b) (<= c d) (<= 0 a) (<= 0 c)
                (rationalp a) (rationalp b) (rationalp c) (rationalp d))
           (<= (* a c) (* b d)))
  :hints (("Goal" :use ((:instance scaling-keeps-order (x b) (y a))
                        (:instance scaling-keeps-order (c b) (x d) (y c))))))

(defthm product-is-at-least-a-factor
  (and (implies (and (<= 1 x) (<= 0 y) (rationalp x) (rationalp y)) (<= y (* x y)))
       (implies (and (<= 1 y) (<= 0 x) (rationalp x) (rationalp y)) (<= x (* x y))))
  :rule-classes :linear
  :hints (("Goal" :use ((:instance scaling-keeps-order (c y) (y 1))
                        (:instance scaling-keeps-order (c x) (x y) (y 1))))))

(defthm squares-keep-order
  (implies (and (<= 0 x) (<= 0 y) (rationalp x) (rationalp y))
           (equal (< (* x x) (* y y)) (< x y)))
  :hints (("Goal" :nonlinearp t)))

; Turns on non-linear arithmetic for a goal that nothing else changes:
;   (set-default-hints '((nonlinearp-default-hint stable-under-simplificationp hist pspv)))
(defun nonlinearp-default-hint (stable-under-simplificationp hist pspv)
  (declare (xargs :guard t) (ignore hist pspv))
  (and stable-under-simplificationp '(:nonlinearp t)))
