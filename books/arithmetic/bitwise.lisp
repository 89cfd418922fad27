; The bitwise operations as arithmetic: their ranges, masks as MOD, and their simplest laws. They
; are disabled; books/bitvectors takes them apart one bit at a time, and GL decides fixed widths.
(in-package "ACL2")

(include-book "expt")
(include-book "floor-mod")
(include-book "../bitvectors/ends")
(local (include-book "../bitvectors/logops"))

(local (in-theory (disable binary-logand binary-logior binary-logxor lognot)))

(local (defun halve-both (n x y)
         (if (zp n) (list x y) (halve-both (- n 1) (bits::half x) (bits::half y)))))

(defthm logand-commutes
  (equal (logand x y) (logand y x))
  :hints (("Goal" :in-theory (e/d (binary-logand) (evenp quotient-and-remainder)))))

(defthm logior-and-logxor-commute
  (and (equal (logior x y) (logior y x)) (equal (logxor x y) (logxor y x)))
  :hints (("Goal" :in-theory (enable binary-logior binary-logxor))))

(defthm logior-and-logxor-with-zero
  (and (equal (logior 0 x) (ifix x)) (equal (logxor 0 x) (ifix x)))
  :hints (("Goal" :in-theory (enable binary-logior binary-logxor lognot))))

(local (defun halve-naturals (x y)
         (declare (xargs :hints (("Goal" :cases ((bits::lowp x))))))
         (if (zp x) y (halve-naturals (bits::half x) (bits::half y)))))

(local (defthm logand-within-a-natural
         (implies (natp x) (and (<= 0 (logand x y)) (<= (logand x y) x)))
         :rule-classes nil
         :hints (("Goal" :induct (halve-naturals x y))
                 (and stable-under-simplificationp
                      '(:use (:instance bits::join-of-parts (bits::x (logand x y)))
                        :cases ((bits::lowp x))
                        :in-theory (e/d (bits::join) (bits::join-of-parts)))))))

(defthm logand-of-a-natural
  (and (implies (natp x) (and (<= 0 (logand x y)) (<= (logand x y) x)))
       (implies (natp y) (and (<= 0 (logand x y)) (<= (logand x y) y))))
  :rule-classes ((:linear :trigger-terms ((logand x y))))
  :hints (("Goal" :use (logand-within-a-natural
                        (:instance logand-within-a-natural (x y) (y x))))))

(local (defthm range-by-halves
         (implies (and (integerp x) (posp n))
                  (iff (unsigned-byte-p n x) (unsigned-byte-p (- n 1) (bits::half x))))
         :rule-classes nil
         :hints (("Goal" :cases ((bits::lowp x))
                         :use (:instance expt-is-an-integer (r 2) (i (- n 1)))
                         :in-theory (disable expt-is-an-integer
                                             fraction-of-a-power-is-an-integer)))))

(local (defthm no-bits (equal (unsigned-byte-p 0 x) (equal x 0))))

(local (defthm range-of-operations
         (implies (and (unsigned-byte-p n x) (unsigned-byte-p n y))
                  (and (unsigned-byte-p n (logior x y)) (unsigned-byte-p n (logxor x y))))
         :rule-classes nil
         :hints (("Goal" :induct (halve-both n x y) :in-theory (disable unsigned-byte-p))
                 ("Subgoal *1/2" :use (range-by-halves
                                       (:instance range-by-halves (x y))
                                       (:instance range-by-halves (x (logior x y)))
                                       (:instance range-by-halves (x (logxor x y)))))
                 ("Subgoal *1/1" :in-theory (enable unsigned-byte-p)))))

(defthm logior-and-logxor-stay-in-range
  (implies (and (< x (expt 2 n)) (< y (expt 2 n)) (natp x) (natp y) (natp n))
           (and (< (logior x y) (expt 2 n)) (< (logxor x y) (expt 2 n))))
  :hints (("Goal" :use range-of-operations)))

(defthm logior-and-logxor-stay-below-a-constant
  (implies (and (syntaxp (quotep k))
                (equal k (expt 2 (integer-length (- k 1))))
                (< x k) (< y k) (natp x) (natp y))
           (and (< (logior x y) k) (< (logxor x y) k)))
  :hints (("Goal" :use (:instance range-of-operations (n (integer-length (- k 1))))
                  :in-theory (disable integer-length))))

(defthm logior-of-naturals
  (implies (and (natp x) (natp y)) (natp (logior x y)))
  :rule-classes :type-prescription
  :hints (("Goal" :use (:instance range-of-operations (n (+ x y)))
                  :in-theory (disable expt-of-sum))))

(defthm logxor-of-naturals
  (implies (and (natp x) (natp y)) (natp (logxor x y)))
  :rule-classes :type-prescription
  :hints (("Goal" :use (:instance range-of-operations (n (+ x y)))
                  :in-theory (disable expt-of-sum))))

(local (defthm parts-of-a-mask
         (implies (posp n)
                  (and (bits::lowp (+ -1 (expt 2 n)))
                       (equal (bits::half (+ -1 (expt 2 n))) (+ -1 (expt 2 (- n 1))))))
         :hints (("Goal" :in-theory (enable bits::lowp bits::half)))))

(local (defthm mod-by-halves
         (implies (and (integerp x) (posp n))
                  (equal (mod x (expt 2 n))
                         (bits::join (bits::lowp x) (mod (bits::half x) (expt 2 (- n 1))))))
         :rule-classes nil
         :hints (("Goal" :use (:instance mod-by-a-product (y 2) (z (expt 2 (- n 1))))
                         :in-theory (e/d (bits::join bits::floor-by-two) (expt-of-sum))
                         :expand ((expt 2 n))
                         :cases ((bits::lowp x))))))

(defthm logand-with-a-mask
  (implies (and (integerp x) (natp n)) (equal (logand x (+ -1 (expt 2 n))) (mod x (expt 2 n))))
  :hints (("Goal" :induct (halve-both n x y) :in-theory (disable expt-of-sum))
          ("Subgoal *1/2" :use (mod-by-halves
                                (:instance bits::join-of-parts
                                           (bits::x (logand x (+ -1 (expt 2 n))))))
                          :in-theory (disable expt-of-sum bits::join-of-parts))))

(defthm logand-with-a-constant-mask
  (implies (and (syntaxp (quotep k))
                (equal n (integer-length k))
                (equal (+ -1 (expt 2 n)) k)
                (integerp x))
           (equal (logand k x) (mod x (expt 2 n))))
  :hints (("Goal" :use (logand-with-a-mask (:instance logand-commutes (y k)))
                  :in-theory '(natp (:type-prescription integer-length)))))

(in-theory (disable binary-logand binary-logior binary-logxor))
