; An abstract class, an inherited invariant, and objects within objects: regions of the line, each
; with an upper bound.
(in-package "ACL2")

(include-book "top")

(defclass region nil ()
  (defmethod covers (r point))
  (defmethod upper-bound (r))
  (defthm upper-bound-is-rational
    (implies (region-p r) (rationalp (upper-bound r)))
    :rule-classes (:rewrite :type-prescription))
  (defthm nothing-is-covered-above-the-upper-bound
    (implies (and (region-p r) (< (upper-bound r) point)) (not (covers r point)))))

(defclass interval region
  ((low :type rational :initially 0)
   (high :type rational :initially 1))
  (invariant interval-is-not-empty (<= low high))
  (defmethod covers (r point) (and (<= (interval->low r) point) (<= point (interval->high r))))
  (defmethod upper-bound (r) (interval->high r)))

(defclass punctured interval
  ((hole :type rational :initially 1/2))
  (invariant hole-is-inside (and (< low hole) (< hole high)))
  (defmethod covers (r point) (and (super r point) (not (equal point (punctured->hole r))))))

(defclass joined region
  ((left :type region :initially (make-interval))
   (right :type region :initially (make-punctured)))
  (defmethod covers (r point) (or (covers (joined->left r) point) (covers (joined->right r) point)))
  (defmethod upper-bound (r) (max (upper-bound (joined->left r)) (upper-bound (joined->right r)))))

(defun point-outside (r)
  (+ 1 (upper-bound r)))

(defthm no-region-covers-everything
  (implies (region-p r) (not (covers r (point-outside r)))))
