; Powers. EXPT is disabled, and a power is split until its exponent is no sum, negation or small
; constant: (expt 2 (+ 1 m n)) becomes (* 2 (expt 2 m) (expt 2 n)).
(in-package "ACL2")

(include-book "inequalities")

(defthm expt-is-positive
  (implies (and (rationalp r) (< 0 r)) (and (rationalp (expt r i)) (< 0 (expt r i))))
  :rule-classes :type-prescription)

(defthm expt-is-an-integer
  (implies (and (integerp r) (<= 0 i)) (integerp (expt r i)))
  :rule-classes (:type-prescription :rewrite))

(defthm expt-is-not-negative
  (implies (and (rationalp r) (<= 0 r)) (<= 0 (expt r i)))
  :rule-classes :type-prescription)

(defthm expt-with-no-exponent (implies (zip i) (equal (expt r i) 1)))

(defthm expt-of-zero
  (implies (equal (fix r) 0) (equal (expt r i) (if (zip i) 1 0)))
  :rule-classes ((:rewrite :backchain-limit-lst 1)))

(defthm expt-of-one (equal (expt 1 i) 1))

(local (defthm next-power
         (implies (and (integerp i) (acl2-numberp r) (not (equal r 0)))
                  (and (equal (expt r (+ 1 i)) (* r (expt r i)))
                       (equal (expt r (+ -1 i)) (* (/ r) (expt r i)))))
         :rule-classes nil
         :hints (("Goal" :expand ((expt r (+ 1 i)) (expt r (+ -1 i)) (expt r i))
                         :do-not-induct t))))

(defthm expt-by-a-small-constant
  (implies (and (syntaxp (quotep i)) (integerp i) (<= -16 i) (<= i 16))
           (equal (expt r i)
                  (cond ((< 0 i) (* r (expt r (- i 1))))
                        ((< i 0) (* (/ r) (expt r (+ i 1))))
                        (t 1)))))

(local (defthm adding-exponents
         (implies (and (integerp i) (integerp j) (acl2-numberp r) (not (equal r 0)))
                  (equal (expt r (+ i j)) (* (expt r i) (expt r j))))
         :rule-classes nil
         :hints (("Goal" :induct (expt r i))
                 (and stable-under-simplificationp '(:use (:instance next-power (i (+ i j))))))))

(in-theory (disable (:definition expt)))

(defthm expt-of-sum
  (implies (and (integerp i) (integerp j))
           (equal (expt r (+ i j))
                  (if (equal (fix r) 0)
                      (if (equal (+ i j) 0) 1 0)
                    (* (expt r i) (expt r j)))))
  :hints (("Goal" :use adding-exponents)))

(defthm expt-of-negation
  (equal (expt r (- i)) (/ (expt r i)))
  :hints (("Goal" :use (:instance adding-exponents (j (- i)))
                  :cases ((and (integerp i) (equal (fix r) 0))
                          (and (integerp i) (not (equal (fix r) 0)))
                          (not (acl2-numberp i)))
                  :do-not-induct t
                  :in-theory (disable expt-of-sum))))

(defthm expt-of-product
  (equal (expt (* a b) i) (* (expt a i) (expt b i)))
  :hints (("Goal" :induct (expt a i))))

(defthm expt-of-reciprocal
  (equal (expt (/ r) i) (/ (expt r i)))
  :hints (("Goal" :induct (expt r i))))

(defthm expt-of-expt
  (implies (and (integerp i) (integerp j)) (equal (expt (expt r i) j) (expt r (* i j))))
  :hints (("Goal" :induct (expt r j))))

(defthm expt-by-a-multiple
  (implies (and (syntaxp (and (quotep c) (rationalp (cadr c)) (<= (abs (cadr c)) 16)))
                (integerp c) (integerp i))
           (equal (expt r (* c i))
                  (cond ((< 0 c) (* (expt r i) (expt r (* (- c 1) i))))
                        ((< c 0) (/ (expt r (* (- c) i))))
                        (t 1))))
  :hints (("Goal" :use (:instance expt-of-negation (i (* c i))))))

; What is left of (expt 2 (- n 1)) once it is split.
(defthm fraction-of-a-power-is-an-integer
  (implies (and (integerp (* c r)) (integerp r) (integerp i) (< 0 i))
           (integerp (* c (expt r i))))
  :rule-classes (:rewrite :type-prescription)
  :hints (("Goal" :expand ((expt r i))
                  :use (:instance (:theorem (implies (and (integerp a) (integerp b))
                                                     (integerp (* a b))))
                                  (a (* c r)) (b (expt r (+ -1 i))))
                  :in-theory (disable expt-of-sum))))

(defthm quotient-of-powers-is-an-integer
  (implies (and (integerp r) (integerp i) (integerp j) (<= j i))
           (and (integerp (* (expt r i) (/ (expt r j)))) (integerp (* (/ (expt r j)) (expt r i)))))
  :hints (("Goal" :use (:instance expt-is-an-integer (i (- i j)))
                  :in-theory (disable expt-is-an-integer))))

;;; Order

(defthm expt-is-at-least-its-base
  (implies (and (<= 1 r) (< 0 i) (rationalp r) (integerp i)) (<= r (expt r i)))
  :rule-classes :linear
  :hints (("Goal" :induct (expt r i))))

(defthm expt-exceeds-its-exponent
  (implies (and (<= 2 r) (rationalp r) (integerp i)) (< i (expt r i)))
  :rule-classes :linear
  :hints (("Goal" :induct (expt r i) :in-theory (e/d (expt) (expt-of-sum)))
          (and stable-under-simplificationp
               '(:use (:instance product-is-monotonic
                                 (a 2) (b r) (c (expt r (+ -1 i))) (d (expt r (+ -1 i))))
                 :in-theory (disable expt-of-sum product-is-monotonic
                                     cancel-factor-in-inequality)))))

(local (defthm larger-exponent
         (implies (and (< i j) (< 1 r) (rationalp r) (integerp i) (integerp j))
                  (<= (* r (expt r i)) (expt r j)))
         :rule-classes nil
         :hints (("Goal" :use (:instance expt-is-at-least-its-base (i (- j i)))
                         :in-theory (disable expt-is-at-least-its-base)))))

(defthm expt-keeps-order-of-exponents
  (implies (and (< 1 r) (rationalp r) (integerp i) (integerp j))
           (equal (< (expt r i) (expt r j)) (< i j)))
  :hints (("Goal" :use (larger-exponent (:instance larger-exponent (i j) (j i)))
                  :cases ((equal i j))
                  :nonlinearp t)))

(defthm expt-is-one-to-one
  (implies (and (< 1 r) (rationalp r) (integerp i) (integerp j))
           (equal (equal (expt r i) (expt r j)) (equal i j)))
  :hints (("Goal" :use (expt-keeps-order-of-exponents
                        (:instance expt-keeps-order-of-exponents (i j) (j i)))
                  :in-theory (disable expt-keeps-order-of-exponents))))

(defthm expt-grows-with-its-exponent
  (and (implies (and (<= i j) (< 1 r) (rationalp r) (integerp i) (integerp j))
                (<= (expt r i) (expt r j)))
       (implies (and (< i j) (< 1 r) (rationalp r) (integerp i) (integerp j))
                (<= (* r (expt r i)) (expt r j))))
  :rule-classes ((:linear :trigger-terms ((expt r i) (expt r j))))
  :hints (("Goal" :use larger-exponent)))

(defthm expt-grows-with-its-base
  (implies (and (<= a b) (<= 0 a) (rationalp a) (rationalp b) (natp i))
           (<= (expt a i) (expt b i)))
  :hints (("Goal" :induct (expt b i) :in-theory (e/d (expt) (expt-of-sum)))))
