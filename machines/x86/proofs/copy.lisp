; The bytes that gcc 12 -O2 emits for this function copy any number of words, and change no other
; memory:
;   void copy_words(u32 *to, const u32 *from, u64 count) {
;     for (u64 i = 0; i < count; i++) to[i] = from[i];
;   }
(in-package "X86")

(include-book "small-machine")
(include-book "symbolic")

(defconst *copy-words*
  '(#x48 #x85 #xd2                                ;  0  test rdx, rdx
    #x74 #x1a                                     ;  3  je   31
    #x31 #xc0                                     ;  5  xor  eax, eax
    #x66 #x0f #x1f #x84 #x00 #x00 #x00 #x00 #x00  ;  7  nop
    #x8b #x0c #x86                                ; 16  mov  ecx, [rsi + 4*rax]
    #x89 #x0c #x87                                ; 19  mov  [rdi + 4*rax], ecx
    #x48 #x83 #xc0 #x01                           ; 22  add  rax, 1
    #x48 #x39 #xc2                                ; 26  cmp  rdx, rax
    #x75 #xf1                                     ; 29  jne  16
    #xc3))                                        ; 31  ret

; The code is at BASE; the destination overlaps neither it, the source nor the return address.
(defun-nx copy-arguments-p (base x86)
  (let ((to (reg (rdi) x86)) (from (reg (rsi) x86)) (size (* 4 (reg (rdx) x86))))
    (and (not (status x86))
         (natp base)
         (holdsp *copy-words* base x86)
         (regionp to size x86)
         (regionp from size x86)
         (regionp (reg (rsp) x86) 8 x86)
         (apartp to size from size)
         (apartp to size base (len *copy-words*))
         (apartp to size (reg (rsp) x86) 8))))

(defthm some-state-has-copy-arguments
  (let ((x86 (in-turn (load-code (append *copy-words* (make-list 24)) (create-x86))
                      (set-reg (rdi) 32 x86)
                      (set-reg (rsi) 40 x86)
                      (set-reg (rsp) 48 x86)
                      (set-reg (rdx) 2 x86))))
    (and (copy-arguments-p 0 x86) (atp 0 x86)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable create-x86))))

(defund copy-clock (count) (if (zp count) 3 (+ 5 (* 5 count))))

; The byte at A, once the words from number I up to number J are copied.
(defun-nx copied-byte (a i j x86)
  (let ((offset (- a (reg (rdi) x86))))
    (if (and (<= (* 4 i) offset) (< offset (* 4 j)))
        (byte-at (+ (reg (rsi) x86) offset) x86)
      (byte-at a x86))))

; The loop has K words left to copy.
(local (defun-nx in-loop-p (k base x86)
         (and (copy-arguments-p base x86)
              (natp k)
              (if (zp k)
                  (atp (+ 31 base) x86)
                (and (atp (+ 16 base) x86)
                     (<= 0 (reg (rax) x86))
                     (equal (+ k (reg (rax) x86)) (reg (rdx) x86)))))))

; In LATER, K words are left, and those from I up to J have been copied.
(local (defund-nx progressp (k i j a base later x86)
         (and (in-loop-p k base later)
              (equal (reg (rdx) later) (reg (rdx) x86))
              (equal (reg (rsi) later) (reg (rsi) x86))
              (equal (reg (rdi) later) (reg (rdi) x86))
              (equal (reg (rsp) later) (reg (rsp) x86))
              (equal (load-word 8 (reg (rsp) x86) later) (load-word 8 (reg (rsp) x86) x86))
              (equal (byte-at a later) (copied-byte a i j x86)))))

; PROGRESSP opens only after the symbolic run, which then happens once.
(local (defthm entry
         (implies (and (copy-arguments-p base x86) (atp base x86))
                  (progressp (reg (rdx) x86) 0 0 a base
                             (run (if (zp (reg (rdx) x86)) 2 4) x86) x86))
         :rule-classes nil
         :hints ((and stable-under-simplificationp '(:in-theory (enable progressp))))))

(local (defthm one-round
         (implies (and (in-loop-p k base x86) (not (zp k)) (integerp a))
                  (progressp (- k 1) (- (reg (rdx) x86) k) (- (reg (rdx) x86) (- k 1))
                             a base (run 5 x86) x86))
         :rule-classes nil
         :hints ((and stable-under-simplificationp '(:in-theory (enable progressp))))))

(local (defthm exit
         (implies (in-loop-p 0 base x86)
                  (and (not (status (run 1 x86)))
                       (equal (rip (run 1 x86)) (load-word 8 (reg (rsp) x86) x86))
                       (equal (reg (rsp) (run 1 x86)) (+ 8 (reg (rsp) x86)))
                       (equal (byte-at a (run 1 x86)) (byte-at a x86))))))

(local (defthm source-is-apart
         (implies (in-loop-p k base x86)
                  (and (natp k)
                       (<= k (reg (rdx) x86))
                       (apartp (reg (rdi) x86) (* 4 (reg (rdx) x86))
                               (reg (rsi) x86) (* 4 (reg (rdx) x86)))))
         :rule-classes nil))

(local (in-theory (disable in-loop-p copy-arguments-p run-one-more)))

(local (defun-nx rounds (k x86) (if (zp k) x86 (rounds (- k 1) (run 5 x86)))))

(local (defthm all-rounds
         (implies (and (in-loop-p k base x86) (integerp a))
                  (progressp 0 (- (reg (rdx) x86) k) (reg (rdx) x86) a base (rounds k x86) x86))
         :rule-classes nil
         :hints (("Goal" :induct (rounds k x86) :in-theory (enable progressp apartp))
                 ("Subgoal *1/2"
                  :use (one-round
                        source-is-apart
                        (:instance one-round (a (+ (reg (rsi) x86) (- a (reg (rdi) x86)))))))
                 ("Subgoal *1/1" :use source-is-apart))))

(local (defthm rounds-are-a-run
         (implies (natp k) (equal (run (* 5 k) x86) (rounds k x86)))
         :hints (("Goal" :induct (rounds k x86))
                 ("Subgoal *1/2" :use (:instance run-in-two-parts (m 5) (n (* 5 (- k 1))))))))

(local (defthm clock-in-parts
         (implies (natp n)
                  (equal (run (copy-clock n) x86) (run 1 (rounds n (run (if (zp n) 2 4) x86)))))
         :hints (("Goal" :use ((:instance run-in-two-parts (m (if (zp n) 2 4)) (n (+ 1 (* 5 n))))
                               (:instance run-in-two-parts (m (* 5 n)) (n 1)
                                          (x86 (run (if (zp n) 2 4) x86))))
                         :in-theory (enable copy-clock)))))

(defthm copy-words-copies
  (implies (and (copy-arguments-p base x86) (atp base x86) (integerp a))
           (let ((final (run (copy-clock (reg (rdx) x86)) x86)))
             (and (not (status final))
                  (equal (rip final) (load-word 8 (reg (rsp) x86) x86))
                  (equal (reg (rsp) final) (+ 8 (reg (rsp) x86)))
                  (equal (byte-at a final) (copied-byte a 0 (reg (rdx) x86) x86)))))
  :hints (("Goal" :use (entry
                        (:instance entry (a (+ (reg (rsi) x86) (- a (reg (rdi) x86)))))
                        (:instance source-is-apart (k (reg (rdx) x86))
                                   (x86 (run (if (zp (reg (rdx) x86)) 2 4) x86)))
                        (:instance all-rounds (k (reg (rdx) x86))
                                   (x86 (run (if (zp (reg (rdx) x86)) 2 4) x86))))
                  :in-theory (e/d (progressp) ((copy-clock))))))
