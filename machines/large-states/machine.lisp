; A small machine for straight-line code. Its 64-bit registers lie below address 0 of the state.
;
;   (const d k)            register D becomes the integer K
;   (add d x y)            D becomes X + Y, for registers X and Y; likewise MUL, AND, OR and XOR
;   (shift d x k)          D becomes X shifted left by the integer K, or right if K is negative
;   (load d x offset n)    D becomes the N bytes at X + OFFSET
;   (store d x offset n)   those bytes become the low N bytes of D
;
; Anything else does nothing.
(in-package "ACL2")

(include-book "state")

(defun register-address (r) (- -8 (* 8 (nfix r))))
(defmacro register (r st) `(read-bytes (register-address ,r) 8 ,st))
(defmacro set-register (r v st) `(write-bytes (register-address ,r) 8 ,v ,st))

(defun run-instruction (instruction st)
  (let ((d (nth 1 instruction))
        (x (nth 2 instruction))
        (y (nth 3 instruction))
        (n (nfix (nth 4 instruction))))
    (case (car instruction)
      (const (set-register d x st))
      (add (set-register d (+ (register x st) (register y st)) st))
      (mul (set-register d (* (register x st) (register y st)) st))
      (and (set-register d (logand (register x st) (register y st)) st))
      (or (set-register d (logior (register x st) (register y st)) st))
      (xor (set-register d (logxor (register x st) (register y st)) st))
      (shift (set-register d (ash (register x st) y) st))
      (load (set-register d (read-bytes (+ y (register x st)) n st) st))
      (store (write-bytes (+ y (register x st)) n (register d st) st))
      (otherwise st))))

(defund run-block (program st)
  (if (atom program) st (run-block (cdr program) (run-instruction (car program) st))))

; For plain rewriting.
(defthmd run-block-opener
  (and (equal (run-block nil st) st)
       (equal (run-block (cons instruction rest) st)
              (run-block rest (run-instruction instruction st))))
  :hints (("Goal" :in-theory (e/d (run-block) (run-instruction)))))
