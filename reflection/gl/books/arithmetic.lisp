; Sums, comparisons, products and quotients of symbolic integers.
(in-package "GL")

(include-book "integers")
(local (include-book "../../../books/bitvectors/algebra"))
(local (include-book "../../../books/bitvectors/top"))
(local (in-theory (enable join)))

(defun int-not (x)
  (declare (xargs :measure (len x)))
  (if (last-p x) (only (bnot (head x))) (attach (bnot (head x)) (int-not (tail x)))))

(defthm int-of-int-not (equal (int (int-not x) env) (- -1 (int x env))))

(defun int-add (carry x y)
  (declare (xargs :measure (+ (len x) (len y))))
  (let* ((differ (bxor (head x) (head y)))
         (next (bite differ carry (head x))))
    (if (and (last-p x) (last-p y))
        (attach (bxor differ carry) (only (bxor differ next)))
      (attach (bxor differ carry) (int-add next (tail x) (tail y))))))

(defthm int-of-int-add
  (equal (int (int-add carry x y) env) (+ (if (bev carry env) 1 0) (int x env) (int y env))))

(in-theory (disable int-not int-add))

(defmacro int-negate (x) `(int-add t nil (int-not ,x)))

(defun int-equal (x y)
  (declare (xargs :measure (+ (len x) (len y))))
  (let ((differ (bxor (head x) (head y))))
    (if (and (last-p x) (last-p y))
        (bnot differ)
      (bite differ nil (int-equal (tail x) (tail y))))))

(defthm bev-of-int-equal (equal (bev (int-equal x y) env) (equal (int x env) (int y env))))

; TIE is the answer if the two are equal.
(defun int-less (tie x y)
  (declare (xargs :measure (+ (len x) (len y))))
  (let ((differ (bxor (head x) (head y))))
    (if (and (last-p x) (last-p y))
        (bite differ (head x) tie)
      (int-less (bite differ (head y) tie) (tail x) (tail y)))))

(local (defthm half-bounds
         (implies (integerp x) (and (<= (* 2 (half x)) x) (<= x (+ 1 (* 2 (half x))))))
         :rule-classes ((:linear :trigger-terms ((half x))))
         :hints (("Goal" :cases ((lowp x))))))

(defthm bev-of-int-less
  (equal (bev (int-less tie x y) env)
         (if (bev tie env) (<= (int x env) (int y env)) (< (int x env) (int y env))))
  :hints (("Goal" :induct (int-less tie x y))
          (and stable-under-simplificationp '(:cases ((< (int x env) (int y env)))))))

(defun int-times (x y)
  (declare (xargs :measure (len x)))
  (if (last-p x)
      (and (head x) (int-ite (head x) (int-negate y) nil))
    (int-add nil (int-ite (head x) y nil) (attach nil (int-times (tail x) y)))))

(local (defthm product-with-half
         (implies (and (integerp x) (integerp y))
                  (equal (* 2 y (half x)) (if (lowp x) (- (* x y) y) (* x y))))
         :hints (("Goal" :use (:instance distributivity (acl2::x y)
                                         (acl2::y (if (lowp x) 1 0)) (acl2::z (* 2 (half x))))
                         :cases ((equal (+ (if (lowp x) 1 0) (* 2 (half x))) x))
                         :in-theory (disable distributivity)))))

(local (defthm head-when-nil
         (implies (and (not (head x)) (last-p x)) (not (sign-value x env)))
         :hints (("Goal" :in-theory (enable head sign-value)))))

(defthm int-of-int-times (equal (int (int-times x y) env) (* (int x env) (int y env))))

(in-theory (disable int-equal int-less int-times))

; Long division by a positive Y gives (quotient . remainder). MINUS is the negation of Y.
(defun divide (x y minus)
  (declare (xargs :measure (len x)))
  (if (last-p x)
      (cons x (int-ite (head x) (int-add nil y (only t)) nil))
    (let* ((upper (divide (tail x) y minus))
           (rest (attach (head x) (cdr upper)))
           (fits (int-less t y rest)))
      (cons (attach fits (car upper))
            (int-ite fits (int-add nil rest minus) rest)))))

(local (defthm divide-is-right
         (implies (and (< 0 (int y env)) (equal (int minus env) (- (int y env))))
                  (let ((q (int (car (divide x y minus)) env))
                        (r (int (cdr (divide x y minus)) env)))
                    (and (<= 0 r)
                         (< r (int y env))
                         (equal (+ r (* (int y env) q)) (int x env)))))
         :rule-classes nil
         :hints (("Goal" :induct (divide x y minus)))))

(defun negate-if (test x) (if test (int-ite test (int-negate x) x) x))

(local (defthm int-of-negate-if
         (equal (int (negate-if test x) env) (if (bev test env) (- (int x env)) (int x env)))))

(defun positive-floor (x y) (car (divide x y (int-negate y))))

(local (defthm int-of-positive-floor
         (implies (< 0 (int y env))
                  (equal (int (positive-floor x y) env) (floor (int x env) (int y env))))
         :hints (("Goal" :use ((:instance divide-is-right (minus (int-negate y)))
                               (:instance bits::floor-by-remainder
                                          (bits::y (int y env))
                                          (bits::q (int (car (divide x y (int-negate y))) env))
                                          (bits::r (int (cdr (divide x y (int-negate y))) env))))
                         :in-theory (disable divide)))))

(in-theory (disable divide negate-if positive-floor))

(defun int-floor (x y)
  (let ((negative (int-less nil y nil)))
    (int-ite (int-equal y nil) nil (positive-floor (negate-if negative x) (negate-if negative y)))))

(defthm int-of-int-floor (equal (int (int-floor x y) env) (floor (int x env) (int y env))))

(in-theory (disable int-floor int-when-last bev-of-head))
