; Lists by what they hold: MEMBER, SUBSETP, removal, duplicates, and the built-in set operations.
(in-package "ACL2")

(include-book "append")

;;; Membership

(defthm member-of-append
  (iff (member-equal a (append x y)) (or (member-equal a x) (member-equal a y))))

(defthm member-of-rev (iff (member-equal a (rev x)) (member-equal a x)))

(defthm member-of-true-list-fix (iff (member-equal a (true-list-fix x)) (member-equal a x)))

(defthm member-of-repeat (iff (member-equal a (repeat n b)) (and (posp n) (equal a b))))

(defthm nth-is-a-member (implies (< (nfix n) (len x)) (member-equal (nth n x) x)))

(defthm member-of-remove
  (iff (member-equal a (remove-equal b x)) (and (member-equal a x) (not (equal a b)))))

(defthm member-of-remove1
  (implies (not (equal a b)) (iff (member-equal a (remove1-equal b x)) (member-equal a x))))

(defthm member-of-remove-duplicates
  (iff (member-equal a (remove-duplicates-equal x)) (member-equal a x)))

(defthm member-of-union
  (iff (member-equal a (union-equal x y)) (or (member-equal a x) (member-equal a y))))

(defthm member-of-intersection
  (iff (member-equal a (intersection-equal x y)) (and (member-equal a x) (member-equal a y))))

(defthm member-of-set-difference
  (iff (member-equal a (set-difference-equal x y))
       (and (member-equal a x) (not (member-equal a y)))))

(defthm member-is-smaller
  (implies (member-equal a x) (< (acl2-count a) (acl2-count x)))
  :rule-classes ((:linear :trigger-terms ((member-equal a x))) :rewrite))

;;; Subsets

(defthm member-of-superset
  (and (implies (and (subsetp-equal x y) (member-equal a x)) (member-equal a y))
       (implies (and (member-equal a x) (subsetp-equal x y)) (member-equal a y))))

(defthm non-member-of-subset
  (implies (and (subsetp-equal x y) (not (member-equal a y))) (not (member-equal a x))))

(defthm subsetp-of-cons (implies (subsetp-equal x y) (subsetp-equal x (cons a y))))

(defthm subsetp-is-reflexive (subsetp-equal x x))

(defthm subsetp-is-transitive
  (and (implies (and (subsetp-equal x y) (subsetp-equal y z)) (subsetp-equal x z))
       (implies (and (subsetp-equal y z) (subsetp-equal x y)) (subsetp-equal x z))))

(defthm subsetp-of-append
  (equal (subsetp-equal (append x y) z) (and (subsetp-equal x z) (subsetp-equal y z))))

(defthm subsetp-within-append
  (implies (or (subsetp-equal x y) (subsetp-equal x z)) (subsetp-equal x (append y z))))

(defthm subsetp-of-union
  (equal (subsetp-equal (union-equal x y) z) (and (subsetp-equal x z) (subsetp-equal y z))))

(defthm subsetp-within-union
  (implies (or (subsetp-equal x y) (subsetp-equal x z)) (subsetp-equal x (union-equal y z))))

(defthm subsetp-of-remove
  (implies (subsetp-equal x y) (subsetp-equal (remove-equal a x) y)))

(defthm subsetp-of-remove1
  (implies (subsetp-equal x y) (subsetp-equal (remove1-equal a x) y)))

; A member of X that Y lacks, if there is one: a proof of SUBSETP needs to look at no other.
(defund stray-member (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (cond ((endp x) nil)
        ((member-equal (car x) y) (stray-member (cdr x) y))
        (t (car x))))

(defthmd subsetp-by-membership
  (iff (subsetp-equal x y)
       (implies (member-equal (stray-member x y) x) (member-equal (stray-member x y) y)))
  :hints (("Goal" :in-theory (enable stray-member))))

;;; Removal

(defthm remove-of-non-member
  (implies (not (member-equal a x)) (equal (remove-equal a x) (true-list-fix x))))

(defthm remove1-of-non-member
  (implies (not (member-equal a x)) (equal (remove1-equal a x) (true-list-fix x))))

(defthm remove-of-append
  (equal (remove-equal a (append x y)) (append (remove-equal a x) (remove-equal a y))))

(defthm remove1-of-append
  (equal (remove1-equal a (append x y))
         (if (member-equal a x) (append (remove1-equal a x) y) (append x (remove1-equal a y)))))

(defthm remove-commutes
  (equal (remove-equal a (remove-equal b x)) (remove-equal b (remove-equal a x))))

(defthm remove1-commutes
  (equal (remove1-equal a (remove1-equal b x)) (remove1-equal b (remove1-equal a x))))

(defthm len-of-remove1
  (equal (len (remove1-equal a x)) (if (member-equal a x) (- (len x) 1) (len x))))

(defthm len-of-remove
  (and (<= (len (remove-equal a x)) (len x))
       (implies (member-equal a x) (< (len (remove-equal a x)) (len x))))
  :rule-classes :linear)

;;; Disjointness and duplicates

(defthm intersectp-of-cons
  (equal (intersectp-equal x (cons a y)) (if (member-equal a x) t (intersectp-equal x y))))

(defthm intersectp-of-atom (implies (atom y) (not (intersectp-equal x y))))

(defthm intersectp-commutes (equal (intersectp-equal x y) (intersectp-equal y x)))

(defthm intersectp-of-append
  (and (equal (intersectp-equal (append x y) z)
              (or (intersectp-equal x z) (intersectp-equal y z)))
       (equal (intersectp-equal z (append x y))
              (or (intersectp-equal z x) (intersectp-equal z y)))))

(defthm no-duplicatesp-of-append
  (equal (no-duplicatesp-equal (append x y))
         (and (no-duplicatesp-equal x) (no-duplicatesp-equal y) (not (intersectp-equal x y)))))

(defthm no-duplicatesp-of-rev (equal (no-duplicatesp-equal (rev x)) (no-duplicatesp-equal x)))

(defthm no-duplicatesp-of-remove-duplicates (no-duplicatesp-equal (remove-duplicates-equal x)))

(defthm remove-duplicates-of-distinct
  (implies (no-duplicatesp-equal x) (equal (remove-duplicates-equal x) (true-list-fix x))))

(defthm no-duplicatesp-of-remove
  (implies (no-duplicatesp-equal x) (no-duplicatesp-equal (remove-equal a x))))

(defthm no-duplicatesp-of-union
  (implies (and (no-duplicatesp-equal x) (no-duplicatesp-equal y))
           (no-duplicatesp-equal (union-equal x y))))

(local (defthm subsetp-within-remove1
         (implies (and (subsetp-equal x y) (not (member-equal a x)))
                  (subsetp-equal x (remove1-equal a y)))))

(local (defun cross-off (x y)
         (if (endp x) y (cross-off (cdr x) (remove1-equal (car x) y)))))

(defthm pigeonhole
  (implies (and (no-duplicatesp-equal x) (subsetp-equal x y)) (<= (len x) (len y)))
  :rule-classes nil
  :hints (("Goal" :induct (cross-off x y))))
