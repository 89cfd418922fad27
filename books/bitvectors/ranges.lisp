; Widths and counts of bits, one bit at a time.
(in-package "BITS")

(include-book "halves")
(local (include-book "floor"))
(local (include-book "shifts"))

(defthm signed-byte-p-of-half
  (implies (and (signed-byte-p n x) (< 1 n)) (signed-byte-p (+ -1 n) (half x)))
  :hints (("Goal" :cases ((lowp x))
                  :expand ((expt 2 (+ -1 n)))
                  :use (:instance power-of-two-is-integer (n (- n 2)))
                  :in-theory (disable power-of-two-is-integer))))

(defthm unsigned-byte-p-of-half
  (implies (and (unsigned-byte-p n x) (< 0 n)) (unsigned-byte-p (+ -1 n) (half x)))
  :hints (("Goal" :cases ((lowp x)) :expand ((expt 2 n)))))

(defthmd signed-byte-p-of-one-bit
  (equal (signed-byte-p 1 x) (or (equal x 0) (equal x -1))))

(defthmd logcount-by-parts
  (equal (logcount x)
         (cond ((zip x) 0)
               ((< x 0) (logcount (lognot x)))
               (t (+ (if (lowp x) 1 0) (logcount (half x))))))
  :rule-classes ((:definition :controller-alist ((logcount t)) :install-body nil))
  :hints (("Goal" :expand ((logcount x))
                  :in-theory (e/d (natural-quotient-is-floor floor-by-two evenp-is-not-lowp)
                                  (floor evenp logcount nonnegative-integer-quotient)))))
