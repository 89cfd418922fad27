; Runs the example classes, and gives values that meet each theorem's hypotheses.
(in-package "ACL2")

(include-book "complex")
(include-book "ordered-pair")
(include-book "regions")
(include-book "../testing/witness")

;;; Measurable

(in-hierarchy complex (assert-event (equal (measure (make-measurable :v -3)) 3)))
(in-hierarchy complex (assert-event (equal (measure (make-complex :a 3 :b -4)) 25)))

(specialize complex abs-of-measure measure-of-a-negative-value)

(defmacro witness-of-measurable (theorem &rest values)
  `(witness ,theorem ,@values
            :functions ((measurable-p complex/measurable-p) (measure complex/measure)
                        (complex-p complex/complex-p) (complex-exists complex/complex-exists)
                        (conjugate-of complex/conjugate-of))))

(witness-of-measurable measure-is-a-non-negative-rational (x (make-complex :a 3 :b -4)))
(witness-of-measurable abs-of-measure (x (make-complex :a 3 :b -4)))
(witness-of-measurable measure-of-a-negative-value (x (make-measurable :v -3)))
(witness-of-measurable conjugate-keeps-the-measure (c (make-complex :a 3 :b -4)))

; What held of every MEASURABLE before COMPLEX came does not hold now.
(in-hierarchy complex
  (assert-event (let ((x (make-complex :v -3)))
                  (and (measurable-p x) (not (equal (measure x) (- (measurable->v x))))))))

;;; Comparable

(defconst *mixed*
  (list (new-ordered-pair 2 1) (new-comparable 7) (new-ordered-pair 1 5) (new-ordered-pair 2 0)
        (new-comparable 3)))

(in-hierarchy ordered-pair
  (assert-event (equal (sort-lorder *mixed*)
                       '((comparable 3) (comparable 7)
                         (ordered-pair 1 5) (ordered-pair 2 0) (ordered-pair 2 1)))))

(specialize ordered-pair min-lorder-is-a-lower-bound sort-lorder-orders sort-lorder-permutes)

(assert-event (equal (ordered-pair/min-lorder (new-ordered-pair 2 1) (new-ordered-pair 2 0))
                     (new-ordered-pair 2 0)))

(defmacro witness-of-comparable (theorem &rest values)
  `(witness ,theorem ,@values
            :functions ((comparable-p ordered-pair/comparable-p) (lorder ordered-pair/lorder)
                        (min-lorder ordered-pair/min-lorder)
                        (comparable-listp ordered-pair/comparable-listp)
                        (lorderedp ordered-pair/lorderedp)
                        (insert-lorder ordered-pair/insert-lorder)
                        (sort-lorder ordered-pair/sort-lorder))))

(witness-of-comparable lorder-is-transitive
                       (x (new-comparable 7)) (y (new-ordered-pair 1 5)) (z (new-ordered-pair 2 0)))
(witness-of-comparable min-lorder-is-a-lower-bound
                       (x (new-ordered-pair 2 1)) (y (new-comparable 7)))
(witness-of-comparable sort-lorder-orders (xs *mixed*))
(witness-of-comparable sort-lorder-permutes (xs *mixed*))

;;; Regions

(defconst *region*
  (new-joined (new-punctured 0 2 1) (new-joined (new-interval 5 6) (make-interval))))

(in-hierarchy joined
  (assert-event (and (region-p *region*)
                     (covers *region* 11/2)
                     (not (covers (joined->left *region*) 1))
                     (equal (point-outside *region*) 7)
                     ;; The inherited invariant, and the subclass's own.
                     (not (region-p (new-joined (new-interval 1 0) *region*)))
                     (not (region-p (new-punctured 0 2 2))))))

(specialize joined no-region-covers-everything)

(witness no-region-covers-everything (r *region*)
         :functions ((region-p joined/region-p) (covers joined/covers)
                     (upper-bound joined/upper-bound) (point-outside joined/point-outside)))
