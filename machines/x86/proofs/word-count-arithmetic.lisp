; What the word count needs of words and memory: counters that wrap, tests on a register's low byte,
; and reading back a store of 64 bits.
(in-package "X86")

(include-book "state")
(local (include-book "../../../books/bitvectors/top"))
(local (include-book "../../../books/bitvectors/algebra"))

(local (defthmd wrap-1-by-shift
         (implies (integerp x) (equal (wrap 1 x) (- x (* 256 (ash (+ 128 x) -8)))))
         :hints (("Goal" :use ((:instance low-byte-by-shift (x (+ 128 x)))
                               (:instance wrap-is-unique (size 1) (k (ash (+ 128 x) -8))
                                          (word (- x (* 256 (ash (+ 128 x) -8))))))))))

(local (defthmd wrap-4-by-shift
         (implies (integerp x) (equal (wrap 4 x) (- x (* #x100000000 (ash (+ #x80000000 x) -32)))))
         :hints (("Goal"
                  :use (:instance wrap-is-unique (size 4) (k (ash (+ #x80000000 x) -32))
                                  (word (- x (* #x100000000 (ash (+ #x80000000 x) -32)))))))))

(local (defund carries (x) (ash (ash (+ (expt 2 63) x) -32) -32)))

(local (defthmd wrap-8-by-shift
         (implies (integerp x) (equal (wrap 8 x) (- x (* (expt 2 64) (carries x)))))
         :hints (("Goal" :use ((:instance wrap-is-unique (size 8) (k (carries x))
                                          (word (- x (* (expt 2 64) (carries x)))))
                               (:instance shift-by-32-bounds (x (+ (expt 2 63) x)))
                               (:instance shift-by-32-bounds (x (ash (+ (expt 2 63) x) -32))))
                         :in-theory (e/d (carries) (shift-of-shift))))))

(local (defthm wrap-8-ignores-multiples
         (implies (and (integerp x) (integerp k) (equal y (+ x (* (expt 2 64) k))))
                  (equal (wrap 8 y) (wrap 8 x)))
         :rule-classes nil
         :hints (("Goal" :use (wrap-8-by-shift
                               (:instance wrap-is-unique (size 8) (x y) (word (wrap 8 x))
                                          (k (+ k (carries x))))
                               (:instance wrap-gives-a-word (size 8)))
                         :in-theory (disable wrap-of-word)))))

(defthm wrap-8-of-sum
  (implies (and (integerp x) (integerp y)) (equal (wrap 8 (+ y (wrap 8 x))) (wrap 8 (+ y x))))
  :hints (("Goal" :use (wrap-8-by-shift
                        (:instance wrap-8-ignores-multiples
                                   (y (+ y x)) (x (+ y (wrap 8 x))) (k (carries x))))
                  :in-theory (disable wrap-of-word))))

(local (defthm wrap-1-ignores-multiples
         (implies (and (integerp x) (integerp k) (equal y (+ x (* 256 k))))
                  (equal (wrap 1 y) (wrap 1 x)))
         :rule-classes nil
         :hints (("Goal" :use (wrap-1-by-shift
                               (:instance wrap-is-unique (size 1) (x y) (word (wrap 1 x))
                                          (k (+ k (ash (+ 128 x) -8))))
                               (:instance wrap-gives-a-word (size 1)))
                         :in-theory (disable wrap-of-word)))))

(defthm wrap-1-of-wrap-4
  (implies (integerp x) (equal (wrap 1 (wrap 4 x)) (wrap 1 x)))
  :hints (("Goal" :use (wrap-4-by-shift
                        (:instance wrap-1-ignores-multiples (y x) (x (wrap 4 x))
                                   (k (* #x1000000 (ash (+ #x80000000 x) -32)))))
                  :in-theory (disable wrap-of-word))))

(defthm wrap-1-of-unsigned-4
  (implies (integerp x) (equal (wrap 1 (unsigned 4 x)) (wrap 1 x)))
  :hints (("Goal" :use (:instance wrap-1-ignores-multiples (y (+ x #x100000000)) (k #x1000000))
                  :in-theory (e/d (unsigned) (wrap-of-word)))))

(local (defthm wrap-1-of-small
         (implies (and (integerp x) (<= -256 x) (< x 256))
                  (equal (wrap 1 x) (cond ((< x -128) (+ x 256)) ((< x 128) x) (t (- x 256)))))
         :hints (("Goal" :use ((:instance wrap-is-unique (size 1) (word (+ x 256)) (k -1))
                               (:instance wrap-is-unique (size 1) (word (- x 256)) (k 1)))))))

(defthm unsigned-of-natural
  (implies (natp x) (equal (unsigned size x) x))
  :hints (("Goal" :in-theory (enable unsigned))))

(defthm unsigned-byte-load
  (equal (unsigned 1 (load-word 1 a x86)) (byte-at a x86))
  :hints (("Goal" :in-theory (enable load-word unsigned))))

(defthm byte-comparison
  (implies (and (natp c) (< c 256) (integerp k) (< -128 k) (<= k 0))
           (and (equal (equal (wrap 1 (+ k (wrap 1 c))) 0) (equal c (- k)))
                (equal (equal (+ k (wrap 1 c)) 0) (equal c (- k))))))

; A compiler tests 9 <= C <= 13 by one unsigned comparison of C - 9 with 4.
(defthm byte-range-comparison
  (implies (and (natp c) (< c 256))
           (and (equal (belowp (wrap 1 (+ -9 c)) 4) (and (<= 9 c) (< c 13)))
                (equal (equal (wrap 1 (+ -4 (wrap 1 (+ -9 c)))) 0) (equal c 13))
                (equal (equal (+ -4 (wrap 1 (+ -9 c))) 0) (equal c 13))))
  :hints (("Goal" :cases ((< c 13)) :in-theory (enable belowp))))

(local (in-theory (disable wrap-1-of-small)))

(local (defthm logand-of-zero
         (equal (logand x 0) 0)
         :hints (("Goal" :in-theory (enable acl2::binary-logand)))))

(local (defthm half-of-positive
         (implies (posp m) (and (<= 0 (bits::half m)) (< (bits::half m) m)))
         :rule-classes :linear
         :hints (("Goal" :use (:instance bits::join-of-parts (bits::x m))
                         :in-theory (e/d (bits::join) (bits::join-of-parts))))))

(local (defun by-halves (x y m)
         (declare (xargs :measure (nfix m)))
         (if (zp m) x (by-halves (bits::half x) (bits::half y) (bits::half m)))))

(local (defthm mask-bounds
         (implies (natp m) (and (<= 0 (logand x m)) (<= (logand x m) m)))
         :rule-classes nil
         :hints (("Goal" :induct (by-halves x y m))
                 ("Subgoal *1/2" :use ((:instance bits::join-of-parts (bits::x (logand x m)))
                                       (:instance bits::join-of-parts (bits::x m)))
                                 :in-theory (e/d (bits::join) (bits::join-of-parts))))))

(local (defthm mask-is-low-byte
         (implies (integerp x) (equal (logand x 255) (low-byte x)))
         :hints (("Goal" :use (:instance mask-bounds (m 255)) :in-theory (enable low-byte)))))

(defund with-low-byte (byte x) (ifix (+ (- x (logand x 255)) (logand byte 255))))

(defthm merge-of-low-byte
  (equal (merge-into-reg i 255 byte x86) (set-reg i (with-low-byte byte (reg i x86)) x86))
  :hints (("Goal" :in-theory (enable merge-into-reg with-low-byte))))

(defthm wrap-1-of-with-low-byte
  (implies (and (integerp x) (integerp byte)) (equal (wrap 1 (with-low-byte byte x)) (wrap 1 byte)))
  :hints (("Goal" :use (:instance wrap-1-ignores-multiples (y (with-low-byte byte x)) (x byte)
                                  (k (- (ash x -8) (ash byte -8))))
                  :in-theory (e/d (with-low-byte low-byte-by-shift) (wrap-of-word)))))

(local (defthmd wrap-1-by-low-byte
         (implies (integerp x)
                  (equal (wrap 1 x) (if (< (low-byte x) 128) (low-byte x) (- (low-byte x) 256))))
         :hints (("Goal" :use (low-byte-by-shift
                               (:instance wrap-is-unique (size 1) (word (low-byte x))
                                          (k (ash x -8)))
                               (:instance wrap-is-unique (size 1) (word (- (low-byte x) 256))
                                          (k (+ 1 (ash x -8)))))))))

(local (defthm mask-of-logand
         (implies (natp m) (equal (logand (logand x y) m) (logand (logand x m) (logand y m))))
         :rule-classes nil
         :hints (("Goal" :induct (by-halves x y m))
                 ("Subgoal *1/2"
                  :use ((:instance bits::join-of-parts (bits::x (logand (logand x y) m)))
                        (:instance bits::join-of-parts
                                   (bits::x (logand (logand x m) (logand y m)))))
                  :in-theory (disable bits::join-of-parts)))))

(defthm wrap-1-of-logand
  (implies (and (integerp x) (integerp y) (bitp (wrap 1 x)) (bitp (wrap 1 y)))
           (equal (wrap 1 (logand x y)) (if (equal (wrap 1 x) 0) 0 (wrap 1 y))))
  :hints (("Goal" :use (:instance mask-of-logand (m 255))
                  :in-theory (union-theories '(wrap-1-by-low-byte mask-is-low-byte bitp (:e natp)
                                               low-byte-is-a-byte (:t low-byte)
                                               (:t acl2::binary-logand) (:e acl2::binary-logand))
                                             (theory 'acl2::minimal-theory)))))

(local (defthm load-32-after-store-32
         (implies (and (integerp a) (integerp x) (mappedp a 4 x86))
                  (equal (load-32 a (store-32 a x x86)) (- x (* #x100000000 (ash x -32)))))
         :hints (("Goal" :in-theory (enable load-32 load-16 store-32 store-16 low-byte-by-shift)))))

(local (defthm beside-store-32
         (and (equal (mappedp b n (store-32 a x x86)) (mappedp b n x86))
              (implies (and (integerp a) (mappedp (+ 4 a) 4 x86))
                       (equal (load-32 a (store-32 (+ 4 a) x x86)) (load-32 a x86))))
         :hints (("Goal" :in-theory (enable load-32 load-16 store-32 store-16)))))

(local (defthm low-half-of-wrap-4
         (implies (integerp x)
                  (equal (- (wrap 4 x) (* #x100000000 (ash (wrap 4 x) -32)))
                         (- x (* #x100000000 (ash x -32)))))
         :rule-classes nil
         :hints (("Goal" :use (wrap-4-by-shift shift-by-32-bounds
                               (:instance shift-by-32-bounds (x (wrap 4 x))))
                         :cases ((< (+ (ash (wrap 4 x) -32) (ash (+ #x80000000 x) -32))
                                    (ash x -32))
                                 (> (+ (ash (wrap 4 x) -32) (ash (+ #x80000000 x) -32))
                                    (ash x -32)))
                         :in-theory (disable wrap-of-word)))))

(local (defthm wrap-4-of-low-half
         (implies (wordp 4 x) (equal (wrap 4 (- x (* #x100000000 (ash x -32)))) x))
         :rule-classes nil
         :hints (("Goal" :use (:instance wrap-is-unique (size 4) (word x) (k (- (ash x -32)))
                                         (x (- x (* #x100000000 (ash x -32)))))))))

(defthm load-word-after-store-64
  (implies (and (integerp a) (wordp 8 x) (mappedp a 8 x86))
           (equal (load-word 8 a (store-word 8 a x x86)) x))
  :hints (("Goal" :use (low-half-of-wrap-4 (:instance wrap-4-of-low-half (x (ash x -32))))
                  :in-theory (e/d (load-word store-word) (wrap-of-word)))))
