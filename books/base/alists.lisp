; Association lists: their recognizers, looking up, changing, building and taking apart.
(in-package "ACL2")

(defun alistp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (eq l nil)
    (and (consp (car l)) (alistp (cdr l)))))

(defthm alistp-forward-to-true-listp
  (implies (alistp x) (true-listp x))
  :rule-classes :forward-chaining)

(defun eqlable-alistp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (equal x nil)
    (and (consp (car x)) (eqlablep (caar x)) (eqlable-alistp (cdr x)))))

(defthm eqlable-alistp-forward-to-alistp
  (implies (eqlable-alistp x) (alistp x))
  :rule-classes :forward-chaining)

(defun symbol-alistp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (consp (car x)) (symbolp (caar x)) (symbol-alistp (cdr x)))))

(defthm symbol-alistp-forward-to-eqlable-alistp
  (implies (symbol-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defun character-alistp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (consp (car x)) (characterp (caar x)) (character-alistp (cdr x)))))

(defthm character-alistp-forward-to-eqlable-alistp
  (implies (character-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defun nat-alistp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (consp (car x)) (natp (caar x)) (nat-alistp (cdr x)))))

(defthm nat-alistp-forward-to-eqlable-alistp
  (implies (nat-alistp x) (eqlable-alistp x))
  :rule-classes :forward-chaining)

(defun r-eqlable-alistp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (equal x nil)
    (and (consp (car x)) (eqlablep (cdar x)) (r-eqlable-alistp (cdr x)))))

(defun r-symbol-alistp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (equal x nil)
    (and (consp (car x)) (symbolp (cdar x)) (r-symbol-alistp (cdr x)))))

;;; What a message, and the context of an error, may be

(defun msgp (x)
  (declare (xargs :guard t))
  (or (stringp x)
      (and (consp x) (stringp (car x)) (character-alistp (cdr x)))))

(defund ctxp (x)
  (declare (xargs :guard t))
  (or (symbolp x) (and (consp x) (symbolp (car x))) (msgp x)))

;;; Looking up

(defun assoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (caar alist)) (car alist))
        (t (assoc-equal x (cdr alist)))))

(defthm consp-assoc-equal
  (implies (alistp l)
           (or (consp (assoc-equal name l))
               (equal (assoc-equal name l) nil)))
  :rule-classes (:type-prescription
                 (:forward-chaining :trigger-terms ((assoc-equal name l)))))

(defthm true-list-listp-forward-to-true-listp-assoc-equal
  (implies (true-list-listp l) (true-listp (assoc-equal key l)))
  :rule-classes (:type-prescription
                 (:forward-chaining :trigger-terms ((assoc-equal key l)))))

(in-theory (disable (:type-prescription consp-assoc-equal)
                    (:type-prescription true-list-listp-forward-to-true-listp-assoc-equal)))

(defthm symbol-listp-cdr-assoc-equal
  (implies (symbol-list-listp x) (symbol-listp (cdr (assoc-equal key x)))))

(defun rassoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (cdar alist)) (car alist))
        (t (rassoc-equal x (cdr alist)))))

(defun assoc-equal-cdr (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (cdar alist)) (car alist))
        (t (assoc-equal-cdr x (cdr alist)))))

(defun all-boundp (alist1 alist2)
  (declare (xargs :guard (and (eqlable-alistp alist1) (eqlable-alistp alist2))))
  (if (endp alist1)
      t
    (and (assoc-equal (caar alist1) alist2) (all-boundp (cdr alist1) alist2))))

;;; Changing

(defun acons (key datum alist)
  (declare (xargs :guard (alistp alist)))
  (cons (cons key datum) alist))

(defun put-assoc-equal (name val alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) (list (cons name val)))
        ((equal name (caar alist)) (cons (cons name val) (cdr alist)))
        (t (cons (car alist) (put-assoc-equal name val (cdr alist))))))

(defun remove1-assoc-equal (key alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal key (caar alist)) (cdr alist))
        (t (cons (car alist) (remove1-assoc-equal key (cdr alist))))))

(defun remove-assoc-equal (x alist)
  (declare (xargs :guard (alistp alist)))
  (cond ((endp alist) nil)
        ((equal x (caar alist)) (remove-assoc-equal x (cdr alist)))
        (t (cons (car alist) (remove-assoc-equal x (cdr alist))))))

(defun restrict-alist (keys alist)
  (declare (xargs :guard (and (symbol-listp keys) (alistp alist))))
  (cond ((endp alist) nil)
        ((member-equal (caar alist) keys) (cons (car alist) (restrict-alist keys (cdr alist))))
        (t (restrict-alist keys (cdr alist)))))

;;; Building

(defun pairlis$ (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (endp x)
      nil
    (cons (cons (car x) (car y)) (pairlis$ (cdr x) (cdr y)))))

(defthm pairlis$-true-list-fix
  (equal (pairlis$ x (true-list-fix y)) (pairlis$ x y)))

; As long as Y, where PAIRLIS$ is as long as X.
(defun pairlis2 (x y)
  (declare (xargs :guard (and (true-listp x) (true-listp y))))
  (if (endp y)
      nil
    (cons (cons (car x) (car y)) (pairlis2 (cdr x) (cdr y)))))

(defun pairlis-x1 (x1 lst)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst)
      nil
    (cons (cons x1 (car lst)) (pairlis-x1 x1 (cdr lst)))))

(defun pairlis-x2 (lst x2)
  (declare (xargs :guard (true-listp lst)))
  (if (endp lst)
      nil
    (cons (cons (car lst) x2) (pairlis-x2 (cdr lst) x2))))

;;; Taking apart

(defun strip-cars (x)
  (declare (xargs :guard (alistp x)))
  (if (endp x)
      nil
    (cons (caar x) (strip-cars (cdr x)))))

(defun strip-cdrs (x)
  (declare (xargs :guard (alistp x)))
  (if (endp x)
      nil
    (cons (cdar x) (strip-cdrs (cdr x)))))

(defun strip-cadrs (x)
  (declare (xargs :guard (all->=-len x 2)))
  (if (endp x)
      nil
    (cons (cadar x) (strip-cadrs (cdr x)))))

(defun strip-caddrs (x)
  (declare (xargs :guard (all->=-len x 3)))
  (if (endp x)
      nil
    (cons (caddar x) (strip-caddrs (cdr x)))))

(defun alist-to-doublets (alist)
  (declare (xargs :guard (alistp alist)))
  (if (endp alist)
      nil
    (cons (list (caar alist) (cdar alist)) (alist-to-doublets (cdr alist)))))

;;; Substituting in a tree

(defun subst (new old tree)
  (declare (xargs :guard (eqlablep old)))
  (cond ((eql old tree) new)
        ((atom tree) tree)
        (t (cons (subst new old (car tree)) (subst new old (cdr tree))))))

(defun sublis (alist tree)
  (declare (xargs :guard (eqlable-alistp alist)))
  (if (atom tree)
      (let ((pair (assoc-equal tree alist)))
        (if pair (cdr pair) tree))
    (cons (sublis alist (car tree)) (sublis alist (cdr tree)))))
