; The parts of a number: numerator and denominator, real and imaginary.
(in-package "ACL2")

;;; Fractions

(defthm rational-implies1
  (implies (rationalp x)
           (and (integerp (denominator x)) (integerp (numerator x)) (< 0 (denominator x))))
  :rule-classes nil
  :hints (("Goal" :by :rational-implies1)))

(defthm rational-implies2
  (implies (rationalp x) (equal (* (/ (denominator x)) (numerator x)) x))
  :hints (("Goal" :by :rational-implies2)))

(defthm lowest-terms
  (implies (and (integerp n) (rationalp x) (integerp r) (integerp q) (< 0 n)
                (equal (numerator x) (* n r))
                (equal (denominator x) (* n q)))
           (equal n 1))
  :rule-classes nil
  :hints (("Goal" :by :lowest-terms)))

(defthm completion-of-numerator
  (equal (numerator x) (if (rationalp x) (numerator x) 0))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-numerator)))

(defthm completion-of-denominator
  (equal (denominator x) (if (rationalp x) (denominator x) 1))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-denominator)))

(defthm default-denominator
  (implies (not (rationalp x)) (equal (denominator x) 1))
  :hints (("Goal" :use completion-of-denominator)))

(defthm default-numerator
  (implies (not (rationalp x)) (equal (numerator x) 0))
  :hints (("Goal" :use completion-of-numerator)))

;;; Complex numbers

(defthm complex-implies1
  (and (rationalp (realpart x)) (rationalp (imagpart x)))
  :rule-classes nil
  :hints (("Goal" :by :complex-implies1)))

(defthmd complex-definition
  (implies (and (rationalp x) (rationalp y))
           (equal (complex x y) (+ x (* #c(0 1) y))))
  :hints (("Goal" :by :complex-definition)))

(defthm nonzero-imagpart
  (implies (complex-rationalp x) (not (equal 0 (imagpart x))))
  :rule-classes nil
  :hints (("Goal" :by :nonzero-imagpart)))

(defthm realpart-imagpart-elim
  (implies (acl2-numberp x) (equal (complex (realpart x) (imagpart x)) x))
  :rule-classes (:rewrite :elim)
  :hints (("Goal" :by :realpart-imagpart-elim)))

(defthm realpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (realpart (complex x y)) x))
  :hints (("Goal" :by :realpart-complex)))

(defthm imagpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (imagpart (complex x y)) y))
  :hints (("Goal" :by :imagpart-complex)))

(defthm complex-equal
  (implies (and (rationalp x1) (rationalp y1) (rationalp x2) (rationalp y2))
           (equal (equal (complex x1 y1) (complex x2 y2))
                  (and (equal x1 x2) (equal y1 y2))))
  :hints (("Goal" :use ((:instance realpart-complex (x x1) (y y1))
                        (:instance realpart-complex (x x2) (y y2))
                        (:instance imagpart-complex (x x1) (y y1))
                        (:instance imagpart-complex (x x2) (y y2)))
                  :in-theory (disable realpart-complex imagpart-complex))))

(defthm completion-of-complex
  (equal (complex x y) (complex (if (rationalp x) x 0) (if (rationalp y) y 0)))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-complex)))

(defthm completion-of-realpart
  (equal (realpart x) (if (acl2-numberp x) (realpart x) 0))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-realpart)))

(defthm completion-of-imagpart
  (equal (imagpart x) (if (acl2-numberp x) (imagpart x) 0))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-imagpart)))

(defthm default-complex-1
  (implies (not (rationalp x)) (equal (complex x y) (complex 0 y)))
  :hints (("Goal" :use (completion-of-complex (:instance completion-of-complex (x 0))))))

(local (defthm no-imaginary-part
         (implies (rationalp x) (equal (complex x 0) x))
         :hints (("Goal" :in-theory (enable complex-definition)))))

(defthm default-complex-2
  (implies (not (rationalp y)) (equal (complex x y) (if (rationalp x) x 0)))
  :hints (("Goal" :use completion-of-complex :in-theory (disable default-complex-1))))

(defthm complex-0
  (equal (complex x 0) (realfix x)))

(local (defthm parts-of-a-non-number
         (implies (not (acl2-numberp x))
                  (and (equal (realpart x) 0) (equal (imagpart x) 0)))
         :hints (("Goal" :use (completion-of-realpart completion-of-imagpart)))))

(local (defthm sum-of-complexes
         (implies (and (rationalp a) (rationalp b) (rationalp c) (rationalp d))
                  (equal (complex (+ a c) (+ b d)) (+ (complex a b) (complex c d))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable complex-definition)))))

(defthm add-def-complex
  (equal (+ x y)
         (complex (+ (realpart x) (realpart y)) (+ (imagpart x) (imagpart y))))
  :rule-classes nil
  :hints (("Goal" :use (:instance sum-of-complexes
                                  (a (realpart x)) (b (imagpart x))
                                  (c (realpart y)) (d (imagpart y)))
                  :cases ((and (acl2-numberp x) (acl2-numberp y))
                          (and (acl2-numberp x) (not (acl2-numberp y)))
                          (and (not (acl2-numberp x)) (acl2-numberp y))))))

(defthm realpart-+
  (equal (realpart (+ x y)) (+ (realpart x) (realpart y)))
  :hints (("Goal" :use (add-def-complex
                        (:instance realpart-complex
                                   (x (+ (realpart x) (realpart y)))
                                   (y (+ (imagpart x) (imagpart y)))))
                  :in-theory (disable realpart-complex))))

(defthm imagpart-+
  (equal (imagpart (+ x y)) (+ (imagpart x) (imagpart y)))
  :hints (("Goal" :use (add-def-complex
                        (:instance imagpart-complex
                                   (x (+ (realpart x) (realpart y)))
                                   (y (+ (imagpart x) (imagpart y)))))
                  :in-theory (disable imagpart-complex))))

(defthm default-imagpart (implies (not (acl2-numberp x)) (equal (imagpart x) 0)))
(defthm default-realpart (implies (not (acl2-numberp x)) (equal (realpart x) 0)))

; Complex numbers are ordered by real part, then by imaginary part.
(defthm completion-of-<
  (equal (< x y)
         (if (and (rationalp x) (rationalp y))
             (< x y)
           (let ((x1 (if (acl2-numberp x) x 0))
                 (y1 (if (acl2-numberp y) y 0)))
             (or (< (realpart x1) (realpart y1))
                 (and (equal (realpart x1) (realpart y1))
                      (< (imagpart x1) (imagpart y1)))))))
  :rule-classes nil
  :hints (("Goal" :use :completion-of-<)))

(defun conjugate (x)
  (declare (xargs :guard (acl2-numberp x)))
  (complex (realpart x) (- (imagpart x))))
