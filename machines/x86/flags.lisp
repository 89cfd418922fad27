; The status flags. One that the architecture leaves undefined is :UNKNOWN, and an instruction whose
; result would depend on it stops the machine.
(in-package "X86")

(include-book "state")

(defop knownp ((flag)) (not (eq flag :unknown)))

(defmacro if-known (flag body)
  `(if (knownp ,flag) ,body (stop :unknown-flag x86)))

(defop set-flags ((cf) (of) (af) (zf) (sf) (parity) x86)
  (in-turn (update-cf cf x86) (update-of of x86) (update-af af x86)
           (update-zf zf x86) (update-sf sf x86) (update-parity parity x86)))

(defop set-result-flags ((cf) (of) (af) result x86)
  (set-flags cf of af (eql result 0) (< result 0) (even-parity-p result) x86))

(defop flag-not ((a)) (if (knownp a) (not a) a))
(defop flag-xor ((a) (b)) (if (and (knownp a) (knownp b)) (if a (not b) (if b t nil)) :unknown))
(defop flag-or ((a) (b)) (cond ((not a) b) ((eq b t) t) (t a)))

; CODE is the low four bits of a Jcc, SETcc or CMOVcc opcode.
(defop condition-flag (code x86)
  (let ((flag (case (ash code -1)
                (0 (of x86))
                (1 (cf x86))
                (2 (zf x86))
                (3 (flag-or (cf x86) (zf x86)))
                (4 (sf x86))
                (5 (parity x86))
                (6 (flag-xor (sf x86) (of x86)))
                (t (flag-or (zf x86) (flag-xor (sf x86) (of x86)))))))
    (if (eql (logand code 1) 1) (flag-not flag) flag)))

(defop flag-bits ((flag) mask guess)
  (cond ((not flag) 0) ((knownp flag) (ifix mask)) (t (logand mask guess))))

; RFLAGS, with interrupts enabled. Whoever uses this also calls ADVANCE-ORACLE.
(defop flags-word (x86)
  (let ((guess (ifix (head (oracle x86)))))
    (+ #x202
       (flag-bits (cf x86) #x1 guess) (flag-bits (parity x86) #x4 guess)
       (flag-bits (af x86) #x10 guess) (flag-bits (zf x86) #x40 guess)
       (flag-bits (sf x86) #x80 guess) (flag-bits (df x86) #x400 guess)
       (flag-bits (of x86) #x800 guess))))

(defop advance-oracle (x86) (update-oracle (tail (oracle x86)) x86))

(defop set-low-flags (word (of) x86)
  (set-flags (bit-at 0 word) of (bit-at 4 word) (bit-at 6 word) (bit-at 7 word) (bit-at 2 word)
             x86))

(defop set-flags-word (word x86)
  (in-turn (set-low-flags word (bit-at 11 word) x86) (update-df (bit-at 10 word) x86)))
