; Unification on term graphs, from terms in to the unifier read back. (DAG-UNIFY X Y) gives the
; very values of UNIFIABLE-P and MGU, in time quadratic and space linear in the size of X and Y.

(in-package "ACL2")

(include-book "store")
(include-book "read-back")

; Leaves the unified graph in DAG, with X at node 0.
(defun unify-in-dag (x y dag marks)
  (declare (xargs :stobjs (dag marks)))
  (let* ((dag (store-terms (list x y) dag))
         (n (dag-cells-length dag))
         (marks (clear-marks n marks)))
    (mv-let (ok trail dag marks)
      (dag-solve (* 2 n) (list (list :equate 0 (term-size x))) nil dag marks)
      (if ok
          (mv-let (s marks) (read-trail trail dag marks)
            (mv t s dag marks))
        (mv nil nil dag marks)))))

(defun unify-in-fresh-marks (x y dag)
  (declare (xargs :stobjs dag))
  (with-local-stobj marks
    (mv-let (ok s dag marks) (unify-in-dag x y dag marks)
      (mv ok s dag))))

(defun dag-unify (x y)
  (declare (xargs :guard t))
  (with-local-stobj dag
    (mv-let (ok s dag) (unify-in-fresh-marks x y dag)
      (mv ok s))))

(defthm dag-unify-starts-well
  (let ((tasks (list (list :equate 0 (term-size x))))
        (new (store-terms (list x y) dag))
        (m (stored-labels (list x y))))
    (and (solving-p tasks nil new (clear-marks n marks) m)
         (equal (outcome tasks nil m) (solve-equations (list (cons x y))))
         (<= (work-left tasks new) (* 2 (dag-cells-length new)))))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (outcome work-left)
                                  (store-terms-makes-a-graph-of-the-terms))
           :use ((:instance store-terms-makes-a-graph-of-the-terms (xs (list x y)))
                 (:instance weight-of-stored-terms (xs (list x y)))))))

(defthm unify-in-dag-agrees
  (and (equal (mv-nth 0 (unify-in-dag x y dag marks)) (unifiable-p x y))
       (equal (mv-nth 1 (unify-in-dag x y dag marks)) (mgu x y)))
  :hints (("Goal" :in-theory (e/d (unifiable-p mgu) (solving-p dag-cells-length-of-store-terms))
           :use ((:instance dag-unify-starts-well
                            (n (dag-cells-length (store-terms (list x y) dag))))
                 (:instance dag-solve-reaches-the-outcome
                            (fuel (* 2 (dag-cells-length (store-terms (list x y) dag))))
                            (tasks (list (list :equate 0 (term-size x))))
                            (trail nil)
                            (dag (store-terms (list x y) dag))
                            (marks (clear-marks (dag-cells-length (store-terms (list x y) dag))
                                                marks))
                            (m (stored-labels (list x y))))))))

(in-theory (disable unify-in-dag))

(defthm dag-unify-agrees
  (equal (dag-unify x y)
         (mv (unifiable-p x y) (mgu x y))))

(in-theory (disable dag-unify))
