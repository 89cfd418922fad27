; Two families of problems whose unifiers, written out as trees, are exponentially large.
; Each problem is a pair of terms. The variable Xi is the number i, and Yi is -1 - i.

(in-package "ACL2")

; FIRST, FIRST + STEP and so on: N variables.
(defun variable-run (n first step)
  (declare (xargs :guard (and (natp n) (integerp first) (integerp step))))
  (and (not (zp n))
       (cons first (variable-run (- n 1) (+ first step) step))))

(defun doubled (vars)
  (declare (xargs :guard t))
  (and (consp vars)
       (cons (list 'f (car vars) (car vars)) (doubled (cdr vars)))))

; p(X1, ..., Xn) against p(f(X0, X0), ..., f(Xn-1, Xn-1)), from Ruiz-Reina, Alonso, Hidalgo and
; Martin-Mateos, "Term Dags Using Stobjs". It binds Xi to the full tree of height i.
(defun tower-problem (n)
  (declare (xargs :guard (natp n)))
  (cons (cons 'p (variable-run n 1 1))
        (cons 'p (doubled (variable-run n 0 1)))))

; A tower over X0 and one over Y0, and then Xn against Yn: two full trees that share no node.
(defun twin-towers-problem (n)
  (declare (xargs :guard (natp n)))
  (cons `(p ,@(variable-run n 1 1) ,@(variable-run n -2 -1) ,n)
        `(p ,@(doubled (variable-run n 0 1)) ,@(doubled (variable-run n -1 -1)) ,(- -1 n))))
