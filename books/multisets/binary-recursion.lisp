; Any binary recursion whose results are combined by an associative operation with a left identity
; equals a loop over a stack. The loop terminates by the multiset of the stacked problems.

(in-package "ACL2")

(include-book "defmul")

(encapsulate (((basic-p *) => *) ((solve-basic *) => *) ((left-part *) => *) ((right-part *) => *)
              ((combine * *) => *) ((neutral) => *)
              ((problem< * *) => *) ((problem-ordinal *) => *))
  (local (defun basic-p (x) (atom x)))
  (local (defun solve-basic (x) (list x)))
  (local (defun left-part (x) (car x)))
  (local (defun right-part (x) (cdr x)))
  (local (defun combine (x y) (append x y)))
  (local (defun neutral () nil))
  (local (defun problem< (x y) (< (acl2-count x) (acl2-count y))))
  (local (defun problem-ordinal (x) (acl2-count x)))

  (defthm combine-is-associative
    (equal (combine (combine x y) z) (combine x (combine y z))))

  (defthm combine-of-neutral
    (equal (combine (neutral) x) x))

  (defthm parts-are-smaller
    (implies (not (basic-p x))
             (and (problem< (left-part x) x) (problem< (right-part x) x))))

  (defthm problem<-is-well-founded
    (and (o-p (problem-ordinal x))
         (implies (problem< x y) (o< (problem-ordinal x) (problem-ordinal y))))
    :rule-classes :well-founded-relation))

(defun solve-recursively (x)
  (declare (xargs :measure x :well-founded-relation problem<))
  (if (basic-p x)
      (solve-basic x)
    (combine (solve-recursively (left-part x)) (solve-recursively (right-part x)))))

(defmul problem<-is-well-founded)

(defun solve-with-stack (stack result)
  (declare (xargs :measure stack :well-founded-relation mul-problem<))
  (let ((x (car stack)))
    (cond ((atom stack) result)
          ((basic-p x) (solve-with-stack (cdr stack) (combine result (solve-basic x))))
          (t (solve-with-stack (list* (left-part x) (right-part x) (cdr stack)) result)))))

(local (defun solve-each (stack result)
         (if (atom stack)
             result
           (solve-each (cdr stack) (combine result (solve-recursively (car stack)))))))

(local (defthm solve-with-stack-solves-each
         (equal (solve-with-stack stack result) (solve-each stack result))))

(defthm binary-recursion-is-a-loop
  (equal (solve-with-stack (list x) (neutral)) (solve-recursively x)))
