; A later subclass of MEASURABLE. The logic has no square root, so its measure is the squared norm.
(in-package "ACL2")

(include-book "measurable")

(defclass complex measurable
  ((a :type rational :initially 0)
   (b :type rational :initially 0))
  (defmethod measure (c)
    (+ (* (complex->a c) (complex->a c)) (* (complex->b c) (complex->b c))))
  (defmethod conjugate-of (c)
    (new-complex (measurable->v c) (complex->a c) (- (complex->b c))))
  (local (defthm square-of-a-negation
           (equal (* (- b) (- b)) (* b b))
           :hints (("Goal" :nonlinearp t :cases ((acl2-numberp b))))))
  (defthm conjugate-keeps-the-measure
    (implies (complex-p c)
             (and (complex-p (conjugate-of c)) (equal (measure (conjugate-of c)) (measure c))))))
