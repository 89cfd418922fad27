; Builds reads and writes on a state term, which is a nest of writes, perhaps under HIDE.
; READ-TERM resolves a read, and WRITE-TERM drops the writes that a new one covers.
(in-package "ACL2")

(include-book "operations")
(local (include-book "arithmetic"))
(local (include-book "../../books/bitvectors/algebra"))
(local (in-theory (disable expt read-apart-from-write read-within-write write-covers-write)))

(local (defthm value-of-hide
         (implies (call-ofp hide x) (equal (state-ev x a) (state-ev (cadr x) a)))
         :hints (("Goal" :expand ((:free (v) (hide v)))))))

(defmacro write-address (st) `(cadr ,st))
(defmacro write-size (st) `(quoted-integer (caddr ,st)))
(defmacro write-value (st) `(cadddr ,st))
(defmacro write-rest (st) `(car (cddddr ,st)))
(defmacro sized-writep (st) `(and (call-ofp write-bytes ,st) (natp (write-size ,st))))

(local (defthm fixed-address-of-a-number
         (implies (not (acl2-numberp x)) (equal (address-fix x) 0))
         :hints (("Goal" :in-theory (enable address-fix)))))

(local (defthm address-by-base-and-offset
         (equal (address-fix (state-ev x a))
                (+ (term-offset x) (address-fix (state-ev (term-base x) a))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable term-offset term-base)))))

; How far the address Y lies above X, if they have one base.
(defund known-distance (x y)
  (and (equal (term-base x) (term-base y)) (- (term-offset y) (term-offset x))))

(local (defthm known-distance-is-sound
         (implies (known-distance x y)
                  (equal (address-distance (state-ev x a) (state-ev y a)) (known-distance x y)))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable known-distance)
                         :use (address-by-base-and-offset
                               (:instance address-by-base-and-offset (x y)))))))

(local (defthm known-distance-is-an-integer
         (or (integerp (known-distance x y)) (not (known-distance x y)))
         :rule-classes :type-prescription))

; Whether N bytes at X surely miss K bytes at Y.
(defund known-apart (x n y k facts)
  (let ((d (known-distance y x)))
    (if d
        (or (<= k d) (<= (+ d n) 0))
      (let ((i (infer-interval x facts)) (j (infer-interval y facts)))
        (and i j (or (<= (+ (cdr j) k) (car i)) (<= (+ (cdr i) n) (car j))))))))

(local (defthm read-known-apart
         (implies (and (known-apart x n y k facts) (facts-hold facts a) (natp n) (natp k))
                  (equal (read-bytes (state-ev x a) n (write-bytes (state-ev y a) k v st))
                         (read-bytes (state-ev x a) n st)))
         :hints (("Goal" :in-theory (e/d (known-apart encloses read-apart-from-write)
                                         (infer-interval-is-sound))
                         :use ((:instance known-distance-is-sound (x y) (y x))
                               infer-interval-is-sound
                               (:instance infer-interval-is-sound (x y)))))))

; Whether N bytes at X surely lie among K bytes at Y.
(defund known-within (x n y k)
  (let ((d (known-distance y x))) (and d (<= 0 d) (<= (+ d n) k))))

(local (defthm read-known-within
         (implies (and (known-within x n y k) (natp n) (natp k))
                  (equal (read-bytes (state-ev x a) n (write-bytes (state-ev y a) k v st))
                         (mod (ash v (* -8 (known-distance y x))) (expt 2 (* 8 n)))))
         :hints (("Goal" :in-theory (enable known-within)
                         :use ((:instance known-distance-is-sound (x y) (y x))
                               (:instance read-within-write
                                          (a (state-ev x a)) (b (state-ev y a))))))))

; How many of N bytes at X come before the first edge of K bytes at Y, if an edge cuts them.
(defund known-cut (x n y k)
  (let* ((d (known-distance y x))
         (cut (and d (if (< d 0) (- d) (- k d)))))
    (and (posp cut) (< cut n) cut)))

(local (defthm known-cut-is-inside
         (implies (known-cut x n y k) (< (known-cut x n y k) n))
         :rule-classes :linear
         :hints (("Goal" :in-theory (enable known-cut)))))

(local (defthm known-cut-is-positive
         (or (posp (known-cut x n y k)) (not (known-cut x n y k)))
         :rule-classes :type-prescription
         :hints (("Goal" :in-theory (enable known-cut)))))

(defund joined-term (low size high facts)
  (sum-term low (product-term (quoted (expt 2 (* 8 size))) high) facts))

(local (defthm value-of-joined-reads
         (implies (and (facts-hold facts a) (natp k) (integerp n) (<= k n)
                       (equal (state-ev low a) (read-bytes address k st))
                       (equal (state-ev high a) (read-bytes (+ k address) (- n k) st)))
                  (equal (equal (state-ev (joined-term low k high facts) a)
                                (read-bytes address n st))
                         t))
         :hints (("Goal" :in-theory (enable joined-term)
                         :use (:instance read-in-two-parts (a address))))))

(defun read-term (x n st facts)
  (declare (xargs :measure (+ (nfix n) (acl2-count st))))
  (cond ((zp n) ''0)
        ((call-ofp hide st) (read-term x n (cadr st) facts))
        ((not (sized-writep st)) (list 'read-bytes x (quoted n) st))
        ((known-apart x n (write-address st) (write-size st) facts)
         (read-term x n (write-rest st) facts))
        ((known-within x n (write-address st) (write-size st))
         (mod-term (shift-term (write-value st)
                               (quoted (* -8 (known-distance (write-address st) x)))
                               facts)
                   (quoted (expt 2 (* 8 n)))
                   facts))
        (t (let ((cut (known-cut x n (write-address st) (write-size st))))
             (if cut
                 (joined-term (read-term x cut st facts)
                              cut
                              (read-term (sum-term (quoted cut) x facts) (- n cut) st facts)
                              facts)
               (list 'read-bytes x (quoted n) st))))))

(local (defthm read-of-nothing
         (implies (zp n) (equal (read-bytes a n st) 0))
         :hints (("Goal" :in-theory (enable read-bytes)))))

(defthm value-of-read-term
  (implies (facts-hold facts a)
           (equal (state-ev (read-term x n st facts) a)
                  (read-bytes (state-ev x a) n (state-ev st a))))
  :hints (("Goal" :induct (read-term x n st facts)
                  :expand ((read-term x n st facts))
                  :in-theory (disable (:definition read-term) state-ev-of-hide-call))))

(defund without-hide (st) (if (call-ofp hide st) (cadr st) st))

(defthm value-without-hide
  (equal (state-ev (without-hide st) a) (state-ev st a))
  :hints (("Goal" :in-theory (e/d (without-hide) (state-ev-of-hide-call)))))

; The state without the writes that N bytes at X cover.
(defun drop-covered (x n st)
  (cond ((not (sized-writep st)) st)
        ((known-within (write-address st) (write-size st) x n) (drop-covered x n (write-rest st)))
        (t (list 'write-bytes (write-address st) (caddr st) (write-value st)
                 (drop-covered x n (write-rest st))))))

(local (defthm write-known-within
         (implies (and (known-within y k x n) (natp n) (natp k))
                  (equal (write-bytes (state-ev x a) n v (write-bytes (state-ev y a) k w st))
                         (write-bytes (state-ev x a) n v st)))
         :hints (("Goal" :in-theory (enable known-within write-covers-write)
                         :use known-distance-is-sound))))

(local (defthm dropping-covered-writes-is-sound
         (implies (natp n)
                  (equal (write-bytes (state-ev x a) n v (state-ev (drop-covered x n st) a))
                         (write-bytes (state-ev x a) n v (state-ev st a))))
         :hints (("Goal" :in-theory (enable write-covers-through-write)))))

(defund write-term (x n v st)
  (list 'write-bytes x (quoted n) v (drop-covered x n (without-hide st))))

(defthm value-of-write-term
  (implies (natp n)
           (equal (state-ev (write-term x n v st) a)
                  (write-bytes (state-ev x a) n (state-ev v a) (state-ev st a))))
  :hints (("Goal" :in-theory (enable write-term))))

(in-theory (disable read-term drop-covered))
