; Inferred types and normalized bodies. Each function is disabled, so only its type can help.
(in-package "ACL2")

(defund onto (x y) (if (endp x) y (onto (cdr x) (cons (car x) y))))
(defund tally (x) (if (atom x) 0 (let ((rest (tally (cdr x)))) (if (car x) (+ 1 rest) rest))))
(defund copy (x) (if (null (consp x)) nil (cons (car x) (copy (cdr x)))))
(defund find-pair (x) (and (consp x) (or (find-pair (cdr x)) (and (consp (car x)) (car x)))))
(defund either (p x y) (if p x y))
(defund magnitude (x) (if (< x 0) (- x) x))
(defund size (x)
  (declare (xargs :ruler-extenders :all))
  (+ 1 (if (consp x) (size (cdr x)) 0)))

(mutual-recursion
 (defund weight (tree) (if (consp tree) (+ 1 (weights (cdr tree))) 1))
 (defund weights (trees)
   (if (consp trees) (+ (weight (car trees)) (weights (cdr trees))) 0)))

(defthm inferred-types
  (and (implies (consp y) (consp (onto x y)))
       (natp (tally x))
       (true-listp (copy x))
       (implies (find-pair x) (consp (find-pair x)))
       (implies (and (stringp x) (stringp y)) (stringp (either p x y)))
       (implies (rationalp (magnitude x)) (<= 0 (magnitude x)))
       (posp (size x))
       (posp (weight x))
       (natp (weights x)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)))

; A type outlives the local rule that it was inferred by.
(encapsulate ()
  (defund first-of-pair (x) (car (cons 3 x)))
  (local (defthm first-of-pair-type (integerp (first-of-pair x))
           :rule-classes :type-prescription
           :hints (("Goal" :in-theory (enable first-of-pair)))))
  (defund wrapped (x) (list (first-of-pair x))))
(defthm wrapped-is-a-list (true-listp (wrapped x)) :rule-classes nil)

(defthm type-can-be-used (true-listp (copy x))
  :rule-classes nil
  :hints (("Goal" :use (:type-prescription copy) :in-theory (disable (:type-prescription copy)))))

(defund tangle (x y)
  (list (not x)
        (if (and (consp y) (endp y)) 1 2)
        (let ((z (if y 1 2))) (if (null x) z (eq z 1)))))
(defthm tangle-opens (equal (tangle nil nil) (list t 2 2))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (tangle) ((tangle))))))

; Each binding mentions the one before it three times.
(defmacro bumped (s n)
  (if (zp n) s `(let ((s (if (equal ,s ,n) (+ 1 ,s) ,s))) (bumped s ,(- n 1)))))
(defund bump-often (s) (let ((s (nfix s))) (bumped s 20)))
(defthm bump-often-is-natural (natp (bump-often s)) :rule-classes nil)
