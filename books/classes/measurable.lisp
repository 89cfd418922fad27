; Things with a measure, which is never negative whatever the subclass.
(in-package "ACL2")

(include-book "top")

(defclass measurable nil
  ((v :type rational :initially 0))
  (defmethod measure (x)
    (if (< (measurable->v x) 0) (- (measurable->v x)) (measurable->v x)))
  (defthm measure-is-a-non-negative-rational
    (implies (measurable-p x) (and (rationalp (measure x)) (<= 0 (measure x))))
    :rule-classes :type-prescription))

(defthm abs-of-measure
  (implies (measurable-p x) (equal (abs (measure x)) (measure x))))

; With MEASURABLE-P for its first hypothesis this is no theorem, and COMPLEX refutes it.
(defthm measure-of-a-negative-value
  (implies (and (strict-measurable-p x) (< (measurable->v x) 0))
           (equal (measure x) (- (measurable->v x)))))
