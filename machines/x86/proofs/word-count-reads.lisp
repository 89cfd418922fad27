; What `read` and a call of tally_bytes do to the state, in a form that a symbolic run can use.
(in-package "X86")

(include-book "word-count")

(defun bytesp (x) (if (atom x) (null x) (and (natp (car x)) (< (car x) 256) (bytesp (cdr x)))))

(defthm bytes-end-in-nil (implies (bytesp x) (true-listp x)) :rule-classes :compound-recognizer)

; What a read of N bytes takes from INPUT, and what it leaves.
(defund chunk (n input)
  (if (or (atom input) (zp n)) nil (cons (car input) (chunk (- n 1) (cdr input)))))

(defund beyond (n input) (if (or (atom input) (zp n)) input (beyond (- n 1) (cdr input))))

(encapsulate ()
  (local (in-theory (enable chunk beyond)))

  (defthm chunk-is-short (implies (natp n) (<= (len (chunk n input)) n)) :rule-classes :linear)

  (defthm chunk-is-not-empty
    (implies (and (consp input) (posp n)) (< 0 (len (chunk n input))))
    :rule-classes :linear)

  (defthm chunk-of-atom
    (implies (atom input) (and (equal (chunk n input) nil) (equal (beyond n input) input))))

  (defthm chunk-and-beyond (equal (append (chunk n input) (beyond n input)) input))

  (defthm beyond-is-shorter
    (implies (and (consp input) (posp n)) (< (len (beyond n input)) (len input)))
    :rule-classes :linear)

  (defthm parts-are-bytes
    (implies (bytesp input) (and (bytesp (chunk n input)) (bytesp (beyond n input)))))

  (defthm transfer-of-chunk
    (implies (and (mappedp (+ address done) (- n done) x86)
                  (integerp address) (integerp n) (integerp done))
             (equal (transfer-input input address n done x86)
                    (return-from-system
                     (+ done (len (chunk (- n done) input)))
                     (update-input (beyond (- n done) input)
                                   (store-bytes (+ address done) (chunk (- n done) input) x86)))))
    :hints (("Goal" :induct (transfer-input input address n done x86)
                    :in-theory (enable transfer-input store-bytes)))))

(encapsulate ()
  (local (in-theory (enable store-bytes holdsp)))

  (defreadings after-store-bytes (store-bytes b bytes x86) (byte-at))

  (defthm byte-below-store-bytes
    (implies (and (< a b) (integerp a) (integerp b) (mappedp b (len bytes) x86))
             (equal (byte-at a (store-bytes b bytes x86)) (byte-at a x86)))
    :hints (("Goal" :induct (store-bytes b bytes x86))))

  (defthm holdsp-below-store-bytes
    (implies (and (<= (+ a (len code)) b) (integerp a) (integerp b) (mappedp b (len bytes) x86))
             (equal (holdsp code a (store-bytes b bytes x86)) (holdsp code a x86)))
    :hints (("Goal" :induct (holdsp code a x86) :in-theory (disable store-bytes))))

  (defthm load-word-below-store-bytes
    (implies (and (<= (+ a 8) b) (integerp a) (integerp b) (mappedp b (len bytes) x86))
             (equal (load-word 8 a (store-bytes b bytes x86)) (load-word 8 a x86)))
    :hints (("Goal" :in-theory (e/d (load-word load-32 load-16) (store-bytes wrap-of-word)))))

  (local (defthm low-byte-of-byte
           (implies (and (natp x) (< x 256)) (equal (low-byte x) x))
           :hints (("Goal" :use (:instance byte-and-rest (low x) (high 0))))))

  (defthm holdsp-of-stored-bytes
    (implies (and (bytesp bytes) (integerp b) (mappedp b (len bytes) x86))
             (holdsp bytes b (store-bytes b bytes x86)))
    :hints (("Goal" :induct (store-bytes b bytes x86))))

  (defthm holdsp-after-streams
    (and (equal (holdsp code a (update-input v x86)) (holdsp code a x86))
         (equal (holdsp code a (update-oracle v x86)) (holdsp code a x86)))
    :hints (("Goal" :induct (holdsp code a x86)))))

(defthm load-word-after-streams
  (and (equal (load-word 8 a (update-input v x86)) (load-word 8 a x86))
       (equal (load-word 8 a (update-oracle v x86)) (load-word 8 a x86)))
  :hints (("Goal" :in-theory (e/d (load-word load-32 load-16) (wrap-of-word)))))

(defund-nx tally-call-p (text x86) (tally-arguments-p text (rip x86) x86))

(defund-nx after-tally (text x86) (run (tally-clock text (in-word-at (reg (rdi) x86) x86)) x86))

(local (defthm at-rip (atp (rip x86) x86) :hints (("Goal" :in-theory (enable atp)))))

(defthm state-after-tally
  (implies (tally-call-p text x86)
           (let* ((tally (reg (rdi) x86))
                  (flag (in-word-at tally x86))
                  (final (after-tally text x86)))
             (and (not (status final))
                  (equal (rip final) (load-word 8 (reg (rsp) x86) x86))
                  (equal (reg (rsp) final) (+ 8 (reg (rsp) x86)))
                  (equal (lines-at tally final)
                         (wrap 8 (+ (lines-at tally x86) (count-lines text))))
                  (equal (words-at tally final)
                         (wrap 8 (+ (words-at tally x86) (count-words text (not (equal flag 0))))))
                  (equal (bytes-at tally final) (wrap 8 (+ (bytes-at tally x86) (len text))))
                  (equal (in-word-at tally final) (final-flag text flag))
                  (equal (preserved a tally final) (preserved a tally x86)))))
  :rule-classes nil
  :hints (("Goal" :use (:instance tally-bytes-counts (base (rip x86)))
                  :in-theory '(tally-call-p after-tally at-rip))))

(defthm mappedp-after-tally
  (implies (tally-call-p text x86) (equal (mappedp b n (after-tally text x86)) (mappedp b n x86)))
  :hints (("Goal" :use state-after-tally :in-theory (e/d (mappedp memory-map) (wrap-of-word)))))

(local (defthm byte-after-tally
         (implies (and (tally-call-p text x86) (integerp a) (< a (reg (rdi) x86)))
                  (equal (byte-at a (after-tally text x86)) (byte-at a x86)))
         :hints (("Goal" :use state-after-tally
                         :in-theory (e/d (outside-tally-p apartp) (wrap-of-word))))))

(defthm holdsp-after-tally
  (implies (and (tally-call-p text x86) (integerp a) (<= (+ a (len code)) (reg (rdi) x86)))
           (equal (holdsp code a (after-tally text x86)) (holdsp code a x86)))
  :hints (("Goal" :induct (holdsp code a x86) :in-theory (enable holdsp))))
