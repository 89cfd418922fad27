; Definitions of built-in functions that suit symbolic integers better than their own.
(in-package "GL")

(include-book "../../../books/bitvectors/parts")
(local (include-book "../../../books/bitvectors/algebra"))
(local (include-book "../../../books/bitvectors/top"))

; Makes GL run a function by the right side of THEOREM, which says (equal (fn . formals) body).
(defmacro set-preferred-def (fn theorem)
  `(table preferred-defs ',fn ',theorem))

(defmacro prefer (name call body &rest options)
  `(progn (defthm ,name (equal ,call ,body) :rule-classes nil ,@options)
          (set-preferred-def ,(car call) ,name)))

; A barrel shifter: shifts X by STEP places COUNT times, with one stage for each bit of COUNT.
(defun shift-stages (x step count)
  (declare (xargs :hints (("Goal" :use (:instance bits::half-is-smaller (bits::x count))))))
  (if (zp count)
      (ifix x)
    (shift-stages (if (lowp count) (ash x step) x) (* 2 step) (half count))))

(local (defthm cancellations
         (and (equal (* 0 x) 0) (equal (* -1 x) (- x)) (equal (+ x (- x) y) (fix y)))))

(local (defthm product-by-parts
         (implies (and (natp count) (integerp step))
                  (equal (* 2 step (half count))
                         (if (lowp count) (- (* count step) step) (* count step))))
         :hints (("Goal" :use (:instance distributivity (acl2::x step)
                                         (acl2::y (if (lowp count) 1 0))
                                         (acl2::z (* 2 (half count))))
                         :cases ((equal (+ (if (lowp count) 1 0) (* 2 (half count))) count))
                         :in-theory (disable distributivity)))))

(local (defthm shifts-in-one-direction
         (implies (and (integerp step) (natp count))
                  (equal (ash (ash x step) (* count step)) (ash x (+ step (* count step)))))
         :rule-classes nil
         :hints (("Goal" :cases ((< step 0))))))

(local (defthm shift-stages-is-ash
         (implies (and (integerp step) (natp count))
                  (equal (shift-stages x step count) (ash x (* step count))))
         :hints (("Goal" :induct (shift-stages x step count))
                 (and stable-under-simplificationp
                      '(:use (:instance shifts-in-one-direction (count (- count 1))))))))

(local (in-theory (disable shift-stages)))

(prefer ash-by-stages (ash x n)
        (if (< (ifix n) 0) (shift-stages x -1 (- n)) (shift-stages x 1 (ifix n))))

(prefer logbitp-by-shift (logbitp n x)
        (lowp (ash x (- (nfix n))))
        :hints (("Goal" :in-theory (enable bits::logbitp-is-lowp))))

(prefer expt-by-shift (expt base n)
        (cond ((and (equal base 2) (natp n)) (ash 1 n))
              ((zip n) 1)
              ((equal (fix base) 0) 0)
              ((< 0 n) (* base (expt base (- n 1))))
              (t (* (/ base) (expt base (+ n 1)))))
        :hints (("Goal" :in-theory (e/d (bits::ash-to-the-left) (expt)))
                (and stable-under-simplificationp '(:expand ((expt base n) (expt 2 n) (expt 0 n))))))

(prefer evenp-by-low-bit (evenp x)
        (if (integerp x) (not (lowp x)) (integerp (* x 1/2)))
        :hints (("Goal" :use (:instance bits::evenp-is-not-lowp (bits::x x))
                        :in-theory (enable evenp))))

(prefer logcount-by-parts (logcount x)
        (cond ((zip x) 0)
              ((< x 0) (logcount (lognot x)))
              (t (+ (if (lowp x) 1 0) (logcount (half x)))))
        :hints (("Goal" :by (:instance bits::logcount-by-parts (bits::x x)))))

(prefer integer-length-by-parts (integer-length x)
        (if (or (zip x) (equal x -1)) 0 (+ 1 (integer-length (half x))))
        :hints (("Goal" :in-theory (enable bits::floor-by-two))))

(prefer truncate-by-floor (truncate x y)
        (cond ((not (and (rationalp x) (rationalp y))) (truncate (* x (/ y)) 1))
              ((iff (< x 0) (< y 0)) (floor x y))
              (t (- (floor (- x) y))))
        :hints (("Goal" :use (:instance bits::truncate-is-floor (bits::x x) (bits::y y)))
                (and stable-under-simplificationp '(:in-theory (enable truncate)))))

(prefer ceiling-by-floor (ceiling x y)
        (if (and (rationalp x) (rationalp y))
            (- (floor (- x) y))
          (if (rationalp (* x (/ y))) (ceiling (* x (/ y)) 1) 0))
        :hints (("Goal" :use (:instance bits::ceiling-is-floor (bits::x x) (bits::y y)))
                (and stable-under-simplificationp '(:in-theory (enable ceiling)))))
