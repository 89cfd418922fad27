; The x86-64 model: X86-STEP fetches, decodes and executes one instruction, and RUN takes N steps.
(in-package "X86")

(include-book "decode")
(include-book "execute")

(defconst *longest-instruction* 15)

; The N bytes at ADDRESS, or as many of them as are mapped.
(defop code-at (address n x86)
  (declare (xargs :measure (nfix n)))
  (and (posp n)
       (mappedp address 1 x86)
       (cons (byte-at address x86) (code-at (+ address 1) (- n 1) x86))))

(defop fetch (x86) (decode (code-at (rip x86) *longest-instruction* x86)))

(defop x86-step (x86)
  (let ((instruction (fetch x86)))
    (if instruction
        (execute instruction x86)
      (if-mapped (rip x86) 1 (stop :unknown-instruction x86)))))

(defop run (n x86)
  (if (and (posp n) (not (status x86)))
      (in-turn (x86-step x86) (run (- n 1) x86))
    x86))

; Memory holds BYTES at ADDRESS.
(defop holdsp ((bytes) address x86)
  (or (atom bytes)
      (and (mappedp address 1 x86)
           (eql (car bytes) (byte-at address x86))
           (holdsp (cdr bytes) (+ address 1) x86))))

(local (defun along-code (taken bytes address n)
         (if (atom bytes)
             (list taken address n)
           (along-code (append (true-list-fix taken) (list (car bytes)))
                       (cdr bytes) (+ address 1) (- n 1)))))

(local (defthm decode-after-held-bytes
         (implies (and (holdsp bytes address x86) (decode-after taken bytes)
                       (integerp n) (<= (len bytes) n))
                  (equal (decode-after taken (code-at address n x86)) (decode-after taken bytes)))
         :hints (("Goal" :induct (along-code taken bytes address n)
                         :expand ((code-at address n x86) (holdsp bytes address x86))
                         :in-theory (e/d (decode-after) (append true-list-fix))))))

(defthmd fetch-of-held-bytes
  (implies (and (holdsp bytes (rip x86) x86) (decode bytes)
                (<= (len bytes) *longest-instruction*))
           (equal (fetch x86) (decode bytes)))
  :hints (("Goal" :in-theory (enable fetch decode))))
