; Matching: whether a term is an instance of a pattern, and by which substitution.
; It is sound and complete, and the substitution is unique on the pattern's variables.

(in-package "ACL2")

(include-book "substitutions")

(mutual-recursion
 ; Pairs each variable of PATTERN with what stands in its place in X: the only candidate.
 (defun matcher (pattern x)
   (declare (xargs :guard t))
   (if (atom pattern)
       (list (cons pattern x))
     (and (consp x) (matcher-list (cdr pattern) (cdr x)))))
 (defun matcher-list (patterns x)
   (declare (xargs :guard t))
   (and (consp patterns)
        (consp x)
        (append (matcher (car patterns) (car x))
                (matcher-list (cdr patterns) (cdr x))))))

(defun matches-p (pattern x)
  (declare (xargs :guard t))
  (equal (apply-subst pattern (matcher pattern x)) x))

(local (defthm restrict-subst-of-append
         (equal (restrict-subst (append vars1 vars2) s)
                (append (restrict-subst vars1 s) (restrict-subst vars2 s)))))

(defthm-terms
  (matcher-of-instance
   (equal (matcher x (apply-subst x s))
          (restrict-subst (term-vars x) s)))
  (matcher-list-of-instances
   (equal (matcher-list x (apply-subst-list x s))
          (restrict-subst (term-vars-list x) s))))

(defthm matching-is-sound
  (implies (matches-p pattern x)
           (equal (apply-subst pattern (matcher pattern x)) x)))

(defthm matching-is-complete
  (matches-p pattern (apply-subst pattern s)))

(defthm matcher-is-unique
  (implies (subsetp-equal (term-vars x) (term-vars pattern))
           (equal (apply-subst x (matcher pattern (apply-subst pattern s)))
                  (apply-subst x s))))

;;; "Is more general than" is a preorder.

(defthm matches-p-is-reflexive
  (matches-p x x)
  :hints (("Goal" :use (:instance matching-is-complete (pattern x) (s nil))
           :in-theory (disable matches-p))))

(defthm matches-p-of-instance
  (implies (matches-p pattern x)
           (matches-p pattern (apply-subst x s)))
  :hints (("Goal" :use (:instance matching-is-complete (s (compose-subst (matcher pattern x) s)))
           :in-theory (disable matches-p matching-is-complete))))

(defthm matches-p-is-transitive
  (implies (and (matches-p x y) (matches-p y z))
           (matches-p x z))
  :hints (("Goal" :use (:instance matches-p-of-instance (pattern x) (x y) (s (matcher y z)))
           :in-theory (disable matches-p matches-p-of-instance))))

(in-theory (disable matches-p))
