; Factorial and Fibonacci are totally correct, by counting steps. Each proof then yields a step
; invariant. Last comes a recursive factorial, whose clock recurs as it does.
(in-package "ACL2")

(include-book "programs")

(defthm locals-of-a-list
  (implies (syntaxp (quotep index))
           (and (equal (nth index (cons first rest))
                       (if (zp index) first (nth (1- index) rest)))
                (equal (update-nth index value locals)
                       (if (zp index)
                           (cons value (cdr locals))
                         (cons (car locals) (update-nth (1- index) value (cdr locals)))))))
  :hints (("Goal" :in-theory (enable nth update-nth))))

; From the head of a loop whose round takes ROUND steps, to just after the return.
(defun loop-clock (round left)
  (if (zp left) 4 (clock+ round (loop-clock round (1- left)))))

(local (defun factorial-rounds (left product)
         (if (zp left) product (factorial-rounds (1- left) (* left product)))))

(defthm factorial-loop
  (implies (and (natp left) (natp product))
           (equal (machine-run (machine 5 stack (list left product) '((1)) *factorial*)
                               (loop-clock 11 left))
                  (machine 1 (cons (* product (factorial left)) stack) nil nil *factorial*)))
  :hints (("Goal" :induct (factorial-rounds left product))))

(prove-by-clock factorial :clock (clock+ 4 (loop-clock 11 n)) :exit-halts t)
(derive-invariant factorial)

(defun fibonacci-rounds (left this next)
  (if (zp left) this (fibonacci-rounds (1- left) next (+ this next))))

(defthm fibonacci-loop
  (implies (natp left)
           (equal (machine-run (machine 7 stack (list left this next) '((1)) *fibonacci*)
                               (loop-clock 13 left))
                  (machine 1 (cons (fibonacci-rounds left this next) stack) nil nil *fibonacci*)))
  :hints (("Goal" :induct (fibonacci-rounds left this next))))

(local (defun count-up (left done) (if (zp left) done (count-up (1- left) (1+ done)))))

(local (defthm rounds-follow-the-sequence
         (implies (and (natp left) (natp done))
                  (equal (fibonacci-rounds left (fibonacci done) (fibonacci (+ 1 done)))
                         (fibonacci (+ left done))))
         :rule-classes nil
         :hints (("Goal" :induct (count-up left done)))))

(defthm fibonacci-rounds-from-the-start
  (implies (natp n) (equal (fibonacci-rounds n 0 1) (fibonacci n)))
  :hints (("Goal" :use (:instance rounds-follow-the-sequence (left n) (done 0)))))

(prove-by-clock fibonacci :clock (clock+ 6 (loop-clock 13 n)) :exit-halts t)
(derive-invariant fibonacci)

(defconst *recursive-factorial*
  '((call 2) (halt)                                           ;  0
    (store 0) (load 0) (jump-if-zero 12)                      ;  2
    (load 0) (load 0) (push 1) (sub) (call 2) (mul) (return)  ;  5
    (push 1) (return)))                                       ; 12

(defun recursion-clock (n)
  (if (zp n) 5 (clock+ 8 (clock+ (recursion-clock (1- n)) 2))))

(local (defun nested-calls (n stack frames)
         (if (zp n)
             (list stack frames)
           (nested-calls (1- n) (cons n stack) (cons (list 10 n) frames)))))

(defthm recursive-factorial-returns
  (implies (natp n)
           (equal (machine-run (machine 2 (cons n stack) nil frames *recursive-factorial*)
                               (recursion-clock n))
                  (machine (caar frames) (cons (factorial n) stack) (cdar frames) (cdr frames)
                           *recursive-factorial*)))
  :hints (("Goal" :induct (nested-calls n stack frames))))
