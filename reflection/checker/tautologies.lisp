; TAUTOLOGYP decides whether a formula is true whichever of its equations are, by Shoenfield's
; analysis of a disjunction. This book shows that it misses no tautology.
(in-package "CHECKER")

(include-book "formulas")

(defun size (a)
  (cond ((por-p a) (+ 1 (size (lhs a)) (size (rhs a))))
        ((pnot-p a) (+ 1 (size (lhs a))))
        (t 1)))

(defthm size-is-positive
  (posp (size a))
  :rule-classes :type-prescription)

(defthm size-of-a-compound
  (and (implies (por-p a) (equal (size a) (+ 1 (size (lhs a)) (size (rhs a)))))
       (implies (pnot-p a) (equal (size a) (+ 1 (size (lhs a)))))))

(in-theory (disable size))

(defun total-size (as)
  (if (consp as) (+ (size (car as)) (total-size (cdr as))) 0))

; The disjunction of TODO and DONE is a tautology. DONE holds literals, no two of them opposed.
(defun closes (todo done)
  (declare (xargs :measure (total-size todo)))
  (let ((a (car todo)) (b (lhs (car todo))) (rest (cdr todo)))
    (cond ((atom todo) nil)
          ((por-p a) (closes (list* b (rhs a) rest) done))
          ((not (pnot-p a)) (if (member-equal (pnot a) done) t (closes rest (cons a done))))
          ((por-p b) (and (closes (cons (pnot (lhs b)) rest) done)
                          (closes (cons (pnot (rhs b)) rest) done)))
          ((pnot-p b) (closes (cons (lhs b) rest) done))
          (t (if (member-equal b done) t (closes rest (cons a done)))))))

(defund tautologyp (a)
  (closes (list a) nil))

;;; Completeness

; The value of A when an equation is true just if DENIED holds its negation.
(defun truth-value (a denied)
  (cond ((por-p a) (or (truth-value (lhs a) denied) (truth-value (rhs a) denied)))
        ((pnot-p a) (not (truth-value (lhs a) denied)))
        (t (if (member-equal (pnot a) denied) t nil))))

; The literals of a branch that does not close.
(defun open-branch (todo done)
  (declare (xargs :measure (total-size todo) :hints (("Goal" :in-theory (disable closes)))))
  (let ((a (car todo)) (b (lhs (car todo))) (rest (cdr todo)))
    (cond ((atom todo) done)
          ((por-p a) (open-branch (list* b (rhs a) rest) done))
          ((not (pnot-p a)) (open-branch rest (cons a done)))
          ((por-p b) (if (closes (cons (pnot (lhs b)) rest) done)
                         (open-branch (cons (pnot (rhs b)) rest) done)
                       (open-branch (cons (pnot (lhs b)) rest) done)))
          ((pnot-p b) (open-branch (cons (lhs b) rest) done))
          (t (open-branch rest (cons a done))))))

(local (defun all-false (as denied)
         (or (atom as) (and (not (truth-value (car as) denied)) (all-false (cdr as) denied)))))

(local (defthm an-open-branch-keeps-its-literals
         (implies (member-equal a done) (member-equal a (open-branch todo done)))
         :hints (("Goal" :induct (open-branch todo done) :in-theory (disable closes)))))

(local (defthm equal-of-pnot
         (equal (equal (pnot a) b) (and (pnot-p b) (equal (lhs b) a)))))

(local (defthm an-open-branch-has-no-opposed-literals
         (implies (and (not (closes todo done))
                       (member-equal a done)
                       (not (member-equal (pnot a) done)))
                  (not (member-equal (pnot a) (open-branch todo done))))
         :hints (("Goal" :induct (open-branch todo done) :expand ((closes todo done))))))

(local (defthm an-open-branch-falsifies
         (implies (not (closes todo done)) (all-false todo (open-branch todo done)))
         :rule-classes nil
         :hints (("Goal" :induct (open-branch todo done) :expand ((closes todo done))))))

(defthm tautologyp-is-complete
  (implies (not (tautologyp a)) (not (truth-value a (open-branch (list a) nil))))
  :hints (("Goal" :in-theory (e/d (tautologyp) (closes open-branch truth-value))
           :use (:instance an-open-branch-falsifies (todo (list a)) (done nil)))))

(in-theory (disable closes open-branch truth-value))
