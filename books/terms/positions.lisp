; Positions, subterms and replacement. A position is a list of argument indices, counted from 0.
; Gives their laws at equal, nested and parallel positions, and under a substitution.

(in-package "ACL2")

(include-book "substitutions")

; NTH and UPDATE-NTH without their guards: a list of arguments may end in any atom.
(defun argument-at (i args)
  (declare (xargs :guard t))
  (and (consp args)
       (if (posp i) (argument-at (- i 1) (cdr args)) (car args))))

(defun with-argument (i new args)
  (declare (xargs :guard t :measure (nfix i)))
  (let ((rest (and (consp args) (cdr args))))
    (if (posp i)
        (cons (and (consp args) (car args)) (with-argument (- i 1) new rest))
      (cons new rest))))

(defthm argument-at-is-nth
  (equal (argument-at i args) (nth i args)))

(defthm with-argument-is-update-nth
  (equal (with-argument i new args) (update-nth i new args)))

(defun position-p (p x)
  (declare (xargs :guard t))
  (or (atom p)
      (and (consp x)
           (natp (car p))
           (< (car p) (len (cdr x)))
           (position-p (cdr p) (argument-at (car p) (cdr x))))))

(defun subterm-at (p x)
  (declare (xargs :guard t))
  (if (atom p)
      x
    (subterm-at (cdr p) (argument-at (car p) (and (consp x) (cdr x))))))

(defun replace-at (p x new)
  (declare (xargs :guard t))
  (if (atom p)
      new
    (let ((args (and (consp x) (cdr x))))
      (cons (and (consp x) (car x))
            (with-argument (car p) (replace-at (cdr p) (argument-at (car p) args) new) args)))))

;;; One position

(defthm position-p-of-replace-at
  (implies (position-p p x)
           (position-p p (replace-at p x new))))

(defthm subterm-at-of-replace-at
  (equal (subterm-at p (replace-at p x new)) new))

(defthm replace-at-of-replace-at
  (equal (replace-at p (replace-at p x old) new)
         (replace-at p x new)))

(defthm replace-at-by-subterm-at
  (implies (position-p p x)
           (equal (replace-at p x (subterm-at p x)) x)))

;;; One position below another

(defthm position-p-of-append
  (equal (position-p (append p q) x)
         (and (position-p p x) (position-p q (subterm-at p x)))))

(defthm subterm-at-of-append
  (equal (subterm-at (append p q) x)
         (subterm-at q (subterm-at p x))))

(defthm replace-at-of-append
  (equal (replace-at (append p q) x new)
         (replace-at p x (replace-at q (subterm-at p x) new))))

(defun position-prefix-p (p q)
  (declare (xargs :guard t))
  (or (atom p)
      (and (consp q)
           (equal (car p) (car q))
           (position-prefix-p (cdr p) (cdr q)))))

; What is left of Q after its prefix P.
(defun position-suffix (p q)
  (declare (xargs :guard t))
  (if (and (consp p) (consp q))
      (position-suffix (cdr p) (cdr q))
    q))

(defthm append-of-position-suffix
  (implies (position-prefix-p p q)
           (equal (append p (position-suffix p q)) q)))

;;; Parallel positions: neither is a prefix of the other.

(defun parallel-p (p q)
  (declare (xargs :guard t))
  (and (consp p)
       (consp q)
       (or (not (equal (car p) (car q)))
           (parallel-p (cdr p) (cdr q)))))

(defthmd parallel-p-iff-no-prefix
  (equal (parallel-p p q)
         (not (or (position-prefix-p p q) (position-prefix-p q p)))))

(defthm parallel-p-is-symmetric
  (equal (parallel-p p q) (parallel-p q p)))

(local (defun parallel-induction (p q x)
         (if (and (consp p) (consp q))
             (parallel-induction (cdr p) (cdr q) (nth (car p) (cdr x)))
           x)))

(defthm position-p-of-parallel-replace-at
  (implies (and (parallel-p p q) (position-p p x))
           (equal (position-p q (replace-at p x new))
                  (position-p q x)))
  :hints (("Goal" :induct (parallel-induction p q x))))

(defthm subterm-at-of-parallel-replace-at
  (implies (and (parallel-p p q) (position-p p x) (position-p q x))
           (equal (subterm-at q (replace-at p x new))
                  (subterm-at q x)))
  :hints (("Goal" :induct (parallel-induction p q x))))

(defthm parallel-replacements-commute
  (implies (and (parallel-p p q) (position-p p x) (position-p q x))
           (equal (replace-at q (replace-at p x y) z)
                  (replace-at p (replace-at q x z) y)))
  :rule-classes ((:rewrite :loop-stopper ((q p))))
  :hints (("Goal" :induct (parallel-induction p q x))))

;;; Positions and substitutions

(defthm nth-of-apply-subst-list
  (implies (< (nfix i) (len x))
           (equal (nth i (apply-subst-list x s))
                  (apply-subst (nth i x) s))))

(defthm apply-subst-list-of-update-nth
  (implies (< (nfix i) (len x))
           (equal (apply-subst-list (update-nth i new x) s)
                  (update-nth i (apply-subst new s) (apply-subst-list x s)))))

(defthm position-p-of-apply-subst
  (implies (position-p p x)
           (position-p p (apply-subst x s))))

(defthm subterm-at-of-apply-subst
  (implies (position-p p x)
           (equal (subterm-at p (apply-subst x s))
                  (apply-subst (subterm-at p x) s))))

(defthm apply-subst-of-replace-at
  (implies (position-p p x)
           (equal (apply-subst (replace-at p x new) s)
                  (replace-at p (apply-subst x s) (apply-subst new s)))))

; The longest prefix of P that is a position of X, and the rest of P.
(defun position-within (p x)
  (declare (xargs :guard t))
  (and (consp p)
       (position-p (list (car p)) x)
       (cons (car p) (position-within (cdr p) (argument-at (car p) (cdr x))))))

(defun position-beyond (p x)
  (declare (xargs :guard t))
  (if (and (consp p) (position-p (list (car p)) x))
      (position-beyond (cdr p) (argument-at (car p) (cdr x)))
    p))

(defthm position-p-of-position-within
  (position-p (position-within p x) x))

(defthm append-of-position-within-and-beyond
  (equal (append (position-within p x) (position-beyond p x)) p))

; A position of an instance is that of a symbol of the term, or lies in the value of a variable.
(defthm position-of-instance
  (implies (and (position-p p (apply-subst x s))
                (not (and (position-p p x) (consp (subterm-at p x)))))
           (let ((v (subterm-at (position-within p x) x)))
             (and (not (consp v))
                  (position-p (position-beyond p x) (subst-value v s))))))

;;; Variables and sizes

(local (defthm vars-of-argument
         (implies (and (member-equal v (term-vars (nth i x))) (< (nfix i) (len x)))
                  (member-equal v (term-vars-list x)))))

(defthm vars-of-subterm
  (implies (and (member-equal v (term-vars (subterm-at p x))) (position-p p x))
           (member-equal v (term-vars x))))

(local (defthm size-of-argument
         (implies (< (nfix i) (len x))
                  (<= (term-size (nth i x)) (term-size-list x)))
         :rule-classes :linear))

(defthm subterm-is-no-larger
  (implies (position-p p x)
           (<= (term-size (subterm-at p x)) (term-size x)))
  :rule-classes :linear)

;;; All positions

(defun positions-under (i ps)
  (declare (xargs :guard t))
  (and (consp ps)
       (cons (cons i (car ps)) (positions-under i (cdr ps)))))

(mutual-recursion
 ; The positions of X, outermost and leftmost first.
 (defun positions (x)
   (declare (xargs :guard t))
   (if (atom x) (list nil) (cons nil (argument-positions (cdr x) 0))))
 ; Those in the arguments X, of which the first has the index I.
 (defun argument-positions (x i)
   (declare (xargs :guard (natp i)))
   (and (consp x)
        (append (positions-under i (positions (car x)))
                (argument-positions (cdr x) (+ 1 i))))))

(local (defthm member-of-positions-under
         (iff (member-equal p (positions-under i ps))
              (and (consp p) (equal (car p) i) (member-equal (cdr p) ps)))))

(local (defun numbering-induction (x i)
         (if (consp x) (numbering-induction (cdr x) (+ 1 i)) i)))

(local (defthm member-of-argument-positions
         (implies (natp i)
                  (iff (member-equal p (argument-positions x i))
                       (and (consp p)
                            (integerp (car p))
                            (<= i (car p))
                            (< (car p) (+ i (len x)))
                            (member-equal (cdr p) (positions (nth (- (car p) i) x))))))
         :hints (("Goal" :induct (numbering-induction x i)))))

(defthm member-of-positions
  (iff (member-equal p (positions x))
       (and (true-listp p) (position-p p x)))
  :hints (("Goal" :induct (position-p p x) :expand (positions x))))
