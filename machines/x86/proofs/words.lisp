; Words and their bytes, in terms of linear arithmetic.
(in-package "X86")

(include-book "../words")
(local (include-book "../../../books/bitvectors/top"))
(local (include-book "../../../books/bitvectors/algebra"))

(local (defun by-halves (n x) (if (zp n) x (by-halves (- n 1) (bits::half x)))))

(local (defthm logand-of-ends
         (and (equal (logand x 0) 0) (equal (logand 0 x) 0))
         :hints (("Goal" :in-theory (enable acl2::binary-logand)))))

(local (defthm parts-of-mask
         (implies (integerp p)
                  (and (bits::lowp (+ -1 (* 2 p))) (equal (bits::half (+ -1 (* 2 p))) (+ -1 p))))
         :hints (("Goal" :use ((:instance bits::lowp-of-join (bits::low t) (rest (- p 1)))
                               (:instance bits::half-of-join (bits::low t) (rest (- p 1))))
                         :in-theory (e/d (bits::join) (bits::lowp-of-join bits::half-of-join))))))

(local (defthm logand-of-wider-mask
         (implies (integerp p)
                  (equal (logand x (+ -1 (* 2 p)))
                         (+ (if (bits::lowp x) 1 0) (* 2 (logand (bits::half x) (+ -1 p))))))
         :hints (("Goal" :use (:instance bits::join-of-parts (bits::x (logand x (+ -1 (* 2 p)))))
                         :in-theory (e/d (bits::join) (bits::join-of-parts))))))

(local (defthm low-bits
         (implies (and (natp n) (integerp x))
                  (let ((low (logand x (- (expt 2 n) 1))))
                    (and (<= 0 low)
                         (< low (expt 2 n))
                         (equal (+ low (* (expt 2 n) (ash x (- n)))) x))))
         :rule-classes nil
         :hints (("Goal" :induct (by-halves n x) :expand ((expt 2 n))))))

(defthm cancel-in-sum
  (and (equal (+ x (- x) y) (fix y)) (equal (+ (- x) x y) (fix y))))

(defthm shift-of-shift
  (implies (and (integerp m) (integerp n) (<= n 0))
           (equal (ash (ash x m) n) (ash x (+ m n)))))

(defthmd low-byte-by-shift
  (implies (integerp x) (equal (low-byte x) (- x (* 256 (ash x -8)))))
  :hints (("Goal" :use (:instance low-bits (n 8)) :in-theory (enable low-byte))))

(defthm byte-and-rest
  (implies (and (natp low) (< low 256) (integerp high) (equal x (+ low (* 256 high))))
           (and (equal (low-byte x) low) (equal (ash x -8) high)))
  :rule-classes nil
  :hints (("Goal" :use low-byte-by-shift :cases ((< high (ash x -8)) (< (ash x -8) high)))))

(defthm shift-by-32-bounds
  (implies (integerp x)
           (and (<= (* #x100000000 (ash x -32)) x)
                (< x (+ #x100000000 (* #x100000000 (ash x -32))))))
  :rule-classes ((:linear :trigger-terms ((ash x -32))))
  :hints (("Goal" :use (:instance low-bits (n 32)))))

(defun sizep (size) (or (eql size 1) (eql size 2) (eql size 4) (eql size 8)))

(defun wordp (size x)
  (and (integerp x) (<= (- (modulus size)) (* 2 x)) (< (* 2 x) (modulus size))))

; How many times WRAP takes the modulus away.
(local (defund excess (size x)
         (+ (ash x (* -8 size))
            (if (< (* 2 (logand x (- (modulus size) 1))) (modulus size)) 0 1))))

(local (defthm truncated-by-excess
         (implies (and (sizep size) (integerp x))
                  (and (wordp size (truncated size x))
                       (equal (+ (truncated size x) (* (modulus size) (excess size x))) x)))
         :rule-classes nil
         :hints (("Goal" :use (:instance low-bits (n (* 8 size)))
                         :in-theory (enable truncated excess)))))

(local (defthm integerp-of-truncated
         (integerp (truncated size x))
         :rule-classes :type-prescription
         :hints (("Goal" :in-theory (enable truncated)))))

(local (defthm congruent-words-are-equal
         (implies (and (sizep size) (wordp size a) (wordp size b) (integerp j) (integerp k)
                       (equal (+ a (* (modulus size) j)) (+ b (* (modulus size) k))))
                  (equal a b))
         :rule-classes nil
         :hints (("Goal" :cases ((< j k) (< k j))))))

(local (defthm wrap-is-truncated
         (implies (and (sizep size) (integerp x)) (equal (wrap size x) (truncated size x)))
         :hints (("Goal" :use (truncated-by-excess
                               (:instance congruent-words-are-equal
                                          (a x) (j 0) (b (truncated size x)) (k (excess size x))))
                         :in-theory (enable wrap)))))

(defthm wrap-gives-a-word
  (implies (and (sizep size) (integerp x))
           (and (<= (- (modulus size)) (* 2 (wrap size x))) (< (* 2 (wrap size x)) (modulus size))))
  :rule-classes ((:linear :trigger-terms ((wrap size x))))
  :hints (("Goal" :use truncated-by-excess :in-theory (disable sizep))))

(defthm wrap-is-unique
  (implies (and (sizep size) (wordp size word) (integerp k) (equal x (+ word (* (modulus size) k))))
           (equal (wrap size x) word))
  :rule-classes nil
  :hints (("Goal" :use (truncated-by-excess
                        (:instance congruent-words-are-equal
                                   (a word) (j k) (b (truncated size x)) (k (excess size x))))
                  :in-theory (disable sizep))))

(local (in-theory (disable wrap-is-truncated)))

(defthm wrap-of-word
  (implies (and (sizep size) (integerp x)
                (<= (- (modulus size)) (* 2 x)) (< (* 2 x) (modulus size)))
           (equal (wrap size x) x))
  :hints (("Goal" :use (:instance wrap-is-unique (word x) (k 0)) :in-theory (disable sizep))))

(defthm wrap-of-unsigned
  (implies (and (sizep size) (wordp size x)) (equal (wrap size (unsigned size x)) x))
  :hints (("Goal" :use (:instance wrap-is-unique (word x) (k 1) (x (+ x (modulus size))))
                  :in-theory (e/d (unsigned) (sizep)))))

(defthm wrap-of-32-bits
  (implies (and (natp x) (< x #x100000000))
           (equal (wrap 4 x) (if (< x #x80000000) x (- x #x100000000))))
  :rule-classes nil
  :hints (("Goal" :use (:instance wrap-is-unique (size 4) (word (- x #x100000000)) (k 1)))))

(defthm logand-of-itself
  (equal (logand x x) (ifix x))
  :hints (("Goal" :in-theory (enable acl2::binary-logand bits::floor-by-two
                                     bits::evenp-is-not-lowp))))

(local (defun halving (x)
         (declare (xargs :hints (("Goal" :in-theory (disable acl2-count)))))
         (if (or (zip x) (eql x -1)) x (halving (bits::half x)))))

(local (defthm logand-of-complement
         (equal (logand x (lognot x)) 0)
         :hints (("Goal" :induct (halving x))
                 ("Subgoal *1/2" :use (:instance bits::join-of-parts
                                                 (bits::x (logand x (lognot x))))
                                 :in-theory (disable bits::join-of-parts))
                 ("Subgoal *1/1" :expand ((logand x (lognot x)))))))

(defthm logxor-of-itself
  (equal (logxor x x) 0)
  :hints (("Goal" :use (logand-of-complement (:instance logand-of-complement (x (lognot x))))
                  :in-theory (e/d (acl2::binary-logxor acl2::binary-logior lognot)
                                  (logand-of-complement)))))
