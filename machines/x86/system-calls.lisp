; Linux's read, write and exit, on the standard streams that the state holds.
(in-package "X86")

(include-book "flags")

(defconst *bad-descriptor* -9)
(defconst *bad-address* -14)

(defop return-from-system (result x86)
  (in-turn (set-reg (rax) result x86)
           (set-reg (rcx) (rip x86) x86)
           (set-reg 11 (flags-word x86) x86)
           (advance-oracle x86)))

; Moves up to N bytes of INPUT to memory, after the DONE that are there.
(defop transfer-input ((input) address n done x86)
  (declare (xargs :measure (len input)))
  (cond ((or (atom input) (<= n done))
         (in-turn (update-input input x86) (return-from-system done x86)))
        ((mappedp (+ address done) 1 x86)
         (in-turn (set-byte (+ address done) (ifix (car input)) x86)
                  (transfer-input (cdr input) address n (+ done 1) x86)))
        (t (in-turn (update-input input x86)
                    (return-from-system (if (eql done 0) *bad-address* done) x86)))))

(defop system-read (descriptor address n x86)
  (cond ((not (eql descriptor 0)) (return-from-system *bad-descriptor* x86))
        ((and (atom (input x86)) (input-open x86) (< 0 n)) (stop :needs-input x86))
        (t (transfer-input (input x86) address n 0 x86))))

(defop system-write (descriptor address n x86)
  (cond ((not (or (eql descriptor 1) (eql descriptor 2))) (return-from-system *bad-descriptor* x86))
        ((or (eql n 0) (mappedp address n x86))
         (in-turn (update-output (cons (cons descriptor (load-bytes n address nil x86))
                                       (output x86))
                                 x86)
                  (return-from-system n x86)))
        (t (return-from-system *bad-address* x86))))

(defop do-system-call (x86)
  (let ((call (read-reg (rax) 4 x86))
        (argument (read-reg (rdi) 4 x86))
        (address (reg (rsi) x86))
        (n (unsigned 8 (reg (rdx) x86))))
    (case call
      (0 (system-read argument address n x86))
      (1 (system-write argument address n x86))
      ((60 231) (update-status (list :exit (low-byte argument)) x86))
      (t (update-status (list :unknown-system-call call) x86)))))
