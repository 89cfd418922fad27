; Association lists whose keys are symbols in strictly rising order.
(in-package "ACL2")

(defun ordered-symbol-alistp (x)
  (declare (xargs :guard t))
  (cond ((atom x) (null x))
        ((atom (car x)) nil)
        (t (and (symbolp (caar x))
                (or (atom (cdr x))
                    (and (consp (cadr x)) (symbolp (caadr x)) (symbol< (caar x) (caadr x))))
                (ordered-symbol-alistp (cdr x))))))

(defthm ordered-symbol-alistp-forward-to-symbol-alistp
  (implies (ordered-symbol-alistp x) (symbol-alistp x))
  :rule-classes :forward-chaining)

(defthm ordered-symbol-alistp-remove1-assoc-eq
  (implies (ordered-symbol-alistp l) (ordered-symbol-alistp (remove1-assoc-equal key l))))

(defun add-pair (key value l)
  (declare (xargs :guard (and (symbolp key) (ordered-symbol-alistp l))))
  (cond ((endp l) (list (cons key value)))
        ((eq key (caar l)) (cons (cons key value) (cdr l)))
        ((symbol< key (caar l)) (cons (cons key value) l))
        (t (cons (car l) (add-pair key value (cdr l))))))

(defthm ordered-symbol-alistp-add-pair
  (implies (and (ordered-symbol-alistp gs) (symbolp w5))
           (ordered-symbol-alistp (add-pair w5 w6 gs))))

(defthm ordered-symbol-alistp-add-pair-forward
  (implies (and (symbolp key) (ordered-symbol-alistp l))
           (ordered-symbol-alistp (add-pair key value l)))
  :rule-classes ((:forward-chaining :trigger-terms ((add-pair key value l)))))

(defthm assoc-add-pair
  (equal (assoc-equal sym1 (add-pair sym2 val alist))
         (if (equal sym1 sym2) (cons sym1 val) (assoc-equal sym1 alist))))
