; Written by `proofp llvm translate`. Each block of the source is a function.
(in-package "ACL2")

(include-book "machines/llvm/state" :dir :system)

(set-ignore-ok t)
(set-irrelevant-formals-ok t)

(defun occurrences.ll-globals (memory) (declare (xargs :normalize nil)) (let* () memory))

(defun occurrences.ll-globals-end () 4096)

(defun occurrences.ll-callee (address)
  (case address
    (otherwise '(:fault "a call to what is no function"))))

(defun @occurrences%3 (%0 %1 %2 s)
  (declare (xargs :normalize nil))
  (let* ((%4 (ll-bit (equal %1 0))))
    (if (ll-true %4)
        (ll-goto '(@occurrences %5) (list 0) s)
        (ll-goto '(@occurrences %7) (list 0 0 %0 %1 %2) s))))

(defun @occurrences%5 (%6 s) (declare (xargs :normalize nil)) (ll-return %6 s))

(defun @occurrences%7 (%8 %9 %0 %1 %2 s)
  (declare (xargs :normalize nil))
  (let* ((%10 (ll-wrap 64 (+ %0 (* 8 %8))))
         (%11 (ll-load 8 %10 (ll-memory s)))
         (%12 (ll-bit (equal %11 %2)))
         (%13 %12)
         (%14 (ll-add 64 %9 %13))
         (%15 (ll-add 64 %8 1))
         (%16 (ll-bit (equal %15 %1))))
    (if (ll-true %16)
        (ll-goto '(@occurrences %5) (list %14) s)
        (ll-goto '(@occurrences %7) (list %15 %14 %0 %1 %2) s))))

(defun @occurrences-dispatch (block s)
  (declare (xargs :normalize nil))
  (case block
    (:entry (ll-with-live (%0 %1 %2) s (@occurrences%3 %0 %1 %2 s)))
    (%5 (ll-with-live (%6) s (@occurrences%5 %6 s)))
    (%7 (ll-with-live (%8 %9 %0 %1 %2) s (@occurrences%7 %8 %9 %0 %1 %2 s)))
    (otherwise (ll-fault "no such label" s))))

(defun occurrences.ll-dispatch (label s)
  (declare (xargs :normalize nil))
  (case (car label)
    (:returned s)
    (:fault s)
    (@occurrences (@occurrences-dispatch (cadr label) s))
    (otherwise (ll-fault "no such label" s))))

(defund occurrences.ll-step (s) (occurrences.ll-dispatch (ll-label s) s))

(defthm occurrences.ll-step-at-a-known-label
  (implies (and (equal label (ll-label s)) (syntaxp (quotep label)))
           (equal (occurrences.ll-step s) (occurrences.ll-dispatch label s)))
  :hints (("Goal" :in-theory (union-theories '(occurrences.ll-step) (theory 'minimal-theory)))))

(defthm occurrences.ll-step-when-stopped
  (implies (ll-stopped s) (equal (occurrences.ll-step s) s))
  :hints (("Goal" :in-theory '(occurrences.ll-step occurrences.ll-dispatch ll-stopped eq eql))))

(defun occurrences.ll-run (s steps)
  (declare (xargs :measure (nfix steps) :hints (("Goal" :in-theory (theory 'ground-zero)))))
  (if (or (zp steps) (ll-stopped s)) s (occurrences.ll-run (occurrences.ll-step s) (1- steps))))

(defun @occurrences-start (%0 %1 %2 memory top)
  (ll-state '(@occurrences :entry) (list %0 %1 %2) memory top nil))

(defun @occurrences (%0 %1 %2 memory top steps)
  (occurrences.ll-run (@occurrences-start %0 %1 %2 memory top) steps))
