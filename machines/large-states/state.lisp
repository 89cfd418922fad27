; A state with a byte at every integer address, and plain rewrite rules for it. NIL is all zeros.
;
;   (read-bytes address n st)      the N bytes from ADDRESS, as a little-endian natural number
;   (write-bytes address n v st)   the state with the low N bytes of the integer V there
(in-package "ACL2")

(include-book "../memory/sparse")
(local (include-book "arithmetic"))
(local (include-book "../../books/bitvectors/algebra"))

(in-theory (disable floor mod ash binary-logand binary-logior binary-logxor))

; Unlike IFIX, this commutes with adding an integer, so a base and an offset need no hypothesis.
(defund address-fix (a) (floor (realpart a) 1))

(defthm address-fix-of-an-integer
  (implies (integerp a) (equal (address-fix a) a))
  :hints (("Goal" :in-theory (enable address-fix))))

(defthm address-fix-of-an-offset
  (implies (integerp k)
           (and (equal (address-fix (+ k a)) (+ k (address-fix a)))
                (equal (address-fix (+ a k)) (+ k (address-fix a)))))
  :hints (("Goal" :in-theory (enable address-fix))))

(defund address-cell (a)
  (let ((a (address-fix a))) (if (< a 0) (- -1 (* 2 a)) (* 2 a))))

(local (defthm address-cell-is-natural
         (natp (address-cell a))
         :rule-classes :type-prescription
         :hints (("Goal" :in-theory (enable address-cell)))))

(local (defthm address-cell-is-injective
         (equal (equal (address-cell a) (address-cell b)) (equal (address-fix a) (address-fix b)))
         :hints (("Goal" :in-theory (enable address-cell)
                         :cases ((< (+ (address-fix a) (address-fix b)) 0))))))

(defund state-byte (a st) (read-byte-at$a (address-cell a) st))
(defund put-state-byte (a byte st) (write-byte-at$a (address-cell a) byte st))

(defun read-bytes (a n st)
  (if (zp n) 0 (+ (state-byte a st) (* 256 (read-bytes (+ 1 a) (- n 1) st)))))

(defun write-bytes (a n v st)
  (if (zp n)
      st
    (put-state-byte a (mod (ifix v) 256) (write-bytes (+ 1 a) (- n 1) (ash v -8) st))))

(defthm state-byte-is-a-byte
  (and (natp (state-byte a st)) (< (state-byte a st) 256))
  :rule-classes ((:type-prescription :corollary (natp (state-byte a st)))
                 (:linear :corollary (< (state-byte a st) 256)))
  :hints (("Goal" :in-theory (enable state-byte read-byte-at$a))))

(local (defthm byte-after-put
         (implies (and (natp byte) (< byte 256))
                  (equal (state-byte a (put-state-byte b byte st))
                         (if (equal (address-fix a) (address-fix b)) byte (state-byte a st))))
         :hints (("Goal" :in-theory (enable state-byte put-state-byte)))))

(local (defthm second-put-wins
         (implies (equal (address-fix a) (address-fix b))
                  (equal (put-state-byte a u (put-state-byte b v st)) (put-state-byte a u st)))
         :hints (("Goal" :in-theory (enable put-state-byte address-cell)))))

(local (defthm puts-commute
         (implies (not (equal (address-fix a) (address-fix b)))
                  (equal (put-state-byte a u (put-state-byte b v st))
                         (put-state-byte b v (put-state-byte a u st))))
         :rule-classes ((:rewrite :loop-stopper ((a b))))
         :hints (("Goal" :in-theory (enable put-state-byte)
                         :use (:instance writes-commute$a
                                         (a (address-cell a)) (b (address-cell b)) (cells st))))))

(defmacro address-distance (from to) `(- (address-fix ,to) (address-fix ,from)))

(local (defthm byte-after-write
         (equal (state-byte a (write-bytes b n v st))
                (if (and (<= 0 (address-distance b a)) (< (address-distance b a) (nfix n)))
                    (mod (ash v (* -8 (address-distance b a))) 256)
                  (state-byte a st)))
         :hints (("Goal" :induct (write-bytes b n v st)))))

(local (defthm power-of-bytes
         (implies (posp n) (equal (expt 2 (* 8 n)) (* 256 (expt 2 (+ -8 (* 8 n))))))
         :hints (("Goal" :use (:instance power-of-sum (i 8) (j (+ -8 (* 8 n))))))))

(local (defthm power-of-bytes-is-an-integer
         (implies (posp n) (integerp (expt 2 (+ -8 (* 8 n)))))
         :rule-classes :type-prescription
         :hints (("Goal" :use (:instance bits::power-of-two-is-integer (bits::n (+ -8 (* 8 n))))
                         :in-theory (disable expt bits::power-of-two-is-integer)))))

(local (in-theory (disable expt)))

(defthm read-bytes-is-natural (natp (read-bytes a n st)) :rule-classes :type-prescription)

(defthm read-bytes-is-bounded
  (implies (natp n) (< (read-bytes a n st) (expt 2 (* 8 n))))
  :rule-classes :linear
  :hints (("Goal" :induct (read-bytes a n st))))

(defthm read-apart-from-write
  (and (implies (<= (nfix k) (address-distance b a))
                (equal (read-bytes a n (write-bytes b k v st)) (read-bytes a n st)))
       (implies (<= (nfix n) (address-distance a b))
                (equal (read-bytes a n (write-bytes b k v st)) (read-bytes a n st))))
  :hints (("Goal" :induct (read-bytes a n st) :in-theory (disable write-bytes))))

(local (defthm low-bytes-one-at-a-time
         (implies (and (integerp x) (posp n))
                  (equal (mod x (* 256 (expt 2 (+ -8 (* 8 n)))))
                         (+ (mod x 256) (* 256 (mod (ash x -8) (expt 2 (+ -8 (* 8 n))))))))
         :hints (("Goal" :use (mod-by-bytes
                               (:instance mod-by-bytes (n 1))
                               (:instance mod-by-bytes (x (ash x -8)) (n (- n 1))))))))

(local (defthm mod-by-one
         (implies (integerp x) (equal (mod x 1) 0))
         :hints (("Goal" :in-theory (enable mod)))))

(defthm read-within-write
  (implies (and (natp n) (natp k)
                (<= 0 (address-distance b a)) (<= (+ (address-distance b a) n) k))
           (equal (read-bytes a n (write-bytes b k v st))
                  (mod (ash v (* -8 (address-distance b a))) (expt 2 (* 8 n)))))
  :hints (("Goal" :induct (read-bytes a n st) :in-theory (disable write-bytes))))

(local (defun split-induction (a n k)
         (if (zp k) (list a n) (split-induction (+ 1 a) (- n 1) (- k 1)))))

(local (defthm read-at-a-non-number
         (implies (and (syntaxp (symbolp a)) (not (acl2-numberp a)))
                  (equal (read-bytes a n st) (read-bytes 0 n st)))
         :hints (("Goal" :in-theory (enable state-byte address-cell address-fix)
                         :expand ((read-bytes a n st) (read-bytes 0 n st))))))

(defthmd read-in-two-parts
  (implies (and (natp k) (integerp n) (<= k n))
           (equal (read-bytes a n st)
                  (+ (read-bytes a k st) (* (expt 2 (* 8 k)) (read-bytes (+ k a) (- n k) st)))))
  :hints (("Goal" :induct (split-induction a n k)
                  :in-theory (disable read-bytes)
                  :expand ((:free (a) (read-bytes a 0 st))))
          ("Subgoal *1/2" :expand ((read-bytes a n st) (read-bytes a k st)))))

(local (defthm write-after-put
         (equal (write-bytes a n v (put-state-byte b byte st))
                (if (and (<= 0 (address-distance a b)) (< (address-distance a b) (nfix n)))
                    (write-bytes a n v st)
                  (put-state-byte b byte (write-bytes a n v st))))
         :hints (("Goal" :induct (write-bytes a n v st)))))

(defthm write-covers-write
  (implies (and (natp n) (natp k)
                (<= 0 (address-distance a b)) (<= (+ (address-distance a b) k) n))
           (equal (write-bytes a n v (write-bytes b k w st)) (write-bytes a n v st)))
  :hints (("Goal" :induct (write-bytes b k w st))))

; So a covered write may go at any depth, however the writes in between overlap it.
(defthmd write-covers-through-write
  (implies (equal (write-bytes a n v st) (write-bytes a n v other))
           (equal (equal (write-bytes a n v (write-bytes b k w st))
                         (write-bytes a n v (write-bytes b k w other)))
                  t))
  :hints (("Goal" :induct (write-bytes b k w st))))

(in-theory (disable read-bytes write-bytes))
