; Things in a total preorder, with a minimum and a sort that serve every subclass.
(in-package "ACL2")

(include-book "top")
(include-book "../lists/permutations")

; Objects of different classes go by the names of the classes. That leaves a subclass free to order
; its own objects as it likes, and transitivity still holds of any mix.
(defclass comparable nil
  ((v :type rational :initially 0))
  (defmethod lorder (x y)
    (if (equal (object-class x) (object-class y))
        (<= (comparable->v x) (comparable->v y))
      (lexorder (object-class x) (object-class y))))
  (defthm lorder-is-reflexive
    (implies (comparable-p x) (lorder x x)))
  (defthm lorder-is-total
    (implies (and (comparable-p x) (comparable-p y) (not (lorder x y))) (lorder y x)))
  (defthm lorder-is-transitive
    (implies (and (lorder x y) (lorder y z) (comparable-p x) (comparable-p y) (comparable-p z))
             (lorder x z))))

(defun min-lorder (x y)
  (if (lorder x y) x y))

(defthm min-lorder-is-a-lower-bound
  (implies (and (comparable-p x) (comparable-p y))
           (and (lorder (min-lorder x y) x) (lorder (min-lorder x y) y))))

(defun comparable-listp (xs)
  (or (endp xs) (and (comparable-p (car xs)) (comparable-listp (cdr xs)))))

(defun lorderedp (xs)
  (or (endp (cdr xs)) (and (lorder (car xs) (cadr xs)) (lorderedp (cdr xs)))))

(defun insert-lorder (x xs)
  (if (or (endp xs) (lorder x (car xs))) (cons x xs) (cons (car xs) (insert-lorder x (cdr xs)))))

(defun sort-lorder (xs)
  (if (endp xs) nil (insert-lorder (car xs) (sort-lorder (cdr xs)))))

(defthm sort-lorder-keeps-comparables
  (implies (comparable-listp xs) (comparable-listp (sort-lorder xs))))

(local (defthm insert-lorder-keeps-the-order
         (implies (and (comparable-p x) (comparable-listp xs) (lorderedp xs))
                  (lorderedp (insert-lorder x xs)))))

(defthm sort-lorder-orders
  (implies (comparable-listp xs) (lorderedp (sort-lorder xs))))

(local (defthm occurrences-of-insert-lorder
         (equal (occurrences-of a (insert-lorder x xs)) (occurrences-of a (cons x xs)))))

(local (defthm occurrences-of-sort-lorder
         (equal (occurrences-of a (sort-lorder xs)) (occurrences-of a xs))))

(defthm sort-lorder-permutes
  (perm (sort-lorder xs) xs)
  :hints (("Goal" :in-theory (enable perm-by-counting))))
