; The exact cost of APPEND, with every built-in opened down to the primitives, and of two ways to
; reverse a list, counted in conses.
(in-package "ACL2")

(include-book "defcost")
(include-book "../lists/append")

(defcost append-steps (append))

(local (defthm cost-of-appending
         (equal (append-steps-of-binary-append x y) (+ 7 (* 10 (len x))))))

(defthm append-is-linear
  (equal (append-steps '(binary-append x y) `((x . ,x) (y . ,y)))
         (list (append x y) (+ 7 (* 10 (len x)))))
  :rule-classes nil)

; It is the logical body of REV that is counted, which appends.
(defcost conses (rev revappend) :step 0 :prices ((cons 1)))

(local (defthm conses-of-linear-recursions
         (and (equal (conses-of-binary-append x y) (len x))
              (equal (conses-of-revappend x y) (len x)))))

(local (include-book "../arithmetic/polynomials"))

(local (defthm conses-of-repeated-appending
         (equal (conses-of-rev x) (/ (* (len x) (+ (len x) 1)) 2))))

(defthm reversing-by-append-is-quadratic
  (and (equal (cadr (conses '(rev x) `((x . ,x)))) (/ (* (len x) (+ (len x) 1)) 2))
       (equal (cadr (conses '(revappend x 'nil) `((x . ,x)))) (len x)))
  :rule-classes nil)
