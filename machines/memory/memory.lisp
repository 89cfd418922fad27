; A memory of 2^48 bytes, all 0 at first, as the abstract stobj MEM.
;
;   (read-byte-at address mem)      the byte there
;   (write-byte-at address v mem)   the memory with the byte V there
;
; The theorems at the end are all that a proof needs, and none has a hypothesis about the memory.

(in-package "ACL2")

(include-book "sparse")
(include-book "paged")

(defun-sk mem-reads-agree (paged cells)
  (forall address
          (implies (natp address)
                   (equal (non-exec (read-byte-at$c address paged))
                          (read-byte-at$a address cells)))))

(defun-nx mem$corr (paged cells)
  (and (mem-fitp paged) (mem-reads-agree paged cells)))

(in-theory (disable mem-reads-agree mem-reads-agree-necc))

(local (defthm create-mem{correspondence}
         (mem$corr (create-mem$c) (create-mem$a))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable mem-reads-agree mem-fitp read-byte-at$a)))))

(local (defthm create-mem{preserved}
         (mem$ap (create-mem$a))
         :rule-classes nil))

(local (defthm read-byte-at{correspondence}
         (implies (and (mem$corr mem$c mem) (unsigned-byte-p 48 address) (mem$ap mem))
                  (equal (read-byte-at$c address mem$c) (read-byte-at$a address mem)))
         :rule-classes nil
         :hints (("Goal" :use (:instance mem-reads-agree-necc (paged mem$c) (cells mem))))))

(local (defthm read-byte-at{guard-thm}
         (implies (and (mem$corr mem$c mem) (unsigned-byte-p 48 address) (mem$ap mem))
                  (unsigned-byte-p 48 address))
         :rule-classes nil))

(local (defthm write-byte-at{correspondence}
         (implies (and (mem$corr mem$c mem)
                       (unsigned-byte-p 48 address) (unsigned-byte-p 8 v) (mem$ap mem))
                  (mem$corr (write-byte-at$c address v mem$c) (write-byte-at$a address v mem)))
         :rule-classes nil
         :hints (("Goal"
                  :expand ((mem-reads-agree (write-byte-at$c address v mem$c)
                                            (write-byte-at$a address v mem)))
                  :use (:instance mem-reads-agree-necc
                                  (paged mem$c)
                                  (cells mem)
                                  (address (mem-reads-agree-witness
                                            (write-byte-at$c address v mem$c)
                                            (write-byte-at$a address v mem))))))))

(local (defthm write-byte-at{guard-thm}
         (implies (and (mem$corr mem$c mem)
                       (unsigned-byte-p 48 address) (unsigned-byte-p 8 v) (mem$ap mem))
                  (and (unsigned-byte-p 48 address) (unsigned-byte-p 8 v)))
         :rule-classes nil))

(local (defthm write-byte-at{preserved}
         (implies (and (unsigned-byte-p 48 address) (unsigned-byte-p 8 v) (mem$ap mem))
                  (mem$ap (write-byte-at$a address v mem)))
         :rule-classes nil))

(defabsstobj mem
  :exports (read-byte-at (write-byte-at :protect t)))

(defthm read-byte-at-is-a-byte
  (unsigned-byte-p 8 (read-byte-at address mem))
  :rule-classes (:rewrite
                 (:type-prescription :corollary (natp (read-byte-at address mem)))
                 (:linear :corollary (< (read-byte-at address mem) 256))))

(defthm fresh-mem-reads-zero
  (equal (read-byte-at address (create-mem)) 0)
  :hints (("Goal" :in-theory (enable read-byte-at$a))))

(defthm write-byte-at-keeps-memp
  (implies (memp mem)
           (memp (write-byte-at address v mem))))

(defthm read-after-write-byte
  (equal (read-byte-at a (write-byte-at b v mem))
         (if (equal (nfix a) (nfix b)) (byte-fix v) (read-byte-at a mem))))

(defthm second-byte-write-wins
  (equal (write-byte-at a new (write-byte-at a old mem))
         (write-byte-at a new mem)))

(defthm byte-writes-commute
  (implies (not (equal (nfix a) (nfix b)))
           (equal (write-byte-at a u (write-byte-at b v mem))
                  (write-byte-at b v (write-byte-at a u mem))))
  :rule-classes ((:rewrite :loop-stopper ((a b))))
  :hints (("Goal" :use (:instance writes-commute$a (cells mem)))))

(in-theory (disable memp create-mem read-byte-at write-byte-at))
