; Terms as propositions. An IF term is made of IF, constants, and leaves: any other terms. An
; assignment lists the leaves that are true.
(in-package "ACL2")

(include-book "evaluator")
(begin-term-proofs)

(defun if-term-value (x trues)
  (cond ((term-calls if x)
         (if (if-term-value (cadr x) trues)
             (if-term-value (caddr x) trues)
           (if-term-value (cadddr x) trues)))
        ((term-calls quote x) (if (cadr x) t nil))
        (t (if (member-equal x trues) t nil))))

; NOT, IMPLIES and IFF become IFs. So does the repeated test of an OR become T.
(defun connectives-to-ifs (x)
  (cond ((term-calls if x)
         (list 'if
               (connectives-to-ifs (cadr x))
               (if (equal (caddr x) (cadr x)) *t* (connectives-to-ifs (caddr x)))
               (connectives-to-ifs (cadddr x))))
        ((term-calls not x) (list 'if (connectives-to-ifs (cadr x)) *nil* *t*))
        ((term-calls implies x)
         (list 'if (connectives-to-ifs (cadr x)) (connectives-to-ifs (caddr x)) *t*))
        ((term-calls iff x)
         (let ((right (connectives-to-ifs (caddr x))))
           (list 'if (connectives-to-ifs (cadr x)) right (list 'if right *nil* *t*))))
        (t x)))

(defthm connectives-to-ifs-keeps-truth
  (iff (term-ev (connectives-to-ifs x) a) (term-ev x a)))

;;; Every environment gives an assignment, so what is true under all assignments is a theorem.

(defun if-term-leaves (x)
  (cond ((term-calls if x)
         (append (if-term-leaves (cadr x)) (if-term-leaves (caddr x)) (if-term-leaves (cadddr x))))
        (t (list x))))

(defun true-terms (xs a)
  (cond ((atom xs) nil)
        ((term-ev (car xs) a) (cons (car xs) (true-terms (cdr xs) a)))
        (t (true-terms (cdr xs) a))))

(local (defthm member-of-true-terms
         (iff (member-equal x (true-terms xs a)) (and (member-equal x xs) (term-ev x a)))))

(local (defthm subsetp-of-append
         (equal (subsetp-equal (append xs ys) zs)
                (and (subsetp-equal xs zs) (subsetp-equal ys zs)))))

(local (defthm subsetp-of-cons
         (implies (subsetp-equal xs ys) (subsetp-equal xs (cons y ys)))))

(local (defthm subsetp-is-reflexive (subsetp-equal xs xs)))

(local (defthm if-term-value-of-enough-true-terms
         (implies (subsetp-equal (if-term-leaves x) xs)
                  (iff (if-term-value x (true-terms xs a)) (term-ev x a)))
         :hints (("Goal" :induct (if-term-leaves x)))))

(defthm if-term-value-of-true-leaves
  (iff (if-term-value x (true-terms (if-term-leaves x) a)) (term-ev x a)))

(in-theory (disable connectives-to-ifs if-term-leaves true-terms))
