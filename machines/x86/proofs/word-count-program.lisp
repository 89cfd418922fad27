; The word count program, as gcc 12 -O2 emits it, up to where it prints: it reads all of standard
; input, and leaves the numbers of its lines, words and bytes in `total`.
;   int run(void) {
;     u8 buffer[256];
;     i64 got;
;     while ((got = sys_read(buffer, sizeof buffer)) > 0) tally_bytes(&total, buffer, (u64)got);
;     if (got < 0) return 1;
(in-package "X86")

(include-book "word-count-reads")

(defconst *read-loop*
  '(#x41 #x54                           ;  0  push r12
    #x31 #xc0                           ;  2  xor  eax, eax
    #xba #x00 #x01 #x00 #x00            ;  4  mov  edx, 256
    #x55                                ;  9  push rbp
    #x48 #x89 #xc7                      ; 10  mov  rdi, rax
    #x53                                ; 13  push rbx
    #x48 #x81 #xec #x20 #x01 #x00 #x00  ; 14  sub  rsp, 288
    #x48 #x8d #x5c #x24 #x20            ; 21  lea  rbx, [rsp + 32]
    #x48 #x89 #xde                      ; 26  mov  rsi, rbx
    #x0f #x05                           ; 29  syscall
    #x48 #x89 #xc2                      ; 31  mov  rdx, rax
    #x48 #x85 #xc0                      ; 34  test rax, rax
    #x7e #x2c                           ; 37  jle  83
    #x4c #x8d #x25 #xd2 #x11 #x00 #x00  ; 39  lea  r12, [rip + 4562]
    #x31 #xed                           ; 46  xor  ebp, ebp
    #x48 #x89 #xde                      ; 48  mov  rsi, rbx
    #x4c #x89 #xe7                      ; 51  mov  rdi, r12
    #xe8 #x55 #xff #xff #xff            ; 54  call -112
    #x48 #x89 #xe8                      ; 59  mov  rax, rbp
    #xba #x00 #x01 #x00 #x00            ; 62  mov  edx, 256
    #x48 #x89 #xef                      ; 67  mov  rdi, rbp
    #x48 #x89 #xde                      ; 70  mov  rsi, rbx
    #x0f #x05                           ; 73  syscall
    #x48 #x89 #xc2                      ; 75  mov  rdx, rax
    #x48 #x85 #xc0                      ; 78  test rax, rax
    #x7f #xdd                           ; 81  jg   48
    #xb8 #x01 #x00 #x00 #x00            ; 83  mov  eax, 1
    #x48 #x85 #xd2                      ; 88  test rdx, rdx
    #x74 #x13))                         ; 91  je   112

; Where the linker put things, when `run` is at BASE.
(defmacro tally-bytes-address () '(+ -112 base))
(defmacro printing-address () '(+ 112 base))
(defmacro total-address () '(+ 4608 base))

; The program is loaded, and 320 bytes of stack lie above it from STACK. Standard input is a file.
(defun-nx loadedp (stack base x86)
  (and (not (status x86))
       (integerp base)
       (<= 0 (tally-bytes-address))
       (holdsp *tally-bytes* (tally-bytes-address) x86)
       (holdsp *read-loop* base x86)
       (mappedp (total-address) 32 x86)
       (regionp stack 320 x86)
       (<= (+ 32 (total-address)) stack)
       (not (input-open x86))))

(defun-nx totalp (lines words bytes flag base x86)
  (and (equal (lines-at (total-address) x86) (wrap 8 lines))
       (equal (words-at (total-address) x86) (wrap 8 words))
       (equal (bytes-at (total-address) x86) (wrap 8 bytes))
       (equal (in-word-at (total-address) x86) flag)))

(defun-nx program-start-p (base x86)
  (and (loadedp (- (reg (rsp) x86) 320) base x86)
       (atp base x86)
       (totalp 0 0 0 0 base x86)
       (bytesp (input x86))))

(defthm some-state-starts-the-program
  (program-start-p 112 (in-turn (map-memory 0 0 0 5072 (create-x86))
                                (store-bytes 0 *tally-bytes* x86)
                                (store-bytes 112 *read-loop* x86)
                                (set-rip 112 x86)
                                (set-reg (rsp) 5072 x86)
                                (update-input '(116 111 32 98 101 10) x86)))
  :rule-classes nil
  :hints (("Goal" :in-theory (enable create-x86))))

; The steps from a system call to the printing. The FIRST round takes two more than the others.
(defund reading-clock (first input flag)
  (declare (xargs :measure (len input)))
  (if (atom input)
      7
    (+ (if first 13 11)
       (tally-clock (chunk 256 input) flag)
       (reading-clock nil (beyond 256 input) (final-flag (chunk 256 input) flag)))))

(defund program-clock (input) (+ 9 (reading-clock t input 0)))

; The machine is at OFFSET, with INPUT unread. After the FIRST round, R12 and RBP hold constants.
(local (defun-nx stagep (offset first input lines words bytes flag output stack base x86)
         (and (loadedp stack base x86)
              (atp (+ offset base) x86)
              (integerp lines) (integerp words) (integerp bytes)
              (totalp lines words bytes flag base x86)
              (equal (input x86) input)
              (bytesp input)
              (equal (output x86) output)
              (equal (reg (rsp) x86) (if (equal offset -112) stack (+ 8 stack)))
              (equal (reg 3 x86) (+ 40 stack))
              (or first (and (equal (reg 12 x86) (total-address)) (equal (reg (rbp) x86) 0))))))

(local (defun-nx read-arguments-p (stack x86)
         (and (equal (reg (rax) x86) 0) (equal (reg (rdi) x86) 0)
              (equal (reg (rsi) x86) (+ 40 stack)) (equal (reg (rdx) x86) 256))))

(local (defun-nx bufferedp (text stack x86)
         (and (holdsp text (+ 40 stack) x86)
              (equal (reg (rdx) x86) (len text))
              (<= (len text) 256))))

(local (defmacro stage (offset first x86 &optional (input 'input))
         `(stagep ,offset ,first ,input lines words bytes flag output stack base ,x86)))

; The conclusion opens only after the symbolic run, which then happens once.
(local (defmacro defstage (name hypothesis steps conclusion)
         (let ((after (intern$ (concatenate 'string "AFTER-" (symbol-name name)) "X86"))
               (formals '(first text input lines words bytes flag output stack base)))
           `(progn (defund-nx ,after (,@formals later) (declare (ignorable ,@formals)) ,conclusion)
                   (defthm ,name (implies ,hypothesis (,after ,@formals (run ,steps x86)))
                     :rule-classes nil
                     :hints (("Goal" :do-not-induct t)
                             (and stable-under-simplificationp '(:in-theory (enable ,after)))))))))

(local (in-theory (e/d (do-system-call system-read return-from-system advance-oracle)
                       (len bytesp))))

(local (defstage prologue
         (and (loadedp stack base x86) (equal (reg (rsp) x86) (+ 320 stack)) (atp base x86)
              (totalp 0 0 0 0 base x86) (bytesp (input x86))
              (equal (input x86) input) (equal (output x86) output))
         9
         (and (stagep 29 t input 0 0 0 0 output stack base later) (read-arguments-p stack later))))

(local (defstage filling
         (and (stage (if first 29 73) first x86) (read-arguments-p stack x86) (consp input))
         4
         (and (stage (if first 39 48) first later (beyond 256 input))
              (bufferedp (chunk 256 input) stack later))))

(local (defstage calling
         (and (stage (if first 39 48) first x86) (bufferedp text stack x86))
         (if first 5 3)
         (and (stage -112 nil later)
              (bufferedp text stack later)
              (equal (reg (rdi) later) (total-address))
              (equal (reg (rsi) later) (+ 40 stack))
              (equal (load-word 8 stack later) (+ 59 base)))))

(local (defstage repeating
         (stage 59 nil x86)
         4
         (and (stage 73 nil later) (read-arguments-p stack later))))

(local (defstage ending
         (and (stage (if first 29 73) first x86) (read-arguments-p stack x86) (atom input))
         7
         (stage 112 t later nil)))

(local (in-theory (e/d (after-prologue after-filling after-calling after-repeating after-ending)
                       (run-one-more))))

(local (defthm call-is-proper
         (implies (after-calling first text input lines words bytes flag output stack base x86)
                  (and (tally-call-p text x86) (equal (in-word-at (reg (rdi) x86) x86) flag)))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable tally-call-p apartp)))))

(local (defthm wrap-8-of-sum-on-left
         (implies (and (integerp x) (integerp y))
                  (equal (wrap 8 (+ (wrap 8 x) y)) (wrap 8 (+ x y))))
         :hints (("Goal" :use wrap-8-of-sum :in-theory (disable wrap-8-of-sum wrap-of-word)))))

(local (defthm counting
         (implies (after-calling first text input lines words bytes flag output stack base x86)
                  (stagep 59 nil input (+ lines (count-lines text))
                          (+ words (count-words text (not (equal flag 0)))) (+ bytes (len text))
                          (final-flag text flag) output stack base (after-tally text x86)))
         :rule-classes nil
         :hints (("Goal" :use (call-is-proper (:instance state-after-tally (a nil)))
                         :do-not-induct t
                         :in-theory (e/d (outside-tally-p) (wrap-of-word))))))

(local (defthm stage-facts
         (implies (stage offset first x86)
                  (and (integerp lines) (integerp words) (integerp bytes)))
         :rule-classes nil))

(local (defthm runs-join
         (implies (and (natp m) (natp n)) (equal (run n (run m x86)) (run (+ m n) x86)))
         :hints (("Goal" :use run-in-two-parts))))

(local (defthm tally-clock-is-natural
         (natp (tally-clock text flag))
         :rule-classes :type-prescription
         :hints (("Goal" :in-theory (enable tally-clock loop-clock)))))

(local (defthm reading-clock-is-natural
         (natp (reading-clock first input flag))
         :rule-classes :type-prescription
         :hints (("Goal" :in-theory (enable reading-clock)))))

(local (in-theory (disable stagep read-arguments-p bufferedp)))

(local (defthm one-read
         (implies (and (stage (if first 29 73) first x86) (read-arguments-p stack x86)
                       (consp input) (equal text (chunk 256 input)))
                  (let ((later (run (+ (if first 13 11) (tally-clock text flag)) x86)))
                    (and (stagep 73 nil (beyond 256 input) (+ lines (count-lines text))
                                 (+ words (count-words text (not (equal flag 0))))
                                 (+ bytes (len text)) (final-flag text flag)
                                 output stack base later)
                         (read-arguments-p stack later))))
         :rule-classes nil
         :hints (("Goal"
                  :use (filling
                        (:instance calling (input (beyond 256 input)) (x86 (run 4 x86)))
                        (:instance call-is-proper (input (beyond 256 input))
                                   (x86 (run (if first 9 7) x86)))
                        (:instance counting (input (beyond 256 input))
                                   (x86 (run (if first 9 7) x86)))
                        (:instance repeating (input (beyond 256 input))
                                   (lines (+ lines (count-lines text)))
                                   (words (+ words (count-words text (not (equal flag 0)))))
                                   (bytes (+ bytes (len text))) (flag (final-flag text flag))
                                   (x86 (after-tally text (run (if first 9 7) x86)))))
                  :do-not-induct t
                  :in-theory (e/d (after-tally) (after-calling))))))

(local (defthm counts-of-append
         (and (equal (len (append x y)) (+ (len x) (len y)))
              (equal (count-lines (append x y)) (+ (count-lines x) (count-lines y)))
              (equal (final-flag (append x y) flag) (final-flag y (final-flag x flag)))
              (equal (count-words (append x y) (not (equal flag 0)))
                     (+ (count-words x (not (equal flag 0)))
                        (count-words y (not (equal (final-flag x flag) 0))))))
         :rule-classes nil
         :hints (("Goal" :induct (final-flag x flag) :in-theory (enable len)))))

(local (defun-nx reads (first input lines words bytes flag x86)
         (declare (xargs :measure (len input)))
         (if (atom input)
             (list first lines words bytes flag x86)
           (let ((text (chunk 256 input)))
             (reads nil (beyond 256 input) (+ lines (count-lines text))
                    (+ words (count-words text (not (equal flag 0)))) (+ bytes (len text))
                    (final-flag text flag)
                    (run (+ (if first 13 11) (tally-clock text flag)) x86))))))

(local (defthm all-reads
         (implies (and (stage (if first 29 73) first x86) (read-arguments-p stack x86))
                  (stagep 112 t nil (+ lines (count-lines input))
                          (+ words (count-words input (not (equal flag 0)))) (+ bytes (len input))
                          (final-flag input flag) output stack base
                          (run (reading-clock first input flag) x86)))
         :rule-classes nil
         :hints (("Goal" :induct (reads first input lines words bytes flag x86)
                         :do-not-induct t)
                 ("Subgoal *1/2"
                  :use ((:instance one-read (text (chunk 256 input)))
                        (:instance counts-of-append (x (chunk 256 input)) (y (beyond 256 input))))
                  :expand ((:free (first flag) (reading-clock first input flag)))
                  :in-theory (disable count-lines count-words final-flag))
                 ("Subgoal *1/1" :use (ending (:instance stage-facts (offset (if first 29 73))))
                                 :in-theory (enable reading-clock len)))))

(defthm word-count-is-correct
  (implies (program-start-p base x86)
           (let* ((text (input x86))
                  (final (run (program-clock text) x86)))
             (and (not (status final))
                  (equal (rip final) (printing-address))
                  (equal (input final) nil)
                  (equal (output final) (output x86))
                  (equal (lines-at (total-address) final) (wrap 8 (count-lines text)))
                  (equal (words-at (total-address) final) (wrap 8 (count-words text nil)))
                  (equal (bytes-at (total-address) final) (wrap 8 (len text))))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance prologue (input (input x86)) (output (output x86))
                                   (stack (- (reg (rsp) x86) 320)))
                        (:instance all-reads (first t) (input (input x86)) (output (output x86))
                                   (lines 0) (words 0) (bytes 0) (flag 0)
                                   (stack (- (reg (rsp) x86) 320)) (x86 (run 9 x86))))
                  :do-not-induct t
                  :in-theory (e/d (program-clock) (loadedp wrap-of-word)))
          (and stable-under-simplificationp '(:in-theory (e/d (stagep) (wrap-of-word))))))
