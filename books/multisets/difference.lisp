; Lists read as multisets: the difference of two, and what they have in common.

(in-package "ACL2")

(include-book "../lists/permutations")

; M without one occurrence of a member for each that N has.
(defun multiset-diff (m n)
  (declare (xargs :guard (true-listp n)))
  (cond ((atom m) nil)
        ((member-equal (car m) n) (multiset-diff (cdr m) (remove1-equal (car m) n)))
        (t (cons (car m) (multiset-diff (cdr m) n)))))

(defun multiset-common (m n)
  (declare (xargs :guard (true-listp n)))
  (cond ((atom m) nil)
        ((member-equal (car m) n)
         (cons (car m) (multiset-common (cdr m) (remove1-equal (car m) n))))
        (t (multiset-common (cdr m) n))))

(defthm occurrences-of-multiset-diff
  (equal (occurrences-of x (multiset-diff m n))
         (nfix (- (occurrences-of x m) (occurrences-of x n)))))

(defthm occurrences-of-multiset-common
  (equal (occurrences-of x (multiset-common m n))
         (min (occurrences-of x m) (occurrences-of x n))))

(defthmd member-of-multiset-diff
  (iff (member-equal x (multiset-diff m n))
       (< (occurrences-of x n) (occurrences-of x m))))

(defthm multiset-diff-is-a-subset
  (subsetp-equal (multiset-diff m n) m))

(defthm multiset-common-is-a-subset
  (subsetp-equal (multiset-common m n) m))

(encapsulate ()
  (local (in-theory (e/d (perm-by-counting) (multiset-diff multiset-common))))

  (defthm multiset-diff-and-common
    (and (perm (append (multiset-diff m n) (multiset-common m n)) m)
         (perm (append (multiset-diff n m) (multiset-common m n)) n)))

  (defthm multiset-diff-cancels-suffix
    (perm (multiset-diff (append m k) (append n k))
          (multiset-diff m n)))

  (defthm multiset-diff-cancels-prefix
    (perm (multiset-diff (append k m) (append k n))
          (multiset-diff m n))))

(defcong perm perm (multiset-diff m n) 1
  :hints (("Goal" :use (:instance perm-by-counting
                                  (x (multiset-diff m n)) (y (multiset-diff m-equiv n))))))

(local (defun diff-induction (m n k)
         (cond ((atom m) (list n k))
               ((member-equal (car m) n)
                (diff-induction (cdr m) (remove1-equal (car m) n) (remove1-equal (car m) k)))
               (t (diff-induction (cdr m) n k)))))

(defcong perm equal (multiset-diff m n) 2
  :hints (("Goal" :induct (diff-induction m n n-equiv))))
