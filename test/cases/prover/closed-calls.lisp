; A call stays closed when only a number in it would get smaller, so rules about it still match.
(in-package "ACL2")

(encapsulate (((fine *) => *))
  (local (defun fine (x) (list x)))
  (defthm second-value-is-fine (fine (mv-nth 1 x)))
  (defthm third-item-is-fine (fine (nth 2 x))))

(defthm both-are-fine (and (fine (mv-nth 1 y)) (fine (nth 2 y)))
  :rule-classes nil
  :hints (("Goal" :do-not '(preprocess) :do-not-induct t)))
