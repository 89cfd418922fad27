; Keywords, and lists in which keywords alternate with values.
(in-package "ACL2")

(defun keywordp (x)
  (declare (xargs :guard t))
  (and (symbolp x) (equal (symbol-package-name x) "KEYWORD")))

(defthm keywordp-forward-to-symbolp
  (implies (keywordp x) (symbolp x))
  :rule-classes :forward-chaining)

(defun keyword-listp (x)
  (declare (xargs :guard t))
  (if (consp x)
      (and (keywordp (car x)) (keyword-listp (cdr x)))
    (null x)))

(defun keyword-value-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (null l)
    (and (keywordp (car l)) (consp (cdr l)) (keyword-value-listp (cddr l)))))

(defthm keyword-value-listp-forward-to-true-listp
  (implies (keyword-value-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defun assoc-keyword (key l)
  (declare (xargs :guard (keyword-value-listp l)))
  (cond ((endp l) nil)
        ((eq key (car l)) l)
        (t (assoc-keyword key (cddr l)))))

(defthm keyword-value-listp-assoc-keyword
  (implies (keyword-value-listp l) (keyword-value-listp (assoc-keyword key l)))
  :rule-classes ((:forward-chaining :trigger-terms ((assoc-keyword key l)))))

(defun remove-keyword (word l)
  (declare (xargs :guard (and (keywordp word) (keyword-value-listp l))))
  (cond ((endp l) nil)
        ((eq word (car l)) (remove-keyword word (cddr l)))
        (t (list* (car l) (cadr l) (remove-keyword word (cddr l))))))
