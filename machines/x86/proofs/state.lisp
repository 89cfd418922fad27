; What each reader of the state gives after each writer.
(in-package "X86")

(include-book "../flags")
(include-book "words")

(defconst *readers*
  '((reg i) (rip) (cf) (of) (af) (zf) (sf) (parity) (df) (status) (byte-at a) (mappedp a n)
    (input) (input-open) (output) (oracle)))

(defun readings (readers state changes)
  (declare (xargs :mode :program))
  (and readers
       (let* ((reader (car readers))
              (change (assoc (car reader) changes))
              (others (readings (cdr readers) state changes)))
         (if (and change (not (cdr change)))
             others
           (cons `(equal (,@reader ,state) ,(if change (cadr change) `(,@reader x86))) others)))))

; Proves that in STATE every reader gives what it did in X86, but for CHANGES. A change is a reader
; with its new value, or alone to say nothing of it.
(defmacro defreadings (name state &rest changes)
  `(defthm ,name (and ,@(readings *readers* state changes))))

(encapsulate ()
  (local (in-theory (e/d (reg set-reg rip set-rip byte-at set-byte mappedp
                          registersi update-registersi memoryi update-memoryi memory-length
                          instruction-pointer update-instruction-pointer
                          cf parity af zf sf of df lowest gap-start gap-end status
                          update-cf update-parity update-af update-zf update-sf update-of
                          update-df update-status input input-open output oracle
                          update-input update-output update-oracle set-flags)
                         (nth update-nth len))))

  (defreadings after-set-reg (set-reg j v x86) (reg))
  (defreadings after-set-byte (set-byte b v x86) (byte-at))
  (defreadings after-set-rip (set-rip v x86) (rip (ifix v)))
  (defreadings after-set-flags (set-flags c o h z s p x86)
    (cf c) (of o) (af h) (zf z) (sf s) (parity p))
  (defreadings after-update-cf (update-cf v x86) (cf v))
  (defreadings after-update-of (update-of v x86) (of v))
  (defreadings after-update-df (update-df v x86) (df v))
  (defreadings after-update-status (update-status v x86) (status v))
  (defreadings after-update-input (update-input v x86) (input v))
  (defreadings after-update-output (update-output v x86) (output v))
  (defreadings after-update-oracle (update-oracle v x86) (oracle v))

  (defthm reg-after-set-reg
    (implies (and (integerp i) (natp j) (< j 16))
             (equal (reg i (set-reg j v x86)) (if (equal i j) (ifix v) (reg i x86)))))

  (defthm byte-after-set-byte
    (implies (and (integerp a) (integerp b) (mappedp b 1 x86))
             (equal (byte-at a (set-byte b v x86)) (if (equal a b) (low-byte v) (byte-at a x86)))))

  (defthm byte-at-is-a-byte
    (and (<= 0 (byte-at a x86)) (< (byte-at a x86) 256))
    :rule-classes (:linear (:type-prescription :corollary (natp (byte-at a x86)))))

  (defthm part-of-mapped-region
    (implies (and (mappedp start size x86) (<= start a) (<= (+ a n) (+ start size)))
             (mappedp a n x86))))

(local (in-theory (enable store-word store-32 store-16 load-word load-32 load-16)))

(defreadings after-store-word (store-word size b v x86) (byte-at))

(defthm byte-beside-store-word
  (implies (and (or (< a b) (<= (+ b size) a))
                (sizep size) (integerp a) (integerp b) (mappedp b size x86))
           (equal (byte-at a (store-word size b v x86)) (byte-at a x86))))

(defthm load-word-gives-a-word
  (implies (sizep size)
           (and (<= (- (modulus size)) (* 2 (load-word size a x86)))
                (< (* 2 (load-word size a x86)) (modulus size))))
  :rule-classes ((:linear :trigger-terms ((load-word size a x86)))))

(local (defthm bytes-of-a-sum
         (implies (and (natp a) (< a 256) (natp b) (< b 256) (natp c) (< c 256) (natp d) (< d 256)
                       (integerp e)
                       (equal x (+ a (* #x100 b) (* #x10000 c) (* #x1000000 d) (* #x100000000 e))))
                  (and (equal (low-byte x) a)
                       (equal (low-byte (ash x -8)) b)
                       (equal (low-byte (ash x -16)) c)
                       (equal (low-byte (ash x -24)) d)))
         :rule-classes nil
         :hints (("Goal"
                  :use ((:instance byte-and-rest (low a)
                                   (high (+ b (* #x100 c) (* #x10000 d) (* #x1000000 e))))
                        (:instance byte-and-rest (x (ash x -8)) (low b)
                                   (high (+ c (* #x100 d) (* #x10000 e))))
                        (:instance byte-and-rest (x (ash x -16)) (low c) (high (+ d (* #x100 e))))
                        (:instance byte-and-rest (x (ash x -24)) (low d) (high e)))))))

(local (defthm bytes-of-load-word
         (let ((x (load-word 4 a x86)))
           (and (equal (low-byte x) (byte-at a x86))
                (equal (low-byte (ash x -8)) (byte-at (+ 1 a) x86))
                (equal (low-byte (ash x -16)) (byte-at (+ 2 a) x86))
                (equal (low-byte (ash x -24)) (byte-at (+ 3 a) x86))))
         :hints (("Goal"
                  :use ((:instance wrap-of-32-bits (x (load-32 a x86)))
                        (:instance bytes-of-a-sum
                                   (x (load-word 4 a x86)) (a (byte-at a x86))
                                   (b (byte-at (+ 1 a) x86)) (c (byte-at (+ 2 a) x86))
                                   (d (byte-at (+ 3 a) x86))
                                   (e (if (< (load-32 a x86) #x80000000) 0 -1))))
                  :in-theory (disable wrap-of-word)))))

(defthm byte-after-moving-32-bits
  (implies (and (integerp a) (integerp to) (integerp from) (mappedp to 4 x86))
           (equal (byte-at a (store-word 4 to (load-word 4 from source) x86))
                  (if (and (<= to a) (< a (+ to 4)))
                      (byte-at (+ a from (- to)) source)
                    (byte-at a x86))))
  :hints (("Goal" :in-theory (disable load-word byte-beside-store-word))))

(defthm load-word-beside-store-word
  (implies (and (or (<= (+ a n) b) (<= (+ b size) a))
                (sizep n) (sizep size) (integerp a) (integerp b) (mappedp b size x86))
           (equal (load-word n a (store-word size b v x86)) (load-word n a x86)))
  :hints (("Goal" :expand ((sizep n))
                  :in-theory (disable store-word sizep wrap-of-word part-of-mapped-region
                                      byte-at-is-a-byte wrap-gives-a-word))))

(defthm load-word-after-others
  (and (equal (load-word n a (set-reg j v x86)) (load-word n a x86))
       (equal (load-word n a (set-rip v x86)) (load-word n a x86))
       (equal (load-word n a (set-flags c o h z s p x86)) (load-word n a x86))
       (equal (load-word n a (update-cf v x86)) (load-word n a x86))
       (equal (load-word n a (update-of v x86)) (load-word n a x86))
       (equal (load-word n a (update-df v x86)) (load-word n a x86)))
  :hints (("Goal" :in-theory (disable wrap-of-word))))
