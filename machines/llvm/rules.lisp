; Rules for proofs about translated programs: wrapping, loads after stores, and arrays.
(in-package "ACL2")

(include-book "state")
(local (include-book "bitvectors/algebra" :dir :system))
(local (include-book "bitvectors/floor" :dir :system))
(local (in-theory (disable floor)))

;;; Wrapping

(local (defthm remainder-bounds
         (implies (and (integerp x) (posp m)) (and (natp (mod x m)) (< (mod x m) m)))
         :rule-classes nil
         :hints (("Goal" :use ((:instance positive (x m) (y (- (/ x m) (floor x m))))
                               (:instance positive (x m) (y (- (+ 1 (floor x m)) (/ x m)))))
                         :cases ((equal (floor x m) (/ x m)))))))

(local (defthm remainder-is-unique
         (implies (and (integerp q) (natp r) (integerp m) (< r m))
                  (equal (mod (+ r (* m q)) m) r))
         :rule-classes nil
         :hints (("Goal" :use (:instance bits::floor-by-remainder
                                         (bits::r r) (bits::y m) (bits::q q))))))

(local (defthm remainder-of-a-sum
         (implies (and (integerp x) (integerp y) (posp m))
                  (equal (mod (+ x (mod y m)) m) (mod (+ x y) m)))
         :rule-classes nil
         :hints (("Goal" :use ((:instance remainder-bounds (x (+ x y)))
                               (:instance remainder-is-unique
                                          (r (mod (+ x y) m))
                                          (q (- (floor (+ x y) m) (floor y m)))))
                         :in-theory (disable bits::floor-bounds)))))

(local (defthm power-is-positive
         (implies (and (posp base) (natp width)) (posp (expt base width)))
         :rule-classes :type-prescription))

(local (defthm zero-times (equal (* 0 x) 0)))

(defthm ll-wrap-is-natural
  (natp (ll-wrap width x))
  :rule-classes :type-prescription
  :hints (("Goal" :use (:instance remainder-bounds (x (ifix x)) (m (expt 2 (nfix width))))
                  :in-theory (e/d (ll-wrap) (mod ifix nfix)))))

(defthm ll-wrap-fits
  (implies (natp width) (< (ll-wrap width x) (expt 2 width)))
  :rule-classes :linear
  :hints (("Goal" :use (:instance remainder-bounds (x (ifix x)) (m (expt 2 width)))
                  :in-theory (e/d (ll-wrap) (mod ifix)))))

(defthm ll-wrap-of-what-fits
  (implies (and (natp x) (natp width) (< x (expt 2 width))) (equal (ll-wrap width x) x))
  :hints (("Goal" :use (:instance remainder-is-unique (r x) (q 0) (m (expt 2 width)))
                  :in-theory (e/d (ll-wrap) (mod)))))

(defthm ll-wrap-of-a-wrapped-sum
  (implies (and (integerp x) (integerp y))
           (and (equal (ll-wrap width (+ x (ll-wrap width y))) (ll-wrap width (+ x y)))
                (equal (ll-wrap width (+ (ll-wrap width y) x)) (ll-wrap width (+ x y)))))
  :hints (("Goal" :use ((:instance remainder-of-a-sum (m (expt 2 (nfix width))))
                        (:instance remainder-bounds (x y) (m (expt 2 (nfix width)))))
                  :in-theory (e/d (ll-wrap) (mod nfix)))))

;;; Memory

(local (defthm half-bounds
         (implies (natp x) (and (<= (* 2 (ll-half x)) x) (<= x (+ 1 (* 2 (ll-half x))))))
         :rule-classes ((:linear :trigger-terms ((ll-half x))))
         :hints (("Goal" :in-theory (enable ll-half)))))

(local (defun both-addresses (a b memory)
         (declare (xargs :measure (nfix a)))
         (if (zp a)
             (list b memory)
           (both-addresses (ll-half a) (ll-half b)
                           (if (equal a (+ (ll-half a) (ll-half a)))
                               (cadr memory)
                             (cddr memory))))))

(defthm ll-byte-of-ll-put-byte
  (implies (and (natp a) (natp b) (natp byte) (< byte 256))
           (equal (ll-byte a (ll-put-byte b byte memory))
                  (if (equal a b) byte (ll-byte a memory))))
  :hints (("Goal" :induct (both-addresses a b memory)
                  :expand ((ll-put-byte b byte memory)
                           (ll-put-byte a byte memory)
                           (:free (x y) (ll-byte a (cons x y)))
                           (ll-byte a memory))
                  :in-theory (enable ll-byte ll-put-byte))))

(local (in-theory (enable ll-load ll-store)))

(defthm ll-byte-of-ll-store-elsewhere
  (implies (and (natp a) (natp b) (integerp value) (or (< a b) (<= (+ b size) a)))
           (equal (ll-byte a (ll-store size b value memory)) (ll-byte a memory)))
  :hints (("Goal" :induct (ll-store size b value memory))))

(defthm ll-load-of-ll-store-elsewhere
  (implies (and (natp a) (natp b) (integerp value) (or (<= (+ a m) b) (<= (+ b n) a)))
           (equal (ll-load m a (ll-store n b value memory)) (ll-load m a memory)))
  :hints (("Goal" :induct (ll-load m a memory) :in-theory (disable ll-store))))

(defthm ll-load-of-ll-store
  (implies (and (natp a) (natp size) (natp value) (< value (expt 256 size)))
           (equal (ll-load size a (ll-store size a value memory)) value))
  :hints (("Goal" :induct (ll-store size a value memory))))

(local (in-theory (disable ll-load ll-store)))

(defthm ll-array-of-one-more
  (implies (and (natp count) (integerp size) (integerp address))
           (equal (ll-array size address (+ 1 count) memory)
                  (append (ll-array size address count memory)
                          (list (ll-load size (ll-wrap 64 (+ address (* size count))) memory)))))
  :hints (("Goal" :induct (ll-array size address count memory)
                  :expand ((:free (address) (ll-array size address 1 memory))))))
