; A strategy: (NEXT-REWRITE X RULES) is a step at the leftmost outermost redex of X, by the first
; rule that matches there, or NIL exactly when X is irreducible.

(in-package "ACL2")

(include-book "proofs")
(include-book "../terms/matching")

(defun root-redex (x rules)
  (declare (xargs :guard t))
  (cond ((atom rules) nil)
        ((matches-p (rule-left (car rules)) x)
         (make-operator (car rules) nil (matcher (rule-left (car rules)) x)))
        (t (root-redex x (cdr rules)))))

(mutual-recursion
 ; An operator that applies to X, if there is one.
 (defun redex (x rules)
   (declare (xargs :guard t))
   (or (root-redex x rules)
       (and (consp x) (argument-redex (cdr x) 0 rules))))
 ; One that applies within the arguments X, of which the first has the index I.
 (defun argument-redex (x i rules)
   (declare (xargs :guard (natp i)))
   (and (consp x)
        (let ((op (redex (car x) rules)))
          (if op (embed-operator (list i) op) (argument-redex (cdr x) (+ 1 i) rules))))))

(defun next-rewrite (x rules)
  (declare (xargs :guard t))
  (let ((op (redex x rules)))
    (and op (make-step x (apply-operator op x) t op))))

(local (defthm root-redex-applies
         (implies (root-redex x rules) (operator-applies-p (root-redex x rules) x rules))))

(local (defun redex-induction (flag x front)
         (cond ((atom x) front)
               (flag (redex-induction nil (cdr x) nil))
               (t (list (redex-induction t (car x) nil)
                        (redex-induction nil (cdr x) (append front (list (car x)))))))))

; The operator applies to any application with these arguments.
(local (defun applies-within-p (op args rules)
         (and (consp (operator-position op)) (operator-applies-p op (cons nil args) rules))))

(local (defthm applies-within-application
         (implies (applies-within-p op (cdr x) rules) (operator-applies-p op x rules))
         :hints (("Goal" :expand ((:free (x) (position-p (operator-position op) x))
                                  (:free (x) (subterm-at (operator-position op) x)))))))

(local (defthm nth-after-prefix
         (equal (nth (len front) (append front x)) (car x))))

(local (defthm applies-within-argument
         (implies (and (operator-applies-p op (car x) rules) (consp x))
                  (applies-within-p (embed-operator (list (len front)) op) (append front x) rules))
         :hints (("Goal" :do-not-induct t :in-theory (enable embed-operator)))))

(local (defthm-terms
         (redex-applies
          (implies (redex x rules) (operator-applies-p (redex x rules) x rules)))
         (nil
          (implies (argument-redex x (len front) rules)
                   (applies-within-p (argument-redex x (len front) rules) (append front x) rules)))
         :induct (redex-induction flag x front)
         :hints (:in-theory (disable operator-applies-p applies-within-p)
                 :expand ((redex x rules) (argument-redex x (len front) rules)))))

(local (defthm root-redex-misses-nothing
         (implies (member-equal rule rules) (root-redex (apply-subst (rule-left rule) s) rules))
         :hints (("Goal" :induct (len rules) :in-theory (disable apply-subst matcher)))))

(local (defun search-induction (n x i)
         (if (zp n) (list x i) (search-induction (- n 1) (cdr x) (+ 1 i)))))

(local (defthm argument-redex-misses-nothing
         (implies (and (redex (nth n x) rules) (< (nfix n) (len x)))
                  (argument-redex x i rules))
         :hints (("Goal" :induct (search-induction n x i) :expand (argument-redex x i rules)))))

(local (defthm redex-misses-nothing
         (implies (and (root-redex (subterm-at p x) rules) (position-p p x))
                  (redex x rules))
         :rule-classes nil
         :hints (("Goal" :induct (position-p p x) :expand (redex x rules)))))

(defthm next-rewrite-rewrites
  (implies (next-rewrite x rules)
           (let ((step (next-rewrite x rules)))
             (and (equal (step-from step) x)
                  (step-forward-p step)
                  (rewrites-p x (step-to step) (step-operator step) rules))))
  :hints (("Goal" :in-theory (e/d (rewrites-p) (operator-applies-p apply-operator redex)))))

(defthm next-rewrite-misses-nothing
  (implies (rewrites-p x y op rules) (next-rewrite x rules))
  :hints (("Goal" :use (:instance redex-misses-nothing (p (operator-position op)))
           :in-theory (e/d (rewrites-p) (redex apply-subst)))))

(in-theory (disable next-rewrite))
