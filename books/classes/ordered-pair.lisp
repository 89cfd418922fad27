; A later subclass of COMPARABLE, ordered by its first component and then by its second.
(in-package "ACL2")

(include-book "comparable")

(defclass ordered-pair comparable
  ((w :type rational :initially 0))
  (defmethod lorder (x y)
    (if (and (equal (object-class x) (object-class y)) (equal (comparable->v x) (comparable->v y)))
        (<= (ordered-pair->w x) (ordered-pair->w y))
      (super x y))))

; The theorems about COMPARABLE apply as they stand.
(defthm min-lorder-of-ordered-pairs
  (implies (and (strict-ordered-pair-p x) (strict-ordered-pair-p y))
           (<= (comparable->v (min-lorder x y)) (comparable->v y))))
