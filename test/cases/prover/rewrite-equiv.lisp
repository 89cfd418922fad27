; A hypothesis can ask for a replacement that goes against the term order.
(in-package "ACL2")

(defstub small (x) t)
(defstub large (x y) t)
(encapsulate (((fine *) => *))
  (local (defun fine (x) (list x)))
  (defthm large-is-fine (fine (large x y))))

(defthm small-is-fine
  (implies (hide (rewrite-equiv (equal (small x) (large x x)))) (fine (small x)))
  :rule-classes nil)
