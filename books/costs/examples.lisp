; DEFCOST at work, and values that meet the hypotheses of the main theorems on costs.
(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

;;; From a definition to an exact cost

(defun concatenation (x y) (if (consp x) (cons (car x) (concatenation (cdr x) y)) y))

(defcost steps (concatenation))

(assert-event (equal (steps '(concatenation x y) '((x 1 2) (y 3))) '((1 2 3) 15)))
(assert-event (equal (steps '((lambda (z) (cons z z)) (car x)) '((x 1 2))) '((1 . 1) 2)))
(assert-event (null (steps '(reverse x) '((x 1 2)))))

(defthm steps-of-concatenation-exactly
  (equal (steps-of-concatenation x y) (+ 3 (* 6 (len x)))))

;;; Mutual recursion, and a price that depends on the arguments

(mutual-recursion
 (defun leaves (tree)
   (declare (xargs :measure (+ 1 (* 2 (acl2-count tree)))))
   (if (consp tree) (forest-leaves tree) (list tree)))
 (defun forest-leaves (trees)
   (declare (xargs :measure (* 2 (acl2-count trees))))
   (if (consp trees) (append (leaves (car trees)) (forest-leaves (cdr trees))) nil)))

(defcost copying (leaves) :step 0 :prices ((append (len x))))

(assert-event (equal (copying '(leaves x) '((x (a b) (c (d))))) '((a b c d) 9)))

;;; The trees and lists of the bounds

(defun rb-of-naturals (n) (if (zp n) nil (rb-insert n (* n n) (rb-of-naturals (- n 1)))))

(defconst *hundred-squares* (rb-of-naturals 100))

(assert-event (equal (rb-lookup 12 *hundred-squares*) '(12 . 144)))
(assert-event (equal (car (sort-steps '(merge-sort x) '((x 3 1 4 1 5 9 2 6)))) '(1 1 2 3 4 5 6 9)))
(assert-event (equal (cadr (comparisons '(merge-sort x) '((x 1 2 3 4 5 6 7 8)))) 17))

(witness append-is-linear (x '(1 2)) (y '(3)))
(witness reversing-by-append-is-quadratic (x '(1 2 3)))
(witness merge-sort-sorts (x '(3 1 2)))
(witness merge-sort-permutes (x '(3 1 2)))
(witness merge-sort-comparisons (x '(3 1 4 1 5)) (n 3))
(witness merge-sort-steps (x '(3 1 4 1 5)) (n 3))
(witness rb-insert-keeps-the-invariants (key 0) (value 0) (x *hundred-squares*))
(witness rb-lookup-of-rb-insert (a 5) (key 0) (value 0) (x *hundred-squares*))
(witness red-black-height-is-logarithmic (x *hundred-squares*) (n 7))
(witness rb-insert-is-linear-in-the-height (key 0) (value 0) (x *hundred-squares*))
(witness rb-insert-is-logarithmic (key 0) (value 0) (x *hundred-squares*) (n 7))
(witness rb-lookup-is-logarithmic (key 50) (x *hundred-squares*) (n 7))
