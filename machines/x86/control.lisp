; The stack, transfers of control, and the string instructions. RIP is already past the instruction.
(in-package "X86")

(include-book "arithmetic")

(defop do-push (size word x86)
  (let ((top (wrap 8 (- (reg (rsp) x86) size))))
    (if-mapped top size (in-turn (store-word size top word x86) (set-reg (rsp) top x86)))))

; Binds WORD to what lies at TOP, and moves the stack pointer past it.
(defmacro popping (top size body)
  `(let ((top ,top))
     (if-mapped top ,size
                (let ((word (load-word ,size top x86)))
                  (in-turn (set-reg (rsp) (+ top ,size) x86) ,body)))))

(defop do-pop ((to) size at x86)
  (popping (reg (rsp) x86) size (write-operand to size at word x86)))

(defop do-pop-flags (x86) (popping (reg (rsp) x86) 8 (set-flags-word word x86)))
(defop do-leave (x86) (popping (reg (rbp) x86) 8 (set-reg (rbp) word x86)))

(defop do-return (released x86)
  (popping (reg (rsp) x86) 8
           (in-turn (set-reg (rsp) (+ top 8 released) x86) (set-rip word x86))))

; An immediate target is a displacement.
(defop target ((operand) at x86)
  (let ((word (read-operand operand 8 at x86)))
    (if (consp operand) (+ (rip x86) word) word)))

(defop do-call (destination x86)
  (in-turn (do-push 8 (rip x86) x86) (set-rip destination x86)))

(defop do-branch ((flag) (operand) x86)
  (if flag (if-known flag (set-rip (target operand 0 x86) x86)) x86))

(defop do-loop ((flag) (operand) x86)
  (let ((n (wrap 8 (- (reg (rcx) x86) 1))))
    (in-turn (set-reg (rcx) n x86) (do-branch (and (not (eql n 0)) flag) operand x86))))

(defop advance-pointer ((used) index size x86)
  (if used (set-reg index (wrap 8 (+ (reg index x86) (if (df x86) (- size) size))) x86) x86))

(defop string-effect ((op) size from to x86)
  (case op
    (:movs (store-word size to (load-word size from x86) x86))
    (:stos (store-word size to (read-reg (rax) size x86) x86))
    (:lods (write-reg (rax) size (load-word size from x86) x86))
    (:cmps (do-subtract nil size 0 (load-word size from x86) (load-word size to x86) nil x86))
    (t (do-subtract nil size 0 (read-reg (rax) size x86) (load-word size to x86) nil x86))))

(defop string-element ((op) size x86)
  (let ((from (reg (rsi) x86))
        (to (reg (rdi) x86))
        (uses-rsi (not (or (eq op :stos) (eq op :scas))))
        (uses-rdi (not (eq op :lods))))
    (cond ((and uses-rsi (not (mappedp from size x86))) (fault from x86))
          ((and uses-rdi (not (mappedp to size x86))) (fault to x86))
          (t (in-turn (string-effect op size from to x86)
                      (advance-pointer uses-rsi (rsi) size x86)
                      (advance-pointer uses-rdi (rdi) size x86))))))

(defop repeat-again-p ((op) (prefix) x86)
  (and (not (eql (reg (rcx) x86) 0))
       (or (not (or (eq op :cmps) (eq op :scas))) (eq (zf x86) (eql prefix #xf3)))))

; With a repeat PREFIX, a step handles one element and comes back to START for the next.
(defop do-string ((op) size (prefix) start x86)
  (if (and prefix (eql (reg (rcx) x86) 0))
      x86
    (in-turn (string-element op size x86)
             (if (or (not prefix) (status x86))
                 x86
               (in-turn (set-reg (rcx) (wrap 8 (- (reg (rcx) x86) 1)) x86)
                        (if (repeat-again-p op prefix x86) (set-rip start x86) x86))))))
