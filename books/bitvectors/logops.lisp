; The bitwise operations, one bit at a time.
(in-package "BITS")

(include-book "halves")
(local (in-theory (disable floor evenp)))

(defthm integerp-of-logand (integerp (logand x y)) :rule-classes :type-prescription)

(local (defthm lognot-by-parts
         (equal (join (not (lowp x)) (lognot (half x))) (lognot x))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable join)))))

(local (include-book "ends"))

(local (defthm logand-by-parts
         (equal (join (and (lowp x) (lowp y)) (logand (half x) (half y))) (logand x y))
         :rule-classes nil
         :hints (("Goal" :expand ((logand x y))
                         :do-not-induct t
                         :in-theory (e/d (join floor-by-two evenp-is-not-lowp zip) (logand))))))

(local (in-theory (e/d (equal-join) (binary-logand lognot half-when-odd half-when-even))))

(defthm parts-of-lognot
  (and (equal (lowp (lognot x)) (not (lowp x)))
       (equal (half (lognot x)) (lognot (half x))))
  :hints (("Goal" :use lognot-by-parts)))

(defthm parts-of-logand
  (and (equal (lowp (logand x y)) (and (lowp x) (lowp y)))
       (equal (half (logand x y)) (logand (half x) (half y))))
  :hints (("Goal" :use logand-by-parts)))

(defthm parts-of-logior
  (and (equal (lowp (logior x y)) (or (lowp x) (lowp y)))
       (equal (half (logior x y)) (logior (half x) (half y)))))

(defthm parts-of-logxor
  (and (equal (lowp (logxor x y)) (xor (lowp x) (lowp y)))
       (equal (half (logxor x y)) (logxor (half x) (half y))))
  :hints (("Goal" :in-theory (disable binary-logior))))
