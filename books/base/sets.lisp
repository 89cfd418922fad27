; Lists as sets and bags. MEMBER, REMOVE, UNION$ and their -EQ variants all mean these functions.
(in-package "ACL2")

(defun member-equal (x lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) nil)
        ((equal x (car lst)) lst)
        (t (member-equal x (cdr lst)))))

(defun subsetp-equal (x y)
  (declare (xargs :guard (and (true-listp y) (true-listp x))))
  (if (endp x)
      t
    (and (member-equal (car x) y) (subsetp-equal (cdr x) y))))

(defun set-equalp-equal (lst1 lst2)
  (declare (xargs :guard (and (true-listp lst1) (true-listp lst2))))
  (and (subsetp-equal lst1 lst2) (subsetp-equal lst2 lst1)))

(defun intersectp-equal (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (cond ((endp x) nil)
        ((member-equal (car x) y) t)
        (t (intersectp-equal (cdr x) y))))

(defun no-duplicatesp-equal (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) t)
        ((member-equal (car l) (cdr l)) nil)
        (t (no-duplicatesp-equal (cdr l)))))

(defun subsequencep (lst1 lst2)
  (declare (xargs :guard (and (eqlable-listp lst1) (true-listp lst2))))
  (if (endp lst1)
      t
    (let ((tl (member-equal (car lst1) lst2)))
      (if (endp tl) nil (subsequencep (cdr lst1) (cdr tl))))))

;;; Adding

(defun add-to-set-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (if (member-equal x l) l (cons x l)))

(defun union-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((endp l1) l2)
        ((member-equal (car l1) l2) (union-equal (cdr l1) l2))
        (t (cons (car l1) (union-equal (cdr l1) l2)))))

;;; Removing

(defun remove-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) nil)
        ((equal x (car l)) (remove-equal x (cdr l)))
        (t (cons (car l) (remove-equal x (cdr l))))))

(defun collect-non-x (x lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) nil)
        ((equal (car lst) x) (collect-non-x x (cdr lst)))
        (t (cons (car lst) (collect-non-x x (cdr lst))))))

(defun remove1-equal (x l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) nil)
        ((equal x (car l)) (cdr l))
        (t (cons (car l) (remove1-equal x (cdr l))))))

(defun remove-duplicates-equal (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) nil)
        ((member-equal (car l) (cdr l)) (remove-duplicates-equal (cdr l)))
        (t (cons (car l) (remove-duplicates-equal (cdr l))))))

(defun set-difference-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((endp l1) nil)
        ((member-equal (car l1) l2) (set-difference-equal (cdr l1) l2))
        (t (cons (car l1) (set-difference-equal (cdr l1) l2)))))

(defun intersection-equal (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2))))
  (cond ((endp l1) nil)
        ((member-equal (car l1) l2) (cons (car l1) (intersection-equal (cdr l1) l2)))
        (t (intersection-equal (cdr l1) l2))))

(defun duplicates (lst)
  (declare (xargs :guard (symbol-listp lst)))
  (cond ((endp lst) nil)
        ((member-equal (car lst) (cdr lst)) (add-to-set-equal (car lst) (duplicates (cdr lst))))
        (t (duplicates (cdr lst)))))
