; Symbolic execution. Given the hypotheses (HOLDSP CODE BASE X86) and (ATP (+ OFFSET BASE) X86),
; these rules rewrite (RUN N X86) to the writes that it makes. CODE, OFFSET and N are constants.
(in-package "X86")

(include-book "../model")
(include-book "state")

(defthm holdsp-after-others
  (and (equal (holdsp code a (set-reg j v x86)) (holdsp code a x86))
       (equal (holdsp code a (set-rip v x86)) (holdsp code a x86))
       (equal (holdsp code a (set-flags c o h z s p x86)) (holdsp code a x86))
       (equal (holdsp code a (update-cf v x86)) (holdsp code a x86))
       (equal (holdsp code a (update-of v x86)) (holdsp code a x86))
       (equal (holdsp code a (update-df v x86)) (holdsp code a x86)))
  :hints (("Goal" :induct (holdsp code a x86) :in-theory (enable holdsp))))

(defthm holdsp-beside-store-word
  (implies (and (or (<= (+ a (len code)) b) (<= (+ b size) a))
                (sizep size) (integerp a) (integerp b) (mappedp b size x86))
           (equal (holdsp code a (store-word size b v x86)) (holdsp code a x86)))
  :hints (("Goal" :induct (holdsp code a x86) :in-theory (e/d (holdsp) (sizep)))))

(defun-nx regionp (address size x86)
  (and (natp address) (natp size) (<= (+ address size) (expt 2 47)) (mappedp address size x86)))

; Disabled, as each such hypothesis would double the cases of a symbolic run.
(defund apartp (a a-size b b-size) (or (<= (+ a a-size) b) (<= (+ b b-size) a)))

(defthm load-word-apart-from-store
  (implies (and (apartp start total a n) (<= start b) (<= (+ b size) (+ start total))
                (sizep n) (sizep size) (integerp a) (integerp b) (mappedp b size x86))
           (equal (load-word n a (store-word size b v x86)) (load-word n a x86)))
  :hints (("Goal" :in-theory (e/d (apartp) (sizep)))))

(defthm holdsp-apart-from-store
  (implies (and (apartp start total a n) (<= (len code) n)
                (<= start b) (<= (+ b size) (+ start total))
                (sizep size) (integerp a) (integerp b) (mappedp b size x86))
           (equal (holdsp code a (store-word size b v x86)) (holdsp code a x86)))
  :hints (("Goal" :in-theory (e/d (apartp) (sizep)))))

; Up to N bytes of CODE, from OFFSET.
(defund excerpt (offset n code)
  (declare (xargs :measure (len code)))
  (cond ((or (atom code) (zp n)) nil)
        ((zp offset) (cons (car code) (excerpt 0 (- n 1) (cdr code))))
        (t (excerpt (- offset 1) n (cdr code)))))

(local (defthm excerpt-is-short
         (implies (natp n) (<= (len (excerpt offset n code)) n))
         :rule-classes :linear
         :hints (("Goal" :in-theory (enable excerpt)))))

(local (defun along-excerpt (offset n code base)
         (declare (xargs :measure (len code)))
         (cond ((or (atom code) (zp n)) base)
               (t (along-excerpt (nfix (- offset 1)) (if (zp offset) (- n 1) n) (cdr code)
                                 (+ base 1))))))

(local (defthm excerpt-is-held
         (implies (and (holdsp code base x86) (integerp base) (natp offset))
                  (holdsp (excerpt offset n code) (+ base offset) x86))
         :rule-classes nil
         :hints (("Goal" :induct (along-excerpt offset n code base)
                         :expand ((excerpt offset n code) (excerpt 0 n code))
                         :in-theory (enable holdsp)))))

; Says where the machine is. An equation about RIP would be used the wrong way round.
(defund-nx atp (address x86) (equal (rip x86) address))

(defthm rip-when-at
  (implies (atp address x86) (equal (rip x86) address))
  :hints (("Goal" :in-theory (enable atp))))

(defthm at-after-writes
  (implies (syntaxp (and (consp x86) (not (eq (car x86) 'run))))
           (equal (atp address x86) (equal (rip x86) address)))
  :hints (("Goal" :in-theory (enable atp))))

(defthm run-one-more
  (implies (and (syntaxp (quotep n))
                (posp n)
                (holdsp code base earlier)
                (equal offset (- (rip x86) base))
                (syntaxp (quotep offset))
                (natp offset)
                (integerp base)
                (equal instruction (decode (excerpt offset *longest-instruction* code)))
                instruction
                (holdsp code base x86)
                (not (status x86)))
           (equal (run n x86) (run (- n 1) (execute instruction x86))))
  :hints (("Goal" :expand ((run n x86))
                  :use ((:instance excerpt-is-held (n *longest-instruction*))
                        (:instance fetch-of-held-bytes
                                   (bytes (excerpt offset *longest-instruction* code))))
                  :in-theory (enable x86-step))))

(defthm run-no-steps (equal (run 0 x86) x86) :hints (("Goal" :in-theory (enable run))))

(defthmd run-in-two-parts
  (implies (and (natp m) (natp n)) (equal (run (+ m n) x86) (run n (run m x86))))
  :hints (("Goal" :induct (run m x86) :in-theory (e/d (run) (run-one-more)))))

; The semantics open down to the writers of the state and the operations on words.
(in-theory (enable execute execute-common execute-rare execute-on-flags effective-address
                   base-address immediate read-operand write-operand read-reg write-reg
                   merge-into-reg deliver do-add do-subtract do-logic do-count do-multiply do-shift
                   finish-shift do-push do-pop do-leave do-return do-call do-branch target
                   set-result-flags set-product-flags condition-flag knownp flag-not flag-or
                   flag-xor))
