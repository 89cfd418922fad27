; Variants of list functions with stronger guards, where books call them by name. Each is rewritten
; to the general function.
(in-package "ACL2")

(defun member-eq-exec (x lst)
  (declare (xargs :guard (if (symbolp x) (true-listp lst) (symbol-listp lst))))
  (cond ((endp lst) nil)
        ((eq x (car lst)) lst)
        (t (member-eq-exec x (cdr lst)))))

(defthm member-eq-exec-is-member-equal
  (equal (member-eq-exec x l) (member-equal x l)))

(defun member-eql-exec (x lst)
  (declare (xargs :guard (if (eqlablep x) (true-listp lst) (eqlable-listp lst))))
  (cond ((endp lst) nil)
        ((eql x (car lst)) lst)
        (t (member-eql-exec x (cdr lst)))))

(defthm member-eql-exec-is-member-equal
  (equal (member-eql-exec x l) (member-equal x l)))

(defun assoc-eq-exec (x alist)
  (declare (xargs :guard (if (symbolp x) (alistp alist) (symbol-alistp alist))))
  (cond ((endp alist) nil)
        ((eq x (caar alist)) (car alist))
        (t (assoc-eq-exec x (cdr alist)))))

(defthm assoc-eq-exec-is-assoc-equal
  (equal (assoc-eq-exec x l) (assoc-equal x l)))

(defun assoc-eql-exec (x alist)
  (declare (xargs :guard (if (eqlablep x) (alistp alist) (eqlable-alistp alist))))
  (cond ((endp alist) nil)
        ((eql x (caar alist)) (car alist))
        (t (assoc-eql-exec x (cdr alist)))))

(defthm assoc-eql-exec-is-assoc-equal
  (equal (assoc-eql-exec x l) (assoc-equal x l)))

(defun union-eq-exec (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2)
                              (or (symbol-listp l1) (symbol-listp l2)))))
  (cond ((endp l1) l2)
        ((member-equal (car l1) l2) (union-eq-exec (cdr l1) l2))
        (t (cons (car l1) (union-eq-exec (cdr l1) l2)))))

(defun set-difference-eq-exec (l1 l2)
  (declare (xargs :guard (and (true-listp l1) (true-listp l2)
                              (or (symbol-listp l1) (symbol-listp l2)))))
  (cond ((endp l1) nil)
        ((member-equal (car l1) l2) (set-difference-eq-exec (cdr l1) l2))
        (t (cons (car l1) (set-difference-eq-exec (cdr l1) l2)))))

(defthm union-eq-exec-is-union-equal
  (equal (union-eq-exec l1 l2) (union-equal l1 l2)))

(defthm set-difference-eq-exec-is-set-difference-equal
  (equal (set-difference-eq-exec l1 l2) (set-difference-equal l1 l2)))

(defund true-list-fix-exec (x)
  (declare (xargs :guard t))
  (and (consp x)
       (cons (car x) (true-list-fix-exec (cdr x)))))
