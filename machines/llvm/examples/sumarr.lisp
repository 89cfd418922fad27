; Written by `proofp llvm translate`. Each block of the source is a function.
(in-package "ACL2")

(include-book "machines/llvm/state" :dir :system)

(set-ignore-ok t)
(set-irrelevant-formals-ok t)

(defun sumarr.ll-globals (memory) (declare (xargs :normalize nil)) (let* () memory))

(defun sumarr.ll-globals-end () 4096)

(defun sumarr.ll-callee (address)
  (case address
    (otherwise '(:fault "a call to what is no function"))))

(defun @sumarr%3 (%0 %1 %2 s)
  (declare (xargs :normalize nil))
  (let* ((%4 (ll-bit (equal %1 0))))
    (if (ll-true %4) (ll-goto '(@sumarr %7) (list %2) s) (ll-goto '(@sumarr %5) (list %0 %1 %2) s))))

(defun @sumarr%5 (%0 %1 %2 s)
  (declare (xargs :normalize nil))
  (let* ((%6 %1))
    (ll-goto '(@sumarr %9) (list 0 %2 %0 %6) s)))

(defun @sumarr%7 (%8 s) (declare (xargs :normalize nil)) (ll-return %8 s))

(defun @sumarr%9 (%10 %11 %0 %6 s)
  (declare (xargs :normalize nil))
  (let* ((%12 (ll-wrap 64 (+ %0 (* 8 %10))))
         (%13 (ll-load 8 %12 (ll-memory s)))
         (%14 (ll-add 64 %13 %11))
         (%15 (ll-add 64 %10 1))
         (%16 (ll-bit (equal %15 %6))))
    (if (ll-true %16)
        (ll-goto '(@sumarr %7) (list %14) s)
        (ll-goto '(@sumarr %9) (list %15 %14 %0 %6) s))))

(defun @sumarr-dispatch (block s)
  (declare (xargs :normalize nil))
  (case block
    (:entry (ll-with-live (%0 %1 %2) s (@sumarr%3 %0 %1 %2 s)))
    (%5 (ll-with-live (%0 %1 %2) s (@sumarr%5 %0 %1 %2 s)))
    (%7 (ll-with-live (%8) s (@sumarr%7 %8 s)))
    (%9 (ll-with-live (%10 %11 %0 %6) s (@sumarr%9 %10 %11 %0 %6 s)))
    (otherwise (ll-fault "no such label" s))))

(defun sumarr.ll-dispatch (label s)
  (declare (xargs :normalize nil))
  (case (car label)
    (:returned s)
    (:fault s)
    (@sumarr (@sumarr-dispatch (cadr label) s))
    (otherwise (ll-fault "no such label" s))))

(defund sumarr.ll-step (s) (sumarr.ll-dispatch (ll-label s) s))

(defthm sumarr.ll-step-at-a-known-label
  (implies (and (equal label (ll-label s)) (syntaxp (quotep label)))
           (equal (sumarr.ll-step s) (sumarr.ll-dispatch label s)))
  :hints (("Goal" :in-theory (union-theories '(sumarr.ll-step) (theory 'minimal-theory)))))

(defthm sumarr.ll-step-when-stopped
  (implies (ll-stopped s) (equal (sumarr.ll-step s) s))
  :hints (("Goal" :in-theory '(sumarr.ll-step sumarr.ll-dispatch ll-stopped eq eql))))

(defun sumarr.ll-run (s steps)
  (declare (xargs :measure (nfix steps) :hints (("Goal" :in-theory (theory 'ground-zero)))))
  (if (or (zp steps) (ll-stopped s)) s (sumarr.ll-run (sumarr.ll-step s) (1- steps))))

(defun @sumarr-start (%0 %1 %2 memory top)
  (ll-state '(@sumarr :entry) (list %0 %1 %2) memory top nil))

(defun @sumarr (%0 %1 %2 memory top steps)
  (sumarr.ll-run (@sumarr-start %0 %1 %2 memory top) steps))
