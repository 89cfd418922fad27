; Systems of equations between terms, as lists of pairs (LEFT . RIGHT), and what the steps of
; unification do to their solutions, their variables and their size.

(in-package "ACL2")

(include-book "../terms/substitutions")

(defun equations-instance (eqs s)
  (declare (xargs :guard (alistp eqs)))
  (and (consp eqs)
       (cons (cons (apply-subst (caar eqs) s) (apply-subst (cdar eqs) s))
             (equations-instance (cdr eqs) s))))

(defun solves-p (s eqs)
  (declare (xargs :guard (alistp eqs)))
  (or (atom eqs)
      (and (equal (apply-subst (caar eqs) s) (apply-subst (cdar eqs) s))
           (solves-p s (cdr eqs)))))

(defun equations-vars (eqs)
  (declare (xargs :guard (alistp eqs)))
  (and (consp eqs)
       (append (term-vars (caar eqs)) (term-vars (cdar eqs)) (equations-vars (cdr eqs)))))

(defun equations-size (eqs)
  (declare (xargs :guard (alistp eqs)))
  (if (atom eqs)
      0
    (+ (term-size (caar eqs)) (equations-size (cdr eqs)))))

(defthm alistp-of-equations-instance
  (alistp (equations-instance eqs s)))

(defthm solves-p-of-equations-instance
  (equal (solves-p s2 (equations-instance eqs s1))
         (solves-p (compose-subst s1 s2) eqs)))

(defthm equations-instance-of-compose-subst
  (equal (equations-instance eqs (compose-subst s1 s2))
         (equations-instance (equations-instance eqs s1) s2)))

;;; Decomposition

; The two lists of arguments have one length and one ending.
(defun same-arity-p (xs ys)
  (declare (xargs :guard t))
  (if (and (consp xs) (consp ys))
      (same-arity-p (cdr xs) (cdr ys))
    (equal xs ys)))

; The equations between corresponding arguments, in front of EQS.
(defun pair-arguments (xs ys eqs)
  (declare (xargs :guard t))
  (if (and (consp xs) (consp ys))
      (cons (cons (car xs) (car ys)) (pair-arguments (cdr xs) (cdr ys) eqs))
    eqs))

(defthm alistp-of-pair-arguments
  (equal (alistp (pair-arguments xs ys eqs)) (alistp eqs)))

(defthm solves-p-of-pair-arguments
  (implies (same-arity-p xs ys)
           (equal (solves-p s (pair-arguments xs ys eqs))
                  (and (equal (apply-subst-list xs s) (apply-subst-list ys s))
                       (solves-p s eqs)))))

(defthm other-arity-has-no-common-instance
  (implies (not (same-arity-p xs ys))
           (not (equal (apply-subst-list xs s) (apply-subst-list ys s)))))

(defthm equations-size-of-pair-arguments
  (<= (equations-size (pair-arguments xs ys eqs))
      (+ (term-size-list xs) (equations-size eqs)))
  :rule-classes :linear)

(defthm vars-of-pair-arguments
  (implies (same-arity-p xs ys)
           (iff (member-equal v (equations-vars (pair-arguments xs ys eqs)))
                (or (member-equal v (term-vars-list xs))
                    (member-equal v (term-vars-list ys))
                    (member-equal v (equations-vars eqs))))))

;;; Elimination of a variable

(defthm-terms
  (bind-absent-variable
   (implies (not (member-equal v (term-vars x)))
            (equal (apply-subst x (list (cons v y))) x)))
  (bind-absent-variable-list
   (implies (not (member-equal v (term-vars-list x)))
            (equal (apply-subst-list x (list (cons v y))) x))))

; Replacing V by Y changes nothing for a substitution that equates them.
(defthm-terms
  (bind-solved-variable
   (implies (equal (subst-value v s) (apply-subst y s))
            (equal (apply-subst (apply-subst x (list (cons v y))) s)
                   (apply-subst x s))))
  (bind-solved-variable-list
   (implies (equal (subst-value v s) (apply-subst y s))
            (equal (apply-subst-list (apply-subst-list x (list (cons v y))) s)
                   (apply-subst-list x s)))))

(defthm-terms
  (vars-after-binding
   (iff (member-equal w (term-vars (apply-subst x (list (cons v y)))))
        (or (and (member-equal w (term-vars x)) (not (equal w v)))
            (and (member-equal v (term-vars x)) (member-equal w (term-vars y))))))
  (vars-after-binding-list
   (iff (member-equal w (term-vars-list (apply-subst-list x (list (cons v y)))))
        (or (and (member-equal w (term-vars-list x)) (not (equal w v)))
            (and (member-equal v (term-vars-list x)) (member-equal w (term-vars y)))))))

(defthm equations-vars-after-binding
  (iff (member-equal w (equations-vars (equations-instance eqs (list (cons v y)))))
       (or (and (member-equal w (equations-vars eqs)) (not (equal w v)))
           (and (member-equal v (equations-vars eqs)) (member-equal w (term-vars y))))))

;;; The occurs check

(defthm-terms
  (value-of-variable-is-no-larger
   (implies (member-equal v (term-vars x))
            (<= (term-size (subst-value v s)) (term-size (apply-subst x s))))
   :rule-classes nil)
  (value-of-variable-is-no-larger-list
   (implies (member-equal v (term-vars-list x))
            (<= (term-size (subst-value v s)) (term-size-list (apply-subst-list x s))))
   :rule-classes nil))

(defthm variable-never-equals-what-contains-it
  (implies (member-equal v (term-vars-list args))
           (not (equal (subst-value v s) (cons f (apply-subst-list args s)))))
  :hints (("Goal" :use (:instance value-of-variable-is-no-larger-list (x args)))))

(defthm occurs-check-is-needed
  (implies (and (member-equal v (term-vars x)) (not (equal v x)))
           (not (equal (subst-value v s) (apply-subst x s))))
  :hints (("Goal" :cases ((consp x)))))
