; PERM, the equivalence of lists that differ only in order, with its congruences. Two lists are
; permutations exactly when each object occurs in both equally often; enabling PERM-BY-COUNTING
; turns a claim of PERM into that arithmetic.
(in-package "ACL2")

(include-book "membership")

(defun occurrences-of (a x)
  (declare (xargs :guard t))
  (cond ((atom x) 0)
        ((equal a (car x)) (+ 1 (occurrences-of a (cdr x))))
        (t (occurrences-of a (cdr x)))))

(defthm occurrences-of-append
  (equal (occurrences-of a (append x y)) (+ (occurrences-of a x) (occurrences-of a y))))

(defthm occurrences-of-rev (equal (occurrences-of a (rev x)) (occurrences-of a x)))

(defthm occurrences-of-non-member
  (implies (not (member-equal a x)) (equal (occurrences-of a x) 0)))

(defthm occurrences-of-member
  (implies (member-equal a x) (< 0 (occurrences-of a x)))
  :rule-classes :linear)

(defthm occurrences-of-remove1
  (equal (occurrences-of a (remove1-equal b x))
         (if (and (equal a b) (member-equal a x))
             (- (occurrences-of a x) 1)
           (occurrences-of a x))))

(defthm occurrences-of-remove
  (equal (occurrences-of a (remove-equal b x)) (if (equal a b) 0 (occurrences-of a x))))

(defthm occurrences-of-true-list-fix
  (equal (occurrences-of a (true-list-fix x)) (occurrences-of a x)))

(defun perm (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (endp x)
      (endp y)
    (and (member-equal (car x) y) (perm (cdr x) (remove1-equal (car x) y)))))

; An object that X and Y hold unequally often, if there is one.
(defund miscounted (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (cond ((endp x) (car y))
        ((member-equal (car x) y) (miscounted (cdr x) (remove1-equal (car x) y)))
        (t (car x))))

(local (defthm same-counts
         (implies (perm x y) (equal (equal (occurrences-of a x) (occurrences-of a y)) t))))

(local (defthm different-counts
         (implies (not (perm x y))
                  (not (equal (occurrences-of (miscounted x y) x)
                              (occurrences-of (miscounted x y) y))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable miscounted)))))

(defthmd perm-by-counting
  (equal (perm x y)
         (equal (occurrences-of (miscounted x y) x) (occurrences-of (miscounted x y) y)))
  :hints (("Goal" :use different-counts)))

(local (defthm perm-is-reflexive (perm x x)))

(local (defthm perm-is-symmetric
         (implies (perm x y) (perm y x))
         :hints (("Goal" :use ((:instance different-counts (x y) (y x))
                               (:instance same-counts (a (miscounted y x))))
                         :in-theory (disable same-counts)))))

(local (defthm perm-is-transitive
         (implies (and (perm x y) (perm y z)) (perm x z))
         :hints (("Goal" :use ((:instance different-counts (y z))
                               (:instance same-counts (a (miscounted x z)))
                               (:instance same-counts (a (miscounted x z)) (x y) (y z)))
                         :in-theory (disable same-counts)))))

(defequiv perm)

(local (in-theory (disable perm-is-symmetric perm-is-transitive)))

(defcong perm equal (occurrences-of a x) 2)

(defcong perm equal (len x) 1 :hints (("Goal" :induct (perm x x-equiv))))

(defcong perm equal (consp x) 1)

(defcong perm iff (member-equal a x) 2
  :hints (("Goal" :use (occurrences-of-member (:instance occurrences-of-member (x x-equiv)))
                  :in-theory (disable occurrences-of-member))))

(in-theory (disable perm))

; Opens the conclusion only, so that the hypotheses still serve the congruences.
(local (defmacro by-counting (x y)
         `'(:use (:instance perm-by-counting (x ,x) (y ,y)) :do-not-induct t)))

(defcong perm perm (cons a x) 2 :hints ((by-counting (cons a x) (cons a x-equiv))))

(defcong perm perm (append x y) 1 :hints ((by-counting (append x y) (append x-equiv y))))

(defcong perm perm (append x y) 2 :hints ((by-counting (append x y) (append x y-equiv))))

(defcong perm perm (remove1-equal a x) 2
  :hints ((by-counting (remove1-equal a x) (remove1-equal a x-equiv))))

(defcong perm perm (remove-equal a x) 2
  :hints ((by-counting (remove-equal a x) (remove-equal a x-equiv))))

(defcong perm equal (subsetp-equal x y) 2)

(local (defthm subsetp-without-a-member
         (implies (member-equal a y)
                  (equal (subsetp-equal (remove1-equal a x) y) (subsetp-equal x y)))))

(defcong perm equal (subsetp-equal x y) 1
  :hints (("Goal" :induct (perm x x-equiv) :in-theory (enable perm))))

(local (defthm no-duplicatesp-without-a-member
         (implies (member-equal a x)
                  (equal (no-duplicatesp-equal x)
                         (and (no-duplicatesp-equal (remove1-equal a x))
                              (not (member-equal a (remove1-equal a x))))))
         :rule-classes nil))

(defcong perm equal (no-duplicatesp-equal x) 1
  :hints (("Goal" :induct (perm x x-equiv) :in-theory (enable perm))
          ("Subgoal *1/2" :use (:instance no-duplicatesp-without-a-member
                                          (a (car x)) (x x-equiv)))))

(local (in-theory (enable perm-by-counting)))

(defthm rev-is-a-permutation (perm (rev x) x))

(defthm true-list-fix-is-a-permutation (perm (true-list-fix x) x))

(defthm append-commutes-up-to-perm (perm (append x y) (append y x)))

(defthm append-of-cons-up-to-perm (perm (append x (cons a y)) (cons a (append x y))))

(defthm cons-of-remove1-up-to-perm
  (implies (member-equal a x) (perm (cons a (remove1-equal a x)) x)))
