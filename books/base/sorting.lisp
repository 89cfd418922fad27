; Merge sort, by LEXORDER, SYMBOL< and TERM-ORDER.
(in-package "ACL2")

(local (defthm len-of-evens
         (and (<= (len (evens x)) (len x))
              (implies (consp (cdr x)) (< (len (evens x)) (len x))))
         :rule-classes :linear
         :hints (("Goal" :induct (evens x)))))

(local (defthm acl2-count-of-evens
         (and (<= (acl2-count (evens x)) (acl2-count x))
              (implies (consp (cdr x)) (< (acl2-count (evens x)) (acl2-count x))))
         :rule-classes :linear
         :hints (("Goal" :induct (evens x)))))

(local (in-theory (disable evens term-order)))

(defun merge-lexorder (l1 l2 acc)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2) (true-listp acc))
                  :measure (+ (len l1) (len l2))))
  (cond ((endp l1) (revappend acc l2))
        ((endp l2) (revappend acc l1))
        ((lexorder (car l1) (car l2)) (merge-lexorder (cdr l1) l2 (cons (car l1) acc)))
        (t (merge-lexorder l1 (cdr l2) (cons (car l2) acc)))))

(defthm true-listp-merge-sort-lexorder
  (implies (and (true-listp l1) (true-listp l2))
           (true-listp (merge-lexorder l1 l2 acc)))
  :rule-classes :type-prescription)

(defun merge-sort-lexorder (l)
  (declare (xargs :guard (true-listp l) :measure (len l)))
  (if (endp (cdr l))
      l
    (merge-lexorder (merge-sort-lexorder (evens l)) (merge-sort-lexorder (odds l)) nil)))

(defun merge-symbol< (l1 l2 acc)
  (declare (xargs :guard (and (symbol-listp l1) (symbol-listp l2) (true-listp acc))
                  :measure (+ (len l1) (len l2))))
  (cond ((endp l1) (revappend acc l2))
        ((endp l2) (revappend acc l1))
        ((symbol< (car l1) (car l2)) (merge-symbol< (cdr l1) l2 (cons (car l1) acc)))
        (t (merge-symbol< l1 (cdr l2) (cons (car l2) acc)))))

(defun merge-sort-symbol< (l)
  (declare (xargs :guard (symbol-listp l)))
  (if (endp (cdr l))
      l
    (merge-symbol< (merge-sort-symbol< (evens l)) (merge-sort-symbol< (odds l)) nil)))

(defun merge-term-order (l1 l2)
  (declare (xargs :guard (and (pseudo-term-listp l1) (pseudo-term-listp l2))
                  :measure (+ (acl2-count l1) (acl2-count l2))))
  (cond ((endp l1) l2)
        ((endp l2) l1)
        ((term-order (car l1) (car l2)) (cons (car l1) (merge-term-order (cdr l1) l2)))
        (t (cons (car l2) (merge-term-order l1 (cdr l2))))))

(defun merge-sort-term-order (l)
  (declare (xargs :guard (pseudo-term-listp l)))
  (if (endp (cdr l))
      l
    (merge-term-order (merge-sort-term-order (evens l)) (merge-sort-term-order (odds l)))))

;;; Sorting symbols and dropping repeats

(defun strict-symbol<-sortedp (x)
  (declare (xargs :guard (symbol-listp x)))
  (if (or (endp x) (null (cdr x)))
      t
    (and (symbol< (car x) (cadr x)) (strict-symbol<-sortedp (cdr x)))))

(defun strict-merge-symbol< (l1 l2 acc)
  (declare (xargs :guard (and (symbol-listp l1) (symbol-listp l2) (true-listp acc))
                  :measure (+ (len l1) (len l2))))
  (cond ((endp l1) (revappend acc l2))
        ((endp l2) (revappend acc l1))
        ((eq (car l1) (car l2)) (strict-merge-symbol< (cdr l1) (cdr l2) (cons (car l1) acc)))
        ((symbol< (car l1) (car l2)) (strict-merge-symbol< (cdr l1) l2 (cons (car l1) acc)))
        (t (strict-merge-symbol< l1 (cdr l2) (cons (car l2) acc)))))

(defun strict-merge-sort-symbol< (l)
  (declare (xargs :guard (symbol-listp l) :measure (len l)))
  (if (endp (cdr l))
      l
    (strict-merge-symbol< (strict-merge-sort-symbol< (evens l))
                          (strict-merge-sort-symbol< (odds l))
                          nil)))

(local (defthm evens-keeps-symbols
         (implies (symbol-listp x) (symbol-listp (evens x)))
         :hints (("Goal" :induct (evens x) :in-theory (enable evens)))))

(local (defthm revappend-keeps-symbols
         (implies (and (symbol-listp x) (symbol-listp y)) (symbol-listp (revappend x y)))))

(local (defthm merging-keeps-symbols
         (implies (and (symbol-listp x) (symbol-listp y) (symbol-listp acc))
                  (symbol-listp (strict-merge-symbol< x y acc)))))

(defthm symbol-listp-strict-merge-sort-symbol<
  (implies (symbol-listp x) (symbol-listp (strict-merge-sort-symbol< x))))

(defun sort-symbol-listp (x)
  (declare (xargs :guard (symbol-listp x)))
  (if (strict-symbol<-sortedp x) x (strict-merge-sort-symbol< x)))
