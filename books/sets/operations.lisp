; Finite sets as strictly ordered lists, so that equal sets are EQUAL. Each operation is described
; by what is in its result; any object that is not a set counts as the empty one, so the rules have
; no hypotheses. In execution, union, intersection and difference are single merges.
(in-package "ACL2")

(include-book "order")

(defun setp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (null x)
    (and (or (atom (cdr x)) (<< (car x) (cadr x))) (setp (cdr x)))))

(defthm setp-is-a-true-list (implies (setp x) (true-listp x)) :rule-classes :compound-recognizer)

(defun set-fix (x)
  (declare (xargs :guard (setp x)))
  (mbe :logic (if (setp x) x nil) :exec x))

; The members of two ordered lists that are in X alone, in both or in Y alone, as the flags ask.
(defun set-merge (x y left both right)
  (declare (xargs :guard t :measure (+ (len x) (len y))))
  (cond ((atom x) (and right y))
        ((atom y) (and left x))
        ((equal (car x) (car y))
         (let ((rest (set-merge (cdr x) (cdr y) left both right)))
           (if both (cons (car x) rest) rest)))
        ((<< (car x) (car y))
         (let ((rest (set-merge (cdr x) y left both right)))
           (if left (cons (car x) rest) rest)))
        (t (let ((rest (set-merge x (cdr y) left both right)))
             (if right (cons (car y) rest) rest)))))

(local (defun all-above (a x)
         (or (atom x) (and (<< a (car x)) (all-above a (cdr x))))))

(local (defthm all-above-a-smaller
         (implies (and (all-above b x) (<< a b)) (all-above a x))))

(local (defthm setp-by-all-above
         (equal (setp x)
                (if (atom x) (null x) (and (all-above (car x) (cdr x)) (setp (cdr x)))))
         :rule-classes ((:definition :controller-alist ((setp t))))))

(local (in-theory (disable (:definition setp))))

(local (defthm absent-below
         (implies (and (all-above b x) (or (equal a b) (<< a b))) (not (member-equal a x)))))

(local (defthm all-above-of-merge
         (implies (and (all-above a x) (all-above a y))
                  (all-above a (set-merge x y left both right)))))

(local (defthm setp-of-merge
         (implies (and (setp x) (setp y)) (setp (set-merge x y left both right)))
         :hints (("Goal" :induct (set-merge x y left both right)))))

(local (defthm member-of-merge
         (implies (and (setp x) (setp y))
                  (iff (member-equal a (set-merge x y left both right))
                       (if (member-equal a x)
                           (if (member-equal a y) both left)
                         (and (member-equal a y) right))))
         :hints (("Goal" :induct (set-merge x y left both right)))))

(local (defthm len-of-merges
         (equal (+ (len (set-merge x y t t t)) (len (set-merge x y nil t nil)))
                (+ (len x) (len y)))
         :rule-classes nil))

(local (defthm len-of-left-merges
         (equal (+ (len (set-merge x y t nil nil)) (len (set-merge x y nil t nil))) (len x))
         :rule-classes nil))

;;; The operations

(defun set-in (a x)
  (declare (xargs :guard (setp x)))
  (and (member-equal a (set-fix x)) t))

(defun set-union (x y)
  (declare (xargs :guard (and (setp x) (setp y))))
  (set-merge (set-fix x) (set-fix y) t t t))

(defun set-intersect (x y)
  (declare (xargs :guard (and (setp x) (setp y))))
  (set-merge (set-fix x) (set-fix y) nil t nil))

(defun set-minus (x y)
  (declare (xargs :guard (and (setp x) (setp y))))
  (set-merge (set-fix x) (set-fix y) t nil nil))

(defun set-insert (a x)
  (declare (xargs :guard (setp x)))
  (set-union (list a) x))

(defun set-delete (a x)
  (declare (xargs :guard (setp x)))
  (set-minus x (list a)))

(defun set-subset (x y)
  (declare (xargs :guard (and (setp x) (setp y))))
  (null (set-minus x y)))

(defun set-size (x)
  (declare (xargs :guard (setp x)))
  (len (set-fix x)))

; The least member.
(defun set-head (x)
  (declare (xargs :guard (setp x)))
  (car (set-fix x)))

(defun set-emptyp (x)
  (declare (xargs :guard (setp x)))
  (null (set-fix x)))

(defun set-tail (x)
  (declare (xargs :guard (setp x)))
  (cdr (set-fix x)))

; A member of one set that the other lacks, if there is one.
(defun set-discrepancy (x y)
  (declare (xargs :guard (and (setp x) (setp y))))
  (car (set-merge (set-fix x) (set-fix y) t nil t)))

(defthm operations-give-sets
  (and (setp (set-fix x)) (setp (set-union x y)) (setp (set-intersect x y)) (setp (set-minus x y))
       (setp (set-insert a x)) (setp (set-delete a x)) (setp (set-tail x))))

(defthm set-fix-of-set (implies (setp x) (equal (set-fix x) x)))

;;; Membership

(defthm in-set-fix (equal (set-in a (set-fix x)) (set-in a x)))

(defthm in-set-union (equal (set-in a (set-union x y)) (or (set-in a x) (set-in a y))))

(defthm in-set-intersect (equal (set-in a (set-intersect x y)) (and (set-in a x) (set-in a y))))

(defthm in-set-minus (equal (set-in a (set-minus x y)) (and (set-in a x) (not (set-in a y)))))

(defthm in-set-insert (equal (set-in a (set-insert b x)) (or (equal a b) (set-in a x))))

(defthm in-set-delete (equal (set-in a (set-delete b x)) (and (not (equal a b)) (set-in a x))))

(defthm in-set-tail
  (equal (set-in a (set-tail x)) (and (set-in a x) (not (equal a (set-head x))))))

(defthm in-empty-set (implies (set-emptyp x) (not (set-in a x))))

(defthm set-head-is-in (equal (set-in (set-head x) x) (not (set-emptyp x))))

(defthm set-head-is-least (implies (set-in a x) (not (<< a (set-head x)))))

(defthm set-tail-is-smaller
  (implies (not (set-emptyp x)) (< (acl2-count (set-tail x)) (acl2-count x)))
  :rule-classes (:rewrite :linear))

;;; Subsets and equality, at one point

(local (in-theory (disable set-merge setp-by-all-above)))

(local (defthm empty-or-has-its-first
         (implies (and (setp x) x) (member-equal (car x) x))
         :rule-classes nil))

(defthm in-superset
  (implies (and (set-subset x y) (set-in a x)) (set-in a y))
  :hints (("Goal" :use in-set-minus :in-theory (disable in-set-minus member-of-merge set-fix))))

(defthm subset-at-a-point
  (let ((a (set-head (set-minus x y))))
    (equal (set-subset x y) (implies (set-in a x) (set-in a y))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance empty-or-has-its-first (x (set-minus x y)))
                        (:instance in-superset (a (set-head (set-minus x y)))))
                  :in-theory (disable set-fix in-superset))))

(local (defthm nothing-between-equals
         (implies (and (setp x) (setp y) (not (set-merge x y t nil t))) (equal x y))
         :rule-classes nil
         :hints (("Goal" :induct (set-merge x y t nil t)
                         :in-theory (enable set-merge setp-by-all-above)))))

(defthm set-extensionality
  (implies (and (setp x) (setp y))
           (equal (equal x y)
                  (iff (set-in (set-discrepancy x y) x) (set-in (set-discrepancy x y) y))))
  :rule-classes nil
  :hints (("Goal" :use (nothing-between-equals
                        (:instance empty-or-has-its-first (x (set-merge x y t nil t)))))))

;;; Size

(defthm size-of-union-and-intersection
  (equal (+ (set-size (set-union x y)) (set-size (set-intersect x y)))
         (+ (set-size x) (set-size y)))
  :rule-classes ((:linear :trigger-terms ((set-size (set-union x y)))))
  :hints (("Goal" :use (:instance len-of-merges (x (set-fix x)) (y (set-fix y)))
                  :in-theory (disable set-fix))))

(defthm size-of-set-minus
  (equal (set-size (set-minus x y)) (- (set-size x) (set-size (set-intersect x y))))
  :hints (("Goal" :use (:instance len-of-left-merges (x (set-fix x)) (y (set-fix y)))
                  :in-theory (disable set-fix))))

(local (defthm len-of-insertion
         (implies (setp x)
                  (equal (len (set-merge (list a) x t t t))
                         (if (member-equal a x) (len x) (+ 1 (len x)))))
         :hints (("Goal" :induct (len x) :in-theory (enable set-merge setp-by-all-above)))))

(local (defthm singleton-is-a-set (setp (list a)) :hints (("Goal" :in-theory (enable setp)))))

(defthm size-of-set-insert
  (equal (set-size (set-insert a x)) (if (set-in a x) (set-size x) (+ 1 (set-size x))))
  :hints (("Goal" :in-theory (disable set-fix))))

(defthm size-is-zero (equal (equal (set-size x) 0) (set-emptyp x)))

(defthm size-of-set-fix (equal (set-size (set-fix x)) (set-size x)))

(in-theory (disable setp set-fix set-merge set-in set-union set-intersect set-minus set-insert
                    set-delete set-subset set-size set-head set-emptyp set-tail set-discrepancy))

(defun set-of-list (x)
  (declare (xargs :guard (true-listp x) :verify-guards nil))
  (if (endp x) nil (set-insert (car x) (set-of-list (cdr x)))))

(defthm setp-of-set-of-list (setp (set-of-list x)))

(verify-guards set-of-list)

(defthm in-set-of-list (iff (set-in a (set-of-list x)) (member-equal a x)))
