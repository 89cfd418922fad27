; The lexicographic order on lists of naturals. Shorter lists come first.
(in-package "ACL2")

(defun lexp (x)
  (declare (xargs :guard t))
  (or (natp x) (and (consp x) (nat-listp x))))

(defun nfix-list (list)
  (declare (xargs :guard t))
  (and (consp list)
       (cons (nfix (car list)) (nfix-list (cdr list)))))

(defun lex-fix (x)
  (declare (xargs :guard t))
  (if (atom x) (nfix x) (nfix-list x)))

(defun d< (x y)
  (declare (xargs :guard (and (nat-listp x) (nat-listp y))))
  (and (consp x)
       (consp y)
       (or (< (car x) (car y))
           (and (= (car x) (car y)) (d< (cdr x) (cdr y))))))

(defun l< (x y)
  (declare (xargs :guard (and (lexp x) (lexp y))))
  (or (< (len x) (len y))
      (and (= (len x) (len y))
           (if (atom x) (< x y) (d< x y)))))
