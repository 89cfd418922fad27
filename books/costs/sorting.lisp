; Merge sort is correct, and takes O(n log n) steps: proved of the evaluator that DEFCOST makes.
; Here the only comparison, LEXORDER, is priced as one step.
(in-package "ACL2")

(include-book "defcost")
(include-book "../lists/permutations")

(defun merge-lists (x y)
  (declare (xargs :guard t :measure (+ (len x) (len y))))
  (if (consp x)
      (if (consp y)
          (if (lexorder (car x) (car y))
              (cons (car x) (merge-lists (cdr x) y))
            (cons (car y) (merge-lists x (cdr y))))
        x)
    y))

; The first member of X, the third, and so on.
(defun alternate (x)
  (declare (xargs :guard (true-listp x)))
  (if (consp x) (cons (car x) (alternate (cddr x))) nil))

(local (defthm len-of-alternate
         (and (<= (len x) (* 2 (len (alternate x))))
              (<= (* 2 (len (alternate x))) (+ 1 (len x))))
         :rule-classes ((:linear :trigger-terms ((len (alternate x)))))))

(defun merge-sort (x)
  (declare (xargs :guard (true-listp x) :measure (len x)))
  (if (consp (cdr x))
      (merge-lists (merge-sort (alternate x)) (merge-sort (alternate (cdr x))))
    x))

(defun ascendingp (x)
  (declare (xargs :guard t))
  (or (atom x)
      (atom (cdr x))
      (and (lexorder (car x) (cadr x)) (ascendingp (cdr x)))))

;;; Correctness

(local (defthm merging-keeps-order
         (implies (and (ascendingp x) (ascendingp y)) (ascendingp (merge-lists x y)))
         :hints (("Goal" :induct (merge-lists x y)))))

(defthm merge-sort-sorts (ascendingp (merge-sort x)))

(local (defthm occurrences-in-merge
         (equal (occurrences-of a (merge-lists x y))
                (+ (occurrences-of a x) (occurrences-of a y)))))

(local (defthm occurrences-in-halves
         (equal (+ (occurrences-of a (alternate x)) (occurrences-of a (alternate (cdr x))))
                (occurrences-of a x))
         :hints (("Goal" :induct (len x)))))

(local (defthm occurrences-in-sorted
         (equal (occurrences-of a (merge-sort x)) (occurrences-of a x))
         :hints (("Goal" :in-theory (disable alternate occurrences-of)))))

(defthm merge-sort-permutes
  (perm (merge-sort x) x)
  :hints (("Goal" :in-theory (enable perm-by-counting))))

;;; Cost

(defcost sort-steps (merge-sort) :prices ((lexorder 1)))

(defcost comparisons (merge-sort) :step 0 :prices ((lexorder 1)))

(local (defthm len-of-sorted (equal (len (merge-sort x)) (len x))))

(local (defthm lens-of-halves
         (equal (len (alternate (cdr x))) (- (len x) (len (alternate x))))
         :hints (("Goal" :induct (len x)))))

(local (defthm cost-of-merging
         (and (<= (sort-steps-of-merge-lists x y) (+ 5 (* 12 (+ (len x) (len y)))))
              (<= (comparisons-of-merge-lists x y) (+ (len x) (len y))))
         :rule-classes :linear
         :hints (("Goal" :induct (merge-lists x y)))))

(local (defthm cost-of-alternate
         (and (equal (sort-steps-of-alternate x) (+ 3 (* 7 (len (alternate x)))))
              (equal (comparisons-of-alternate x) 0))))

(local (in-theory (disable alternate merge-lists sort-steps-of-merge-lists
                           comparisons-of-merge-lists)))

(local (include-book "../arithmetic/polynomials"))

(local (defun halve-list (n x)
         (if (or (zp n) (atom (cdr x)))
             x
           (list (halve-list (- n 1) (alternate x)) (halve-list (- n 1) (alternate (cdr x)))))))

(local (defthm whole-power (implies (natp n) (posp (expt 2 n))) :rule-classes :type-prescription))

(local (defthm cost-by-levels
         (implies (and (natp n) (<= (len x) (expt 2 n)))
                  (and (<= (comparisons-of-merge-sort x) (* n (len x)))
                       (implies (consp x)
                                (<= (sort-steps-of-merge-sort x)
                                    (+ (* 19 n (len x)) (* 20 (len x)) -16)))))
         :rule-classes nil
         :hints (("Goal" :induct (halve-list n x)
                         :expand ((sort-steps-of-merge-sort x) (comparisons-of-merge-sort x))))))

(defthm merge-sort-comparisons
  (implies (and (natp n) (<= (len x) (expt 2 n)))
           (<= (cadr (comparisons '(merge-sort x) (list (cons 'x x)))) (* n (len x))))
  :rule-classes nil
  :hints (("Goal" :use cost-by-levels)))

(defthm merge-sort-steps
  (implies (and (natp n) (<= (len x) (expt 2 n)))
           (<= (cadr (sort-steps '(merge-sort x) (list (cons 'x x))))
               (+ 4 (* (len x) (+ 20 (* 19 n))))))
  :rule-classes nil
  :hints (("Goal" :use cost-by-levels)))
