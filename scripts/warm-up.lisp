; The build certifies this book and saves the bytecode of every function that ran, so that later
; runs need not compile those. It therefore uses the commonest features, each once.

(in-package "ACL2")

(defconst *limit* (* 2 5))

(defmacro both (a b) `(and ,a ,b))

(defun join (x y)
  (declare (xargs :guard (true-listp x)))
  (if (endp x) y (cons (car x) (join (cdr x) y))))

(defund flip (x)
  (cond ((atom x) nil)
        (t (let ((rest (flip (cdr x)))) (join rest (list (car x)))))))

(defthm join-is-associative
  (equal (join (join x y) z) (join x (join y z))))

(defthm true-listp-of-flip
  (true-listp (flip x))
  :rule-classes (:rewrite :type-prescription)
  :hints (("Goal" :in-theory (enable flip))))

(local (defthm flip-of-flip
         (implies (true-listp x) (equal (flip (flip x)) x))
         :hints (("Goal" :in-theory (e/d (flip) (append))))))

(defun sum (n)
  (declare (type (integer 0 *) n) (xargs :measure (nfix n)))
  (if (zp n) 0 (+ n (sum (1- n)))))

(defthmd sum-is-large
  (implies (both (natp n) (force (< *limit* n))) (<= n (sum n)))
  :rule-classes :linear
  :hints (("Goal" :induct (sum n) :expand ((sum n)))))

(encapsulate (((pick *) => *))
  (local (defun pick (x) (car x)))
  (defthm pick-is-a-member
    (implies (consp x) (member-equal (pick x) x))))

(defthm pick-from-one
  (equal (pick (list a)) a)
  :hints (("Goal" :use (:instance pick-is-a-member (x (list a))) :cases ((consp a))
           :in-theory (disable pick-is-a-member))))

(defthm consp-when-member
  (implies (member-equal a x) (consp x))
  :rule-classes :forward-chaining)

(in-theory (disable join))
