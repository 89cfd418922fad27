; A small stack machine with calls, and the rules that run it on symbolic data.
(in-package "ACL2")

; FRAMES holds, for each call under way, the address to return to and the caller's locals.
(defun machine (pc stack locals frames code) (list pc stack locals frames code))
(defun machine-pc (s) (nth 0 s))
(defun machine-stack (s) (nth 1 s))
(defun machine-locals (s) (nth 2 s))
(defun machine-frames (s) (nth 3 s))
(defun machine-code (s) (nth 4 s))

(defun machine-top (s) (car (machine-stack s)))
(defun machine-local (index s) (nth index (machine-locals s)))

(defun machine-execute (instruction s)
  (let* ((operand (cadr instruction))
         (next (+ 1 (machine-pc s)))
         (stack (machine-stack s))
         (top (car stack))
         (under (cadr stack))
         (locals (machine-locals s))
         (frames (machine-frames s))
         (code (machine-code s)))
    (case (car instruction)
      (push (machine next (cons operand stack) locals frames code))
      (load (machine next (cons (nth operand locals) stack) locals frames code))
      (store (machine next (cdr stack) (update-nth operand top locals) frames code))
      (add (machine next (cons (+ under top) (cddr stack)) locals frames code))
      (sub (machine next (cons (- under top) (cddr stack)) locals frames code))
      (mul (machine next (cons (* under top) (cddr stack)) locals frames code))
      (jump (machine operand stack locals frames code))
      (jump-if-zero (if (equal top 0)
                        (machine operand (cdr stack) locals frames code)
                      (machine next (cdr stack) locals frames code)))
      ; Arguments and results travel on the stack.
      (call (machine operand stack nil (cons (cons next locals) frames) code))
      (return (machine (caar frames) stack (cdar frames) (cdr frames) code))
      ; HALT, like anything unknown, leaves the machine where it is.
      (otherwise s))))

(defun machine-step (s)
  (machine-execute (nth (machine-pc s) (machine-code s)) s))

(defun machine-run (s steps)
  (if (zp steps) s (machine-run (machine-step s) (1- steps))))

;;; Symbolic execution

(defthm parts-of-a-machine
  (let ((s (machine pc stack locals frames code)))
    (and (equal (machine-pc s) pc)
         (equal (machine-stack s) stack)
         (equal (machine-locals s) locals)
         (equal (machine-frames s) frames)
         (equal (machine-code s) code))))

(in-theory (disable machine machine-pc machine-stack machine-locals machine-frames machine-code
                    nth update-nth))

; To open a step whose instruction is unknown would split into a case for every instruction.
(defthm step-of-a-known-instruction
  (implies (and (equal instruction (nth (machine-pc s) (machine-code s)))
                (syntaxp (quotep instruction)))
           (equal (machine-step s) (machine-execute instruction s)))
  :hints (("Goal" :in-theory (disable machine-execute))))

(in-theory (disable machine-step))

(defthm run-of-a-known-count
  (implies (syntaxp (quotep steps))
           (equal (machine-run s steps)
                  (if (zp steps) s (machine-run (machine-step s) (1- steps))))))

; A sum of clocks, which arithmetic does not reorder.
(defun clock+ (first then) (+ (nfix first) (nfix then)))

(defthm run-of-clock+
  (equal (machine-run s (clock+ first then)) (machine-run (machine-run s first) then))
  :hints (("Goal" :induct (machine-run s first))))

(in-theory (disable clock+ machine-run))
