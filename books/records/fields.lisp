; Lists of fields, the normal form behind records: alists with ascending keys and no value NIL.
(in-package "ACL2")

(include-book "../sets/order")

(defun fieldsp (x)
  (declare (xargs :guard t))
  (if (atom x)
      (null x)
    (and (consp (car x))
         (cdar x)
         (fieldsp (cdr x))
         (or (atom (cdr x)) (<< (caar x) (caadr x))))))

(defun field-value (key x)
  (declare (xargs :guard (fieldsp x)))
  (cond ((or (endp x) (<< key (caar x))) nil)
        ((equal key (caar x)) (cdar x))
        (t (field-value key (cdr x)))))

(defun put-field (key value x)
  (declare (xargs :guard (fieldsp x)))
  (cond ((or (endp x) (<< key (caar x))) (if value (cons (cons key value) x) x))
        ((equal key (caar x)) (if value (cons (cons key value) (cdr x)) (cdr x)))
        (t (cons (car x) (put-field key value (cdr x))))))

(defun fields-discrepancy (x y)
  (declare (xargs :guard (and (fieldsp x) (fieldsp y))))
  (cond ((endp x) (caar y))
        ((endp y) (caar x))
        ((equal (car x) (car y)) (fields-discrepancy (cdr x) (cdr y)))
        ((<< (caar x) (caar y)) (caar x))
        (t (caar y))))

(local (defthm first-key-after-put
         (implies (and (fieldsp x) (<< a key) (or (atom x) (<< a (caar x)))
                       (consp (put-field key value x)))
                  (<< a (caar (put-field key value x))))
         :hints (("Goal" :expand ((put-field key value x))))))

(defthm fieldsp-of-put-field (implies (fieldsp x) (fieldsp (put-field key value x))))

(defthm field-value-of-put-field
  (implies (fieldsp x)
           (equal (field-value a (put-field b value x)) (if (equal a b) value (field-value a x))))
  :hints (("Goal" :induct (put-field b value x))))

(defthm fields-extensionality
  (implies (and (fieldsp x) (fieldsp y) (not (equal x y)))
           (not (equal (field-value (fields-discrepancy x y) x)
                       (field-value (fields-discrepancy x y) y))))
  :rule-classes nil
  :hints (("Goal" :induct (fields-discrepancy x y))))

(in-theory (disable field-value put-field fields-discrepancy))

(local (defmacro at-one-key (x y)
         `'(:use (:instance fields-extensionality (x ,x) (y ,y)) :in-theory (disable fieldsp))))

(defthm put-field-of-its-value
  (implies (fieldsp x) (equal (put-field key (field-value key x) x) x))
  :hints ((at-one-key (put-field key (field-value key x) x) x)))

(defthm put-field-twice
  (implies (fieldsp x) (equal (put-field key v (put-field key w x)) (put-field key v x)))
  :hints ((at-one-key (put-field key v (put-field key w x)) (put-field key v x))))

(defthm put-field-commutes
  (implies (and (fieldsp x) (not (equal a b)))
           (equal (put-field a v (put-field b w x)) (put-field b w (put-field a v x))))
  :rule-classes ((:rewrite :loop-stopper ((a b put-field))))
  :hints ((at-one-key (put-field a v (put-field b w x)) (put-field b w (put-field a v x)))))
