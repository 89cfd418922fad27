; Reads over writes of other widths, bounded addresses, covered writes, and a short program.
(in-package "ACL2")

(include-book "top")

; The plain rules would prove some of these too.
(local (in-theory (disable read-apart-from-write read-within-write write-covers-write)))

(defthm reads-of-a-copied-word
  (let* ((w (read-bytes 16 4 st)) (new (write-bytes 0 4 w st)))
    (and (equal (read-bytes 0 4 new) w)
         (equal (read-bytes 2 2 new) (ash w -16))
         (equal (read-bytes 8 4 new) (read-bytes 8 4 st))
         (equal (read-bytes 2 4 new) (+ (ash w -16) (* 65536 (read-bytes 4 2 st))))))
  :rule-classes nil)

(defthm a-write-truncates
  (equal (read-bytes a 4 (write-bytes a 4 v st)) (mod (ifix v) (expt 2 32)))
  :rule-classes nil)

(defthm a-read-spans-three-writes
  (equal (read-bytes (+ 1 p) 4
                     (write-bytes (+ 2 p) 1 #xAA
                                  (write-bytes p 4 #x44332211
                                               (write-bytes (+ 4 p) 2 #x6655 st))))
         #x5544AA22)
  :rule-classes nil)

(defthm a-bounded-index-skips-writes
  (let ((w (read-bytes 16 4 st)))
    (implies (< w 16)
             (equal (read-bytes (+ 3200 (* 8 w)) 8 (write-bytes 8 4 u (write-bytes 3600 4 v st)))
                    (read-bytes (+ 3200 (* 8 w)) 8 st))))
  :rule-classes nil
  :hints (("Goal" :clause-processor resolve-state-cp)))

(defconst *table-entry*
  '(binary-+ '288 (binary-* '8 (binary-logand '31 (ash (read-bytes '4520 '8 st) '-3)))))

(assert-event (equal (infer-interval *table-entry* nil) '(288 . 536)))
(assert-event (equal (infer-interval *table-entry* '((< (read-bytes '4520 '8 st) '24)))
                     '(288 . 304)))

(defthm a-covered-write-goes-at-any-depth
  (equal (write-bytes a 4 new (write-bytes b 8 w (write-bytes a 4 old st)))
         (write-bytes a 4 new (write-bytes b 8 w st)))
  :rule-classes nil)

; Swaps the halves of the word at 64, and in between stores into a table at an unknown index.
(defconst *swap-halves*
  '((const 0 0) (const 1 255)
    (load 2 0 64 2) (load 3 0 66 2)
    (store 3 0 64 2) (store 2 0 66 2)
    (and 4 4 1) (store 5 4 1024 8)
    (load 6 0 64 4)))

(defthm swap-halves-is-correct
  (equal (register 6 (run-block *swap-halves* st))
         (+ (read-bytes 66 2 st) (* 65536 (read-bytes 64 2 st))))
  :rule-classes nil)
