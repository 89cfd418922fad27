; Factorial and Fibonacci for the stack machine, and what each must do: replace the natural number
; on top of the stack by its result, and halt.
(in-package "ACL2")

(include-book "machine")
(include-book "../methods/top")

(defun factorial (n) (if (zp n) 1 (* n (factorial (1- n)))))

(defun fibonacci (n)
  (cond ((zp n) 0)
        ((equal n 1) 1)
        (t (+ (fibonacci (- n 1)) (fibonacci (- n 2))))))

; Local 0 counts down, and local 1 holds the product.
(defconst *factorial*
  '((call 2) (halt)                     ;  0
    (store 0) (push 1) (store 1)        ;  2
    (load 0) (jump-if-zero 16)          ;  5  the loop
    (load 0) (load 1) (mul) (store 1)   ;  7
    (load 0) (push 1) (sub) (store 0)   ; 11
    (jump 5)                            ; 15
    (load 1) (return)))                 ; 16

; Local 0 counts down, and locals 1 and 2 hold two neighbours of the sequence.
(defconst *fibonacci*
  '((call 2) (halt)                                      ;  0
    (store 0) (push 0) (store 1) (push 1) (store 2)      ;  2
    (load 0) (jump-if-zero 20)                           ;  7  the loop
    (load 2) (load 1) (load 2) (add) (store 2) (store 1) ;  9
    (load 0) (push 1) (sub) (store 0)                    ; 15
    (jump 7)                                             ; 19
    (load 1) (return)))                                  ; 20

(defspec factorial
  :params (n below)
  :step machine-step
  :run machine-run
  :pre (and (natp n) (equal s (machine 0 (cons n below) nil nil *factorial*)))
  :exit (and (equal (machine-pc s) 1) (equal (machine-code s) *factorial*))
  :post (equal (machine-stack s) (cons (factorial n) below)))

(defspec fibonacci
  :params (n below)
  :step machine-step
  :run machine-run
  :pre (and (natp n) (equal s (machine 0 (cons n below) nil nil *fibonacci*)))
  :exit (and (equal (machine-pc s) 1) (equal (machine-code s) *fibonacci*))
  :post (equal (machine-stack s) (cons (fibonacci n) below)))

(defthm commutativity-2-of-*
  (equal (* x (* y z)) (* y (* x z)))
  :hints (("Goal" :use ((:instance associativity-of-*) (:instance associativity-of-* (x y) (y x)))
                  :in-theory (disable associativity-of-*))))
