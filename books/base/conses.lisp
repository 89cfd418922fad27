; The axioms about CONS, CAR and CDR as rules, and the simplest recognizers.
(in-package "ACL2")

(defun atom (x) (declare (xargs :guard t)) (not (consp x)))
(defun endp (x) (declare (xargs :guard (or (consp x) (eq x nil)))) (atom x))
(defun listp (x) (declare (xargs :guard t)) (or (consp x) (equal x nil)))
(defun quotep (x) (declare (xargs :guard t)) (and (consp x) (eq (car x) 'quote)))

(defthm car-cdr-elim
  (implies (consp x) (equal (cons (car x) (cdr x)) x))
  :rule-classes :elim
  :hints (("Goal" :by :car-cdr-elim)))

(defthm car-cons
  (equal (car (cons x y)) x)
  :hints (("Goal" :by :car-cons)))

(defthm cdr-cons
  (equal (cdr (cons x y)) y)
  :hints (("Goal" :by :cdr-cons)))

(defthm cons-equal
  (equal (equal (cons x1 y1) (cons x2 y2))
         (and (equal x1 x2) (equal y1 y2)))
  :hints (("Goal" :by :cons-equal)))

(defthm completion-of-car
  (equal (car x) (and (consp x) (car x)))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-car)))

(defthm completion-of-cdr
  (equal (cdr x) (and (consp x) (cdr x)))
  :rule-classes nil
  :hints (("Goal" :by :completion-of-cdr)))

(defthm default-car
  (implies (not (consp x)) (equal (car x) nil))
  :hints (("Goal" :use completion-of-car)))

(defthm default-cdr
  (implies (not (consp x)) (equal (cdr x) nil))
  :hints (("Goal" :use completion-of-cdr)))

(defthm cons-car-cdr
  (equal (cons (car x) (cdr x))
         (if (consp x) x (cons nil nil)))
  :hints (("Goal" :use car-cdr-elim)))
