; Multiset orders at work, and values that meet the hypotheses of the main theorems.

(in-package "ACL2")

(include-book "top")
(include-book "ackermann")
(include-book "mccarthy")
(include-book "binary-recursion")
(include-book "../testing/witness")

(defmul o< :verify-guards t)

(assert-event (mul-o< '(4 4 4 3 1) '(5 3 1)))
(assert-event (mul-o< '(3 1) '(1 3 0)))
(assert-event (not (mul-o< '(1 2 3) '(3 2 1))))
(assert-event (not (mul-o< '(5 5) '(5 4 4 4))))

; omega^2 * 2 + omega + 3
(assert-event (equal (mul-o<-ordinal '(0 2 0 1 2 0)) '((2 . 2) (1 . 1) . 3)))

(witness multiset<-is-well-founded (n '(4 4 4 3 1)) (m '(5 3 1))
         :functions ((element-p o-p) (element< o<) (element-ordinal ordinal-itself)
                     (multiset-p mul-o<-domain-p) (below-some mul-o<-below-some)
                     (all-below-some mul-o<-all-below-some) (multiset< mul-o<)
                     (multiset-ordinal mul-o<-ordinal))
         :hints (("Goal" :in-theory (e/d (mul-o< mul-o<-ordinal) (o< o-p)))))

(local (defthm naturals-are-ordinals (mul-o<-domain-p (nfix-list x))))

; Each token N gives way to two tokens N - 1.
(defun moves-to-clear (tokens)
  (declare (xargs :measure (nfix-list tokens) :well-founded-relation mul-o<))
  (cond ((atom tokens) 0)
        ((zp (car tokens)) (+ 1 (moves-to-clear (cdr tokens))))
        (t (+ 1 (moves-to-clear (list* (- (car tokens) 1) (- (car tokens) 1) (cdr tokens)))))))

(assert-event (equal (moves-to-clear '(3 1)) 18))

(assert-event (equal (ackermann-loop '(2) 3) 9))
(assert-event (equal (ackermann-loop '(3) 5) 253))
(witness ackermann-loop-is-ackermann (m 3) (n 3))

(assert-event (equal (list (mccarthy 0) (mccarthy 100) (mccarthy 101) (mccarthy 200))
                     '(91 91 91 190)))
(witness mccarthy-is-91 (x -7))
(witness mccarthy-obeys-the-nested-equation (x 99))

; The leaves of a tree, as an instance of binary recursion.
(defun leaves (x)
  (if (atom x) (list x) (append (leaves (car x)) (leaves (cdr x)))))

(defun tree-sizes (trees)
  (and (consp trees) (cons (acl2-count (car trees)) (tree-sizes (cdr trees)))))

(local (defthm sizes-are-ordinals (mul-o<-domain-p (tree-sizes trees))))

(defun leaves-loop (stack result)
  (declare (xargs :measure (tree-sizes stack) :well-founded-relation mul-o<))
  (let ((x (car stack)))
    (cond ((atom stack) result)
          ((atom x) (leaves-loop (cdr stack) (append result (list x))))
          (t (leaves-loop (list* (car x) (cdr x) (cdr stack)) result)))))

(assert-event (equal (leaves-loop '(((a . b) c . d)) nil) '(a b c d)))

(witness binary-recursion-is-a-loop (x '((a . b) c . d))
         :functions ((basic-p atom) (solve-basic (lambda (x) (list x)))
                     (left-part car) (right-part cdr) (combine binary-append)
                     (neutral (lambda () nil))
                     (problem< (lambda (x y) (< (acl2-count x) (acl2-count y))))
                     (problem-ordinal acl2-count)
                     (solve-recursively leaves) (solve-with-stack leaves-loop)))
