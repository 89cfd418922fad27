; Recognizers of lists whose elements have one type. Forward chaining leads from each to the next
; weaker one, and in the end to TRUE-LISTP.
(in-package "ACL2")

(defun atom-listp (lst)
  (declare (xargs :guard t))
  (if (atom lst)
      (eq lst nil)
    (and (atom (car lst)) (atom-listp (cdr lst)))))

(defthm atom-listp-forward-to-true-listp
  (implies (atom-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defun good-atom-listp (lst)
  (declare (xargs :guard t))
  (if (atom lst)
      (eq lst nil)
    (and (or (acl2-numberp (car lst)) (symbolp (car lst))
             (characterp (car lst)) (stringp (car lst)))
         (good-atom-listp (cdr lst)))))

(defthm good-atom-listp-forward-to-atom-listp
  (implies (good-atom-listp x) (atom-listp x))
  :rule-classes :forward-chaining)

(defun eqlable-listp (l)
  (declare (xargs :guard t))
  (if (consp l)
      (and (eqlablep (car l)) (eqlable-listp (cdr l)))
    (equal l nil)))

(defthm eqlable-listp-forward-to-atom-listp
  (implies (eqlable-listp x) (atom-listp x))
  :rule-classes :forward-chaining)

(defthm eqlablep-nth
  (implies (eqlable-listp x) (eqlablep (nth n x))))

;;; Symbols

(defun symbol-listp (lst)
  (declare (xargs :guard t))
  (if (atom lst)
      (eq lst nil)
    (and (symbolp (car lst)) (symbol-listp (cdr lst)))))

(defthm symbol-listp-forward-to-eqlable-listp
  (implies (symbol-listp x) (eqlable-listp x))
  :rule-classes :forward-chaining)

(defun boolean-listp (lst)
  (declare (xargs :guard t))
  (if (atom lst)
      (eq lst nil)
    (and (or (eq (car lst) t) (eq (car lst) nil)) (boolean-listp (cdr lst)))))

(defthm boolean-listp-cons
  (equal (boolean-listp (cons x y))
         (and (booleanp x) (boolean-listp y))))

(defthm boolean-listp-forward
  (implies (boolean-listp (cons a lst))
           (and (booleanp a) (boolean-listp lst)))
  :rule-classes :forward-chaining)

(defthm boolean-listp-forward-to-symbol-listp
  (implies (boolean-listp x) (symbol-listp x))
  :rule-classes :forward-chaining)

;;; Characters and strings

(defun character-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (equal l nil)
    (and (characterp (car l)) (character-listp (cdr l)))))

(defthm character-listp-forward-to-eqlable-listp
  (implies (character-listp x) (eqlable-listp x))
  :rule-classes :forward-chaining)

(defun string-listp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (stringp (car x)) (string-listp (cdr x)))))

;;; Numbers

(defun acl2-number-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (eq l nil)
    (and (acl2-numberp (car l)) (acl2-number-listp (cdr l)))))

(defthm acl2-number-listp-forward-to-true-listp
  (implies (acl2-number-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defun rational-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (eq l nil)
    (and (rationalp (car l)) (rational-listp (cdr l)))))

(defthm rational-listp-forward-to-acl2-number-listp
  (implies (rational-listp x) (acl2-number-listp x))
  :rule-classes :forward-chaining)

(defun integer-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (eq l nil)
    (and (integerp (car l)) (integer-listp (cdr l)))))

(defthm integer-listp-forward-to-rational-listp
  (implies (integer-listp x) (rational-listp x))
  :rule-classes :forward-chaining)

(defun nat-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (eq l nil)
    (and (natp (car l)) (nat-listp (cdr l)))))

(defthm nat-listp-forward-to-integer-listp
  (implies (nat-listp x) (integer-listp x))
  :rule-classes :forward-chaining)

(defun pos-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (eq l nil)
    (and (posp (car l)) (pos-listp (cdr l)))))

(defthm pos-listp-forward-to-integer-listp
  (implies (pos-listp x) (integer-listp x))
  :rule-classes :forward-chaining)

(defun 32-bit-integer-listp (l)
  (declare (xargs :guard t))
  (if (atom l)
      (equal l nil)
    (and (32-bit-integerp (car l)) (32-bit-integer-listp (cdr l)))))

(defthm 32-bit-integer-listp-forward-to-integer-listp
  (implies (32-bit-integer-listp x) (integer-listp x))
  :rule-classes :forward-chaining)

;;; Lists

(defun true-list-listp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (true-listp (car x)) (true-list-listp (cdr x)))))

(defthm true-list-listp-forward-to-true-listp
  (implies (true-list-listp x) (true-listp x))
  :rule-classes :forward-chaining)

(defun symbol-list-listp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (eq x nil)
    (and (symbol-listp (car x)) (symbol-list-listp (cdr x)))))

(defun doublet-listp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (equal x nil)
    (and (true-listp (car x)) (eql (length (car x)) 2) (doublet-listp (cdr x)))))

(defun symbol-doublet-listp (lst)
  (declare (xargs :guard t))
  (if (atom lst)
      (eq lst nil)
    (and (consp (car lst))
         (symbolp (caar lst))
         (consp (cdar lst))
         (null (cddar lst))
         (symbol-doublet-listp (cdr lst)))))
