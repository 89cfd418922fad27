(in-package "ACL2")

(include-book "machines/methods/defpun" :dir :system)

(defpun forever (n) (forever (+ n 1)) :rule-classes nil)

(defpun product-down (n product)
  (if (equal n 0) product (product-down (- n 1) (* n product))))

(defthm product-down-from-3
  (equal (product-down 3 1) 6)
  :hints (("Goal" :expand ((:free (p) (product-down 3 p)) (:free (p) (product-down 2 p))
                           (:free (p) (product-down 1 p)) (:free (p) (product-down 0 p))))))

(defpun collatz (x count)
  (let ((next (+ count 1)))
    (cond ((equal x 1) count)
          ((evenp x) (collatz (/ x 2) next))
          ((posp x) (collatz (+ (* 3 x) 1) next)))))

(defpun chase (key table)
  (case key
    (:end t)
    ((nil) nil)
    (otherwise (or (equal key table) (and (consp table) (chase (cdr (assoc key table)) table))))))
