; Insertion into a red-black tree, and lookup, take steps linear in its height, and so logarithmic
; in its size. Comparing two keys is priced as one step.
(in-package "ACL2")

(include-book "defcost")
(include-book "red-black-invariants")

(defcost rb-steps (rb-insert rb-lookup) :prices ((<< 1)))

(local (defthm cost-of-balancing
         (and (<= (rb-steps-of-rb-balance-left l entry r) 70)
              (<= (rb-steps-of-rb-balance-right l entry r) 70))
         :rule-classes :linear))

(local (in-theory (disable rb-steps-of-rb-balance-left rb-steps-of-rb-balance-right rb-height
                           rb-steps-of-rb-descend rb-steps-of-rb-lookup rb-descend
                           rb-balance-left rb-balance-right <<-is-transitive <<-is-total)))

(local (defthm cost-of-descending
         (<= (rb-steps-of-rb-descend key value x) (+ 8 (* 100 (rb-height x))))
         :rule-classes :linear
         :hints (("Goal" :induct (rb-lookup key x)
                         :expand ((rb-height x)
                                  (:free (key) (rb-steps-of-rb-descend key value x)))))))

(local (defthm cost-of-looking-up
         (<= (rb-steps-of-rb-lookup key x) (+ 3 (* 20 (rb-height x))))
         :rule-classes :linear
         :hints (("Goal" :induct (rb-lookup key x)
                         :expand ((rb-height x) (:free (key) (rb-steps-of-rb-lookup key x)))))))

(local (in-theory (disable rb-lookup red-black-p)))

(defthm rb-insert-is-linear-in-the-height
  (<= (cadr (rb-steps '(rb-insert key value x) `((key . ,key) (value . ,value) (x . ,x))))
      (+ 22 (* 100 (rb-height x))))
  :rule-classes nil)

(defthm rb-insert-is-logarithmic
  (implies (and (red-black-p x) (natp n) (< (rb-size x) (expt 2 n)))
           (<= (cadr (rb-steps '(rb-insert key value x) `((key . ,key) (value . ,value) (x . ,x))))
               (+ 22 (* 200 n))))
  :rule-classes nil
  :hints (("Goal" :use red-black-height-is-logarithmic)))

(defthm rb-lookup-is-logarithmic
  (implies (and (red-black-p x) (natp n) (< (rb-size x) (expt 2 n)))
           (<= (cadr (rb-steps '(rb-lookup key x) `((key . ,key) (x . ,x)))) (+ 3 (* 40 n))))
  :rule-classes nil
  :hints (("Goal" :use red-black-height-is-logarithmic)))
